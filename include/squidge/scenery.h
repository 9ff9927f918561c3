/* What stays where it is put: walls and water. */
#ifndef SQUIDGE_SCENERY_H
#define SQUIDGE_SCENERY_H

#include "base.h"

SQ_BEGIN_DECLS

/* ---- Walls ---- */

/* A polyline of two-sided segments or, with no points, an infinite line that is solid behind. */
typedef struct sq_wall_def {
    const sq_vec2 *points;
    uint32_t point_count;
    sq_vec2 line_point, line_normal;
    float friction;
    float bounce; /* restitution, 0 to 1 */
    uint32_t reserved[8];
} sq_wall_def;

SQ_API sq_wall_def sq_wall_defaults(void);
SQ_API bool sq_add_wall(sq_world *world, const sq_wall_def *def);

/* ---- Water ---- */

typedef struct sq_water_def {
    sq_box box;
    float density; /* kg/m^2; a default jelly has 1 */
    float drag;    /* velocity decay rate of what is in it, 1/s */
    uint32_t reserved[8];
} sq_water_def;

SQ_API sq_water_def sq_water_defaults(void);
SQ_API bool sq_add_water(sq_world *world, const sq_water_def *def);

SQ_END_DECLS

#endif
