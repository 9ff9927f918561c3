/* Turns the motion of a world's liquid into sound. */
#pragma once

#include "ui/probe.h"
#include "ui/sound/synth.h"

enum {
    SQ_FOLLOWED_PARTICLES = 2048
};

typedef struct sq_followed_particle {
    uint32_t serial;
    uint32_t heard; /* the tick of `velocity`; 0 for never */
    sq_vec2 velocity;
} sq_followed_particle;

typedef struct sq_liquid_triggers {
    uint32_t ticks;
    sq_water_levels levels;
    float usual_churn; /* its level of late; a splash is what stands out from this */
    uint32_t quiet_until;
    sq_followed_particle followed[SQ_FOLLOWED_PARTICLES];
} sq_liquid_triggers;

/* After each tick. It brings `levels` up to date, and returns a splash, which is mostly silent. */
sq_noise sq_listen_to_liquid(sq_liquid_triggers *triggers, const sq_probe *probe,
                             const sq_scene *scene);

/* After a jump in time or a spell of not listening, which change velocities with no blow. */
void sq_forget_liquid(sq_liquid_triggers *triggers);
