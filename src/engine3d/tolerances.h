/* Every tolerance of the 3D solver that the 2D one does not share, with its unit and its reason.
 * Changing any changes results. A "gap" is the two thicknesses of a contact together. */
#pragma once

#include "engine/tolerances.h"

/* ---- Stability: see engine/tolerances.h for the 4 that the budgets are shares of ---- */

#define SQ3_SPRING_BUDGET 3.5f /* stiffness and damping together */
#define SQ3_GAS_BUDGET 0.2f    /* once for the change of pressure, and once for that of direction */
/* A body's springs point all ways, so only some resist any one motion. As it deforms they may line
 * up: it is taken to be this share of the way to the worst, plus so much for each unit of strain.
 */
#define SQ3_ALIGNMENT 0.1f
#define SQ3_ALIGNMENT_PER_STRAIN 1.5f
#define SQ3_GAS_HEADROOM 0.5f /* share of its volume that gas may be squeezed to within a tick */
#define SQ3_LINK_BUDGET 4.0f  /* times the stiffness that a particle's own springs may have */
/* Times (omega h)^2: the share by which Heun's trial looks further, so that it feeds no mode. */
#define SQ3_HEUN_LEAD 1.0f
/* m that a spring of no length counts as, so that it has no direction. */
#define SQ3_MIN_LENGTH 1e-9f
/* Share of its gradient at rest that a collapsed cell counts as having, to keep its force finite.
 */
#define SQ3_MIN_CELL_GRADIENT 0.25f
/* Share of its stiffness that a cell adds to a mode for each corner; they never all push one way.
 */
#define SQ3_CELL_CROWDING 0.5f
/* Of its rest volume, below which a cell pushes back; higher would stiffen ordinary wobbles. */
#define SQ3_CELL_FREE_SHARE 0.35f

#define SQ3_PACE_DECAY 8.0f /* times its calm at which the substeps that a body needed fall off */
/* Thicknesses that a particle may move in a substep, so that forecasts are checked in time. */
#define SQ3_STRIDE 3.0f

/* ---- Forecasts: wider margins find more near features, and narrower ones search more often ----
 */

#define SQ3_MARGIN 0.4f /* thicknesses by which a particle may stray from its forecast */
/* Thicknesses by which it may stray besides: a contact found late only lets the gap narrow. */
#define SQ3_FORGIVEN 0.7f
/* Thicknesses for one at rest, with none forgiven, as it may stay there for good. */
#define SQ3_RESTING_MARGIN 0.6f
/* s for which its present speed must keep it within that, for a forecast of rest to pay. */
#define SQ3_RESTING_SECONDS (2.0f * SQ_TICK_SECONDS)
/* Spacings that a forecast looks ahead; further, and each feature is near too many others. */
#define SQ3_FORECAST_SPACINGS 1.0f
#define SQ3_MIN_FORECAST 0.05f  /* m, the same for the finest bodies */
#define SQ3_SPEED_HEADROOM 1.5f /* times its present speed that a body's box allows for */
#define SQ3_SPARE_SPEED 1.0f    /* m/s on top of that */
/* Bounds the work when hundreds of bodies share one spot; the rest meet as the heap spreads. */
#define SQ3_MAX_LARGER_NEIGHBOURS 32u
/* Pairs of features for each feature. Bounds the memory when a body is crushed into one spot. */
#define SQ3_MAX_CANDIDATES 256u

/* ---- Contacts ---- */

#define SQ3_CLEARANCE 0.001f /* m that no particle comes nearer to a wall than */
#define SQ3_MIN_WALL_GAP (4.0f * SQ3_CLEARANCE)
/* Thicknesses beyond the gap within which features get a contact even if they are not closing. */
#define SQ3_CONTACT_REACH 0.3f
#define SQ3_SPHERE_SINK 0.6f /* thicknesses that a sphere may reach between particles */
#define SQ3_REST_GAPS 1.5f   /* within which parts of one shape are neighbours, and never collide */
/* A body may be knotted so that its own gaps cannot all open, and pushing them would shake it for
 * ever. So they may narrow by this share, and are then opened at only this many m/s. */
#define SQ3_FOLD_SLOP 0.5f
#define SQ3_FOLD_PUSH_OUT_SPEED 0.01f
/* Share of its last impulse that a contact starts from. Below 1, so that two which cannot both be
 * met do not push harder for ever. */
#define SQ3_WARM_START 0.99f
/* N from which a contact starts afresh, so that a save can hold its force and its friction. */
#define SQ3_MAX_CACHED_FORCE (0.1f * SQ_MAX_SIGHT / SQ_MAX_FRICTION)
/* Cosine of the turn of a normal in one substep that means the features went through each other. */
#define SQ3_FLIPPED (-0.5f)
/* Share of a particle's inverse mass below which a contact beside a pin would be a catapult. */
#define SQ3_MIN_LEVER 0.01f
#define SQ3_FLAT_COSINE 0.9999f /* between the faces of a wall whose edge nothing can catch on */
#define SQ3_FREE_RADIUS 2.0f    /* m round a particle in which walls are looked for, at most */
#define SQ3_SLIDES 3u           /* along walls in one substep, after which a particle stops */
#define SQ3_SLIDE_LIFT 0.01f    /* m/s off a wall, more than rounding can take away */

/* ---- Hysteresis ---- */

/* Share of its load with which a contact of the calmest body resists being pressed or relieved. */
#define SQ3_HYSTERESIS 0.12f
/* Share of its speed that this takes in a tick at most, as a body may have several contacts. */
#define SQ3_HYSTERESIS_STEP 0.25f
/* Share of the way from its centre to the contact at which that force also resists its turning. */
#define SQ3_ROLLING_ARM 0.6f

/* ---- Recovery ---- */

/* Between looks for a crossing, which cost as much as finding contacts. */
#define SQ3_CHECK_TICKS 12u
/* Weight of the last way out against the latest, which is only noise between concentric bodies. */
#define SQ3_WAY_OUT_MEMORY 0.5f
/* Cosine to the way out from which a contact helps two bodies apart, and so is kept. */
#define SQ3_HELPFUL_COSINE 0.3f
#define SQ3_JAMMED_TICKS (2u * SQ_TICKS_PER_SECOND) /* after which another way out is tried */
#define SQ3_WAYS_OUT 8u /* tried before two bodies are taken to be fastened through each other */
/* Share of its rest volume below zero from which an empty bag is inside out. */
#define SQ3_INVERTED_SHARE 0.02f
#define SQ3_TANGLED_TICKS (SQ_TICKS_PER_SECOND / 2u) /* to right itself; doubled after each try */
#define SQ3_MAX_TANGLED_TICKS (16u * SQ_TICKS_PER_SECOND) /* after which it is left to rest */
#define SQ3_SHAPE_RECOVERY_TICKS (SQ_TICKS_PER_SECOND / 3u)
#define SQ3_SHAPE_RECOVERY_RATE 12.0f /* 1/s, so that a fiftieth of the way is left at the end */
#define SQ3_PIN_WEIGHT 1000.0f        /* times its mass that a pin counts as in fitting the shape */
#define SQ3_PLACEMENT_ROUNDS 32u      /* of pushing a new body out of each plane in turn */
#define SQ3_PLACEMENT_GROWTH 1.4f     /* of the distance at which room is looked for */
#define SQ3_MIN_PLACEMENT_SCALE 0.01f /* of its size that a body is squeezed to, to fit */

/* ---- Wind ---- */

#define SQ3_AIR_DRAG 0.6f      /* half the air's density times a drag coefficient, kg/m^3 */
#define SQ3_AIR_FRICTION 0.03f /* along a sheet, as a share of the drag across it */
#define SQ3_MAX_AIR_STEP 0.25f /* share of its speed through the air lost in a substep, at most */
