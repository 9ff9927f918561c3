/* Bodies that never deform. They are bodies like any other, of kind SQ_RIGID, whose particles are
 * the corners of their outline. */
#ifndef SQUIDGE_RIGID_H
#define SQUIDGE_RIGID_H

#include "bodies.h"

SQ_BEGIN_DECLS

#define SQ_MAX_RIGID_CORNERS 256u

/* A polygon if it has points, or else a disc if it has a radius, or else a box. Its density is
 * even. Of `body` it takes neither `masses` nor what is about springs. On one pin it swings, and
 * on two it is fixed. */
typedef struct sq_rigid_def {
    sq_body_def body;
    sq_vec2 center; /* of a box or a disc; a polygon's points are taken from here */
    sq_vec2 size;
    float radius;
    const sq_vec2 *points; /* any simple polygon, in either direction */
    uint32_t point_count;
    float angle;  /* rad, counter-clockwise, about `center` */
    float spin;   /* rad/s */
    float bounce; /* restitution, 0 to 1; against a wall or a rigid body, the greater counts */
    uint32_t reserved[8];
} sq_rigid_def;

SQ_API sq_rigid_def sq_rigid_defaults(void);
SQ_API sq_body_id sq_add_rigid(sq_world *world, const sq_rigid_def *def);

/* Turns a closed body rigid in the form that it has now, or a rigid one to jelly. It keeps its id,
 * mass, momentum, picture, links and joints. Holes are filled in, and a ball becomes a disc. */
SQ_API bool sq_body_set_rigid(sq_world *world, sq_body_id id, bool rigid);

SQ_END_DECLS

#endif
