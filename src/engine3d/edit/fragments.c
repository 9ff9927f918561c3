#include "engine3d/edit/fragments.h"

#include "base/disjoint_sets.h"

static void join_corners(uint32_t *sets, bool *tied, const uint32_t *corners, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        sq_join_sets(sets, corners[0], corners[i]);
        tied[corners[i]] = true;
    }
}

static void deal_particles(const sq3_draft *draft, sq3_parting parting, sq3_fragments *fragments) {
    uint32_t *sets = sq_new_sets(draft->heap, draft->particles.count);
    bool *tied = sq_allocate_in(draft->heap, draft->particles.count, sizeof *tied);
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        join_corners(sets, tied,
                     (const uint32_t[]){draft->springs.items[i].a, draft->springs.items[i].b}, 2);
    }
    for (uint32_t i = 0; i < draft->faces.count; i++) {
        join_corners(sets, tied, draft->faces.items[i].corners, 3);
    }
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        join_corners(sets, tied, draft->cells.items[i].corners, 4);
    }
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        const uint32_t first = parting == SQ3_STAY_WHOLE ? 0 : sq_set_of(sets, i);
        if (parting == SQ3_CRUMBLE && !tied[i]) {
            fragments->places[i].piece = SQ_NONE;
            continue;
        }
        if (first == i) {
            fragments->places[i].piece = fragments->pieces.count;
            SQ_PUSH_IN(draft->heap, fragments->pieces,
                       (sq3_draft){.heap = draft->heap, .gas = draft->gas, .lift = draft->lift});
        }
        sq3_draft *piece = &fragments->pieces.items[fragments->places[first].piece];
        fragments->places[i] = (sq3_place){fragments->places[first].piece, piece->particles.count};
        SQ_PUSH_IN(draft->heap, piece->particles, draft->particles.items[i]);
    }
    sq_free_in(draft->heap, sets);
    sq_free_in(draft->heap, tied);
}

/* Renumbers the corners, and returns the piece that they are in. */
static sq3_draft *move_corners(const sq3_fragments *fragments, uint32_t *corners, uint32_t count) {
    sq3_draft *piece = &fragments->pieces.items[fragments->places[corners[0]].piece];
    for (uint32_t i = 0; i < count; i++) {
        corners[i] = fragments->places[corners[i]].particle;
    }
    return piece;
}

sq3_fragments sq3_find_fragments(const sq3_draft *draft, sq3_parting parting) {
    sq3_fragments fragments = {
        .heap = draft->heap,
        .places = sq_allocate_in(draft->heap, draft->particles.count, sizeof(sq3_place))};
    SQ_RESERVE_IN(draft->heap, fragments.pieces, 1);
    deal_particles(draft, parting, &fragments);
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        sq3_spring_def spring = draft->springs.items[i];
        sq3_draft *piece = move_corners(&fragments, &spring.a, 1);
        (void)move_corners(&fragments, &spring.b, 1);
        SQ_PUSH_IN(draft->heap, piece->springs, spring);
    }
    for (uint32_t i = 0; i < draft->faces.count; i++) {
        sq_triangle face = draft->faces.items[i];
        sq3_draft *piece = move_corners(&fragments, face.corners, 3);
        SQ_PUSH_IN(draft->heap, piece->faces, face);
    }
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        sq3_cell cell = draft->cells.items[i];
        sq3_draft *piece = move_corners(&fragments, cell.corners, 4);
        SQ_PUSH_IN(draft->heap, piece->cells, cell);
    }
    return fragments;
}

void sq3_free_fragments(const sq3_fragments *fragments) {
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        sq3_free_draft(&fragments->pieces.items[i]);
    }
    sq_free_in(fragments->heap, fragments->pieces.items);
    sq_free_in(fragments->heap, fragments->places);
}
