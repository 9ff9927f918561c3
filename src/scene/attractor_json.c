#include "scene/attractor_json.h"

#include "scene/state_json.h"
#include "scene/tags_json.h"

#include <squidge.h>

void sq_read_attractor(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_attractor_def def = sq_attractor_defaults();
    const sq_node at = sq_field(&object, "at");
    const sq_node on = sq_field(&object, "on");
    if ((at.value != NULL) == (on.value != NULL)) {
        sq_reject(node, "needs either a place to be at, or a particle to ride on");
    }
    def.position = sq_read_vector(at, def.position);
    if (sq_is_tuple(on, 2, "[body, particle]")) {
        def.body = sq_read_body_index(sq_item_at(&on, 0), world);
        def.particle = sq_read_count(sq_item_at(&on, 1), 0);
    }
    def.strength = sq_read_float(sq_field(&object, "strength"), def.strength);
    def.falloff = sq_read_amount(sq_field(&object, "falloff"), def.falloff);
    def.radius = sq_read_amount(sq_field(&object, "radius"), def.radius);
    def.stiffness = sq_read_amount(sq_field(&object, "stiffness"), def.stiffness);
    def.damping = sq_read_amount(sq_field(&object, "damping"), def.damping);
    def.mask = sq_read_count(sq_field(&object, "mask"), def.mask);
    const uint64_t data = sq_read_user_data(&object);
    const sq_attractor_id id =
        sq_present(node) ? sq_create_attractor(world, &def) : (sq_attractor_id){0};
    if (!id.serial || !sq_attractor_set_user_data(world, id, data)) {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}

void sq_put_attractor(sq_text *text, const sq_world *world, sq_attractor_id id) {
    const sq_attractor_def def = sq_attractor_definition(world, id);
    sq_open_item(text, "{");
    if (def.body.serial) {
        sq_open_field(text, "on", "[");
        sq_put_count_item(text, sq_body_order(world, def.body));
        sq_put_count_item(text, def.particle);
        sq_put(text, "]");
    } else {
        sq_put_vector_field(text, "at", def.position);
    }
    sq_put_float_field(text, "strength", def.strength);
    sq_put_float_field(text, "falloff", def.falloff);
    sq_put_float_field(text, "radius", def.radius);
    sq_put_float_field(text, "stiffness", def.stiffness);
    sq_put_float_field(text, "damping", def.damping);
    sq_put_filter(text, (sq_filter){SQ_DEFAULT_CATEGORY, def.mask});
    sq_put_user_data(text, sq_attractor_user_data(world, id));
    sq_put(text, "}");
}
