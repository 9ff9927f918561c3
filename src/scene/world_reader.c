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

/* The default bounds, moved out for a scene that reaches into their outer half. */
static sq_box roomy_bounds(const sq_world *world) {
    const sq_box usual = sq_world_settings(world).bounds;
    const sq_particle_view particles = sq_world_particles(world);
    sq_box contents = sq_box_union(sq_box_of_points(particles.positions, particles.count),
                                   sq_liquid_bounds(world));
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, i));
        contents = sq_box_union(contents, sq_box_of_points(wall.points, wall.point_count));
    }
    const sq_box box = sq_box_union(usual, sq_box_grow(contents, 0.5f * usual.max.x));
    return (sq_box){{sq_max(box.min.x, -SQ_MAX_WANDER), sq_max(box.min.y, -SQ_MAX_WANDER)},
                    {sq_min(box.max.x, SQ_MAX_WANDER), sq_min(box.max.y, SQ_MAX_WANDER)}};
}

static void read_settings(sq_object *root, sq_world *world) {
    sq_settings settings = sq_world_settings(world);
    settings.gravity = sq_read_vector(sq_field(root, "gravity"), settings.gravity);
    settings.drag = sq_read_amount(sq_field(root, "drag"), settings.drag);
    settings.integrator = (sq_integrator)sq_read_choice(
        sq_field(root, "integrator"), SQ_NAMES(sq_integrator_names), settings.integrator);
    settings.wind = sq_read_vector(sq_field(root, "wind"), settings.wind);
    settings.gusts = sq_read_amount(sq_field(root, "gusts"), settings.gusts);
    settings.substeps = sq_read_count(sq_field(root, "substeps"), settings.substeps);
    settings.sleep = sq_read_flag(sq_field(root, "sleep"), settings.sleep);
    settings.bounds = sq_read_box(sq_field(root, "bounds"), settings.bounds);
    if (sq_present(root->node) && !sq_world_configure(world, &settings)) {
        sq_reject_field(root->node, sq_world_error(world));
    }
}

static void make_room(sq_object *root, sq_world *world) {
    if (sq_present(root->node) && !sq_field(root, "bounds").value) {
        sq_settings settings = sq_world_settings(world);
        settings.bounds = roomy_bounds(world);
        (void)sq_world_configure(world, &settings);
    }
}

static bool is_solid(sq_object *wall) {
    return sq_field(wall, "plane").value || sq_field(wall, "sphere").value ||
           sq_field(wall, "box").value || sq_field(wall, "mesh").value;
}

static void read_wall(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_wall_def def = sq_wall_defaults();
    sq_vec2 *points =
        sq_read_vectors(sq_field(&object, "points"), SQ_MAX_WALL_POINTS, &def.point_count);
    sq_object line = sq_as_object(sq_field(&object, "line"));
    def.points = points;
    def.line_point = sq_read_vector(sq_required(&line, "point"), def.line_point);
    def.line_normal = sq_read_vector(sq_required(&line, "normal"), def.line_normal);
    def.friction = sq_read_amount(sq_field(&object, "friction"), def.friction);
    def.bounce = sq_read_amount(sq_field(&object, "bounce"), def.bounce);
    def.stickiness = sq_read_amount(sq_field(&object, "stickiness"), def.stickiness);
    def.tack = sq_read_amount(sq_field(&object, "tack"), def.tack);
    def.repulsion = sq_read_float(sq_field(&object, "repulsion"), def.repulsion);
    def.falloff = sq_read_amount(sq_field(&object, "falloff"), def.falloff);
    if ((points != NULL) == (line.node.value != NULL)) {
        sq_reject(node, "needs either points or a line%s",
                  is_solid(&object) ? "; a scene with 3D walls needs \"dimensions\": 3" : "");
    }
    const sq_filter filter = sq_read_filter(&object);
    const uint64_t data = sq_read_user_data(&object);
    const sq_wall_id id = sq_present(node) ? sq_create_wall(world, &def) : (sq_wall_id){0};
    if (id.serial) {
        (void)sq_wall_set_filter(world, id, filter);
        (void)sq_wall_set_user_data(world, id, data);
        sq_read_wall_motion(&object, world, id);
    } else {
        sq_reject_field(node, sq_world_error(world));
    }
    free(points);
    sq_warn_of_unknown_keys(&line);
    sq_warn_of_unknown_keys(&object);
}

static void read_water(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_water_def def = sq_water_defaults();
    def.box = sq_read_box(sq_required(&object, "box"), def.box);
    def.density = sq_read_amount(sq_field(&object, "density"), def.density);
    def.drag = sq_read_amount(sq_field(&object, "drag"), def.drag);
    const uint64_t data = sq_read_user_data(&object);
    const sq_water_id id = sq_present(node) ? sq_create_water(world, &def) : (sq_water_id){0};
    if (id.serial) {
        (void)sq_water_set_user_data(world, id, data);
    } else {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}

static void read_link(sq_node node, const sq_scene *scene) {
    sq_world *world = scene->world;
    sq_object object = sq_as_object(node);
    const sq_link_def def = sq_read_link(&object, scene);
    const uint64_t data = sq_read_user_data(&object);
    const sq_link_id id = sq_present(node) ? sq_create_link(world, &def) : (sq_link_id){0};
    if (id.serial) {
        (void)sq_link_set_user_data(world, id, data);
    } else {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}

static void read_each(sq_node list, uint32_t most, void (*read)(sq_node, sq_world *),
                      sq_world *world) {
    const uint32_t count = sq_list_length(list, most);
    for (uint32_t i = 0; i < count && sq_present(list); i++) {
        read(sq_item_at(&list, i), world);
    }
}

void sq_read_world(sq_object *root, sq_scene *scene) {
    scene->view = sq_read_box(sq_field(root, "view"), scene->view);
    read_each(sq_field(root, "walls"), SQ_MAX_WALL_POINTS, read_wall, scene->world);
    read_each(sq_field(root, "water"), SQ_MAX_WATERS, read_water, scene->world);
    read_each(sq_field(root, "sensors"), SQ_MAX_SENSORS, sq_read_sensor, scene->world);
    sq_read_pictures(sq_field(root, "pictures"), scene);
    read_each(sq_field(root, "bodies"), SQ_MAX_PARTICLES, sq_read_body, scene->world);
    const sq_node links = sq_field(root, "links");
    for (uint32_t i = 0; i < sq_list_length(links, SQ_MAX_SPRINGS); i++) {
        read_link(sq_item_at(&links, i), scene);
    }
    read_each(sq_field(root, "joints"), SQ_MAX_JOINTS, sq_read_joint, scene->world);
    read_each(sq_field(root, "attractors"), SQ_MAX_ATTRACTORS, sq_read_attractor, scene->world);
    read_settings(root, scene->world); /* before the liquid, which that would wake */
    sq_read_liquids(root, scene);
    make_room(root, scene->world);
}
