#include "scene/link_json.h"

#include "scene/spring_json.h"

sq_body_id sq_read_scene_body(sq_node node, const sq_scene *scene) {
    const uint32_t index = sq_read_index(node, sq_scene_body_count(scene), "body");
    return index == SQ_NONE ? (sq_body_id){0} : sq_scene_body(scene, index);
}

static void read_end(sq_node node, const sq_scene *scene, sq_body_id *id, uint32_t *particle) {
    if (sq_is_tuple(node, 2, "[body, particle]")) {
        *id = sq_read_scene_body(sq_item_at(&node, 0), scene);
        *particle = sq_read_count(sq_item_at(&node, 1), 0);
    }
}

sq_link_def sq_read_link(sq_object *object, const sq_scene *scene) {
    sq_link_def def = sq_link_defaults();
    read_end(sq_required(object, "from"), scene, &def.body_a, &def.spring.a);
    read_end(sq_required(object, "to"), scene, &def.body_b, &def.spring.b);
    sq_read_spring_values(object, &def.spring);
    return def;
}

static void put_end(sq_text *text, const char *key, uint32_t body, uint32_t particle) {
    sq_put_counts_field(text, key, (const uint32_t[]){body, particle}, 2);
}

void sq_put_link(sq_text *text, const sq_scene *scene, const sq_link_def *link) {
    put_end(text, "from", sq_scene_body_order(scene, link->body_a), link->spring.a);
    put_end(text, "to", sq_scene_body_order(scene, link->body_b), link->spring.b);
    sq_put_spring_values(
        text, &link->spring,
        &(sq_spring_def){.rest = SQ_AUTO, .stiffness = SQ_AUTO, .damping = SQ_AUTO});
}
