/* A world's rigid boxes on a level floor, made again in Box2D. */
#pragma once

#include <squidge.h>

SQ_BEGIN_DECLS

struct box2d;

struct box2d *open_box2d(const sq_world *world);
void advance_box2d(struct box2d *it, uint32_t frames); /* of 1/60 s */

/* Returns where the last box is. */
sq_vec2 close_box2d(struct box2d *it);

SQ_END_DECLS
