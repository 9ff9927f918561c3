#include "scene/liquid_json.h"

#include "scene/liquid_kind_json.h"
#include "scene/liquid_state_json.h"
#include "scene/plumbing_json.h"

enum {
    MOST_BOXES = 1024
};

typedef struct filling {
    sq_liquid liquid;
    sq_box box;
    sq_vec2 velocity;
} filling;

static filling read_box(sq_node node) {
    sq_object object = sq_as_object(node);
    filling read = {0};
    read.box = sq_read_box(sq_required(&object, "box"), read.box);
    read.liquid = sq_read_liquid_keys(&object);
    read.velocity = sq_read_vector(sq_field(&object, "velocity"), read.velocity);
    sq_warn_of_unknown_keys(&object);
    return read;
}

static double least_places(const filling *box) {
    const sq_vec2 size = sq_box_size(box->box);
    const double spacing = box->liquid.spacing;
    return floor(size.x / spacing) * floor(size.y / spacing);
}

static void fill(sq_node node, const filling *box, sq_world *world) {
    const uint32_t before = sq_world_liquid(world).count;
    if (!sq_fill_box(world, &box->liquid, box->box, box->velocity)) {
        sq_reject_field(node, sq_world_error(world));
    } else if (sq_world_liquid(world).count == before) {
        sq_warn_at(node, "it adds nothing; its box is taken up, or thinner than its spacing");
    }
}

/* All are counted before any is filled, so that too many are refused at once. */
static void read_boxes(sq_node list, sq_world *world) {
    const uint32_t count = sq_list_length(list, MOST_BOXES);
    filling *boxes = sq_allocate(count, sizeof *boxes);
    double particles = sq_world_liquid(world).count;
    for (uint32_t i = 0; i < count && sq_present(list); i++) {
        const sq_node item = sq_item_at(&list, i);
        boxes[i] = read_box(item);
        particles += least_places(&boxes[i]);
        if (particles > SQ_MAX_LIQUID_PARTICLES) {
            sq_reject(item,
                      "its box takes the liquid past the limit of %u particles; a larger spacing "
                      "needs fewer",
                      SQ_MAX_LIQUID_PARTICLES);
        }
    }
    for (uint32_t i = 0; i < count && sq_present(list); i++) {
        fill(sq_item_at(&list, i), &boxes[i], world);
    }
    free(boxes);
}

void sq_read_liquids(sq_object *root, sq_scene *scene) {
    sq_read_plumbing(root, scene);
    sq_read_liquid_state(sq_field(root, "liquid"), scene->world);
    read_boxes(sq_field(root, "liquids"), scene->world);
}

void sq_put_liquids(const sq_layout *out, const sq_scene *scene) {
    sq_put_plumbing(out, scene);
    if (sq_has_had_liquid(scene->world)) {
        sq_put_liquid_state(out, scene->world);
    }
}

void sq_forbid_liquid(sq_object *root, const char *reason) {
    static const char *const keys[] = {"liquids", "liquid", "taps", "drains", "stream"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(keys); i++) {
        const sq_node node = sq_field(root, keys[i]);
        if (node.value) {
            sq_reject(node, "%s", reason);
        }
    }
    const sq_node bodies = sq_field(root, "bodies");
    for (uint32_t i = 0; i < json_array_size(bodies.value) && sq_present(bodies); i++) {
        sq_object body = sq_as_object(sq_item_at(&bodies, i));
        const sq_node node = sq_field(&body, "liquid");
        if (node.value) {
            sq_reject(node, "%s", reason);
        }
    }
}
