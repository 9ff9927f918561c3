#include "app/window/level.h"

#include "app/stock_scenes.h"
#include "app/window/capture.h"
#include "io/files.h"

#include <string.h>

#define USUAL_NAME "scene.json"

static void set_save_name(sq_level *level, const char *path) {
    (void)snprintf(level->save_name.text, sizeof level->save_name.text, "%s", sq_file_name(path));
}

static void free_source(sq_source *source) {
    if (source) {
        sq_close_source(source);
        free(source);
    }
}

static void swap_with_shelf(sq_level *level) {
    const sq_shelf taken = level->shelf;
    level->shelf = (sq_shelf){level->source, level->first_scene, level->stock, level->save_name,
                              level->autosave.saved};
    level->source = taken.source;
    level->first_scene = taken.first_scene;
    level->stock = taken.stock;
    level->save_name = taken.save_name;
    level->autosave.saved = level->autosave.autosaved = taken.saved;
    sq_forget_fresh_import(&level->fresh_import);
}

/* Brings back the scene of the other dimension. */
static void unshelve(sq_level *level, sq_messages *messages) {
    sq_end_recording(level->source, messages);
    swap_with_shelf(level);
}

static bool switch_source(sq_level *level, const char *name, sq_opened *opened,
                          sq_messages *messages) {
    sq_source *source = sq_allocate(1, sizeof *source);
    if (!sq_start_source(source, name, opened, level->workers, &messages->notes)) {
        free_source(source);
        return false;
    }
    if (level->source) {
        sq_end_recording(level->source, messages);
    }
    if (level->source && sq_source_ops(level->source) != sq_source_ops(source)) {
        swap_with_shelf(level);
    }
    free_source(level->source);
    level->source = source;
    return true;
}

bool sq_can_show(const sq_level *level, const char *name, const sq_world_ops *ops,
                 sq_notes *notes) {
    return sq_prepare_easel(level->easel, sq_dimension_of(ops), name, notes);
}

/* Within one session, so that a recording goes on and Undo brings the old scene back. */
static void replace_scene(sq_source *source, sq_scene scene) {
    sq_take_over(source);
    sq_session_checkpoint(&source->session);
    sq_session_replace(&source->session, scene);
}

static bool adopt(sq_level *level, const char *name, uint32_t stock, sq_opened *opened,
                  sq_messages *messages) {
    const bool is_scene = !sq_is_replay(opened);
    if (level->source && !sq_can_show(level, name, opened->ops, &messages->notes)) {
        return false;
    }
    if (level->source) {
        sq_autosave_now(&level->autosave, level->source, &messages->notes);
    }
    if (is_scene && level->shelf.source && !level->shelf.source->from_file &&
        opened->ops == sq_source_ops(level->shelf.source)) {
        unshelve(level, messages);
    }
    if (is_scene && level->no_sleep) {
        opened->ops->forbid_sleep(&opened->scene);
    }
    if (is_scene && level->source && !level->source->from_file &&
        opened->ops == sq_source_ops(level->source)) {
        replace_scene(level->source, opened->scene);
        opened->scene = (sq_scene){0};
    } else if (!switch_source(level, name, opened, messages)) {
        return false;
    }
    if (is_scene) {
        sq_session_remember(&level->source->session, SQ_HISTORY_BYTES);
    }
    sq_forget_fresh_import(&level->fresh_import);
    level->stock = stock;
    level->first_scene.size = 0;
    sq_source_ops(level->source)->write(sq_source_scene(level->source), &level->first_scene);
    set_save_name(level, sq_has_extension(name, "json") ? name : USUAL_NAME);
    sq_mark_saved(&level->autosave, level->source);
    return true;
}

/* A damaged replay is taken as far as it is sound. Frees what was opened. */
static bool adopt_what_opened(sq_level *level, const char *name, uint32_t stock, sq_opened *opened,
                              bool whole, sq_messages *messages) {
    const bool in_part = !whole && sq_is_replay(opened);
    if (in_part) {
        sq_warn(&messages->notes, "%s; it plays up to there", messages->notes.error);
    }
    const bool loaded = (whole || in_part) && adopt(level, name, stock, opened, messages);
    sq_free_opened(opened);
    return loaded;
}

bool sq_load_named(sq_level *level, const char *name, sq_messages *messages) {
    const sq_stock_scene *stock = sq_find_stock_scene(name);
    if (stock) {
        return sq_load_stock(level, (uint32_t)(stock - sq_stock_scenes), messages);
    }
    sq_import job;
    if (!sq_read_named_file(name, &job, &messages->notes)) {
        return false;
    }
    const bool loaded = sq_load_import(level, job, messages);
    free(job.contents.bytes);
    return loaded;
}

bool sq_load_stock(sq_level *level, uint32_t stock, sq_messages *messages) {
    sq_opened opened;
    const bool whole = sq_open_stock_scene(&sq_stock_scenes[stock], &opened, &messages->notes);
    return adopt_what_opened(level, sq_stock_scenes[stock].name, stock, &opened, whole, messages);
}

bool sq_load_import(sq_level *level, sq_import job, sq_messages *messages) {
    sq_opened opened;
    job.options.as_walls = false; /* the tool in hand belongs to the scene that it replaces */
    sq_cut cut = SQ_CUT_GUESS;
    job.cut_made = &cut;
    const bool whole = sq_open_job(&job, &opened);
    if (!adopt_what_opened(level, job.path, SQ_NONE, &opened, whole, messages)) {
        return false;
    }
    sq_note_import(&level->fresh_import, &job, &level->source->session, 0, (sq_vec3){0}, messages);
    return true;
}

bool sq_load_empty_room(sq_level *level, sq_messages *messages) {
    const sq_world_ops *ops = sq_source_ops(level->source);
    sq_opened opened = {.ops = ops, .scene = sq_dimension_of(ops)->empty_room()};
    return adopt(level, "room", SQ_NONE, &opened, messages);
}

bool sq_change_dimension(sq_level *level, sq_messages *messages) {
    if (level->shelf.source) {
        sq_autosave_now(&level->autosave, level->source, &messages->notes);
        unshelve(level, messages);
        return true;
    }
    const char *name =
        sq_other_dimension(sq_dimension_of(sq_source_ops(level->source)))->playground;
    uint32_t stock = 0;
    while (stock + 1 < sq_stock_scene_count && strcmp(sq_stock_scenes[stock].name, name) != 0) {
        stock++;
    }
    return sq_load_stock(level, stock, messages);
}

bool sq_load_offered_autosave(sq_level *level, sq_messages *messages) {
    level->autosave.offered_until = 0.0;
    if (!sq_load_named(level, level->autosave.offered.path, messages)) {
        return false;
    }
    sq_accept_offer(&level->autosave);
    set_save_name(level, USUAL_NAME);
    return true;
}

bool sq_save_level(sq_level *level, const char *path, sq_messages *messages) {
    if (!sq_save_source(level->source, path, &messages->notes)) {
        return false;
    }
    sq_mark_saved(&level->autosave, level->source);
    sq_delete_autosave();
    if (level->shelf.source) { /* its unsaved work may have been what was deleted */
        sq_autosave_now(&(sq_autosave){.saved = level->shelf.saved}, level->shelf.source,
                        &messages->notes);
    }
    set_save_name(level, path);
    sq_say(messages, "Saved the scene as %s", path);
    return true;
}

bool sq_restart_level(sq_level *level, sq_notes *notes) {
    sq_source *source = level->source;
    sq_scene scene;
    if (!sq_source_ops(source)->read(source->name, &level->first_scene, &scene, notes)) {
        return false;
    }
    sq_autosave_now(&level->autosave, source, notes);
    replace_scene(source, scene);
    sq_mark_saved(&level->autosave, source);
    return true;
}

void sq_free_level(sq_level *level) {
    free_source(level->source);
    sq_forget_fresh_import(&level->fresh_import);
    free(level->first_scene.bytes);
    free_source(level->shelf.source);
    free(level->shelf.first_scene.bytes);
}
