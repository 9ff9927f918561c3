/* Finding and counting what a world holds. */
#include "engine3d/state/world.h"

#include "base/sort.h"

sq3_body *sq3_find_body(const sq3_world *world, sq_body_id id) {
    return SQ_FIND_SERIAL(world->bodies, id.serial);
}

sq3_wall *sq3_find_wall(const sq3_world *world, sq_wall_id id) {
    return SQ_FIND_SERIAL(world->walls, id.serial);
}

sq3_link *sq3_find_link(const sq3_world *world, sq_link_id id) {
    return SQ_FIND_SERIAL(world->links, id.serial);
}

const char *sq3_world_error(const sq3_world *world) {
    return world ? world->error->text : "world: must not be NULL";
}

uint32_t sq3_world_body_count(const sq3_world *world) {
    return world ? world->bodies.count : 0;
}

uint32_t sq3_world_particle_count(const sq3_world *world) {
    uint32_t count = 0;
    for (uint32_t i = 0; world && i < world->bodies.count; i++) {
        count += world->bodies.items[i].particle_count;
    }
    return count;
}

uint32_t sq3_world_spring_count(const sq3_world *world) {
    uint32_t count = world ? world->links.count : 0;
    for (uint32_t i = 0; world && i < world->bodies.count; i++) {
        count += world->bodies.items[i].springs.count;
    }
    return count;
}

sq_body_id sq3_world_body(const sq3_world *world, uint32_t index) {
    return index < sq3_world_body_count(world) ? sq3_id_of(&world->bodies.items[index])
                                               : (sq_body_id){0};
}

sq3_event *sq3_report(sq3_world *world, sq_event_type type, sq_body_id body, sq_vec3 point) {
    SQ_PUSH_IN(sq3_heap(world), world->events,
               (sq3_event){.type = type, .body = body, .point = point});
    return &world->events.items[world->events.count - 1];
}
