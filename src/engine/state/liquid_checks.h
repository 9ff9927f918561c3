/* Checks of liquid against <squidge/limits.h>. Each returns false after saying why. */
#pragma once

#include "engine/state/validate.h"

/* The kinds that must be able to run together. */
typedef struct sq_mixture {
    sq_liquid kinds[SQ_MAX_LIQUIDS];
    uint32_t count;
} sq_mixture;

/* Those of every tap but one, which may be none. */
sq_mixture sq_mixture_of_taps(const sq_world *world, sq_tap_id except);
/* Those of the particles as well, but for the ones in a vessel, which may be none. */
sq_mixture sq_mixture_of_world(const sq_world *world, sq_tap_id tap, sq_body_id vessel);

/* Its own numbers. */
bool sq_check_kind(const sq_world *world, const sq_liquid *kind);
/* Those, and that it can join the mixture, which it then does. */
bool sq_mix_in(const sq_world *world, sq_mixture *mixture, const sq_liquid *kind);

/* Whether it can join all that the world has. */
bool sq_check_liquid(const sq_world *world, const sq_liquid *kind);

/* Whether `more` particles fit beside `staying`. `field` is the setting to blame. */
bool sq_check_liquid_room(const sq_world *world, const char *field, double more, uint32_t staying);

bool sq_check_vessel(const sq_world *world, sq_body_id id);
/* Whether the body can be filled with that kind, in place of what it holds. */
bool sq_check_filling(const sq_world *world, const sq_body *body, const sq_liquid *kind);
