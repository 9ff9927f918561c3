/* What the pointer, the keys and a gamepad ask of the world, sent before each tick. */
#include "app/window/game.h"

/* A tap counts even if it was over before the tick. */
static bool take(sq_game *game, sq_action action) {
    const bool wanted = game->held[action] || game->tapped[action];
    game->tapped[action] = false;
    return wanted && game->screen == SQ_SCREEN_PLAY;
}

static sq_controls wanted_controls(sq_game *game) {
    const float keys = (float)take(game, SQ_ACT_RIGHT) - (float)take(game, SQ_ACT_LEFT);
    return (sq_controls){sq_clamp(keys + game->stick, -1.0f, 1.0f), take(game, SQ_ACT_UP),
                         take(game, SQ_ACT_PUFF), take(game, SQ_ACT_DOWN)};
}

void sq_send_input(sq_game *game) {
    const sq_session *session = &game->source->session;
    const sq_pointing pointing = sq_game_pointing(game);
    const bool scripted = session->next_cue < session->scene.script.count;
    if (game->loose_hand && session->scene.world->hand.body.serial && !game->tools.pressed &&
        !scripted) {
        const sq_command release = sq_new_command(SQ_DO_RELEASE);
        sq_send(&pointing, &release);
    }
    game->loose_hand = false;
    if (game->pointer_seen) {
        sq_move_hand(&game->tools, &pointing);
        sq_move_tool(&game->tools, &pointing);
    }
    const sq_controls controls = wanted_controls(game);
    if (!scripted) {
        sq_send_controls(&pointing, controls);
    }
}
