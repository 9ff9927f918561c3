/* One scene of a sweep. A failed expectation prints the scene, ready to be opened in the game. */
#pragma once

#include "support/check.h"

#define GRAVITY 9.81
#define LOSSLESS "'damping':0,'calm':0"
#define GROUND "{'line':{'point':[0,0],'normal':[0,1]}}"

#define COUNT_OF(array) ((uint32_t)(sizeof(array) / sizeof *(array)))
/* Runs the next statement with `name` at each of the numbers that follow. */
#define SWEEP(name, ...)                                                                           \
    for (double name##_all[] = {__VA_ARGS__}, *name##_at = name##_all, (name) = 0.0;               \
         name##_at < name##_all + COUNT_OF(name##_all) && ((name) = *name##_at, true);             \
         name##_at++)

typedef enum solid {
    BALL,
    JELLY,
    BLOB,
    SOLID_COUNT
} solid;

typedef struct experiment {
    sq_text scene; /* written with write_json, and then begun */
    sq_session run;
    sq_world *world;
} experiment;

/* A body `size` across, with about `grid` particles along a side. Its object is left open. */
void write_solid(experiment *it, solid kind, point at, double size, double grid, double mass);
/* A rope over a round peg at the origin, with a weight on each end 3 m below. It too is left open.
 */
void write_pulley(experiment *it, double radius, double spacing, double rope_mass, double left,
                  double right);

void begin(experiment *it);
void finish(experiment *it);

#define expect_between(it, value, low, high)                                                       \
    check_experiment(it, value, low, high, #value, __FILE__, __LINE__)
#define expect_below(it, value, high) expect_between(it, value, -INFINITY, high)
#define expect_above(it, value, low) expect_between(it, value, low, INFINITY)
#define expect_near(it, value, expected, share)                                                    \
    expect_between(it, (value) / (expected), 1.0 - (share), 1.0 + (share))
void check_experiment(const experiment *it, double value, double low, double high, const char *what,
                      const char *file, int line);

point center_of(const experiment *it, uint32_t body);
point place_of(const experiment *it, uint32_t body, uint32_t particle);
double energy_of(const experiment *it);

typedef struct interval {
    double low, high;
} interval;

/* Each of these runs the scene on. */

/* Of means over 0.1 s: Euler's velocities lag by half a substep, which ripples a vibration's
 * energy. */
interval watch_energy(experiment *it, double seconds);
/* The longer side of the box that the body's centre moves in. */
double watch_travel(experiment *it, uint32_t body, double seconds);
/* The height of the first body's centre at the top of its next bounce. */
double next_apex(experiment *it);
