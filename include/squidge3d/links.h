/* Springs between 3D bodies. */
#ifndef SQUIDGE3D_LINKS_H
#define SQUIDGE3D_LINKS_H

#include "bodies.h"

SQ_BEGIN_DECLS

/* With SQ_AUTO it rests at its present length. The two bodies do not collide at its ends. */
typedef struct sq3_link_def {
    sq_body_id body_a, body_b;
    sq3_spring_def spring; /* `a` is a particle of body_a, `b` one of body_b */
    uint32_t reserved[4];
} sq3_link_def;

SQ_API sq3_link_def sq3_link_defaults(void);
SQ_API sq_link_id sq3_add_link(sq3_world *world, const sq3_link_def *def);
SQ_API bool sq3_remove_link(sq3_world *world, sq_link_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq3_world_link_count(const sq3_world *world);
SQ_API sq_link_id sq3_world_link(const sq3_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. */
SQ_API sq3_link_def sq3_link_definition(const sq3_world *world, sq_link_id id);
SQ_API bool sq3_link_configure(sq3_world *world, sq_link_id id, const sq3_link_def *def);

SQ_END_DECLS

#endif
