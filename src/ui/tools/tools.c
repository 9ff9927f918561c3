#include "ui/tools/gestures.h"

#include <squidge/state.h>

#define PUMP_STROKE 1.25f /* times the gas */
#define SHAKE 4.0f        /* pt */

enum {
    PUMP_TICKS = 10
};

void sq_free_tools(sq_tools *tools) {
    free(tools->selection.items);
    free(tools->path.items);
}

/* Nothing happens, and nothing is there to undo, unless a thing of that type is pointed at. */
static void edit_pointed(sq_tools *tools, const sq_pointing *pointing, sq_item_type type,
                         const sq_command *command) {
    if (sq_pointed_item(pointing, type).type == type) {
        (void)sq_edit(tools, pointing, command);
    }
}

static void grab(sq_tools *tools, const sq_pointing *pointing) {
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
    command.amount = tools->chosen == SQ_ACT_PUMP ? PUMP_STROKE : 1.0f / PUMP_STROKE;
    edit_pointed(tools, pointing, SQ_ITEM_BODY, &command);
    tools->next_repeat = pointing->session->tick + PUMP_TICKS;
}

static void keep_pumping(sq_tools *tools, const sq_pointing *pointing) {
    if (pointing->session->tick >= tools->next_repeat) {
        pump(tools, pointing);
    }
}

static void delete_body(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = sq_pointed_command(SQ_DO_DELETE, pointing);
    edit_pointed(tools, pointing, SQ_ITEM_BODY, &command);
}

static void rub_out(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = sq_pointed_command(SQ_DO_ERASE, pointing);
    edit_pointed(tools, pointing, SQ_ITEM_WALL, &command);
}

static void erase(sq_tools *tools, const sq_pointing *pointing) {
    sq_item region = sq_pointed_region(pointing);
    sq_command removal = sq_new_command(SQ_DO_REMOVE);
    removal.items = (sq_items){&region, 1, 1};
    if (sq_pointed_item(pointing, SQ_ITEM_WALL).type == SQ_ITEM_WALL) {
        rub_out(tools, pointing);
    } else if (region.type != SQ_ITEM_WORLD) {
        (void)sq_edit(tools, pointing, &removal);
    }
}

static void keep_erasing(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->dragged) {
        rub_out(tools, pointing);
    }
}

typedef struct behaviour {
    sq_verb verb; /* that a challenge must allow */
    bool strikes; /* its key acts at the cursor at once */
    sq_gesture *press, *move, *release;
} behaviour;

static const behaviour behaviours[SQ_ACT_DELETE + 1] = {
    [SQ_ACT_GRAB] = {SQ_DO_GRAB, false, grab, NULL, NULL},
    [SQ_ACT_SELECT] = {SQ_DO_TRANSFORM, false, sq_start_selecting, sq_drag_selection,
                       sq_finish_selecting},
    [SQ_ACT_BALL] = {SQ_DO_SPAWN, true, spawn, NULL, NULL},
    [SQ_ACT_JELLY] = {SQ_DO_SPAWN, true, spawn, NULL, NULL},
    [SQ_ACT_BLOB] = {SQ_DO_SPAWN, true, spawn, NULL, NULL},
    [SQ_ACT_ROPE] = {SQ_DO_SPAWN, true, spawn, NULL, NULL},
    [SQ_ACT_CLOTH] = {SQ_DO_SPAWN, true, spawn, NULL, NULL},
    [SQ_ACT_WALL] = {SQ_DO_WALL, false, sq_start_path, sq_extend_path, sq_finish_wall},
    [SQ_ACT_WATER] = {SQ_DO_WATER, false, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_DRAW_JELLY] = {SQ_DO_OUTLINE, false, sq_start_path, sq_extend_path, sq_finish_outline},
    [SQ_ACT_DRAW_BALL] = {SQ_DO_OUTLINE, false, sq_start_path, sq_extend_path, sq_finish_outline},
    [SQ_ACT_TIE] = {SQ_DO_TIE, false, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_SPRING] = {SQ_DO_SPRING, false, sq_start_spring, NULL, sq_finish_spring},
    [SQ_ACT_PIN] = {SQ_DO_PIN, false, sq_toggle_pin, NULL, NULL},
    [SQ_ACT_PUMP] = {SQ_DO_PUMP, true, pump, keep_pumping, NULL},
    [SQ_ACT_DEFLATE] = {SQ_DO_PUMP, true, pump, keep_pumping, NULL},
    [SQ_ACT_KNIFE] = {SQ_DO_CUT, false, sq_start_path, sq_extend_path, sq_finish_stroke},
    [SQ_ACT_ERASE] = {SQ_DO_ERASE, false, erase, keep_erasing, NULL},
    [SQ_ACT_DELETE] = {SQ_DO_DELETE, true, delete_body, NULL, NULL}};

bool sq_tool_is_allowed(sq_action tool, const sq_challenge *challenge) {
    return sq_challenge_allows(challenge, behaviours[tool].verb);
}

bool sq_tool_strikes(sq_action tool) {
    return behaviours[tool].strikes;
}

void sq_strike_tool(sq_tools *tools, sq_action tool, const sq_pointing *pointing) {
    const bool on_particle =
        sq_shows_selection(tools) && tools->selection.items[0].type == SQ_ITEM_PARTICLE;
    if ((tool == SQ_ACT_DELETE && sq_shows_selection(tools)) ||
        (tool == SQ_ACT_PIN && on_particle)) {
        sq_command command = sq_new_command(tool == SQ_ACT_PIN ? SQ_DO_PIN : SQ_DO_REMOVE);
        command.items = tools->selection;
        (void)sq_edit(tools, pointing, &command);
        tools->selection.count = tool == SQ_ACT_PIN ? tools->selection.count : 0;
    } else if (behaviours[tool].strikes) {
        behaviours[tool].press(&(sq_tools){.chosen = tool}, pointing);
    } else {
        sq_cancel_tool(tools, pointing);
        tools->chosen = tool;
    }
}

bool sq_press_tool(sq_tools *tools, const sq_pointing *pointing) {
    tools->pressed = sq_tool_is_allowed(tools->chosen, &pointing->session->scene.challenge);
    tools->dragged = tools->undoable = false;
    tools->drag = SQ_DRAG_NOTHING;
    tools->start = tools->last = pointing->at;
    tools->path.count = 0;
    if (tools->pressed) {
        behaviours[tools->chosen].press(tools, pointing);
    }
    return tools->pressed;
}

void sq_move_tool(sq_tools *tools, const sq_pointing *pointing) {
    tools->dragged =
        tools->dragged || sq_distance(pointing->at, tools->start) > SHAKE * pointing->point;
    if (tools->pressed && behaviours[tools->chosen].move) {
        behaviours[tools->chosen].move(tools, pointing);
    }
}

void sq_move_hand(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_hand_view hand = sq_view_hand(sq_pointed_world(pointing));
    /* A script may be holding something; then the hand is not ours. */
    if ((tools->pressed || !hand.body.serial) &&
        (hand.cursor.x != pointing->at.x || hand.cursor.y != pointing->at.y)) {
        const sq_command move = sq_pointed_command(SQ_DO_MOVE, pointing);
        sq_send(pointing, &move);
    }
}

void sq_cancel_tool(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->pressed && tools->chosen == SQ_ACT_GRAB &&
        sq_view_hand(sq_pointed_world(pointing)).body.serial) {
        const sq_command release = sq_new_command(SQ_DO_RELEASE);
        sq_send(pointing, &release);
    }
    tools->pressed = false;
}

void sq_release_tool(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->pressed && behaviours[tools->chosen].release) {
        sq_move_tool(tools, pointing);
        behaviours[tools->chosen].release(tools, pointing);
    }
    sq_cancel_tool(tools, pointing);
}

void sq_select_next_particle(sq_tools *tools, const sq_pointing *pointing) {
    const sq_item now = tools->selection.count > 0 ? tools->selection.items[0] : (sq_item){0};
    const uint32_t count = sq_body_particle_count(sq_pointed_world(pointing), now.body);
    const uint32_t next =
        now.type == SQ_ITEM_PARTICLE ? now.index + (pointing->shift ? count - 1 : 1) : 0;
    sq_cancel_tool(tools, pointing);
    sq_select_only(tools, count > 0 ? (sq_item){SQ_ITEM_PARTICLE, now.body, next % count}
                                    : sq_particle_of_pointed_body(pointing));
    tools->chosen = SQ_ACT_SPRING;
}
