#include "scene/attractor_json.h"
#include "scene/body_json.h"
#include "scene/command_json.h"
#include "scene/names.h"
#include "scene/picture_json.h"
#include "scene/rules_json.h"
#include "scene/scene_json.h"
#include "scene/sensor_json.h"
#include "scene/spring_json.h"
#include "scene/state_json.h"
#include "scene/tags_json.h"
#include "scene/version.h"

#define LATEST_CUE 1e7 /* s */
enum {
    MOST_CUES = 1000000
};

static void read_heading(sq_object *root, sq_scene *scene) {
    static const char *const formats[] = {"squidge-scene"};
    (void)sq_field(root, "$schema");
    (void)sq_read_choice(sq_field(root, "format"), SQ_NAMES(formats), 0);
    sq_check_version(sq_field(root, "version"), SQ_SCENE_VERSION, "this scene needs");
    sq_read_caption(sq_field(root, "title"), scene->title, sizeof scene->title);
    sq_read_caption(sq_field(root, "hint"), scene->hint, sizeof scene->hint);
}

/* The default bounds, moved out for a scene that reaches into their outer half. */
static sq_box roomy_bounds(const sq_world *world) {
    const sq_box usual = sq_world_settings(world).bounds;
    const sq_particle_view particles = sq_world_particles(world);
    sq_box contents = sq_box_of_points(particles.positions, particles.count);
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
    settings.bounds = sq_read_box(sq_field(root, "bounds"), roomy_bounds(world));
    if (sq_present(root->node) && !sq_world_configure(world, &settings)) {
        sq_reject_field(root->node, sq_world_error(world));
    }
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
        sq_reject(node, "needs either points or a line");
    }
    const sq_filter filter = sq_read_filter(&object);
    const uint64_t data = sq_read_user_data(&object);
    const sq_wall_id id = sq_present(node) ? sq_create_wall(world, &def) : (sq_wall_id){0};
    if (id.serial) {
        (void)sq_wall_set_filter(world, id, filter);
        (void)sq_wall_set_user_data(world, id, data);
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

static void read_link_end(sq_node node, const sq_world *world, sq_body_id *id, uint32_t *particle) {
    if (sq_is_tuple(node, 2, "[body, particle]")) {
        *id = sq_read_body_index(sq_item_at(&node, 0), world);
        *particle = sq_read_count(sq_item_at(&node, 1), 0);
    }
}

static void read_link(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_link_def def = sq_link_defaults();
    read_link_end(sq_required(&object, "from"), world, &def.body_a, &def.spring.a);
    read_link_end(sq_required(&object, "to"), world, &def.body_b, &def.spring.b);
    sq_read_spring_values(&object, &def.spring);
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

static int compare_cues(const void *left, const void *right) {
    const sq_cue *a = left;
    const sq_cue *b = right;
    return (a->tick > b->tick) - (a->tick < b->tick);
}

static void read_script(sq_node list, sq_script *script) {
    const uint32_t count = sq_list_length(list, MOST_CUES);
    for (uint32_t i = 0; i < count && sq_present(list); i++) {
        sq_object object = sq_as_object(sq_item_at(&list, i));
        const double ticks =
            round(sq_read_double(sq_required(&object, "time"), 0.0, 0.0, LATEST_CUE) *
                  SQ_TICKS_PER_SECOND);
        /* While sorting, the low digits hold the place in the file, so that equal times keep it. */
        const sq_cue cue = {(uint64_t)ticks * MOST_CUES + i, sq_read_command(&object)};
        SQ_PUSH(*script, cue);
        sq_warn_of_unknown_keys(&object);
    }
    if (script->count > 1) {
        qsort(script->items, script->count, sizeof(sq_cue), compare_cues);
    }
    for (uint32_t i = 0; i < script->count; i++) {
        script->items[i].tick /= MOST_CUES;
    }
}

bool sq_read_scene_in(const sq_host *host, const char *name, const sq_text *text, sq_scene *scene,
                      sq_notes *notes) {
    sq_document document;
    sq_object root =
        sq_as_object(sq_parse_document(&document, name, text->bytes, text->size, notes));
    sq_scene read = {.world = sq_world_create_in(host)};
    read_heading(&root, &read);
    read.view = sq_read_box(sq_field(&root, "view"), read.view);
    read_each(sq_field(&root, "walls"), SQ_MAX_WALL_POINTS, read_wall, read.world);
    read_each(sq_field(&root, "water"), SQ_MAX_WATERS, read_water, read.world);
    read_each(sq_field(&root, "sensors"), SQ_MAX_SENSORS, sq_read_sensor, read.world);
    read_each(sq_field(&root, "pictures"), SQ_MOST_PICTURES, sq_read_picture, read.world);
    read_each(sq_field(&root, "bodies"), SQ_MAX_PARTICLES, sq_read_body, read.world);
    read_each(sq_field(&root, "links"), SQ_MAX_SPRINGS, read_link, read.world);
    read_each(sq_field(&root, "attractors"), SQ_MAX_ATTRACTORS, sq_read_attractor, read.world);
    read_settings(&root, read.world);
    sq_read_rules(&root, &read);
    read_script(sq_field(&root, "script"), &read.script);
    sq_read_state(sq_field(&root, "state"), read.world);
    if (root.known_count == 0 && json_object_size(root.node.value) > 0) {
        sq_reject(root.node, "this is not a Squidge scene: it has no walls, bodies or format");
    }
    sq_warn_of_unknown_keys(&root);
    if (!sq_close_document(&document)) {
        sq_free_scene(&read);
        return false;
    }
    *scene = read;
    return true;
}

bool sq_read_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    return sq_read_scene_in(&(sq_host){0}, name, text, scene, notes);
}
