#include "app/window/editor.h"

static bool has_gravity(const sq_world_reading *reading) {
    return sq3_length(reading->gravity) > 0.0f;
}

static sq_action first_tool(const sq_toolset *toolset, const sq_challenge *challenge) {
    for (uint32_t tool = SQ_ACT_GRAB; tool <= SQ_ACT_DELETE; tool++) {
        if (sq_tool_is_allowed(toolset, (sq_action)tool, challenge)) {
            return (sq_action)tool;
        }
    }
    return SQ_ACT_GRAB;
}

void sq_reset_editor(sq_editor *editor, const sq_toolset *toolset, const sq_scene *scene) {
    const sq_world_reading world = toolset->probe->world(scene);
    editor->tools.set = toolset;
    editor->usual_gravity = has_gravity(&world) ? world.gravity : sq3_v(0.0f, -9.81f, 0.0f);
    editor->hint_followed = editor->inspecting = editor->tools.building = false;
    editor->tools.chosen = first_tool(toolset, &scene->challenge);
    editor->tools.selection.count = 0;
}

bool sq_edit_is_allowed(const sq_editor *editor, sq_action action, const sq_challenge *challenge) {
    if (action == SQ_ACT_HARDEN) {
        return sq_challenge_allows(challenge, SQ_DO_HARDEN);
    }
    const sq_action tool = action == SQ_ACT_SELECT_ALL
                               ? SQ_ACT_SELECT
                               : (action == SQ_ACT_NEXT_PARTICLE ? SQ_ACT_SPRING : action);
    return tool > SQ_ACT_DELETE || sq_tool_is_allowed(editor->tools.set, tool, challenge);
}

/* Taking up a tool that selects opens the inspector. */
static void follow_tool(sq_editor *editor, sq_action before) {
    editor->inspecting |= editor->tools.chosen != before && sq_tool_selects(&editor->tools);
}

/* Whoever reaches for the hand, the jug or a soft body wants to see the machine work. */
static void follow_action(sq_tools *tools, sq_action action) {
    const bool plays = action == SQ_ACT_GRAB || action == SQ_ACT_POUR ||
                       action == SQ_ACT_WATER_BALLOON ||
                       (action >= SQ_ACT_BALL && action <= SQ_ACT_CLOTH);
    tools->building = tools->building && !plays;
}

void sq_choose_tool(sq_editor *editor, sq_action tool) {
    follow_action(&editor->tools, tool);
    const sq_action before = editor->tools.chosen;
    editor->tools.chosen = tool;
    follow_tool(editor, before);
}

static void toggle_setting(sq_editor *editor, sq_action action, const sq_pointing *pointing) {
    const sq_world_reading world = editor->tools.set->probe->world(&pointing->session->scene);
    sq_command command =
        editor->tools.set->new_command(action == SQ_ACT_GRAVITY ? SQ_DO_GRAVITY : SQ_DO_INTEGRATOR);
    editor->usual_gravity = has_gravity(&world) ? world.gravity : editor->usual_gravity;
    command.aim.to = has_gravity(&world) ? sq3_v(0.0f, 0.0f, 0.0f) : editor->usual_gravity;
    command.to = sq_v(command.aim.to.x, command.aim.to.y);
    command.choice = world.integrator == SQ_EULER ? SQ_HEUN : SQ_EULER;
    (void)sq_edit(&editor->tools, pointing, &command);
}

static void undo(sq_editor *editor, sq_session *session, bool forward, sq_messages *messages) {
    if (sq_session_undo(session, forward)) {
        editor->loose_hand = true;
    } else {
        sq_say(messages, "There is nothing to %s", forward ? "redo" : "undo");
    }
}

void sq_apply_edit(sq_editor *editor, sq_action action, const sq_pointing *pointing,
                   sq_messages *messages) {
    sq_tools *tools = &editor->tools;
    const sq_action before = tools->chosen;
    switch (action) {
    case SQ_ACT_UNDO:
    case SQ_ACT_REDO:
        undo(editor, pointing->session, action == SQ_ACT_REDO, messages);
        break;
    case SQ_ACT_GRAVITY:
    case SQ_ACT_INTEGRATOR:
        toggle_setting(editor, action, pointing);
        break;
    case SQ_ACT_DUPLICATE:
        sq_duplicate_selection(tools, pointing);
        break;
    case SQ_ACT_HARDEN:
        sq_toggle_rigid(tools, pointing);
        break;
    case SQ_ACT_SELECT_ALL:
        sq_select_all(tools, pointing);
        break;
    case SQ_ACT_NEXT_PARTICLE:
        sq_select_next_particle(tools, pointing);
        break;
    default:
        sq_strike_tool(tools, action, pointing);
        break;
    }
    follow_action(tools, action);
    follow_tool(editor, before);
}

void sq_send_input(sq_editor *editor, sq_input *input, bool playing, const sq_pointing *pointing) {
    const sq_session *session = pointing->session;
    const bool scripted = session->next_cue < session->scene.script.count;
    if (editor->loose_hand && !editor->tools.pressed && !scripted) {
        sq_send_release(&editor->tools, pointing);
    }
    editor->loose_hand = false;
    if (input->pointer_seen) {
        sq_move_hand(&editor->tools, pointing);
        sq_move_tool(&editor->tools, pointing);
    }
    const sq_controls controls = sq_take_controls(input, playing);
    if (!scripted) {
        sq_send_controls(pointing, controls);
    }
}
