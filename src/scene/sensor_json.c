#include "scene/sensor_json.h"

#include "scene/tags_json.h"

#include <squidge.h>

/* Unlike other boxes it may be flat, which with a radius makes a capsule. */
static sq_box read_corners(sq_node node) {
    sq_box box = {0};
    if (sq_is_tuple(node, 2, "[[left, bottom], [right, top]]")) {
        box.min = sq_read_vector(sq_item_at(&node, 0), box.min);
        box.max = sq_read_vector(sq_item_at(&node, 1), box.max);
    }
    return box;
}

static sq_box read_center(sq_node node) {
    const sq_vec2 center = sq_read_vector(node, sq_v(0.0f, 0.0f));
    if (!sq_box_contains(sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_COORDINATE), center)) {
        sq_reject(node, "must be within %g m of the origin", SQ_MAX_COORDINATE);
    }
    return (sq_box){center, center};
}

void sq_read_sensor(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_sensor_def def = sq_sensor_defaults();
    const sq_node box = sq_field(&object, "box");
    const sq_node at = sq_field(&object, "at");
    if ((box.value != NULL) == (at.value != NULL)) {
        sq_reject(node, "needs either a box, or at and a radius");
    }
    def.box = box.value ? read_corners(box) : read_center(at);
    def.radius = sq_read_amount(
        box.value ? sq_field(&object, "radius") : sq_required(&object, "radius"), def.radius);
    def.mask = sq_read_count(sq_field(&object, "mask"), def.mask);
    const uint64_t data = sq_read_user_data(&object);
    const sq_sensor_id id = sq_present(node) ? sq_create_sensor(world, &def) : (sq_sensor_id){0};
    if (id.serial) {
        (void)sq_sensor_set_user_data(world, id, data);
    } else {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}

void sq_put_sensor(sq_text *text, const sq_world *world, sq_sensor_id id) {
    const sq_sensor_def def = sq_sensor_definition(world, id);
    const bool circle = sq_equal(def.box.min, def.box.max);
    sq_open_item(text, "{");
    if (circle) {
        sq_put_vector_field(text, "at", def.box.min);
    } else {
        sq_put_box_field(text, "box", def.box);
    }
    if (circle || def.radius != 0.0f) {
        sq_put_float_field(text, "radius", def.radius);
    }
    sq_put_filter(text, (sq_filter){SQ_DEFAULT_CATEGORY, def.mask});
    sq_put_user_data(text, sq_sensor_user_data(world, id));
    sq_put(text, "}");
}
