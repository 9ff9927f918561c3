#include "engine/dynamics/calm.h"

#include "base/portable.h"
#include "engine/state/geometry.h"

static bool is_held(const sq_world *world, const sq_body *body) {
    return world->hand.body.serial == body->id.serial;
}

/* Water does not squeeze a body, so it would lift one that wobbles for nothing, unless it also
 * stilled it. */
static float calm_of(const sq_world *world, const sq_body_sim *sim) {
    bool wet = false;
    for (uint32_t i = 0; sim->driven && sim->body->closed && i < world->waters.count; i++) {
        wet |= sq_box_overlaps(sim->bounds, world->waters.items[i].box);
    }
    return sq_max(sim->body->material.calm, wet ? SQ_WET_CALM : 0.0f);
}

/* What hangs on a closed body swings with its wobble, and may bend it without stretching anything
 * that could relax, so its calm must slow that mass too. */
static float share_kept(const sq_world *world, const sq_body_sim *sim) {
    const sq_body *body = sim->body;
    const bool supported = sim->support.touching || is_held(world, body) || body->pin_count > 1;
    const float settling =
        supported ? SQ_SETTLING_SPEED / (sim->motion.wobble + SQ_SETTLING_SPEED / SQ_MAX_SETTLING)
                  : 0.0f;
    const float carried =
        body->closed ? SQ_CARRIED_CALM * (sim->linked_mass / body->mass - 1.0f) : 0.0f;
    return (float)sq_decay(calm_of(world, sim) * (1.0f + sq_max(settling, carried)) *
                           SQ_TICK_SECONDS);
}

static void find_normals(const sq_world *world, const sq_body *rope, sq_vec2 *normals) {
    const sq_vec2 *position = sq_positions(world, rope);
    for (uint32_t i = 0; i < rope->edges.count; i++) {
        const uint32_t ends[2] = {sq_edges(world, rope)[i].a, sq_edges(world, rope)[i].b};
        const sq_vec2 normal = sq_left(sq_sub(position[ends[1]], position[ends[0]]));
        for (uint32_t k = 0; k < 2; k++) {
            sq_vec2 *sum = &normals[ends[k]];
            *sum = sq_add_scaled(*sum, normal, sq_dot(*sum, normal) < 0.0f ? -1.0f : 1.0f);
        }
    }
    for (uint32_t i = 0; i < rope->particles.count; i++) {
        normals[i] = sq_unit_or(normals[i], sq_v(0.0f, 0.0f));
    }
}

/* By elimination; the rows of a least-squares fit need no pivoting. What they leave open is zero.
 */
static void solve_fit(double rows[3][4], double solution[3]) {
    for (uint32_t i = 0; i < 3; i++) {
        rows[i][i] += SQ_FIT_DOUBT;
        for (uint32_t below = i + 1; below < 3; below++) {
            const double factor = rows[below][i] / rows[i][i];
            for (uint32_t k = i; k < 4; k++) {
                rows[below][k] -= factor * rows[i][k];
            }
        }
    }
    for (uint32_t i = 3; i-- > 0;) {
        solution[i] = rows[i][3];
        for (uint32_t k = i + 1; k < 3; k++) {
            solution[i] -= rows[i][k] * solution[k];
        }
        solution[i] /= rows[i][i];
    }
}

static float sideways_speed(const sq_particle_span *rope, const sq_vec2 *normals,
                            const sq_motion *rigid, uint32_t i) {
    return sq_dot(sq_sub(rope->velocity[i], sq_rigid_velocity(rigid, rope->position[i])),
                  normals[i]);
}

/* The rigid motion that best explains the sideways speeds. What it leaves over has no momentum of
 * either kind. */
static sq_motion fit_sideways(const sq_body_sim *sim, const sq_particle_span *rope,
                              const sq_vec2 *normals) {
    sq_motion rigid = sim->motion;
    const float radius = sq_max(sqrtf(sim->inertia / sim->body->mass), SQ_TINY_LENGTH);
    double rows[3][4] = {{0}};
    for (uint32_t i = 0; i < rope->count; i++) {
        const double terms[4] = {normals[i].x, normals[i].y,
                                 sq_cross(sq_sub(rope->position[i], rigid.center), normals[i]) /
                                     radius,
                                 sideways_speed(rope, normals, &rigid, i)};
        const double share = rope->mass[i] / sim->body->mass;
        for (uint32_t k = 0; k < 12; k++) {
            rows[k / 4][k % 4] += share * terms[k / 4] * terms[k % 4];
        }
    }
    double more[3];
    solve_fit(rows, more);
    rigid.velocity = sq_add(rigid.velocity, sq_v((float)more[0], (float)more[1]));
    rigid.spin += (float)more[2] / radius;
    return rigid;
}

static void calm_rope(sq_world *world, const sq_body_sim *sim, sq_vec2 *normals) {
    const sq_particle_span rope = sq_particles_of(world, sim->body);
    find_normals(world, sim->body, normals);
    const sq_motion rigid = fit_sideways(sim, &rope, normals);
    const float lost = 1.0f - share_kept(world, sim);
    for (uint32_t i = 0; i < rope.count; i++) {
        if (rope.inverse_mass[i] > 0.0f) {
            rope.velocity[i] = sq_add_scaled(rope.velocity[i], normals[i],
                                             -lost * sideways_speed(&rope, normals, &rigid, i));
        }
        normals[i] = sq_v(0.0f, 0.0f);
    }
}

void sq_calm(sq_world *world, const sq_body_sim *sim, sq_vec2 *scratch) {
    const sq_body *body = sim->body;
    const bool rope = body->kind == SQ_ROPE && !body->closed;
    float spin_change = sim->spin_change;
    if (is_held(world, body) && body->closed) {
        spin_change -= (sim->motion.spin + spin_change) *
                       (1.0f - (float)sq_decay(SQ_HAND_SPIN_DECAY * SQ_TICK_SECONDS));
    }
    if (rope && body->material.calm > 0.0f) {
        calm_rope(world, sim, scratch);
    }
    if (calm_of(world, sim) > 0.0f || spin_change != 0.0f) {
        const sq_particle_span particles = sq_particles_of(world, body);
        world->kernels->calm(&particles, &sim->motion, rope ? 1.0f : share_kept(world, sim),
                             spin_change);
    }
}
