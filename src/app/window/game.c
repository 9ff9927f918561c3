#include "app/window/game.h"

#include "app/window/merge.h"

static sq_pointing pointing_at(sq_game *game, sq_vec2 pixel) {
    sq_pointing pointing = {.session = &game->level.source->session,
                            .notes = &game->messages.notes,
                            .pixel = pixel,
                            .scale = game->ui.scale,
                            .shift = sq_shift_is_held()};
    game->viewport.rig->aim(&game->viewport, &pointing);
    return pointing;
}

sq_pointing sq_game_pointing(sq_game *game) {
    return pointing_at(game, game->input.pointer);
}

void sq_end_drag(sq_game *game) {
    if (game->editor.tools.pressed) {
        const sq_pointing pointing = sq_game_pointing(game);
        sq_cancel_tool(&game->editor.tools, &pointing);
    }
    game->input.looking = game->ui.down = false;
}

void sq_show_screen(sq_game *game, sq_screen screen) {
    sq_end_drag(game);
    game->ui.focus = 0;
    game->screens.help = (sq_help){0};
    game->screens.front = screen;
}

void sq_fit_view(sq_game *game) {
    sq_frame_scene(&game->viewport, sq_game_scene(game), sq_display_size(&game->display),
                   game->ui.scale);
}

static void start_afresh(sq_game *game) {
    game->gauge = (sq_gauge){.probe = game->dimension->probe};
    game->editor.loose_hand = true;
    sq_show_screen(game, SQ_SCREEN_PLAY);
}

void sq_enter_level(sq_game *game) {
    game->transport.paused = game->transport.marked = false;
    game->dimension = sq_dimension_of(sq_game_scene(game));
    game->ui.words = game->dimension->words;
    game->feedback.probe = game->dimension->probe;
    game->viewport.rig = game->dimension->rig;
    game->viewport.rig->find_home(&game->viewport, sq_game_scene(game));
    sq_fit_view(game);
    sq_reset_editor(&game->editor, game->dimension->toolset, sq_game_scene(game));
    start_afresh(game);
}

void sq_restart_game(sq_game *game) {
    sq_end_drag(game);
    if (sq_restart_level(&game->level, &game->messages.notes)) {
        start_afresh(game);
    } else {
        sq_say_error(&game->messages);
    }
}

static bool merge_at(sq_game *game, sq_import job, sq_vec2 pixel) {
    const sq_vec2 at = sq_round_point(sq_to_world(&game->viewport.camera, pixel));
    const uint32_t first_body = sq_world_body_count(sq_game_scene(game)->world);
    sq_cut cut = SQ_CUT_GUESS;
    job.cut_made = &cut;
    const bool merged = sq_merge_import(game->level.source, &job, at, sq_game_pointing(game).reach);
    if (merged) {
        sq_note_import(&game->level.fresh_import, &job, &game->level.source->session, first_body,
                       at, &game->messages);
        sq_show_screen(game, SQ_SCREEN_PLAY);
    }
    return merged;
}

static bool load_import(sq_game *game, const sq_import *job) {
    const bool loaded = sq_load_import(&game->level, *job, &game->messages);
    if (loaded) {
        sq_enter_level(game);
    }
    return loaded;
}

bool sq_bring_in(sq_game *game, const char *path, sq_vec2 pixel) {
    const sq_import_options options = {.as_walls = game->editor.tools.chosen == SQ_ACT_WALL};
    sq_import job;
    if (!sq_open_import(&job, path, options, &game->messages.notes)) {
        return false;
    }
    sq_end_drag(game);
    const bool done = sq_can_merge(game->level.source, &job) ? merge_at(game, job, pixel)
                                                             : load_import(game, &job);
    free(job.contents.bytes);
    return done;
}
