#include "scene/tags_json.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <stdio.h>

/* JSON readers hold numbers as doubles, so anything larger must be text. */
#define LARGEST_EXACT ((UINT64_C(1) << 53u) - 1)

sq_filter sq_read_filter(sq_object *object) {
    const uint32_t category = sq_read_count(sq_field(object, "category"), SQ_DEFAULT_CATEGORY);
    return (sq_filter){category, sq_read_count(sq_field(object, "mask"), SQ_ALL_CATEGORIES)};
}

static uint64_t read_digits(sq_node node) {
    const char *text = sq_read_string(node, "0");
    const bool hexadecimal = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    const char *digits = hexadecimal ? text + 2 : text;
    const size_t length = strspn(digits, hexadecimal ? "0123456789abcdefABCDEF" : "0123456789");
    errno = 0;
    const uint64_t value = strtoull(digits, NULL, hexadecimal ? 16 : 10);
    if (length == 0 || digits[length] != '\0' || errno == ERANGE) {
        sq_reject(node,
                  "must be a whole number of up to 64 bits, like 7 or \"0x1f\", not \"%.40s\"",
                  text);
    }
    return value;
}

uint64_t sq_read_user_data(sq_object *object) {
    const sq_node node = sq_field(object, "user_data");
    if (json_is_string(node.value)) {
        return read_digits(node);
    }
    const double value = sq_read_double(node, 0.0, 0.0, FLT_MAX);
    if (value > (double)LARGEST_EXACT) {
        sq_reject(node, "is too large for JSON to hold exactly; put it in quotes");
    } else if (value != floor(value)) {
        sq_reject(node, "must be a whole number, not %g", value);
    }
    return sq_present(node) ? (uint64_t)value : 0;
}

void sq_put_filter(sq_text *text, sq_filter filter) {
    if (filter.category != SQ_DEFAULT_CATEGORY) {
        sq_put_count_field(text, "category", filter.category);
    }
    if (filter.mask != SQ_ALL_CATEGORIES) {
        sq_put_count_field(text, "mask", filter.mask);
    }
}

void sq_put_user_data(sq_text *text, uint64_t data) {
    if (data > LARGEST_EXACT) {
        char digits[19];
        (void)snprintf(digits, sizeof digits, "0x%016" PRIx64, data);
        sq_put_text_field(text, "user_data", digits);
    } else if (data > 0) {
        sq_put_count_field(text, "user_data", data);
    }
}
