/* Text from a system font. Each glyph is drawn once, into an atlas. */
#pragma once

#include "io/notes.h"
#include "view/draw_list.h"

typedef enum sq_face {
    SQ_SMALL,
    SQ_PLAIN,
    SQ_STRONG,
    SQ_TITLE,
    SQ_FACE_COUNT
} sq_face;

typedef struct sq_fonts sq_fonts;

/* NULL, with the reason, if the system has no font. `scale` is the pixels in a point. */
sq_fonts *sq_open_fonts(float scale, sq_notes *notes);
void sq_close_fonts(sq_fonts *fonts);

/* In pixels. */
float sq_text_width(sq_fonts *fonts, sq_face which, const char *text);

/* `start` is the left end of the line through the middle of the letters. */
void sq_draw_text(sq_draw_list *list, sq_fonts *fonts, sq_face which, sq_vec2 start,
                  const char *text, sq_color color);
