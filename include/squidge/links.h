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

SQ_END_DECLS

#endif
