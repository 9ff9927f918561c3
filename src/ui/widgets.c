#include "ui/widgets.h"

#include "view/strokes.h"

#include <stdio.h>
#include <string.h>

void sq_begin_ui(sq_ui *ui, sq_draw_list *list) {
    sq_trim_fonts(ui->fonts);
    ui->list = list;
    ui->size = sq_scale(list->screen.max, 1.0f / ui->scale);
    ui->panels.count = 0;
    ui->tip = ui->tip_key = NULL;
}

void sq_end_ui(sq_ui *ui) {
    if (ui->tip && !ui->down) {
        char tip[SQ_MESSAGE_SIZE];
        sq_name_keys_in(ui->keymap, ui->tip, tip);
        if (ui->tip_key) {
            (void)snprintf(tip + strlen(tip), sizeof tip - strlen(tip), " (%s)", ui->tip_key);
        }
        const float width = sq_min(sq_ui_text_width(ui, SQ_PLAIN, tip) + 1.0f, 340.0f);
        const float height = SQ_LINE_HEIGHT * (float)sq_ui_paragraph(ui, SQ_PLAIN, SQ_LEFT,
                                                                     ui->pointer, width, tip, 0) +
                             10.0f;
        const float x = sq_clamp(ui->pointer.x - 0.5f * width, 14.0f, ui->size.x - width - 14.0f);
        const float y = ui->pointer.y > 0.6f * ui->size.y ? ui->pointer.y - height - 34.0f
                                                          : ui->pointer.y + 24.0f;
        sq_ui_box(ui, sq_rect(x - 10.0f, y, width + 20.0f, height), 7.0f, sq_rgb(SQ_PANEL_EDGE));
        (void)sq_ui_paragraph(ui, SQ_PLAIN, SQ_LEFT, sq_v(x, y + 14.0f), width, tip, SQ_WHITE);
    }
    ui->released = ui->entered = false;
    ui->wheel = 0.0f;
}

bool sq_ui_covers(const sq_ui *ui, sq_vec2 point) {
    for (uint32_t i = 0; i < ui->panels.count; i++) {
        if (sq_box_contains(ui->panels.items[i], point)) {
            return true;
        }
    }
    return false;
}

void sq_ui_claim(sq_ui *ui, sq_box box) {
    SQ_PUSH(ui->panels, box);
}

void sq_ui_box(const sq_ui *ui, sq_box box, float radius, sq_color color) {
    const sq_box pixels = {{roundf(box.min.x * ui->scale), roundf(box.min.y * ui->scale)},
                           {roundf(box.max.x * ui->scale), roundf(box.max.y * ui->scale)}};
    sq_draw_rounded_box(ui->list, pixels, radius * ui->scale, color);
}

void sq_ui_disc(const sq_ui *ui, sq_vec2 center, float radius, sq_color color) {
    sq_draw_disc(ui->list, sq_scale(center, ui->scale), radius * ui->scale, color);
}

void sq_ui_panel(sq_ui *ui, sq_box box) {
    sq_ui_box(ui, box, 11.0f, sq_rgb(SQ_PANEL_EDGE));
    sq_ui_box(ui, sq_box_grow(box, -1.0f), 10.0f, sq_rgb(SQ_PANEL));
    sq_ui_claim(ui, box);
}

static const sq_shaped_text *shape(const sq_ui *ui, const char *text, sq_text_form form) {
    form.room *= ui->scale;
    return sq_shape_text(ui->fonts, text, form);
}

static void draw(const sq_ui *ui, const sq_shaped_text *text, sq_align align, sq_vec2 at,
                 uint32_t color) {
    sq_draw_text(ui->list, text, sq_scale(at, ui->scale), align, SQ_LINE_HEIGHT * ui->scale,
                 sq_rgb(color));
}

float sq_ui_text_width(const sq_ui *ui, sq_face face, const char *text) {
    return shape(ui, text, (sq_text_form){.face = face})->width / ui->scale;
}

void sq_ui_text(const sq_ui *ui, sq_face face, sq_align align, sq_vec2 at, const char *text,
                uint32_t color) {
    draw(ui, shape(ui, text, (sq_text_form){.face = face}), align, at, color);
}

uint32_t sq_ui_paragraph(const sq_ui *ui, sq_face face, sq_align align, sq_vec2 at, float width,
                         const char *text, uint32_t color) {
    const sq_shaped_text *shaped = shape(ui, text, (sq_text_form){face, SQ_WRAP, width});
    if (color) {
        draw(ui, shaped, align, at, color);
    }
    return shaped->line_widths.count;
}

void sq_ui_clipped(const sq_ui *ui, sq_face face, sq_vec2 at, float width, const char *text,
                   bool keep_end, uint32_t color) {
    const sq_text_form form = {face, keep_end ? SQ_KEEP_END : SQ_KEEP_START, width};
    draw(ui, shape(ui, text, form), SQ_LEFT, at, color);
}

sq_phrase sq_ui_phrase(const char *text) {
    sq_phrase phrase = {""};
    if (text[0]) {
        (void)snprintf(phrase.text, sizeof phrase.text, SQ_ISOLATE("%.*s"), SQ_MESSAGE_SIZE, text);
    }
    return phrase;
}

sq_phrase sq_ui_hint(const sq_ui *ui, const char *hint) {
    char named[SQ_MESSAGE_SIZE];
    sq_name_keys_in(ui->keymap, hint, named);
    return sq_ui_phrase(named);
}

bool sq_ui_hovered(const sq_ui *ui, sq_box box) {
    return sq_box_contains(box, ui->pointer);
}

bool sq_ui_dragged(const sq_ui *ui, sq_box box) {
    return (ui->down || ui->released) && sq_box_contains(box, ui->pressed_at);
}

bool sq_ui_button(sq_ui *ui, sq_box box, bool on, const char *tip) {
    const bool hovered = sq_ui_hovered(ui, box);
    if (on || hovered) {
        const sq_color color = on ? sq_lighten(sq_rgb(SQ_ACCENT_DARK), hovered ? 0.08f : 0.0f)
                                  : sq_fade(sq_rgb(SQ_WALL), ui->down ? 0.3f : 0.16f);
        sq_ui_box(ui, box, 7.0f, color);
    }
    ui->tip = hovered ? tip : ui->tip;
    sq_ui_claim(ui, box);
    return hovered && ui->released && sq_ui_dragged(ui, box);
}
