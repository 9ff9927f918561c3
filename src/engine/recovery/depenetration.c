#include "engine/recovery/depenetration.h"

#include "base/portable.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"

static float size_of(const sq_body_sim *sim) {
    return sim->body->closed ? sqrtf(sim->body->geometry.rest_area)
                             : sq_box_longer_side(sim->bounds);
}

static float smaller_size(const sq_pair *pair) {
    return sq_min(size_of(pair->sims[0]), size_of(pair->sims[1]));
}

static bool is_shallow(const sq_world *world, const sq_pair *pair, const sq_manifold *manifold) {
    const float limit = SQ_SHALLOW_SHARE * smaller_size(pair);
    for (uint32_t side = 0; side < 2; side++) {
        for (uint32_t i = 0; i < manifold->penetrating[side].count; i++) {
            float depth = 0.0f;
            const sq_vec2 point = world->particles.position[manifold->penetrating[side].items[i]];
            (void)sq_nearest_edge(world, pair->sims[1 - side]->body, point, &depth);
            if (depth > limit) {
                return false;
            }
        }
    }
    return manifold->penetrating[0].count + manifold->penetrating[1].count > 0 &&
           pair->entangled_ticks < SQ_SHALLOW_TICKS;
}

/* The way in which the first body leaves the overlap fastest, scaled by how clear that is. */
static sq_vec2 way_out_of_overlap(const sq_pair *pair, const sq_manifold *manifold,
                                  const sq_vec2 centers[2]) {
    const sq_body *first = pair->sims[0]->body;
    const sq_body *second = pair->sims[1]->body;
    if (sq_is_rigid(first) && sq_is_rigid(second)) {
        return sq_v(0.0f, 0.0f); /* neither can give, so a smaller overlap may be a trap */
    }
    if (first->closed && second->closed) {
        return sq_left(manifold->chord);
    }
    if (manifold->crossings == 0 || first->closed == second->closed) {
        return sq_v(0.0f, 0.0f);
    }
    return first->closed ? sq_sub(centers[0], manifold->crossing_center)
                         : sq_sub(manifold->crossing_center, centers[1]);
}

static sq_vec2 choose_direction(const sq_world *world, const sq_pair *pair,
                                const sq_manifold *manifold) {
    const sq_body *first = pair->sims[0]->body;
    const sq_body *second = pair->sims[1]->body;
    const sq_vec2 centers[2] = {sq_mass_mean(world, first, sq_positions(world, first)),
                                sq_mass_mean(world, second, sq_positions(world, second))};
    const float size = smaller_size(pair);
    const sq_vec2 apart = sq_unit_or(sq_sub(centers[0], centers[1]), sq_v(0.0f, 1.0f));
    const sq_vec2 direction = sq_unit_or(
        sq_add_scaled(way_out_of_overlap(pair, manifold, centers), apart, SQ_CENTERS_WEIGHT * size),
        apart);
    if (pair->entangled_ticks <= SQ_SEARCH_TICKS) {
        return direction;
    }
    const float phase =
        (float)((pair->entangled_ticks - SQ_SEARCH_TICKS) % SQ_SEARCH_PERIOD_TICKS) /
        (float)SQ_SEARCH_PERIOD_TICKS;
    return sq_rotate(direction, sq_direction(SQ_SEARCH_TURNS * sq_direction(phase).y));
}

static float pushed_mass(const sq_world *world, const sq_body *body, uint32_t particle) {
    return sq_is_rigid(body) ? sq_corner_mass(body) : world->particles.mass[particle];
}

static float join_group(const sq_world *world, const sq_body *body, uint32_t particle,
                        sq_depenetration *depenetration) {
    if (sq_is_pinned(world, particle)) {
        return 0.0f;
    }
    SQ_PUSH_IN(world->heap, depenetration->particles, particle);
    return pushed_mass(world, body, particle);
}

/* A rope or a cloth in a closed body gives way only where it is caught. */
static float gather_caught(const sq_world *world, sq_manifold *manifold, uint32_t side,
                           sq_depenetration *depenetration) {
    sq_indices *caught = &manifold->crossers[side];
    for (uint32_t i = 0; i < manifold->penetrating[side].count; i++) {
        SQ_PUSH_IN(world->heap, *caught, manifold->penetrating[side].items[i]);
    }
    sq_sort_indices(caught);
    float mass = 0.0f;
    for (uint32_t i = 0; i < caught->count; i++) {
        mass += i == 0 || caught->items[i] != caught->items[i - 1]
                    ? join_group(world, manifold->sides[side].body, caught->items[i], depenetration)
                    : 0.0f;
    }
    return mass;
}

static float gather_group(const sq_world *world, const sq_pair *pair, sq_manifold *manifold,
                          uint32_t side, sq_depenetration *depenetration) {
    const sq_body *body = pair->sims[side]->body;
    if (!body->closed && pair->sims[1 - side]->body->closed) {
        return gather_caught(world, manifold, side, depenetration);
    }
    float mass = 0.0f;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        mass += join_group(world, body, i, depenetration);
    }
    return mass;
}

void sq_plan_depenetration(const sq_world *world, sq_pair *pair, sq_manifold *manifold,
                           sq_depenetration *depenetration) {
    const sq_body_sim *first = pair->sims[0];
    const sq_body_sim *second = pair->sims[1];
    const bool held_together =
        pair->first_link != SQ_NONE || (first->body->pin_count > 0 && second->body->pin_count > 0);
    if (held_together && (first->fresh || second->fresh) &&
        pair->entangled_ticks < SQ_GIVE_UP_TICKS) {
        pair->entangled_ticks = SQ_GIVE_UP_TICKS; /* they were built that way */
    }
    pair->depenetrating = pair->depenetrating || !is_shallow(world, pair, manifold);
    if (!pair->depenetrating || (held_together && pair->entangled_ticks >= SQ_GIVE_UP_TICKS)) {
        return;
    }
    const float growth = 1.0f + sq_min((float)pair->entangled_ticks / SQ_DEPENETRATION_GROWTH_TICKS,
                                       SQ_DEPENETRATION_MAX_GROWTH);
    sq_push push = {.pair = pair,
                    .direction = choose_direction(world, pair, manifold),
                    .most_force = SQ_DEPENETRATION_FORCE * growth *
                                  sq_max(first->body->mass, second->body->mass)};
    for (uint32_t side = 0; side < 2; side++) {
        push.groups[side].first = depenetration->particles.count;
        push.masses[side] = gather_group(world, pair, manifold, side, depenetration);
        push.groups[side].count = depenetration->particles.count - push.groups[side].first;
    }
    if (push.masses[0] > 0.0f || push.masses[1] > 0.0f) {
        SQ_PUSH_IN(world->heap, depenetration->pushes, push);
    }
}

void sq_depenetrate(sq_world *world, const sq_depenetration *depenetration, float substep) {
    const sq_particles *all = &world->particles;
    const uint32_t *particles = depenetration->particles.items;
    for (uint32_t p = 0; p < depenetration->pushes.count; p++) {
        const sq_push *push = &depenetration->pushes.items[p];
        const float signed_inverse_mass[2] = {
            push->masses[0] > 0.0f ? 1.0f / push->masses[0] : 0.0f,
            push->masses[1] > 0.0f ? -1.0f / push->masses[1] : 0.0f};
        float speed = 0.0f;
        for (uint32_t side = 0; side < 2; side++) {
            const sq_body *body = push->pair->sims[side]->body;
            for (uint32_t i = push->groups[side].first; i < sq_end(push->groups[side]); i++) {
                speed += signed_inverse_mass[side] * pushed_mass(world, body, particles[i]) *
                         sq_dot(all->velocity[particles[i]], push->direction);
            }
        }
        /* Stopping an approach only takes energy away, so that part needs no limit. */
        const float mass = 1.0f / (signed_inverse_mass[0] - signed_inverse_mass[1]);
        const float stopping = mass * sq_max(-speed, 0.0f);
        const float impulse =
            stopping + sq_clamp(mass * (SQ_DEPENETRATION_SPEED - sq_max(speed, 0.0f)), 0.0f,
                                push->most_force * substep);
        for (uint32_t side = 0; impulse > 0.0f && side < 2; side++) {
            for (uint32_t i = push->groups[side].first; i < sq_end(push->groups[side]); i++) {
                all->velocity[particles[i]] =
                    sq_add_scaled(all->velocity[particles[i]], push->direction,
                                  impulse * signed_inverse_mass[side]);
            }
        }
    }
}
