/* Taking things out, down to single particles and springs. */
#include "engine3d/edit/cutting.h"
#include "engine3d/edit/rebuild.h"
#include "engine3d/editor/items.h"
#include "engine3d/editor/wiring.h"
#include "engine3d/state/surface.h"

static bool has_spring(const sq3_draft *draft, uint32_t a, uint32_t b) {
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        if (sq3_edge_key(draft->springs.items[i].a, draft->springs.items[i].b) ==
            sq3_edge_key(a, b)) {
            return true;
        }
    }
    return false;
}

/* An edge collapse: the faces round `gone` close up on `heir`, with springs along their new edges.
 */
static void collapse(sq3_draft *draft, const sq3_body *body, uint32_t gone, uint32_t heir) {
    sq3_drop_faces_with(draft, gone, heir);
    for (uint32_t i = 0; i < 3 * draft->faces.count; i++) {
        uint32_t *corner = &draft->faces.items[i / 3].corners[i % 3];
        const uint32_t next = sq3_side_start(draft->faces.items, sq3_next_side(i));
        if (*corner == gone && !has_spring(draft, heir, next)) {
            sq3_join_in_draft(draft, heir, next,
                              sq3_distance(body->shape[heir], body->shape[next]));
        }
        *corner = *corner == gone ? heir : *corner;
    }
}

/* A closed surface stays so if any neighbour can take the particle's place. */
static sq3_draft draft_without_faces_at(const sq3_world *world, const sq3_body *body,
                                        uint32_t gone) {
    for (uint32_t side = 0; body->closed && side < 3 * body->faces.count; side++) {
        if (sq3_side_start(body->faces.items, side) == gone) {
            sq3_draft draft = sq3_draft_body(world, body);
            collapse(&draft, body, gone, sq3_side_start(body->faces.items, sq3_next_side(side)));
            if (sq3_survey_surface(draft.heap, draft.faces.items, draft.faces.count, body->shape)
                    .closed) {
                return draft;
            }
            sq3_free_draft(&draft);
        }
    }
    sq3_draft draft = sq3_draft_body(world, body);
    sq3_drop_faces_with(&draft, gone, gone);
    return draft;
}

static void renumber(uint32_t *particles, uint32_t count, uint32_t gone) {
    for (uint32_t i = 0; i < count; i++) {
        particles[i] -= particles[i] > gone;
    }
}

static bool remove_particle(sq3_world *world, const sq3_body *body, uint32_t gone) {
    sq3_draft draft = draft_without_faces_at(world, body, gone);
    sq3_drop_cells_with(&draft, gone, gone);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft.springs.count; i++) {
        sq3_spring_def spring = draft.springs.items[i];
        if (spring.a != gone && spring.b != gone) {
            renumber(&spring.a, 1, gone);
            renumber(&spring.b, 1, gone);
            draft.springs.items[kept++] = spring;
        }
    }
    draft.springs.count = kept;
    for (uint32_t i = 0; i < draft.faces.count; i++) {
        renumber(draft.faces.items[i].corners, 3, gone);
    }
    for (uint32_t i = 0; i < draft.cells.count; i++) {
        renumber(draft.cells.items[i].corners, 4, gone);
    }
    SQ_ERASE(draft.particles, gone, 1);
    return sq3_rebuild_body(world, sq3_id_of(body), &draft, SQ3_STAY_WHOLE);
}

/* All at once, as a body that pops or parts renumbers the rest. The items are of one body, from the
 * highest index down. A mesh stays one body, so that it can be wired up again. */
static bool remove_springs(sq3_world *world, const sq_item *items, uint32_t count) {
    const sq_body_id id = items[0].body;
    const sq3_body *body = sq3_find_body(world, id);
    const sq3_spring_def first = body->springs.items[items[0].index];
    const sq_vec3 a = body->positions[first.a];
    const sq_vec3 b = body->positions[first.b];
    if (sq3_is_hollow(body) && body->kind == SQ_BALL) {
        return sq3_pop(world, body, a, sq3_sub(b, a));
    }
    sq3_draft draft = sq3_draft_body(world, body);
    for (uint32_t i = 0; i < count; i++) {
        SQ_ERASE(draft.springs, items[i].index, 1);
    }
    return body->kind == SQ_MESH
               ? sq3_rebuild_body(world, id, &draft, SQ3_STAY_WHOLE)
               : sq3_break_body(world, id, &draft, SQ_EVENT_CUT, sq3_lerp(a, b, 0.5f));
}

static bool remove_item(sq3_world *world, sq_item item) {
    if (item.type == SQ_ITEM_BODY) {
        sq3_remove_body(world, item.body);
    } else if (item.type == SQ_ITEM_LINK) {
        (void)sq3_remove_link(world, sq3_world_link(world, item.index));
    } else if (item.type == SQ_ITEM_WALL) {
        (void)sq3_remove_wall(world, sq3_world_wall(world, item.index));
    }
    return item.type != SQ_ITEM_PARTICLE ||
           remove_particle(world, sq3_find_body(world, item.body), item.index);
}

/* Parts before wholes and high indices before low, so that one removal does not renumber the next.
 */
static int compare_for_removal(const void *left, const void *right) {
    const sq_item *a = left;
    const sq_item *b = right;
    if (a->type != b->type) {
        return a->type > b->type ? -1 : 1;
    }
    if (a->type <= SQ_ITEM_SPRING && a->body.serial != b->body.serial) {
        return a->body.serial > b->body.serial ? -1 : 1;
    }
    return (a->index < b->index) - (a->index > b->index);
}

static uint32_t sort_for_removal(sq_item *items, uint32_t count) {
    sq_heapsort(items, count, sizeof *items, compare_for_removal);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (kept == 0 || compare_for_removal(&items[kept - 1], &items[i]) != 0) {
            items[kept++] = items[i];
        }
    }
    return kept;
}

bool sq3_remove_items(sq3_world *world, const sq_item *items, uint32_t count) {
    if (!sq3_check_items(world, items, count)) {
        return false;
    }
    sq_item *sorted = sq_duplicate_in(sq3_heap(world), items, count, sizeof *items);
    count = sort_for_removal(sorted, count);
    sq3_world *before = sq3_begin_edit(world, count);
    bool done = true;
    for (uint32_t first = 0, end = 1; done && first < count; first = end++) {
        const sq_item item = sorted[first];
        while (end < count && sorted[end].type == SQ_ITEM_SPRING && item.type == SQ_ITEM_SPRING &&
               sorted[end].body.serial == item.body.serial) {
            end++;
        }
        done = !sq3_item_exists(world, item) ||
               (item.type == SQ_ITEM_SPRING ? remove_springs(world, &sorted[first], end - first)
                                            : remove_item(world, item));
    }
    sq_free_in(sq3_heap(world), sorted);
    return sq3_end_edit(world, before, done);
}
