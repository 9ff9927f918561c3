/* Splitting a solid between its cells. The particles on the crack are doubled, and each side gets a
 * new surface. */
#include "engine3d/edit/cutting.h"
#include "engine3d/state/surface.h"

enum {
    BELOW = 1,
    ABOVE = 2,
    BOTH = 3
};

/* In the shape, where the rows of a lattice are still straight. */
static uint8_t side_of(const sq3_body *body, sq3_plane plane, const uint32_t *corners,
                       uint32_t count) {
    return sq3_height_over(plane, sq3_mean_of(body->shape, corners, count)) > 0.0f ? ABOVE : BELOW;
}

/* Each particle is on the sides of its cells or, if it has none, on its own. */
static uint8_t *find_sides(const sq_allocator *heap, const sq3_body *body, sq3_plane plane) {
    uint8_t *sides = sq_allocate_in(heap, body->particle_count, sizeof *sides);
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const uint32_t *corners = body->cells.items[i].corners;
        const uint8_t side = side_of(body, plane, corners, 4);
        for (uint32_t k = 0; k < 4; k++) {
            sides[corners[k]] |= side;
        }
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sides[i] = sides[i] ? sides[i] : side_of(body, plane, &i, 1);
    }
    return sides;
}

/* `upper` has the particle that stands for each on the upper side. */
static void share_springs(sq3_draft *draft, const sq3_body *body, const uint8_t *sides,
                          const uint32_t *upper) {
    draft->springs.count = 0;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sq3_spring_def spring = body->springs.items[i];
        const uint32_t shared = sides[spring.a] & sides[spring.b];
        spring.stiffness *= shared == BOTH ? 0.5f : 1.0f;
        spring.damping *= shared == BOTH ? 0.5f : 1.0f;
        if (shared & BELOW) {
            SQ_PUSH_IN(draft->heap, draft->springs, spring);
        }
        spring.a = upper[spring.a];
        spring.b = upper[spring.b];
        if (shared & ABOVE) {
            SQ_PUSH_IN(draft->heap, draft->springs, spring);
        }
    }
}

/* Starts it at its lowest corner, and keeps its winding. */
static sq_triangle normalised(uint32_t a, uint32_t b, uint32_t c) {
    if (a < b && a < c) {
        return (sq_triangle){{a, b, c}};
    }
    return b < c ? (sq_triangle){{b, c, a}} : (sq_triangle){{c, a, b}};
}

static uint64_t unwound(const sq_triangle *face) {
    return (uint64_t)face->corners[0] << 32u | sq3_edge_key(face->corners[1], face->corners[2]);
}

static int compare_faces(const void *a, const void *b) {
    return (unwound(a) > unwound(b)) - (unwound(a) < unwound(b));
}

/* The sides of cells that no other cell has. */
static void find_surface(sq3_draft *draft) {
    static const uint8_t outward[4][3] = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};
    draft->faces.count = 0;
    for (uint32_t i = 0; i < 4 * draft->cells.count; i++) {
        const uint32_t *at = draft->cells.items[i / 4].corners;
        SQ_PUSH_IN(draft->heap, draft->faces,
                   normalised(at[outward[i % 4][0]], at[outward[i % 4][1]], at[outward[i % 4][2]]));
    }
    sq_triangle *faces = draft->faces.items;
    sq_heapsort(faces, draft->faces.count, sizeof *faces, compare_faces);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->faces.count; i++) {
        if (i + 1 < draft->faces.count && compare_faces(&faces[i], &faces[i + 1]) == 0) {
            i++;
        } else {
            faces[kept++] = faces[i];
        }
    }
    draft->faces.count = kept;
}

static bool is_closed(const sq3_draft *draft) {
    sq_vec3 *shape = sq_allocate_in(draft->heap, draft->particles.count, sizeof *shape);
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        shape[i] = draft->particles.items[i].shape;
    }
    const bool closed =
        sq3_survey_surface(draft->heap, draft->faces.items, draft->faces.count, shape).closed;
    sq_free_in(draft->heap, shape);
    return closed;
}

/* Returns whether the plane goes through the body, and leaves each side with a closed surface. */
static bool split_cells(sq3_draft *draft, const sq3_body *body, sq3_plane plane) {
    uint8_t *sides = find_sides(draft->heap, body, plane);
    uint32_t *upper = sq_allocate_in(draft->heap, body->particle_count, sizeof *upper);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        upper[i] = sides[i] == BOTH ? sq3_copy_particle(draft, i) : i;
    }
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const bool above = side_of(body, plane, body->cells.items[i].corners, 4) == ABOVE;
        for (uint32_t k = 0; above && k < 4; k++) {
            draft->cells.items[i].corners[k] = upper[body->cells.items[i].corners[k]];
        }
    }
    share_springs(draft, body, sides, upper);
    sq_free_in(draft->heap, sides);
    sq_free_in(draft->heap, upper);
    if (draft->particles.count == body->particle_count ||
        draft->particles.count > SQ3_MAX_BODY_PARTICLES) {
        return false;
    }
    find_surface(draft);
    return is_closed(draft);
}

static sq_vec3 nearest_axis(sq_vec3 direction) {
    const sq_vec3 size = {fabsf(direction.x), fabsf(direction.y), fabsf(direction.z)};
    if (size.x >= size.y && size.x >= size.z) {
        return sq3_v(1.0f, 0.0f, 0.0f);
    }
    return size.y >= size.z ? sq3_v(0.0f, 1.0f, 0.0f) : sq3_v(0.0f, 0.0f, 1.0f);
}

bool sq3_crack(sq3_world *world, const sq3_body *body, const sq3_spring_def *spring) {
    const sq_vec3 a = body->shape[spring->a];
    const sq_vec3 b = body->shape[spring->b];
    const sq_vec3 axis = nearest_axis(sq3_sub(b, a));
    /* A lattice breaks cleanly along its rows, so those come first. */
    const sq3_plane planes[] = {{a, axis}, {b, axis}, {sq3_lerp(a, b, 0.5f), sq3_sub(b, a)}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(planes); i++) {
        sq3_draft draft = sq3_draft_body(world, body);
        if (split_cells(&draft, body, planes[i])) {
            sq3_part_copies(&draft, body);
            draft.gas = 0.0f;
            return sq3_break_body(
                world, sq3_id_of(body), &draft, SQ_EVENT_CUT,
                sq3_lerp(body->positions[spring->a], body->positions[spring->b], 0.5f));
        }
        sq3_free_draft(&draft);
    }
    return false;
}
