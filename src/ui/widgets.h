/* Immediate-mode widgets: each call draws one and reports what the pointer did to it. Places and
 * sizes are in points, with y down. */
#pragma once

#include "ui/figures.h"
#include "ui/font.h"
#include "ui/keys/keymap.h"
#include "ui/phrasebook.h"
#include "view/palette.h"

typedef struct sq_ui {
    sq_fonts *fonts;
    const sq_keymap *keymap;
    const sq_phrasebook *words;
    sq_draw_list *list;
    float scale; /* pixels in a point */
    sq_vec2 size;

    sq_vec2 pointer;
    sq_vec2 pressed_at;      /* a widget belongs to the press that began on it */
    bool down;               /* the button is held, after a press on a panel */
    bool released;           /* since the last frame */
    SQ_ARRAY(sq_box) panels; /* as last drawn; they keep clicks from the world */
    const char *tip, *tip_key;
    bool press_used; /* it has changed something already */
    float wheel;     /* notches since the last frame */

    uint32_t tool_page; /* of the toolbar */
    sq_action last_tool;

    uint32_t focus; /* the field that has the keyboard, or 0 */
    char typed[1024];
    bool untouched; /* the first letter typed replaces the rest */
    bool entered;   /* since the last frame */
} sq_ui;

void sq_begin_ui(sq_ui *ui, sq_draw_list *list);
/* Draws the tip of the widget under the pointer. */
void sq_end_ui(sq_ui *ui);

bool sq_ui_covers(const sq_ui *ui, sq_vec2 point);
/* Keeps clicks in the box from the world. */
void sq_ui_claim(sq_ui *ui, sq_box box);

static inline sq_box sq_rect(float x, float y, float width, float height) {
    return (sq_box){{x, y}, {x + width, y + height}};
}

void sq_ui_box(const sq_ui *ui, sq_box box, float radius, sq_color color);
void sq_ui_disc(const sq_ui *ui, sq_vec2 center, float radius, sq_color color);
void sq_ui_panel(sq_ui *ui, sq_box box);

float sq_ui_text_width(const sq_ui *ui, sq_face face, const char *text);
void sq_ui_text(const sq_ui *ui, sq_face face, sq_align align, sq_vec2 at, const char *text,
                uint32_t color);

/* Breaks the text into lines of at most `width`, the first at `at`. Returns how many; with a colour
 * of 0 it only counts them. */
uint32_t sq_ui_paragraph(const sq_ui *ui, sq_face face, sq_align align, sq_vec2 at, float width,
                         const char *text, uint32_t color);
#define SQ_LINE_HEIGHT 18.0f

/* As much of the text as fits, from its start or from its end. */
void sq_ui_clipped(const sq_ui *ui, sq_face face, sq_vec2 at, float width, const char *text,
                   bool keep_end, uint32_t color);

/* A scene's own words, in their own direction. */
typedef struct sq_phrase {
    char text[SQ_MESSAGE_SIZE + sizeof SQ_ISOLATE("")];
} sq_phrase;

sq_phrase sq_ui_phrase(const char *text);
/* Likewise, with the player's keys for the actions that it names. */
sq_phrase sq_ui_hint(const sq_ui *ui, const char *hint);

bool sq_ui_hovered(const sq_ui *ui, sq_box box);
/* Whether a press that began in the box is still going on, or has just ended. */
bool sq_ui_dragged(const sq_ui *ui, sq_box box);

/* The background of anything that can be clicked. Returns whether it was. */
bool sq_ui_button(sq_ui *ui, sq_box box, bool on, const char *tip);
