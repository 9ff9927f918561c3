#include "engine3d/edit/skin_pieces.h"

#include "engine3d/state/skin.h"

#include <string.h>

static bool has_same_elements(const sq3_body *a, const sq3_body *b) {
    return a->particle_count <= b->particle_count && a->faces.count == b->faces.count &&
           a->cells.count == b->cells.count &&
           memcmp(a->faces.items, b->faces.items, a->faces.count * sizeof(sq_triangle)) == 0 &&
           memcmp(a->cells.items, b->cells.items, a->cells.count * sizeof(sq3_cell)) == 0 &&
           memcmp(a->shape, b->shape, a->particle_count * sizeof(sq_vec3)) == 0;
}

static sq3_binding *bind_to_draft(const sq3_draft *draft, const sq3_skin *skin) {
    sq3_body whole = {.shape = sq_allocate_in(draft->heap, draft->particles.count, sizeof(sq_vec3)),
                      .faces = {draft->faces.items, draft->faces.count, 0},
                      .cells = {draft->cells.items, draft->cells.count, 0}};
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        whole.shape[i] = draft->particles.items[i].shape;
    }
    sq3_binding *bindings = sq3_bind_points(draft->heap, &whole, skin->points, skin->point_count);
    sq_free_in(draft->heap, whole.shape);
    return bindings;
}

/* For each of the draft's particles, whether its piece has another copy of it. */
static bool *find_twins(const sq3_body *old, const sq3_draft *draft, const sq3_place *places) {
    bool *twinned = sq_allocate_in(draft->heap, draft->particles.count, sizeof *twinned);
    uint32_t *latest =
        sq_allocate_in(draft->heap, old->particle_count, sizeof *latest); /* plus 1 */
    uint32_t *previous = sq_allocate_in(draft->heap, draft->particles.count, sizeof *previous);
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        previous[i] = latest[draft->particles.items[i].origin];
        latest[draft->particles.items[i].origin] = i + 1;
        for (uint32_t other = previous[i]; other > 0; other = previous[other - 1]) {
            if (places[other - 1].piece == places[i].piece) {
                twinned[i] = twinned[other - 1] = true;
            }
        }
    }
    sq_free_in(draft->heap, latest);
    sq_free_in(draft->heap, previous);
    return twinned;
}

/* Such a point is as near to both lips of a slit, so it could be bound to either. */
static bool is_on_slit(const sq3_binding *binding, const bool *twinned) {
    for (uint32_t i = 0; i < 4; i++) {
        if (binding->weights[i] > 0.0f && twinned[binding->corners[i]]) {
            return true;
        }
    }
    return false;
}

/* The piece that takes each triangle, or SQ_NONE. */
static uint32_t *deal_triangles(const sq3_body *old, const sq3_draft *draft,
                                const sq3_place *places) {
    const sq3_skin *skin = &old->skin->mesh;
    sq3_binding *bindings = bind_to_draft(draft, skin);
    bool *twinned = find_twins(old, draft, places);
    uint32_t *owners = sq_allocate_in(draft->heap, skin->triangle_count, sizeof *owners);
    for (uint32_t i = 0; i < skin->triangle_count; i++) {
        const uint32_t *points = skin->triangles[i].corners;
        owners[i] = places[bindings[points[0]].corners[0]].piece;
        for (uint32_t k = 0; k < 3; k++) {
            const sq3_binding *binding = &bindings[points[k]];
            owners[i] =
                places[binding->corners[0]].piece == owners[i] && !is_on_slit(binding, twinned)
                    ? owners[i]
                    : SQ_NONE;
        }
    }
    sq_free_in(draft->heap, bindings);
    sq_free_in(draft->heap, twinned);
    return owners;
}

static sq3_bound_skin *take_share(const sq_allocator *heap, const sq3_skin *skin,
                                  const uint32_t *owners, uint32_t piece, const sq3_body *body) {
    uint32_t *numbers = sq_allocate_in(heap, skin->point_count, sizeof *numbers); /* plus 1 */
    sq_vec3 *points = SQ3_DUPLICATE(heap, skin->points, skin->point_count);
    sq_vec2 *uvs = SQ3_DUPLICATE(heap, skin->uvs, skin->point_count);
    uint32_t *colors = SQ3_DUPLICATE(heap, skin->colors, skin->point_count);
    sq_triangle *triangles = sq_allocate_in(heap, skin->triangle_count, sizeof *triangles);
    sq3_skin share = {.points = points, .uvs = uvs, .colors = colors, .triangles = triangles};
    for (uint32_t i = 0; i < skin->triangle_count; i++) {
        for (uint32_t k = 0; owners[i] == piece && k < 3; k++) {
            const uint32_t point = skin->triangles[i].corners[k];
            numbers[point] = numbers[point] ? numbers[point] : ++share.point_count;
            triangles[share.triangle_count].corners[k] = numbers[point] - 1;
        }
        share.triangle_count += owners[i] == piece;
    }
    for (uint32_t i = 0; points && i < skin->point_count; i++) {
        if (numbers[i]) {
            points[numbers[i] - 1] = skin->points[i];
        }
        if (numbers[i] && uvs) {
            uvs[numbers[i] - 1] = skin->uvs[i];
        }
        if (numbers[i] && colors) {
            colors[numbers[i] - 1] = skin->colors[i];
        }
    }
    sq3_bound_skin *bound = share.triangle_count > 0 ? sq3_bind_skin(heap, body, &share) : NULL;
    const void *blocks[] = {numbers, points, uvs, colors, triangles};
    for (uint32_t i = 0; i < SQ_COUNT_OF(blocks); i++) {
        sq_free_in(heap, blocks[i]);
    }
    return bound;
}

void sq3_share_skin(const sq3_body *old, const sq3_draft *draft, const sq3_fragments *fragments,
                    sq3_body *pieces) {
    if (!old->skin || draft->faces.count + draft->cells.count == 0) {
        return;
    }
    if (has_same_elements(old, &pieces[0])) {
        pieces[0].skin = sq3_copy_skin(draft->heap, old->skin);
        return;
    }
    uint32_t *owners = deal_triangles(old, draft, fragments->places);
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        pieces[i].skin = take_share(draft->heap, &old->skin->mesh, owners, i, &pieces[i]);
    }
    sq_free_in(draft->heap, owners);
}
