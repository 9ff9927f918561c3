/* The tolerances of the 2D solver, each with its unit and its reason. Changing any changes results,
 * so it calls for a new SQ_SIMULATION_VERSION. A "gap" is the two skins of a contact together. */
#pragma once

#include "common/tolerances.h"

/* ---- Roots ---- */

#define SQ_BODY_SKIN 0.02f /* m; thicker is safer, but shows. SQ_WALL_SKIN is public */
/* m that keep rounding from deciding which side of a wall a particle is on. */
#define SQ_CLEARANCE 0.002f
/* Share by which skins may overlap unopposed, so that resting things stay put. */
#define SQ_SLOP 0.125f
/* Share of the gap by which the ends of a segment stand back: more than the slop, or a point that
 * has sunk into one face would trip on the next. */
#define SQ_END_SETBACK (2.0f * SQ_SLOP)
/* 1/s at which a force may chase its goal: a quarter of the way in a tick cannot overshoot. */
#define SQ_RESPONSE_RATE (0.25f * SQ_TICKS_PER_SECOND)
#define SQ_FAST_SPEED 6.0f /* m/s from which a ball moves more than two skins in a tick */

/* ---- Stability ---- */

/* The fewest, unless the settings say otherwise; fewer would often be stable, but less accurate. */
#define SQ_USUAL_SUBSTEPS 8
/* The same for a bare skin, whose motion is slow beside the springs that set its substeps. */
#define SQ_HOLLOW_SUBSTEPS (SQ_USUAL_SUBSTEPS / 2)
/* m in one substep: the gap between two bodies, so that contacts see things coming. */
#define SQ_MAX_STRIDE (2.0f * SQ_BODY_SKIN)
/* Times its rate at the start of a tick that gas may stiffen to; more costs substeps. */
#define SQ_GAS_HEADROOM 4.0f
/* Times (omega h)^2: the share by which Heun's trial looks further, so that it feeds no mode. */
#define SQ_HEUN_LEAD 0.75f
/* Of sharing out the momentum over the speed limit; what is then left is lost. */
#define SQ_SPEED_CAP_ROUNDS 12
/* Share of the squared speed limit; under a half for both x and y, no cap is needed. */
#define SQ_SAFE_COMPONENT_SQUARED 0.49f

/* ---- Gas and cells ---- */

#define SQ_MAX_SWELL 4.0f /* times its size to which gas may blow a body up */
/* Times its size; gas that swells a softened skin less than this is left alone. */
#define SQ_FIRM_SWELL 1.05f
/* Share of the rest area that a crushed outline counts as, to keep its pressure finite. */
#define SQ_MIN_GAS_AREA 0.001f
/* Times the pressure at rest, at most, while the area means nothing. */
#define SQ_TANGLED_PRESSURE 4.0f
/* Of its rest area, below which a cell pushes back; higher would stiffen ordinary wobbles. */
#define SQ_CELL_FREE_SHARE 0.45f

/* Of its rest area, below which inner particles may escape and so need contacts; no less than those
 * contacts hold a cell open to, or they would turn themselves off. */
#define SQ_CELL_SQUASHED_SHARE SQ_CLOSED_SELF_GAP
/* Of its rest area, below which a cell may be crushed within the next tick. */
#define SQ_CELL_ALERT_SHARE 0.7f
/* Times a cell's size and its springs' highest frequency: about a quarter of its speed of sound. */
#define SQ_CRUSHING_MACH 0.08f
/* Substeps for each radian of that frequency; with fewer, cells fold in a fall of a few metres. */
#define SQ_CELL_SUBSTEP_RATIO 3.0f
#define SQ_MAX_CELL_SUBSTEPS (2 * SQ_MAX_SUBSTEPS) /* bounds the cost for the finest meshes */

/* ---- Skins ---- */

#define SQ_ROPE_SKIN 0.03f /* m; a rope has no other thickness */
/* Of a closed body's size, at most, so that crumbs do not float apart. */
#define SQ_SKIN_SHARE 0.08f
#define SQ_MIN_SKIN SQ_CLEARANCE /* m */
/* Share of the shortest edge, at most, so that a body at rest does not press on itself. */
#define SQ_CLOSED_SELF_GAP 0.35f
#define SQ_OPEN_SELF_GAP 0.7f /* the same for a rope, which has no sharp corners at rest */

/* ---- Broad phase and speculative margins ----
 * Wider ones find more contacts, and narrower ones search more often. */

#define SQ_SPARE_MARGIN 0.02f /* m round a body's box, for speed gained during the tick */
/* m by which a neighbour must raise a margin to be worth a second broad phase. */
#define SQ_MARGIN_RAISE (3.0f * SQ_SPARE_MARGIN)
/* Bounds the work when hundreds of bodies share one spot; the rest meet as the heap spreads. */
#define SQ_MAX_LARGER_NEIGHBOURS 48
#define SQ_MIN_MARGIN 0.006f /* m, so that a resting body searches once a tick */
/* m; further ahead, looking again is cheaper than keeping everything. */
#define SQ_MAX_MARGIN 0.036f
#define SQ_SPEED_HEADROOM 1.2f /* times its present speed that a margin allows for */
/* Gaps taken off a pair's margins: a contact found a little late only lets the skins overlap. */
#define SQ_FORGIVEN_GAPS 0.7f
#define SQ_MIN_SLACK_GAPS 0.1f /* gaps of margin that a pair keeps all the same */
/* Times a substep at the speed limit, within which walls get contacts, as any blow may come. */
#define SQ_SWEEP_HEADROOM 1.1f
#define SQ_SWEEP_SPARE 0.005f /* m on top of that, to cover the clearance */
/* m beyond the longest move within which a wall contact gets the exact test. */
#define SQ_SWEEP_DOUBT (4.0f * SQ_CLEARANCE)

/* ---- Contacts ---- */

/* Passes in a substep; more make stacks stiffer, and cost time in proportion. */
#define SQ_SOLVER_PASSES 2
#define SQ_PUSH_OUT_RATE SQ_RESPONSE_RATE /* 1/s at which an overlap of skins is undone */
#define SQ_PUSH_OUT_SPEED 1.0f            /* m/s at most, as this adds energy */
#define SQ_MIN_BOUNCE_SPEED 0.5f          /* m/s; anything slower comes to rest */
/* Share of the squared gap at which a point passes an edge's end without tripping. */
#define SQ_CLEARS_END 0.9f
/* Share of its free end's inverse mass that an edge keeps beside a pin, or it would be a catapult.
 */
#define SQ_MIN_LEVER 0.05f
/* The nearest shield the others, and a heap of cloth has hundreds in range. */
#define SQ_MAX_EDGES_PER_PARTICLE 5
/* Of their squared distance at rest, below which parts of one rope collide. */
#define SQ_BENT_SHARE 0.6f
/* Gaps round the ends of a short link in which contacts would fight it. */
#define SQ_ANCHOR_GAPS 2.0f
/* Gaps within which a corner sits on a pin, which could never give way. */
#define SQ_ON_PIN_GAPS 0.5f
/* Gaps between a corner and the side of a cell; less than the outline's, which must touch first. */
#define SQ_CELL_SIDE_GAPS 0.4f
/* m of an infinite line, each way, that stand in for it; more than a tick's travel. */
#define SQ_LINE_SPAN 2.0f

/* ---- Work that is left out where it could move nothing by more than the slop ---- */

#define SQ_SLOW_STRIDE 0.006f /* m in a substep: less than the ends of edges stand back by */
#define SQ_SLOW_SUBSTEPS                                                                           \
    3 /* for which one measurement of its contacts serves while all is that slow */
/* Of travel that must be free of walls for only relative motion to count. */
#define SQ_WALL_FREE_TICKS 1.5f
/* Gaps that a ball's edges may be long, for the particles of only one of a pair to be tested. */
#define SQ_ONE_WAY_EDGE_GAPS 4.0f
/* Gaps that the two must also be apart, so that nothing has bulged through. */
#define SQ_ONE_WAY_APART_GAPS 0.25f
/* Share of the first's edge below which the second is tested; near 1, like balls would swap roles.
 */
#define SQ_ONE_WAY_FINER 0.7f

/* ---- Materials ---- */

/* s in which a stress relaxes. Cycles lose most at a period of 2 pi times this, and at least half
 * as much from a quarter of that to four times it. */
#define SQ_RELAXATION_SECONDS 0.15f
/* Share by which the calmest material is stiffer at first; more would shift periods visibly. */
#define SQ_MAX_RELAXATION 0.5f
#define SQ_HALF_RELAXATION_CALM                                                                    \
    1.5f /* 1/s: the calm, that of a default solid, which has half of it */
#define SQ_MIN_STRESS_STRETCH                                                                      \
    1e-5f                         /* m; a stress worth less is dropped, so that rest stores none */
#define SQ_MIN_STRESS_SHARE 1e-5f /* of the pressure: the same for gas */
/* Of a float that a stress keeps: enough, and short to store. */
#define SQ_STRESS_BITS 0xffff0000u
/* Times a material's relaxation: the share by which the front of a rolling patch bears more. */
#define SQ_ROLLING_LOSS 1.0f
/* Times its wobble and its base's share of its size that turning must exceed to be rolling. */
#define SQ_SWAY_WOBBLE 2.5f
/* Times its present stiffening, and that much more, which a tick's substeps allow for. */
#define SQ_STIFFENING_HEADROOM 1.4f
#define SQ_SPARE_STIFFENING 0.25f
#define SQ_MAX_STIFFENED 1e6f /* times Hooke's tension, at most, which keeps the numbers finite */
/* For a fibre under a load; each doubling holds four times as much, and costs twice the time. */
#define SQ_MAX_LOADED_SUBSTEPS (4 * SQ_MAX_SUBSTEPS)

/* ---- Sticky walls and force fields ---- */

#define SQ_STICK_RANGE (0.25f * SQ_BODY_SKIN) /* m from a sticky wall that count as touching it */
/* m from a repelling wall within which its push grows no more. */
#define SQ_REPULSION_CORE (0.75f * SQ_BODY_SKIN)
/* rad of a field's fastest swing in one substep; more would make close passes gain or lose speed.
 */
#define SQ_FIELD_STRIDE 0.125f
/* rad/s of that swing that the most substeps can follow. A field's core is widened to keep to it.
 */
#define SQ_MAX_FIELD_FREQUENCY (SQ_FIELD_STRIDE * SQ_MAX_SUBSTEPS * SQ_TICKS_PER_SECOND)

/* ---- Beads ---- */

/* Beads that a blow can pass through in one substep; beyond that a row takes it up as one mass. */
#define SQ_BEAD_PASSES 16u
/* For each bead, on average. Discs that do not overlap make 4; this bounds the work in a clump. */
#define SQ_MAX_BEAD_PAIRS 32u

/* ---- Calm and sleep ---- */

/* m/s of wobble at which a supported body's calm has doubled; viscous loss alone never ends a
 * motion. */
#define SQ_SETTLING_SPEED 0.45f
#define SQ_MAX_SETTLING 60.0f /* times the calm that this adds as the wobble dies */
/* Times its calm for each time its mass that hangs on a body, which moves further than the body
 * does. */
#define SQ_CARRIED_CALM 2.0f
#define SQ_SLEEP_SPEED 0.03f /* m/s; higher would freeze things that are seen to creep */
/* m/s of its centre; to stay below it for a second, it must gain less than 4 mm/s in one. */
#define SQ_SLEEP_DRIFT 0.002f
/* m round a woken body's skin within which it wakes others. */
#define SQ_WAKE_RANGE (2.0f * SQ_WALL_SKIN)

/* ---- The hand ----
 * Forces are for each kilogram held, so that everything feels alike. */

#define SQ_HAND_DAMPING 50.0f /* N s/m; higher follows the cursor more tightly */
/* N at most: enough to throw, too little to force a body through others. */
#define SQ_HAND_FORCE 120.0f
#define SQ_HAND_SKIN_FORCE 20.0f /* N of that at most on a skin that holds liquid */
/* Stiffness over damping, 1/s; under half the damping, so that it barely overshoots. */
#define SQ_HAND_RATE 18.0f
#define SQ_HAND_SPEED 40.0f /* m/s at most, well below the speed limit */
/* Share each tick; the offset does not turn with the body, so it fades. */
#define SQ_HAND_OFFSET_KEPT 0.98f
#define SQ_HAND_SPIN_DECAY 3.0f /* 1/s: the friction of the fingers */
/* Share of a hollow body's area that keeps the weight of a particle at the cursor finite. */
#define SQ_PATCH_SOFTENING 0.01f

/* ---- Wind and water ---- */

#define SQ_AIR_DRAG 0.15f     /* half the air's density times a drag coefficient, kg/m^2 */
#define SQ_AIR_FRICTION 0.25f /* along a thread, as a share of the drag across it */
/* 1/s at most from one edge, as several meet at a particle. */
#define SQ_EDGE_DRAG_RATE (0.25f * SQ_RESPONSE_RATE)
#define SQ_GUST_RATE 0.1f /* Hz at which the pattern of gusts repeats */
/* Share of the wind in the strongest gust; below 1, so that it never turns back. */
#define SQ_GUST_STRENGTH 0.7f
/* Of the wave along the wind in each repeat; whole, so that it joins up. */
#define SQ_GUST_ALONG_CYCLES 3.0f
#define SQ_GUST_ACROSS_CYCLES 16.0f /* the same across the wind, quick enough to flap a flag */
#define SQ_GUST_ALONG_WAVES 0.05f   /* 1/m: long, so that a whole scene sways together */
#define SQ_GUST_ACROSS_WAVES 0.4f   /* 1/m: about as long as a flag */
/* Times its own density that water counts as for a body, as what it shoves aside has mass too. */
#define SQ_MAX_BUOYANCY 50.0f
/* rad/s at which a body may bob: slow enough for the fewest substeps to follow closely. */
#define SQ_MAX_BOB_RATE 100.0f
#define SQ_MAX_WATER_DRAG (4.0f * SQ_RESPONSE_RATE) /* 1/s from all waters together */
#define SQ_WET_CALM 1.5f /* 1/s at least, for a closed body in water: that of a default solid */
/* Skins of water that each thread displaces; a rope displaces two. */
#define SQ_CLOTH_THICKNESS 0.25f
/* m of depth over which a particle gets wet, so that floating things do not jitter. */
#define SQ_WATERLINE 0.1f

/* ---- Depenetration ---- */

#define SQ_DEPENETRATION_SPEED 1.8f /* m/s; faster looks like a burst */
/* N/kg to begin with; it grows until it lifts whatever lies on top. */
#define SQ_DEPENETRATION_FORCE 80.0f
/* In which it gains as much again. */
#define SQ_DEPENETRATION_GROWTH_TICKS (0.25f * SQ_TICKS_PER_SECOND)
/* Times that it does; more would crush bodies that have no room. */
#define SQ_DEPENETRATION_MAX_GROWTH 4.0f
/* Of the smaller body's size, up to which an overlap is left to point contacts. */
#define SQ_SHALLOW_SHARE 0.12f
#define SQ_SHALLOW_TICKS (SQ_TICKS_PER_SECOND / 10) /* that they get to undo it */
/* Share of the size; an overlap that shows its way out less clearly follows the line of centres. */
#define SQ_CENTERS_WEIGHT 0.1f
/* After which the direction starts to swing, in case it leads nowhere. */
#define SQ_SEARCH_TICKS SQ_TICKS_PER_SECOND
/* For one swing: slow enough to get out by a way that it passes. */
#define SQ_SEARCH_PERIOD_TICKS (4 * SQ_TICKS_PER_SECOND)
#define SQ_SEARCH_TURNS 0.22f /* each way; under a quarter, so that it never pushes inward */
/* For bodies that links or pins may be holding together. */
#define SQ_GIVE_UP_TICKS SQ_TICKS_PER_SECOND

/* ---- Shape recovery ---- */

/* Before it starts, as springs and gas undo most folds by themselves. */
#define SQ_PATIENCE_TICKS (3 * SQ_TICKS_PER_SECOND / 20)
/* For which it goes on, at most, once the tangle is gone. */
#define SQ_SHAPE_RECOVERY_TICKS (SQ_TICKS_PER_SECOND / 2)
#define SQ_RECOVERY_RATE 20.0f /* 1/s at which particles near their places */
/* m/s at most, so that a large body does not strike its neighbours. */
#define SQ_RECOVERY_SPEED 3.0f
/* Of its size: it ends when no particle is further from its place. */
#define SQ_RECOVERED_SHARE 0.05f
#define SQ_CRUSHING_LOAD 60.0f /* N/kg; under more, an inverted cell is just a crushed one */
/* Times its length at rest, past which a skin may be wrapped round something. */
#define SQ_WRAPPED_STRETCH 1.4f
#define SQ_WRAPPED_WINDING 1.1f /* times the way round its box, which no convex outline exceeds */
/* Of a tangle, after which a body that is hooked, or pressed into a fold, shrinks to slip free. */
#define SQ_HOOKED_TICKS (3 * SQ_TICKS_PER_SECOND / 4)
#define SQ_SLIPPING_TICKS SQ_HOOKED_TICKS /* for which it shrinks, at most */
/* Of an overlap, after which it counts as a jam: past the longest that parting takes with room. */
#define SQ_JAMMED_TICKS (2 * SQ_TICKS_PER_SECOND)
#define SQ_SLIPPED_SHARE 0.15f /* of its size, at which it is taken to be free */
/* Share of an edge in a substep; under a half, so that its ends never pass each other. */
#define SQ_SLIP_PULL 0.4f

/* ---- Placement ----
 * Finer searches find nearer places, and take longer. */

/* m from a wall at which a body may stay where it is. */
#define SQ_PLACED_CLEARANCE (2.0f * SQ_CLEARANCE)
/* m within which a centre is on neither side of a wall. */
#define SQ_ON_WALL (0.5f * SQ_CLEARANCE)
#define SQ_PLACEMENT_DIRECTIONS 16 /* tried on each ring */
#define SQ_PLACEMENT_STEP 0.01f    /* m from one ring to the next, at least */
#define SQ_PLACEMENT_GROWTH 0.12f  /* share of the radius from one ring to the next */
/* Share of its size that a body is moved at most; half clears a straight wall. */
#define SQ_PLACEMENT_RANGE 0.8f
/* Margins on top of that, for a body smaller than the skins. */
#define SQ_PLACEMENT_RANGE_MARGINS 4.0f
#define SQ_SQUEEZE 0.78f   /* share of its size that is left each time that it does not fit */
#define SQ_MAX_SQUEEZES 16 /* tries, the last at a fortieth of its size */
#define SQ_LINE_ROUNDS 32  /* of lifting out of each line in turn; a narrow wedge needs many */

/* ---- Yielding, cutting and wear ---- */

/* m by which each side of a slice stands back, so that the two do not overlap. */
#define SQ_HALF_KERF SQ_CLEARANCE
/* m^2 of area for each metre round a piece; less could not hold its shape. */
#define SQ_THINNEST_PIECE (4.0f * SQ_HALF_KERF)
/* Of the body's size, if that is less, so that small bodies can be cut too. */
#define SQ_THINNEST_SHARE 0.02f
/* Share of a crack's line by which it may miss the torn spring, which can lie on the outline. */
#define SQ_CRACK_SLACK 1e-3f
#define SQ_MAX_PIECE_POINTS 900.0f /* roughly; meshing takes time with the square of it */
/* Share of a piece's size between its points, at most, so that it has an inside. */
#define SQ_PIECE_SPACING 0.5f
/* On each particle, that a piece's stiffness allows for: twice the usual, to need no limiting. */
#define SQ_PIECE_SPRINGS 12
/* After a crack that failed, as each try is costly. */
#define SQ_TEAR_RETRY_TICKS (SQ_TICKS_PER_SECOND / 12)
#define SQ_SMALLEST_TORN 0.02f /* m^2; crumbs break no further */
#define SQ_VENT_RATE 14.0f     /* 1/s at which gas leaves through a hole as wide as the body */
#define SQ_MIN_VENT_RATE 8.0f  /* 1/s, so that a pinprick still pops a ball */
#define SQ_EMPTY_SHARE 0.04f   /* of its gas, at which a popped body is only a skin */

/* ---- Rounding, and guards against dividing by zero ----
 * None is large enough to see. */

#define SQ_MIN_SPRING_LENGTH 1e-9f /* m; a shorter spring has no direction */
#define SQ_MIN_DEPTH 1e-9f /* m, so that a particle right on an edge still counts as inside */
#define SQ_MIN_NORMAL_LENGTH 1e-12f /* m; with less to go by, a contact keeps its last normal */
/* m^2 at which the hand's fading offset ends, before it turns denormal. */
#define SQ_MIN_OFFSET_SQUARED 1e-10f
#define SQ_MIN_SPEED 1e-15f          /* m/s; denormal numbers would slow the processor */
#define SQ_MIN_EXCESS_SQUARED 1e-6f  /* (m/s)^2 over the speed limit that are worth sharing out */
#define SQ_MIN_DRAG_LOSS 1e-7        /* share of the speed in a substep; less is lost in a float */
#define SQ_MIN_TORQUE_INERTIA 1e-12f /* m^2 for each kg; a body with less takes no torque */
/* Share of the rest area, for twice the wet area; less has no centre. */
#define SQ_MIN_IMMERSION 1e-6f
/* Share of the squared lengths by which a cross product may be off. */
#define SQ_CROSS_ROUNDING 1e-5f

#define SQ_FIT_DOUBT 1e-9 /* share of a fit's weight that keeps it solvable for a straight rope */

/* m from an axis. Nearer, rounding loses under 0.5 mm/s, and is left to keep symmetries exact. */
#define SQ_DITHER_FROM 4.0f

/* ---- Machines ---- */

/* Times the way to the last particle that a joint needs, so that its equals are held too. */
#define SQ_JOINT_PATCH_SPARE 1.05f
#define SQ_RIGID_SUBSTEPS 2 /* the fewest; a load or a joint asks for more */
#define SQ_MAX_MACHINE_SUBSTEPS (2 * SQ_MAX_SUBSTEPS)
/* omega h of a constraint, at most. From the root of 2 up, one that converges slowly rings. */
#define SQ_MAX_CONSTRAINT_STEP 1.2f
#define SQ_CONTACT_FREQUENCY 300.0f /* rad/s under no load */
#define SQ_CONTACT_RATE 15.0f /* 1/s at which an overlap is undone; lower damps a stack more */
#define SQ_MOST_PRESSED 0.5f  /* share of the gap that no load presses a contact in by */
/* omega h that joints ask for; with more, the links of a loaded chain flutter. */
#define SQ_JOINT_STEP 0.6f
#define SQ_JOINT_FREQUENCY 400.0f /* rad/s under no load */
#define SQ_JOINT_RATE 60.0f       /* 1/s at which an error is undone */
#define SQ_JOINT_GIVE 0.002f      /* m or rad that no load pulls a joint apart by */
#define SQ_JOINT_SPEED 10.0f      /* m/s or rad/s at most at which one comes together */
/* Share of a row's own inverse mass that must be left, after the others, for it to be solved. */
#define SQ_MIN_JOINT_PIVOT 1e-6f
/* m by which a face of the second body must be better, so that level faces do not swap roles. */
#define SQ_REFERENCE_PREFERENCE 0.002f
#define SQ_RIGID_ROLLING 0.003f /* radii by which a disc's support leads it, so that it stops */
#define SQ_MAX_RIGID_TURN                                                                          \
    0.5f /* rad in a substep, so that its corners' paths are nearly straight */
/* m/s; slower blows are dead. It is above what gravity adds in a substep, or nothing would rest. */
#define SQ_MIN_RIGID_BOUNCE_SPEED 0.2f
#define SQ_JAMMED_SPEED (0.5f * SQ_PUSH_OUT_SPEED) /* below which rigid bodies are not parting */
#define SQ_BOUNCE_ROUNDS 16u /* in a substep; a longer row of blows ends without bouncing */
/* Of sweeping, after which a particle that walls still hand back and forth is being crushed. */
#define SQ_SWEEP_ROUNDS 32u
/* m round a body in which moving walls are allowed for: a tick at the speed limit, and the skins.
 */
#define SQ_WALL_WATCH_RANGE (SQ_MAX_SPEED * SQ_TICK_SECONDS + 0.2f)
