/* Text in any script, from the system's fonts. Pango finds a font for each letter, and shapes,
 * orders and breaks the lines. Lengths are in pixels. */
#pragma once

#include "io/notes.h"
#include "view/draw_list.h"

/* Lines run from left to right, as the interface's English does. Between these two marks, a piece
 * of somebody's own text takes its direction from its first letter, and leaves the rest alone. */
#define SQ_ISOLATE(text) "\u2068" text "\u2069"

typedef enum sq_face {
    SQ_SMALL,
    SQ_PLAIN,
    SQ_STRONG,
    SQ_TITLE,
    SQ_FACE_COUNT
} sq_face;

typedef enum sq_align {
    SQ_LEFT,
    SQ_CENTER,
    SQ_RIGHT
} sq_align;

/* What becomes of text that is wider than its room. */
typedef enum sq_overflow {
    SQ_RUN_ON,
    SQ_WRAP,
    SQ_KEEP_START,
    SQ_KEEP_END
} sq_overflow;

typedef struct sq_text_form {
    sq_face face;
    sq_overflow overflow;
    float room;
} sq_text_form;

typedef struct sq_placed_glyph {
    const struct sq_glyph *glyph;
    sq_vec2 at; /* from the left end of the middle of its line */
    uint32_t line;
} sq_placed_glyph;

typedef struct sq_shaped_text {
    SQ_ARRAY(sq_placed_glyph) glyphs; /* each line from left to right */
    SQ_ARRAY(float) line_widths;
    float width;
    uint32_t missing; /* letters that no font has, which show as boxes */
} sq_shaped_text;

typedef struct sq_fonts sq_fonts;

/* NULL, with the reason, if the system has no font. `scale` is the pixels in a point. */
sq_fonts *sq_open_fonts(float scale, sq_notes *notes);
void sq_close_fonts(sq_fonts *fonts);

/* Between frames. It may forget shaped texts and their textures, so that memory stays bounded. */
void sq_trim_fonts(sq_fonts *fonts);

/* Any bytes will do: what is not printable UTF-8 shows as "?". The result is remembered. */
const sq_shaped_text *sq_shape_text(sq_fonts *fonts, const char *text, sq_text_form form);

/* `at` is on the line through the middle of the first line's capitals. */
void sq_draw_text(sq_draw_list *list, const sq_shaped_text *text, sq_vec2 at, sq_align align,
                  float line_height, sq_color color);
