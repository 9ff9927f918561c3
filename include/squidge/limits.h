/* The ranges that the library accepts. */
#ifndef SQUIDGE_LIMITS_H
#define SQUIDGE_LIMITS_H

#define SQ_MAX_PARTICLES 1000000u
#define SQ_MAX_SPRINGS 4000000u /* links included */
#define SQ_MAX_WALL_POINTS 100000u
#define SQ_MAX_COORDINATE 10000.0f /* m, for anything that is placed */
#define SQ_MAX_SPEED 100.0f        /* m/s; faster particles are slowed to this */
#define SQ_MAX_SUBSTEPS 32u

/* N/m for each kg of a particle, over all its springs. Stiffer ones are softened as they run. */
#define SQ_MAX_STIFFNESS_PER_KG 12533760.0f

#define SQ_MAX_WANDER 100000.0f /* m from the origin that a particle may get by moving */
#define SQ_MAX_SIGHT 1e18f      /* m, for the points of queries, the hand and the knife */
#define SQ_MIN_SIZE 0.001f      /* m */
#define SQ_MAX_SIZE 1000.0f
#define SQ_MIN_MASS 1e-6f /* kg; a single particle may weigh a millionth of this */
#define SQ_MAX_MASS 1e9f
#define SQ_MAX_STRENGTH 1e15f /* stiffness, damping and gas */
#define SQ_MAX_RATE 1e6f      /* 1/s */
#define SQ_MAX_GRAVITY 1e5f   /* m/s^2 */
#define SQ_MAX_STRAIN 1000.0f
#define SQ_MIN_STIFFENING 0.001f /* unless it is 0 */
#define SQ_MAX_LIFT 1000.0f
#define SQ_MAX_SPIN 1000.0f /* rad/s */
#define SQ_MAX_ANGLE 1e6f   /* rad */
#define SQ_MAX_SWING 0.9f
#define SQ_MAX_BEAT 20.0f       /* Hz */
#define SQ_MIN_TEMPERATURE 1.0f /* K */
#define SQ_MAX_TEMPERATURE 1e5f
#define SQ_MAX_DENSITY 1e6f /* kg/m^2 */
#define SQ_MAX_HOLES 1000u
#define SQ_MAX_LINES 256u          /* infinite walls; each is tested against every body */
#define SQ_MAX_CONTACTS 0x1000000u /* in a state that is loaded */
#define SQ_MAX_SERIAL 0x7fffffffu  /* likewise */
#define SQ_MAX_SENSORS 100000u
#define SQ_MAX_WATERS 64u
#define SQ_MAX_ATTRACTORS 64u /* each acts on every body */
#define SQ_MAX_PULL 1e9f      /* m/s^2 at 1 m, of an attractor or a wall */
#define SQ_MAX_FALLOFF 10.0f
#define SQ_MAX_WALL_SPEED 50.0f /* m/s of any part of a wall, and of its belt */
#define SQ_MIN_WALL_PERIOD 0.1f /* s, unless it is 0 */
#define SQ_MAX_WALL_PERIOD 1e4f
#define SQ_MAX_FRICTION 1000.0f
#define SQ_MAX_GIVEN_SPEED 1e9f /* m/s; capped to SQ_MAX_SPEED on the way in */

#define SQ_MAX_LIQUID_PARTICLES 250000u
#define SQ_MAX_LIQUIDS 16u   /* kinds at once */
#define SQ_MIN_SPACING 0.01f /* m, of a liquid */
#define SQ_MAX_SPACING 1.0f
#define SQ_MAX_SPACING_RATIO 4.0f
#define SQ_MIN_LIQUID_DENSITY 0.001f /* kg/m^2 */
#define SQ_MAX_VISCOSITY 100.0f /* m^2/s; what the substeps cannot bear is thinned as it runs */
#define SQ_MAX_TAPS 256u
#define SQ_MIN_TAP_SPEED 0.01f /* m/s */
#define SQ_MAX_TAP_WIDTH 20.0f /* m */
#define SQ_MAX_DRAINS 256u

#endif
