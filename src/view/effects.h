/* Sparks for pops, cuts and wins. They have their own random numbers, and never touch the world. */
#pragma once

#include "base/portable.h"
#include "view/draw_list.h"
#include "view/lens.h"

enum {
    SQ_MOST_SPARKS = 256
};

/* It flies in a plane that faces the camera. */
typedef struct sq_spark {
    sq_vec3 origin;
    sq_vec2 offset, velocity; /* m, m/s */
    float life;               /* s left */
    sq_color color;
} sq_spark;

typedef struct sq_effects {
    sq_spark sparks[SQ_MOST_SPARKS]; /* a ring, so the oldest give way */
    uint32_t next;
    sq_random random;
} sq_effects;

void sq_burst(sq_effects *effects, sq_vec3 point, sq_color color, uint32_t sparks, float speed);

/* Returns whether any are left. */
bool sq_age_effects(sq_effects *effects, float seconds);
void sq_paint_effects(const sq_effects *effects, sq_lens lens, sq_draw_list *list);
