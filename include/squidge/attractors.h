/* Points that draw bodies toward them, from any distance. */
#ifndef SQUIDGE_ATTRACTORS_H
#define SQUIDGE_ATTRACTORS_H

#include "base.h"

SQ_BEGIN_DECLS

typedef struct sq_attractor_def {
    sq_vec2 position;

    /* Each particle falls toward it at strength / distance^falloff, whatever its mass. Near and
     * within `radius`, plus its own if it is a bead, the pull fades to nothing at the centre. */
    float strength; /* m/s^2 at 1 m; negative pushes away */
    float falloff;  /* 0 for an even pull, 2 for a planet's */
    float radius;   /* m */

    /* Centring: a spring of no length to each body's centre of mass. It never turns or dents it. */
    float stiffness; /* N/m */
    float damping;   /* N s/m */

    /* With a body, it rides on that particle, which feels nothing of it, and `position` only tells
     * where that is. Riding on a particle that moves, it does work. If the particle goes, it stays.
     */
    sq_body_id body;
    uint32_t particle;

    uint32_t mask; /* the categories that it acts on */
    uint32_t reserved[6];
} sq_attractor_def;

SQ_API sq_attractor_def sq_attractor_defaults(void);
/* Serial 0 if it refuses. */
SQ_API sq_attractor_id sq_create_attractor(sq_world *world, const sq_attractor_def *def);
SQ_API bool sq_remove_attractor(sq_world *world, sq_attractor_id id);
SQ_API bool sq_attractor_exists(const sq_world *world, sq_attractor_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_attractor_count(const sq_world *world);
SQ_API sq_attractor_id sq_world_attractor(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. */
SQ_API sq_attractor_def sq_attractor_definition(const sq_world *world, sq_attractor_id id);
SQ_API bool sq_attractor_configure(sq_world *world, sq_attractor_id id,
                                   const sq_attractor_def *def);

SQ_API uint64_t sq_attractor_user_data(const sq_world *world, sq_attractor_id id);
SQ_API bool sq_attractor_set_user_data(sq_world *world, sq_attractor_id id, uint64_t data);

SQ_END_DECLS

#endif
