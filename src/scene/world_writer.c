#include "scene/attractor_json.h"
#include "scene/body_json.h"
#include "scene/joint_json.h"
#include "scene/link_json.h"
#include "scene/liquid_json.h"
#include "scene/names.h"
#include "scene/picture_json.h"
#include "scene/sensor_json.h"
#include "scene/tags_json.h"
#include "scene/wall_motion_json.h"
#include "scene/world_json.h"

static void put_settings(const sq_layout *out, const sq_scene *scene) {
    sq_text *text = out->text;
    const sq_settings settings = sq_world_settings(scene->world);
    if (scene->view.max.x > scene->view.min.x) {
        sq_put_box_field(text, "view", scene->view);
    }
    sq_break_line(out);
    sq_put_vector_field(text, "gravity", settings.gravity);
    sq_put_float_field(text, "drag", settings.drag);
    sq_put_text_field(text, "integrator", sq_integrator_names[settings.integrator]);
    sq_put_count_field(text, "substeps", settings.substeps);
    sq_put_flag_field(text, "sleep", settings.sleep);
    sq_put_box_field(text, "bounds", settings.bounds);
    sq_put_vector_field(text, "wind", settings.wind);
    sq_put_float_field(text, "gusts", settings.gusts);
}

static void put_wall(sq_text *text, const sq_world *world, sq_wall_id id) {
    const sq_wall_def wall = sq_wall_definition(world, id);
    sq_open_item(text, "{");
    if (wall.point_count > 0) {
        sq_put_key(text, "points");
        sq_put_vectors(text, wall.points, wall.point_count);
    } else {
        sq_open_field(text, "line", "{");
        sq_put_vector_field(text, "point", wall.line_point);
        sq_put_vector_field(text, "normal", wall.line_normal);
        sq_put(text, "}");
    }
    sq_put_float_field(text, "friction", wall.friction);
    sq_put_float_field(text, "bounce", wall.bounce);
    sq_put_float_unless(text, "stickiness", wall.stickiness, 0.0f);
    sq_put_float_unless(text, "tack", wall.tack, 0.0f);
    sq_put_float_unless(text, "repulsion", wall.repulsion, 0.0f);
    sq_put_float_unless(text, "falloff", wall.falloff, 0.0f);
    const sq_wall_motion motion = sq_wall_get_motion(world, id);
    sq_put_wall_motion(text, &motion);
    sq_put_filter(text, sq_wall_filter(world, id));
    sq_put_user_data(text, sq_wall_user_data(world, id));
    sq_put(text, "}");
}

static void put_link(sq_text *text, const sq_scene *scene, sq_link_id id) {
    const sq_link_def link = sq_link_definition(scene->world, id);
    sq_open_item(text, "{");
    sq_put_link(text, scene, &link);
    sq_put_user_data(text, sq_link_user_data(scene->world, id));
    sq_put(text, "}");
}

static void put_waters(const sq_layout *out, const sq_world *world) {
    sq_open_list(out, "water");
    for (uint32_t i = 0; i < sq_world_water_count(world); i++) {
        const sq_water_id id = sq_world_water(world, i);
        const sq_water_def water = sq_water_definition(world, id);
        sq_open_item(out->text, "{");
        sq_put_box_field(out->text, "box", water.box);
        sq_put_float_field(out->text, "density", water.density);
        sq_put_float_field(out->text, "drag", water.drag);
        sq_put_user_data(out->text, sq_water_user_data(world, id));
        sq_put(out->text, "}");
    }
    sq_put(out->text, "]");
}

static void put_sensors(const sq_layout *out, const sq_world *world) {
    sq_open_list(out, "sensors");
    for (uint32_t i = 0; i < sq_world_sensor_count(world); i++) {
        sq_break_line(out);
        sq_put_sensor(out->text, world, sq_world_sensor(world, i));
    }
    sq_put(out->text, "]");
}

static void put_attractors(const sq_layout *out, const sq_world *world) {
    sq_open_list(out, "attractors");
    for (uint32_t i = 0; i < sq_world_attractor_count(world); i++) {
        sq_break_line(out);
        sq_put_attractor(out->text, world, sq_world_attractor(world, i));
    }
    sq_put(out->text, "]");
}

static void put_joints(const sq_layout *out, const sq_world *world) {
    sq_open_list(out, "joints");
    for (uint32_t i = 0; i < sq_world_joint_count(world); i++) {
        sq_break_line(out);
        sq_put_joint(out->text, world, sq_world_joint(world, i));
    }
    sq_put(out->text, "]");
}

/* With the pictures that are still in use. */
static void put_bodies(const sq_layout *out, const sq_scene *scene) {
    const sq_world *world = scene->world;
    const sq_indices used = sq_pictures_in_use(scene);
    sq_open_list(out, "bodies");
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        sq_break_line(out);
        sq_put_body(out->text, world, &body, sq_place_of_picture(&used, body.picture));
    }
    sq_put(out->text, "]");
    sq_put_pictures(out, scene, &used);
    free(used.items);
}

void sq_put_world(const sq_layout *out, const sq_scene *scene) {
    const sq_world *world = scene->world;
    put_settings(out, scene);
    sq_open_list(out, "walls");
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        sq_break_line(out);
        put_wall(out->text, world, sq_world_wall(world, i));
    }
    sq_put(out->text, "]");
    put_waters(out, world);
    if (sq_world_sensor_count(world) > 0) {
        put_sensors(out, world);
    }
    if (sq_world_attractor_count(world) > 0) {
        put_attractors(out, world);
    }
    put_bodies(out, scene);
    sq_open_list(out, "links");
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        sq_break_line(out);
        put_link(out->text, scene, sq_world_link(world, i));
    }
    sq_put(out->text, "]");
    if (sq_world_joint_count(world) > 0) {
        put_joints(out, world);
    }
    sq_put_liquids(out, scene);
}
