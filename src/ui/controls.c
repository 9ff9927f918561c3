#include "ui/controls.h"

#include <stdio.h>
#include <string.h>

bool sq_ui_labelled(sq_ui *ui, sq_box box, bool on, const char *label, const char *tip) {
    sq_ui_box(ui, box, 7.0f, sq_rgb(SQ_PANEL_EDGE));
    const bool clicked = sq_ui_button(ui, box, on, tip);
    const bool fits = sq_ui_text_width(ui, SQ_PLAIN, label) + 8.0f < sq_box_size(box).x;
    sq_ui_text(ui, fits ? SQ_PLAIN : SQ_SMALL, SQ_CENTER, sq_box_center(box), label, SQ_WHITE);
    return clicked;
}

void sq_ui_action(sq_ui *ui, sq_box box, sq_action action, bool on, sq_action *chosen) {
    *chosen =
        sq_ui_labelled(ui, box, on, sq_label_of(ui->words, action), sq_tip_of(ui->words, action))
            ? action
            : *chosen;
}

bool sq_ui_slider(sq_ui *ui, sq_box box, float *share, const char *tip) {
    const float y = sq_box_center(box).y;
    const sq_box track = {{box.min.x + 6.0f, y - 2.0f}, {box.max.x - 6.0f, y + 2.0f}};
    const bool dragged = sq_ui_dragged(ui, box);
    *share = sq_clamp(dragged ? (ui->pointer.x - track.min.x) / sq_box_size(track).x : *share, 0.0f,
                      1.0f);
    const float x = track.min.x + *share * sq_box_size(track).x;
    sq_ui_box(ui, track, 2.0f, sq_rgb(SQ_PANEL_EDGE));
    sq_ui_box(ui, (sq_box){track.min, {x, track.max.y}}, 2.0f, sq_rgb(SQ_ACCENT));
    sq_ui_disc(ui, sq_v(x, y), dragged || sq_ui_hovered(ui, box) ? 6.5f : 5.5f, sq_rgb(SQ_WHITE));
    ui->tip = sq_ui_hovered(ui, box) ? tip : ui->tip;
    return dragged;
}

void sq_ui_focus(sq_ui *ui, uint32_t id, const char *text) {
    ui->focus = id;
    ui->untouched = true;
    (void)snprintf(ui->typed, sizeof ui->typed, "%s", text);
}

void sq_ui_type(sq_ui *ui, const char *text) {
    const size_t length = ui->untouched ? 0 : strlen(ui->typed);
    if (length + strlen(text) < sizeof ui->typed) {
        memcpy(ui->typed + length, text, strlen(text) + 1);
        ui->untouched = false;
    }
}

static bool continues_letter(char byte) {
    return ((uint8_t)byte & 0xc0u) == 0x80u;
}

void sq_ui_backspace(sq_ui *ui) {
    size_t length = ui->untouched ? 0 : strlen(ui->typed);
    while (length > 0 && continues_letter(ui->typed[--length])) {
    }
    ui->typed[length] = '\0';
    ui->untouched = false;
}

bool sq_ui_field(sq_ui *ui, sq_box box) {
    const float room = sq_box_size(box).x - 12.0f;
    const float width = sq_min(sq_ui_text_width(ui, SQ_PLAIN, ui->typed), room);
    const sq_vec2 start = {box.min.x + 6.0f, sq_box_center(box).y};
    sq_ui_box(ui, box, 5.0f, sq_rgb(SQ_ACCENT));
    sq_ui_box(ui, sq_box_grow(box, -1.0f), 4.0f, sq_rgb(SQ_INK));
    if (ui->untouched) {
        sq_ui_box(ui, sq_rect(start.x - 1.0f, start.y - 8.0f, width + 2.0f, 16.0f), 2.0f,
                  sq_rgb(SQ_ACCENT_DARK));
    }
    sq_ui_clipped(ui, SQ_PLAIN, start, room, ui->typed, true, SQ_WHITE);
    sq_ui_box(ui, sq_rect(start.x + width + 1.0f, start.y - 7.0f, 1.5f, 14.0f), 0.5f,
              sq_rgb(SQ_WHITE));
    return ui->entered;
}

sq_box sq_ui_dialog(sq_ui *ui, sq_vec2 size) {
    const sq_box screen = {{0.0f, 0.0f}, ui->size};
    const sq_vec2 fitted = {sq_min(size.x, ui->size.x - 12.0f), sq_min(size.y, ui->size.y - 12.0f)};
    const sq_box panel =
        sq_rect(0.5f * (ui->size.x - fitted.x), 0.5f * (ui->size.y - fitted.y), fitted.x, fitted.y);
    sq_ui_box(ui, sq_box_grow(screen, 2.0f), 0.5f, sq_fade(sq_rgb(SQ_GROUND), 0.55f));
    sq_ui_claim(ui, screen);
    sq_ui_panel(ui, panel);
    return panel;
}
