/* The tools that make and remove liquid. */
#pragma once

#include "ui/tools/canvas.h"
#include "ui/tools/gestures.h"

#define SQ_WIDENING 1.25f /* times, for each notch of the wheel */

/* pouring.c */

/* A command at the pointer, with the chosen liquid. */
sq_command sq_liquid_command(sq_verb verb, const sq_tools *tools, const sq_pointing *pointing);
/* The way that things fall, or down the screen if they do not. */
sq_vec2 sq_downward(const sq_world *world);

sq_gesture sq_start_pouring, sq_keep_pouring, sq_add_water_balloon;
void sq_preview_pour(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);

/* plumbing.c */
sq_gesture sq_start_plumbing, sq_finish_plumbing;
/* By its picture, which is larger than its mouth. */
sq_item sq_pointed_tap(const sq_pointing *pointing);
/* A tap, else a drain. */
sq_item sq_pointed_plumbing(const sq_pointing *pointing);
/* Opens or closes the pointed tap, and selects it. False if there is none that may be. */
bool sq_turn_pointed_tap(sq_tools *tools, const sq_pointing *pointing);
void sq_preview_plumbing(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);

/* erasing.c */
sq_gesture sq_start_erasing, sq_keep_erasing, sq_finish_erasing;
void sq_preview_mop(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);
