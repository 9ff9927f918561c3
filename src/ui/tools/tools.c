#include "ui/tools/toolset.h"

#define PUMP_STROKE 1.25f /* times the gas */
#define SHAKE 4.0f        /* pt */
#define WATER_TINT 0x3fa9f5u

enum {
    PUMP_TICKS = 10
};

void sq_free_tools(sq_tools *tools) {
    free(tools->selection.items);
    free(tools->path.items);
}

const char *sq_liquid_label(sq_liquid_name name) {
    static const char *const labels[SQ_LIQUID_NAME_COUNT] = {
        [SQ_LIQUID_WATER] = "Water", [SQ_LIQUID_OIL] = "Oil", [SQ_LIQUID_HONEY] = "Honey"};
    return labels[name];
}

uint32_t sq_liquid_tint(sq_liquid_name name) {
    const uint32_t own = sq_named_liquid(name).color;
    return own ? own & 0xffffffu : WATER_TINT;
}

float sq_pump_stroke(sq_tools *tools, const sq_pointing *pointing) {
    tools->next_repeat = pointing->session->tick + PUMP_TICKS;
    return tools->chosen == SQ_ACT_PUMP ? PUMP_STROKE : 1.0f / PUMP_STROKE;
}

void sq_keep_pumping(sq_tools *tools, const sq_pointing *pointing) {
    if (pointing->session->tick >= tools->next_repeat) {
        tools->set->tools[tools->chosen].strike(tools, pointing);
    }
}

bool sq_tool_is_allowed(const sq_toolset *set, sq_action tool, const sq_challenge *challenge) {
    const sq_tool *row = &set->tools[tool];
    return row->press && (sq_challenge_allows(challenge, row->verb) ||
                          (tool == SQ_ACT_WATER && sq_challenge_allows(challenge, SQ_DO_WATER)) ||
                          (tool == SQ_ACT_ERASE && sq_challenge_allows(challenge, SQ_DO_MOP)));
}

bool sq_tool_strikes(const sq_toolset *set, sq_action tool) {
    return set->tools[tool].strike != NULL;
}

void sq_strike_tool(sq_tools *tools, sq_action tool, const sq_pointing *pointing) {
    const bool on_particle =
        sq_shows_selection(tools) && tools->selection.items[0].type == SQ_ITEM_PARTICLE;
    if ((tool == SQ_ACT_DELETE && sq_shows_selection(tools)) ||
        (tool == SQ_ACT_PIN && on_particle)) {
        sq_command command = tools->set->new_command(tool == SQ_ACT_PIN ? SQ_DO_PIN : SQ_DO_REMOVE);
        command.items = tools->selection;
        (void)sq_edit(tools, pointing, &command);
        tools->selection.count = tool == SQ_ACT_PIN ? tools->selection.count : 0;
    } else if (sq_tool_strikes(tools->set, tool)) {
        tools->set->tools[tool].strike(
            &(sq_tools){
                .set = tools->set, .chosen = tool, .snap = tools->snap, .liquid = tools->liquid},
            pointing);
    } else {
        sq_cancel_tool(tools, pointing);
        tools->chosen = sq_next_variant(tool, tools->chosen);
    }
}

bool sq_press_tool(sq_tools *tools, const sq_pointing *pointing) {
    tools->pressed =
        sq_tool_is_allowed(tools->set, tools->chosen, &pointing->session->scene.challenge);
    tools->dragged = tools->undoable = tools->uses_wheel = false;
    tools->notches = 0.0f;
    tools->drag = SQ_DRAG_NOTHING;
    tools->start = tools->last = pointing->at;
    tools->start_pixel = pointing->pixel;
    tools->path.count = 0;
    if (tools->pressed) {
        tools->set->tools[tools->chosen].press(tools, pointing);
    }
    return tools->pressed;
}

void sq_move_tool(sq_tools *tools, const sq_pointing *pointing) {
    tools->dragged = tools->dragged || tools->set->travel(tools, pointing) > SHAKE;
    if (tools->pressed && tools->set->tools[tools->chosen].move) {
        tools->set->tools[tools->chosen].move(tools, pointing);
    }
}

bool sq_turn_tool(sq_tools *tools, const sq_pointing *pointing, float notches) {
    if (!tools->pressed || !tools->uses_wheel) {
        return false;
    }
    tools->notches += notches;
    tools->dragged = true;
    sq_move_tool(tools, pointing);
    return true;
}

void sq_move_hand(const sq_tools *tools, const sq_pointing *pointing) {
    tools->set->move_hand(tools, pointing);
}

void sq_cancel_tool(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->pressed && tools->drag != SQ_DRAG_VIEW &&
        (tools->chosen == SQ_ACT_GRAB || tools->chosen == SQ_ACT_POUR)) {
        sq_send_release(tools, pointing);
    }
    tools->pressed = false;
}

void sq_release_tool(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->pressed && tools->set->tools[tools->chosen].release) {
        sq_move_tool(tools, pointing);
        tools->set->tools[tools->chosen].release(tools, pointing);
    }
    sq_cancel_tool(tools, pointing);
}

void sq_select_next_particle(sq_tools *tools, const sq_pointing *pointing) {
    const sq_item now = tools->selection.count > 0 ? tools->selection.items[0] : (sq_item){0};
    const uint32_t count = tools->set->probe->body(&pointing->session->scene, now.body).particles;
    const uint32_t next =
        now.type == SQ_ITEM_PARTICLE ? now.index + (pointing->shift ? count - 1 : 1) : 0;
    sq_cancel_tool(tools, pointing);
    sq_select_only(tools, count > 0 ? (sq_item){SQ_ITEM_PARTICLE, now.body, next % count}
                                    : tools->set->pointed_particle(pointing));
    tools->chosen = SQ_ACT_SPRING;
}
