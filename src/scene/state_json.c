#include "scene/state_json.h"

#include "io/text.h"
#include "scene/names.h"

sq_body_id sq_read_body_index(sq_node node, const sq_world *world) {
    const uint32_t index = sq_read_index(node, sq_world_body_count(world), "body");
    return sq_present(node) ? sq_world_body(world, index) : (sq_body_id){0};
}

static sq_vec2 read_place(sq_node node) {
    const sq_vec2 place = sq_read_vector(node, sq_v(0.0f, 0.0f));
    if (!sq_box_contains(sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER), place)) {
        sq_reject(node, "must be within %g m", SQ_MAX_WANDER);
    }
    return place;
}

static void read_patch(sq_node patch, uint32_t particles, sq_world_state *state) {
    state->grip_count = sq_list_length(patch, particles);
    if (state->grip_count == 0) {
        sq_reject(patch, "needs at least one particle");
    }
    sq_grip *grips = sq_allocate(state->grip_count, sizeof *grips);
    for (uint32_t i = 0; i < state->grip_count; i++) {
        const sq_node grip = sq_item_at(&patch, i);
        if (sq_is_tuple(grip, 2, "[particle, weight]")) {
            grips[i].particle =
                (uint32_t)sq_read_double(sq_item_at(&grip, 0), 0.0, 0.0, particles - 1);
            grips[i].weight = (float)sq_read_double(sq_item_at(&grip, 1), 0.0, 0.0, 1.0);
        }
    }
    state->grips = grips;
}

static void read_hand(sq_node node, const sq_world *world, sq_world_state *state) {
    sq_object object = sq_as_object(node);
    state->cursor = read_place(sq_field(&object, "cursor"));
    state->held = sq_read_body_index(sq_field(&object, "body"), world);
    if (state->held.serial) {
        state->grip_offset = read_place(sq_field(&object, "offset"));
        read_patch(sq_required(&object, "patch"), sq_body_particle_count(world, state->held),
                   state);
    }
    sq_warn_of_unknown_keys(&object);
}

static void read_touches(sq_node list, sq_world_state *state) {
    state->contact_count = sq_list_length(list, SQ_MAX_CONTACTS);
    sq_cached_contact *touches = sq_allocate(state->contact_count, sizeof *touches);
    for (uint32_t i = 0; i < state->contact_count; i++) {
        const sq_node item = sq_item_at(&list, i);
        if (sq_is_tuple(item, 5, "[kind, subject, feature, normal force, friction force]")) {
            sq_cached_contact *touch = &touches[i];
            touch->kind = (sq_contact_kind)sq_read_choice(sq_item_at(&item, 0),
                                                          SQ_NAMES(sq_contact_names), 0);
            touch->subject = sq_read_count(sq_item_at(&item, 1), 0);
            touch->feature = sq_read_count(sq_item_at(&item, 2), 0);
            touch->normal_force = sq_read_amount(sq_item_at(&item, 3), 0.0f);
            touch->friction_force = sq_read_float(sq_item_at(&item, 4), 0.0f);
        }
    }
    state->contacts = touches;
}

static void read_overlaps(sq_node list, const sq_world *world, sq_world_state *state) {
    state->overlap_count = sq_list_length(list, SQ_MAX_CONTACTS);
    sq_overlap *overlaps = sq_allocate(state->overlap_count, sizeof *overlaps);
    for (uint32_t i = 0; i < state->overlap_count; i++) {
        sq_object object = sq_as_object(sq_item_at(&list, i));
        overlaps[i].a = sq_read_body_index(sq_required(&object, "a"), world);
        overlaps[i].b = sq_read_body_index(sq_required(&object, "b"), world);
        overlaps[i].ticks = sq_read_count(sq_field(&object, "ticks"), 0);
        overlaps[i].depenetration = sq_read_flag(sq_field(&object, "parting"), false);
        sq_warn_of_unknown_keys(&object);
    }
    state->overlaps = overlaps;
}

static void read_stillness(sq_node list, sq_world *world) {
    const uint32_t count = sq_list_length(list, SQ_MAX_PARTICLES);
    for (uint32_t i = 0; i < count && i < sq_world_body_count(world); i++) {
        const sq_body_id id = sq_world_body(world, i);
        sq_body_state state = sq_body_get_state(world, id);
        state.still_ticks = (uint32_t)sq_read_double(sq_item_at(&list, i), 0.0, 0.0, SQ_ASLEEP);
        (void)sq_body_set_state(world, id, &state);
    }
}

void sq_read_state(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    const uint32_t newest = sq_world_get_state(world).last_serial;
    const uint32_t last =
        (uint32_t)sq_read_double(sq_field(&object, "last_id"), 0.0, 0.0, SQ_MAX_SERIAL);
    sq_world_state state = {.last_serial = last > newest ? last : newest};
    state.gust_phase = (float)sq_read_double(sq_field(&object, "gust"), 0.0, 0.0, 1.0);
    state.moving_ticks = sq_read_count(sq_field(&object, "moving_ticks"), 0);
    read_hand(sq_field(&object, "hand"), world, &state);
    read_stillness(sq_field(&object, "still"), world);
    read_touches(sq_field(&object, "touches"), &state);
    read_overlaps(sq_field(&object, "overlaps"), world, &state);
    if (sq_present(node) && !sq_world_set_state(world, &state)) {
        sq_reject_field(node, sq_world_error(world));
    }
    free((void *)state.grips);
    free((void *)state.contacts);
    free((void *)state.overlaps);
    sq_warn_of_unknown_keys(&object);
}

static void put_hand(sq_text *text, const sq_world *world, const sq_world_state *state) {
    sq_open_field(text, "hand", "{");
    sq_put_vector_field(text, "cursor", state->cursor);
    if (state->held.serial) {
        sq_put_count_field(text, "body", sq_body_order(world, state->held));
        sq_put_vector_field(text, "offset", state->grip_offset);
        sq_open_field(text, "patch", "[");
        for (uint32_t i = 0; i < state->grip_count; i++) {
            sq_open_item(text, "[");
            sq_put_count_item(text, state->grips[i].particle);
            sq_put_float_item(text, state->grips[i].weight);
            sq_put(text, "]");
        }
        sq_put(text, "]");
    }
    sq_put(text, "}");
}

void sq_put_state(sq_text *text, const sq_world *world) {
    const sq_world_state state = sq_world_get_state(world);
    sq_put(text, "{");
    sq_put_count_field(text, "last_id", state.last_serial);
    sq_put_float_field(text, "gust", state.gust_phase);
    if (state.moving_ticks > 0) {
        sq_put_count_field(text, "moving_ticks", state.moving_ticks);
    }
    put_hand(text, world, &state);
    sq_open_field(text, "still", "[");
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        sq_put_count_item(text, sq_body_get_state(world, sq_world_body(world, i)).still_ticks);
    }
    sq_put(text, "]");
    sq_open_field(text, "touches", "[");
    for (uint32_t i = 0; i < state.contact_count; i++) {
        const sq_cached_contact *touch = &state.contacts[i];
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
    for (uint32_t i = 0; i < state.overlap_count; i++) {
        const sq_overlap *overlap = &state.overlaps[i];
        sq_open_item(text, "{");
        sq_put_count_field(text, "a", sq_body_order(world, overlap->a));
        sq_put_count_field(text, "b", sq_body_order(world, overlap->b));
        sq_put_count_field(text, "ticks", overlap->ticks);
        sq_open_field(text, "parting", overlap->depenetration ? "true}" : "false}");
    }
    sq_put(text, "]}");
}
