/* Saving what carries over from one tick to the next: sleep, the hand, contacts and visits. */
#include "engine/save/sections.h"
#include "engine/state/validate.h"

/* After the links, since adding one wakes its bodies. */
bool sq_pass_stillness(sq_archive *archive, sq_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const uint32_t ticks = sq_pass_choice(archive, world->bodies.items[i].still_ticks);
        if (!sq_check_count(world, "still_ticks", ticks, 0, SQ_ASLEEP)) {
            return false;
        }
        if (archive->source) {
            world->bodies.items[i].still_ticks = ticks;
        }
    }
    return true;
}

/* Each item goes by way of a copy, as a world that is being saved is not to be written to. */
#define PASS_LIST(type, items, count, pass)                                                        \
    do {                                                                                           \
        (count) = sq_pass_length(archive, count, 2 * sizeof(uint32_t));                            \
        void *copies = sq_allocate_in(world->heap, count, sizeof(type));                           \
        sq_copy_run(copies, items, archive->source ? 0 : (count), sizeof(type));                   \
        for (uint32_t i = 0; i < (count); i++) {                                                   \
            pass(archive, (void *)((char *)copies + i * sizeof(type)));                            \
        }                                                                                          \
        (items) = copies;                                                                          \
    } while (0)

static void pass_grip(sq_archive *archive, sq_grip *grip) {
    sq_pass_word(archive, &grip->particle);
    sq_pass_float(archive, &grip->weight);
}

static void pass_contact(sq_archive *archive, sq_cached_contact *contact) {
    contact->kind = (sq_contact_kind)sq_pass_choice(archive, contact->kind);
    sq_pass_word(archive, &contact->subject);
    sq_pass_word(archive, &contact->feature);
    sq_pass_float(archive, &contact->normal_force);
    sq_pass_float(archive, &contact->friction_force);
    sq_pass_vector(archive, &contact->normal);
}

static void pass_overlap(sq_archive *archive, sq_overlap *overlap) {
    sq_pass_word(archive, &overlap->a.serial);
    sq_pass_word(archive, &overlap->b.serial);
    sq_pass_word(archive, &overlap->ticks);
    sq_pass_flag(archive, &overlap->depenetration);
}

bool sq_pass_state(sq_archive *archive, sq_world *world) {
    sq_world_state state = sq_world_get_state(world);
    sq_pass_word(archive, &state.last_serial);
    sq_pass_float(archive, &state.gust_phase);
    sq_pass_word(archive, &state.moving_ticks);
    sq_pass_vector(archive, &state.cursor);
    sq_pass_word(archive, &state.held.serial);
    sq_pass_vector(archive, &state.grip_offset);
    PASS_LIST(sq_grip, state.grips, state.grip_count, pass_grip);
    PASS_LIST(sq_cached_contact, state.contacts, state.contact_count, pass_contact);
    PASS_LIST(sq_overlap, state.overlaps, state.overlap_count, pass_overlap);
    const bool sound = !archive->source || sq_world_set_state(world, &state);
    sq_free_in(world->heap, state.grips);
    sq_free_in(world->heap, state.contacts);
    sq_free_in(world->heap, state.overlaps);
    return sound;
}

static void pass_touch(sq_archive *archive, sq_contact_event *touch) {
    sq_pass_word(archive, &touch->body.serial);
    sq_pass_word(archive, &touch->other.serial);
    sq_pass_word(archive, &touch->wall.serial);
    sq_pass_vector(archive, &touch->point);
    sq_pass_vector(archive, &touch->normal);
    sq_pass_float(archive, &touch->speed);
}

static void pass_visit(sq_archive *archive, sq_sensor_event *visit) {
    sq_pass_word(archive, &visit->sensor.serial);
    sq_pass_word(archive, &visit->body.serial);
}

static bool check_touches(const sq_world *world, const sq_contact_events *touching) {
    bool sound = true;
    for (uint32_t i = 0; sound && i < touching->count; i++) {
        const sq_contact_event *touch = &touching->items[i];
        sound = (sq_check_point(world, "point", touch->point) &&
                 sq_check_vector(world, "normal", touch->normal, 2.0f) &&
                 sq_check_number(world, "speed", touch->speed, 0.0f, SQ_MAX_GIVEN_SPEED)) ||
                sq_blame_item(world, "touching", i);
    }
    return sound;
}

/* So that a restored world does not report them as beginning again. They may name what is gone. */
bool sq_pass_ongoing_events(sq_archive *archive, sq_world *world) {
    sq_contact_events touching = world->touching;
    sq_sensor_events sensed = world->sensed;
    PASS_LIST(sq_contact_event, touching.items, touching.count, pass_touch);
    PASS_LIST(sq_sensor_event, sensed.items, sensed.count, pass_visit);
    if (archive->source) {
        SQ_APPEND_IN(world->heap, world->touching, touching.items, touching.count);
        SQ_APPEND_IN(world->heap, world->sensed, sensed.items, sensed.count);
    }
    sq_free_in(world->heap, touching.items);
    sq_free_in(world->heap, sensed.items);
    return !archive->source || check_touches(world, &world->touching);
}
