#include "app/window/game.h"

#include "app/window/merge.h"

static sq_pointing pointing_at(sq_game *game, sq_vec2 pixel) {
    sq_pointing pointing = {.session = &game->level.source->session,
                            .notes = &game->messages.notes,
                            .pixel = pixel,
                            .scale = game->ui.scale,
                            .shift = sq_shift_is_held(),
                            .paused = game->transport.paused || game->editor.tools.building};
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
    const sq_dimension *before = game->dimension;
    game->dimension = sq_dimension_of(sq_source_ops(game->level.source));
    if (game->dimension != before) {
        game->transport.shelf_paused = game->transport.paused;
    }
    game->transport.paused = game->transport.marked = false;
    game->feedback.effects = (sq_effects){0};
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
    const sq_dimension *dimension = game->dimension;
    const sq_pointing pointing = pointing_at(game, pixel);
    const sq_body_id onto = dimension->toolset->pointed_body(sq_game_scene(game), &pointing);
    if (!dimension->importer->accepts(&job, sq_game_scene(game), onto)) {
        return false;
    }
    sq_take_over(game->level.source);
    const sq_drop drop = {dimension->importer->place(&job, &pointing), onto};
    const uint32_t first_body = dimension->probe->world(sq_game_scene(game)).bodies;
    sq_cut cut = SQ_CUT_GUESS;
    job.cut_made = &cut;
    const bool merged = sq_merge_import(pointing.session, dimension->importer, &job, drop, NULL, 0);
    if (merged) {
        sq_note_import(&game->level.fresh_import, &job, pointing.session, first_body, drop.at,
                       &game->messages);
        sq_show_screen(game, SQ_SCREEN_PLAY);
    }
    return merged;
}

static bool load_import(sq_game *game, const sq_import *job) {
    if (sq_is_shape(job) && !game->dimension->importer->stands_alone) {
        return sq_fail(job->notes,
                       "%s: nothing can be added to a replay. Press %s to take over first",
                       job->path, sq_key_for(&game->settings.keymap, SQ_ACT_TAKE_OVER));
    }
    const bool loaded = sq_load_import(&game->level, *job, &game->messages);
    if (loaded) {
        sq_enter_level(game);
    }
    return loaded;
}

bool sq_bring_in(sq_game *game, const char *path, sq_vec2 pixel) {
    const sq_action tool = game->editor.tools.chosen;
    const sq_import_options options = {.as_walls = tool == SQ_ACT_WALL,
                                       .as_balloon = tool == SQ_ACT_BALL &&
                                                     game->dimension->importer->makes_balloons};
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
