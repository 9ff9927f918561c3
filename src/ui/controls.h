/* Widgets that hold a value or a word. */
#pragma once

#include "ui/bindings.h"
#include "ui/widgets.h"

/* With its label in the middle. */
bool sq_ui_labelled(sq_ui *ui, sq_box box, bool on, const char *label, const char *tip);

/* The action's own button; sets `chosen` if it is clicked. */
void sq_ui_action(sq_ui *ui, sq_box box, sq_action action, bool on, sq_action *chosen);

/* `share` runs from 0 to 1. Returns whether it is being dragged. */
bool sq_ui_slider(sq_ui *ui, sq_box box, float *share, const char *tip);

/* Gives the keyboard to the field with this id, which is not 0. Typing then replaces the text. */
void sq_ui_focus(sq_ui *ui, uint32_t id, const char *text);

/* Draws the field that has the keyboard. Returns whether Enter was pressed. */
bool sq_ui_field(sq_ui *ui, sq_box box);
void sq_ui_type(sq_ui *ui, const char *text);
void sq_ui_backspace(sq_ui *ui);

/* Dims the screen, takes its clicks, and returns a panel in its middle. */
sq_box sq_ui_dialog(sq_ui *ui, sq_vec2 size);
