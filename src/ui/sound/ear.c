#include "ui/sound/ear.h"

#include "engine/state/geometry.h"
#include "engine/state/sleep.h"

#define LEAST_JOLT 25.0f /* m/s^2 besides gravity */
#define LEAST_SPEED 1.0f /* m/s against the jolt */
#define LOUDEST_SPEED 11.0f

enum {
    QUIET_TICKS = 22,
    MOST_HEARD = 128 /* bodies in a tick; a crowd takes turns */
};

/* A knock is as loud as the speed that it takes away, and as deep as the body is large. */
static sq_noise knock_of(const sq_world *world, const sq_body *body) {
    const sq_vec2 before =
        sq_mass_mean(world, body, world->particles.last_velocity + body->particles.first);
    const sq_vec2 change = sq_sub(sq_mass_mean(world, body, sq_velocities(world, body)), before);
    const sq_vec2 jolt = sq_sub(sq_scale(change, SQ_TICKS_PER_SECOND), world->settings.gravity);
    const float speed =
        sq_length(jolt) > LEAST_JOLT ? -sq_dot(before, sq_unit_or(jolt, jolt)) : 0.0f;
    return (sq_noise){.sound = body->chamber.gas > 0.0f ? SQ_SOUND_BOUNCE : SQ_SOUND_SQUELCH,
                      .loudness = speed > LEAST_SPEED ? sq_min(speed / LOUDEST_SPEED, 1.0f) : 0.0f,
                      .pitch =
                          sq_clamp(0.95f / sqrtf(sqrtf(body->geometry.rest_area)), 0.5f, 2.5f)};
}

uint32_t sq_listen(sq_ear *ear, const sq_world *world, sq_noise found[SQ_MOST_KNOCKS]) {
    const uint32_t stride = world->bodies.count / MOST_HEARD + 1;
    uint32_t count = 0;
    ear->ticks++;
    for (uint32_t i = ear->ticks % stride; i < world->bodies.count && count < SQ_MOST_KNOCKS;
         i += stride) {
        const sq_body *body = &world->bodies.items[i];
        uint32_t *quiet_until = &ear->quiet_until[body->id.serial % SQ_EAR_SLOTS];
        if (body->closed && !sq_is_asleep(body) && ear->ticks >= *quiet_until) {
            found[count] = knock_of(world, body);
            *quiet_until = found[count].loudness > 0.0f ? ear->ticks + QUIET_TICKS : 0;
            count += found[count].loudness > 0.0f;
        }
    }
    return count;
}
