#include "engine/step/sleepers.h"

#include "engine/state/geometry.h"
#include "engine/state/sleep.h"

#include <string.h>

static bool is_resting(const sq_world *world, const sq_cached_contact *contact) {
    const sq_body *body = sq_owner_of(world, contact->subject, contact->kind == SQ_CORNER_EDGE);
    return body && sq_is_asleep(body);
}

static void sort_contact_cache(sq_world *world, sq_sleepers *sleepers) {
    sleepers->resting_contacts = sleepers->spare.count = 0;
    for (uint32_t i = 0; sleepers->tree.leaves.count > 0 && i < world->contact_cache.count; i++) {
        const sq_cached_contact contact = world->contact_cache.items[i];
        if (is_resting(world, &contact)) {
            world->contact_cache.items[sleepers->resting_contacts++] = contact;
        } else {
            SQ_PUSH_IN(world->heap, sleepers->spare, contact);
        }
    }
    for (uint32_t i = 0; i < sleepers->spare.count; i++) {
        world->contact_cache.items[sleepers->resting_contacts + i] = sleepers->spare.items[i];
    }
}

void sq_list_sleepers(sq_world *world, sq_sleepers *sleepers) {
    if (world->sleepers_current) {
        return;
    }
    sq_box_tree_clear(&sleepers->tree);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        if (sq_is_asleep(body)) {
            sq_box_tree_add(world->heap, &sleepers->tree,
                            sq_box_grow(sq_bounds(world, body),
                                        body->geometry.skin + body->geometry.bead_radius),
                            i);
        }
    }
    sq_box_tree_build(world->heap, &sleepers->tree);
    sort_contact_cache(world, sleepers);
    world->sleepers_current = true;
}

static void wake_and_spread(sq_world *world, sq_body *body, sq_sleepers *sleepers) {
    if (sq_is_asleep(body)) {
        sq_wake(world, body);
        SQ_PUSH_IN(world->heap, sleepers->wake_boxes,
                   sq_box_grow(sq_bounds(world, body), body->geometry.skin + SQ_WAKE_RANGE));
    }
}

static void wake_both_or_neither(sq_world *world, sq_body_id first, sq_body_id second,
                                 sq_sleepers *sleepers) {
    sq_body *a = sq_find_body(world, first);
    sq_body *b = sq_find_body(world, second);
    if (a && sq_is_asleep(a) != sq_is_asleep(b)) {
        wake_and_spread(world, sq_is_asleep(a) ? a : b, sleepers);
    }
}

static void follow_links(sq_world *world, sq_sleepers *sleepers) {
    for (uint32_t i = 0; i < world->links.count; i++) {
        wake_both_or_neither(world, world->links.items[i].body_a, world->links.items[i].body_b,
                             sleepers);
    }
    for (uint32_t i = 0; i < world->joints.count; i++) {
        const sq_joint_def *joint = &world->joints.items[i].def;
        wake_both_or_neither(world, joint->body_a, joint->body_b, sleepers);
    }
}

bool sq_spread_waking(sq_world *world, const sq_islands *awake, sq_sleepers *sleepers) {
    sleepers->wake_boxes.count = 0;
    for (uint32_t i = 0; sleepers->tree.leaves.count > 0 && i < awake->candidates.count; i++) {
        SQ_PUSH_IN(world->heap, sleepers->wake_boxes, sq_swept_box(&awake->candidates.items[i]));
    }
    while (sleepers->wake_boxes.count > 0) {
        sq_box_tree_query(world->heap, &sleepers->tree,
                          sleepers->wake_boxes.items[--sleepers->wake_boxes.count],
                          &sleepers->found);
        for (uint32_t i = 0; i < sleepers->found.count; i++) {
            wake_and_spread(world, &world->bodies.items[sleepers->found.items[i]], sleepers);
        }
        if (sleepers->wake_boxes.count == 0) {
            follow_links(world, sleepers);
        }
    }
    return !world->sleepers_current;
}

static bool is_busy(const sq_body *body) {
    return body->tuning.has_muscles || body->material.motor_torque > 0.0f ||
           body->chamber.filled < 1.0f || body->chamber.venting;
}

/* A slow wobble will die away, but slow travel may be the start of a slide, or its turning point.
 */
static bool drifts(const sq_world *world, const sq_body *body) {
    return sq_length(sq_mass_mean(world, body, sq_velocities(world, body))) > SQ_SLEEP_DRIFT;
}

/* With nothing to hold it, a slow body drifts on for ever. */
static bool can_rest(const sq_world *world, const sq_island *island) {
    bool held_up = false;
    bool moving = false;
    for (uint32_t i = 0; i < island->body_count; i++) {
        const sq_body_sim *sim = &island->sims[i];
        if (sim->body->still_ticks < SQ_DROWSY) {
            return false;
        }
        held_up |= sim->support.touching || sim->driven || sim->body->pin_count > 0;
        moving |= sim->speed > 0.0f;
    }
    for (uint32_t i = 0; i < island->link_count; i++) {
        if (island->all_links[island->links[i]].spring.muscle.swing > 0.0f) {
            return false;
        }
    }
    for (uint32_t i = 0; i < island->joint_count; i++) {
        const sq_joint_def *joint = &island->joints[i].joint->def;
        if (joint->motor_force > 0.0f && joint->motor_speed != 0.0f) {
            return false;
        }
    }
    return (held_up || !moving) && !island->depenetrating &&
           sq_length_squared(world->settings.wind) == 0.0f;
}

/* Returns whether it fell asleep. */
static bool settle(sq_world *world, const sq_island *island) {
    for (uint32_t i = 0; i < island->body_count; i++) {
        sq_body *body = island->sims[i].body;
        const bool still =
            island->sims[i].speed < SQ_SLEEP_SPEED && !is_busy(body) && !drifts(world, body);
        body->still_ticks = still ? body->still_ticks + (body->still_ticks < SQ_DROWSY) : 0;
    }
    if (!can_rest(world, island) || (island->wet && world->liquid.still_ticks < SQ_DROWSY)) {
        return false;
    }
    for (uint32_t i = 0; i < island->body_count; i++) {
        sq_body *body = island->sims[i].body;
        body->still_ticks = SQ_ASLEEP;
        memset(sq_velocities(world, body), 0, body->particles.count * sizeof(sq_vec2));
        sq_remember_motion(world, body);
    }
    world->sleepers_current = false;
    return true;
}

void sq_update_sleep(sq_world *world, const sq_islands *awake) {
    sq_liquid_state *liquid = &world->liquid;
    bool stirred = !world->settings.sleep;
    for (uint32_t i = 0; world->settings.sleep && i < awake->islands.count; i++) {
        stirred |= !settle(world, &awake->islands.items[i]) && awake->islands.items[i].wet;
    }
    if (liquid->still_ticks == SQ_DROWSY && !stirred) {
        liquid->still_ticks = SQ_ASLEEP;
        for (uint32_t i = 0; i < liquid->count; i++) {
            liquid->motion[i].velocity = sq_v(0.0f, 0.0f);
        }
    }
}

void sq_free_sleepers(const sq_allocator *heap, sq_sleepers *sleepers) {
    sq_box_tree_free(heap, &sleepers->tree);
    sq_free_in(heap, sleepers->spare.items);
    sq_free_in(heap, sleepers->found.items);
    sq_free_in(heap, sleepers->wake_boxes.items);
}
