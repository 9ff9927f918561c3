/* Bodies that the player steers, by keys or a gamepad. */
#pragma once

#include <squidge.h>

enum {
    SQ_MOST_STEERED = 8
};

typedef struct sq_controls {
    float roll; /* -1 for left to 1 for right */
    bool jump, puff, stick;
} sq_controls;

/* A strength of zero takes that move away. */
typedef struct sq_player {
    sq_body_id bodies[SQ_MOST_STEERED];
    uint32_t body_count;
    float speed;  /* rad/s */
    float torque; /* N m for each body */
    float jump;   /* m/s */
    float puff;   /* J of gas on top of the usual */
    float stick;  /* m/s^2 toward a wall, for the skin that is near it */

    sq_controls controls;
    bool puffed;
    uint32_t jump_wait; /* ticks */
} sq_player;

/* Once a tick, before the world's. */
void sq_steer(sq_world *world, sq_player *player);
