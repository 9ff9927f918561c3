/* The tolerances that hold in any dimension. Changing one calls for a new SQ_SIMULATION_VERSION. */
#pragma once

#include <squidge.h>

#define SQ_TICK_SECONDS (1.0f / SQ_TICKS_PER_SECOND)

/* ---- Stability ----
 * Steps of h seconds are stable while (omega h)^2 + 2 gamma h < 4, for every mode of angular
 * frequency omega and damping rate gamma. The budgets are shares of the 4. */

#define SQ_STIFFNESS_BUDGET 1.7f
#define SQ_DAMPING_BUDGET 0.9f
#define SQ_GAS_BUDGET 0.4f
#define SQ_CELL_BUDGET 0.9f
/* m/s; the cap may round a hair above the limit, and a saved speed must come back whole. */
#define SQ_ROUNDED_MAX_SPEED (1.001f * SQ_MAX_SPEED)

/* ---- Materials ---- */

/* Strain at which a default fibre pulls twice as hard as Hooke says; its own weight stays below. */
#define SQ_FIBRE_STIFFENING 0.04f
#define SQ_LINK_LENGTH                                                                             \
    0.25f /* m that a shorter link counts as for its stiffening, as a knot has no length */
#define SQ_FLOW_SHARE 0.5f /* of the strain past the yield point that becomes lasting in a tick */
/* Times its first length that a spring may yield to, so that clay keeps its bulk. */
#define SQ_SHORTEST_SET 0.55f
#define SQ_LONGEST_SET 1.7f /* the same when it is drawn out */
/* For which a new piece cannot tear, so that one blow does not grind a body to dust. */
#define SQ_UNBROKEN_TICKS (SQ_TICKS_PER_SECOND / 3)

/* ---- Changes from outside ---- */

/* m round a body that is changed: two skins, and some to spare. */
#define SQ_EDIT_WAKE_RANGE 0.15f
/* Of a closed body's size that the hand grips; less would pull out a spike. */
#define SQ_PATCH_SHARE 0.3f
#define SQ_OPEN_PATCH 0.12f /* m of a rope or a cloth that it grips */
/* Times the way to the nearest particle, at least, so that the patch is never empty. */
#define SQ_PATCH_PAST_NEAREST 1.6f

/* ---- Guards against dividing by zero ---- */

#define SQ_TINY_LENGTH 1e-6f /* m; the least that is divided by */
/* m^2 for each kg; a body with less is a point, and has no spin. */
#define SQ_MIN_SPIN_INERTIA 1e-14f
