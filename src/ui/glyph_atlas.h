/* Each glyph is drawn once, onto a page that is then a texture. */
#pragma once

#include "base/array.h"
#include "base/image.h"

#include <pango/pango.h>

typedef struct sq_glyph {
    const sq_image *page; /* NULL if there is nothing to see */
    sq_box place;         /* px on the page */
    sq_vec2 offset;       /* px from its origin on the baseline to the corner of its place */
    bool colored;         /* as emoji are; the others are white */
} sq_glyph;

typedef struct sq_glyph_atlas {
    GHashTable *glyphs;
    SQ_ARRAY(sq_image *) pages;
    uint32_t side;                       /* px */
    uint32_t next_x, next_y, row_height; /* on the last page */
    uint64_t stamp;                      /* the last one given to a page */
} sq_glyph_atlas;

/* `scale` is the pixels in a point. */
sq_glyph_atlas sq_new_atlas(float scale);
void sq_free_atlas(sq_glyph_atlas *atlas);

/* The glyph and its page stay put until the atlas is emptied. */
const sq_glyph *sq_find_glyph(sq_glyph_atlas *atlas, PangoFont *font, PangoGlyph index);
void sq_empty_atlas(sq_glyph_atlas *atlas);
