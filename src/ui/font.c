#include "ui/font.h"

#include "ui/glyph_atlas.h"

#include <fontconfig/fontconfig.h>
#include <pango/pangocairo.h>

#define FAMILIES "Inter,Noto Sans,Cantarell,Roboto,DejaVu Sans,sans-serif"
#define HALF_CAPITAL 0.36f /* of a font's size */

/* Several times what the fullest screen shows. */
enum {
    MOST_TEXTS = 1024,
    MOST_PAGES = 8
};

static const float points[SQ_FACE_COUNT] = {
    [SQ_SMALL] = 11.0f, [SQ_PLAIN] = 13.0f, [SQ_STRONG] = 13.0f, [SQ_TITLE] = 16.0f};

struct sq_fonts {
    float scale;
    PangoLayout *layouts[SQ_FACE_COUNT];
    sq_glyph_atlas atlas;
    GHashTable *texts; /* from a form and its text, to an sq_shaped_text */
};

static void free_shaped(gpointer value) {
    sq_shaped_text *shaped = value;
    free(shaped->glyphs.items);
    free(shaped->line_widths.items);
    free(shaped);
}

/* Grey and lightly hinted whatever the desktop likes, since glyphs are tinted and blended later. */
static PangoContext *new_context(void) {
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_base_dir(context, PANGO_DIRECTION_LTR);
    return context;
}

static PangoLayout *new_layout(PangoContext *context, sq_face face, float scale) {
    PangoLayout *layout = pango_layout_new(context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, FAMILIES);
    pango_font_description_set_weight(font, face >= SQ_STRONG ? PANGO_WEIGHT_SEMIBOLD
                                                              : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, PANGO_SCALE * roundf(points[face] * scale));
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);

    /* A hyphen in a broken file name would be taken for part of it. */
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    return layout;
}

sq_fonts *sq_open_fonts(float scale, sq_notes *notes) {
    const FcFontSet *installed = FcConfigGetFonts(NULL, FcSetSystem);
    if (!installed || installed->nfont == 0) {
        (void)sq_fail(notes, "no font was found; install one, such as Inter or DejaVu Sans");
        return NULL;
    }
    sq_fonts *fonts = sq_allocate(1, sizeof *fonts);
    fonts->scale = scale;
    fonts->atlas = sq_new_atlas(scale);
    fonts->texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_shaped);
    PangoContext *context = new_context();
    for (uint32_t face = 0; face < SQ_FACE_COUNT; face++) {
        fonts->layouts[face] = new_layout(context, (sq_face)face, scale);
    }
    g_object_unref(context);
    return fonts;
}

void sq_close_fonts(sq_fonts *fonts) {
    if (!fonts) {
        return;
    }
    g_hash_table_destroy(fonts->texts);
    sq_free_atlas(&fonts->atlas);
    for (uint32_t face = 0; face < SQ_FACE_COUNT; face++) {
        g_object_unref(fonts->layouts[face]);
    }
    free(fonts);
}

void sq_trim_fonts(sq_fonts *fonts) {
    const bool full = fonts->atlas.pages.count > MOST_PAGES;
    if (full || g_hash_table_size(fonts->texts) > MOST_TEXTS) {
        g_hash_table_remove_all(fonts->texts);
    }
    if (full) {
        sq_empty_atlas(&fonts->atlas);
    }
}

/* On whole pixels, glyphs stay as sharp as they were drawn. */
static void add_line(sq_fonts *fonts, const PangoLayoutLine *line, float baseline,
                     sq_shaped_text *shaped) {
    int pen = 0;
    for (const GSList *link = line->runs; link; link = link->next) {
        const PangoGlyphItem *run = link->data;
        PangoFont *font = run->item->analysis.font;
        for (int i = 0; font && i < run->glyphs->num_glyphs; i++) {
            const PangoGlyphInfo *info = &run->glyphs->glyphs[i];
            const sq_glyph *glyph = sq_find_glyph(&fonts->atlas, font, info->glyph);
            const sq_vec2 origin = {(float)PANGO_PIXELS(pen + info->geometry.x_offset),
                                    baseline + (float)PANGO_PIXELS(info->geometry.y_offset)};
            if (glyph->page) {
                SQ_PUSH(shaped->glyphs, (sq_placed_glyph){glyph, sq_add(origin, glyph->offset),
                                                          shaped->line_widths.count});
            }
            pen += info->geometry.width;
        }
    }
    const float width = (float)pen / PANGO_SCALE;
    SQ_PUSH(shaped->line_widths, width);
    shaped->width = sq_max(shaped->width, width);
}

static sq_shaped_text *shape(sq_fonts *fonts, const char *text, sq_text_form form) {
    static const PangoEllipsizeMode cuts[] = {
        [SQ_KEEP_START] = PANGO_ELLIPSIZE_END, [SQ_KEEP_END] = PANGO_ELLIPSIZE_START};
    PangoLayout *layout = fonts->layouts[form.face];
    char *printable = g_strdup(text);
    sq_make_printable(printable);
    pango_layout_set_text(layout, printable, -1);
    pango_layout_set_width(
        layout, form.overflow == SQ_RUN_ON ? -1 : (int)(PANGO_SCALE * sq_max(form.room, 1.0f)));
    pango_layout_set_ellipsize(layout, cuts[form.overflow]);
    g_free(printable);

    sq_shaped_text *shaped = sq_allocate(1, sizeof *shaped);
    const float baseline = roundf(HALF_CAPITAL * points[form.face] * fonts->scale);
    for (const GSList *link = pango_layout_get_lines_readonly(layout); link && text[0];
         link = link->next) {
        add_line(fonts, link->data, baseline, shaped);
    }
    shaped->missing = (uint32_t)pango_layout_get_unknown_glyphs_count(layout);
    return shaped;
}

const sq_shaped_text *sq_shape_text(sq_fonts *fonts, const char *text, sq_text_form form) {
    form.room = ceilf(form.room);
    char *key = g_strdup_printf("%u %u %d %s", form.face, form.overflow, (int)form.room, text);
    sq_shaped_text *shaped = g_hash_table_lookup(fonts->texts, key);
    if (shaped) {
        g_free(key);
    } else {
        shaped = shape(fonts, text, form);
        (void)g_hash_table_insert(fonts->texts, key, shaped);
    }
    return shaped;
}

static void draw_glyph(sq_draw_list *list, const sq_glyph *glyph, sq_vec2 at, sq_color color) {
    const sq_vec2 size = sq_box_size(glyph->place);
    const sq_color tint = glyph->colored ? (sq_color){255, 255, 255, color.a} : color;
    sq_use_texture(list, glyph->page);
    const uint32_t first = sq_next_vertex(list);
    for (uint32_t i = 0; i < 4; i++) {
        const sq_vec2 corner = {i % 2 ? size.x : 0.0f, i / 2 ? size.y : 0.0f};
        const sq_vec2 uv =
            sq_scale(sq_add(glyph->place.min, corner), 1.0f / (float)glyph->page->width);
        SQ_PUSH(list->vertices, (sq_vertex){sq_add(at, corner), tint, uv});
    }
    sq_add_strip(list, first, first + 2, 2);
}

void sq_draw_text(sq_draw_list *list, const sq_shaped_text *text, sq_vec2 at, sq_align align,
                  float line_height, sq_color color) {
    for (uint32_t i = 0; i < text->glyphs.count; i++) {
        const sq_placed_glyph *placed = &text->glyphs.items[i];
        const float indent = 0.5f * (float)align * text->line_widths.items[placed->line];
        const sq_vec2 start = {roundf(at.x - indent),
                               roundf(at.y + line_height * (float)placed->line)};
        draw_glyph(list, placed->glyph, sq_add(start, placed->at), color);
    }
    sq_use_texture(list, NULL);
}
