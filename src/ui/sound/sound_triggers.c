#include "ui/sound/sound_triggers.h"

#define LEAST_JOLT 25.0f /* m/s^2 besides gravity */
#define LEAST_SPEED 1.0f /* m/s against the jolt */
#define LOUDEST_SPEED 11.0f

enum {
    QUIET_TICKS = 22,
    MOST_HEARD = 128 /* bodies in a tick; a crowd takes turns */
};

/* A knock is as loud as the speed that it takes away, and as deep as the body is large. */
static sq_noise knock_of(const sq_motion_reading *motion, sq_vec3 gravity) {
    const sq_vec3 change = sq3_sub(motion->after, motion->before);
    const sq_vec3 jolt = sq3_sub(sq3_scale(change, SQ_TICKS_PER_SECOND), gravity);
    const float speed =
        sq3_length(jolt) > LEAST_JOLT ? -sq3_dot(motion->before, sq3_unit(jolt)) : 0.0f;
    const sq_sound soft = motion->has_gas ? SQ_SOUND_BOUNCE : SQ_SOUND_SQUELCH;
    return (sq_noise){.sound = motion->rigid ? SQ_SOUND_CLACK : soft,
                      .loudness = speed > LEAST_SPEED ? sq_min(speed / LOUDEST_SPEED, 1.0f) : 0.0f,
                      .pitch = sq_clamp(0.95f / sqrtf(motion->breadth), 0.5f, 2.5f)};
}

uint32_t sq_trigger_sounds(sq_sound_triggers *triggers, const sq_probe *probe,
                           const sq_scene *scene, sq_noise found[SQ_MOST_KNOCKS]) {
    const sq_world_reading world = probe->world(scene);
    const uint32_t stride = world.bodies / MOST_HEARD + 1;
    uint32_t count = 0;
    triggers->ticks++;
    for (uint32_t i = triggers->ticks % stride; i < world.bodies && count < SQ_MOST_KNOCKS;
         i += stride) {
        const sq_body_id body = probe->nth_body(scene, i);
        uint32_t *quiet_until = &triggers->quiet_until[body.serial % SQ_TRIGGER_SLOTS];
        sq_motion_reading motion;
        if (triggers->ticks >= *quiet_until && probe->motion(scene, body, &motion)) {
            found[count] = knock_of(&motion, world.gravity);
            *quiet_until = found[count].loudness > 0.0f ? triggers->ticks + QUIET_TICKS : 0;
            count += found[count].loudness > 0.0f;
        }
    }
    return count;
}
