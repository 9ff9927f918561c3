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

static sq_text set_stroke_widths(const char *drawing, double pen) {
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

/* The ids of the masks that hold a picture, each in the form "#id)". */
static sq_text list_true_masks(const char *drawing) {
    static const char key[] = "<mask id=\"";
    sq_text ids = {0};
    sq_put(&ids, "");
    for (const char *id = strstr(drawing, key); id;) {
        id += strlen(key);
        const char *end = strstr(id, "</mask>");
        if (end && (g_strstr_len(id, end - id, "<use") || g_strstr_len(id, end - id, "<image"))) {
            sq_put(&ids, "#");
            sq_put_bytes(&ids, id, strcspn(id, "\"<"));
            sq_put(&ids, ")");
        }
        id = end ? strstr(end, key) : NULL;
    }
    return ids;
}

/* Cairo writes a group's opacity as a plain mask, which takes a pass over the whole page. */
static sq_text drop_plain_masks(const char *drawing) {
    static const char key[] = " mask=\"url(";
    const sq_text kept = list_true_masks(drawing);
    sq_text changed = {0};
    const char *rest = drawing;
    for (const char *found = strstr(rest, key); found; found = strstr(rest, key)) {
        const char *id = found + strlen(key);
        const size_t size = strcspn(id, "\"");
        const char *end = id + size + (id[size] == '"');
        char *wanted = g_strndup(id, size);
        sq_put_bytes(&changed, rest, (size_t)((strstr(kept.bytes, wanted) ? end : found) - rest));
        g_free(wanted);
        rest = end;
    }
    sq_put(&changed, rest);
    free(kept.bytes);
    return changed;
}

sq_text sq_ink_drawing(const char *drawing, double pen) {
    const sq_text opaque = drop_plain_masks(drawing);
    const sq_text inked = set_stroke_widths(opaque.bytes, pen);
    free(opaque.bytes);
    return inked;
}
