#include "scene/state_json.h"

#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "io/text.h"
#include "scene/names.h"

enum {
    MOST_CONTACTS = 1u << 24u
};

sq_body *sq_read_body_index(sq_node node, const sq_world *world) {
    const uint32_t index = sq_read_count(node, 0);
    if (sq_present(node) && index >= world->bodies.count) {
        sq_reject(node, "there is no body %u; the scene has %u, counted from 0", index,
                  world->bodies.count);
    }
    return sq_present(node) ? &world->bodies.items[index] : NULL;
}

static sq_vec2 read_place(sq_node node) {
    const sq_vec2 place = sq_read_vector(node, sq_v(0.0f, 0.0f));
    if (!sq_box_contains(sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER), place)) {
        sq_reject(node, "must be within %g m", SQ_MAX_WANDER);
    }
    return place;
}

static void read_patch(sq_node patch, const sq_body *body, sq_hand *hand) {
    const uint32_t count = sq_list_length(patch, body->particles.count);
    if (count == 0) {
        sq_reject(patch, "needs at least one particle");
    }
    for (uint32_t i = 0; i < count; i++) {
        const sq_node grip = sq_item_at(&patch, i);
        if (sq_is_tuple(grip, 2, "[particle, weight]")) {
            const uint32_t particle =
                (uint32_t)sq_read_double(sq_item_at(&grip, 0), 0.0, 0.0, body->particles.count - 1);
            SQ_PUSH(hand->patch, (sq_grip){particle, (float)sq_read_double(sq_item_at(&grip, 1),
                                                                           0.0, 0.0, 1.0)});
        }
    }
}

static void read_hand(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    world->hand.cursor = read_place(sq_field(&object, "cursor"));
    const sq_body *body = sq_read_body_index(sq_field(&object, "body"), world);
    if (body) {
        world->hand.offset = read_place(sq_field(&object, "offset"));
        read_patch(sq_required(&object, "patch"), body, &world->hand);
        world->hand.body = sq_present(node) ? body->id : (sq_body_id){0};
    }
    sq_warn_of_unknown_keys(&object);
}

/* A touch is only ever looked up, so one that names nothing does no harm. */
static void read_touches(sq_node list, sq_world *world) {
    const uint32_t count = sq_list_length(list, MOST_CONTACTS);
    for (uint32_t i = 0; i < count; i++) {
        const sq_node item = sq_item_at(&list, i);
        if (sq_is_tuple(item, 5, "[kind, subject, feature, normal force, friction force]")) {
            sq_cached_contact touch = {.kind = (sq_contact_kind)sq_read_choice(
                                           sq_item_at(&item, 0), SQ_NAMES(sq_contact_names), 0)};
            touch.subject = sq_read_count(sq_item_at(&item, 1), 0);
            touch.feature = sq_read_count(sq_item_at(&item, 2), 0);
            touch.normal_force = sq_read_amount(sq_item_at(&item, 3), 0.0f);
            touch.friction_force = sq_read_float(sq_item_at(&item, 4), 0.0f);
            SQ_PUSH(world->contact_cache, touch);
        }
    }
}

static void read_overlaps(sq_node list, sq_world *world) {
    const uint32_t count = sq_list_length(list, MOST_CONTACTS);
    for (uint32_t i = 0; i < count; i++) {
        sq_object object = sq_as_object(sq_item_at(&list, i));
        const sq_body *a = sq_read_body_index(sq_required(&object, "a"), world);
        const sq_body *b = sq_read_body_index(sq_required(&object, "b"), world);
        const uint32_t ticks = sq_read_count(sq_field(&object, "ticks"), 0);
        const bool parting = sq_read_flag(sq_field(&object, "parting"), false);
        if (a && b) {
            SQ_PUSH(world->overlaps, (sq_overlap){a->id, b->id, ticks, parting});
        }
        sq_warn_of_unknown_keys(&object);
    }
}

static void read_stillness(sq_node list, sq_world *world) {
    const uint32_t count = sq_list_length(list, SQ_MAX_PARTICLES);
    for (uint32_t i = 0; i < count && i < world->bodies.count; i++) {
        world->bodies.items[i].still_ticks =
            (uint32_t)sq_read_double(sq_item_at(&list, i), 0.0, 0.0, SQ_ASLEEP);
    }
}

void sq_read_state(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    world->last_serial =
        (uint32_t)sq_read_double(sq_field(&object, "last_id"), world->last_serial, 0.0, INT32_MAX);
    const uint32_t newest = sq_world_body(world, world->bodies.count - 1).serial;
    world->last_serial = world->last_serial < newest ? newest : world->last_serial;
    world->gust_phase = (float)sq_read_double(sq_field(&object, "gust"), 0.0, 0.0, 1.0);
    read_hand(sq_field(&object, "hand"), world);
    read_stillness(sq_field(&object, "still"), world);
    read_touches(sq_field(&object, "touches"), world);
    read_overlaps(sq_field(&object, "overlaps"), world);
    sq_warn_of_unknown_keys(&object);
}

static void put_hand(sq_text *text, const sq_world *world) {
    const sq_hand *hand = &world->hand;
    sq_open_field(text, "hand", "{");
    sq_put_vector_field(text, "cursor", hand->cursor);
    if (hand->body.serial) {
        sq_put_count_field(text, "body", sq_body_index(world, hand->body));
        sq_put_vector_field(text, "offset", hand->offset);
        sq_open_field(text, "patch", "[");
        for (uint32_t i = 0; i < hand->patch.count; i++) {
            sq_open_item(text, "[");
            sq_put_count_item(text, hand->patch.items[i].particle);
            sq_put_float_item(text, hand->patch.items[i].weight);
            sq_put(text, "]");
        }
        sq_put(text, "]");
    }
    sq_put(text, "}");
}

void sq_put_state(sq_text *text, const sq_world *world) {
    sq_put(text, "{");
    sq_put_count_field(text, "last_id", world->last_serial);
    sq_put_float_field(text, "gust", world->gust_phase);
    put_hand(text, world);
    sq_open_field(text, "still", "[");
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_put_count_item(text, world->bodies.items[i].still_ticks);
    }
    sq_put(text, "]");
    sq_open_field(text, "touches", "[");
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        const sq_cached_contact *touch = &world->contact_cache.items[i];
        sq_open_item(text, "[");
        sq_put_quoted(text, sq_contact_names[touch->kind]);
        sq_put_count_item(text, touch->subject);
        sq_put_count_item(text, touch->feature);
        sq_put_float_item(text, touch->normal_force);
        sq_put_float_item(text, touch->friction_force);
        sq_put(text, "]");
    }
    sq_put(text, "]");
    sq_open_field(text, "overlaps", "[");
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        const sq_overlap *overlap = &world->overlaps.items[i];
        sq_open_item(text, "{");
        sq_put_count_field(text, "a", sq_body_index(world, overlap->a));
        sq_put_count_field(text, "b", sq_body_index(world, overlap->b));
        sq_put_count_field(text, "ticks", overlap->ticks);
        sq_open_field(text, "parting", overlap->depenetration ? "true}" : "false}");
    }
    sq_put(text, "]}");
}
