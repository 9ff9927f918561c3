#include "play/command3d.h"
#include "ui/probe.h"
#include "view/palette.h"

#include <squidge3d/edit.h>

static sq_world_reading read_world(const sq_scene *scene) {
    const sq3_world *world = scene->world3d;
    const sq3_settings settings = sq3_world_settings(world);
    return (sq_world_reading){.bodies = sq3_world_body_count(world),
                              .particles = sq3_world_particle_count(world),
                              .springs = sq3_world_spring_count(world),
                              .gravity = settings.gravity,
                              .integrator = settings.integrator,
                              .held = sq3_view_hand(world).body};
}

static double world_energy(const sq_scene *scene) {
    return sq3_world_energy(scene->world3d).total;
}

static sq_body_id nth_body(const sq_scene *scene, uint32_t index) {
    return sq3_world_body(scene->world3d, index);
}

static sq_body_reading read_body(const sq_scene *scene, sq_body_id id) {
    const sq3_world *world = scene->world3d;
    const sq3_body_view body = sq3_view_body(world, id);
    if (!body.id.serial) {
        return (sq_body_reading){0};
    }
    const float gas = sq3_body_gas(world, id);
    return (sq_body_reading){
        .id = id,
        .kind = body.kind,
        .color = sq_body_color(&(sq_body_view){.id = id, .kind = body.kind, .color = body.color}),
        .particles = body.particle_count,
        .integrator = sq3_body_material(world, id).integrator,
        .closed = body.closed,
        .has_gas = gas > 0.0f,
        .can_pump = sq3_can_pump(world, id),
        .pressure = sq3_body_pressure(world, id),
        .size = sq3_body_volume(world, id),
        .gas = gas,
        .peak_strain = sq3_body_peak_strain(world, id)};
}

static double body_energy(const sq_scene *scene, sq_body_id id) {
    return sq3_body_energy(scene->world3d, id).total;
}

/* The world keeps no earlier velocity. But the mean over a tick lies halfway between the two. */
static bool read_motion(const sq_scene *scene, sq_body_id id, sq_motion_reading *motion) {
    const sq3_body_view body = sq3_view_body(scene->world3d, id);
    if (!body.closed || sq3_body_is_asleep(scene->world3d, id)) {
        return false;
    }
    sq_vec3 travel = {0};
    sq_vec3 after = {0};
    for (uint32_t i = 0; i < body.particle_count; i++) {
        const float share = body.masses[i] / body.mass;
        travel = sq3_add_scaled(travel, sq3_sub(body.positions[i], body.last_positions[i]), share);
        after = sq3_add_scaled(after, body.velocities[i], share);
    }
    *motion =
        (sq_motion_reading){.before = sq3_sub(sq3_scale(travel, 2.0f * SQ_TICKS_PER_SECOND), after),
                            .after = after,
                            .breadth = cbrtf(body.rest_volume),
                            .has_gas = sq3_body_gas(scene->world3d, id) > 0.0f};
    return true;
}

static bool item_exists(const sq_scene *scene, sq_item item) {
    return sq3_item_exists(scene->world3d, item);
}

static bool read_property(const sq_scene *scene, sq_item item, sq_property property, float *value) {
    return sq3_get_property(scene->world3d, item, property, value);
}

static sq_liquid_view no_liquid(const sq_scene *scene) {
    (void)scene;
    return (sq_liquid_view){0};
}

static sq_liquid_sample no_sample(const sq_scene *scene, sq_vec2 point) {
    (void)scene;
    (void)point;
    return (sq_liquid_sample){0};
}

static bool take_event(const sq_scene *scene, sq_event_reading *reading) {
    sq3_event event;
    if (!sq3_world_poll_event(scene->world3d, &event)) {
        return false;
    }
    *reading = (sq_event_reading){event.type, event.body, event.point, false};
    return true;
}

const sq_probe sq_probe_3d = {
    .size_name = "Volume",
    .size_unit = "m³",
    .pressure_unit = "Pa",
    .world = read_world,
    .world_energy = world_energy,
    .nth_body = nth_body,
    .body = read_body,
    .body_energy = body_energy,
    .motion = read_motion,
    .item_exists = item_exists,
    .property = read_property,
    .liquid = no_liquid,
    .sample_liquid = no_sample,
    .take_event = take_event,
};
