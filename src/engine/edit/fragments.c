/* Puts pieces in the place of a body. */
#include "engine/edit/draft.h"
#include "engine/state/grip.h"

sq_estate sq_keep_whole(const sq_world *world, const sq_body *body) {
    sq_estate estate = {.heirs = sq_allocate(body->particles.count, sizeof(sq_heir))};
    SQ_PUSH(estate.pieces, sq_draft_body(world, body));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        estate.heirs[i] = (sq_heir){0, i};
    }
    return estate;
}

void sq_free_estate(sq_estate *estate) {
    for (uint32_t i = 0; i < estate->pieces.count; i++) {
        sq_free_draft(&estate->pieces.items[i]);
    }
    free(estate->pieces.items);
    free(estate->heirs);
    *estate = (sq_estate){0};
}

static uint32_t heaviest_piece(const sq_estate *estate) {
    uint32_t heaviest = 0;
    float most = 0.0f;
    for (uint32_t i = 0; i < estate->pieces.count; i++) {
        float mass = 0.0f;
        for (uint32_t k = 0; k < estate->pieces.items[i].points.count; k++) {
            mass += estate->pieces.items[i].points.items[k].mass;
        }
        heaviest = mass > most ? i : heaviest;
        most = sq_max(mass, most);
    }
    return heaviest;
}

/* The heaviest goes in last, as the newest body is the one that can take the old one's place. */
static bool add_pieces(sq_world *world, const sq_estate *estate, uint32_t heaviest,
                       sq_body_id *ids) {
    const uint32_t last_serial = world->last_serial;
    bool added = true;
    for (uint32_t turn = 1; added && turn <= estate->pieces.count; turn++) {
        const uint32_t piece = (heaviest + turn) % estate->pieces.count;
        ids[piece] = sq_add_draft(world, &estate->pieces.items[piece]);
        added = ids[piece].serial != 0;
    }
    for (; !added && world->last_serial > last_serial; world->last_serial--) {
        sq_remove_body(world, (sq_body_id){world->last_serial});
    }
    return added;
}

static bool inherit(const sq_estate *estate, const sq_body_id *ids, sq_body_id old,
                    sq_body_id *body, uint32_t *particle) {
    if (body->serial != old.serial) {
        return true;
    }
    const sq_heir heir = estate->heirs[*particle];
    *body = heir.piece == SQ_NONE ? (sq_body_id){0} : ids[heir.piece];
    *particle = heir.particle;
    return heir.piece != SQ_NONE;
}

static void pass_on_links(sq_world *world, const sq_estate *estate, const sq_body_id *ids,
                          sq_body_id old) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        sq_link link = world->links.items[i];
        if (inherit(estate, ids, old, &link.body_a, &link.spring.a) &&
            inherit(estate, ids, old, &link.body_b, &link.spring.b) &&
            (link.body_a.serial != link.body_b.serial || link.spring.a != link.spring.b)) {
            world->links.items[kept++] = link;
        }
    }
    world->links.count = kept;
}

/* The hand keeps the piece that it had the firmest hold on. */
static void pass_on_hand(sq_world *world, const sq_estate *estate, const sq_body_id *ids) {
    sq_hand *hand = &world->hand;
    sq_grip firmest = hand->patch.items[0];
    for (uint32_t i = 1; i < hand->patch.count; i++) {
        firmest = hand->patch.items[i].weight > firmest.weight ? hand->patch.items[i] : firmest;
    }
    const sq_heir heir = estate->heirs[firmest.particle];
    if (heir.piece == SQ_NONE) {
        hand->body = (sq_body_id){0};
        sq_hand_release(world);
    } else {
        sq_move_grip(world, sq_find_body(world, ids[heir.piece]), heir.particle);
    }
}

bool sq_settle_estate(sq_world *world, sq_body_id id, sq_estate *estate) {
    if (estate->pieces.count == 0) {
        sq_remove_body(world, id);
        sq_free_estate(estate);
        return true;
    }
    sq_body_id *ids = sq_allocate(estate->pieces.count, sizeof *ids);
    const uint32_t heaviest = heaviest_piece(estate);
    const bool added = add_pieces(world, estate, heaviest, ids);
    if (added) {
        sq_replace_with_newest(world, id);
        ids[heaviest] = id;
        pass_on_links(world, estate, ids, id);
        if (world->hand.body.serial == id.serial) {
            pass_on_hand(world, estate, ids);
        }
    }
    free(ids);
    sq_free_estate(estate);
    return added;
}
