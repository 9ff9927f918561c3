/* What the 2D tools do at each part of a gesture. */
#pragma once

#include "ui/tools/toolset.h"

static inline sq_vec2 sq_on_grid(sq_vec2 point) {
    return sq_v(sq_in_steps(point.x, SQ_GRID), sq_in_steps(point.y, SQ_GRID));
}

static inline sq_world *sq_pointed_world(const sq_pointing *pointing) {
    return pointing->session->scene.world;
}

static inline sq_item sq_pointed_item(const sq_pointing *pointing, sq_item_type type) {
    return sq_pick_item(sq_pointed_world(pointing), type, pointing->at, pointing->reach);
}

static inline sq_command sq_pointed_command(sq_verb verb, const sq_pointing *pointing) {
    sq_command command = sq_new_command(verb);
    command.at = pointing->at;
    command.reach = pointing->reach;
    return command;
}

/* The pointer, drawn to the end of a wall nearby, or to the grid if that is on. */
sq_vec2 sq_snapped(const sq_tools *tools, const sq_pointing *pointing);

static inline bool sq_draws_outline(const sq_tools *tools) {
    return tools->chosen == SQ_ACT_DRAW_JELLY || tools->chosen == SQ_ACT_DRAW_BALL ||
           tools->chosen == SQ_ACT_DRAW_RIGID;
}

static inline bool sq_draws_box(const sq_tools *tools) {
    return tools->chosen == SQ_ACT_WATER || tools->chosen == SQ_ACT_SEA;
}

/* Shift turns either of those into this, unless a challenge forbids it. */
static inline bool sq_draws_sensor(const sq_tools *tools, const sq_pointing *pointing) {
    return sq_draws_box(tools) && pointing->shift &&
           sq_challenge_allows(&pointing->session->scene.challenge, SQ_DO_SENSOR);
}

/* Likewise the pin tool. */
static inline bool sq_places_attractor(const sq_tools *tools, const sq_pointing *pointing) {
    return tools->chosen == SQ_ACT_PIN && pointing->shift &&
           sq_challenge_allows(&pointing->session->scene.challenge, SQ_DO_ATTRACTOR);
}

/* An attractor, else a sensor, else a sea. */
static inline sq_item sq_pointed_region(const sq_pointing *pointing) {
    sq_item item = sq_pointed_item(pointing, SQ_ITEM_ATTRACTOR);
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_SENSOR) : item;
    return item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_WATER) : item;
}

/* drawing.c */
sq_gesture sq_start_path, sq_extend_path, sq_finish_wall, sq_finish_outline, sq_finish_stroke;

/* selecting.c */
sq_gesture sq_start_selecting, sq_drag_selection, sq_finish_selecting, sq_add_all_to_selection,
    sq_copy_selection;

/* The box round what can be moved in the selection, and its two handles. False if there is none. */
typedef struct sq_handles {
    sq_box box;
    sq_vec2 turn, scale;
} sq_handles;

bool sq_find_handles(const sq_tools *tools, const sq_pointing *pointing, sq_handles *handles);

/* wiring.c */
sq_gesture sq_start_spring, sq_finish_spring, sq_toggle_pin;

/* The nearest one, however far into the body the pointer is; with no body there, the world. */
sq_item sq_particle_of_pointed_body(const sq_pointing *pointing);

/* preview.c */
void sq_paint_preview(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list);
