#include "play/bending3d.h"

#include "play/bending.h"
#include "play/quaternion.h"

static bool are_twins(const sq3_body_view *a, const sq3_body_view *b) {
    return a->kind == b->kind && a->particle_count == b->particle_count;
}

/* A body now, as the rehearsal left it, and as the recording has it. */
typedef struct body_miss {
    sq3_body_view now, reached, recorded;
} body_miss;

static void shift_particles(const body_miss *miss, float share, sq_vec3 *places) {
    for (uint32_t i = 0; i < miss->now.particle_count; i++) {
        const sq_vec3 gap = sq3_sub(miss->recorded.positions[i], miss->reached.positions[i]);
        places[i] = sq3_add_scaled(miss->now.positions[i], gap, share);
    }
}

/* As a whole: particles that went straight to a turned pose would pass through the middle. */
static void shift_and_turn(const body_miss *miss, float share, sq_vec3 *places) {
    const uint32_t count = miss->now.particle_count;
    const sq_vec3 *now = miss->now.positions;
    const sq_vec3 *reached = miss->reached.positions;
    const sq_vec3 *recorded = miss->recorded.positions;
    const sq_vec3 center = sq3_mean(now, count);
    const sq_vec3 reached_center = sq3_mean(reached, count);
    const sq_vec3 recorded_center = sq3_mean(recorded, count);
    const sq_vec3 bent_center =
        sq3_add_scaled(center, sq3_sub(recorded_center, reached_center), share);
    const sq_quaternion turn = sq3_fit_turn(reached, recorded, count);
    const sq_quaternion shared_turn = sq3_share_of_turn(turn, share);
    const sq_quaternion turn_to_now = sq3_fit_turn(reached, now, count);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec3 dent =
            sq3_sub(sq3_turned(sq3_opposite_turn(turn), sq3_sub(recorded[i], recorded_center)),
                    sq3_sub(reached[i], reached_center));
        const sq_vec3 arm = sq3_add_scaled(sq3_sub(now[i], center), sq3_turned(turn_to_now, dent),
                                           sq_dent_share(share));
        places[i] = sq3_add(bent_center, sq3_turned(shared_turn, arm));
    }
}

static void shrink(const body_miss *miss, float share, sq_vec3 *places) {
    const sq_vec3 center = sq3_mean(miss->now.positions, miss->now.particle_count);
    for (uint32_t i = 0; i < miss->now.particle_count; i++) {
        places[i] = sq3_lerp(miss->now.positions[i], center, share * (1.0f - SQ_SMALLEST_STRAY));
    }
}

typedef void (*bender)(const body_miss *miss, float share, sq_vec3 *places);

/* NULL to leave it alone. */
static bender choose_bender(const body_miss *miss, bool is_shown) {
    const sq3_body_view *now = &miss->now;
    if (!are_twins(now, &miss->reached)) {
        return NULL;
    }
    if (!are_twins(now, &miss->recorded)) {
        return is_shown && miss->recorded.id.serial == 0 ? shrink : NULL;
    }
    return now->closed && now->pin_count == 0 ? shift_and_turn : shift_particles;
}

static void bend_body(sq3_world *world, sq_body_id id, const sq_bend *bend) {
    const body_miss miss = {sq3_view_body(world, id), sq3_view_body(bend->reached->world3d, id),
                            sq3_view_body(bend->recorded->world3d, id)};
    const bender place = choose_bender(&miss, bend->is_shown);
    if (!place) {
        return;
    }
    const uint32_t count = miss.now.particle_count;
    sq_vec3 *positions = sq_resize(NULL, count, 2 * sizeof *positions);
    sq_vec3 *velocities = positions + count;
    place(&miss, bend->share, positions);
    place(&miss, bend->last_share, velocities); /* for now, where they would have been */
    for (uint32_t i = 0; i < count; i++) {
        velocities[i] = sq3_add_scaled(miss.now.velocities[i], sq3_sub(positions[i], velocities[i]),
                                       SQ_TICKS_PER_SECOND);
    }
    /* Only a body at the very edge of space is refused, and it stays as it is. */
    (void)sq3_body_set_particles(world, id, positions, velocities, count);
    free(positions);
}

void sq3_bend_scene(sq_scene *scene, const sq_bend *bend) {
    for (uint32_t i = 0; bend->share > 0.0f && i < sq3_world_body_count(scene->world3d); i++) {
        bend_body(scene->world3d, sq3_world_body(scene->world3d, i), bend);
    }
}

static void pull_body(sq3_world *world, const sq3_body_view *body, const sq3_body_view *guide) {
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 gap = sq3_sub(guide->positions[i], body->positions[i]);
        const sq_vec3 lag = sq3_sub(guide->velocities[i], body->velocities[i]);
        const sq_vec3 pull = sq3_limit(
            sq3_add_scaled(sq3_scale(gap, SQ_PULL_RATE * SQ_PULL_RATE), lag, 2.0f * SQ_PULL_RATE),
            SQ_HARDEST_PULL);
        if (sq3_length(pull) > SQ_FAINTEST_PULL) {
            (void)sq3_particle_apply_impulse(
                world, body->id, i, sq3_scale(pull, body->masses[i] / SQ_TICKS_PER_SECOND));
        }
    }
}

void sq3_pull_scene(sq_scene *scene, const sq_scene *guide) {
    sq3_world *world = scene->world3d;
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        const sq3_body_view twin = sq3_view_body(guide->world3d, body.id);
        if (are_twins(&body, &twin)) {
            pull_body(world, &body, &twin);
        }
    }
}
