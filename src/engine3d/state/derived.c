#include "engine3d/state/derived.h"

void sq3_drop_sim(const sq3_world *world, sq3_body *body) {
    sq_free_in(sq3_heap(world), body->sim);
    body->sim = NULL;
}

void sq3_drop_collider(const sq3_world *world, sq3_wall *wall) {
    sq_free_in(sq3_heap(world), wall->collider);
    wall->collider = NULL;
}

void sq3_drop_solver(sq3_world *world) {
    sq_free_in(sq3_heap(world), world->solver);
    world->solver = NULL;
}
