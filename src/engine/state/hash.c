/* Field by field, so that padding, byte order and derived values cannot reach the hash. */
#include "common/hashing.h"
#include "engine/state/rigid.h"
#include "engine/state/wall_motion.h"

static void mix_vector(uint64_t *hash, sq_vec2 value) {
    sq_mix_float(hash, value.x);
    sq_mix_float(hash, value.y);
}

static void mix_spring(uint64_t *hash, const sq_spring *spring) {
    sq_mix(hash, spring->a);
    sq_mix(hash, spring->b);
    sq_mix_float(hash, spring->rest);
    sq_mix_float(hash, spring->stiffness);
    sq_mix_float(hash, spring->damping);
    sq_mix_float(hash, spring->tear);
    sq_mix_float(hash, spring->muscle.swing);
    sq_mix_float(hash, spring->muscle.rate);
    sq_mix_float(hash, spring->muscle.phase);
    sq_mix_float(hash, spring->stiffening);
}

/* What simulation 1 did not have is left out while it is not in use, so that its hashes stand. */
static void mix_filter(uint64_t *hash, sq_filter filter) {
    if (!sq_same_filter(filter, sq_default_filter())) {
        sq_mix(hash, filter.category);
        sq_mix(hash, filter.mask);
    }
}

static void mix_input(uint64_t *hash, const sq_world *world, const sq_body *body) {
    for (uint32_t i = body->particles.first; body->input.pushed && i < sq_end(body->particles);
         i++) {
        mix_vector(hash, world->particles.outside_force[i]);
    }
    if (body->input.moving_pins) {
        sq_mix(hash, true);
    }
}

static void mix_impact(uint64_t *hash, const sq_impact *impact) {
    sq_mix_float(hash, impact->bounce);
    sq_mix_float(hash, impact->speed);
    sq_mix_float(hash, impact->energy);
    mix_vector(hash, impact->normal);
    mix_vector(hash, impact->center);
}

static void mix_beads(uint64_t *hash, const sq_world *world, const sq_body *body) {
    if (body->geometry.bead_radius > 0.0f) {
        sq_mix(hash, body->material.beads_collide);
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
        sq_mix(hash, words[i]);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        sq_mix_float(hash, numbers[i]);
    }
    mix_filter(hash, body->filter);
    mix_input(hash, world, body);
    mix_beads(hash, world, body);
    mix_impact(hash, &body->impact);
    if (sq_is_rigid(body)) {
        sq_mix_float(hash, body->rigid.bounce);
        sq_mix(hash, body->rigid.round);
    }
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        mix_vector(hash, all->position[i]);
        mix_vector(hash, all->velocity[i]);
        mix_vector(hash, all->shape[i]);
        sq_mix_float(hash, all->mass[i]);
        sq_mix(hash, all->flags[i] & (SQ_PINNED | SQ_VENT));
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        mix_spring(hash, &sq_springs(world, body)[i]);
        sq_mix_float(hash, sq_spring_stress(world, &sq_springs(world, body)[i]));
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        sq_mix(hash, sq_edges(world, body)[i].a);
        sq_mix(hash, sq_edges(world, body)[i].b);
    }
    for (uint32_t i = 0; i < 3 * body->cells.count; i++) {
        sq_mix(hash, sq_cells(world, body)[i / 3].corners[i % 3]);
    }
}

/* Each part counts only while it has an effect. */
static void mix_wall_motion(uint64_t *hash, const sq_wall_motion *motion) {
    const sq_vec2 none = {0.0f, 0.0f};
    const bool swings = motion->period > 0.0f;
    mix_vector(hash, motion->velocity);
    mix_vector(hash, sq_v(motion->spin, motion->belt));
    mix_vector(hash, motion->spin != 0.0f ? motion->about : none);
    mix_vector(hash, swings ? motion->swing : none);
    mix_vector(hash, swings ? sq_v(motion->period, motion->phase) : none);
    sq_mix(hash, motion->once);
}

static void mix_joint(uint64_t *hash, const sq_world *world, const sq_joint *joint) {
    const sq_vec2 none = {0.0f, 0.0f};
    const sq_joint_def *def = &joint->def;
    const sq_joint_state *state = &joint->state;
    const sq_vec2 pairs[] = {def->limited ? sq_v(def->lower, def->upper) : none,
                             def->motor_force > 0.0f ? sq_v(def->motor_speed, def->motor_force)
                                                     : none,
                             def->kind == SQ_SLIDER ? state->axis : none,
                             state->anchors[0],
                             state->anchors[1],
                             state->rotation,
                             state->force,
                             {state->turned, state->torque},
                             {state->motor_force, state->limit_force}};
    sq_mix(hash, def->kind);
    sq_mix(hash, def->body_a.serial ? sq_body_index(world, def->body_a) : SQ_NONE);
    sq_mix(hash, sq_body_index(world, def->body_b));
    sq_mix(hash, def->limited);
    sq_mix_float(hash, def->breaking_force);
    for (uint32_t i = 0; i < SQ_COUNT_OF(pairs); i++) {
        mix_vector(hash, pairs[i]);
    }
}

static void mix_surroundings(uint64_t *hash, const sq_world *world) {
    const sq_settings *settings = &world->settings;
    mix_vector(hash, settings->gravity);
    sq_mix_float(hash, settings->drag);
    sq_mix(hash, settings->integrator);
    sq_mix(hash, settings->substeps);
    sq_mix(hash, settings->sleep);
    sq_mix(hash, world->moving_ticks);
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
        sq_mix(hash, wall->points.count);
        mix_vector(hash, wall->line_point);
        mix_vector(hash, wall->line_normal);
        sq_mix_float(hash, wall->friction);
        sq_mix_float(hash, wall->bounce);
        mix_filter(hash, wall->filter);
        if (sq_wall_is_lively(wall)) {
            mix_wall_motion(hash, &wall->motion);
        }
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
    sq_mix_float(hash, def->radius);
    sq_mix(hash, def->mask);
    sq_mix(hash, def->body.serial ? sq_find_body(world, def->body)->particles.first + def->particle
                                  : SQ_NONE);
}

static void mix_hand(uint64_t *hash, const sq_world *world) {
    const sq_hand *hand = &world->hand;
    mix_vector(hash, hand->cursor);
    mix_vector(hash, hand->offset);
    sq_mix(hash, hand->body.serial ? sq_body_index(world, hand->body) : SQ_NONE);
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        sq_mix(hash, hand->patch.items[i].particle);
        sq_mix_float(hash, hand->patch.items[i].weight);
    }
}

static void mix_contacts(uint64_t *hash, const sq_world *world) {
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        const sq_cached_contact *cached = &world->contact_cache.items[i];
        sq_mix(hash, cached->kind);
        sq_mix(hash, cached->subject);
        sq_mix(hash, cached->feature);
        sq_mix_float(hash, cached->normal_force);
        sq_mix_float(hash, cached->friction_force);
    }
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        const sq_overlap *overlap = &world->overlaps.items[i];
        sq_mix(hash, sq_body_index(world, overlap->a));
        sq_mix(hash, sq_body_index(world, overlap->b));
        sq_mix(hash, overlap->ticks);
        sq_mix(hash, overlap->depenetration);
    }
}

/* By its numbers, so that neither its colour nor its place among the kinds counts. */
static uint32_t hash_of_kind(const sq_liquid *kind) {
    uint64_t hash = 0;
    mix_vector(&hash, sq_v(kind->spacing, kind->density));
    sq_mix_float(&hash, kind->viscosity);
    return (uint32_t)hash;
}

static void mix_liquid(uint64_t *hash, const sq_world *world) {
    const sq_liquid_state *liquid = &world->liquid;
    uint32_t kinds[SQ_MAX_LIQUIDS] = {0};
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        kinds[i] = hash_of_kind(&liquid->kinds[i]);
    }
    sq_mix(hash, liquid->count);
    sq_mix(hash, liquid->still_ticks);
    sq_mix_float(hash, liquid->sound_speed);
    for (uint32_t i = 0; i < liquid->count; i++) {
        mix_vector(hash, liquid->motion[i].position);
        mix_vector(hash, liquid->motion[i].velocity);
        sq_mix_float(hash, liquid->pressure[i]);
        sq_mix(hash, kinds[liquid->kind[i]]);
        sq_mix(hash, liquid->vessel[i].serial ? sq_body_index(world, liquid->vessel[i]) : SQ_NONE);
    }
}

static void mix_taps_and_drains(uint64_t *hash, const sq_world *world) {
    for (uint32_t i = 0; i < world->taps.count; i++) {
        const sq_tap_def *tap = &world->taps.items[i].def;
        sq_mix(hash, hash_of_kind(&tap->liquid));
        mix_vector(hash, tap->position);
        mix_vector(hash, tap->velocity);
        mix_vector(hash, sq_v(tap->width, tap->phase));
        sq_mix(hash, tap->open);
    }
    for (uint32_t i = 0; i < world->drains.count; i++) {
        mix_vector(hash, world->drains.items[i].def.position);
        sq_mix_float(hash, world->drains.items[i].def.radius);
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
    for (uint32_t i = 0; i < world->joints.count; i++) {
        mix_joint(&hash, world, &world->joints.items[i]);
    }
    mix_hand(&hash, world);
    mix_contacts(&hash, world);
    if (world->liquid.count > 0) {
        mix_liquid(&hash, world);
    }
    mix_taps_and_drains(&hash, world);
    return hash;
}

uint16_t sq_world_digest(const sq_world *world) {
    if (!world) {
        return 0;
    }
    uint64_t hash = world->particles.count + world->liquid.count;
    mix_vector(&hash, world->hand.cursor);
    for (uint32_t i = 0; i < world->particles.count; i++) {
        mix_vector(&hash, world->particles.velocity[i]);
    }
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        mix_vector(&hash, world->liquid.motion[i].velocity);
    }
    return (uint16_t)hash;
}
