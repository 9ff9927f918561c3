/* How a 2D scene is brought back to its recording; world_ops.h says what each does. */
#pragma once

#include "play/world_ops.h"

/* These hold in 3D too. */
#define SQ_PULL_RATE 12.0f      /* rad/s of the critically damped spring toward the guide */
#define SQ_HARDEST_PULL 30.0f   /* m/s^2: it beats gravity, but crushes nothing against a wall */
#define SQ_FAINTEST_PULL 0.05f  /* m/s^2: less would only keep bodies awake */
#define SQ_SMALLEST_STRAY 0.05f /* share of its size */

/* A dent is brief, so it comes late. */
static inline float sq_dent_share(float share) {
    return share * share * share;
}

void sq_bend_scene(sq_scene *scene, const sq_bend *bend);
void sq_pull_scene(sq_scene *scene, const sq_scene *guide);
void sq_put_in_goal(sq_scene *scene);
