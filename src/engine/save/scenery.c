/* Saving all but bodies: walls, water, sensors, attractors, links, joints, taps and drains. */
#include "engine/dynamics/rest_lengths.h"
#include "engine/save/sections.h"
#include "engine/state/material.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

typedef bool pass_item(sq_archive *archive, sq_world *world, uint32_t serial);

static bool pass_wall_motion(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_wall *wall = sq_find_handle(sq_all_walls(world), serial);
    sq_wall_motion motion = wall->motion;
    sq_pass_vector(archive, &motion.velocity);
    sq_pass_float(archive, &motion.spin);
    sq_pass_vector(archive, &motion.about);
    sq_pass_vector(archive, &motion.swing);
    sq_pass_float(archive, &motion.period);
    sq_pass_float(archive, &motion.phase);
    sq_pass_float(archive, &motion.belt);
    sq_pass_flag(archive, &motion.once);
    if (!archive->source) {
        return true;
    }
    wall->motion = motion;
    const sq_wall_def def = sq_wall_definition(world, (sq_wall_id){serial});
    /* Rounding may have taken a wall that spins at the limit a little past it. */
    return sq_check_wall_motion(world, &def, &motion, 1.01f * SQ_MAX_WALL_SPEED);
}

static bool pass_wall(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_wall_def def = serial ? sq_wall_definition(world, (sq_wall_id){serial}) : (sq_wall_def){0};
    sq_filter filter = serial ? sq_wall_filter(world, (sq_wall_id){serial}) : (sq_filter){0};
    def.point_count = sq_pass_length(archive, def.point_count, sizeof(sq_vec2));
    sq_vec2 *points = sq_allocate_in(world->heap, def.point_count, sizeof *points);
    for (uint32_t i = 0; i < def.point_count; i++) {
        points[i] = def.points ? def.points[i] : points[i];
        sq_pass_vector(archive, &points[i]);
    }
    def.points = def.point_count > 0 ? points : NULL;
    sq_pass_vector(archive, &def.line_point);
    sq_pass_vector(archive, &def.line_normal);
    sq_pass_float(archive, &def.friction);
    sq_pass_float(archive, &def.bounce);
    sq_pass_float(archive, &def.stickiness);
    sq_pass_float(archive, &def.tack);
    sq_pass_float(archive, &def.repulsion);
    sq_pass_float(archive, &def.falloff);
    sq_pass_filter(archive, &filter);
    const bool sound =
        serial || (sq_add_wall(world, &def) &&
                   sq_wall_set_filter(world, (sq_wall_id){world->last_handle}, filter));
    sq_free_in(world->heap, points);
    return sound && (archive->version < SQ_MACHINES_SAVE_VERSION ||
                     pass_wall_motion(archive, world, serial ? serial : world->last_handle));
}

static bool pass_water(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_water_def def =
        serial ? sq_water_definition(world, (sq_water_id){serial}) : (sq_water_def){0};
    sq_pass_box(archive, &def.box);
    sq_pass_float(archive, &def.density);
    sq_pass_float(archive, &def.drag);
    return serial || sq_add_water(world, &def);
}

static bool pass_sensor(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_sensor_def def =
        serial ? sq_sensor_definition(world, (sq_sensor_id){serial}) : (sq_sensor_def){0};
    sq_pass_box(archive, &def.box);
    sq_pass_float(archive, &def.radius);
    sq_pass_word(archive, &def.mask);
    return serial || sq_create_sensor(world, &def).serial;
}

static bool pass_attractor(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_attractor_def def =
        serial ? sq_attractor_definition(world, (sq_attractor_id){serial}) : (sq_attractor_def){0};
    float *const numbers[] = {&def.strength, &def.falloff, &def.radius, &def.stiffness,
                              &def.damping};
    sq_pass_vector(archive, &def.position);
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        sq_pass_float(archive, numbers[i]);
    }
    sq_pass_word(archive, &def.body.serial);
    sq_pass_word(archive, &def.particle);
    sq_pass_word(archive, &def.mask);
    return serial || sq_create_attractor(world, &def).serial;
}

static bool pass_link(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_link link =
        serial ? *(const sq_link *)sq_find_handle(sq_all_links(world), serial) : (sq_link){0};
    sq_pass_word(archive, &link.body_a.serial);
    sq_pass_word(archive, &link.body_b.serial);
    sq_pass_spring(archive, &link.spring);
    if (serial) {
        return true;
    }
    const bool sound = sq_add_link(world, &(sq_link_def){.body_a = link.body_a,
                                                         .body_b = link.body_b,
                                                         .spring = sq_spring_as_def(&link.spring)});
    if (sound) {
        sq_flex(&world->links.items[world->links.count - 1].spring);
    }
    return sound;
}

static bool pass_joint(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_joint joint = serial ? *(const sq_joint *)sq_find_handle(sq_all_joints(world), serial)
                            : (sq_joint){.def = sq_joint_defaults()};
    sq_joint_def *def = &joint.def;
    sq_joint_state *state = &joint.state;
    float *const numbers[] = {&def->lower,        &def->upper,          &def->motor_speed,
                              &def->motor_force,  &def->breaking_force, &def->steering,
                              &state->turned,     &state->torque,       &state->motor_force,
                              &state->limit_force};
    sq_vec2 *const vectors[] = {&state->anchors[0], &state->anchors[1], &state->axis,
                                &state->rotation, &state->force};
    def->kind = (sq_joint_kind)sq_pass_choice(archive, def->kind);
    sq_pass_word(archive, &def->body_a.serial);
    sq_pass_word(archive, &def->body_b.serial);
    sq_pass_flag(archive, &def->limited);
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        sq_pass_float(archive, numbers[i]);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(vectors); i++) {
        sq_pass_vector(archive, vectors[i]);
    }
    return serial || (sq_create_joint(world, def).serial &&
                      sq_joint_set_state(world, (sq_joint_id){world->last_handle}, state));
}

static bool pass_tap(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_tap_def def = serial ? sq_tap_definition(world, (sq_tap_id){serial}) : (sq_tap_def){0};
    sq_pass_kind(archive, &def.liquid);
    sq_pass_vector(archive, &def.position);
    sq_pass_vector(archive, &def.velocity);
    sq_pass_float(archive, &def.width);
    sq_pass_float(archive, &def.phase);
    sq_pass_flag(archive, &def.open);
    return serial || sq_create_tap(world, &def).serial;
}

static bool pass_drain(sq_archive *archive, sq_world *world, uint32_t serial) {
    sq_drain_def def =
        serial ? sq_drain_definition(world, (sq_drain_id){serial}) : (sq_drain_def){0};
    sq_pass_vector(archive, &def.position);
    sq_pass_float(archive, &def.radius);
    return serial || sq_create_drain(world, &def).serial;
}

/* An item is passed with its serial when writing, and with 0 when reading. */
static bool pass_list(sq_archive *archive, sq_world *world,
                      sq_handle_list (*list)(const sq_world *), pass_item *pass) {
    const uint32_t count = sq_pass_length(archive, list(world).count, sizeof(uint32_t));
    for (uint32_t i = 0, previous = 0; i < count; i++) {
        const uint32_t own = sq_serial_at(list(world), i);
        sq_handle handle = {own, own ? sq_get_user_data(world, list(world), own) : 0};
        sq_pass_word(archive, &handle.serial);
        sq_pass_long(archive, &handle.user_data);
        if (!own && sq_check_count(world, "id", handle.serial, previous + 1, SQ_MAX_SERIAL)) {
            world->last_handle = handle.serial - 1;
        } else if (!own) {
            return sq_blame_item(world, list(world).name, i);
        }
        if (!pass(archive, world, own) ||
            (!own && !sq_set_user_data(world, list(world), handle.serial, handle.user_data))) {
            return sq_blame_item(world, list(world).name, i);
        }
        previous = handle.serial;
    }
    return true;
}

bool sq_pass_scenery(sq_archive *archive, sq_world *world) {
    return pass_list(archive, world, sq_all_walls, pass_wall) &&
           pass_list(archive, world, sq_all_waters, pass_water) &&
           pass_list(archive, world, sq_all_sensors, pass_sensor);
}

bool sq_pass_links(sq_archive *archive, sq_world *world) {
    return pass_list(archive, world, sq_all_links, pass_link);
}

bool sq_pass_joints(sq_archive *archive, sq_world *world) {
    return archive->version < SQ_MACHINES_SAVE_VERSION ||
           pass_list(archive, world, sq_all_joints, pass_joint);
}

bool sq_pass_attractors(sq_archive *archive, sq_world *world) {
    return pass_list(archive, world, sq_all_attractors, pass_attractor);
}

bool sq_pass_taps_and_drains(sq_archive *archive, sq_world *world) {
    return archive->version < SQ_LIQUID_SAVE_VERSION ||
           (pass_list(archive, world, sq_all_taps, pass_tap) &&
            pass_list(archive, world, sq_all_drains, pass_drain));
}
