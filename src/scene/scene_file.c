/* The scene library's loading and saving: the game's own reader and writer, in a plain locale. */
#include "scene/scene_file.h"

#include "io/encoding.h"
#include "io/files.h"
#include "io/plain_locale.h"
#include "scene/scene_json.h"

#define UNNAMED "scene"

sq_scene_file *sq_scene_file_create(const sq_host *host) {
    if (host && !host->allocator.allocate != !host->allocator.release) {
        return NULL;
    }
    sq_scene_file *file = sq_allocate(1, sizeof *file);
    file->host = host ? *host : (sq_host){0};
    (void)sq_scene_file_load_memory(file, NULL, "{}", 2);
    return file;
}

void sq_scene_file_destroy(sq_scene_file *file) {
    if (file) {
        sq_free_scene(&file->scene);
        free(file->saved.bytes);
        free(file);
    }
}

const char *sq_scene_file_error(const sq_scene_file *file) {
    return file ? file->notes.error : "file: must not be NULL";
}

static bool check_given(sq_scene_file *file, const char *name, const void *pointer) {
    return file && (pointer || sq_fail(&file->notes, "%s: must not be NULL", name));
}

static bool load_text(sq_scene_file *file, const char *name, sq_text *text) {
    sq_scene scene;
    sq_normalise_text(text);
    if (!sq_read_scene_in(&file->host, name, text, &scene, &file->notes)) {
        return false;
    }
    sq_free_scene(&file->scene);
    sq_set_contents(file, &scene);
    return true;
}

bool sq_scene_file_load(sq_scene_file *file, const char *path) {
    if (!check_given(file, "path", path)) {
        return false;
    }
    file->notes.warning_count = 0;
    sq_text text;
    const sq_host_locale locale = sq_enter_plain_locale();
    const bool loaded = sq_read_file(path, &text, &file->notes) && load_text(file, path, &text);
    sq_leave_plain_locale(locale);
    free(text.bytes);
    return loaded;
}

bool sq_scene_file_load_memory(sq_scene_file *file, const char *name, const void *bytes,
                               size_t size) {
    if (!check_given(file, "bytes", bytes)) {
        return false;
    }
    name = name ? name : UNNAMED;
    file->notes.warning_count = 0;
    if (size > SQ_MAX_FILE_BYTES) {
        return sq_fail(&file->notes, "%s: it is larger than the limit of %zu MB", name,
                       SQ_MAX_FILE_BYTES >> 20u);
    }
    sq_text text = {0};
    sq_put_bytes(&text, bytes, size);
    const sq_host_locale locale = sq_enter_plain_locale();
    const bool loaded = load_text(file, name, &text);
    sq_leave_plain_locale(locale);
    free(text.bytes);
    return loaded;
}

uint32_t sq_scene_file_warning_count(const sq_scene_file *file) {
    return file ? file->notes.warning_count : 0;
}

const char *sq_scene_file_warning(const sq_scene_file *file, uint32_t index) {
    return index < sq_scene_file_warning_count(file) ? file->notes.warnings[index] : NULL;
}

sq_world *sq_scene_file_world(const sq_scene_file *file) {
    return file ? file->scene.world : NULL;
}

sq_world *sq_scene_file_take_world(sq_scene_file *file) {
    sq_world *world = sq_scene_file_world(file);
    if (world) {
        file->scene.world = NULL;
    }
    return world;
}

sq3_world *sq3_scene_file_world(const sq_scene_file *file) {
    return file ? file->scene.world3d : NULL;
}

sq3_world *sq3_scene_file_take_world(sq_scene_file *file) {
    sq3_world *world = sq3_scene_file_world(file);
    if (world) {
        file->scene.world3d = NULL;
    }
    return world;
}

/* Round one of the two worlds. It owns nothing, and is only for writing. */
static sq_scene around(const sq_scene_file *file, const sq_world *flat, const sq3_world *solid) {
    sq_scene scene = file->scene;
    scene.world = (sq_world *)flat;
    scene.world3d = (sq3_world *)solid;
    if (scene.script.count > 0 && scene.script.items[0].command.in_3d != sq_is_3d(&scene)) {
        scene.script = (sq_script){0};
    }
    if (solid) {
        scene.player = (sq_player){0};
        scene.challenge = (sq_challenge){0};
    }
    return scene;
}

static bool save(sq_scene_file *file, sq_scene scene, const char *path) {
    const sq_host_locale locale = sq_enter_plain_locale();
    /* Only on a command line does "-" mean standard output. */
    const bool saved = sq_save_scene(strcmp(path, "-") == 0 ? "./-" : path, &scene, &file->notes);
    sq_leave_plain_locale(locale);
    return saved;
}

static const char *save_memory(sq_scene_file *file, sq_scene scene, size_t *size) {
    file->saved.size = 0;
    const sq_host_locale locale = sq_enter_plain_locale();
    const bool saved = sq_put_scene_file(UNNAMED, &scene, &file->saved, &file->notes);
    sq_leave_plain_locale(locale);
    if (saved && size) {
        *size = file->saved.size;
    }
    return saved ? file->saved.bytes : NULL;
}

bool sq_scene_file_save(sq_scene_file *file, const sq_world *world, const char *path) {
    return check_given(file, "world", world) && check_given(file, "path", path) &&
           save(file, around(file, world, NULL), path);
}

const char *sq_scene_file_save_memory(sq_scene_file *file, const sq_world *world, size_t *size) {
    return check_given(file, "world", world) ? save_memory(file, around(file, world, NULL), size)
                                             : NULL;
}

bool sq3_scene_file_save(sq_scene_file *file, const sq3_world *world, const char *path) {
    return check_given(file, "world", world) && check_given(file, "path", path) &&
           save(file, around(file, NULL, world), path);
}

const char *sq3_scene_file_save_memory(sq_scene_file *file, const sq3_world *world, size_t *size) {
    return check_given(file, "world", world) ? save_memory(file, around(file, NULL, world), size)
                                             : NULL;
}
