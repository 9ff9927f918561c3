/* The table of 3D tools, and those that are a single command. Wherever a drag has no other use, it
 * is left to the camera. */
#include "ui/tools3d/gestures.h"

static sq3_hit pick(const sq_pointing *pointing) {
    return sq3_pick(sq3_pointed_world(pointing), pointing);
}

static void await_click(sq_tools *tools, const sq_pointing *pointing) {
    (void)pointing;
    tools->drag = SQ_DRAG_VIEW;
}

static void spawn(sq_tools *tools, const sq_pointing *pointing) {
    static const sq_vec3 half_sizes[] = {
        [SQ_BALL] = {0.6f, 0.6f, 0.6f},
        [SQ_JELLY] = {0.55f, 0.55f, 0.55f},
        [SQ_BLOB] = {0.6f, 0.6f, 0.6f},
        [SQ_ROPE] = {1.5f, 1.5f, 0.1f}, /* it hangs, as cloth does */
        [SQ_CLOTH] = {1.0f, 1.0f, 1.0f}};
    if (tools->dragged) {
        return;
    }
    sq_command command = sq3_new_command(SQ_DO_SPAWN);
    command.choice = SQ_BALL + (uint32_t)(tools->chosen - SQ_ACT_BALL);
    command.aim.at = sq3_snapped(tools, sq3_room_above(pointing, half_sizes[command.choice]));
    command.seed = pointing->session->changes + 1;
    (void)sq_edit(tools, pointing, &command);
}

/* Nothing happens, and nothing is there to undo, unless a body is pointed at. */
static void edit_pointed_body(sq_tools *tools, const sq_pointing *pointing, sq_command command) {
    const sq3_hit hit = pick(pointing);
    command.aim.body = hit.body;
    command.aim.at = sq3_round_point(hit.point);
    if (hit.body.serial) {
        (void)sq_edit(tools, pointing, &command);
    }
}

static void pump(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq3_new_command(SQ_DO_PUMP);
    command.amount = sq_pump_stroke(tools, pointing);
    if (tools->drag != SQ_DRAG_VIEW) {
        edit_pointed_body(tools, pointing, command);
    }
}

static void delete_body(sq_tools *tools, const sq_pointing *pointing) {
    edit_pointed_body(tools, pointing, sq3_new_command(SQ_DO_DELETE));
}

static void strike_body_or_look(sq_tools *tools, const sq_pointing *pointing) {
    if (pick(pointing).body.serial) {
        tools->set->tools[tools->chosen].strike(tools, pointing);
    } else {
        tools->drag = SQ_DRAG_VIEW;
    }
}

static void toggle_pin(sq_tools *tools, const sq_pointing *pointing) {
    sq_item particle = sq3_pointed_particle(pointing);
    if (particle.type == SQ_ITEM_PARTICLE) {
        (void)sq3_edit_items(tools, pointing, sq3_new_command(SQ_DO_PIN), &particle, 1);
    } else {
        tools->drag = SQ_DRAG_VIEW;
    }
}

static void erase(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hit hit = pick(pointing);
    sq_item wall = sq3_item_hit(sq3_pointed_world(pointing), &hit);
    if (!tools->dragged && wall.type == SQ_ITEM_WALL) {
        (void)sq3_edit_items(tools, pointing, sq3_new_command(SQ_DO_REMOVE), &wall, 1);
    }
}

static float travel(const sq_tools *tools, const sq_pointing *pointing) {
    return sq_distance(pointing->pixel, tools->start_pixel) / pointing->scale;
}

static sq_body_id pointed_body(const sq_scene *scene, const sq_pointing *pointing) {
    return sq3_pick(scene->world3d, pointing).body;
}

static bool yields_background(sq_action tool) {
    return tool != SQ_ACT_WALL && tool != SQ_ACT_TIE && tool != SQ_ACT_KNIFE;
}

static const sq_tool tools_3d[SQ_ACT_DELETE + 1] = {
    [SQ_ACT_GRAB] = {SQ_DO_GRAB, NULL, sq3_grab, sq3_pull, NULL},
    [SQ_ACT_SELECT] = {SQ_DO_TRANSFORM, NULL, sq3_start_selecting, sq3_drag_selection,
                       sq3_finish_selecting},
    [SQ_ACT_BALL] = {SQ_DO_SPAWN, spawn, await_click, NULL, spawn},
    [SQ_ACT_JELLY] = {SQ_DO_SPAWN, spawn, await_click, NULL, spawn},
    [SQ_ACT_BLOB] = {SQ_DO_SPAWN, spawn, await_click, NULL, spawn},
    [SQ_ACT_ROPE] = {SQ_DO_SPAWN, spawn, await_click, NULL, spawn},
    [SQ_ACT_CLOTH] = {SQ_DO_SPAWN, spawn, await_click, NULL, spawn},
    [SQ_ACT_WALL] = {SQ_DO_WALL, NULL, sq3_start_block, sq3_drag_block, sq3_finish_block},
    [SQ_ACT_TIE] = {SQ_DO_TIE, NULL, sq3_start_rope, sq3_drag_rope, sq3_finish_rope},
    [SQ_ACT_SPRING] = {SQ_DO_SPRING, NULL, sq3_start_spring, sq3_drag_spring, sq3_finish_spring},
    [SQ_ACT_PIN] = {SQ_DO_PIN, NULL, toggle_pin, NULL, NULL},
    [SQ_ACT_PUMP] = {SQ_DO_PUMP, pump, strike_body_or_look, sq_keep_pumping, NULL},
    [SQ_ACT_DEFLATE] = {SQ_DO_PUMP, pump, strike_body_or_look, sq_keep_pumping, NULL},
    [SQ_ACT_KNIFE] = {SQ_DO_CUT, NULL, sq3_start_cut, sq3_drag_cut, sq3_finish_cut},
    [SQ_ACT_ERASE] = {SQ_DO_REMOVE, NULL, await_click, NULL, erase},
    [SQ_ACT_DELETE] = {SQ_DO_DELETE, delete_body, strike_body_or_look, NULL, NULL}};

const sq_toolset sq_toolset_3d = {
    .tools = tools_3d,
    .probe = &sq_probe_3d,
    .new_command = sq3_new_command,
    .travel = travel,
    .move_hand = sq3_move_hand,
    .pointed_body = pointed_body,
    .yields_background = yields_background,
    .pointed_particle = sq3_pointed_particle,
    .select_all = sq3_add_all_to_selection,
    .duplicate = sq3_copy_selection,
    .paint = sq3_paint_preview,
};
