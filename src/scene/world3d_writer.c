#include "scene/body3d_json.h"
#include "scene/link_json.h"
#include "scene/names.h"
#include "scene/spring_json.h"
#include "scene/vector3d_json.h"
#include "scene/wall3d_json.h"
#include "scene/world3d_json.h"

static void put_camera(sq_text *text, sq3_viewpoint camera) {
    sq_open_field(text, "camera", "{");
    sq3_put_vector_field(text, "at", camera.at);
    sq3_put_vector_field(text, "look", camera.look);
    sq_put(text, "}");
}

static void put_settings(sq_text *text, sq3_settings settings) {
    sq3_put_vector_field(text, "gravity", settings.gravity);
    sq3_put_vector_field(text, "wind", settings.wind);
    sq3_put_box_field(text, "bounds", settings.bounds);
    sq_put_float_field(text, "drag", settings.drag);
    sq_put_float_field(text, "gusts", settings.gusts);
    sq_put_text_field(text, "integrator", sq_integrator_names[settings.integrator]);
    sq_put_count_field(text, "substeps", settings.substeps);
    sq_put_flag_field(text, "sleep", settings.sleep);
}

static void put_link(sq_text *text, const sq_scene *scene, sq3_link_def link) {
    sq_open_item(text, "{");
    sq_put_link(text, scene,
                &(sq_link_def){.body_a = link.body_a,
                               .body_b = link.body_b,
                               .spring = {SQ_SPRING_FIELDS(link.spring)}});
    sq_put(text, "}");
}

void sq3_put_world(const sq_layout *out, const sq_scene *scene, const sq3_assets *assets) {
    const sq3_world *world = scene->world3d;
    sq_text *text = out->text;
    if (sq3_has_viewpoint(scene->camera)) {
        put_camera(text, scene->camera);
    }
    sq_break_line(out);
    put_settings(text, sq3_world_settings(world));
    sq_open_list(out, "walls");
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        sq_break_line(out);
        sq3_put_wall(text, &wall, assets);
    }
    sq_put(text, "]");
    sq_open_list(out, "bodies");
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        sq_break_line(out);
        sq3_put_body(text, world, sq3_world_body(world, i), assets);
    }
    sq_put(text, "]");
    sq_open_list(out, "links");
    for (uint32_t i = 0; i < sq3_world_link_count(world); i++) {
        sq_break_line(out);
        put_link(text, scene, sq3_link_definition(world, sq3_world_link(world, i)));
    }
    sq_put(text, "]");
}
