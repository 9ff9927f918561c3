#include "scene/body3d_json.h"
#include "scene/link_json.h"
#include "scene/liquid_json.h"
#include "scene/names.h"
#include "scene/picture_json.h"
#include "scene/spring_json.h"
#include "scene/vector3d_json.h"
#include "scene/wall3d_json.h"
#include "scene/world3d_json.h"

static void read_camera(sq_node node, sq3_viewpoint *camera) {
    sq_object object = sq_as_object(node);
    camera->at = sq3_read_vector_within(sq_required(&object, "at"), camera->at, SQ_MAX_WANDER);
    camera->look =
        sq3_read_vector_within(sq_required(&object, "look"), camera->look, SQ_MAX_WANDER);
    if (sq_present(node) && sq3_distance(camera->at, camera->look) < SQ_MIN_SIZE) {
        sq_reject(node, "must look at a point other than the one that it is at");
    }
    sq_warn_of_unknown_keys(&object);
}

/* The default bounds, moved out for a scene that reaches into their outer half. */
static sq3_box roomy_bounds(const sq3_world *world) {
    const sq3_box usual = sq3_world_settings(world).bounds;
    sq3_box contents = sq3_empty_box();
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        contents = sq3_box_union(contents, sq3_body_bounds(world, sq3_world_body(world, i)));
    }
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        contents = sq3_box_union(contents, sq3_box_of_points(wall.points, wall.point_count));
    }
    const sq3_box box = sq3_box_union(usual, sq3_box_grown(contents, 0.5f * usual.max.x));
    return (sq3_box){sq3_clamp(box.min, SQ_MAX_WANDER), sq3_clamp(box.max, SQ_MAX_WANDER)};
}

static void read_settings(sq_object *root, sq3_world *world) {
    sq3_settings settings = sq3_world_settings(world);
    settings.gravity = sq3_read_vector(sq_field(root, "gravity"), settings.gravity);
    settings.wind = sq3_read_vector(sq_field(root, "wind"), settings.wind);
    settings.bounds = sq3_read_box(sq_field(root, "bounds"), roomy_bounds(world));
    settings.drag = sq_read_amount(sq_field(root, "drag"), settings.drag);
    settings.gusts = sq_read_amount(sq_field(root, "gusts"), settings.gusts);
    settings.integrator = (sq_integrator)sq_read_choice(
        sq_field(root, "integrator"), SQ_NAMES(sq_integrator_names), settings.integrator);
    settings.substeps = sq_read_count(sq_field(root, "substeps"), settings.substeps);
    settings.sleep = sq_read_flag(sq_field(root, "sleep"), settings.sleep);
    if (sq_present(root->node) && !sq3_world_configure(world, &settings)) {
        sq_reject_field(root->node, sq3_world_error(world));
    }
}

static void read_link(sq_node node, const sq_scene *scene) {
    sq_object object = sq_as_object(node);
    const sq_link_def read = sq_read_link(&object, scene);
    const sq3_link_def def = {
        .body_a = read.body_a, .body_b = read.body_b, .spring = {SQ_SPRING_FIELDS(read.spring)}};
    if (sq_has_muscle(&read.spring)) {
        sq_reject_field(node, "muscle: " SQ3_ONLY_FLAT);
    }
    if (sq_present(node) && !sq3_add_link(scene->world3d, &def).serial) {
        sq_reject_field(node, sq3_world_error(scene->world3d));
    }
    sq_warn_of_unknown_keys(&object);
}

void sq3_read_world(sq_object *root, sq_scene *scene) {
    static const char *const flat_keys[] = {"view",   "water",  "sensors",  "attractors",
                                            "joints", "player", "challenge"};
    sq3_world *world = scene->world3d;
    sq3_forbid_keys(root, SQ_NAMES(flat_keys));
    sq_forbid_liquid(root, SQ3_ONLY_FLAT);
    read_camera(sq_field(root, "camera"), &scene->camera);
    sq_read_pictures(sq_field(root, "pictures"), scene);
    sq3_meshes meshes = sq3_read_meshes(sq_field(root, "meshes"));
    const sq_node walls = sq_field(root, "walls");
    for (uint32_t i = 0; i < sq_list_length(walls, SQ3_MAX_WALLS); i++) {
        sq3_read_wall(sq_item_at(&walls, i), world, &meshes);
    }
    const sq_node bodies = sq_field(root, "bodies");
    for (uint32_t i = 0; i < sq_list_length(bodies, SQ3_MAX_BODIES); i++) {
        sq3_read_body(sq_item_at(&bodies, i), world, &meshes);
    }
    sq3_free_meshes(&meshes);
    const sq_node links = sq_field(root, "links");
    for (uint32_t i = 0; i < sq_list_length(links, SQ_MAX_SPRINGS); i++) {
        read_link(sq_item_at(&links, i), scene);
    }
    read_settings(root, world);
}
