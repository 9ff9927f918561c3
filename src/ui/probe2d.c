#include "ui/probe.h"
#include "view/palette.h"

#define WET_REACH 0.2f /* m */

static sq_world_reading read_world(const sq_scene *scene) {
    const sq_world *world = scene->world;
    const sq_settings settings = sq_world_settings(world);
    return (sq_world_reading){.bodies = sq_world_body_count(world),
                              .particles = sq_world_particle_count(world),
                              .springs = sq_world_spring_count(world),
                              .gravity = sq3_from_plane(settings.gravity),
                              .integrator = settings.integrator,
                              .held = sq_view_hand(world).body};
}

static double world_energy(const sq_scene *scene) {
    return sq_world_energy(scene->world).total;
}

static sq_body_id nth_body(const sq_scene *scene, uint32_t index) {
    return sq_world_body(scene->world, index);
}

/* A rigid body's, from two of its corners. */
static float spin_of(const sq_vec2 *positions, const sq_vec2 *velocities, uint32_t count) {
    const sq_vec2 arm = sq_sub(positions[count / 2], positions[0]);
    return sq_cross(arm, sq_sub(velocities[count / 2], velocities[0])) / sq_length_squared(arm);
}

/* That of its centre of mass, which in a rigid body is not the mean of the corners. */
static sq_vec2 velocity_of(const sq_world *world, const sq_body_view *body,
                           const sq_vec2 *positions, const sq_vec2 *velocities) {
    if (body->kind == SQ_RIGID) {
        const sq_vec2 arm = sq_sub(sq_body_pose(world, body->id, positions).center, positions[0]);
        return sq_add_scaled(velocities[0], sq_left(arm),
                             spin_of(positions, velocities, body->particles.count));
    }
    sq_vec2 mean = {0.0f, 0.0f};
    for (uint32_t i = 0; i < body->particles.count; i++) {
        mean = sq_add_scaled(mean, velocities[i], body->particles.masses[i] / body->mass);
    }
    return mean;
}

static sq_body_reading read_body(const sq_scene *scene, sq_body_id id) {
    const sq_world *world = scene->world;
    const sq_body_view body = sq_view_body(world, id);
    if (!body.id.serial) {
        return (sq_body_reading){0};
    }
    const sq_particle_view *own = &body.particles;
    const bool rigid = body.kind == SQ_RIGID;
    const uint32_t liquid = sq_body_liquid(world, id, NULL);
    return (sq_body_reading){
        .id = id,
        .kind = body.kind,
        .color = sq_body_color(&body),
        .particles = body.particles.count,
        .liquid = liquid,
        .integrator = sq_body_material(world, id).integrator,
        .closed = body.closed,
        .has_gas = body.gas > 0.0f,
        .can_pump = sq_can_pump(world, id),
        .pressure =
            sq_body_pressure(world, id) +
            (liquid > 0 ? sq_sample_liquid(world, sq_body_center(world, id)).pressure : 0.0f),
        .size = sq_body_area(world, id),
        .gas = sq_body_gas(world, id),
        .peak_strain = sq_body_peak_strain(world, id),
        .mass = body.mass,
        .speed =
            rigid ? sq_length(velocity_of(world, &body, own->positions, own->velocities)) : 0.0f,
        .spin = rigid ? spin_of(own->positions, own->velocities, own->count) : 0.0f};
}

static double body_energy(const sq_scene *scene, sq_body_id id) {
    return sq_body_energy(scene->world, id).total;
}

static bool read_motion(const sq_scene *scene, sq_body_id id, sq_motion_reading *motion) {
    const sq_body_view body = sq_view_body(scene->world, id);
    if (!body.closed || sq_body_is_asleep(scene->world, id)) {
        return false;
    }
    const sq_particle_view *own = &body.particles;
    *motion = (sq_motion_reading){
        .before = sq3_from_plane(
            velocity_of(scene->world, &body, own->last_positions, own->last_velocities)),
        .after = sq3_from_plane(velocity_of(scene->world, &body, own->positions, own->velocities)),
        .breadth = sqrtf(body.rest_area),
        .has_gas = body.gas > 0.0f,
        .rigid = body.kind == SQ_RIGID};
    return true;
}

static bool item_exists(const sq_scene *scene, sq_item item) {
    return sq_item_exists(scene->world, item);
}

static bool read_property(const sq_scene *scene, sq_item item, sq_property property, float *value) {
    return sq_get_property(scene->world, item, property, value);
}

static sq_joint_kind joint_kind(const sq_scene *scene, sq_item joint) {
    return sq_joint_definition(scene->world, sq_world_joint(scene->world, joint.index)).kind;
}

static sq_liquid_view read_liquid(const sq_scene *scene) {
    return sq_world_liquid(scene->world);
}

static sq_liquid_sample sample_liquid(const sq_scene *scene, sq_vec2 point) {
    return sq_sample_liquid(scene->world, point);
}

static bool take_event(const sq_scene *scene, sq_event_reading *reading) {
    sq_event event;
    if (!sq_world_poll_event(scene->world, &event)) {
        return false;
    }
    const bool wet = event.type == SQ_EVENT_POPPED &&
                     sq_liquid_area(scene->world, sq_box_around(event.point, WET_REACH)) > 0.0f;
    *reading = (sq_event_reading){event.type, event.body, sq3_from_plane(event.point), wet};
    return true;
}

const sq_probe sq_probe_2d = {
    .size_name = "Area",
    .size_unit = "m²",
    .pressure_unit = "N/m",
    .world = read_world,
    .world_energy = world_energy,
    .nth_body = nth_body,
    .body = read_body,
    .body_energy = body_energy,
    .motion = read_motion,
    .item_exists = item_exists,
    .property = read_property,
    .joint_kind = joint_kind,
    .liquid = read_liquid,
    .sample_liquid = sample_liquid,
    .take_event = take_event,
};
