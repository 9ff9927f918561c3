/* The actions that change the world. */
#include "app/window/game.h"

static void toggle_setting(sq_game *game, sq_action action, const sq_pointing *pointing) {
    const sq_settings *settings = &game->source->session.scene.world->settings;
    const bool has_gravity = sq_length_squared(settings->gravity) > 0.0f;
    sq_command command =
        sq_new_command(action == SQ_ACT_GRAVITY ? SQ_DO_GRAVITY : SQ_DO_INTEGRATOR);
    game->usual_gravity = has_gravity ? settings->gravity : game->usual_gravity;
    command.to = has_gravity ? sq_v(0.0f, 0.0f) : game->usual_gravity;
    command.choice = settings->integrator == SQ_EULER ? SQ_HEUN : SQ_EULER;
    (void)sq_edit(&game->tools, pointing, &command);
}

static void undo(sq_game *game, bool forward) {
    sq_end_drag(game);
    if (sq_session_undo(&game->source->session, forward)) {
        game->loose_hand = true;
    } else {
        sq_say(&game->messages, "There is nothing to %s", forward ? "redo" : "undo");
    }
}

static void edit(sq_game *game, sq_action action) {
    const sq_pointing pointing = sq_game_pointing(game);
    switch (action) {
    case SQ_ACT_UNDO:
    case SQ_ACT_REDO:
        undo(game, action == SQ_ACT_REDO);
        break;
    case SQ_ACT_GRAVITY:
    case SQ_ACT_INTEGRATOR:
        toggle_setting(game, action, &pointing);
        break;
    case SQ_ACT_DUPLICATE:
        sq_duplicate_selection(&game->tools, &pointing);
        break;
    case SQ_ACT_SELECT_ALL:
        sq_end_drag(game);
        sq_select_all(&game->tools, game->source->session.scene.world);
        break;
    case SQ_ACT_NEXT_PARTICLE:
        sq_select_next_particle(&game->tools, &pointing);
        break;
    default:
        sq_strike_tool(&game->tools, action, &pointing);
        break;
    }
}

void sq_change_world(sq_game *game, sq_action action, bool by_key) {
    const sq_action needed = action == SQ_ACT_SELECT_ALL
                                 ? SQ_ACT_SELECT
                                 : (action == SQ_ACT_NEXT_PARTICLE ? SQ_ACT_SPRING : action);
    const sq_action before = game->tools.chosen;
    if (needed <= SQ_ACT_DELETE &&
        !sq_tool_is_allowed(needed, &sq_source_scene(game->source)->challenge)) {
        sq_say(&game->messages, "This challenge does not allow that tool");
    } else if (action <= SQ_ACT_DELETE &&
               (!by_key || (game->source->reviewing && !sq_tool_strikes(action)))) {
        game->tools.chosen = action;
    } else if (sq_ensure_live(game)) {
        sq_prune_selection(&game->tools, game->source->session.scene.world);
        edit(game, action);
        sq_play_events(&game->feedback, sq_source_scene(game->source)->world);
    }
    game->inspecting |= game->tools.chosen != before && sq_tool_selects(&game->tools);
}
