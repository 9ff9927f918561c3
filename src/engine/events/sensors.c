#include "engine/events/sensors.h"

#include "base/segment.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

sq_sensor_def sq_sensor_defaults(void) {
    return (sq_sensor_def){.mask = SQ_ALL_CATEGORIES};
}

bool sq_sensor_exists(const sq_world *world, sq_sensor_id id) {
    return sq_find_handle(sq_all_sensors(world), id.serial) != NULL;
}

uint32_t sq_world_sensor_count(const sq_world *world) {
    return sq_all_sensors(world).count;
}

sq_sensor_id sq_world_sensor(const sq_world *world, uint32_t index) {
    return (sq_sensor_id){sq_serial_at(sq_all_sensors(world), index)};
}

uint64_t sq_sensor_user_data(const sq_world *world, sq_sensor_id id) {
    return sq_get_user_data(world, sq_all_sensors(world), id.serial);
}

bool sq_sensor_set_user_data(sq_world *world, sq_sensor_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_sensors(world), id.serial, data);
}

static bool check_sensor(const sq_world *world, const sq_sensor_def *def) {
    return sq_check_given(world, "def", def) &&
           sq_check_box(world, "box", def->box, SQ_MAX_COORDINATE) &&
           sq_check_number(world, "radius", def->radius, 0.0f, SQ_MAX_COORDINATE);
}

sq_sensor_id sq_create_sensor(sq_world *world, const sq_sensor_def *def) {
    if (!check_sensor(world, def) ||
        (world->sensors.count == SQ_MAX_SENSORS &&
         !sq_refuse(world, "box: this passes the limit of %u sensors", SQ_MAX_SENSORS))) {
        return (sq_sensor_id){0};
    }
    const sq_sensor sensor = {sq_new_handle(world), def->box, def->radius, def->mask};
    SQ_PUSH_IN(world->heap, world->sensors, sensor);
    return (sq_sensor_id){sensor.handle.serial};
}

bool sq_remove_sensor(sq_world *world, sq_sensor_id id) {
    const sq_sensor *sensor = sq_require_handle(world, sq_all_sensors(world), id.serial);
    if (sensor) {
        SQ_ERASE(world->sensors, (uint32_t)(sensor - world->sensors.items), 1);
    }
    return sensor != NULL;
}

sq_sensor_def sq_sensor_definition(const sq_world *world, sq_sensor_id id) {
    const sq_sensor *sensor = sq_require_handle(world, sq_all_sensors(world), id.serial);
    return sensor
               ? (sq_sensor_def){.box = sensor->box, .radius = sensor->radius, .mask = sensor->mask}
               : (sq_sensor_def){0};
}

bool sq_sensor_configure(sq_world *world, sq_sensor_id id, const sq_sensor_def *def) {
    sq_sensor *sensor = sq_require_handle(world, sq_all_sensors(world), id.serial);
    if (!sensor || !check_sensor(world, def)) {
        return false;
    }
    *sensor = (sq_sensor){sensor->handle, def->box, def->radius, def->mask};
    return true;
}

uint32_t sq_sensor_bodies(const sq_world *world, sq_sensor_id id, sq_body_id *bodies,
                          uint32_t capacity) {
    if (!sq_require_handle(world, sq_all_sensors(world), id.serial) ||
        !sq_check_array(world, "bodies", bodies, capacity)) {
        return 0;
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->sensed.count; i++) {
        const sq_sensor_event *visit = &world->sensed.items[i];
        if (visit->sensor.serial == id.serial && sq_body_exists(world, visit->body)) {
            SQ_OFFER(bodies, capacity, count, visit->body);
        }
    }
    return count;
}

static bool swept_over(const sq_world *world, const sq_body *body, sq_vec2 point) {
    static const sq_edge sides[4] = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const sq_particles *all = &world->particles;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = sq_world_edge(world, body, i);
        const sq_vec2 swept[4] = {all->last_position[edge.a], all->last_position[edge.b],
                                  all->position[edge.b], all->position[edge.a]};
        if (sq_outline_contains(sides, 4, swept, point)) {
            return true;
        }
    }
    return false;
}

/* The paths of its particles and edges count too, or a fast body could skip a small sensor. */
static bool senses(const sq_world *world, const sq_sensor *sensor, const sq_body *body) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (sq_segment_box_distance(all->last_position[i], all->position[i], sensor->box) <=
            sensor->radius) {
            return true;
        }
    }
    return sq_body_meets_box(world, body, sensor->box, sensor->radius) ||
           swept_over(world, body, sensor->box.min);
}

static void list_visits(sq_world *world) {
    for (uint32_t i = 0; i < world->sensors.count; i++) {
        const sq_sensor *sensor = &world->sensors.items[i];
        const sq_indices *near = sq_find_bodies(
            world, sq_box_grow(sensor->box, sensor->radius + SQ_MAX_SPEED * SQ_TICK_SECONDS));
        for (uint32_t k = 0; k < near->count; k++) {
            const sq_body *body = &world->bodies.items[near->items[k]];
            if ((body->filter.category & sensor->mask) && senses(world, sensor, body)) {
                SQ_PUSH_IN(world->heap, world->sensed,
                           (sq_sensor_event){.sensor = {sensor->handle.serial}, .body = body->id});
            }
        }
    }
}

static uint64_t key_at(const sq_sensor_events *visits, uint32_t index) {
    return index < visits->count ? (uint64_t)visits->items[index].sensor.serial << 32u |
                                       visits->items[index].body.serial
                                 : UINT64_MAX;
}

void sq_update_sensors(sq_world *world, sq_sensor_events *spare) {
    const sq_sensor_events before = world->sensed;
    world->sensed = *spare;
    *spare = before;
    world->sensed.count = world->sensor_events.count = 0;
    list_visits(world);
    for (uint32_t old = 0, now = 0; old < before.count || now < world->sensed.count;) {
        const uint64_t old_key = key_at(&before, old);
        const uint64_t key = key_at(&world->sensed, now);
        if (old_key != key) {
            sq_sensor_event event = old_key < key ? before.items[old] : world->sensed.items[now];
            event.type = old_key < key ? SQ_SENSOR_LEFT : SQ_SENSOR_ENTERED;
            SQ_PUSH_IN(world->heap, world->sensor_events, event);
        }
        old += old_key <= key;
        now += key <= old_key;
    }
}
