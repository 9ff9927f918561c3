/* Field by field, so that padding, byte order and derived values cannot reach the hash. */
#include "engine/state/world.h"

#include <string.h>

static void mix(uint64_t *hash, uint32_t word) {
    *hash = (*hash ^ word) * 0x9e3779b97f4a7c15u;
    *hash ^= *hash >> 32u;
}

static void mix_float(uint64_t *hash, float value) {
    uint32_t bits = 0;
    /* Tools that rewrite JSON drop the sign of zero, and no result depends on it. */
    if (value != 0.0f) {
        memcpy(&bits, &value, sizeof bits);
    }
    mix(hash, bits);
}

static void mix_vector(uint64_t *hash, sq_vec2 value) {
    mix_float(hash, value.x);
    mix_float(hash, value.y);
}

static void mix_spring(uint64_t *hash, const sq_spring *spring) {
    mix(hash, spring->a);
    mix(hash, spring->b);
    mix_float(hash, spring->rest);
    mix_float(hash, spring->stiffness);
    mix_float(hash, spring->damping);
    mix_float(hash, spring->tear);
    mix_float(hash, spring->muscle.swing);
    mix_float(hash, spring->muscle.rate);
    mix_float(hash, spring->muscle.phase);
    mix_float(hash, spring->stiffening);
}

/* What simulation 1 did not have is left out while it is not in use, so that its hashes stand. */
static void mix_filter(uint64_t *hash, sq_filter filter) {
    if (!sq_same_filter(filter, sq_default_filter())) {
        mix(hash, filter.category);
        mix(hash, filter.mask);
    }
}

static void mix_input(uint64_t *hash, const sq_world *world, const sq_body *body) {
    for (uint32_t i = body->particles.first; body->input.pushed && i < sq_end(body->particles);
         i++) {
        mix_vector(hash, world->particles.outside_force[i]);
    }
    if (body->input.moving_pins) {
        mix(hash, true);
    }
}

static void mix_impact(uint64_t *hash, const sq_impact *impact) {
    mix_float(hash, impact->bounce);
    mix_float(hash, impact->speed);
    mix_float(hash, impact->energy);
    mix_vector(hash, impact->normal);
    mix_vector(hash, impact->center);
}

static void mix_beads(uint64_t *hash, const sq_world *world, const sq_body *body) {
    if (body->geometry.bead_radius > 0.0f) {
        mix(hash, body->material.beads_collide);
        for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
            mix_vector(hash,
                       sq_v(world->particles.bead[i].radius, world->particles.bead[i].bounce));
        }
    }
}

static void mix_body(uint64_t *hash, const sq_world *world, const sq_body *body) {
    const uint32_t words[] = {body->kind,
                              body->particles.count,
                              body->springs.count,
                              body->edges.count,
                              body->cells.count,
                              body->closed,
                              body->recovery.placed,
                              body->recovery.tangled_ticks,
                              body->recovery.shape_ticks,
                              body->recovery.slipping_ticks,
                              body->recovery.unbroken_ticks,
                              body->still_ticks,
                              body->material.integrator};
    const float numbers[] = {
        body->material.calm,       body->material.friction,    body->chamber.gas,
        body->chamber.inflate,     body->chamber.filled,       body->material.yield,
        body->material.lift,       body->material.motor_speed, body->material.motor_torque,
        body->chamber.temperature, body->chamber.stress};
    for (uint32_t i = 0; i < SQ_COUNT_OF(words); i++) {
        mix(hash, words[i]);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        mix_float(hash, numbers[i]);
    }
    mix_filter(hash, body->filter);
    mix_input(hash, world, body);
    mix_beads(hash, world, body);
    mix_impact(hash, &body->impact);
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        mix_vector(hash, all->position[i]);
        mix_vector(hash, all->velocity[i]);
        mix_vector(hash, all->shape[i]);
        mix_float(hash, all->mass[i]);
        mix(hash, all->flags[i] & (SQ_PINNED | SQ_VENT));
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        mix_spring(hash, &sq_springs(world, body)[i]);
        mix_float(hash, sq_spring_stress(world, &sq_springs(world, body)[i]));
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        mix(hash, sq_edges(world, body)[i].a);
        mix(hash, sq_edges(world, body)[i].b);
    }
    for (uint32_t i = 0; i < 3 * body->cells.count; i++) {
        mix(hash, sq_cells(world, body)[i / 3].corners[i % 3]);
    }
}

static void mix_surroundings(uint64_t *hash, const sq_world *world) {
    const sq_settings *settings = &world->settings;
    mix_vector(hash, settings->gravity);
    mix_float(hash, settings->drag);
    mix(hash, settings->integrator);
    mix(hash, settings->substeps);
    mix(hash, settings->sleep);
    mix(hash, world->moving_ticks);
    mix_vector(hash, settings->bounds.min);
    mix_vector(hash, settings->bounds.max);
    mix_vector(hash, settings->wind);
    mix_vector(hash, sq_v(settings->gusts, world->gust_phase));
    for (uint32_t i = 0; i < world->waters.count; i++) {
        const sq_water *water = &world->waters.items[i];
        mix_vector(hash, water->box.min);
        mix_vector(hash, water->box.max);
        mix_vector(hash, sq_v(water->density, water->drag));
    }
    for (uint32_t i = 0; i < world->walls.count; i++) {
        const sq_wall *wall = &world->walls.items[i];
        mix(hash, wall->points.count);
        mix_vector(hash, wall->line_point);
        mix_vector(hash, wall->line_normal);
        mix_float(hash, wall->friction);
        mix_float(hash, wall->bounce);
        mix_filter(hash, wall->filter);
        if (wall->stickiness > 0.0f || wall->tack > 0.0f || wall->repulsion != 0.0f) {
            mix_vector(hash, sq_v(wall->stickiness, wall->tack));
            mix_vector(hash, sq_v(wall->repulsion, wall->falloff));
        }
    }
    for (uint32_t i = 0; i < world->wall_points.count; i++) {
        mix_vector(hash, world->wall_points.items[i]);
    }
}

static void mix_attractor(uint64_t *hash, const sq_world *world, const sq_attractor_def *def) {
    mix_vector(hash, sq_attractor_position(world, def));
    mix_vector(hash, sq_v(def->strength, def->falloff));
    mix_vector(hash, sq_v(def->stiffness, def->damping));
    mix_float(hash, def->radius);
    mix(hash, def->mask);
    mix(hash, def->body.serial ? sq_find_body(world, def->body)->particles.first + def->particle
                               : SQ_NONE);
}

static void mix_hand(uint64_t *hash, const sq_world *world) {
    const sq_hand *hand = &world->hand;
    mix_vector(hash, hand->cursor);
    mix_vector(hash, hand->offset);
    mix(hash, hand->body.serial ? sq_body_index(world, hand->body) : SQ_NONE);
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        mix(hash, hand->patch.items[i].particle);
        mix_float(hash, hand->patch.items[i].weight);
    }
}

static void mix_contacts(uint64_t *hash, const sq_world *world) {
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        const sq_cached_contact *cached = &world->contact_cache.items[i];
        mix(hash, cached->kind);
        mix(hash, cached->subject);
        mix(hash, cached->feature);
        mix_float(hash, cached->normal_force);
        mix_float(hash, cached->friction_force);
    }
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        const sq_overlap *overlap = &world->overlaps.items[i];
        mix(hash, sq_body_index(world, overlap->a));
        mix(hash, sq_body_index(world, overlap->b));
        mix(hash, overlap->ticks);
        mix(hash, overlap->depenetration);
    }
}

uint64_t sq_world_hash(const sq_world *world) {
    if (!world) {
        return 0;
    }
    uint64_t hash = 0x5371756964676521u;
    mix_surroundings(&hash, world);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        mix_body(&hash, world, &world->bodies.items[i]);
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        mix_spring(&hash, &spring);
    }
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        mix_attractor(&hash, world, &world->attractors.items[i].def);
    }
    mix_hand(&hash, world);
    mix_contacts(&hash, world);
    return hash;
}

uint16_t sq_world_digest(const sq_world *world) {
    if (!world) {
        return 0;
    }
    uint64_t hash = world->particles.count;
    mix_vector(&hash, world->hand.cursor);
    for (uint32_t i = 0; i < world->particles.count; i++) {
        mix_vector(&hash, world->particles.velocity[i]);
    }
    return (uint16_t)hash;
}
