#include "engine/step/speculative_margin.h"

#include "engine/contact/wall_contacts.h"
#include "engine/state/geometry.h"

static bool is_fast_ball(const sq_body_sim *sim) {
    return sim->body->tuning.plain_ring && sim->speed > SQ_FAST_SPEED;
}

bool sq_is_comoving(const sq_island *island) {
    bool any = false;
    for (uint32_t i = 0; !any && i < island->pair_count; i++) {
        any = is_fast_ball(island->pairs[i].sims[0]) && is_fast_ball(island->pairs[i].sims[1]);
    }
    return any && !island->heun;
}

void sq_measure_wall_clearance(const sq_world *world, float substep, sq_tile *tile) {
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        const float way = SQ_WALL_FREE_TICKS * sq_max(sim->speed, SQ_FAST_SPEED) * SQ_TICK_SECONDS;
        const bool open = sim->body->tuning.plain_ring &&
                          sq_is_clear_of_walls(world, sim, way, substep, &tile->found);
        sim->wall_clearance = open ? way : 0.0f;
    }
}

void sq_bound_velocities(const sq_world *world, const sq_tile *tile) {
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        sim->velocities =
            world->kernels->bounds(sq_velocities(world, sim->body), sim->body->particles.count);
    }
}

/* The share of their speeds at which any particle of one can pass any of the other. */
static float pair_relative_share(const sq_pair *pair) {
    const sq_body_sim *a = pair->sims[0];
    const sq_body_sim *b = pair->sims[1];
    if (!a->body->tuning.plain_ring || !b->body->tuning.plain_ring || pair->entangled) {
        return 1.0f;
    }
    const sq_vec2 ahead = sq_sub(a->velocities.max, b->velocities.min);
    const sq_vec2 behind = sq_sub(b->velocities.max, a->velocities.min);
    const float relative = sq_length(sq_v(sq_max(ahead.x, behind.x), sq_max(ahead.y, behind.y)));
    return relative < a->speed + b->speed ? relative / (a->speed + b->speed) : 1.0f;
}

void sq_note_relative_speeds(const sq_tile *tile) {
    for (uint32_t i = 0; i < tile->pairs.count; i++) {
        const sq_pair *pair = tile->pairs.items[i];
        const float share = pair_relative_share(pair);
        for (uint32_t side = 0; side < 2; side++) {
            pair->sims[side]->relative_share = sq_max(pair->sims[side]->relative_share, share);
        }
    }
}

void sq_update_closing_speeds(const sq_tile *tile) {
    sq_note_relative_speeds(tile);
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        const float deforming = 0.5f * sq_length(sq_box_size(sim->velocities));
        sim->closing_speed =
            sim->wall_clearance > 0.0f
                ? sq_min(sq_max(sim->relative_share * sim->speed, deforming), sim->speed)
                : sim->speed;
        sim->relative_share = 0.0f;
    }
}
