/* Each test is made in the frame of the wall, where that stands as it did when the tick began. */
#include "base/segment.h"
#include "engine/contact/wall_contacts.h"
#include "engine/state/rigid.h"
#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

typedef struct motion {
    const sq_sweep *sweep;
    const sq_world *world;
    const sq_wall *wall;
    sq_body_sim *sim;
} motion;

static sq_vec2 now(const motion *move, uint32_t particle) {
    return sq_uncarried(move->wall, move->world->particles.position[particle],
                        move->sweep->elapsed);
}

static sq_vec2 next(const motion *move, uint32_t particle) {
    const sq_sweep *sweep = move->sweep;
    return sq_uncarried(
        move->wall,
        sq_moved(move->world->particles.position[particle], sweep->travel[particle], sweep->by),
        sweep->elapsed + sweep->by.seconds);
}

static bool comes_too_close(float before, float after) {
    return after < SQ_CLEARANCE && after < before;
}

static bool breaches_line(const motion *move, uint32_t particle) {
    const float before = sq_line_height(move->wall, now(move, particle));
    return before >= 0.0f &&
           comes_too_close(before, sq_line_height(move->wall, next(move, particle)));
}

static bool breaches_segment(const motion *move, uint32_t particle, uint32_t wall_point) {
    const sq_vec2 a = sq_wall_point_at(move->world, wall_point);
    const sq_vec2 b = sq_wall_point_at(move->world, wall_point + 1);
    const sq_vec2 from = now(move, particle);
    const sq_vec2 to = next(move, particle);
    return sq_segments_cross(from, to, a, b) ||
           comes_too_close(sq_segment_distance(from, a, b), sq_segment_distance(to, a, b));
}

/* The edge passes over the corner if the corner is inside the four sides that it sweeps. */
static bool breaches_corner(const motion *move, sq_edge edge, uint32_t wall_point) {
    const sq_vec2 corner = sq_wall_point_at(move->world, wall_point);
    const sq_vec2 swept[4] = {now(move, edge.a), now(move, edge.b), next(move, edge.b),
                              next(move, edge.a)};
    bool inside = false;
    for (uint32_t i = 0; i < 4; i++) {
        inside = inside != sq_ray_crosses(corner, swept[i], swept[(i + 1) % 4]);
    }
    return inside || comes_too_close(sq_segment_distance(corner, swept[0], swept[1]),
                                     sq_segment_distance(corner, swept[3], swept[2]));
}

static bool is_fastened(const sq_body *body) {
    return sq_is_rigid(body) && body->pin_count > 0;
}

/* The travel with which it stands still to the wall, if it can. */
static sq_vec2 riding(const motion *move, uint32_t particle) {
    const float seconds = move->sweep->by.seconds;
    if (!sq_wall_moves(move->wall) || is_fastened(move->sim->body)) {
        return sq_v(0.0f, 0.0f);
    }
    return sq_scale(sq_wall_ride(move->wall, move->world->particles.position[particle],
                                 move->sweep->elapsed, seconds),
                    1.0f / seconds);
}

static bool is_stopped(const motion *move, uint32_t particle) {
    return sq_equal(move->sweep->travel[particle], riding(move, particle));
}

/* A wall that moves goes through a soft body's pins, and so through the edges that end at them. */
static bool is_settled(const motion *move, sq_edge ends) {
    const float *inverse_mass = move->world->particles.inverse_mass;
    if (sq_wall_moves(move->wall) && is_fastened(move->sim->body)) {
        return false;
    }
    return (sq_wall_moves(move->wall) &&
            (inverse_mass[ends.a] == 0.0f || inverse_mass[ends.b] == 0.0f)) ||
           (is_stopped(move, ends.a) && is_stopped(move, ends.b));
}

static bool breaches(const motion *move, sq_contact_family family, sq_edge ends, uint32_t feature) {
    if (is_settled(move, ends)) {
        return false;
    }
    if (family == SQ_ON_CORNERS) {
        return breaches_corner(move, ends, feature);
    }
    return move->wall->points.count == 0 ? breaches_line(move, ends.a)
                                         : breaches_segment(move, ends.a, feature);
}

static void stop_particle(const motion *move, uint32_t particle) {
    move->sweep->travel[particle] = move->world->particles.velocity[particle] =
        riding(move, particle);
}

/* A rigid body stops as a whole. */
static void stop(const motion *move, sq_edge ends) {
    sq_body_sim *sim = move->sim;
    if (!sq_is_rigid(sim->body)) {
        stop_particle(move, ends.a);
        stop_particle(move, ends.b);
        return;
    }
    sim->stopped_by = move->wall;
    for (uint32_t i = sim->body->particles.first; i < sq_end(sim->body->particles); i++) {
        stop_particle(move, i);
    }
}

/* Returns whether it stopped any. Most contacts are too far off to need the exact tests. */
static bool sweep_set(const sq_sweep *sweep, const sq_contact_set *set, bool last_chance) {
    bool stopped = false;
    for (uint32_t color = 0; color < set->color_count; color++) {
        const sq_contact_run run = sq_color_run(set, color);
        for (uint32_t i = 0; i < set->colors[color].lanes; i += sq_color_stride(color)) {
            const sq_contact_block *block = &run.blocks[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            if (block->distance[lane] - SQ_SWEEP_DOUBT > sweep->longest) {
                continue;
            }
            sq_body_sim *sim = &sweep->island->sims[block->owner[lane]];
            const motion move = {sweep, sweep->world, sq_wall_of_contact(sweep->world, &run, i),
                                 sim};
            const sq_edge ends = {block->a[lane], block->b[lane]};
            if (!sim->crushed && breaches(&move, set->family, ends, block->feature[lane])) {
                stop(&move, ends);
                sim->crushed |= last_chance && sim->wall_speed > 0.0f;
                stopped = true;
            }
        }
    }
    return stopped;
}

/* Stopping one particle changes what its edges sweep, so it goes round until nothing changes. Among
 * fixed walls that ends, as a stopped particle stays stopped and standing still is always safe. One
 * that two walls hand back and forth is being crushed. */
void sq_sweep_against_walls(const sq_sweep *sweep, const sq_contact_set sets[SQ_FAMILY_COUNT]) {
    uint32_t round = 0;
    for (bool changed = true; changed;) {
        const bool last_chance = ++round > SQ_SWEEP_ROUNDS;
        changed = sweep_set(sweep, &sets[SQ_ON_WALLS], last_chance);
        changed = sweep_set(sweep, &sets[SQ_ON_CORNERS], last_chance) || changed;
    }
}
