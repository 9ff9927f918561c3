/* What bodies cannot move: walls and water. */
#ifndef SQUIDGE_SCENERY_H
#define SQUIDGE_SCENERY_H

#include "base.h"

SQ_BEGIN_DECLS

/* ---- Walls ---- */

#define SQ_WALL_SKIN 0.03f /* m by which a wall's surface stands off its segments */

/* A polyline of two-sided segments or, with no points, an infinite line that is solid behind. */
typedef struct sq_wall_def {
    const sq_vec2 *points;
    uint32_t point_count;
    sq_vec2 line_point, line_normal;
    float friction;
    float bounce; /* 0 to 1; its square is the share of a blow's lost energy that it gives back */

    /* A particle that touches it cannot slide, and stays until it is pulled off harder than this.
     */
    float stickiness; /* N */
    float tack;       /* N s that it takes from the rebound of an open body's particle */

    /* An infinite line pushes each particle away at repulsion / distance^falloff. */
    float repulsion; /* m/s^2 at 1 m; negative draws it near */
    float falloff;
    uint32_t reserved[4];
} sq_wall_def;

SQ_API sq_wall_def sq_wall_defaults(void);
SQ_API bool sq_add_wall(sq_world *world, const sq_wall_def *def);
/* The same, and returns its id: serial 0 if it refuses. */
SQ_API sq_wall_id sq_create_wall(sq_world *world, const sq_wall_def *def);
SQ_API bool sq_remove_wall(sq_world *world, sq_wall_id id);
SQ_API bool sq_wall_exists(const sq_world *world, sq_wall_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_wall_count(const sq_world *world);
SQ_API sq_wall_id sq_world_wall(const sq_world *world, uint32_t index);

/* The points are the world's, and last until it next changes. Bodies that a changed wall lies
 * across are moved clear of it by the next tick. */
SQ_API sq_wall_def sq_wall_definition(const sq_world *world, sq_wall_id id);
SQ_API bool sq_wall_configure(sq_world *world, sq_wall_id id, const sq_wall_def *def);

SQ_API uint64_t sq_wall_user_data(const sq_world *world, sq_wall_id id);
SQ_API bool sq_wall_set_user_data(sq_world *world, sq_wall_id id, uint64_t data);
SQ_API sq_filter sq_wall_filter(const sq_world *world, sq_wall_id id);
SQ_API bool sq_wall_set_filter(sq_world *world, sq_wall_id id, sq_filter filter);

/* A wall that moves carries what rests on it, and nothing ever gets past it. A body that it crushes
 * against another wall with no way out is popped and removed. The parts add up, and no part of the
 * wall may pass SQ_MAX_WALL_SPEED, so an infinite line cannot spin. */
typedef struct sq_wall_motion {
    sq_vec2 velocity;
    float spin;    /* rad/s, counter-clockwise */
    sq_vec2 about; /* it moves with the wall */
    sq_vec2 swing; /* m: its offset is swing * sin(2 pi phase) */
    float period;  /* s; 0 for no swing */
    float phase;   /* turns, 0 to 1 */
    float belt;    /* m/s of its surface, in the order of its points; rightward on a level line */
    bool once;     /* its velocity and spin are only for the next tick */
    uint32_t reserved[7];
} sq_wall_motion;

SQ_API sq_wall_motion sq_wall_get_motion(const sq_world *world, sq_wall_id id);
SQ_API bool sq_wall_set_motion(sq_world *world, sq_wall_id id, const sq_wall_motion *motion);

/* It glides that far during the next tick, in place of its own velocity and spin, and stops. */
SQ_API bool sq_wall_move(sq_world *world, sq_wall_id id, sq_vec2 shift, float radians,
                         sq_vec2 about);

/* ---- Water ---- */

typedef struct sq_water_def {
    sq_box box;
    float density; /* kg/m^2; a default jelly has 1 */
    float drag;    /* velocity decay rate of what is in it, 1/s */
    uint32_t reserved[8];
} sq_water_def;

SQ_API sq_water_def sq_water_defaults(void);
SQ_API bool sq_add_water(sq_world *world, const sq_water_def *def);
/* The same, and returns its id: serial 0 if it refuses. */
SQ_API sq_water_id sq_create_water(sq_world *world, const sq_water_def *def);
SQ_API bool sq_remove_water(sq_world *world, sq_water_id id);
SQ_API bool sq_water_exists(const sq_world *world, sq_water_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_water_count(const sq_world *world);
SQ_API sq_water_id sq_world_water(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. */
SQ_API sq_water_def sq_water_definition(const sq_world *world, sq_water_id id);
SQ_API bool sq_water_configure(sq_world *world, sq_water_id id, const sq_water_def *def);

SQ_API uint64_t sq_water_user_data(const sq_world *world, sq_water_id id);
SQ_API bool sq_water_set_user_data(sq_world *world, sq_water_id id, uint64_t data);

SQ_END_DECLS

#endif
