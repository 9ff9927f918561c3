/* Times are in ms for each 1/60 s, which is two ticks. */
#pragma once

#include "engine/state/world.h"

enum {
    PILE_COLUMNS = 20,
    PILE_ROWS = 10,
    BALL_POINTS = 24,
    REPEATS = 5,
    TURN_FRAMES = 30 /* two runs that are compared take turns, so a busy machine slows both alike */
};

#define PILE_SPACING 1.15f

/* Where a ball of a pile starts; the box is 1 m wider than the balls take. */
sq_vec2 pile_place(uint32_t columns, uint32_t index);

static inline float pile_width(uint32_t columns) {
    return PILE_SPACING * (float)columns + 1.0f;
}

/* Sleep is off in each. `shelves` piles stand one above another. */
sq_world *make_pile(uint32_t columns, uint32_t rows, uint32_t shelves);
sq_world *make_mixed_pile(void);
sq_world *make_cloth(void);

double milliseconds_now(void);
double bytes_in_use(void);
double median(double *values, uint32_t count);

typedef struct outcome {
    double milliseconds;
    double residual_speed; /* m/s, root mean square, at the end */
    uint32_t intruders;    /* particles inside another body, at the end */
    double bytes_per_particle;
    double ratio; /* of its time to that of the world beside it */

} outcome;

typedef struct trial {
    double seconds;
    uint32_t threads, repeats;
    const sq_world *beside; /* optional; it gets one thread */
} trial;

/* The medians of a few runs of a copy of the world. */
outcome time_world(const sq_world *start, trial plan);
void print_outcome(const char *name, outcome result);
void time_with_threads(const char *name, const sq_world *start, uint32_t threads);
void print_phases(const sq_world *start, double seconds);

/* The pile in Chipmunk2D; NULL if the benchmark was built without it. */
struct peer *open_peer(void);
void advance_peer(struct peer *it, uint32_t frames);
outcome close_peer(struct peer *it);

/* Runs for that many 1/60 s, and returns how long that took in all. */
double advance_world(sq_world *world, uint32_t frames);

void time_playground(void);
void time_drawing(void);
void time_history(void);
void time_pyramid(void);
void time_dam(void);
void time_dam_scaling(void);
void time_3d_peers(void);
void time_3d_scaling(void);
