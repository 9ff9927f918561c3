/* The table of 2D tools, and those that are a single command. */
#include "ui/tools/liquids.h"
#include "ui/tools/machines.h"

#include <squidge/state.h>

/* Nothing happens, and nothing is there to undo, unless a thing of that type is pointed at. */
static void edit_pointed(sq_tools *tools, const sq_pointing *pointing, sq_item_type type,
                         const sq_command *command) {
    if (sq_pointed_item(pointing, type).type == type) {
        (void)sq_edit(tools, pointing, command);
    }
}

static void grab(sq_tools *tools, const sq_pointing *pointing) {
    if (sq_turn_pointed_tap(tools, pointing)) {
        return;
    }
    const sq_command command = sq_pointed_command(SQ_DO_GRAB, pointing);
    edit_pointed(tools, pointing, SQ_ITEM_BODY, &command);
    const sq_body_id held = sq_view_hand(sq_pointed_world(pointing)).body;
    sq_select_only(tools, (sq_item){held.serial ? SQ_ITEM_BODY : SQ_ITEM_WORLD, held, 0});
    tools->pressed = held.serial != 0;
}

static void spawn(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_pointed_command(SQ_DO_SPAWN, pointing);
    command.choice = SQ_BALL + (uint32_t)(tools->chosen - SQ_ACT_BALL);
    command.seed = sq_world_get_state(sq_pointed_world(pointing)).last_serial + 1;
    (void)sq_edit(tools, pointing, &command);
}

static void pump(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_pointed_command(SQ_DO_PUMP, pointing);
    command.amount = sq_pump_stroke(tools, pointing);
    edit_pointed(tools, pointing, SQ_ITEM_BODY, &command);
}

static void delete_body(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = sq_pointed_command(SQ_DO_DELETE, pointing);
    edit_pointed(tools, pointing, SQ_ITEM_BODY, &command);
}

static void move_hand(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_hand_view hand = sq_view_hand(sq_pointed_world(pointing));
    /* A script may be holding something; then the hand is not ours. A stream would follow it too,
     * and is led by whoever pours. */
    const bool ours = hand.body.serial ? tools->pressed : !pointing->session->scene.stream.flowing;
    if (ours && (hand.cursor.x != pointing->at.x || hand.cursor.y != pointing->at.y)) {
        const sq_command move = sq_pointed_command(SQ_DO_MOVE, pointing);
        sq_send(pointing, &move);
    }
}

static float travel(const sq_tools *tools, const sq_pointing *pointing) {
    return sq_distance(pointing->at, tools->start) / pointing->point;
}

static sq_body_id pointed_body(const sq_scene *scene, const sq_pointing *pointing) {
    return sq_world_body_at(scene->world, pointing->at, pointing->reach);
}

static bool yields_background(sq_action tool) {
    return tool == SQ_ACT_GRAB;
}

static const sq_tool tools_2d[SQ_ACT_DELETE + 1] = {
    [SQ_ACT_GRAB] = {SQ_DO_GRAB, NULL, grab, NULL, NULL},
    [SQ_ACT_SELECT] = {SQ_DO_TRANSFORM, NULL, sq_start_selecting, sq_drag_selection,
                       sq_finish_selecting},
    [SQ_ACT_BALL] = {SQ_DO_SPAWN, spawn, spawn, NULL, NULL},
    [SQ_ACT_JELLY] = {SQ_DO_SPAWN, spawn, spawn, NULL, NULL},
    [SQ_ACT_BLOB] = {SQ_DO_SPAWN, spawn, spawn, NULL, NULL},
    [SQ_ACT_ROPE] = {SQ_DO_SPAWN, spawn, spawn, NULL, NULL},
    [SQ_ACT_CLOTH] = {SQ_DO_SPAWN, spawn, spawn, NULL, NULL},
    [SQ_ACT_WALL] = {SQ_DO_WALL, NULL, sq_start_path, sq_extend_path, sq_finish_wall},
    [SQ_ACT_WATER] = {SQ_DO_FILL, NULL, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_POUR] = {SQ_DO_POUR, NULL, sq_start_pouring, sq_keep_pouring, NULL},
    [SQ_ACT_TAP] = {SQ_DO_TAP, NULL, sq_start_plumbing, NULL, sq_finish_plumbing},
    [SQ_ACT_DRAIN] = {SQ_DO_DRAIN, NULL, sq_start_plumbing, NULL, sq_finish_plumbing},
    [SQ_ACT_SEA] = {SQ_DO_WATER, NULL, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_WATER_BALLOON] = {SQ_DO_WATER_BALLOON, sq_add_water_balloon, sq_add_water_balloon, NULL,
                              NULL},
    [SQ_ACT_DRAW_JELLY] = {SQ_DO_OUTLINE, NULL, sq_start_path, sq_extend_path, sq_finish_outline},
    [SQ_ACT_DRAW_BALL] = {SQ_DO_OUTLINE, NULL, sq_start_path, sq_extend_path, sq_finish_outline},
    [SQ_ACT_TIE] = {SQ_DO_TIE, NULL, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_SPRING] = {SQ_DO_SPRING, NULL, sq_start_spring, NULL, sq_finish_spring},
    [SQ_ACT_PIN] = {SQ_DO_PIN, NULL, sq_toggle_pin, NULL, NULL},
    [SQ_ACT_PLANK] = {SQ_DO_PLANK, NULL, sq_start_part, NULL, sq_finish_part},
    [SQ_ACT_WHEEL] = {SQ_DO_WHEEL, NULL, sq_start_part, NULL, sq_finish_part},
    [SQ_ACT_DRAW_RIGID] = {SQ_DO_POLYGON, NULL, sq_start_path, sq_extend_path, sq_finish_outline},
    [SQ_ACT_HINGE] = {SQ_DO_JOIN, NULL, sq_start_joining, NULL, sq_finish_joining},
    [SQ_ACT_SLIDER] = {SQ_DO_JOIN, NULL, sq_start_joining, NULL, sq_finish_joining},
    [SQ_ACT_WELD] = {SQ_DO_JOIN, NULL, sq_start_joining, NULL, sq_finish_joining},
    [SQ_ACT_DRIVE] = {SQ_DO_JOIN, NULL, sq_start_joining, NULL, sq_finish_joining},
    [SQ_ACT_SWING] = {SQ_DO_MOTION, NULL, sq_start_motion, NULL, sq_finish_motion},
    [SQ_ACT_TRAVEL] = {SQ_DO_MOTION, NULL, sq_start_motion, NULL, sq_finish_motion},
    [SQ_ACT_SPIN] = {SQ_DO_MOTION, NULL, sq_start_motion, NULL, sq_finish_motion},
    [SQ_ACT_BELT] = {SQ_DO_MOTION, NULL, sq_start_motion, NULL, sq_finish_motion},
    [SQ_ACT_PUMP] = {SQ_DO_PUMP, pump, pump, sq_keep_pumping, NULL},
    [SQ_ACT_DEFLATE] = {SQ_DO_PUMP, pump, pump, sq_keep_pumping, NULL},
    [SQ_ACT_KNIFE] = {SQ_DO_CUT, NULL, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_ERASE] = {SQ_DO_ERASE, NULL, sq_start_erasing, sq_keep_erasing, sq_finish_erasing},
    [SQ_ACT_DELETE] = {SQ_DO_DELETE, delete_body, delete_body, NULL, NULL}};

const sq_toolset sq_toolset_2d = {
    .tools = tools_2d,
    .probe = &sq_probe_2d,
    .new_command = sq_new_command,
    .travel = travel,
    .move_hand = move_hand,
    .pointed_body = pointed_body,
    .yields_background = yields_background,
    .pointed_particle = sq_particle_of_pointed_body,
    .select_all = sq_add_all_to_selection,
    .duplicate = sq_copy_selection,
    .paint = sq_paint_preview,
};
