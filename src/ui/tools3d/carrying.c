/* The hand, and all else that follows the pointer at a depth. */
#include "ui/tools3d/gestures.h"

#define WHEEL_DEPTH 1.05f /* times as deep for each notch */
#define NEAREST 4.0f      /* times the camera's near depth */

void sq3_begin_stroke(sq_tools *tools, const sq_pointing *pointing, sq_vec3 start) {
    tools->stroke = (sq3_stroke){
        .start = start, .end = start, .depth = sq3_depth_of(pointing->camera3d, start)};
    tools->uses_wheel = true;
}

/* The wheel starts from where the end is, so that no turn of it is lost behind a floor. */
void sq3_carry_stroke(sq_tools *tools, const sq_pointing *pointing, sq_vec3 from) {
    const sq3_camera *camera = pointing->camera3d;
    sq3_stroke *stroke = &tools->stroke;
    if (tools->notches != 0.0f) {
        stroke->depth =
            sq_clamp(sq3_depth_of(camera, stroke->end) * powf(WHEEL_DEPTH, tools->notches),
                     NEAREST * sq3_near_depth(camera), sq3_far_depth(camera));
        tools->notches = 0.0f;
    }
    stroke->end = sq3_round_point(sq3_carry_to(pointing, from, stroke->depth));
}

void sq3_grab(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hit hit = sq3_pick(sq3_pointed_world(pointing), pointing);
    sq_command command = sq3_new_command(SQ_DO_GRAB);
    command.aim.body = hit.body;
    command.aim.at = sq3_round_point(hit.point);
    if (hit.body.serial && sq_edit(tools, pointing, &command)) {
        sq_select_only(tools, (sq_item){SQ_ITEM_BODY, hit.body, 0});
        sq3_begin_stroke(tools, pointing, command.aim.at);
    } else {
        tools->drag = SQ_DRAG_VIEW;
    }
}

void sq3_pull(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hand_view hand = sq3_view_hand(sq3_pointed_world(pointing));
    if (tools->drag != SQ_DRAG_VIEW && hand.body.serial) {
        sq3_carry_stroke(tools, pointing, hand.grip);
    }
}

void sq3_move_hand(const sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hand_view hand = sq3_view_hand(sq3_pointed_world(pointing));
    const bool ours = tools->pressed && tools->chosen == SQ_ACT_GRAB && tools->drag != SQ_DRAG_VIEW;
    if (ours && hand.body.serial && sq3_distance(hand.cursor, tools->stroke.end) > 0.0f) {
        sq_command move = sq3_new_command(SQ_DO_MOVE);
        move.aim.at = tools->stroke.end;
        sq_send(pointing, &move);
    }
}
