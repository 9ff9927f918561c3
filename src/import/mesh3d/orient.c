/* Makes a soup of triangles face one way. */
#include "import/mesh3d/surface.h"

/* A two-sided model has each face once for each side. */
static void drop_repeats(sq3_surface *surface) {
    uint32_t distinct = 0;
    uint32_t *vertices = sq3_weld(surface, &distinct);
    uint32_t *numbers = sq_number_triangles(vertices, surface->count, &distinct);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < surface->count; i++) {
        if (numbers[i / 3] == kept / 3) {
            surface->items[kept++] = surface->items[i];
        }
    }
    surface->count = kept;
    free(numbers);
    free(vertices);
}

/* Lists the triangles that hang together with the first, and gives each a sense: 1 if it is wound
 * as the first is, and else -1. */
static void find_part(const uint32_t *vertices, const uint32_t *twins, uint32_t first,
                      float *senses, sq_indices *part) {
    part->count = 0;
    SQ_PUSH(*part, first);
    senses[first] = 1.0f;
    for (uint32_t next = 0; next < part->count; next++) {
        const uint32_t triangle = part->items[next];
        for (uint32_t side = 3 * triangle; side < 3 * triangle + 3; side++) {
            const uint32_t twin = twins[side];
            if (twin != SQ_NONE && senses[twin / 3] == 0.0f) {
                senses[twin / 3] =
                    vertices[twin] == vertices[side] ? -senses[triangle] : senses[triangle];
                SQ_PUSH(*part, twin / 3);
            }
        }
    }
}

/* A closed part faces out if its volume is positive. An open one has no inside to go by, so it
 * faces as most of its area did. */
static float outward_sense(const sq3_surface *surface, const uint32_t *twins, const float *senses,
                           const sq_indices *part) {
    const sq_vec3 apex = surface->items[(size_t)3 * part->items[0]].at;
    double volume = 0.0;
    double area = 0.0;
    bool closed = true;
    for (uint32_t i = 0; i < part->count; i++) {
        const uint32_t first = 3 * part->items[i];
        const sq_vec3 normal = sq3_triangle_normal(&surface->items[first]);
        volume += senses[first / 3] * sq3_dot(normal, sq3_sub(surface->items[first].at, apex));
        area += senses[first / 3] * sq3_length(normal);
        closed = closed && twins[first] != SQ_NONE && twins[first + 1] != SQ_NONE &&
                 twins[first + 2] != SQ_NONE;
    }
    return (closed ? volume : area) < 0.0 ? -1.0f : 1.0f;
}

void sq3_orient_surface(sq3_surface *surface) {
    drop_repeats(surface);
    uint32_t vertex_count = 0;
    uint32_t *vertices = sq3_weld(surface, &vertex_count);
    uint32_t *twins = sq_find_twins(vertices, surface->count);
    float *senses = sq_allocate(surface->count / 3, sizeof *senses);
    sq_indices part = {0};
    for (uint32_t first = 0; first < surface->count / 3; first++) {
        if (senses[first] != 0.0f) {
            continue;
        }
        find_part(vertices, twins, first, senses, &part);
        const float outward = outward_sense(surface, twins, senses, &part);
        for (uint32_t i = 0; i < part.count; i++) {
            sq3_corner *corners = &surface->items[(size_t)3 * part.items[i]];
            if (senses[part.items[i]] != outward) {
                const sq3_corner second = corners[1];
                corners[1] = corners[2];
                corners[2] = second;
            }
        }
    }
    free(part.items);
    free(senses);
    free(twins);
    free(vertices);
}
