#include "engine/state/world.h"

sq_world *sq_world_create(void) {
    return sq_world_create_in(NULL);
}

sq_world *sq_world_create_in(const sq_host *host) {
    const sq_host lent = host ? *host : (sq_host){0};
    if (!lent.allocator.allocate != !lent.allocator.release) {
        return NULL;
    }
    sq_world *world = sq_allocate_in(&lent.allocator, 1, sizeof *world);
    world->host = lent;
    world->heap = &world->host.allocator;
    world->queries = sq_allocate_in(world->heap, 1, sizeof *world->queries);
    world->settings = (sq_settings){.gravity = {0.0f, -9.81f},
                                    .integrator = SQ_EULER,
                                    .sleep = true,
                                    .bounds = sq_box_around(sq_v(0.0f, 0.0f), 1000.0f)};
    world->kernels = sq_best_kernels();
    /* Never NULL, so that a body's run of them can be addressed even when it is empty. */
    SQ_RESERVE_IN(world->heap, world->springs, 1);
    SQ_RESERVE_IN(world->heap, world->edges, 1);
    SQ_RESERVE_IN(world->heap, world->cells, 1);
    return world;
}

/* Those that a copy needs. */
/* clang-format off */
#define WORLD_ARRAYS(EACH) \
    EACH(springs) EACH(spring_blocks) EACH(edges) EACH(cells) EACH(bodies) EACH(links) EACH(joints) \
    EACH(walls) EACH(wall_points) EACH(wall_of_point) EACH(lines) EACH(waters) EACH(sensors) EACH(attractors) \
    EACH(lively_walls) EACH(pieces) EACH(piece_corners) EACH(hand.patch) EACH(contact_cache) EACH(overlaps) \
    EACH(touching) EACH(sensed) EACH(contact_events) EACH(sensor_events) EACH(events) \
    EACH(taps) EACH(drains)
/* clang-format on */

#define COPY_ARRAY(name)                                                                           \
    copy->name.items = sq_duplicate_in(world->heap, world->name.items, world->name.count,          \
                                       sizeof *world->name.items);                                 \
    copy->name.capacity = world->name.count;

sq_world *sq_world_copy(const sq_world *world) {
    if (!world) {
        return NULL;
    }
    sq_world *copy = sq_duplicate_in(world->heap, world, 1, sizeof *world);
    copy->heap = &copy->host.allocator;
    copy->queries = sq_allocate_in(world->heap, 1, sizeof *world->queries);
    copy->queries->error = world->queries->error;
    copy->particles.capacity = world->particles.count;
#define COPY(type, name)                                                                           \
    copy->particles.name =                                                                         \
        sq_duplicate_in(world->heap, world->particles.name, world->particles.count, sizeof(type));
    SQ_PARTICLE_FIELDS(COPY)
#undef COPY
    WORLD_ARRAYS(COPY_ARRAY)
    copy->liquid = sq_copy_liquid(world->heap, &world->liquid);
    copy->pictures = sq_copy_pictures(world->heap, &world->pictures);

    copy->tuned = copy->sleepers_current = false;
    copy->workspace = NULL;
    return copy;
}

static void take_contents(sq_world *world, const sq_world *own, const sq_world *other) {
    *world = *other;
    world->heap = own->heap;
    world->workers = own->workers;
    world->profiler = own->profiler;
    world->queries = own->queries;
    world->workspace = own->workspace;
    world->contact_events = own->contact_events;
    world->sensor_events = own->sensor_events;
    world->sleepers_current = world->queries->segment_tree_current =
        world->queries->body_tree_current = false;
}

void sq_trade_worlds(sq_world *a, sq_world *b) {
    const sq_world old_a = *a;
    const sq_world old_b = *b;
    take_contents(a, &old_a, &old_b);
    take_contents(b, &old_b, &old_a);
}

void sq_world_free_state(sq_world *world) {
#define FREE(type, name) sq_free_in(world->heap, world->particles.name);
    SQ_PARTICLE_FIELDS(FREE)
#undef FREE

    sq_free_liquid(world->heap, &world->liquid);
    sq_free_pictures(world->heap, &world->pictures);
#define FREE_ARRAY(name) sq_free_in(world->heap, world->name.items);
    WORLD_ARRAYS(FREE_ARRAY)
#undef FREE_ARRAY
    sq_box_tree_free(world->heap, &world->queries->segment_tree);
    sq_box_tree_free(world->heap, &world->queries->body_tree);
    sq_free_in(world->heap, world->queries->found.items);
    sq_free_in(world->heap, world->queries);
}

const char *sq_vector_name(void) {
    return sq_best_kernels()->name;
}

const char *sq_world_error(const sq_world *world) {
    return world ? world->queries->error.text : "world: must not be NULL";
}

uint32_t sq_world_body_count(const sq_world *world) {
    return world ? world->bodies.count : 0;
}

uint32_t sq_world_particle_count(const sq_world *world) {
    return world ? world->particles.count : 0;
}

uint32_t sq_world_spring_count(const sq_world *world) {
    return world ? world->springs.count + world->links.count : 0;
}

sq_body_id sq_world_body(const sq_world *world, uint32_t index) {
    return index < sq_world_body_count(world) ? world->bodies.items[index].id : (sq_body_id){0};
}

sq_body *sq_find_body(const sq_world *world, sq_body_id id) {
    uint32_t low = 0;
    uint32_t high = world->bodies.count;
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        sq_body *body = &world->bodies.items[middle];
        if (body->id.serial == id.serial) {
            return body;
        }
        if (body->id.serial < id.serial) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

const sq_body *sq_owner_of(const sq_world *world, uint32_t index, bool edge) {
    const sq_body *bodies = world->bodies.items;
    uint32_t low = 0;
    for (uint32_t high = world->bodies.count; high - low > 1;) {
        const uint32_t middle = (low + high) / 2;
        *((edge ? bodies[middle].edges : bodies[middle].particles).first <= index ? &low : &high) =
            middle;
    }
    return index < (edge ? world->edges.count : world->particles.count) ? &bodies[low] : NULL;
}
