#include "engine3d/state/skin.h"

#include "base/bvh3.h"
#include "base/matrix3.h"
#include "base/triangle3.h"
#include "engine3d/state/checks.h"

typedef struct candidate {
    sq3_binding binding;
    float distance;
} candidate;

static candidate bind_to_triangle(const sq_vec3 *shape, uint32_t a, uint32_t b, uint32_t c,
                                  sq_vec3 point) {
    const sq3_triangle_point nearest = sq3_nearest_on_triangle(point, shape[a], shape[b], shape[c]);
    return (candidate){
        {{a, b, c, a}, {nearest.weights.x, nearest.weights.y, nearest.weights.z, 0.0f}},
        sq3_distance(point, nearest.point)};
}

/* A point outside is nearest to one of the sides that it lies beyond. */
static candidate bind_to_cell(const sq_vec3 *shape, const uint32_t *at, sq_vec3 point) {
    const double whole = sq3_orientation(shape[at[0]], shape[at[1]], shape[at[2]], shape[at[3]]);
    candidate inside = {{{at[0], at[1], at[2], at[3]}, {0}}, 0.0f};
    candidate outside = {.distance = INFINITY};
    for (uint32_t k = 0; k < 4; k++) {
        sq_vec3 corners[4] = {shape[at[0]], shape[at[1]], shape[at[2]], shape[at[3]]};
        corners[k] = point;
        inside.binding.weights[k] =
            (float)(sq3_orientation(corners[0], corners[1], corners[2], corners[3]) / whole);
        if (inside.binding.weights[k] < 0.0f) {
            const candidate side =
                bind_to_triangle(shape, at[(k + 1) % 4], at[(k + 2) % 4], at[(k + 3) % 4], point);
            outside = side.distance < outside.distance ? side : outside;
        }
    }
    return outside.distance < INFINITY ? outside : inside;
}

static candidate bind_to_element(const sq3_body *body, uint32_t element, sq_vec3 point) {
    if (body->cells.count > 0) {
        return bind_to_cell(body->shape, body->cells.items[element].corners, point);
    }
    const uint32_t *at = body->faces.items[element].corners;
    return bind_to_triangle(body->shape, at[0], at[1], at[2], point);
}

static float distance_to_element(const void *body, uint32_t element, sq_vec3 point) {
    return bind_to_element(body, element, point).distance;
}

static sq3_bvh index_elements(const sq_allocator *heap, const sq3_body *body) {
    const bool solid = body->cells.count > 0;
    const uint32_t count = solid ? body->cells.count : body->faces.count;
    sq3_box *boxes = sq_allocate_in(heap, count, sizeof *boxes);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t *corners =
            solid ? body->cells.items[i].corners : body->faces.items[i].corners;
        boxes[i] = sq3_empty_box();
        for (uint32_t k = 0; k < (solid ? 4 : 3); k++) {
            boxes[i] = sq3_box_with(boxes[i], body->shape[corners[k]]);
        }
    }
    sq3_bvh tree = {0};
    sq3_bvh_build(heap, &tree, boxes, count);
    sq_free_in(heap, boxes);
    return tree;
}

sq3_binding *sq3_bind_points(const sq_allocator *heap, const sq3_body *body, const sq_vec3 *points,
                             uint32_t count) {
    sq3_bvh tree = index_elements(heap, body);
    sq3_binding *bindings = sq_allocate_in(heap, count, sizeof *bindings);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t nearest =
            sq3_bvh_nearest(&tree, points[i], SQ_MAX_SIGHT, distance_to_element, body).item;
        bindings[i] = bind_to_element(body, nearest == SQ_NONE ? 0 : nearest, points[i]).binding;
    }
    sq3_bvh_free(heap, &tree);
    return bindings;
}

static sq3_bound_skin *own_skin(const sq_allocator *heap, const sq3_skin *mesh,
                                sq3_binding *bindings) {
    sq3_bound_skin *skin = sq_allocate_in(heap, 1, sizeof *skin);
    skin->mesh = (sq3_skin){.points = SQ3_DUPLICATE(heap, mesh->points, mesh->point_count),
                            .uvs = SQ3_DUPLICATE(heap, mesh->uvs, mesh->point_count),
                            .colors = SQ3_DUPLICATE(heap, mesh->colors, mesh->point_count),
                            .point_count = mesh->point_count,
                            .triangles = SQ3_DUPLICATE(heap, mesh->triangles, mesh->triangle_count),
                            .triangle_count = mesh->triangle_count};
    skin->bindings = bindings;
    return skin;
}

sq3_bound_skin *sq3_bind_skin(const sq_allocator *heap, const sq3_body *body,
                              const sq3_skin *skin) {
    return own_skin(heap, skin, sq3_bind_points(heap, body, skin->points, skin->point_count));
}

sq3_bound_skin *sq3_copy_skin(const sq_allocator *heap, const sq3_bound_skin *skin) {
    return skin ? own_skin(heap, &skin->mesh,
                           SQ3_DUPLICATE(heap, skin->bindings, skin->mesh.point_count))
                : NULL;
}

void sq3_free_skin(const sq_allocator *heap, sq3_bound_skin *skin) {
    if (skin) {
        sq_free_in(heap, skin->mesh.points);
        sq_free_in(heap, skin->mesh.uvs);
        sq_free_in(heap, skin->mesh.colors);
        sq_free_in(heap, skin->mesh.triangles);
        sq_free_in(heap, skin->bindings);
        sq_free_in(heap, skin);
    }
}

bool sq3_check_skin_room(const sq3_world *world, const sq3_skin *skin,
                         const sq3_bound_skin *replaced) {
    uint32_t present = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq3_bound_skin *worn = world->bodies.items[i].skin;
        present +=
            worn && worn != replaced ? worn->mesh.point_count + worn->mesh.triangle_count : 0;
    }
    return sq_expect_room(world->error, "points", "points and triangles of skins",
                          skin->point_count + skin->triangle_count, present, SQ3_MAX_SKIN_ITEMS);
}

static bool check_skin(const sq3_world *world, const sq3_body *body, const sq3_skin *skin) {
    return (body->cells.count + body->faces.count > 0 ||
            sq_decline(world->error, "skin: needs a body with cells or faces to follow")) &&
           sq_expect_count(world->error, "triangles", skin->triangle_count, 1,
                           SQ3_MAX_SKIN_TRIANGLES) &&
           sq_expect_count(world->error, "points", skin->point_count, 1,
                           3 * SQ3_MAX_SKIN_TRIANGLES) &&
           sq3_check_skin_room(world, skin, body->skin) &&
           sq3_check_given(world, "points", skin->points) &&
           sq3_check_vectors(world, "points", skin->points, skin->point_count, SQ_MAX_WANDER) &&
           sq3_check_uvs(world, skin->uvs, skin->point_count) &&
           sq3_check_triangles(world, "triangles", skin->triangles, skin->triangle_count,
                               skin->point_count);
}

bool sq3_body_set_skin(sq3_world *world, sq_body_id id, const sq3_skin *skin) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || (skin && !check_skin(world, body, skin))) {
        return false;
    }
    sq3_bound_skin *old = body->skin; /* the new one may use its arrays */
    body->skin = skin ? sq3_bind_skin(sq3_heap(world), body, skin) : NULL;
    sq3_free_skin(sq3_heap(world), old);
    return true;
}

sq3_skin sq3_body_skin(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body && body->skin ? body->skin->mesh : (sq3_skin){0};
}
