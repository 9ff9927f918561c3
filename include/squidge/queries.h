/* Finding things by where they are. A query sees what has a category in its mask, and takes a body
 * to be its outline or its springs, without the few centimetres of skin around them.
 *
 * A call that takes a `capacity` stores that many at most, and returns how many there are in all.
 */
#ifndef SQUIDGE_QUERIES_H
#define SQUIDGE_QUERIES_H

#include "base.h"

SQ_BEGIN_DECLS

typedef struct sq_ray {
    sq_vec2 from, to;
    uint32_t mask;
    sq_body_id ignored; /* such as the body that casts it */
    uint32_t reserved[4];
} sq_ray;

/* It names a body or a wall; if neither, nothing was hit. */
typedef struct sq_ray_hit {
    sq_body_id body;
    sq_wall_id wall;
    sq_vec2 point;
    sq_vec2 normal; /* toward the side that the ray came from */
    float fraction; /* of the way from its start to its end; 1 for a miss */
    uint32_t reserved[5];
} sq_ray_hit;

/* One that sees everything. */
SQ_API sq_ray sq_ray_between(sq_vec2 from, sq_vec2 to);

/* The first thing on the ray. It passes out of a body that it starts in. */
SQ_API sq_ray_hit sq_world_cast_ray(const sq_world *world, const sq_ray *ray);

/* The bodies that reach into the box, or that cover the point, oldest first. */
SQ_API uint32_t sq_world_query_box(const sq_world *world, sq_box box, uint32_t mask,
                                   sq_body_id *found, uint32_t capacity);
SQ_API uint32_t sq_world_query_point(const sq_world *world, sq_vec2 point, uint32_t mask,
                                     sq_body_id *found, uint32_t capacity);

typedef struct sq_wall_segment {
    sq_wall_id wall;
    sq_vec2 from, to;
    uint32_t reserved[3];
} sq_wall_segment;

/* The segments of walls whose bounds overlap the box. Infinite lines have none. */
SQ_API uint32_t sq_world_query_segments(const sq_world *world, sq_box box, uint32_t mask,
                                        sq_wall_segment *found, uint32_t capacity);

SQ_END_DECLS

#endif
