/* A 3D world's bodies and walls, made again in Bullet. */
#pragma once

#include <squidge3d.h>

SQ_BEGIN_DECLS

struct bullet;

/* For balls, or one square cloth, among planes and spheres. */
struct bullet *open_bullet(const sq3_world *world);
void advance_bullet(struct bullet *it, uint32_t frames); /* of 1/60 s */

/* Gives the world's bodies the motion of Bullet's, so that one judge serves both. */
void close_bullet(struct bullet *it, sq3_world *world);

SQ_END_DECLS
