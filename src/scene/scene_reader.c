#include "scene/liquid_json.h"
#include "scene/rules_json.h"
#include "scene/scene_json.h"
#include "scene/script_json.h"
#include "scene/state3d_json.h"
#include "scene/state_json.h"
#include "scene/version.h"
#include "scene/world3d_json.h"
#include "scene/world_json.h"

static void read_heading(sq_object *root, sq_scene *scene) {
    static const char *const formats[] = {"squidge-scene"};
    (void)sq_field(root, "$schema");
    (void)sq_read_choice(sq_field(root, "format"), SQ_NAMES(formats), 0);
    sq_check_version(sq_field(root, "version"), SQ_SCENE_VERSION, "this scene needs");
    sq_read_caption(sq_field(root, "title"), scene->title, sizeof scene->title);
    sq_read_caption(sq_field(root, "hint"), scene->hint, sizeof scene->hint);
}

/* `wanted` is 0 for either. */
static bool is_in_3d(sq_object *root, uint32_t wanted) {
    const sq_node node = sq_field(root, "dimensions");
    const uint32_t dimensions = sq_read_count(node, 2);
    if (dimensions != 2 && dimensions != 3) {
        sq_reject(node, "must be 2 or 3, not %u", dimensions);
    } else if (wanted != 0 && dimensions != wanted) {
        sq_reject(node, "must be %u, as at the start of the run", wanted);
    }
    return dimensions == 3;
}

/* Release 0.1.0 would open such a scene, and leave it dry. */
static void check_liquid_version(sq_object *root, const sq_scene *scene) {
    if (!sq_is_3d(scene) && sq_read_count(sq_field(root, "version"), SQ_SCENE_VERSION) < 2) {
        sq_forbid_liquid(root, "liquid needs \"version\": 2 at the top of the scene");
    }
}

static void read_contents(sq_object *root, sq_scene *scene) {
    check_liquid_version(root, scene);
    (sq_is_3d(scene) ? sq3_read_world : sq_read_world)(root, scene);
    sq_read_rules(root, scene);
    sq_read_script(sq_field(root, "script"), sq_is_3d(scene), &scene->script);
    if (sq_is_3d(scene)) {
        sq3_read_state(root, scene->world3d);
    } else {
        sq_read_state(sq_field(root, "state"), scene->world);
    }
}

static bool read_scene(const sq_host *host, uint32_t dimensions, const char *name,
                       const sq_text *text, sq_scene *scene, sq_notes *notes) {
    sq_document document;
    sq_object root =
        sq_as_object(sq_parse_document(&document, name, text->bytes, text->size, notes));
    sq_scene read = {0};
    read_heading(&root, &read);
    if (is_in_3d(&root, dimensions)) {
        read.world3d = sq3_world_create_in(host);
    } else {
        read.world = sq_world_create_in(host);
    }
    read_contents(&root, &read);
    if (root.known_count == 0 && json_object_size(root.node.value) > 0) {
        sq_reject(root.node, "this is not a Squidge scene: it has no walls, bodies or format");
    }
    sq_warn_of_unknown_keys(&root);
    if (!sq_close_document(&document)) {
        sq_free_scene(&read);
        return false;
    }
    *scene = read;
    return true;
}

bool sq_read_scene_in(const sq_host *host, const char *name, const sq_text *text, sq_scene *scene,
                      sq_notes *notes) {
    return read_scene(host, 0, name, text, scene, notes);
}

bool sq_read_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    return read_scene(&(sq_host){0}, 0, name, text, scene, notes);
}

bool sq_read_2d_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    return read_scene(&(sq_host){0}, 2, name, text, scene, notes);
}

bool sq_read_3d_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    return read_scene(&(sq_host){0}, 3, name, text, scene, notes);
}
