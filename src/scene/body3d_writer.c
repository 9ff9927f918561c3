#include "scene/body3d_json.h"
#include "scene/material_json.h"
#include "scene/names.h"
#include "scene/picture_json.h"
#include "scene/spring_json.h"
#include "scene/tags_json.h"
#include "scene/vector3d_json.h"

static void put_material(sq_text *text, const sq3_mesh_def *def, const float *masses) {
    const sq3_body_def *body = &def->body;
    sq_put_color(text, body->color);
    sq_put_masses(text, masses, def->particle_count);
    if (def->spring_count > 0) {
        sq_put_spring_law(text, &(sq_spring_def){SQ_SPRING_FIELDS(def->springs[0])});
    }
    sq_put_float_field(text, "calm", body->calm);
    sq_put_float_field(text, "friction", body->friction);
    sq_put_float_unless(text, "gas", def->gas, sq3_mesh_defaults().gas);
    sq_put_float_unless(text, "inflate", def->inflate, 0.0f);
    sq_put_float_unless(text, "yield", body->yield, 0.0f);
    sq_put_float_unless(text, "lift", body->lift, 0.0f);
    if (body->integrator != SQ_EULER) {
        sq_put_text_field(text, "integrator", sq_integrator_names[body->integrator]);
    }
    if (body->pin_count > 0) {
        sq_put_counts_field(text, "pins", body->pins, body->pin_count);
    }
}

static void put_springs(sq_text *text, const sq3_mesh_def *def) {
    const uint32_t count = def->spring_count;
    sq_spring_def *springs = sq_resize(NULL, count, sizeof *springs);
    float *lengths = sq_resize(NULL, count, sizeof *lengths);
    for (uint32_t i = 0; i < count; i++) {
        springs[i] = (sq_spring_def){SQ_SPRING_FIELDS(def->springs[i])};
        lengths[i] = sq3_distance(def->shape[springs[i].a], def->shape[springs[i].b]);
    }
    sq_put_springs(text, &(sq_spring_list){springs, lengths, count, def->particle_count});
    free(springs);
    free(lengths);
}

static void put_mesh(sq_text *text, const sq3_mesh_def *def) {
    sq3_put_vectors_field(text, "particles", def->positions, def->particle_count);
    sq3_put_vectors_field(text, "velocities", def->velocities, def->particle_count);
    sq3_put_vectors_field(text, "shape", def->shape, def->particle_count);
    put_springs(text, def);
    if (def->face_count > 0) {
        sq_put_tuples_field(text, "faces", def->faces, 3, def->face_count);
    }
    if (def->cell_count > 0) {
        sq_put_tuples_field(text, "cells", def->cells, 4, def->cell_count);
    }
    if (def->uvs) {
        sq_put_key(text, "uv");
        sq_put_vectors(text, def->uvs, def->particle_count);
    }
}

void sq3_put_body(sq_text *text, const sq3_world *world, sq_body_id id, const sq3_assets *assets) {
    const sq3_mesh_def def = sq3_body_definition(world, id);
    const sq3_body_view view = sq3_view_body(world, id);
    const sq3_skin skin = sq3_body_skin(world, id);
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[def.kind]);
    sq_put_count_field(text, "id", id.serial);
    sq_put_filter(text, sq3_body_filter(world, id));
    sq_put_user_data(text, sq3_body_user_data(world, id));
    put_material(text, &def, view.masses);
    put_mesh(text, &def);
    if (view.picture) {
        sq_put_count_field(text, "picture", sq_place_of_picture(&assets->pictures, view.picture));
    }
    if (skin.triangle_count > 0) {
        sq_put_count_field(text, "skin", sq3_place_of_mesh(assets, &skin));
    }
    sq_put(text, "}");
}
