/* Springs between bodies. */
#ifndef SQUIDGE_LINKS_H
#define SQUIDGE_LINKS_H

#include "bodies.h"

SQ_BEGIN_DECLS

/* A spring between two bodies. With SQ_AUTO it rests at its present length. */
typedef struct sq_link_def {
    sq_body_id body_a, body_b;
    sq_spring_def spring; /* `a` is a particle of body_a, `b` one of body_b */
    uint32_t reserved[4];
} sq_link_def;

SQ_API sq_link_def sq_link_defaults(void);
SQ_API bool sq_add_link(sq_world *world, const sq_link_def *def);
/* The same, and returns its id: serial 0 if it refuses. */
SQ_API sq_link_id sq_create_link(sq_world *world, const sq_link_def *def);
SQ_API bool sq_remove_link(sq_world *world, sq_link_id id);
SQ_API bool sq_link_exists(const sq_world *world, sq_link_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_link_count(const sq_world *world);
SQ_API sq_link_id sq_world_link(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. Its ends may change too. */
SQ_API sq_link_def sq_link_definition(const sq_world *world, sq_link_id id);
SQ_API bool sq_link_configure(sq_world *world, sq_link_id id, const sq_link_def *def);

SQ_API uint64_t sq_link_user_data(const sq_world *world, sq_link_id id);
SQ_API bool sq_link_set_user_data(sq_world *world, sq_link_id id, uint64_t data);

SQ_END_DECLS

#endif
