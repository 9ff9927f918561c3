/* The events of the last tick. */
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

sq_event *sq_report(sq_world *world, sq_event_type type, sq_body_id body, sq_vec2 point) {
    SQ_PUSH_IN(world->heap, world->events, (sq_event){.type = type, .body = body, .point = point});
    return &world->events.items[world->events.count - 1];
}

void sq_report_cut(sq_world *world, sq_event_type type, sq_body_id body, sq_vec2 point,
                   uint32_t newest_before) {
    sq_event *event = sq_report(world, type, body, point);
    event->piece_count = world->last_serial - newest_before;
    event->first_piece.serial = event->piece_count > 0 ? newest_before + 1 : 0;
}

void sq_snap_link(sq_world *world, uint32_t index, sq_vec2 point) {
    const sq_link_id id = sq_world_link(world, index);
    sq_report(world, SQ_EVENT_CUT, world->links.items[index].body_a, point)->link = id;
    (void)sq_remove_link(world, id);
}

bool sq_world_poll_event(sq_world *world, sq_event *event) {
    if (!sq_check_given(world, "event", event) || world->events_polled == world->events.count) {
        return false;
    }
    *event = world->events.items[world->events_polled++];
    return true;
}

static bool hand_over(const sq_world *world, uint32_t *count, uint32_t available) {
    if (count) {
        *count = available;
    }
    return sq_check_given(world, "count", count);
}

const sq_event *sq_world_events(const sq_world *world, uint32_t *count) {
    return hand_over(world, count, world ? world->events.count : 0) ? world->events.items : NULL;
}

const sq_contact_event *sq_world_contact_events(const sq_world *world, uint32_t *count) {
    return hand_over(world, count, world ? world->contact_events.count : 0)
               ? world->contact_events.items
               : NULL;
}

const sq_sensor_event *sq_world_sensor_events(const sq_world *world, uint32_t *count) {
    return hand_over(world, count, world ? world->sensor_events.count : 0)
               ? world->sensor_events.items
               : NULL;
}

/* A sleeping body has no contacts solved, so it would never tell what it lies on. */
bool sq_body_watch_contacts(sq_world *world, sq_body_id id, bool watch) {
    sq_body *body = sq_require_body(world, id);
    if (body && body->tags.watched != watch) {
        body->tags.watched = watch;
        sq_wake(world, body);
    }
    return body != NULL;
}
