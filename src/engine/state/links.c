#include "engine/state/material.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

/* Stiffness for each kilogram of the lighter end: a tight knot that needs no extra substeps. */
#define LINK_RATE 200000.0f /* 1/s^2 */

sq_link_def sq_link_defaults(void) {
    return (sq_link_def){.spring = sq_spring_defaults()};
}

static bool check_end(sq_world *world, const char *field, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_find_body(world, id);
    if (!body) {
        return sq_refuse(world, "%s: there is no such body", field);
    }
    return particle < body->particles.count ||
           sq_refuse(world, "%s: there is no particle %u; they run from 0 to %u", field, particle,
                     body->particles.count - 1);
}

bool sq_add_link(sq_world *world, const sq_link_def *def) {
    const sq_spring_def *given = &def->spring;
    if (!check_end(world, "from", def->body_a, given->a) ||
        !check_end(world, "to", def->body_b, given->b) || !sq_check_spring_values(world, given) ||
        !sq_check_room(world, "to", 0, 1)) {
        return false;
    }
    sq_link link = {def->body_a, def->body_b, {.a = given->a, .b = given->b}};
    const sq_spring ends = sq_link_spring(world, &link);
    if (ends.a == ends.b) {
        return sq_refuse(world, "to: is the same particle as the other end");
    }
    const sq_particles *all = &world->particles;
    const float mass = sq_min(all->mass[ends.a], all->mass[ends.b]);
    sq_body_def material = {.stiffness =
                                given->stiffness == SQ_AUTO ? LINK_RATE * mass : given->stiffness};
    material.damping = sq_default_damping(material.stiffness, mass, 4);
    link.spring = sq_resolve_spring(
        given, sq_distance(all->position[ends.a], all->position[ends.b]), &material);
    SQ_PUSH_IN(world->heap, world->links, link);
    sq_wake(world, sq_find_body(world, link.body_a));
    sq_wake(world, sq_find_body(world, link.body_b));
    world->tuned = false;
    return true;
}
