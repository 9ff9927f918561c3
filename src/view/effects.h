/* Sparks for pops, cuts and wins. They have their own random numbers, and never touch the world. */
#pragma once

#include "base/portable.h"
#include "view/camera.h"
#include "view/draw_list.h"

enum {
    SQ_MOST_SPARKS = 256
};

typedef struct sq_spark {
    sq_vec2 position, velocity; /* m, m/s */
    float life;                 /* s left */
    sq_color color;
} sq_spark;

typedef struct sq_effects {
    sq_spark sparks[SQ_MOST_SPARKS]; /* a ring, so the oldest give way */
    uint32_t next;
    sq_random random;
} sq_effects;

void sq_burst(sq_effects *effects, sq_vec2 point, sq_color color, uint32_t sparks, float speed);

/* Returns whether any are left. */
bool sq_age_effects(sq_effects *effects, float seconds);
void sq_paint_effects(const sq_effects *effects, const sq_camera *camera, sq_draw_list *list);
