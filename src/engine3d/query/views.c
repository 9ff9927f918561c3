/* Reading a world in bulk. */
#include "engine3d/state/checks.h"
#include "engine3d/state/hand.h"

sq3_body_view sq3_view_body(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    if (!body) {
        return (sq3_body_view){0};
    }
    return (sq3_body_view){.id = id,
                           .kind = body->kind,
                           .positions = body->positions,
                           .last_positions = body->last_positions,
                           .velocities = body->velocities,
                           .shape = body->shape,
                           .uvs = body->uvs,
                           .masses = body->masses,
                           .flags = body->flags,
                           .particle_count = body->particle_count,
                           .springs = body->springs.items,
                           .faces = body->faces.items,
                           .spring_count = body->springs.count,
                           .face_count = body->faces.count,
                           .cell_count = body->cells.count,
                           .pin_count = body->pins.count,
                           .closed = body->closed,
                           .thickness = body->thickness,
                           .mass = body->mass,
                           .rest_volume = body->rest_volume,
                           .color = body->color,
                           .picture = body->picture};
}

sq3_hand_view sq3_view_hand(const sq3_world *world) {
    if (!world) {
        return (sq3_hand_view){0};
    }
    const sq3_hand *hand = &world->hand;
    const sq3_body *body = sq3_find_body(world, hand->body);
    return (sq3_hand_view){.body = hand->body,
                           .cursor = hand->cursor,
                           .grip = body ? sq3_grip_point(hand, body->positions) : hand->cursor,
                           .last_grip =
                               body ? sq3_grip_point(hand, body->last_positions) : hand->cursor};
}

const sq3_event *sq3_world_events(const sq3_world *world, uint32_t *count) {
    if (count) {
        *count = world ? world->events.count : 0;
    }
    return sq3_check_given(world, "count", count) ? world->events.items : NULL;
}

bool sq3_world_poll_event(sq3_world *world, sq3_event *event) {
    if (!sq3_check_given(world, "event", event) || world->events_polled >= world->events.count) {
        return false;
    }
    *event = world->events.items[world->events_polled++];
    return true;
}

uint32_t sq3_world_contacts(const sq3_world *world, sq3_contact *contacts, uint32_t capacity) {
    if (!sq3_check_array(world, "contacts", contacts, capacity)) {
        return 0;
    }
    const uint32_t count = world->contacts.count;
    sq_copy_run(contacts, world->contacts.items, count < capacity ? count : capacity,
                sizeof *contacts);
    return count;
}
