/* Puts pieces in the place of a body. */
#include "engine/edit/draft.h"
#include "engine/edit/holds.h"

sq_fragments sq_keep_whole(const sq_world *world, const sq_body *body) {
    sq_fragments fragments = {
        .heap = world->heap,
        .index_map = sq_allocate_in(world->heap, body->particles.count, sizeof(sq_mapped_index))};
    SQ_PUSH_IN(world->heap, fragments.pieces, sq_draft_body(world, body));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        fragments.index_map[i] = (sq_mapped_index){0, i};
    }
    return fragments;
}

void sq_free_fragments(sq_fragments *fragments) {
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        sq_free_draft(&fragments->pieces.items[i]);
    }
    sq_free_in(fragments->heap, fragments->pieces.items);
    sq_free_in(fragments->heap, fragments->index_map);
    *fragments = (sq_fragments){.heap = fragments->heap};
}

static uint32_t heaviest_piece(const sq_fragments *fragments) {
    uint32_t heaviest = 0;
    float most = 0.0f;
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        float mass = 0.0f;
        for (uint32_t k = 0; k < fragments->pieces.items[i].points.count; k++) {
            mass += fragments->pieces.items[i].points.items[k].mass;
        }
        heaviest = mass > most ? i : heaviest;
        most = sq_max(mass, most);
    }
    return heaviest;
}

/* The heaviest goes in last, as the newest body is the one that can take the old one's place. */
static bool add_pieces(sq_world *world, const sq_fragments *fragments, uint32_t heaviest,
                       sq_body_id *ids) {
    const uint32_t last_serial = world->last_serial;
    bool added = true;
    for (uint32_t turn = 1; added && turn <= fragments->pieces.count; turn++) {
        const uint32_t piece = (heaviest + turn) % fragments->pieces.count;
        ids[piece] = sq_add_draft(world, &fragments->pieces.items[piece]);
        added = ids[piece].serial != 0;
    }
    for (; !added && world->last_serial > last_serial; world->last_serial--) {
        sq_remove_body(world, (sq_body_id){world->last_serial});
    }
    return added;
}

static bool remap(const sq_fragments *fragments, const sq_body_id *ids, sq_body_id old,
                  sq_body_id *body, uint32_t *particle) {
    if (body->serial != old.serial) {
        return true;
    }
    const sq_mapped_index mapped = fragments->index_map[*particle];
    *body = mapped.piece == SQ_NONE ? (sq_body_id){0} : ids[mapped.piece];
    *particle = mapped.particle;
    return mapped.piece != SQ_NONE;
}

static void remap_links(sq_world *world, const sq_fragments *fragments, const sq_body_id *ids,
                        sq_body_id old) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        sq_link link = world->links.items[i];
        if (remap(fragments, ids, old, &link.body_a, &link.spring.a) &&
            remap(fragments, ids, old, &link.body_b, &link.spring.b) &&
            (link.body_a.serial != link.body_b.serial || link.spring.a != link.spring.b)) {
            world->links.items[kept++] = link;
        }
    }
    world->links.count = kept;
}

bool sq_replace_body(sq_world *world, sq_body_id id, sq_fragments *fragments) {
    if (fragments->pieces.count == 0) {
        sq_remove_body(world, id);
        sq_free_fragments(fragments);
        return true;
    }
    sq_body_id *ids = sq_allocate_in(world->heap, fragments->pieces.count, sizeof *ids);
    const uint32_t heaviest = heaviest_piece(fragments);
    const bool added = add_pieces(world, fragments, heaviest, ids);
    if (added) {
        for (uint32_t i = 0; i < world->attractors.count; i++) {
            sq_place_attractor(world, &world->attractors.items[i].def);
        }
        sq_holds holds = sq_note_holds(world, sq_find_body(world, id));
        sq_replace_with_newest(world, id);
        ids[heaviest] = id;
        remap_links(world, fragments, ids, id);
        for (uint32_t i = 0; i < world->attractors.count; i++) {
            sq_attractor_def *rider = &world->attractors.items[i].def;
            (void)remap(fragments, ids, id, &rider->body, &rider->particle);
        }
        sq_renew_holds(world, &holds, id, fragments, ids);
        sq_review_vessel(world, id);
    }
    sq_free_in(world->heap, ids);
    sq_free_fragments(fragments);
    return added;
}
