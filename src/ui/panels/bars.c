/* The row of buttons under the toolbar. */
#include "ui/hud.h"

#define BUTTON_HEIGHT 24.0f
#define EDGE 10.0f

typedef struct row {
    sq_ui *ui;
    const sq_status *status;
    sq_request *request;
    sq_box room; /* what is left of it */
} row;

static void add_button(row *bar, sq_action action, sq_align side) {
    sq_ui *ui = bar->ui;
    const char *label = sq_label_of(ui->words, action);
    const sq_face face = ui->size.x >= 960.0f ? SQ_PLAIN : SQ_SMALL;
    const char *key = sq_key_for(ui->keymap, action);
    const bool with_key = ui->size.x >= 1240.0f && !ui->keymap->chords[action].ctrl;
    const float width = sq_ui_text_width(ui, face, label) + 12.0f +
                        (with_key ? sq_ui_text_width(ui, SQ_SMALL, key) + 5.0f : 0.0f);
    const sq_box box = sq_rect(side == SQ_LEFT ? bar->room.min.x : bar->room.max.x - width,
                               bar->room.min.y, width, BUTTON_HEIGHT);
    const bool on = bar->status->on[action];
    if (width > sq_box_size(bar->room).x) {
        return;
    }
    if (sq_ui_hovered(ui, box)) {
        ui->tip_key = key;
    }
    bar->request->action =
        sq_ui_button(ui, box, on, sq_tip_of(ui->words, action)) ? action : bar->request->action;
    sq_ui_text(ui, face, SQ_LEFT, sq_v(box.min.x + 6.0f, sq_box_center(box).y), label,
               on ? SQ_WHITE : SQ_SOFT_TEXT);
    if (with_key) {
        sq_ui_text(ui, SQ_SMALL, SQ_RIGHT, sq_v(box.max.x - 6.0f, sq_box_center(box).y + 1.0f), key,
                   on ? SQ_LIT_TEXT : SQ_QUIET_TEXT);
    }
    bar->room.min.x += side == SQ_LEFT ? width + 1.0f : 0.0f;
    bar->room.max.x -= side == SQ_LEFT ? 0.0f : width + 1.0f;
}

float sq_show_buttons(sq_ui *ui, const sq_status *status, float bottom, sq_request *request) {
    static const sq_action always[] = {SQ_ACT_MENU, SQ_ACT_DIMENSION, SQ_ACT_RESET};
    static const sq_action live[] = {SQ_ACT_UNDO, SQ_ACT_REDO};
    static const sq_action sandbox[] = {SQ_ACT_INSPECTOR, SQ_ACT_GRAVITY, SQ_ACT_INTEGRATOR,
                                        SQ_ACT_SNAP};
    static const sq_action last[] = {SQ_ACT_HELP,       SQ_ACT_FULLSCREEN, SQ_ACT_FIT,
                                     SQ_ACT_SCREENSHOT, SQ_ACT_GIF,        SQ_ACT_MARK};
    static const sq_action files[] = {SQ_ACT_CLIP, SQ_ACT_RECORD, SQ_ACT_SAVE, SQ_ACT_OPEN};
    row bar = {ui, status, request,
               sq_rect(EDGE, bottom - BUTTON_HEIGHT, ui->size.x - 2.0f * EDGE, BUTTON_HEIGHT)};
    const sq_box strip = {{-1.0f, bar.room.min.y - 4.0f}, {ui->size.x + 1.0f, bottom + 1.0f}};
    sq_ui_box(ui, strip, 0.5f, sq_rgb(SQ_GROUND));
    sq_ui_claim(ui, strip);
    for (uint32_t i = 0; i < SQ_COUNT_OF(always); i++) {
        add_button(&bar, always[i], SQ_LEFT);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(last); i++) {
        add_button(&bar, last[i], SQ_RIGHT);
    }
    for (uint32_t i = 0; !status->from_file && i < SQ_COUNT_OF(live); i++) {
        add_button(&bar, live[i], SQ_LEFT);
    }
    for (uint32_t i = 0;
         !status->from_file && sq_challenge_allows(&status->scene->challenge, SQ_DO_SET) &&
         i < SQ_COUNT_OF(sandbox);
         i++) {
        add_button(&bar, sandbox[i], SQ_LEFT);
    }
    for (uint32_t i = status->from_file ? 2 : 0; i < SQ_COUNT_OF(files); i++) {
        add_button(&bar, files[i], SQ_RIGHT);
    }
    return strip.min.y;
}
