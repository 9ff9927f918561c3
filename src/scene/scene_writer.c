#include "io/files.h"
#include "io/text.h"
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

typedef struct writer {
    sq_text *text;
    bool in_lines;
} writer;

static void break_line(const writer *out) {
    if (out->in_lines) {
        sq_open_item(out->text, "\n");
    }
}

static void open_list(const writer *out, const char *key) {
    break_line(out);
    sq_open_field(out->text, key, "[");
}

static void put_heading(const writer *out, const sq_scene *scene) {
    sq_text *text = out->text;
    const sq_settings settings = sq_world_settings(scene->world);
    sq_put_text_field(text, "format", "squidge-scene");
    sq_put_count_field(text, "version", sq_version_for_scene(scene));
    if (scene->title[0]) {
        sq_put_text_field(text, "title", scene->title);
    }
    if (scene->hint[0]) {
        sq_put_text_field(text, "hint", scene->hint);
    }
    if (scene->view.max.x > scene->view.min.x) {
        sq_put_box_field(text, "view", scene->view);
    }
    break_line(out);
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
    sq_put_filter(text, sq_wall_filter(world, id));
    sq_put_user_data(text, sq_wall_user_data(world, id));
    sq_put(text, "}");
}

static void put_link_end(sq_text *text, const char *key, uint32_t body, uint32_t particle) {
    sq_open_field(text, key, "[");
    sq_put_count_item(text, body);
    sq_put_count_item(text, particle);
    sq_put(text, "]");
}

static void put_link(sq_text *text, const sq_world *world, sq_link_id id) {
    const sq_link_def link = sq_link_definition(world, id);
    sq_open_item(text, "{");
    put_link_end(text, "from", sq_body_order(world, link.body_a), link.spring.a);
    put_link_end(text, "to", sq_body_order(world, link.body_b), link.spring.b);
    sq_put_spring_values(
        text, &link.spring,
        &(sq_spring_def){.rest = SQ_AUTO, .stiffness = SQ_AUTO, .damping = SQ_AUTO});
    sq_put_user_data(text, sq_link_user_data(world, id));
    sq_put(text, "}");
}

static void put_cue(sq_text *text, const sq_cue *cue) {
    char time[32];
    (void)snprintf(time, sizeof time, "%.11g",
                   round((double)cue->tick * 1000.0 / SQ_TICKS_PER_SECOND) / 1000.0);
    sq_open_item(text, "{");
    sq_open_field(text, "time", time);
    sq_put_command(text, &cue->command);
    sq_put(text, "}");
}

static void put_waters(const writer *out, const sq_world *world) {
    open_list(out, "water");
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

static void put_sensors(const writer *out, const sq_world *world) {
    open_list(out, "sensors");
    for (uint32_t i = 0; i < sq_world_sensor_count(world); i++) {
        break_line(out);
        sq_put_sensor(out->text, world, sq_world_sensor(world, i));
    }
    sq_put(out->text, "]");
}

static void put_attractors(const writer *out, const sq_world *world) {
    open_list(out, "attractors");
    for (uint32_t i = 0; i < sq_world_attractor_count(world); i++) {
        break_line(out);
        sq_put_attractor(out->text, world, sq_world_attractor(world, i));
    }
    sq_put(out->text, "]");
}

/* With the pictures that are still in use. */
static void put_bodies(const writer *out, const sq_world *world) {
    sq_indices used = {0};
    open_list(out, "bodies");
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        uint32_t place = 0;
        while (place < used.count && used.items[place] != body.picture) {
            place++;
        }
        if (body.picture && place == used.count) {
            SQ_PUSH(used, body.picture);
        }
        break_line(out);
        sq_put_body(out->text, world, &body, place);
    }
    sq_put(out->text, "]");
    open_list(out, "pictures");
    for (uint32_t i = 0; i < used.count; i++) {
        break_line(out);
        const sq_picture picture = sq_world_picture(world, used.items[i]);
        sq_put_picture(out->text, &picture);
    }
    sq_put(out->text, "]");
    free(used.items);
}

static void put_scene(const writer *out, const sq_scene *scene) {
    const sq_world *world = scene->world;
    sq_put(out->text, "{");
    put_heading(out, scene);
    open_list(out, "walls");
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        break_line(out);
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
    put_bodies(out, world);
    open_list(out, "links");
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        break_line(out);
        put_link(out->text, world, sq_world_link(world, i));
    }
    sq_put(out->text, "]");
    sq_put_rules(out->text, scene);
    open_list(out, "script");
    for (uint32_t i = 0; i < scene->script.count; i++) {
        break_line(out);
        put_cue(out->text, &scene->script.items[i]);
    }
    sq_put(out->text, "]");
    break_line(out);
    sq_put_key(out->text, "state");
    sq_put_state(out->text, world);
    sq_put(out->text, out->in_lines ? "}\n" : "}");
}

void sq_put_scene(const sq_scene *scene, sq_text *text) {
    put_scene(&(writer){text, false}, scene);
}

bool sq_put_scene_file(const char *name, const sq_scene *scene, sq_text *text, sq_notes *notes) {
    if (!sq_check_pictures(name, scene->world, notes)) {
        return false;
    }
    put_scene(&(writer){text, true}, scene);
    return text->size <= SQ_MAX_FILE_BYTES ||
           sq_fail(notes, "%s: the scene would be larger than the limit of %zu MB", name,
                   SQ_MAX_FILE_BYTES >> 20u);
}

bool sq_save_scene(const char *path, const sq_scene *scene, sq_notes *notes) {
    sq_text text = {0};
    const bool saved = sq_put_scene_file(path, scene, &text, notes) &&
                       sq_write_file(path, text.bytes, text.size, notes);
    free(text.bytes);
    return saved;
}
