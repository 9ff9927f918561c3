/* Cairo gives each stroke one <path>, with its width as a style (before 1.18) or an attribute, and
 * then its whole transform as a matrix. */
#include "formats/codec_parts.h"

#include <glib.h>

/* Of the element that goes on from `rest`. */
static double magnification(const char *rest) {
    static const char key[] = "transform=\"matrix(";
    const char *next = g_strstr_len(rest, (gssize)strcspn(rest, ">"), key);
    if (!next) {
        return 1.0;
    }
    next += strlen(key);
    double terms[4];
    for (uint32_t i = 0; i < 4; i++) {
        char *end = NULL;
        terms[i] = g_ascii_strtod(next, &end);
        next = end + strspn(end, ", ");
    }
    const double factor = sqrt(fabs(terms[0] * terms[3] - terms[1] * terms[2]));
    return isnormal(factor) ? factor : 1.0;
}

sq_text sq_set_stroke_widths(const char *drawing, double pen) {
    static const char key[] = "stroke-width";
    sq_text changed = {0};
    const char *rest = drawing;
    for (const char *found = strstr(rest, key); found; found = strstr(rest, key)) {
        const char *width = found + strlen(key);
        width += strspn(width, ":=\"");
        sq_put_bytes(&changed, rest, (size_t)(width - rest));
        rest = width + strspn(width, "0123456789.");
        sq_put_float(&changed, (float)(pen / magnification(rest)));
    }
    sq_put(&changed, rest);
    return changed;
}
