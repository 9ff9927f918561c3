#include "play/bending.h"

#include "base/vec2.h"
#include "play/counterparts.h"
#include "play/liquid_bending.h"

#include <squidge/state.h>

#define TICK_SECONDS (1.0f / SQ_TICKS_PER_SECOND)
#define GOAL_MARGIN 0.1f /* share of the goal's size */

/* A body's particles where the rehearsal left them, and where the recording has them. */
typedef struct body_miss {
    const sq_vec2 *reached, *recorded;
    uint32_t count;
    bool as_a_whole; /* it shifts and turns; otherwise each particle goes straight */
    bool uncut;      /* they are the particles that it has now */
} body_miss;

static sq_vec2 mean(const sq_vec2 *points, uint32_t count) {
    sq_vec2 sum = {0};
    for (uint32_t i = 0; i < count; i++) {
        sum = sq_add(sum, sq_sub(points[i], points[0]));
    }
    return sq_add_scaled(points[0], sum, 1.0f / (float)count);
}

/* The least-squares rotation, as its cosine and sine. */
static sq_vec2 fit_turn(const sq_vec2 *from, const sq_vec2 *to, uint32_t count) {
    const sq_vec2 from_center = mean(from, count);
    const sq_vec2 to_center = mean(to, count);
    sq_vec2 sum = {0};
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 a = sq_sub(from[i], from_center);
        const sq_vec2 b = sq_sub(to[i], to_center);
        sum = sq_add(sum, sq_v(sq_dot(a, b), sq_cross(a, b)));
    }
    return sq_unit_or(sum, sq_v(1.0f, 0.0f));
}

/* By way of the half angle, along whose chord the pace is nearly even. */
static sq_vec2 share_of_turn(sq_vec2 turn, float share) {
    const sq_vec2 none = sq_v(1.0f, 0.0f);
    const sq_vec2 half = sq_unit_or(sq_add(none, turn), sq_v(0.0f, 1.0f));
    const sq_vec2 part = sq_unit_or(sq_lerp(none, half, share), none);
    return sq_rotate(part, part);
}

/* Stores how far each particle is moved. */
static void share_miss(const body_miss *miss, const sq_particle_view *now, float share,
                       sq_vec2 *offsets) {
    if (!miss->as_a_whole) {
        for (uint32_t i = 0; i < now->count; i++) {
            offsets[i] = sq_scale(sq_sub(miss->recorded[i], miss->reached[i]), share);
        }
        return;
    }
    const sq_vec2 center = mean(now->positions, now->count);
    const sq_vec2 reached_center = mean(miss->reached, miss->count);
    const sq_vec2 recorded_center = mean(miss->recorded, miss->count);
    const sq_vec2 turn = fit_turn(miss->reached, miss->recorded, miss->count);
    const sq_vec2 shared_turn = share_of_turn(turn, share);
    const sq_vec2 shift = sq_scale(sq_sub(recorded_center, reached_center), share);
    const sq_vec2 turn_to_now =
        miss->uncut ? fit_turn(miss->reached, now->positions, now->count) : sq_v(1.0f, 0.0f);
    const float dent_share = sq_dent_share(share);
    for (uint32_t i = 0; i < now->count; i++) {
        const sq_vec2 arm = sq_sub(now->positions[i], center);
        sq_vec2 dent = {0};
        if (miss->uncut) {
            dent =
                sq_sub(sq_rotate(sq_sub(miss->recorded[i], recorded_center), sq_v(turn.x, -turn.y)),
                       sq_sub(miss->reached[i], reached_center));
        }
        const sq_vec2 dented = sq_add_scaled(arm, sq_rotate(dent, turn_to_now), dent_share);
        offsets[i] = sq_add(shift, sq_sub(sq_rotate(dented, shared_turn), arm));
    }
}

static void shrink(const sq_particle_view *particles, float share, sq_vec2 *offsets) {
    const sq_vec2 center = mean(particles->positions, particles->count);
    for (uint32_t i = 0; i < particles->count; i++) {
        offsets[i] =
            sq_scale(sq_sub(center, particles->positions[i]), share * (1.0f - SQ_SMALLEST_STRAY));
    }
}

typedef struct workspace {
    sq_counterparts now_in_reached, now_in_recorded, reached_in_recorded;
    /* Each has room for any one body. */
    sq_vec2 *reached, *recorded, *offsets, *last_offsets, *velocities, *last_velocities;
} workspace;

/* By the offsets, which it overwrites. */
static void displace(sq_world *world, const sq_body_view *body, const workspace *work) {
    const sq_particle_view *old = &body->particles;
    for (uint32_t i = 0; i < old->count; i++) {
        const sq_vec2 drift =
            sq_scale(sq_sub(work->offsets[i], work->last_offsets[i]), SQ_TICKS_PER_SECOND);
        work->velocities[i] = sq_add(old->velocities[i], drift);
        work->last_velocities[i] = sq_add(old->last_velocities[i], drift);
        work->offsets[i] = sq_add(old->positions[i], work->offsets[i]);
        work->last_offsets[i] = sq_add(old->last_positions[i], work->last_offsets[i]);
    }
    /* Only a body at the very edge of space is refused, and it stays as it is. */
    (void)sq_body_set_particles(world, body->id,
                                &(sq_particle_view){.positions = work->offsets,
                                                    .last_positions = work->last_offsets,
                                                    .velocities = work->velocities,
                                                    .last_velocities = work->last_velocities,
                                                    .count = old->count});
}

/* False if the recording has no such body. `end` is the body as the rehearsal left it. */
static bool find_miss(const sq_body_view *body, const sq_body_view *end, const workspace *work,
                      body_miss *miss) {
    *miss = (body_miss){end->particles.positions, work->recorded, end->particles.count,
                        body->kind == SQ_RIGID || (body->pin_count == 0 && !sq_is_limp(body)),
                        sq_are_twins(body, end)};
    if (miss->as_a_whole || miss->uncut) {
        return sq_locate_body(&work->reached_in_recorded, end, miss->reached, work->recorded,
                              work->velocities);
    }
    miss->reached = work->reached;
    miss->count = body->particles.count;
    return sq_locate_body(&work->now_in_reached, body, body->particles.positions, work->reached,
                          work->velocities) &&
           sq_locate_body(&work->now_in_recorded, body, work->reached, work->recorded,
                          work->velocities);
}

static void bend_body(sq_world *world, sq_body_id id, const sq_bend *bend, const workspace *work) {
    const sq_body_view body = sq_view_body(world, id);
    const sq_body_view end = sq_view_body(bend->reached->world, id);
    body_miss miss;
    if (end.id.serial == 0) {
        return; /* it will be gone by then */
    }
    if (find_miss(&body, &end, work, &miss)) {
        share_miss(&miss, &body.particles, bend->share, work->offsets);
        share_miss(&miss, &body.particles, bend->last_share, work->last_offsets);
        displace(world, &body, work);
    } else if (bend->is_shown) {
        shrink(&body.particles, bend->share, work->offsets);
        shrink(&body.particles, bend->last_share, work->last_offsets);
        displace(world, &body, work);
    }
}

void sq_bend_scene(sq_scene *scene, const sq_bend *bend) {
    if (bend->share == 0.0f) {
        return;
    }
    sq_world *world = scene->world;
    const sq_world *reached = bend->reached->world;
    const sq_world *recorded = bend->recorded->world;
    const size_t most = (size_t)sq_world_particle_count(world) + sq_world_particle_count(reached);
    sq_vec2 *room = sq_allocate(6 * most + 1, sizeof *room);
    workspace work = {.now_in_reached = sq_list_counterparts(world, reached),
                      .now_in_recorded = sq_list_counterparts(world, recorded),
                      .reached_in_recorded = sq_list_counterparts(reached, recorded),
                      .reached = room,
                      .recorded = room + most,
                      .offsets = room + 2 * most,
                      .last_offsets = room + 3 * most,
                      .velocities = room + 4 * most,
                      .last_velocities = room + 5 * most};
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        bend_body(world, sq_world_body(world, i), bend, &work);
    }
    if (bend->is_shown) { /* a guide needs none, as only bodies are pulled */
        sq_bend_liquid(world, bend);
    }
    sq_free_counterparts(&work.now_in_reached);
    sq_free_counterparts(&work.now_in_recorded);
    sq_free_counterparts(&work.reached_in_recorded);
    free(room);
}

/* m/s^2 */
static sq_vec2 pull_on(const sq_particle_view *particles, uint32_t i, sq_vec2 position,
                       sq_vec2 velocity) {
    const sq_vec2 gap = sq_sub(position, particles->positions[i]);
    const sq_vec2 lag = sq_sub(velocity, particles->velocities[i]);
    return sq_shorten(
        sq_add_scaled(sq_scale(gap, SQ_PULL_RATE * SQ_PULL_RATE), lag, 2.0f * SQ_PULL_RATE),
        SQ_HARDEST_PULL);
}

/* Its corners cannot be pulled one by one, so it takes the rigid motion that fits their pulls. */
static void pull_rigid(sq_world *world, const sq_body_view *body, const sq_vec2 *positions,
                       const sq_vec2 *velocities) {
    const sq_particle_view *corners = &body->particles;
    const sq_vec2 middle = mean(corners->positions, corners->count);
    sq_vec2 linear = {0};
    float moment = 0.0f;
    float spread = 0.0f;
    float hardest = 0.0f;
    for (uint32_t i = 0; i < corners->count; i++) {
        const sq_vec2 pull = pull_on(corners, i, positions[i], velocities[i]);
        const sq_vec2 arm = sq_sub(corners->positions[i], middle);
        linear = sq_add_scaled(linear, pull, 1.0f / (float)corners->count);
        moment += sq_cross(arm, pull);
        spread += sq_length_squared(arm);
        hardest = sq_max(hardest, sq_length(pull));
    }
    if (hardest > SQ_FAINTEST_PULL) {
        const sq_motion motion = sq_body_motion(world, body->id);
        const float angular = moment / spread;
        linear = sq_add_scaled(linear, sq_left(sq_sub(motion.center, middle)), angular);
        (void)sq_body_set_spin(world, body->id, motion.spin + angular * TICK_SECONDS);
        (void)sq_body_set_velocity(world, body->id,
                                   sq_add_scaled(motion.velocity, linear, TICK_SECONDS));
    }
}

static void pull_soft(sq_world *world, const sq_body_view *body, const sq_vec2 *positions,
                      const sq_vec2 *velocities) {
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 velocity = body->particles.velocities[i];
        const sq_vec2 pull = pull_on(&body->particles, i, positions[i], velocities[i]);
        if (sq_length(pull) > SQ_FAINTEST_PULL) {
            (void)sq_particle_set_velocity(world, body->id, i,
                                           sq_add_scaled(velocity, pull, TICK_SECONDS));
        }
    }
}

void sq_pull_scene(sq_scene *scene, const sq_scene *guide) {
    sq_world *world = scene->world;
    for (sq_event shown; sq_world_poll_event(world, &shown);) {
        /* Its last copy has told of these already. */
    }
    sq_counterparts counterparts = sq_list_counterparts(world, guide->world);
    const size_t most = sq_world_particle_count(world);
    sq_vec2 *positions = sq_allocate(2 * most + 1, sizeof *positions);
    sq_vec2 *velocities = positions + most;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        if (sq_locate_body(&counterparts, &body, body.particles.positions, positions, velocities)) {
            (body.kind == SQ_RIGID ? pull_rigid : pull_soft)(world, &body, positions, velocities);
        }
    }
    free(positions);
    sq_free_counterparts(&counterparts);
}

void sq_put_in_goal(sq_scene *scene) {
    const sq_challenge *challenge = &scene->challenge;
    const sq_box goal = challenge->goal;
    const sq_box inner = {sq_lerp(goal.min, goal.max, GOAL_MARGIN),
                          sq_lerp(goal.max, goal.min, GOAL_MARGIN)};
    for (uint32_t i = 0; i < challenge->body_count; i++) {
        const sq_body_id id = challenge->bodies[i];
        const sq_vec2 center = sq_body_center(scene->world, id);
        if (sq_body_exists(scene->world, id) && !sq_box_contains(goal, center)) {
            const sq_vec2 nearest = sq_v(sq_clamp(center.x, inner.min.x, inner.max.x),
                                         sq_clamp(center.y, inner.min.y, inner.max.y));
            (void)sq_body_move(scene->world, id, sq_sub(nearest, center));
            (void)sq_body_move_clear(scene->world, id);
        }
    }
}
