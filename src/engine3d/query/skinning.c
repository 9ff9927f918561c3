/* Where a skin's points are. Plain barycentric weights would crease it along every cell. So each
 * particle also has the mean deformation gradient of the cells round it, and a point goes halfway
 * to where those would carry it, which follows a quadratic bend exactly where they are exact. */
#include "base/matrix3.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/skin.h"

typedef struct gradient {
    sq3_matrix sum; /* each times its element's weight */
    float weight;
} gradient;

static sq3_matrix edges_of_cell(const sq_vec3 *points, const uint32_t *at) {
    return (sq3_matrix){sq3_sub(points[at[1]], points[at[0]]),
                        sq3_sub(points[at[2]], points[at[0]]),
                        sq3_sub(points[at[3]], points[at[0]])};
}

/* Its normal stands in for a third edge. */
static sq3_matrix edges_of_face(const sq_vec3 *points, const uint32_t *at) {
    const sq_vec3 u = sq3_sub(points[at[1]], points[at[0]]);
    const sq_vec3 v = sq3_sub(points[at[2]], points[at[0]]);
    return (sq3_matrix){u, v, sq3_unit(sq3_cross(u, v))};
}

/* The gradient is now * rest^-1. Weighted by the determinant, that needs no division. */
static void add_element(gradient *gradients, const uint32_t *corners, uint32_t count,
                        sq3_matrix rest, sq3_matrix now) {
    const sq_vec3 u = sq3_cross(rest.y, rest.z);
    const sq_vec3 v = sq3_cross(rest.z, rest.x);
    const sq_vec3 w = sq3_cross(rest.x, rest.y);
    const sq3_matrix own = {sq3_apply(&now, sq3_v(u.x, v.x, w.x)),
                            sq3_apply(&now, sq3_v(u.y, v.y, w.y)),
                            sq3_apply(&now, sq3_v(u.z, v.z, w.z))};
    for (uint32_t k = 0; k < count; k++) {
        gradient *at = &gradients[corners[k]];
        at->sum = (sq3_matrix){sq3_add(at->sum.x, own.x), sq3_add(at->sum.y, own.y),
                               sq3_add(at->sum.z, own.z)};
        at->weight += sq3_dot(rest.x, u);
    }
}

#define LEAST_WEIGHT 1e-18f /* below that of any element with a shape to speak of */

static gradient *find_gradients(const sq_allocator *heap, const sq3_body *body,
                                const sq_vec3 *positions) {
    gradient *gradients = sq_allocate_in(heap, body->particle_count, sizeof *gradients);
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const uint32_t *at = body->cells.items[i].corners;
        add_element(gradients, at, 4, edges_of_cell(body->shape, at), edges_of_cell(positions, at));
    }
    for (uint32_t i = 0; body->cells.count == 0 && i < body->faces.count; i++) {
        const uint32_t *at = body->faces.items[i].corners;
        add_element(gradients, at, 3, edges_of_face(body->shape, at), edges_of_face(positions, at));
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sq3_matrix *sum = &gradients[i].sum;
        const float scale = 1.0f / sq_max(gradients[i].weight, LEAST_WEIGHT);
        *sum = (sq3_matrix){sq3_scale(sum->x, scale), sq3_scale(sum->y, scale),
                            sq3_scale(sum->z, scale)};
    }
    return gradients;
}

/* What lies beyond the point's anchor in the body is carried by the gradients alone. */
static sq_vec3 carry(const sq3_binding *binding, sq_vec3 point, const sq_vec3 *shape,
                     const sq_vec3 *positions, const gradient *gradients) {
    sq_vec3 anchor = {0};
    for (uint32_t k = 0; k < 4; k++) {
        anchor = sq3_add_scaled(anchor, shape[binding->corners[k]], binding->weights[k]);
    }
    const sq_vec3 origin = positions[binding->corners[0]];
    sq_vec3 sum = {0};
    for (uint32_t k = 0; k < 4; k++) {
        const uint32_t corner = binding->corners[k];
        const sq_vec3 arm = sq3_sub(point, sq3_lerp(anchor, shape[corner], 0.5f));
        const sq_vec3 carried =
            sq3_add(sq3_sub(positions[corner], origin), sq3_apply(&gradients[corner].sum, arm));
        sum = sq3_add_scaled(sum, carried, binding->weights[k]);
    }
    return sq3_add(origin, sum);
}

bool sq3_body_deform_skin(const sq3_world *world, sq_body_id id, const sq_vec3 *positions,
                          sq_vec3 *points) {
    const sq3_body *body = sq3_inspect_body(world, id);
    if (!body || !sq3_check_given(world, "points", points) ||
        !sq3_check_vectors(world, "positions", positions, body->particle_count, SQ_MAX_SIGHT)) {
        return false;
    }
    const sq3_bound_skin *skin = body->skin;
    if (!skin) {
        return sq_decline(world->error, "body: has no skin");
    }
    positions = positions ? positions : body->positions;
    gradient *gradients = find_gradients(sq3_heap(world), body, positions);
    for (uint32_t i = 0; i < skin->mesh.point_count; i++) {
        points[i] =
            carry(&skin->bindings[i], skin->mesh.points[i], body->shape, positions, gradients);
    }
    sq_free_in(sq3_heap(world), gradients);
    return true;
}
