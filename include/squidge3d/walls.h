/* What does not move. */
#ifndef SQUIDGE3D_WALLS_H
#define SQUIDGE3D_WALLS_H

#include "bodies.h"

SQ_BEGIN_DECLS

typedef enum sq3_wall_kind {
    SQ3_PLANE, /* endless, and solid behind */
    SQ3_SPHERE,
    SQ3_BOX,
    SQ3_TRIANGLES /* thin, and a wall from both sides */
} sq3_wall_kind;

/* Each kind reads only its own fields. Arrays are copied. */
typedef struct sq3_wall_def {
    sq3_wall_kind kind;
    sq_vec3 point;  /* on a plane, or the centre of a sphere */
    sq_vec3 normal; /* of a plane, of any length */
    float radius;
    sq3_box box;
    sq_vec3 turn; /* of a box about its centre: an axis as long as the angle in radians */
    const sq_vec3 *points;
    uint32_t point_count;
    const sq_triangle *triangles;
    uint32_t triangle_count;
    float friction, bounce;
    uint32_t color; /* 0xAARRGGBB for whoever draws it; 0 leaves the choice to them */
    sq_filter filter;
    uint64_t user_data;
    uint32_t reserved[16];
} sq3_wall_def;

SQ_API sq3_wall_def sq3_wall_defaults(void);
SQ_API sq_wall_id sq3_add_wall(sq3_world *world, const sq3_wall_def *def);
SQ_API bool sq3_remove_wall(sq3_world *world, sq_wall_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq3_world_wall_count(const sq3_world *world);
SQ_API sq_wall_id sq3_world_wall(const sq3_world *world, uint32_t index);

/* As it was given. A box also has its corners and its triangles, counter-clockwise from outside.
 * The arrays are the world's. */
SQ_API sq3_wall_def sq3_wall_definition(const sq3_world *world, sq_wall_id id);
SQ_API bool sq3_wall_configure(sq3_world *world, sq_wall_id id, const sq3_wall_def *def);

SQ_END_DECLS

#endif
