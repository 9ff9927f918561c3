/* The pile in Chipmunk2D: each ball is a ring of beads on pin joints, with the gas as forces. */
#include "benchmark/benchmark.h"

#ifdef HAS_CHIPMUNK

#include "base/portable.h"
#include "base/segment.h"

#include <chipmunk/chipmunk.h>

enum {
    BALLS = PILE_COLUMNS * PILE_ROWS,
    BEADS = BALLS * BALL_POINTS,
    STEPS_A_FRAME = 4,
    ITERATIONS = 4
};

#define BEAD_RADIUS 0.065
#define RING_RADIUS 0.5f
#define GAS 200.0

typedef struct peer {
    cpSpace *space;
    cpBody *beads[BALLS][BALL_POINTS];
    cpShape *shapes[BEADS + 3];
    cpConstraint *joints[BEADS];
} pile;

static void add_ball(pile *it, uint32_t ball) {
    for (uint32_t i = 0; i < BALL_POINTS; i++) {
        const sq_vec2 at = sq_add_scaled(pile_place(PILE_COLUMNS, ball),
                                         sq_direction((float)i / BALL_POINTS), RING_RADIUS);
        cpBody *bead = cpSpaceAddBody(it->space, cpBodyNew(1.0 / BALL_POINTS, INFINITY));
        cpBodySetPosition(bead, cpv(at.x, at.y));
        cpShape *shape = cpSpaceAddShape(it->space, cpCircleShapeNew(bead, BEAD_RADIUS, cpvzero));
        cpShapeSetFriction(shape, sqrt(0.6));
        cpShapeSetFilter(shape, cpShapeFilterNew(ball + 1, CP_ALL_CATEGORIES, CP_ALL_CATEGORIES));
        it->beads[ball][i] = bead;
        it->shapes[ball * BALL_POINTS + i] = shape;
    }
    for (uint32_t i = 0; i < BALL_POINTS; i++) {
        it->joints[ball * BALL_POINTS + i] = cpSpaceAddConstraint(
            it->space, cpPinJointNew(it->beads[ball][i], it->beads[ball][(i + 1) % BALL_POINTS],
                                     cpvzero, cpvzero));
    }
}

static void build(pile *it) {
    const double width = pile_width(PILE_COLUMNS);
    const cpVect box[] = {{-0.5, 40.0}, {-0.5, -0.5}, {width + 0.5, -0.5}, {width + 0.5, 40.0}};
    it->space = cpSpaceNew();
    cpSpaceSetGravity(it->space, cpv(0.0, -9.81));
    cpSpaceSetIterations(it->space, ITERATIONS);
    cpSpaceSetCollisionSlop(it->space, 0.01);
    cpSpaceUseSpatialHash(it->space, 4.0 * BEAD_RADIUS, 4 * BEADS);
    for (uint32_t i = 0; i < 3; i++) {
        it->shapes[BEADS + i] = cpSpaceAddShape(
            it->space, cpSegmentShapeNew(cpSpaceGetStaticBody(it->space), box[i], box[i + 1], 0.5));
        cpShapeSetFriction(it->shapes[BEADS + i], sqrt(0.6));
    }
    for (uint32_t ball = 0; ball < BALLS; ball++) {
        add_ball(it, ball);
    }
}

static void press(cpBody *const ring[BALL_POINTS]) {
    cpVect at[BALL_POINTS + 2];
    double twice_area = 0.0;
    for (uint32_t i = 0; i < BALL_POINTS + 2; i++) {
        at[i] = cpBodyGetPosition(ring[i % BALL_POINTS]);
        twice_area += i >= 2 ? cpvcross(at[i - 1], at[i]) : 0.0;
    }
    const double pressure = GAS / fmax(0.5 * twice_area, 0.01);
    for (uint32_t i = 1; i <= BALL_POINTS; i++) {
        cpBodySetForce(ring[i % BALL_POINTS],
                       cpvmult(cpvrperp(cpvsub(at[i + 1], at[i - 1])), 0.5 * pressure));
    }
}

static sq_vec2 place_of(const cpBody *bead) {
    return sq_v((float)cpBodyGetPosition(bead).x, (float)cpBodyGetPosition(bead).y);
}

static outcome judge(const pile *it) {
    outcome result = {0};
    for (uint32_t bead = 0; bead < BEADS; bead++) {
        const cpBody *own = it->beads[bead / BALL_POINTS][bead % BALL_POINTS];
        result.residual_speed += cpvlengthsq(cpBodyGetVelocity(own)) / BEADS;
        for (uint32_t ball = 0; ball < BALLS; ball++) {
            bool inside = false;
            for (uint32_t i = 0; ball != bead / BALL_POINTS && i < BALL_POINTS; i++) {
                inside ^= sq_ray_crosses(place_of(own), place_of(it->beads[ball][i]),
                                         place_of(it->beads[ball][(i + 1) % BALL_POINTS]));
            }
            result.intruders += inside;
        }
    }
    result.residual_speed = sqrt(result.residual_speed);
    return result;
}

static void take_down(pile *it) {
    cpSpaceFree(it->space);
    for (uint32_t i = 0; i < BEADS + 3; i++) {
        cpShapeFree(it->shapes[i]);
    }
    for (uint32_t i = 0; i < BEADS; i++) {
        cpConstraintFree(it->joints[i]);
        cpBodyFree(it->beads[i / BALL_POINTS][i % BALL_POINTS]);
    }
}

pile *open_peer(void) {
    pile *it = sq_allocate(1, sizeof *it);
    build(it);
    return it;
}

void advance_peer(pile *it, uint32_t frames) {
    for (uint32_t step = 0; step < frames * STEPS_A_FRAME; step++) {
        for (uint32_t ball = 0; ball < BALLS; ball++) {
            press(it->beads[ball]);
        }
        cpSpaceStep(it->space, 1.0 / (60.0 * STEPS_A_FRAME));
    }
}

outcome close_peer(pile *it) {
    const outcome result = judge(it);
    take_down(it);
    free(it);
    return result;
}

#else

struct peer *open_peer(void) {
    return NULL;
}

void advance_peer(struct peer *it, uint32_t frames) {
    (void)it;
    (void)frames;
}

outcome close_peer(struct peer *it) {
    (void)it;
    return (outcome){0};
}

#endif
