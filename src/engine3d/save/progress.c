/* What carries over from one tick to the next: sleep, recovery, the hand and the contacts. */
#include "engine3d/save/walk.h"

#include <float.h>

#define UNIT_LIMIT 2.0f /* for a share or a direction, with room for rounding */

static void expect_match(sq3_walk *walk, const char *what, uint32_t count) {
    const uint32_t found = sq_pass_choice(&walk->archive, count);
    walk->unsound |= sq3_goes_on(walk) && found != count &&
                     !sq_decline(walk->world->error, "progress: is for %u %s, and there are %u",
                                 found, what, count);
}

static void pass_body_progress(sq3_walk *walk, sq3_progress *progress) {
    sq_archive *archive = &walk->archive;
    sq_pass_flag(archive, &progress->placed);
    sq3_pass_number(walk, "filled", &progress->filled, 1.0f);
    walk->unsound |= sq3_goes_on(walk) && progress->filled < 0.0f &&
                     !sq_decline(walk->world->error, "filled: must not be negative");
    sq_pass_word(archive, &progress->still_ticks);
    sq_pass_word(archive, &progress->tangled_ticks);
    sq_pass_word(archive, &progress->shape_recovery_ticks);
    sq_pass_word(archive, &progress->unbroken_ticks);
    sq_pass_word(archive, &progress->limits_reported);
    sq3_pass_number(walk, "pace", &progress->pace, SQ_MAX_RATE);
    sq3_pass_number(walk, "peak strain", &progress->peaks.strain, SQ_MAX_STRAIN);
    sq3_pass_number(walk, "peak hardening", &progress->peaks.hardening, SQ_MAX_STRENGTH);
    sq3_pass_number(walk, "impact.bounce", &progress->impact.bounce, 1.0f);
    sq3_pass_number(walk, "impact.energy", &progress->impact.energy, FLT_MAX);
    sq3_pass_number(walk, "impact.normal_energy", &progress->impact.normal_energy, FLT_MAX);
    sq3_pass_triple(walk, "impact.normal", &progress->impact.normal, UNIT_LIMIT);
}

/* A body's serial, or a wall's plus SQ3_WALL_SERIAL. One that names nothing comes back as 0. */
static void pass_serial(sq3_walk *walk, uint32_t *serial) {
    const sq3_world *world = walk->world;
    const sq3_body *body = sq3_find_body(world, (sq_body_id){*serial});
    const sq3_wall *wall = sq3_find_wall(world, (sq_wall_id){*serial - SQ3_WALL_SERIAL});
    uint32_t order = body ? (uint32_t)(body - world->bodies.items) : SQ_NONE;
    order = wall ? (uint32_t)(wall - world->walls.items) + SQ3_WALL_SERIAL : order;
    sq_pass_word(&walk->archive, &order);
    if (sq3_is_reading(walk)) {
        const uint32_t of_wall = sq3_world_wall(world, order - SQ3_WALL_SERIAL).serial;
        *serial = of_wall ? of_wall + SQ3_WALL_SERIAL : sq3_world_body(world, order).serial;
    }
}

/* Either one pin, or free particles. */
static bool is_sound_hold(const sq3_world *world) {
    const sq3_hand *hand = &world->hand;
    const sq3_body *body = sq3_find_body(world, hand->body);
    if (!body) {
        return hand->body.serial == 0 && hand->grips.count == 0;
    }
    bool sound = hand->grips.count > 0;
    for (uint32_t i = 0; sound && i < hand->grips.count; i++) {
        const sq3_grip grip = hand->grips.items[i];
        sound = grip.particle < body->particle_count && grip.weight > 0.0f &&
                (i == 0 || grip.particle > hand->grips.items[i - 1].particle) &&
                (hand->grips.count == 1 || !sq3_is_pinned(body, grip.particle));
    }
    return sound;
}

/* Passes the length of an array and, when reading, gives it that many zeroed items in place of its
 * own. */
#define PASS_COUNT(walk, array, least_size)                                                        \
    do {                                                                                           \
        const uint32_t length = sq_pass_length(&(walk)->archive, (array).count, least_size);       \
        if (sq3_is_reading(walk)) {                                                                \
            sq_free_in(sq3_heap((walk)->world), (array).items);                                    \
            (array).items = sq_allocate_in(sq3_heap((walk)->world), length, SQ_ITEM_SIZE(array));  \
            (array).count = (array).capacity = length;                                             \
        }                                                                                          \
    } while (0)

static void pass_anchors(sq3_walk *walk, sq3_body *body) {
    PASS_COUNT(walk, body->anchors, sizeof(sq_vec3));
    walk->unsound |= sq3_goes_on(walk) && body->anchors.count > 0 &&
                     body->anchors.count != body->particle_count &&
                     !sq_decline(walk->world->error, "anchors: must be one for each particle");
    for (uint32_t i = 0; i < body->anchors.count; i++) {
        sq3_pass_triple(walk, "anchors", &body->anchors.items[i], SQ_MAX_WANDER);
    }
}

static void pass_hand(sq3_walk *walk) {
    sq3_hand *hand = &walk->world->hand;
    pass_serial(walk, &hand->body.serial);
    sq3_pass_triple(walk, "cursor", &hand->cursor, SQ_MAX_WANDER);
    sq3_pass_triple(walk, "offset", &hand->offset, 4.0f * SQ_MAX_WANDER);
    PASS_COUNT(walk, hand->grips, sizeof(sq3_grip));
    for (uint32_t i = 0; i < hand->grips.count; i++) {
        sq_pass_word(&walk->archive, &hand->grips.items[i].particle);
        sq3_pass_number(walk, "grip", &hand->grips.items[i].weight, UNIT_LIMIT);
    }
    walk->unsound |= sq3_is_reading(walk) && sq3_goes_on(walk) && !is_sound_hold(walk->world) &&
                     !sq_decline(walk->world->error, "hand: holds what it cannot");
}

static void pass_contact(sq3_walk *walk, sq3_cached_contact *contact) {
    sq_pass_word(&walk->archive, &contact->feature_a);
    sq_pass_word(&walk->archive, &contact->feature_b);
    sq3_pass_triple(walk, "normal", &contact->normal, UNIT_LIMIT);
    sq3_pass_triple(walk, "friction", &contact->friction, SQ_MAX_SIGHT);
    sq3_pass_number(walk, "force", &contact->force, SQ_MAX_SIGHT);
}

static void pass_pair(sq3_walk *walk, sq3_pair_memory *pair) {
    sq3_world *world = walk->world;
    pass_serial(walk, &pair->a);
    pass_serial(walk, &pair->b);
    sq_pass_word(&walk->archive, &pair->overlap_ticks);
    sq3_pass_triple(walk, "way out", &pair->way_out, UNIT_LIMIT);
    const uint32_t count =
        sq_pass_length(&walk->archive, pair->contacts.count, 2 * sizeof(uint32_t));
    if (sq3_is_reading(walk)) {
        pair->contacts = (sq_range){world->cached_contacts.count, count};
        for (uint32_t i = 0; i < count; i++) {
            SQ_PUSH_IN(sq3_heap(world), world->cached_contacts, (sq3_cached_contact){0});
        }
    }
    for (uint32_t i = pair->contacts.first; i < sq_end(pair->contacts); i++) {
        pass_contact(walk, &world->cached_contacts.items[i]);
    }
}

static bool is_in_order(const sq3_pair_memory *pairs, uint32_t index) {
    const sq3_pair_memory *pair = &pairs[index];
    const bool follows =
        index == 0 || pair[-1].a < pair->a || (pair[-1].a == pair->a && pair[-1].b < pair->b);
    return follows && pair->a > 0 && pair->a < SQ3_WALL_SERIAL && pair->a <= pair->b;
}

static void pass_pairs(sq3_walk *walk) {
    sq3_world *world = walk->world;
    PASS_COUNT(walk, world->pairs, 2 * sizeof(uint32_t));
    if (sq3_is_reading(walk)) {
        world->cached_contacts.count = 0;
    }
    for (uint32_t i = 0; sq3_goes_on(walk) && i < world->pairs.count; i++) {
        pass_pair(walk, &world->pairs.items[i]);
        walk->unsound |= sq3_is_reading(walk) && sq3_goes_on(walk) &&
                         !is_in_order(world->pairs.items, i) &&
                         !sq_decline(world->error,
                                     "pairs[%u]: is out of order, or names what does not exist", i);
    }
}

/* It only ever rises, so that no id is given out twice. */
static void pass_last_serial(sq3_walk *walk) {
    uint32_t last = walk->world->last_body_serial;
    sq3_pass_count(walk, "last id", &last, SQ_MAX_SERIAL);
    if (last > walk->world->last_body_serial) {
        walk->world->last_body_serial = last;
    }
}

void sq3_pass_progress(sq3_walk *walk) {
    sq3_world *world = walk->world;
    expect_match(walk, "walls", world->walls.count);
    expect_match(walk, "bodies", world->bodies.count);
    for (uint32_t i = 0; sq3_goes_on(walk) && i < world->bodies.count; i++) {
        expect_match(walk, "particles in a body", world->bodies.items[i].particle_count);
        pass_body_progress(walk, &world->bodies.items[i].progress);
        pass_anchors(walk, &world->bodies.items[i]);
    }
    sq3_pass_number(walk, "gust phase", &world->gust_phase, UNIT_LIMIT);
    sq_pass_word(&walk->archive, &world->moving_ticks);
    pass_hand(walk);
    pass_pairs(walk);
    if (!walk->archive.hashing) {
        pass_last_serial(walk);
    }
}
