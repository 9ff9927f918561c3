#include "engine3d/edit/rebuild.h"

#include "engine3d/edit/skin_pieces.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/hand.h"
#include "engine3d/state/storage.h"
#include "engine3d/state/validate.h"

static void inherit(sq3_body *body, const sq3_body *old, const sq3_draft *piece) {
    body->user_data = old->user_data;
    body->filter = old->filter;
    body->picture = old->picture;
    body->progress = (sq3_progress){.placed = old->progress.placed,
                                    .filled = old->progress.filled,
                                    .limits_reported = old->progress.limits_reported};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const uint32_t origin = piece->particles.items[i].origin;
        body->last_positions[i] = sq3_add(old->last_positions[origin],
                                          sq3_sub(body->positions[i], old->positions[origin]));
    }
}

/* By way of a def, so that whatever comes of an edit could also be loaded. */
static bool make_piece(const sq3_world *world, const sq3_body *old, const sq3_draft *piece,
                       sq3_body *body) {
    const sq_allocator *heap = sq3_heap(world);
    const uint32_t count = piece->particles.count;
    sq_vec3 *positions = sq_allocate_in(heap, (size_t)3 * count, sizeof *positions);
    sq_vec3 *velocities = positions + count;
    sq_vec3 *shape = velocities + count;
    sq_vec2 *uvs = sq_allocate_in(heap, count, sizeof *uvs);
    float *masses = sq_allocate_in(heap, count, sizeof *masses);
    sq_indices pins = {0};
    for (uint32_t i = 0; i < count; i++) {
        const sq3_draft_particle *particle = &piece->particles.items[i];
        positions[i] = particle->position;
        velocities[i] = particle->pinned ? (sq_vec3){0} : old->velocities[particle->origin];
        shape[i] = particle->shape;
        uvs[i] = old->uvs ? old->uvs[particle->origin] : (sq_vec2){0};
        masses[i] = particle->mass;
        if (particle->pinned) {
            SQ_PUSH_IN(heap, pins, i);
        }
    }
    sq3_mesh_def def = {.body = {.masses = masses,
                                 .mass_count = count,
                                 .calm = old->calm,
                                 .friction = old->friction,
                                 .pins = pins.items,
                                 .pin_count = pins.count,
                                 .color = old->color,
                                 .yield = old->yield,
                                 .lift = piece->lift,
                                 .integrator = old->integrator},
                        .kind = old->kind,
                        .positions = positions,
                        .velocities = velocities,
                        .shape = shape,
                        .uvs = old->uvs ? uvs : NULL,
                        .particle_count = count,
                        .springs = piece->springs.items,
                        .spring_count = piece->springs.count,
                        .faces = piece->faces.items,
                        .face_count = piece->faces.count,
                        .cells = piece->cells.items,
                        .cell_count = piece->cells.count,
                        .inflate = old->inflate};
    const bool sound = sq3_check_mesh(world, &def);
    if (sound) {
        *body = sq3_make_body(heap, &def);
        body->gas = body->closed ? piece->gas : 0.0f;
        inherit(body, old, piece);
    }
    sq_free_in(heap, positions);
    sq_free_in(heap, uvs);
    sq_free_in(heap, masses);
    sq_free_in(heap, pins.items);
    return sound;
}

static uint32_t gain(uint32_t before, uint32_t after) {
    return after > before ? after - before : 0;
}

/* NULL if it refuses. There must be a piece. */
static sq3_body *make_pieces(const sq3_world *world, const sq3_body *old, const sq3_draft *draft,
                             const sq3_fragments *fragments) {
    const uint32_t count = fragments->pieces.count;
    sq3_body *pieces = sq_allocate_in(draft->heap, count, sizeof *pieces);
    bool sound =
        sq3_check_room(world, "body", count - 1, gain(old->particle_count, draft->particles.count),
                       gain(old->springs.count, draft->springs.count));
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = make_piece(world, old, &fragments->pieces.items[i], &pieces[i]);
    }
    if (sound) {
        sq3_share_skin(old, draft, fragments, pieces);
        return pieces;
    }
    for (uint32_t i = 0; i < count; i++) {
        sq3_free_body(world, &pieces[i]);
    }
    sq_free_in(draft->heap, pieces);
    return NULL;
}

/* Where each of the old body's particles went. */
static sq3_place *trace_particles(const sq3_body *old, const sq3_draft *draft,
                                  const sq3_fragments *fragments) {
    sq3_place *places = sq_allocate_in(draft->heap, old->particle_count, sizeof *places);
    for (uint32_t i = 0; i < old->particle_count; i++) {
        places[i].piece = SQ_NONE;
    }
    for (uint32_t i = draft->particles.count; i-- > 0;) {
        places[draft->particles.items[i].origin] = fragments->places[i];
    }
    return places;
}

/* Returns whether the particle is still there. */
static bool follow(sq_body_id *id, uint32_t *particle, const sq3_body *old, const sq3_place *places,
                   const sq3_body *pieces) {
    if (id->serial != old->serial) {
        return true;
    }
    const sq3_place place = places[*particle];
    if (place.piece != SQ_NONE) {
        *id = sq3_id_of(&pieces[place.piece]);
        *particle = place.particle;
    }
    return place.piece != SQ_NONE;
}

static void move_links(sq3_world *world, const sq3_body *old, const sq3_place *places,
                       const sq3_body *pieces) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        sq3_link link = world->links.items[i];
        if (follow(&link.def.body_a, &link.def.spring.a, old, places, pieces) &&
            follow(&link.def.body_b, &link.def.spring.b, old, places, pieces)) {
            world->links.items[kept++] = link;
        }
    }
    world->links.count = kept;
}

/* It keeps the part of its patch that is on the piece which it held the hardest. */
static void move_hand(sq3_world *world, const sq3_body *old, const sq3_place *places,
                      const sq3_body *pieces) {
    sq3_hand *hand = &world->hand;
    const sq_vec3 point = sq3_grip_point(hand, old->positions);
    sq3_grip firmest = hand->grips.items[0];
    for (uint32_t i = 1; i < hand->grips.count; i++) {
        firmest = hand->grips.items[i].weight > firmest.weight ? hand->grips.items[i] : firmest;
    }
    const uint32_t piece = places[firmest.particle].piece;
    if (piece == SQ_NONE) {
        sq3_hand_release(world);
        return;
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < hand->grips.count; i++) {
        const sq3_grip grip = hand->grips.items[i];
        if (places[grip.particle].piece == piece) {
            hand->grips.items[kept++] = (sq3_grip){places[grip.particle].particle, grip.weight};
        }
    }
    hand->grips.count = kept;
    sq3_settle_grips(hand, &pieces[piece], point);
}

static void install(sq3_world *world, sq3_body *old, const sq3_place *places, sq3_body *pieces,
                    uint32_t count) {
    uint32_t heaviest = 0;
    for (uint32_t i = 1; i < count; i++) {
        heaviest = pieces[i].mass > pieces[heaviest].mass ? i : heaviest;
    }
    for (uint32_t i = 0; i < count; i++) {
        pieces[i].serial = i == heaviest ? old->serial : ++world->last_body_serial;
    }
    sq3_disturb_body(world, old);
    move_links(world, old, places, pieces);
    if (world->hand.body.serial == old->serial) {
        move_hand(world, old, places, pieces);
    }
    sq3_free_body(world, old);
    *old = pieces[heaviest];
    for (uint32_t i = 0; i < count; i++) {
        if (i != heaviest) {
            SQ_PUSH_IN(sq3_heap(world), world->bodies, pieces[i]);
        }
    }
}

bool sq3_rebuild_body(sq3_world *world, sq_body_id id, const sq3_draft *draft,
                      sq3_parting parting) {
    sq3_body *old = sq3_find_body(world, id);
    const sq3_fragments fragments = sq3_find_fragments(draft, parting);
    const uint32_t count = fragments.pieces.count;
    sq3_body *pieces = count > 0 ? make_pieces(world, old, draft, &fragments) : NULL;
    const bool done = count == 0 || pieces;
    if (pieces) {
        sq3_place *places = trace_particles(old, draft, &fragments);
        install(world, old, places, pieces, count);
        sq_free_in(draft->heap, places);
        sq_free_in(draft->heap, pieces);
    } else if (done) {
        sq3_remove_body(world, id);
    }
    sq3_free_fragments(&fragments);
    sq3_free_draft(draft);
    return done;
}
