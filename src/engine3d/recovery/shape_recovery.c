#include "engine3d/recovery/shape_recovery.h"

#include "base/best_rotation.h"
#include "engine3d/tolerances.h"

static bool has_inverted_cell(const sq3_body *body) {
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const uint32_t *at = body->cells.items[i].corners;
        const sq_vec3 *position = body->positions;
        const float volume =
            sq3_dot(sq3_area_normal(position[at[0]], position[at[1]], position[at[2]]),
                    sq3_sub(position[at[3]], position[at[0]]));
        if (volume < 0.0f && body->sim->tuning.cells[i].x > 0.0f) {
            return true;
        }
    }
    return false;
}

/* An empty bag may fold any way that it likes. */
static bool is_tangled(const sq3_body *body) {
    const bool has_form =
        sq3_gas_held(body) > 0.0f || body->cells.count > 0 || body->kind == SQ_BLOB;
    return (body->closed &&
            body->sim->volume < (has_form ? 0.0f : -SQ3_INVERTED_SHARE * body->rest_volume)) ||
           (has_form && body->sim->self_crossed) || has_inverted_cell(body);
}

static float weight_of(const sq3_body *body, uint32_t particle) {
    return body->masses[particle] / body->mass *
           (sq3_is_pinned(body, particle) ? SQ3_PIN_WEIGHT : 1.0f);
}

static sq_vec3 mean_of(const sq3_body *body, const sq_vec3 *values) {
    sq_vec3 sum = {0};
    float total = 0.0f;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sum = sq3_add_scaled(sum, sq3_sub(values[i], values[0]), weight_of(body, i));
        total += weight_of(body, i);
    }
    return sq3_add_scaled(values[0], sum, 1.0f / total);
}

static void steer_to_shape(sq3_body *body) {
    const sq_vec3 center = mean_of(body, body->positions);
    const sq_vec3 shape_center = mean_of(body, body->shape);
    const sq_vec3 velocity = mean_of(body, body->velocities);
    sq3_matrix correlation = {0};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sq3_add_outer_product(&correlation,
                              sq3_scale(sq3_sub(body->positions[i], center), weight_of(body, i)),
                              sq3_sub(body->shape[i], shape_center));
    }
    const sq3_matrix rotation = sq3_best_rotation(&correlation);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 goal =
            sq3_add(center, sq3_apply(&rotation, sq3_sub(body->shape[i], shape_center)));
        body->velocities[i] =
            sq3_add_scaled(velocity, sq3_sub(goal, body->positions[i]), SQ3_SHAPE_RECOVERY_RATE);
    }
}

/* Tries come ever further apart, as a load may hold the body so for good. */
static bool is_time_to_try(uint32_t tangled_ticks) {
    const uint32_t waits = tangled_ticks / SQ3_TANGLED_TICKS;
    return tangled_ticks % SQ3_TANGLED_TICKS == 0 && (waits & (waits - 1)) == 0;
}

void sq3_recover_shape(const sq3_world *world, sq3_body *body) {
    sq3_progress *progress = &body->progress;
    if (progress->shape_recovery_ticks > 0) {
        progress->shape_recovery_ticks--;
        steer_to_shape(body);
    } else if (progress->tangled_ticks > 0 ||
               (world->moving_ticks + sq3_index_of(world, body)) % SQ3_CHECK_TICKS == 0) {
        if (!is_tangled(body)) {
            /* Not at once: crossings are looked for only now and then. */
            const uint32_t fading = progress->tangled_ticks / SQ3_CHECK_TICKS + 1;
            progress->tangled_ticks -= progress->tangled_ticks > 0 ? fading : 0;
        } else if (progress->tangled_ticks < SQ3_MAX_TANGLED_TICKS &&
                   is_time_to_try(++progress->tangled_ticks)) {
            progress->shape_recovery_ticks = SQ3_SHAPE_RECOVERY_TICKS;
        }
    }
}
