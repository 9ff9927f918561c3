/* The world in bulk, for whoever draws it. */
#include "base/mesher.h"
#include "engine/state/geometry.h"
#include "engine/state/grip.h"
#include "engine/state/validate.h"

static sq_particle_view view_particles(const sq_world *world, sq_range run) {
    const sq_particles *all = &world->particles;
    const uint32_t first = run.first;
    return (sq_particle_view){.positions = all->position + first,
                              .last_positions = all->last_position + first,
                              .velocities = all->velocity + first,
                              .last_velocities = all->last_velocity + first,
                              .shape = all->shape + first,
                              .uvs = all->uv + first,
                              .masses = all->mass + first,
                              .flags = all->flags + first,
                              .beads = all->bead + first,
                              .count = run.count};
}

sq_particle_view sq_world_particles(const sq_world *world) {
    const uint32_t count = sq_world_particle_count(world);
    return count > 0 ? view_particles(world, (sq_range){0, count}) : (sq_particle_view){0};
}

static bool has_muscles(const sq_world *world, const sq_body *body) {
    if (world->tuned) {
        return body->tuning.has_muscles;
    }
    bool found = false;
    for (uint32_t i = 0; !found && i < body->springs.count; i++) {
        found = sq_springs(world, body)[i].muscle.swing > 0.0f;
    }
    return found;
}

sq_body_view sq_view_body(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body) {
        return (sq_body_view){0};
    }
    return (sq_body_view){.id = id,
                          .kind = body->kind,
                          .bead_radius = body->geometry.bead_radius,
                          .beads_collide = body->material.beads_collide,
                          .round = body->rigid.round,
                          .bounce = body->rigid.bounce,
                          .particles = view_particles(world, body->particles),
                          .first_particle = body->particles.first,
                          .edges = sq_edges(world, body),
                          .edge_count = body->edges.count,
                          .outline_count = body->geometry.outline_count,
                          .closed = body->closed,
                          .skin = body->geometry.skin,
                          .spring_count = body->springs.count,
                          .cell_count = body->cells.count,
                          .pin_count = body->pin_count,
                          .color = body->tags.color,
                          .picture = body->tags.picture,
                          .mass = body->mass,
                          .rest_area = body->geometry.rest_area,
                          .gas = body->chamber.gas,
                          .inflate = body->chamber.inflate,
                          .filled = body->chamber.filled,
                          .venting = body->chamber.venting,
                          .has_muscles = has_muscles(world, body),
                          .calm = body->material.calm,
                          .friction = body->material.friction,
                          .yield = body->material.yield,
                          .lift = body->material.lift,
                          .integrator = body->material.integrator,
                          .temperature = body->chamber.temperature,
                          .motor_speed = body->material.motor_speed,
                          .motor_torque = body->material.motor_torque};
}

uint32_t sq_body_loops(const sq_world *world, sq_body_id id, sq_range *loops, uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    uint32_t count = 0;
    if (body && body->closed && sq_check_array(world, "loops", loops, capacity)) {
        for (sq_range loop = {0, 0}; sq_end(loop) < body->edges.count;) {
            loop = (sq_range){sq_end(loop), sq_loop_length(sq_edges(world, body) + sq_end(loop))};
            SQ_OFFER(loops, capacity, count, loop);
        }
    }
    return count;
}

static uint32_t fill_shape(const sq_world *world, const sq_body *body, sq_triangle *triangles,
                           uint32_t capacity) {
    const sq_edge *edges = sq_edges(world, body);
    sq_polygon shape = {.heap = world->heap};
    for (uint32_t i = 0, start = 0; i < body->edges.count; i++) {
        SQ_PUSH_IN(world->heap, shape.points,
                   world->particles.shape[body->particles.first + edges[i].a]);
        if (edges[i].b == edges[start].a) {
            sq_close_loop(&shape);
            start = i + 1;
        }
    }
    sq_indices corners = {0};
    const bool filled = sq_triangulate(&shape, &corners);
    uint32_t count = 0;
    for (uint32_t i = 0; filled && i < corners.count; i += 3) {
        const uint32_t *at = corners.items + i;
        SQ_OFFER(triangles, capacity, count,
                 (sq_triangle){{edges[at[0]].a, edges[at[1]].a, edges[at[2]].a}});
    }
    sq_free_in(world->heap, corners.items);
    sq_free_polygon(&shape);
    return count;
}

uint32_t sq_body_triangles(const sq_world *world, sq_body_id id, sq_triangle *triangles,
                           uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_check_array(world, "triangles", triangles, capacity)) {
        return 0;
    }
    if (body->closed && body->cells.count == 0) {
        return fill_shape(world, body, triangles, capacity);
    }
    for (uint32_t i = 0; i < body->cells.count && i < capacity; i++) {
        const uint32_t *corners = sq_cells(world, body)[i].corners;
        triangles[i] = (sq_triangle){{corners[0], corners[1], corners[2]}};
    }
    return body->cells.count;
}

static sq_spring_view view_spring(const sq_spring *spring, const sq_vec2 *points, bool pull_only) {
    return (sq_spring_view){.a = spring->a,
                            .b = spring->b,
                            .rest = spring->active_rest,
                            .strain = sq_spring_strain(spring, points, pull_only),
                            .swing = spring->muscle.swing};
}

uint32_t sq_body_springs(const sq_world *world, sq_body_id id, sq_spring_view *springs,
                         uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_check_array(world, "springs", springs, capacity)) {
        return 0;
    }
    for (uint32_t i = 0; i < body->springs.count && i < capacity; i++) {
        springs[i] = view_spring(&sq_springs(world, body)[i], sq_positions(world, body),
                                 body->kind == SQ_CLOTH);
    }
    return body->springs.count;
}

sq_spring_view sq_view_link(const sq_world *world, sq_link_id id) {
    const sq_link *link = sq_require_handle(world, sq_all_links(world), id.serial);
    if (!link) {
        return (sq_spring_view){0};
    }
    const sq_spring spring = sq_link_spring(world, link);
    return view_spring(&spring, world->particles.position, false);
}

sq_hand_view sq_view_hand(const sq_world *world) {
    if (!world) {
        return (sq_hand_view){0};
    }
    const sq_hand *hand = &world->hand;
    const bool holding = hand->body.serial != 0;
    return (sq_hand_view){
        .body = hand->body,
        .cursor = hand->cursor,
        .grip = holding ? sq_grip_point(world, world->particles.position) : hand->cursor,
        .last_grip = holding ? sq_grip_point(world, world->particles.last_position) : hand->cursor};
}
