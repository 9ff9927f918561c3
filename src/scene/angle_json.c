#include "scene/angle_json.h"

#include <squidge/limits.h>

#include <stdio.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

static float to_radians(double degrees) {
    return (float)(degrees * RADIANS_PER_DEGREE);
}

float sq_read_degrees(sq_node node) {
    const double most = ceil(SQ_MAX_ANGLE / RADIANS_PER_DEGREE);
    return to_radians(sq_read_double(node, 0.0, -most, most));
}

void sq_put_degrees_item(sq_text *text, float radians) {
    const double degrees = radians / RADIANS_PER_DEGREE;
    const double as_typed = round(degrees * 1000.0) / 1000.0;
    char digits[32];
    (void)snprintf(digits, sizeof digits, "%.12g",
                   to_radians(as_typed) == radians ? as_typed : degrees);
    /* Whatever the locale has for a decimal point is replaced. */
    const size_t whole = strspn(digits, "+-0123456789e");
    sq_put_separator(text);
    sq_put_bytes(text, digits, whole);
    if (digits[whole]) {
        sq_put(text, ".");
        sq_put(text, digits + whole + strcspn(digits + whole, "0123456789"));
    }
}
