#include "ui/sound/liquid_triggers.h"

#define LEAST_KICK 0.7f       /* m/s between hearings; more than it takes to hold water up */
#define LEAST_SPEED 1.2f      /* m/s */
#define LOUDEST_RUSH 900.0f   /* m^2 times (m/s)^2 */
#define LOUDEST_CHURN 1200.0f /* the same, each second */
#define MUFFLING 60.0f        /* s/m^2: honey has a twentieth of water's power */
#define SPLASH_RISE 0.12f     /* of the level, above the usual */
#define HABIT 0.15f           /* share by which the usual follows, at each hearing */

enum {
    HEARING_TICKS = 4, /* long enough for the solver's own sound waves to cancel */
    QUIET_TICKS = 24
};

#define HEARING_SECONDS ((float)HEARING_TICKS / SQ_TICKS_PER_SECOND)

static float squared_excess(float speed, float least) {
    const float excess = sq_max(speed - least, 0.0f);
    return excess * excess;
}

/* The ear hears about the cube root of a power. */
static float level_of(float power, float loudest) {
    return sq_min(cbrtf(power / loudest), 1.0f);
}

/* A sample stands for all. It goes by serial, as the particles change places at each tick. */
static sq_water_levels hear(sq_liquid_triggers *triggers, const sq_liquid_view *liquid,
                            sq_vec2 gravity) {
    uint32_t shift = 0;
    while (liquid->count >> shift > SQ_FOLLOWED_PARTICLES / 2) {
        shift++;
    }
    float rush = 0.0f;
    float churn = 0.0f;
    for (uint32_t i = 0; i < liquid->count; i++) {
        const uint32_t serial = liquid->serials[i];
        if ((serial & ((1u << shift) - 1)) != 0 || liquid->vessels[i].serial) {
            continue;
        }
        const sq_liquid *kind = &liquid->liquids[liquid->kinds[i]];
        const float weight = (float)(1u << shift) * kind->spacing * kind->spacing /
                             (1.0f + MUFFLING * kind->viscosity);
        const sq_vec2 velocity = liquid->motions[i].velocity;
        sq_followed_particle *was = &triggers->followed[(serial >> shift) % SQ_FOLLOWED_PARTICLES];
        if (was->heard && was->serial == serial && was->heard + HEARING_TICKS == triggers->ticks) {
            /* A push takes no energy from what is not moving. */
            const sq_vec2 fallen = sq_add_scaled(was->velocity, gravity, HEARING_SECONDS);
            const float speed = sq_max(sq_length(was->velocity), sq_length(velocity));
            churn +=
                weight * squared_excess(sq_min(sq_distance(velocity, fallen), speed), LEAST_KICK);
        }
        rush += weight * squared_excess(sq_length(velocity), LEAST_SPEED);
        /* Of two that want one place, the first keeps it for as long as it lasts. */
        if (was->serial == serial || !was->heard || was->heard + HEARING_TICKS < triggers->ticks) {
            *was = (sq_followed_particle){serial, triggers->ticks, velocity};
        }
    }
    return (sq_water_levels){level_of(rush, LOUDEST_RUSH),
                             level_of(churn / HEARING_SECONDS, LOUDEST_CHURN)};
}

sq_noise sq_listen_to_liquid(sq_liquid_triggers *triggers, const sq_probe *probe,
                             const sq_scene *scene) {
    sq_noise splash = {.sound = SQ_SOUND_SPLASH};
    if (++triggers->ticks % HEARING_TICKS != 0) {
        return splash;
    }
    const sq_liquid_view liquid = probe->liquid(scene);
    const sq_vec3 gravity = probe->world(scene).gravity;
    triggers->levels = hear(triggers, &liquid, sq_v(gravity.x, gravity.y));
    const float churn = triggers->levels.churn;
    if (churn > triggers->usual_churn + SPLASH_RISE && triggers->ticks >= triggers->quiet_until) {
        splash.loudness = churn - 0.5f * triggers->usual_churn;
        splash.pitch = 1.35f - 0.7f * churn;
        triggers->quiet_until = triggers->ticks + QUIET_TICKS;
        triggers->usual_churn = churn;
    }
    triggers->usual_churn += HABIT * (churn - triggers->usual_churn);
    return splash;
}

void sq_forget_liquid(sq_liquid_triggers *triggers) {
    triggers->ticks += HEARING_TICKS;
    triggers->levels = (sq_water_levels){0};
}
