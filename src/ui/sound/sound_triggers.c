#include "ui/sound/sound_triggers.h"

#include "base/vec2.h"

#define LEAST_JOLT 25.0f /* m/s^2 besides gravity */
#define LEAST_SPEED 1.0f /* m/s against the jolt */
#define LOUDEST_SPEED 11.0f

enum {
    QUIET_TICKS = 22,
    MOST_HEARD = 128 /* bodies in a tick; a crowd takes turns */
};

static sq_vec2 mean_by_mass(const sq_body_view *body, const sq_vec2 *values) {
    sq_vec2 mean = {0.0f, 0.0f};
    for (uint32_t i = 0; i < body->particles.count; i++) {
        mean = sq_add_scaled(mean, values[i], body->particles.masses[i] / body->mass);
    }
    return mean;
}

/* A knock is as loud as the speed that it takes away, and as deep as the body is large. */
static sq_noise knock_of(const sq_world *world, const sq_body_view *body) {
    const sq_vec2 before = mean_by_mass(body, body->particles.last_velocities);
    const sq_vec2 change = sq_sub(mean_by_mass(body, body->particles.velocities), before);
    const sq_vec2 jolt =
        sq_sub(sq_scale(change, SQ_TICKS_PER_SECOND), sq_world_settings(world).gravity);
    const float speed =
        sq_length(jolt) > LEAST_JOLT ? -sq_dot(before, sq_unit_or(jolt, jolt)) : 0.0f;
    return (sq_noise){.sound = body->gas > 0.0f ? SQ_SOUND_BOUNCE : SQ_SOUND_SQUELCH,
                      .loudness = speed > LEAST_SPEED ? sq_min(speed / LOUDEST_SPEED, 1.0f) : 0.0f,
                      .pitch = sq_clamp(0.95f / sqrtf(sqrtf(body->rest_area)), 0.5f, 2.5f)};
}

uint32_t sq_trigger_sounds(sq_sound_triggers *triggers, const sq_world *world,
                           sq_noise found[SQ_MOST_KNOCKS]) {
    const uint32_t stride = sq_world_body_count(world) / MOST_HEARD + 1;
    uint32_t count = 0;
    triggers->ticks++;
    for (uint32_t i = triggers->ticks % stride;
         i < sq_world_body_count(world) && count < SQ_MOST_KNOCKS; i += stride) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        uint32_t *quiet_until = &triggers->quiet_until[body.id.serial % SQ_TRIGGER_SLOTS];
        if (body.closed && !sq_body_is_asleep(world, body.id) && triggers->ticks >= *quiet_until) {
            found[count] = knock_of(world, &body);
            *quiet_until = found[count].loudness > 0.0f ? triggers->ticks + QUIET_TICKS : 0;
            count += found[count].loudness > 0.0f;
        }
    }
    return count;
}
