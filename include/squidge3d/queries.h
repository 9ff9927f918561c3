/* Searching a 3D world. */
#ifndef SQUIDGE3D_QUERIES_H
#define SQUIDGE3D_QUERIES_H

#include "bodies.h"

SQ_BEGIN_DECLS

typedef struct sq3_ray {
    sq_vec3 from, to;
    float reach; /* m by which it may miss a rope or a bare spring, and still hit it */
    bool skip_bodies, skip_walls;
    uint32_t reserved[6];
} sq3_ray;

/* Of a body or else a wall. Both have serial 0 if it hit nothing. */
typedef struct sq3_hit {
    sq_body_id body;
    sq_wall_id wall;
    sq_vec3 point, normal; /* the normal faces the ray */
    float share;           /* of the way along the ray */
    uint32_t particle;     /* the body's nearest to the point */
    uint32_t reserved[6];
} sq3_hit;

/* The first thing along it. A plane, a sphere or a box is hit only from outside. */
SQ_API sq3_hit sq3_world_cast_ray(const sq3_world *world, const sq3_ray *ray);

/* False for a body that is not closed. */
SQ_API bool sq3_body_contains(const sq3_world *world, sq_body_id id, sq_vec3 point);

/* How hard a body and another, or else a wall, pressed on each other in the last tick. */
typedef struct sq3_contact {
    sq_body_id body, other;
    sq_wall_id wall;
    sq_vec3 point;  /* the centre of pressure */
    sq_vec3 normal; /* the way in which `body` is pushed */
    float force;    /* N */
    uint32_t reserved[4];
} sq3_contact;

/* Stores `capacity` at most, and returns how many there are in all. */
SQ_API uint32_t sq3_world_contacts(const sq3_world *world, sq3_contact *contacts,
                                   uint32_t capacity);

SQ_END_DECLS

#endif
