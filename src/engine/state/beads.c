#include "engine/state/beads.h"

#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#include <string.h>

bool sq_check_bead(const sq_world *world, sq_bead bead) {
    return sq_check_number(world, "radius", bead.radius, 0.0f, SQ_MAX_SIZE) &&
           sq_check_number(world, "bounce", bead.bounce, 0.0f, 1.0f);
}

void sq_measure_beads(sq_world *world, sq_body *body, bool collide) {
    sq_bead *beads = world->particles.bead + body->particles.first;
    float largest = 0.0f;
    for (uint32_t i = 0; !body->closed && i < body->particles.count; i++) {
        largest = sq_max(largest, beads[i].radius);
    }
    if (largest == 0.0f) {
        memset(beads, 0, body->particles.count * sizeof *beads);
    }
    body->geometry.bead_radius = largest;
    body->material.beads_collide = collide && largest > 0.0f;
}

bool sq_body_set_beads(sq_world *world, sq_body_id id, const sq_bead *beads, bool collide) {
    sq_body *body = sq_require_body(world, id);
    if (!body || (beads && body->closed)) {
        return body && sq_refuse(world, "beads: need a body with no outline");
    }
    for (uint32_t i = 0; beads && i < body->particles.count; i++) {
        if (!sq_check_bead(world, beads[i])) {
            return sq_blame_item(world, "beads", i);
        }
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        world->particles.bead[body->particles.first + i] = beads ? beads[i] : (sq_bead){0};
    }
    sq_measure_beads(world, body, collide);
    sq_wake_around(world, body);
    return true;
}
