/* Leaving the present, and coming back to live play. */
#include "app/window/game.h"

void sq_seek_game(sq_game *game, uint64_t tick, bool by_steps) {
    if (game->editor.tools.pressed) {
        sq_end_drag(game);
    }
    if (tick != sq_source_tick(game->level.source)) {
        sq_seek_source(game->level.source, tick, by_steps, &game->messages.notes);
        game->gauge.count = game->gauge.energy_count = 0;
        sq_skip_events(sq_source_scene(game->level.source)->world);
    }
}

void sq_go_live(sq_game *game) {
    game->editor.loose_hand |= game->level.source->reviewing;
    game->paused = game->paused && !sq_source_finished(game->level.source);
    sq_take_over(game->level.source);
}

bool sq_ensure_live(sq_game *game) {
    if (game->level.source->from_file) {
        sq_say(&game->messages, "This is a replay. Press Enter to take over from here.");
        return false;
    }
    sq_go_live(game);
    return true;
}
