#include "scene/bead_json.h"

#include <squidge/limits.h>

/* One number for all the particles, or a list with one for each. */
static float read_share(const sq_node *node, uint32_t particle, uint32_t count, float fallback,
                        float most) {
    const bool is_list = json_is_array(node->value);
    if (is_list && json_array_size(node->value) != count) {
        sq_reject(*node, "needs one for each of the %u particles", count);
    }
    return (float)sq_read_double(is_list ? sq_item_at(node, particle) : *node, fallback, 0.0, most);
}

void sq_read_beads(sq_node node, sq_world *world, sq_body_id id) {
    if (!sq_present(node)) {
        return;
    }
    sq_object object = sq_as_object(node);
    const sq_node radius = sq_required(&object, "radius");
    const sq_node bounce = sq_field(&object, "bounce");
    const bool collide = sq_read_flag(sq_field(&object, "collide"), true);
    const uint32_t count = sq_body_particle_count(world, id);
    sq_bead *beads = sq_allocate(count, sizeof *beads);
    for (uint32_t i = 0; i < count && sq_present(node); i++) {
        beads[i].radius = read_share(&radius, i, count, 0.0f, SQ_MAX_SIZE);
        beads[i].bounce = read_share(&bounce, i, count, 0.0f, 1.0f);
    }
    if (sq_present(node) && !sq_body_set_beads(world, id, beads, collide)) {
        sq_reject_field(*node.parent, sq_world_error(world));
    }
    free(beads);
    sq_warn_of_unknown_keys(&object);
}

static float value_of(sq_bead bead, bool radius) {
    return radius ? bead.radius : bead.bounce;
}

static void put_shares(sq_text *text, const sq_particle_view *all, bool radius) {
    const char *key = radius ? "radius" : "bounce";
    bool even = true;
    for (uint32_t i = 1; i < all->count; i++) {
        even = even && value_of(all->beads[i], radius) == value_of(all->beads[0], radius);
    }
    if (even) {
        sq_put_float_field(text, key, value_of(all->beads[0], radius));
        return;
    }
    sq_open_field(text, key, "[");
    for (uint32_t i = 0; i < all->count; i++) {
        sq_put_float_item(text, value_of(all->beads[i], radius));
    }
    sq_put(text, "]");
}

void sq_put_beads(sq_text *text, const sq_body_view *body) {
    if (body->bead_radius > 0.0f) {
        sq_open_field(text, "beads", "{");
        put_shares(text, &body->particles, true);
        put_shares(text, &body->particles, false);
        sq_put_flag_field(text, "collide", body->beads_collide);
        sq_put(text, "}");
    }
}
