/* The tolerances of the liquid's solver, each with its unit and its reason. Changing any calls for
 * a new SQ_SIMULATION_VERSION. Lengths without a unit are in spacings, s, and h is a substep. */
#pragma once

#include "common/tolerances.h"

/* ---- The smoothing kernel ---- */

/* Its radius. With less the liquid locks up like sand, and more only costs neighbours. */
#define SQ_KERNEL_RADIUS 2.0f
/* Scales it so that a square grid is exactly full, and a filled box starts with no pressure. */
#define SQ_KERNEL_SCALE 2.1474f

/* ---- Pressure ---- */

/* c h / s for the speed of sound c of a quick squeeze. A disordered liquid boils from 1.5 up. */
#define SQ_COURANT 1.3f
/* Share by which it is stiffer in a quick squeeze. The extra relaxes, which damps sound. */
#define SQ_BULK_RELAXATION 0.5f
#define SQ_BULK_RELAXATION_SECONDS 0.04f /* near 1 / omega of the sound in a pool 1 m deep */
/* Times the quick bulk modulus. Particles that are pressed harder shake each other ever faster. */
#define SQ_MOST_LIQUID_PRESSURE 0.12f
/* m/s: with slower sound a splash is rubbery. A fine liquid makes do with SQ_USUAL_LIQUID_SUBSTEPS,
 * as its scene is small. */
#define SQ_USUAL_SOUND_SPEED 25.0f
#define SQ_USUAL_LIQUID_SUBSTEPS 4u
#define SQ_MOST_LASTING                                                                            \
    0.1f /* share of a squeeze that it bears for good, and so springs back from */
#define SQ_LIQUID_COMPRESSION 0.03f /* share of its volume that it may lose to its weight */
/* 1/s at which the speed of sound follows the need. Stiffening in mid blow would add energy. */
#define SQ_SOUND_RISE_RATE 3.0f
#define SQ_MOST_HEEDED 2.0f /* times the usual squeeze; a deeper one is a blow, and will pass */
/* Times the need, within which it does not fall. Following each swing would pump it up. */
#define SQ_SOUND_SLACK 1.25f
#define SQ_SOUND_FALL_RATE 0.5f

/* ---- Viscosity and cohesion ---- */

#define SQ_VISCOSITY_SCALE 7.2f /* 1/s of a pair's damping for each 1/s of viscosity / s^2 */
#define SQ_MOST_DIFFUSION 0.12f /* viscosity h / s^2 that is stable, with no pressure */
#define SQ_LEAST_VISCOSITY 0.3f /* m^2/s over s^2, which stills what is too small to be a wave */
/* Times a pair's speed over s: it stands for the eddies that are too small to see. */
#define SQ_EDDY_DAMPING 1.0f
#define SQ_MOST_EDDY_DAMPING 0.15f /* over h */
/* m/s^2 times s. It holds drops and streams together, as the weight of a few particles would. */
#define SQ_COHESION 60.0f
#define SQ_COHESION_REST 1.0f /* nearer than this it repels, so that spray does not clump */

/* ---- Boundaries ---- */

/* A barrier stands in for the liquid that it keeps out: it adds this much to the fullness of a
 * particle that touches it, and nothing at its reach. So a full layer rests half a spacing off. */
#define SQ_BARRIER_FULLNESS 0.76f
#define SQ_BARRIER_REACH 0.83f
/* (omega h)^2 at which the pressure may shake a light edge; a lighter one adds less fullness. */
#define SQ_EDGE_STIFFNESS_BUDGET 0.8f
#define SQ_EDGE_SPRING_REACH 0.5f     /* from a light edge, where a full layer rests */
#define SQ_LIQUID_CLEARANCE 0.2f      /* that a contact keeps, where the pressure does not */
#define SQ_LIQUID_PUSH_OUT 0.25f      /* share of a lack of that which is made up in a substep */
#define SQ_LIQUID_PUSH_OUT_SPEED 1.0f /* m/s at most */
/* Drag along a barrier, for each unit of the fullness that it adds: */
#define SQ_WETTING_RATE 4.0f   /* 1/s, so that a lone drop stops */
#define SQ_SKIN_FRICTION 0.04f /* times the speed over s */
#define SQ_NO_SLIP 8.7f        /* times viscosity / s^2, which is shear over half a spacing */
#define SQ_FILM_FRICTION 2.0f  /* m/s^2: a drop holds on a slope of about 5 degrees */
#define SQ_FILM_PRESSURE                                                                           \
    40.0f /* m/s^2 times density and s, from which it is no film: four layers */
/* Over h, across a pressed barrier. Else a lone drop would bounce, and a light edge ring. */
#define SQ_BARRIER_DAMPING 4.0f
/* m, and share of a coordinate, that keep rounding from deciding a particle's side. */
#define SQ_SIDE_MARGIN 2e-4f
#define SQ_SIDE_ROUNDING 5e-7f
#define SQ_SLIDE_ROUNDS 4u /* from one barrier on to the next, before it stays put instead */

/* ---- Searching ---- */

/* Of the kernel's radius. A fifth of the neighbours are beyond it, and weigh next to nothing. At
 * 0.85 the liquid fizzes. */
#define SQ_LISTED_SHARE 0.92f
/* Three times what the most unlike spacings need. It bounds the cost of a crush. */
#define SQ_MOST_NEIGHBOURS 240u
/* That sound needs, between searches. With more, particles run into others that they do not know
 * of. */
#define SQ_SUBSTEPS_PER_SEARCH 6.0f
#define SQ_COLUMNS_PER_CELL 4u /* so that few of a row's candidates are out of reach */
/* From a barrier: all that it adds any fullness to, past its ends too. */
#define SQ_BOUNDARY_SEARCH (1.42f * SQ_BARRIER_REACH)
/* m/s that a particle may gain in a tick, when looking for the bodies that it could reach. */
#define SQ_LIQUID_KICK 15.0f

/* ---- Sleep ---- */

/* Below this root mean square, in m/s, the last ripples are settled by a drag, as a body's last
 * wobble is. They would otherwise keep it awake for minutes. */
#define SQ_RIPPLE_SPEED 0.04f
#define SQ_RIPPLE_TICKS (SQ_TICKS_PER_SECOND / 3) /* longer than a wave takes to turn back */
#define SQ_RIPPLE_DRAG 2.0f                       /* 1/s */
#define SQ_LIQUID_SLEEP_SPEED 0.008f              /* m/s, likewise */
#define SQ_DROP_SPEED_RATIO 10.0f                 /* times either, which no one particle may pass */
