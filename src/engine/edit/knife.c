#include "base/segment.h"
#include "engine/edit/cutting.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

static void cut_links(sq_world *world, sq_vec2 from, sq_vec2 to) {
    const sq_vec2 *position = world->particles.position;
    for (uint32_t i = world->links.count; i-- > 0;) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        if (sq_segments_cross(from, to, position[spring.a], position[spring.b])) {
            sq_snap_link(world, i,
                         sq_crossing_point(from, to, position[spring.a], position[spring.b]));
        }
    }
}

static void cut_springs(sq_world *world, const sq_body *body, sq_vec2 from, sq_vec2 to) {
    const sq_vec2 *position = sq_positions(world, body);
    sq_indices crossed = {0};
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq_spring *spring = &sq_springs(world, body)[i];
        /* A ball pops where the knife goes in, so its gas has one way out and drives it. */
        if (sq_segments_cross(from, to, position[spring->a], position[spring->b])) {
            const sq_spring *other = crossed.count > 0 && body->chamber.gas > 0.0f
                                         ? &sq_springs(world, body)[crossed.items[0]]
                                         : NULL;
            crossed.count = other && sq_distance(from, position[spring->a]) <
                                         sq_distance(from, position[other->a])
                                ? 0
                                : crossed.count;
            if (!other || crossed.count == 0) {
                SQ_PUSH_IN(world->heap, crossed, i);
            }
        }
    }
    if (crossed.count > 0) {
        sq_sever_springs(world, body->id, &crossed);
    }
    sq_free_in(world->heap, crossed.items);
}

void sq_world_cut(sq_world *world, sq_vec2 from, sq_vec2 to) {
    if (!sq_check_point(world, "from", from) || !sq_check_point(world, "to", to)) {
        return;
    }
    cut_links(world, from, to);
    /* Backward, as pieces are added at the end and a body may vanish. */
    for (uint32_t i = world->bodies.count; i-- > 0;) {
        const sq_body *body = &world->bodies.items[i];
        if (!sq_box_overlaps(sq_box_of(from, to), sq_bounds(world, body))) {
            continue;
        }
        if (body->kind == SQ_RIGID || (body->closed && !sq_is_hollow(body))) {
            (void)sq_slice_body(world, body->id, from, to, NULL);
        } else {
            cut_springs(world, body, from, to);
        }
    }
}
