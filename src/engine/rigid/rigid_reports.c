#include "engine/rigid/rigid_reports.h"

void sq_sample_rigid_contacts(const sq_machine *machine, sq_contact_samples *samples) {
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        const sq_rigid_contact *contact = &machine->contacts.items[i];
        const sq_node_owner *first = &machine->owners.items[contact->nodes[0]];
        const sq_node_owner *second = &machine->owners.items[contact->nodes[1]];
        const sq_contact_side sides[2] = {
            {first->sim, first->sim ? first->sim->start_velocity : contact->wall_velocity},
            {second->sim, second->sim->start_velocity}};
        for (const sq_rigid_point *point = contact->points;
             point < contact->points + contact->count; point++) {
            const sq_contact_sample sample = {
                .event = {.wall = {contact->wall ? contact->wall->handle.serial : 0},
                          .point = sq_add(second->frame.center, point->arms[1]),
                          .normal = contact->normal},
                .loaded = point->force > 0.0f || point->spare < 0.0f};
            if (sample.loaded || point->spare < second->sim->body->geometry.skin) {
                sq_add_samples(machine->world, sides[1], sides[0], sample, samples);
            }
        }
    }
}

void sq_retire_rigid_contacts(const sq_machine *machine, sq_contact_cache *cache) {
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        const sq_rigid_contact *contact = &machine->contacts.items[i];
        for (const sq_rigid_point *point = contact->points;
             point < contact->points + contact->count; point++) {
            const float force = point->force;
            const float friction = point->friction_force;
            if (!(force > 0.0f && force + fabsf(friction) < INFINITY)) {
                continue;
            }
            /* The way in which the point is pushed, which for a wall's corner is into the wall. */
            const bool back = contact->first_is_subject || point->kind == SQ_CORNER_EDGE;
            SQ_PUSH_IN(machine->world->heap, *cache,
                       (sq_cached_contact){point->kind, point->subject, point->feature, force,
                                           friction,
                                           sq_scale(contact->normal, back ? -1.0f : 1.0f)});
            for (uint32_t side = contact->wall ? 1 : 0; side < 2; side++) {
                machine->owners.items[contact->nodes[side]].sim->support.touching = true;
            }
        }
    }
}
