#include "ui/glyph_atlas.h"

#include <math.h>
#include <pango/pangocairo.h>

enum {
    PAGE_POINTS = 512
};

/* A key and its value in one. */
typedef struct entry {
    PangoFont *font; /* held, so that no other font can get its address */
    PangoGlyph index;
    sq_glyph glyph;
} entry;

static guint hash_entry(gconstpointer key) {
    const entry *known = key;
    return 31u * g_direct_hash(known->font) + known->index;
}

static gboolean same_entry(gconstpointer first, gconstpointer second) {
    const entry *a = first;
    const entry *b = second;
    return a->font == b->font && a->index == b->index;
}

static void free_entry(gpointer key) {
    g_object_unref(((entry *)key)->font);
    free(key);
}

sq_glyph_atlas sq_new_atlas(float scale) {
    return (sq_glyph_atlas){.glyphs =
                                g_hash_table_new_full(hash_entry, same_entry, free_entry, NULL),
                            .side = PAGE_POINTS * (uint32_t)ceilf(scale),
                            .stamp = (uint64_t)(1000.0f * scale) << 32u};
}

void sq_empty_atlas(sq_glyph_atlas *atlas) {
    g_hash_table_remove_all(atlas->glyphs);
    for (uint32_t i = 0; i < atlas->pages.count; i++) {
        free(atlas->pages.items[i]->pixels);
        free(atlas->pages.items[i]);
    }
    atlas->pages.count = 0;
}

void sq_free_atlas(sq_glyph_atlas *atlas) {
    sq_empty_atlas(atlas);
    g_hash_table_destroy(atlas->glyphs);
    free(atlas->pages.items);
}

/* Moves the next free place to where that much fits, and returns its page. */
static sq_image *make_room(sq_glyph_atlas *atlas, uint32_t width, uint32_t height) {
    if (atlas->next_x + width > atlas->side) {
        atlas->next_x = 0;
        atlas->next_y += atlas->row_height;
        atlas->row_height = 0;
    }
    if (atlas->pages.count == 0 || atlas->next_y + height > atlas->side) {
        sq_image *page = sq_allocate(1, sizeof *page);
        page->width = page->height = atlas->side;
        page->pixels = sq_allocate((size_t)atlas->side * atlas->side, sizeof *page->pixels);
        SQ_PUSH(atlas->pages, page);
        atlas->next_x = atlas->next_y = atlas->row_height = 0;
    }
    return atlas->pages.items[atlas->pages.count - 1];
}

/* Cairo's colours are multiplied by their alpha, and ours are not. */
static uint32_t unmultiply(uint32_t pixel) {
    const uint32_t alpha = pixel >> 24u;
    uint32_t plain = alpha << 24u;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        plain |= (alpha ? MIN(255u, 255u * (pixel >> shift & 255u) / alpha) : 255u) << shift;
    }
    return plain;
}

static void paint(PangoFont *font, PangoGlyphInfo info, PangoRectangle ink, uint32_t *corner,
                  uint32_t page_width) {
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((unsigned char *)corner, CAIRO_FORMAT_ARGB32, ink.width,
                                            ink.height, (int)(page_width * sizeof *corner));
    cairo_t *pen = cairo_create(surface);
    cairo_set_source_rgb(pen, 1.0, 1.0, 1.0);
    cairo_move_to(pen, -ink.x, -ink.y);
    pango_cairo_show_glyph_string(pen, font, &(PangoGlyphString){.num_glyphs = 1, .glyphs = &info});
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
}

static sq_glyph draw_glyph(sq_glyph_atlas *atlas, PangoFont *font, PangoGlyph index) {
    PangoRectangle ink = {0};
    PangoRectangle logical = {0};
    pango_font_get_glyph_extents(font, index, &ink, &logical);
    if (ink.width <= 0 || ink.height <= 0) {
        return (sq_glyph){0};
    }
    /* With a clear pixel all round, which keeps its neighbours from bleeding in. */
    pango_extents_to_pixels(&ink, NULL);
    const uint32_t width = MIN((uint32_t)ink.width + 2, atlas->side);
    const uint32_t height = MIN((uint32_t)ink.height + 2, atlas->side);
    ink = (PangoRectangle){ink.x - 1, ink.y - 1, (int)width, (int)height};

    sq_image *page = make_room(atlas, width, height);
    uint32_t *corner = page->pixels + (size_t)atlas->next_y * page->width + atlas->next_x;
    paint(font, (PangoGlyphInfo){.glyph = index, .geometry.width = logical.width}, ink, corner,
          page->width);
    sq_glyph glyph = {.page = page,
                      .place = {{(float)atlas->next_x, (float)atlas->next_y},
                                {(float)(atlas->next_x + width), (float)(atlas->next_y + height)}},
                      .offset = {(float)ink.x, (float)ink.y}};
    for (size_t y = 0; y < height; y++) {
        for (uint32_t *pixel = corner + y * page->width, *end = pixel + width; pixel < end;
             pixel++) {
            *pixel = unmultiply(*pixel);
            glyph.colored |= (*pixel & 0xffffffu) != 0xffffffu;
        }
    }
    atlas->next_x += width;
    atlas->row_height = MAX(atlas->row_height, height);
    page->stamp = ++atlas->stamp;
    return glyph;
}

const sq_glyph *sq_find_glyph(sq_glyph_atlas *atlas, PangoFont *font, PangoGlyph index) {
    entry *known = g_hash_table_lookup(atlas->glyphs, &(entry){.font = font, .index = index});
    if (!known) {
        known = sq_allocate(1, sizeof *known);
        *known = (entry){g_object_ref(font), index, draw_glyph(atlas, font, index)};
        (void)g_hash_table_add(atlas->glyphs, known);
    }
    return &known->glyph;
}
