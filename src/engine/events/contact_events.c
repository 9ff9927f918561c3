#include "engine/events/contact_events.h"

#include "engine/state/sleep.h"

#define ALIKE 0.9f /* the cosine between two normals that belong to one patch */

static uint32_t key_of(const sq_contact_event *pair, uint32_t rank) {
    const uint32_t keys[] = {pair->body.serial, pair->other.serial, pair->wall.serial};
    return keys[rank];
}

static int compare_pairs(const sq_contact_event *a, const sq_contact_event *b) {
    for (uint32_t rank = 0; rank < 3; rank++) {
        if (key_of(a, rank) != key_of(b, rank)) {
            return key_of(a, rank) < key_of(b, rank) ? -1 : 1;
        }
    }
    return 0;
}

/* Bodies that reach deep into each other have no point contacts, and touch all the same. */
static void sample_overlaps(const sq_world *world, sq_contact_samples *samples) {
    for (uint32_t i = 0; i < 2 * world->overlaps.count; i++) {
        const sq_overlap *overlap = &world->overlaps.items[i / 2];
        const sq_body_id own = i % 2 ? overlap->a : overlap->b;
        const sq_body_id other = i % 2 ? overlap->b : overlap->a;
        if (overlap->depenetration && sq_find_body(world, own)->tags.watched) {
            const sq_vec2 from = sq_body_center(world, other);
            const sq_vec2 to = sq_body_center(world, own);
            SQ_PUSH_IN(
                world->heap, *samples,
                (sq_contact_sample){{.body = own,
                                     .other = other,
                                     .point = sq_lerp(from, to, 0.5f),
                                     .normal = sq_unit_or(sq_sub(to, from), sq_v(0.0f, 1.0f))},
                                    true});
        }
    }
}

/* The sort is stable, so the result is the same whichever threads took the samples. */
static void sort_samples(const sq_world *world, sq_contact_reporter *reporter) {
    sq_keyed_list *order = &reporter->order.list;
    SQ_SET_COUNT_IN(world->heap, *order, reporter->samples.count);
    for (uint32_t i = 0; i < order->count; i++) {
        order->items[i].value = i;
    }
    for (uint32_t rank = 3; rank-- > 0;) {
        for (uint32_t i = 0; i < order->count; i++) {
            order->items[i].key =
                key_of(&reporter->samples.items[order->items[i].value].event, rank);
        }
        sq_sort(world->heap, &reporter->order);
    }
}

static const sq_contact_sample *sample_at(const sq_contact_reporter *reporter, uint32_t place) {
    return &reporter->samples.items[reporter->order.list.items[place].value];
}

/* The fastest of the loaded samples of the pair that starts at `*next`, moved to the middle of its
 * patch. It leaves `*next` at the following pair. */
static sq_contact_sample sum_up_pair(const sq_contact_reporter *reporter, uint32_t *next) {
    const uint32_t first = *next;
    sq_contact_sample best = *sample_at(reporter, first);
    for (; *next < reporter->samples.count &&
           compare_pairs(&sample_at(reporter, *next)->event, &best.event) == 0;
         (*next)++) {
        const sq_contact_sample *sample = sample_at(reporter, *next);
        best = sample->loaded && (!best.loaded || sample->event.speed > best.event.speed) ? *sample
                                                                                          : best;
    }
    for (uint32_t i = first, taken = 0; i < *next; i++) {
        const sq_contact_sample *sample = sample_at(reporter, i);
        if (sample->loaded && sq_dot(sample->event.normal, best.event.normal) > ALIKE) {
            best.event.point =
                sq_lerp(best.event.point, sample->event.point, 1.0f / (float)++taken);
        }
    }
    best.event.speed = best.loaded ? best.event.speed : 0.0f;
    return best;
}

static void announce(sq_world *world, sq_contact_event_type type, sq_contact_event event) {
    event.type = type;
    SQ_PUSH_IN(world->heap, world->contact_events, event);
}

static void note_touching(sq_world *world, const sq_contact_sample *now,
                          const sq_contact_event *before) {
    if (!before && !now->loaded) {
        return;
    }
    if (!before) {
        announce(world, SQ_CONTACT_BEGAN, now->event);
    }
    /* A soft landing takes many ticks, over which the speed only falls. */
    if (now->event.speed >= SQ_HIT_SPEED + (before ? before->speed : 0.0f)) {
        announce(world, SQ_CONTACT_HIT, now->event);
    }
    SQ_PUSH_IN(world->heap, world->touching, now->event);
}

static void note_unsampled(sq_world *world, sq_contact_event before) {
    const sq_body *body = sq_find_body(world, before.body);
    before.speed = 0.0f;
    if (body && sq_is_asleep(body)) {
        SQ_PUSH_IN(world->heap, world->touching, before);
    } else {
        announce(world, SQ_CONTACT_ENDED, before);
    }
}

void sq_report_contacts(sq_world *world, sq_contact_reporter *reporter) {
    const sq_contact_events before = world->touching;
    world->touching = reporter->before;
    reporter->before = before;
    world->touching.count = world->contact_events.count = 0;
    sample_overlaps(world, &reporter->samples);
    sort_samples(world, reporter);

    uint32_t old = 0;
    for (uint32_t next = 0; next < reporter->samples.count;) {
        const sq_contact_sample now = sum_up_pair(reporter, &next);
        for (; old < before.count && compare_pairs(&before.items[old], &now.event) < 0; old++) {
            note_unsampled(world, before.items[old]);
        }
        const bool known = old < before.count && compare_pairs(&before.items[old], &now.event) == 0;
        note_touching(world, &now, known ? &before.items[old++] : NULL);
    }
    for (; old < before.count; old++) {
        note_unsampled(world, before.items[old]);
    }
    reporter->samples.count = 0;
}

void sq_free_contact_reporter(const sq_allocator *heap, sq_contact_reporter *reporter) {
    sq_free_in(heap, reporter->samples.items);
    sq_free_sorter(heap, &reporter->order);
    sq_free_in(heap, reporter->before.items);
}
