/* Bringing scenes, replays and imports into the window. */
#include "app/stock_scenes.h"
#include "app/window/capture.h"
#include "app/window/game.h"
#include "formats/world_2d.h"
#include "import/import.h"
#include "play/edits/edits.h"

#include <assert.h>
#include <string.h>

static void start_afresh(sq_game *game) {
    sq_mark_saved(&game->autosave, game->source);
    game->gauge = (sq_gauge){0};
    game->screen = SQ_SCREEN_PLAY;
    game->ui.focus = 0;
    game->editor.loose_hand = true;
}

static void greet_scene(sq_game *game, const char *name, uint32_t stock) {
    const sq_scene *scene = sq_source_scene(game->source);
    game->stock = stock;
    game->viewport.home = sq_scene_view(scene);
    game->first_scene.size = 0;
    sq_source_ops(game->source)->write(scene, &game->first_scene);
    game->paused = game->marked = false;
    (void)snprintf(game->save_name, sizeof game->save_name, "%s",
                   sq_has_extension(name, "json") ? sq_file_name(name) : "scene.json");
    sq_reset_editor(&game->editor, scene);
    start_afresh(game);
    if (game->display.window) {
        sq_fit_view(game);
    }
}

static bool switch_source(sq_game *game, const char *name, sq_opened *opened) {
    sq_source *source = sq_allocate(1, sizeof *source);
    const bool started =
        sq_start_source(source, name, opened, game->workers, &game->messages.notes);
    if (started && game->source) {
        sq_end_recording(game->source, &game->messages);
    }
    sq_source *spent = started ? game->source : source;
    game->source = started ? source : game->source;
    if (spent) {
        sq_close_source(spent);
        free(spent);
    }
    return started;
}

/* Within one session, so that a recording goes on and Undo brings the old scene back. */
static void replace_scene(sq_game *game, sq_scene scene) {
    sq_take_over(game->source);
    sq_session_checkpoint(&game->source->session);
    sq_session_replace(&game->source->session, scene);
}

static bool adopt(sq_game *game, const char *name, uint32_t stock, sq_opened *opened) {
    if (game->source) {
        sq_end_drag(game);
        sq_autosave_now(&game->autosave, game->source, &game->messages.notes);
    }
    if (!sq_is_replay(opened) && game->no_sleep) {
        opened->ops->forbid_sleep(&opened->scene);
    }
    if (!sq_is_replay(opened) && game->source && !game->source->from_file &&
        opened->ops == sq_source_ops(game->source)) {
        replace_scene(game, opened->scene);
        opened->scene = (sq_scene){0};
    } else if (!switch_source(game, name, opened)) {
        return false;
    }
    assert(game->source);
    if (!game->source->from_file) {
        sq_session_remember(&game->source->session, SQ_HISTORY_BYTES);
    }
    greet_scene(game, name, stock);
    return true;
}

/* A damaged replay is taken as far as it is sound. Frees what was opened. */
static bool adopt_what_opened(sq_game *game, const char *name, uint32_t stock, sq_opened *opened,
                              bool whole) {
    const bool in_part = !whole && sq_is_replay(opened);
    if (in_part) {
        sq_warn(&game->messages.notes, "%s; it plays up to there", game->messages.notes.error);
    }
    const bool loaded = (whole || in_part) && adopt(game, name, stock, opened);
    sq_free_opened(opened);
    return loaded;
}

bool sq_load_game(sq_game *game, const char *name) {
    const sq_stock_scene *stock = sq_find_stock_scene(name);
    sq_opened opened;
    const bool whole = sq_open_named(name, &opened, &game->messages.notes);
    return adopt_what_opened(game, name, stock ? (uint32_t)(stock - sq_stock_scenes) : SQ_NONE,
                             &opened, whole);
}

bool sq_load_stock(sq_game *game, uint32_t stock) {
    sq_opened opened = {0};
    return sq_open_stock_scene(&sq_stock_scenes[stock], &opened, &game->messages.notes) &&
           adopt(game, sq_stock_scenes[stock].name, stock, &opened);
}

void sq_load_empty_room(sq_game *game) {
    static const sq_vec2 room[] = {{-9.0f, 9.0f}, {-9.0f, 0.0f}, {9.0f, 0.0f}, {9.0f, 9.0f}};
    sq_opened opened = {
        .ops = &sq_world_2d,
        .scene = {.world = sq_world_create(), .view = {{-9.3f, -0.3f}, {9.3f, 9.0f}}}};
    sq_wall_def wall = sq_wall_defaults();
    wall.points = room;
    wall.point_count = SQ_COUNT_OF(room);
    (void)sq_add_wall(opened.scene.world, &wall);
    (void)adopt(game, "room", SQ_NONE, &opened);
}

void sq_reset_game(sq_game *game) {
    sq_scene scene;
    sq_end_drag(game);
    if (game->source->from_file) {
        sq_seek_game(game, 0, false);
        game->paused = false;
    } else if (sq_source_ops(game->source)
                   ->read(game->source->name, &game->first_scene, &scene, &game->messages.notes)) {
        sq_autosave_now(&game->autosave, game->source, &game->messages.notes);
        replace_scene(game, scene);
        start_afresh(game);
    } else {
        sq_say_error(&game->messages);
    }
}

/* On a cloth a picture is printed; anywhere else it brings a body of its own. */
static bool add_import(const sq_import *job, sq_world *world, const sq_pointing *pointing) {
    sq_body *target = sq_find_body(world, sq_world_body_at(world, pointing->at, pointing->reach));
    if (job->type == SQ_FOREIGN_PICTURE && target && target->kind == SQ_CLOTH &&
        !job->options.as_walls) {
        const uint32_t picture = sq_import_picture(job, world);
        sq_dress_body(world, target, picture);
        return picture != 0;
    }
    sq_world *made = sq_world_create();
    const bool added = sq_run_import(job, made) &&
                       (sq_merge_world(world, made, pointing->at) ||
                        sq_fail(job->notes, "%s: %s", job->path, sq_world_error(world)));
    sq_world_destroy(made);
    return added;
}

/* Into a copy, so that a failure half way leaves nothing behind. */
static bool merge_import(sq_game *game, const sq_import *job, sq_vec2 pixel) {
    sq_session *session = &game->source->session;
    sq_take_over(game->source);
    sq_pointing pointing = sq_game_pointing(game);
    pointing.at = sq_round_point(sq_to_world(&game->viewport.camera, pixel));
    sq_scene merged = sq_copy_scene(&session->scene);
    if (!add_import(job, merged.world, &pointing)) {
        sq_free_scene(&merged);
        return false;
    }
    sq_session_checkpoint(session);
    sq_session_swap_state(session, merged);
    sq_show_screen(game, SQ_SCREEN_PLAY);
    return true;
}

static bool load_import(sq_game *game, sq_import job) {
    sq_opened opened;
    job.options.as_walls = false; /* the tool in hand belongs to the scene that it replaces */
    const bool whole = sq_open_job(&job, &opened);
    return adopt_what_opened(game, job.path, SQ_NONE, &opened, whole);
}

bool sq_bring_in(sq_game *game, const char *path, sq_vec2 pixel) {
    sq_import job;
    if (!sq_open_import(&job, path,
                        (sq_import_options){.as_walls = game->editor.tools.chosen == SQ_ACT_WALL},
                        &game->messages.notes)) {
        return false;
    }
    const bool joins =
        (job.type == SQ_FOREIGN_PICTURE || job.type == SQ_FOREIGN_OBJ) &&
        !game->source->from_file &&
        sq_challenge_allows(&sq_source_scene(game->source)->challenge, SQ_DO_OUTLINE);
    sq_end_drag(game);
    const bool done = joins ? merge_import(game, &job, pixel) : load_import(game, job);
    free(job.contents.bytes);
    return done;
}

void sq_answer_offer(sq_game *game, bool restore) {
    game->autosave.offered_until = 0.0;
    if (!restore) {
        sq_discard_offer(&game->autosave);
    } else if (sq_load_game(game, game->autosave.offered.path)) {
        sq_accept_offer(&game->autosave);
        (void)snprintf(game->save_name, sizeof game->save_name, "scene.json");
    } else {
        sq_say_error(&game->messages);
    }
}

bool sq_save_game(sq_game *game, const char *path) {
    if (!sq_save_source(game->source, path, &game->messages.notes)) {
        return false;
    }
    sq_mark_saved(&game->autosave, game->source);
    sq_delete_autosave();
    (void)snprintf(game->save_name, sizeof game->save_name, "%s", sq_file_name(path));
    sq_say(&game->messages, "Saved the scene as %s", path);
    return true;
}
