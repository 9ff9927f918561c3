#include "scene/rules_json.h"
#include "scene/scene_json.h"
#include "scene/script_json.h"
#include "scene/state_json.h"
#include "scene/version.h"
#include "scene/world_json.h"

static void read_heading(sq_object *root, sq_scene *scene) {
    static const char *const formats[] = {"squidge-scene"};
    (void)sq_field(root, "$schema");
    (void)sq_read_choice(sq_field(root, "format"), SQ_NAMES(formats), 0);
    sq_check_version(sq_field(root, "version"), SQ_SCENE_VERSION, "this scene needs");
    sq_read_caption(sq_field(root, "title"), scene->title, sizeof scene->title);
    sq_read_caption(sq_field(root, "hint"), scene->hint, sizeof scene->hint);
}

bool sq_read_scene_in(const sq_host *host, const char *name, const sq_text *text, sq_scene *scene,
                      sq_notes *notes) {
    sq_document document;
    sq_object root =
        sq_as_object(sq_parse_document(&document, name, text->bytes, text->size, notes));
    sq_scene read = {.world = sq_world_create_in(host)};
    read_heading(&root, &read);
    sq_read_world(&root, &read);
    sq_read_rules(&root, &read);
    sq_read_script(sq_field(&root, "script"), &read.script);
    sq_read_state(sq_field(&root, "state"), read.world);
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

bool sq_read_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    return sq_read_scene_in(&(sq_host){0}, name, text, scene, notes);
}
