/* A fine mesh that follows a body's particles. */
#pragma once

#include "engine3d/state/world.h"

/* The nearest place to a point in any cell or, if the body has none, on any face. A face has its
 * first corner again as a fourth, with no weight. */
typedef struct sq3_binding {
    uint32_t corners[4];
    float weights[4];
} sq3_binding;

struct sq3_bound_skin {
    sq3_skin mesh;         /* it owns the arrays */
    sq3_binding *bindings; /* one for each point */
};

/* Of the body it reads the shape, the cells and the faces. The caller frees the result. */
sq3_binding *sq3_bind_points(const sq_allocator *heap, const sq3_body *body, const sq_vec3 *points,
                             uint32_t count);

/* Whether the world can take `skin` in place of `replaced`, which may be NULL. */
bool sq3_check_skin_room(const sq3_world *world, const sq3_skin *skin,
                         const sq3_bound_skin *replaced);

sq3_bound_skin *sq3_bind_skin(const sq_allocator *heap, const sq3_body *body, const sq3_skin *skin);

/* Each takes NULL. */
sq3_bound_skin *sq3_copy_skin(const sq_allocator *heap, const sq3_bound_skin *skin);
void sq3_free_skin(const sq_allocator *heap, sq3_bound_skin *skin);
