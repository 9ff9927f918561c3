#include "engine/liquid/barriers.h"

#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

/* The pressure would shake an edge that is light beside the liquid along it, ever faster. Such an
 * edge adds less fullness. `length` is that of all the shore which loads one end. */
static float effect_of(const sq_flow *flow, const sq_barrier *edge, float length) {
    const sq_liquid_law *law = &flow->law;
    const float inverse_mass = sq_max(flow->nodes.items[edge->nodes[0]].inverse_mass,
                                      flow->nodes.items[edge->nodes[1]].inverse_mass);
    const float rate =
        (1.0f + SQ_BULK_RELAXATION) * law->bulk_modulus * inverse_mass * length / law->finest;
    return SQ_EDGE_STIFFNESS_BUDGET /
           sq_max(rate * law->substep * law->substep, SQ_EDGE_STIFFNESS_BUDGET);
}

static void place(const sq_flow *flow, sq_barrier *barrier) {
    const sq_particles *particles = &flow->world->particles;
    barrier->stride = 0.0f;
    for (uint32_t end = 0; end < 2; end++) {
        sq_barrier_node *node = &flow->nodes.items[barrier->nodes[end]];
        const sq_wall *wall = barrier->wall;
        const sq_vec2 now = wall ? sq_carried(wall, node->start, flow->elapsed)
                                 : particles->position[node->particle];
        node->velocity =
            wall ? sq_wall_velocity(wall, now, flow->elapsed) : particles->velocity[node->particle];
        node->impulse = sq_v(0.0f, 0.0f);
        barrier->last_ends[end] = flow->elapsed > 0.0f ? barrier->ends[end] : now;
        barrier->ends[end] = now;
        barrier->stride = sq_max(barrier->stride, sq_distance(now, barrier->last_ends[end]));
    }
    const sq_vec2 span = sq_sub(barrier->ends[1], barrier->ends[0]);
    barrier->length = sq_length(span);
    barrier->tangent = sq_unit_or(span, sq_v(1.0f, 0.0f));
}

static void add_body(sq_flow *flow, const sq_body *body) {
    const sq_world *world = flow->world;
    const uint32_t first_node = flow->nodes.count;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        SQ_PUSH_IN(world->heap, flow->nodes,
                   (sq_barrier_node){i, .inverse_mass = world->particles.inverse_mass[i]});
    }
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const float sides = body->closed ? 1.0f : 2.0f;
    const float edges_per_node =
        sides * sq_max((float)body->edges.count / (float)body->particles.count, 1.0f);
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge ends = sq_edges(world, body)[i];
        sq_barrier edge = {.firmness = body->closed ? SQ_CLOSED_EDGE : SQ_OPEN_EDGE,
                           .nodes = {first_node + ends.a, first_node + ends.b}};
        place(flow, &edge);
        const float unstretched = sq_distance(shape[ends.a], shape[ends.b]);
        edge.effect = effect_of(flow, &edge, edges_per_node * sq_max(edge.length, unstretched));
        SQ_PUSH_IN(world->heap, flow->barriers, edge);
    }
}

static void add_wall(sq_flow *flow, const sq_wall *wall, sq_vec2 a, sq_vec2 b) {
    const sq_allocator *heap = flow->world->heap;
    sq_barrier segment = {.effect = 1.0f,
                          .firmness = SQ_WALL_SEGMENT,
                          .nodes = {flow->nodes.count, flow->nodes.count + 1},
                          .wall = wall};
    SQ_PUSH_IN(heap, flow->nodes, (sq_barrier_node){SQ_NONE, .start = a});
    SQ_PUSH_IN(heap, flow->nodes, (sq_barrier_node){SQ_NONE, .start = b});
    place(flow, &segment);
    SQ_PUSH_IN(heap, flow->barriers, segment);
    flow->barriers_move |= sq_wall_moves(wall);
}

/* Of an infinite line, only the stretch that is abreast of the liquid. */
static void add_line(sq_flow *flow, const sq_wall *line, sq_box range) {
    const sq_vec2 middle = sq_box_center(range);
    const sq_vec2 foot = sq_add_scaled(middle, line->unit_normal, -sq_line_height(line, middle));
    const sq_vec2 half = sq_scale(sq_right(line->unit_normal), sq_distance(middle, range.max));
    add_wall(flow, line, sq_sub(foot, half), sq_add(foot, half));
}

static void add_walls(sq_flow *flow) {
    const sq_world *world = flow->world;
    const sq_box range =
        sq_box_grow(flow->extent.bounds, SQ_KERNEL_RADIUS * flow->law.coarsest +
                                             (SQ_MAX_SPEED + world->wall_speed) * SQ_TICK_SECONDS);
    sq_index_segments(world);
    sq_find_segments(world, range, sq_default_filter(), &flow->found);
    for (uint32_t i = 0; i < flow->found.count; i++) {
        const uint32_t point = flow->found.items[i];
        add_wall(flow, sq_wall_of(world, point), sq_wall_point_at(world, point),
                 sq_wall_point_at(world, point + 1));
    }
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (sq_filters_collide(line->filter, sq_default_filter()) && sq_dips_under(line, range)) {
            add_line(flow, line, range);
        }
    }
}

/* A particle that one has passed over is within its stride of where it now is. */
static void index_barriers(sq_flow *flow) {
    sq_box_tree_clear(&flow->barrier_tree);
    for (uint32_t i = 0; i < flow->barriers.count; i++) {
        const sq_barrier *barrier = &flow->barriers.items[i];
        sq_box_tree_add(flow->world->heap, &flow->barrier_tree,
                        sq_box_grow(sq_box_of(barrier->ends[0], barrier->ends[1]), barrier->stride),
                        i);
    }
    sq_box_tree_build(flow->world->heap, &flow->barrier_tree);
}

void sq_list_barriers(sq_flow *flow, const sq_island *island) {
    flow->barriers.count = flow->nodes.count = 0;
    for (uint32_t i = 0; island && i < island->body_count; i++) {
        if (island->sims[i].wet) {
            add_body(flow, island->sims[i].body);
        }
    }
    flow->body_nodes = flow->nodes.count;
    flow->barriers_move = flow->body_nodes > 0;
    add_walls(flow);
    index_barriers(flow);
}

void sq_move_barriers(sq_flow *flow) {
    if (flow->barriers_move) {
        for (uint32_t i = 0; i < flow->barriers.count; i++) {
            place(flow, &flow->barriers.items[i]);
        }
        index_barriers(flow);
    }
}

void sq_add_liquid_loads(const sq_flow *flow, sq_vec2 *force) {
    const float rate = 1.0f / flow->law.substep;
    for (const sq_barrier_node *node = flow->nodes.items, *end = node + flow->body_nodes;
         node < end; node++) {
        force[node->particle] = sq_add_scaled(force[node->particle], node->impulse, rate);
    }
}
