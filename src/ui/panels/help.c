/* The page that lists every key. A click on one starts to change it. */
#include "ui/panels/dialogs.h"

#include <stdio.h>

#define COLUMN_WIDTH 250.0f
#define KEY_WIDTH 66.0f
#define ROW 17.0f
#define PADDING 18.0f

typedef struct page {
    sq_ui *ui;
    const sq_help *help;
    sq_action clicked;
    sq_vec2 corner;
    float pitch;   /* of the rows, which close up in a low window */
    uint32_t rows; /* in a column */
    uint32_t used; /* rows so far, over all columns */
    bool drawing;  /* false while it is only measured */
} page;

static sq_vec2 next_row(page *sheet) {
    const uint32_t column = sheet->used / sheet->rows;
    const uint32_t row = sheet->used++ % sheet->rows;
    return sq_add(sheet->corner, sq_v(COLUMN_WIDTH * (float)column, sheet->pitch * (float)row));
}

static void add_action(page *sheet, sq_action action) {
    sq_ui *ui = sheet->ui;
    const sq_vec2 at = next_row(sheet);
    if (!sheet->drawing) {
        return;
    }
    const bool waiting = sheet->help->waiting == action;
    const bool usual = sq_same_chord(ui->keymap->chords[action], sq_usual_chord(action));
    const sq_box box =
        sq_rect(at.x - 6.0f, at.y - 0.5f * sheet->pitch, COLUMN_WIDTH - 2.0f, sheet->pitch - 0.01f);
    if (sq_can_rebind(action) && sq_ui_button(ui, box, waiting, NULL)) {
        sheet->clicked = action;
    }
    sq_ui_clipped(ui, SQ_STRONG, at, KEY_WIDTH - 2.0f,
                  waiting ? "…" : sq_key_for(ui->keymap, action), false,
                  usual ? SQ_WHITE : SQ_AMBER);
    sq_ui_clipped(ui, SQ_PLAIN, sq_v(at.x + KEY_WIDTH, at.y), COLUMN_WIDTH - KEY_WIDTH - 2.0f,
                  sq_help_of(ui->words, action), false, SQ_SOFT_TEXT);
}

/* A group is never split between columns. */
static void add_heading(page *sheet, const char *title, uint32_t length) {
    const uint32_t row = sheet->used % sheet->rows;
    sheet->used += row == 0 ? 0 : (row + 2 + length > sheet->rows ? sheet->rows - row : 1);
    const sq_vec2 at = next_row(sheet);
    if (sheet->drawing) {
        sq_ui_text(sheet->ui, SQ_STRONG, SQ_LEFT, at, title, SQ_ACCENT);
    }
}

static bool is_listed(const page *sheet, uint32_t action, uint32_t group) {
    return sq_group_of((sq_action)action) == group && sq_binding_of((sq_action)action)->key != 0 &&
           sq_offers(sheet->ui->words, (sq_action)action);
}

static uint32_t lay_out(page *sheet) {
    static const char *const titles[SQ_KEY_GROUP_COUNT] = {
        "Tools", "Editing", "Time", "Files", "Looking and steering", "Interface", "Overlays"};
    sheet->used = 0;
    for (uint32_t i = 0; i < SQ_KEY_GROUP_COUNT; i++) {
        uint32_t length = 0;
        for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT; action++) {
            length += is_listed(sheet, action, i);
        }
        add_heading(sheet, titles[i], length);
        for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT; action++) {
            if (is_listed(sheet, action, i)) {
                add_action(sheet, (sq_action)action);
            }
        }
    }
    return (sheet->used + sheet->rows - 1) / sheet->rows;
}

static sq_action show_footer(sq_ui *ui, const sq_help *help, sq_box panel) {
    const sq_box button = sq_rect(panel.max.x - PADDING - 92.0f, panel.max.y - 42.0f, 92.0f, 28.0f);
    const sq_vec2 at = {panel.min.x + PADDING, panel.max.y - PADDING};
    const float width = button.min.x - at.x - 8.0f;
    char prompt[SQ_MESSAGE_SIZE];
    if (help->waiting) {
        (void)snprintf(prompt, sizeof prompt, "Press the new key for “%s”, or Esc to leave it",
                       sq_help_of(ui->words, help->waiting));
    }
    const char *news = help->waiting ? prompt : help->news;
    sq_ui_clipped(ui, SQ_PLAIN, sq_v(at.x, at.y - ROW), width,
                  news[0] ? news : "Click a key to change it.", false,
                  news[0] ? SQ_AMBER : SQ_SOFT_TEXT);
    char advice[SQ_MESSAGE_SIZE];
    (void)snprintf(advice, sizeof advice, "%s %s", ui->words->mouse, ui->words->dropping);
    sq_ui_clipped(ui, SQ_PLAIN, at, width, advice, false, SQ_QUIET_TEXT);
    sq_action chosen = SQ_ACT_NOTHING;
    sq_ui_action(ui, button, SQ_ACT_RESET_KEYS, false, &chosen);
    return chosen;
}

sq_action sq_show_help(sq_ui *ui, sq_help *help) {
    const uint32_t columns = (uint32_t)sq_clamp((ui->size.x - PADDING) / COLUMN_WIDTH, 1.0f, 4.0f);
    page sheet = {.ui = ui, .help = help, .rows = 1};
    for (uint32_t tool = SQ_ACT_GRAB; tool <= SQ_ACT_DELETE; tool++) {
        sheet.rows += sq_binding_of((sq_action)tool)->key != 0; /* the longest group */
    }
    while (lay_out(&sheet) > columns) {
        sheet.rows++;
    }
    const float margins = 2.0f * (ROW + PADDING);
    const sq_box panel = sq_ui_dialog(ui, sq_v(COLUMN_WIDTH * (float)lay_out(&sheet) + PADDING,
                                               ROW * (float)sheet.rows + margins));
    sheet.pitch = (sq_box_size(panel).y - margins) / (float)sheet.rows;
    sheet.corner = sq_v(panel.min.x + PADDING, panel.min.y + PADDING + 2.0f);
    sheet.drawing = true;
    (void)lay_out(&sheet);
    const sq_action chosen = show_footer(ui, help, panel);
    if (!ui->released || chosen) {
        return chosen;
    }
    /* A click on nothing ends the wait or, if there is none, closes the page. */
    const bool closes = !sheet.clicked && !help->waiting;
    *help = (sq_help){.waiting = sheet.clicked};
    return closes ? SQ_ACT_HELP : SQ_ACT_NOTHING;
}
