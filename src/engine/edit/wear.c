#include "base/portable.h"
#include "engine/edit/cutting.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"

static void vent(sq_world *world, sq_body *body) {
    const sq_vec2 *position = sq_positions(world, body);
    float opening = 0.0f;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        opening += world->particles.flags[body->particles.first + edge.a] & SQ_VENT
                       ? sq_distance(position[edge.a], position[edge.b])
                       : 0.0f;
    }
    body->chamber.inflate = 0.0f;
    body->chamber.filled *= (float)sq_decay(
        (SQ_MIN_VENT_RATE + SQ_VENT_RATE * opening / sqrtf(body->geometry.rest_area)) *
        SQ_TICK_SECONDS);
    if (body->chamber.filled < SQ_EMPTY_SHARE || body->chamber.gas == 0.0f) {
        sq_drop_skin(world, body->id);
    }
}

static float overstrain(const sq_spring *spring, const sq_vec2 *points) {
    return spring->tear > 0.0f ? sq_spring_strain(spring, points, true) / spring->tear : 0.0f;
}

/* A solid cracks right across, square to its most stretched spring. */
static void crack(sq_world *world, sq_body *body, const sq_spring *spring) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_vec2 middle = sq_lerp(position[spring->a], position[spring->b], 0.5f);
    const sq_vec2 across =
        sq_left(sq_unit_or(sq_sub(position[spring->b], position[spring->a]), sq_v(1.0f, 0.0f)));
    const sq_vec2 reach = sq_scale(across, 2.0f * sq_box_longer_side(sq_bounds(world, body)));
    const float halfway = 0.5f;
    body->recovery.unbroken_ticks = SQ_TEAR_RETRY_TICKS; /* in case it cannot be split just now */
    (void)sq_slice_body(world, body->id, sq_sub(middle, reach), sq_add(middle, reach), &halfway);
}

/* Only the worst spring goes in a tick, as its going may relieve the others. */
static void tear(sq_world *world, sq_body *body) {
    uint32_t worst = SQ_NONE;
    float most = 1.0f;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const float share = overstrain(&sq_springs(world, body)[i], sq_positions(world, body));
        worst = share > most ? i : worst;
        most = sq_max(share, most);
    }
    if (worst != SQ_NONE && (!body->closed || sq_is_hollow(body))) {
        sq_sever_springs(world, body->id, &(sq_indices){&worst, 1, 1});
    } else if (worst != SQ_NONE && body->geometry.rest_area > SQ_SMALLEST_TORN) {
        crack(world, body, &sq_springs(world, body)[worst]);
    }
}

void sq_wear_out(sq_world *world) {
    for (uint32_t i = world->links.count; i-- > 0;) {
        const sq_link *link = &world->links.items[i];
        const sq_spring spring =
            link->spring.tear > 0.0f ? sq_link_spring(world, link) : link->spring;
        if (overstrain(&spring, world->particles.position) > 1.0f) {
            sq_snap_link(world, i, world->particles.position[spring.a]);
        }
    }
    for (uint32_t i = world->bodies.count; i-- > 0;) {
        sq_body *body = &world->bodies.items[i];
        if (body->chamber.venting) {
            vent(world, body);
        } else if (body->recovery.unbroken_ticks > 0) {
            body->recovery.unbroken_ticks--;
        } else if (body->tuning.can_tear && !sq_is_asleep(body)) {
            tear(world, body);
        }
    }
}
