#include "io/files.h"
#include "scene/picture_json.h"
#include "scene/rules_json.h"
#include "scene/scene_json.h"
#include "scene/script_json.h"
#include "scene/state3d_json.h"
#include "scene/state_json.h"
#include "scene/version.h"
#include "scene/world3d_json.h"
#include "scene/world_json.h"

static void put_heading(const sq_layout *out, const sq_scene *scene) {
    sq_text *text = out->text;
    sq_put_text_field(text, "format", "squidge-scene");
    sq_put_count_field(text, "version", sq_version_for_scene(scene));
    if (sq_is_3d(scene)) {
        sq_put_count_field(text, "dimensions", 3);
    }
    if (scene->title[0]) {
        sq_put_text_field(text, "title", scene->title);
    }
    if (scene->hint[0]) {
        sq_put_text_field(text, "hint", scene->hint);
    }
}

static void put_3d_world(const sq_layout *out, const sq_scene *scene, bool with_assets) {
    sq3_assets assets = sq3_list_assets(scene);
    sq3_put_world(out, scene, &assets);
    if (with_assets) {
        sq3_put_assets(out, scene, &assets);
    }
    sq3_free_asset_list(&assets);
}

static void put_scene(const sq_layout *out, const sq_scene *scene, bool with_assets) {
    sq_put(out->text, "{");
    put_heading(out, scene);
    if (sq_is_3d(scene)) {
        put_3d_world(out, scene, with_assets);
    } else {
        sq_put_world(out, scene);
    }
    sq_put_rules(out->text, scene);
    sq_put_script(out, &scene->script);
    sq_break_line(out);
    if (sq_is_3d(scene)) {
        sq3_put_state(out->text, scene->world3d);
    } else {
        sq_put_key(out->text, "state");
        sq_put_state(out->text, scene->world);
    }
    sq_put(out->text, out->in_lines ? "}\n" : "}");
}

void sq_put_scene(const sq_scene *scene, sq_text *text) {
    put_scene(&(sq_layout){text, false}, scene, true);
}

void sq3_put_bare_scene(const sq_scene *scene, sq_text *text) {
    put_scene(&(sq_layout){text, false}, scene, false);
}

void sq3_put_scene_assets(const sq_scene *scene, sq_text *text) {
    sq3_assets assets = sq3_list_assets(scene);
    sq_put(text, "{");
    sq3_put_assets(&(sq_layout){text, false}, scene, &assets);
    sq_put(text, "}");
    sq3_free_asset_list(&assets);
}

bool sq_put_scene_file(const char *name, const sq_scene *scene, sq_text *text, sq_notes *notes) {
    if (!sq_check_pictures(name, scene, notes)) {
        return false;
    }
    put_scene(&(sq_layout){text, true}, scene, true);
    return text->size <= SQ_MAX_FILE_BYTES ||
           sq_fail(notes, "%s: the scene would be larger than the limit of %zu MB", name,
                   SQ_MAX_FILE_BYTES >> 20u);
}

bool sq_save_scene(const char *path, const sq_scene *scene, sq_notes *notes) {
    sq_text text = {0};
    const bool saved = sq_put_scene_file(path, scene, &text, notes) &&
                       sq_write_file(path, text.bytes, text.size, notes);
    free(text.bytes);
    return saved;
}
