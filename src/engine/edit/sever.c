#include "base/disjoint_sets.h"
#include "engine/edit/cutting.h"

/* Sorts the points of the only fragment into groups that springs hold together. */
static void map_indices(const sq_draft *whole, sq_fragments *fragments) {
    uint32_t *parents = sq_new_sets(fragments->heap, whole->points.count);
    bool *tied = sq_allocate_in(fragments->heap, whole->points.count, sizeof *tied);
    for (uint32_t i = 0; i < whole->springs.count; i++) {
        const sq_spring *spring = &whole->springs.items[i];
        sq_join_sets(parents, spring->a, spring->b);
        tied[spring->a] = tied[spring->b] = true;
    }
    for (uint32_t i = 0; i < whole->points.count; i++) {
        const uint32_t root = sq_set_of(parents, i);
        if (!tied[i]) { /* a lone point is only a crumb */
            fragments->index_map[i].piece = SQ_NONE;
            continue;
        }
        if (root == i) {
            SQ_PUSH_IN(fragments->heap, fragments->pieces,
                       (sq_draft){.heap = whole->heap, .traits = whole->traits});
        }
        const uint32_t piece =
            root == i ? fragments->pieces.count - 1 : fragments->index_map[root].piece;
        fragments->index_map[i] =
            (sq_mapped_index){piece, fragments->pieces.items[piece].points.count};
        SQ_PUSH_IN(fragments->heap, fragments->pieces.items[piece].points, whole->points.items[i]);
    }
    sq_free_in(fragments->heap, parents);
    sq_free_in(fragments->heap, tied);
}

static void fall_apart(sq_fragments *fragments) {
    sq_draft whole = fragments->pieces.items[0];
    fragments->pieces.count = 0;
    map_indices(&whole, fragments);
    const sq_mapped_index *index_map = fragments->index_map;
    for (uint32_t i = 0; i < whole.springs.count; i++) {
        sq_spring spring = whole.springs.items[i];
        sq_draft *piece = &fragments->pieces.items[index_map[spring.a].piece];
        spring.a = index_map[spring.a].particle;
        spring.b = index_map[spring.b].particle;
        SQ_PUSH_IN(fragments->heap, piece->springs, spring);
    }
    for (uint32_t i = 0; i < whole.cells.count; i += 3) {
        const uint32_t *corners = whole.cells.items + i;
        const uint32_t piece = index_map[corners[0]].piece;
        for (uint32_t k = 0; k < 3 && piece != SQ_NONE && index_map[corners[1]].piece == piece &&
                             index_map[corners[2]].piece == piece;
             k++) {
            SQ_PUSH_IN(fragments->heap, fragments->pieces.items[piece].cells,
                       index_map[corners[k]].particle);
        }
    }
    sq_free_draft(&whole);
}

static void drop_cells_along(sq_draft *draft, const sq_spring *spring) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->cells.count; i += 3) {
        uint32_t ends = 0;
        for (uint32_t k = 0; k < 3; k++) {
            const uint32_t corner = draft->cells.items[i + k];
            draft->cells.items[kept + k] = corner;
            ends += corner == spring->a || corner == spring->b ? 1 : 0;
        }
        kept += ends < 2 ? 3 : 0;
    }
    draft->cells.count = kept;
}

static bool open_vent(sq_draft *draft, const sq_spring *spring) {
    for (uint32_t i = 0; i < draft->boundary.count; i++) {
        const sq_edge edge = draft->boundary.items[i];
        if ((edge.a == spring->a && edge.b == spring->b) ||
            (edge.a == spring->b && edge.b == spring->a)) {
            draft->points.items[edge.a].flags |= SQ_VENT;
            return true;
        }
    }
    return false;
}

void sq_sever_springs(sq_world *world, sq_body_id id, const sq_indices *springs) {
    const sq_body *body = sq_find_body(world, id);
    const sq_spring *first = &sq_springs(world, body)[springs->items[0]];
    const sq_vec2 point =
        sq_lerp(sq_positions(world, body)[first->a], sq_positions(world, body)[first->b], 0.5f);
    sq_fragments fragments = sq_keep_whole(world, body);
    sq_draft *draft = &fragments.pieces.items[0];
    bool popped = false;
    for (uint32_t i = springs->count; i-- > 0;) {
        const sq_spring *spring = &sq_springs(world, body)[springs->items[i]];
        popped |= sq_is_hollow(body) && open_vent(draft, spring);
        if (!body->closed) {
            drop_cells_along(draft, spring);
        }
        SQ_ERASE(draft->springs, springs->items[i], 1);
    }
    if (popped && sq_body_liquid(world, id, NULL) > 0) {
        /* A real skin whips away before the liquid can move; a strand would wrap and hold it. */
        sq_free_fragments(&fragments);
        sq_remove_body(world, id);
        sq_report(world, SQ_EVENT_POPPED, id, point);
        return;
    }
    const bool loud = popped && body->chamber.gas > 0.0f && !body->chamber.venting;
    if (!body->closed && body->kind != SQ_MESH) {
        fall_apart(&fragments);
    }
    const uint32_t newest = world->last_serial;
    if (sq_replace_body(world, id, &fragments)) {
        sq_report_cut(world, loud ? SQ_EVENT_POPPED : SQ_EVENT_CUT, id, point, newest);
    }
}

void sq_drop_skin(sq_world *world, sq_body_id id) {
    const sq_body *body = sq_find_body(world, id);
    sq_fragments fragments = sq_keep_whole(world, body);
    sq_draft *draft = &fragments.pieces.items[0];
    draft->boundary.count = 0;
    draft->traits.kind = body->springs.count < body->particles.count ? SQ_ROPE : SQ_MESH;
    draft->traits.material.lift = 0.0f;
    draft->traits.tags.picture = 0;
    draft->traits.recovery.placed =
        body->recovery.placed &&
        !body->geometry.has_limbs; /* walls stop no limb's spring, but now it is an edge */
    fall_apart(&fragments);
    (void)sq_replace_body(world, id, &fragments);
}
