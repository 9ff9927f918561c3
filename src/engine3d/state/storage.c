#include "engine3d/state/storage.h"

#include "engine3d/state/derived.h"
#include "engine3d/state/skin.h"

#define OWN_ARRAY(heap, array)                                                                     \
    ((array).items = sq_duplicate_in(heap, (array).items, (array).count, SQ_ITEM_SIZE(array)),     \
     (array).capacity = (array).count)

/* clang-format off */
#define WORLD_ARRAYS(EACH) \
    EACH(bodies) EACH(walls) EACH(links) EACH(hand.grips) EACH(pairs) EACH(cached_contacts) \
    EACH(events) EACH(contacts)
/* clang-format on */

sq3_world *sq3_world_create(void) {
    return sq3_world_create_in(NULL);
}

sq3_world *sq3_world_create_in(const sq_host *host) {
    const sq_host lent = host ? *host : (sq_host){0};
    if (!lent.allocator.allocate != !lent.allocator.release) {
        return NULL;
    }
    sq3_world *world = sq_allocate_in(&lent.allocator, 1, sizeof *world);
    world->host = lent;
    world->error = sq_allocate_in(sq3_heap(world), 1, sizeof *world->error);
    world->settings =
        (sq3_settings){.gravity = {0.0f, -9.81f, 0.0f},
                       .integrator = SQ_EULER,
                       .bounds = {{-1000.0f, -100.0f, -1000.0f}, {1000.0f, 1000.0f, 1000.0f}},
                       .sleep = true};
    /* Never NULL, so that the end of an empty one can be addressed. */
#define RESERVE(name) SQ_RESERVE_IN(sq3_heap(world), world->name, 1);
    WORLD_ARRAYS(RESERVE)
#undef RESERVE
    return world;
}

/* Turns a plain copy of the struct into a body of its own. */
static void own_body(const sq_allocator *heap, sq3_body *body) {
    const uint32_t count = body->particle_count;
    body->positions = SQ3_DUPLICATE(heap, body->positions, count);
    body->last_positions = SQ3_DUPLICATE(heap, body->last_positions, count);
    body->velocities = SQ3_DUPLICATE(heap, body->velocities, count);
    body->shape = SQ3_DUPLICATE(heap, body->shape, count);
    body->uvs = SQ3_DUPLICATE(heap, body->uvs, count);
    body->masses = SQ3_DUPLICATE(heap, body->masses, count);
    body->flags = SQ3_DUPLICATE(heap, body->flags, count);
    OWN_ARRAY(heap, body->springs);
    OWN_ARRAY(heap, body->faces);
    OWN_ARRAY(heap, body->cells);
    OWN_ARRAY(heap, body->pins);
    OWN_ARRAY(heap, body->anchors);
    body->skin = sq3_copy_skin(heap, body->skin);
    body->sim = NULL;
}

void sq3_free_body(const sq3_world *world, sq3_body *body) {
    sq3_drop_sim(world, body);
    sq3_free_skin(sq3_heap(world), body->skin);
    const void *blocks[] = {
        body->positions,   body->last_positions, body->velocities, body->shape,
        body->uvs,         body->masses,         body->flags,      body->springs.items,
        body->faces.items, body->cells.items,    body->pins.items, body->anchors.items};
    sq_free_each(sq3_heap(world), blocks, SQ_COUNT_OF(blocks));
}

static void own_wall(const sq_allocator *heap, sq3_wall *wall) {
    wall->def.points = SQ3_DUPLICATE(heap, wall->def.points, wall->def.point_count);
    wall->def.triangles = SQ3_DUPLICATE(heap, wall->def.triangles, wall->def.triangle_count);
    wall->collider = NULL;
}

void sq3_free_wall(const sq3_world *world, sq3_wall *wall) {
    sq3_drop_collider(world, wall);
    sq_free_in(sq3_heap(world), wall->def.points);
    sq_free_in(sq3_heap(world), wall->def.triangles);
}

sq3_world *sq3_world_copy(const sq3_world *world) {
    if (!world) {
        return NULL;
    }
    const sq_allocator *heap = sq3_heap(world);
    sq3_world *copy = sq_duplicate_in(heap, world, 1, sizeof *world);
    copy->error = sq_duplicate_in(heap, world->error, 1, sizeof *world->error);
    copy->pictures = sq_copy_pictures(heap, &world->pictures);
    copy->solver = NULL;
#define OWN(name) OWN_ARRAY(heap, copy->name);
    WORLD_ARRAYS(OWN)
#undef OWN
    for (uint32_t i = 0; i < copy->bodies.count; i++) {
        own_body(heap, &copy->bodies.items[i]);
    }
    for (uint32_t i = 0; i < copy->walls.count; i++) {
        own_wall(heap, &copy->walls.items[i]);
    }
    return copy;
}

void sq3_world_destroy(sq3_world *world) {
    if (!world) {
        return;
    }
    const sq_allocator heap = world->host.allocator;
    sq3_drop_solver(world);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_free_body(world, &world->bodies.items[i]);
    }
    for (uint32_t i = 0; i < world->walls.count; i++) {
        sq3_free_wall(world, &world->walls.items[i]);
    }
#define FREE(name) sq_free_in(&heap, world->name.items);
    WORLD_ARRAYS(FREE)
#undef FREE
    sq_free_pictures(&heap, &world->pictures);
    sq_free_in(&heap, world->error);
    sq_free_in(&heap, world);
}

void sq3_become(sq3_world *world, sq3_world *other) {
    const sq3_world old = *world;
    *world = *other;
    *other = old;
    other->error = world->error;
    world->error = old.error;
    world->workers = old.workers;
    sq3_world_destroy(other);
}
