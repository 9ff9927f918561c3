#include "engine3d/step/broad_phase.h"

#include "engine3d/contact/forecast.h"
#include "engine3d/contact/wall_geometry.h"

/* A pair's key sorts it by its first body, and then by its second or else its wall. */
#define PARTNERS (SQ3_MAX_BODIES + SQ3_MAX_WALLS)

static void add_key(const sq3_world *world, uint32_t body, uint32_t partner) {
    SQ_PUSH_IN(sq3_heap(world), world->solver->pair_order.list,
               (sq_keyed){body * PARTNERS + partner, 0});
}

static sq3_box reach_of(const sq3_body *body, float speed) {
    return sq3_box_grown(body->sim->bounds,
                         sq_max(body->thickness, SQ3_MIN_WALL_GAP) + sq3_margin(body) +
                             (SQ3_SPEED_HEADROOM * speed + SQ3_SPARE_SPEED) * SQ_TICK_SECONDS);
}

static void build_tree(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    sq3_bvh_build(sq3_heap(world), &solver->tree, solver->boxes.items, world->bodies.count);
}

static const sq_indices *neighbours_of(const sq3_world *world, uint32_t body) {
    sq3_solver *solver = world->solver;
    sq3_bvh_query(sq3_heap(world), &solver->tree, solver->boxes.items[body],
                  &solver->scratch[0].found);
    return &solver->scratch[0].found;
}

/* A body may be struck, and then go as fast as its fastest neighbour. */
static void box_bodies(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    const sq3_body *bodies = world->bodies.items;
    SQ_SET_COUNT_IN(sq3_heap(world), solver->boxes, world->bodies.count);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        solver->boxes.items[i] = reach_of(&bodies[i], bodies[i].sim->top_speed);
    }
    build_tree(world);
    bool widened = false;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const float speed = bodies[i].sim->top_speed;
        if (speed < SQ_FAST_SPEED) {
            continue;
        }
        const sq_indices *struck = neighbours_of(world, i);
        for (uint32_t j = 0; j < struck->count; j++) {
            sq3_box *box = &solver->boxes.items[struck->items[j]];
            *box = sq3_box_union(*box, reach_of(&bodies[struck->items[j]], speed));
            widened = true;
        }
    }
    if (widened) {
        build_tree(world);
    }
}

static bool is_larger(const sq3_world *world, uint32_t a, uint32_t b) {
    const float size_a = sq3_box_longest_side(world->bodies.items[a].sim->bounds);
    const float size_b = sq3_box_longest_side(world->bodies.items[b].sim->bounds);
    return size_a > size_b || (size_a == size_b && a > b);
}

static bool may_touch_itself(const sq3_body *body) {
    return (body->faces.count > 0 || body->kind == SQ_ROPE) && !body->sim->star_shaped &&
           body->progress.shape_recovery_ticks == 0;
}

static void list_partners(const sq3_world *world, uint32_t index) {
    const sq3_body *body = &world->bodies.items[index];
    if (may_touch_itself(body)) {
        add_key(world, index, index);
    }
    const sq_indices *near = neighbours_of(world, index);
    for (uint32_t i = 0, taken = 0; i < near->count && taken < SQ3_MAX_LARGER_NEIGHBOURS; i++) {
        const uint32_t other = near->items[i];
        if (is_larger(world, other, index) &&
            sq3_filters_meet(body->filter, world->bodies.items[other].filter)) {
            add_key(world, other < index ? other : index, other < index ? index : other);
            taken++;
        }
    }
    for (uint32_t i = 0; i < world->walls.count; i++) {
        const sq3_wall *wall = &world->walls.items[i];
        if (sq3_filters_meet(body->filter, wall->def.filter) &&
            sq3_wall_meets_box(wall, world->solver->boxes.items[index])) {
            add_key(world, index, SQ3_MAX_BODIES + i);
        }
    }
}

/* Links are sorted as the pairs are, so one pass gives each pair its own. */
static void list_ties(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    solver->tie_order.list.count = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        const uint32_t a = sq3_index_of(world, solver->ties.items[i].bodies[0]);
        const uint32_t b = sq3_index_of(world, solver->ties.items[i].bodies[1]);
        SQ_PUSH_IN(sq3_heap(world), solver->tie_order.list,
                   (sq_keyed){a < b ? a * PARTNERS + b : b * PARTNERS + a, i});
    }
    sq_sort(sq3_heap(world), &solver->tie_order);
    const sq_keyed_list *keys = &solver->pair_order.list;
    for (uint32_t i = 0, at = 0; i < world->links.count; i++) {
        const sq_keyed link = solver->tie_order.list.items[i];
        while (at < keys->count && keys->items[at].key < link.key) {
            at++;
        }
        if (at < keys->count && keys->items[at].key == link.key) {
            sq3_pair *pair = &solver->pairs.items[at];
            const sq3_tie *tie = &solver->ties.items[link.value];
            const uint32_t a = tie->bodies[0] == pair->a ? 0 : 1;
            SQ_PUSH_IN(sq3_heap(world), pair->ties,
                       (sq_keyed){tie->particles[a], tie->particles[1 - a]});
        }
    }
}

static uint64_t name_of(const sq3_world *world, uint32_t key) {
    const uint32_t partner = key % PARTNERS;
    return (uint64_t)world->bodies.items[key / PARTNERS].serial << 32u |
           (partner < SQ3_MAX_BODIES
                ? world->bodies.items[partner].serial
                : world->walls.items[partner - SQ3_MAX_BODIES].serial + SQ3_WALL_SERIAL);
}

static void begin_pair(const sq3_world *world, sq3_pair *pair, uint32_t key) {
    const uint32_t partner = key % PARTNERS;
    sq3_body *a = pair->a = &world->bodies.items[key / PARTNERS];
    sq3_body *b = pair->b = partner < SQ3_MAX_BODIES ? &world->bodies.items[partner] : NULL;
    pair->colliders[0] = &a->sim->collider;
    pair->wall = b ? NULL : &world->walls.items[partner - SQ3_MAX_BODIES];
    pair->colliders[1] = b ? &b->sim->collider : pair->wall->collider;
    pair->gap = pair->colliders[1]->thickness + sq_max(a->thickness, b ? 0.0f : SQ3_MIN_WALL_GAP);
    pair->friction = sqrtf(a->friction * (b ? b->friction : pair->wall->def.friction));
    pair->ties.count = pair->constraints.count = pair->handles[0].count = pair->handles[1].count =
        0;
    pair->load = (sq3_load){0};
    pair->overlap_ticks = 0;
    pair->way_out = (sq_vec3){0};

    a->sim->has_partners |= pair->colliders[1]->count > 0;
    if (b) {
        b->sim->has_partners = true;
    }
}

/* One that has ended lends the room in its lists to the next that begins. */
static sq3_pair new_pair(sq3_solver *solver, uint64_t name) {
    sq3_pair pair = solver->ended_pairs.count > 0
                        ? solver->ended_pairs.items[--solver->ended_pairs.count]
                        : (sq3_pair){0};
    pair.name = name;
    sq3_forget_features(&pair);
    return pair;
}

/* Those that go on keep their near features. */
static void renew_pairs(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    const sq_allocator *heap = sq3_heap(world);
    const sq3_pairs last = solver->pairs;
    sq3_pairs next = solver->spare_pairs;
    uint32_t old = 0;
    next.count = 0;
    for (uint32_t i = 0; i < solver->pair_order.list.count; i++) {
        const uint32_t key = solver->pair_order.list.items[i].key;
        const uint64_t name = name_of(world, key);
        for (; old < last.count && last.items[old].name < name; old++) {
            SQ_PUSH_IN(heap, solver->ended_pairs, last.items[old]);
        }
        const bool goes_on = old < last.count && last.items[old].name == name;
        SQ_PUSH_IN(heap, next, goes_on ? last.items[old++] : new_pair(solver, name));
        begin_pair(world, &next.items[i], key);
    }
    for (; old < last.count; old++) {
        SQ_PUSH_IN(heap, solver->ended_pairs, last.items[old]);
    }
    solver->pairs = next;
    solver->spare_pairs = last;
}

void sq3_find_pairs(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    box_bodies(world);
    solver->pair_order.list.count = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        list_partners(world, i);
    }
    sq_sort(sq3_heap(world), &solver->pair_order);
    renew_pairs(world);
    list_ties(world);
}
