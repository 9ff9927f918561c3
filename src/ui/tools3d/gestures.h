/* What the 3D tools do at each part of a gesture. */
#pragma once

#include "play/command3d.h"
#include "ui/tools/toolset.h"
#include "ui/tools3d/placing.h"

/* What the spring tool works on: the first of the selection, or the world. */
static inline sq_item sq3_focus(const sq_tools *tools) {
    return tools->selection.count > 0 ? tools->selection.items[0] : (sq_item){0};
}

static inline bool sq3_edit_items(sq_tools *tools, const sq_pointing *pointing, sq_command command,
                                  sq_item *items, uint32_t count) {
    command.items = (sq_items){items, count, count};
    return sq_edit(tools, pointing, &command);
}

/* carrying.c */

/* Starts a stroke whose end follows the pointer, at a depth that the wheel changes. */
void sq3_begin_stroke(sq_tools *tools, const sq_pointing *pointing, sq_vec3 start);
void sq3_carry_stroke(sq_tools *tools, const sq_pointing *pointing, sq_vec3 from);
sq_gesture sq3_grab, sq3_pull;
void sq3_move_hand(const sq_tools *tools, const sq_pointing *pointing);

/* drawing.c */
sq_gesture sq3_start_block, sq3_drag_block, sq3_finish_block;
sq_gesture sq3_start_rope, sq3_drag_rope, sq3_finish_rope;
sq_gesture sq3_start_cut, sq3_drag_cut, sq3_finish_cut;
sq3_box sq3_drawn_block(const sq_tools *tools);

/* selecting.c */
sq_gesture sq3_start_selecting, sq3_drag_selection, sq3_finish_selecting, sq3_add_all_to_selection,
    sq3_copy_selection;
/* Empty for what cannot be moved, such as an endless plane. */
sq3_box sq3_movable_bounds(const sq3_world *world, sq_item item);

/* wiring.c */
sq_gesture sq3_start_spring, sq3_drag_spring, sq3_finish_spring;
/* What a click of the spring tool would select. */
sq_item sq3_pointed_wiring(const sq_tools *tools, const sq_pointing *pointing);

/* preview.c */
void sq3_paint_preview(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list);
