#include "scene/body3d_json.h"
#include "scene/material_json.h"
#include "scene/names.h"
#include "scene/spring_json.h"
#include "scene/tags_json.h"
#include "scene/vector3d_json.h"

#include <squidge3d/edit.h>

/* A body as it is being read. */
typedef struct draft {
    sq_object object;
    sq3_world *world;
    sq_body_kind kind;
    sq_body_def material; /* it owns `masses` and `pins` */
} draft;

static void read_material(draft *body, sq3_body_def *def) {
    body->material =
        (sq_body_def){SQ_MATERIAL_FIELDS(*def), .temperature = sq_mesh_defaults().body.temperature};
    sq_read_material(&body->object, &body->material);
    *def = (sq3_body_def){SQ_MATERIAL_FIELDS(body->material)};
    def->velocity = sq3_read_vector(sq_field(&body->object, "velocity"), def->velocity);
    def->spin = sq3_read_vector(sq_field(&body->object, "spin"), def->spin);
}

static void read_grid(sq_node node, uint32_t *grid, uint32_t axes, const char *form) {
    for (uint32_t i = 0; i < axes && sq_is_tuple(node, axes, form); i++) {
        grid[i] = sq_read_count(sq_item_at(&node, i), grid[i]);
    }
}

static sq_body_id read_ball(draft *body) {
    sq_object *object = &body->object;
    sq3_ball_def def = sq3_ball_defaults();
    read_material(body, &def.body);
    def.center = sq3_read_vector(sq_required(object, "at"), def.center);
    def.radius = sq_read_float(sq_field(object, "radius"), def.radius);
    def.detail = sq_read_count(sq_field(object, "detail"), def.detail);
    def.gas = sq_read_gas(object, body->material.temperature, def.gas);
    def.inflate = sq_read_amount(sq_field(object, "inflate"), def.inflate);
    const sq_node points = sq_field(object, "points");
    if (points.value) {
        sq_reject(points, "is only for a 2D ball; a 3D one has a detail");
    }
    return sq_present(object->node) ? sq3_add_ball(body->world, &def) : (sq_body_id){0};
}

static sq_body_id read_jelly(draft *body) {
    sq_object *object = &body->object;
    sq3_jelly_def def = sq3_jelly_defaults();
    read_material(body, &def.body);
    def.center = sq3_read_vector(sq_required(object, "at"), def.center);
    def.size = sq3_read_vector(sq_field(object, "size"), def.size);
    read_grid(sq_field(object, "grid"), def.grid, 3, "[x, y, z] in a 3D scene");
    def.turn = sq3_read_turn(sq_field(object, "turn"));
    return sq_present(object->node) ? sq3_add_jelly(body->world, &def) : (sq_body_id){0};
}

static sq_body_id read_blob(draft *body) {
    sq_object *object = &body->object;
    sq3_blob_def def = sq3_blob_defaults();
    read_material(body, &def.body);
    def.center = sq3_read_vector(sq_required(object, "at"), def.center);
    def.radius = sq_read_float(sq_field(object, "radius"), def.radius);
    def.points = sq_read_count(sq_field(object, "points"), def.points);
    def.seed = sq_read_count(sq_field(object, "seed"), def.seed);
    return sq_present(object->node) ? sq3_add_blob(body->world, &def) : (sq_body_id){0};
}

static sq_body_id read_rope(draft *body) {
    sq_object *object = &body->object;
    sq3_rope_def def = sq3_rope_defaults();
    read_material(body, &def.body);
    def.from = sq3_read_vector(sq_required(object, "from"), def.from);
    def.to = sq3_read_vector(sq_required(object, "to"), def.to);
    def.points = sq_read_count(sq_field(object, "points"), def.points);
    return sq_present(object->node) ? sq3_add_rope(body->world, &def) : (sq_body_id){0};
}

static sq_body_id read_cloth(draft *body) {
    static const char *const sides = "[along x, along z]";
    sq_object *object = &body->object;
    sq3_cloth_def def = sq3_cloth_defaults();
    read_material(body, &def.body);
    def.center = sq3_read_vector(sq_required(object, "at"), def.center);
    const sq_node size = sq_field(object, "size");
    def.size = sq_is_tuple(size, 2, sides) ? sq_read_vector(size, def.size) : def.size;
    read_grid(sq_field(object, "grid"), def.grid, 2, sides);
    def.turn = sq3_read_turn(sq_field(object, "turn"));
    def.shear = sq_read_amount(sq_field(object, "shear"), def.shear);
    def.bending = sq_read_amount(sq_field(object, "bending"), def.bending);
    return sq_present(object->node) ? sq3_add_cloth(body->world, &def) : (sq_body_id){0};
}

static sq_vec3 *read_one_each(sq_node node, uint32_t particles) {
    uint32_t count = 0;
    sq_vec3 *values = sq3_read_vectors(node, SQ3_MAX_BODY_PARTICLES, &count);
    sq_expect_one_each(node, count, particles, "particles");
    return values;
}

static sq3_spring_def *read_springs(sq_node node, uint32_t particles, uint32_t *count) {
    sq_spring_def *read = sq_read_spring_list(node, particles, count);
    sq3_spring_def *springs = sq_allocate(*count, sizeof *springs);
    for (uint32_t i = 0; i < *count; i++) {
        springs[i] = (sq3_spring_def){SQ_SPRING_FIELDS(read[i])};
        if (sq_has_muscle(&read[i])) {
            sq_reject_field(sq_item_at(&node, i), "muscle: " SQ3_ONLY_FLAT);
        }
    }
    free(read);
    return springs;
}

static sq_body_id read_mesh(draft *body) {
    sq_object *object = &body->object;
    sq3_mesh_def def = sq3_mesh_defaults();
    read_material(body, &def.body);
    def.kind = body->kind;
    def.positions = sq3_read_vectors(sq_required(object, "particles"), SQ3_MAX_BODY_PARTICLES,
                                     &def.particle_count);
    def.velocities = read_one_each(sq_field(object, "velocities"), def.particle_count);
    def.shape = read_one_each(sq_field(object, "shape"), def.particle_count);
    const sq_node uv = sq_field(object, "uv");
    uint32_t uv_count = 0;
    def.uvs = sq3_read_uvs(uv, SQ3_MAX_BODY_PARTICLES, &uv_count);
    sq_expect_one_each(uv, uv_count, def.particle_count, "particles");
    def.springs = read_springs(sq_field(object, "springs"), def.particle_count, &def.spring_count);
    def.faces = sq_read_count_tuples(sq_field(object, "faces"), 3, "three particles",
                                     SQ_MAX_SPRINGS, &def.face_count);
    def.cells = sq_read_count_tuples(sq_field(object, "cells"), 4, "four particles in a 3D scene",
                                     SQ_MAX_SPRINGS, &def.cell_count);
    def.gas = sq_read_gas(object, body->material.temperature, def.gas);
    def.inflate = sq_read_amount(sq_field(object, "inflate"), def.inflate);
    const sq_body_id id =
        sq_present(object->node) ? sq3_add_mesh(body->world, &def) : (sq_body_id){0};
    const void *owned[] = {def.positions, def.velocities, def.shape, def.uvs,
                           def.springs,   def.faces,      def.cells};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free((void *)owned[i]);
    }
    return id;
}

static void read_id(sq_node node, sq3_world *world) {
    const sq_body_id id = {sq_read_count(node, 0)};
    if (sq_present(node) && !sq3_world_choose_next_id(world, id)) {
        sq_reject_id(node);
    }
}

/* It replaces the material, but a colour that was given stays. */
static bool read_preset(draft *body, sq_body_id id) {
    const sq_node node = sq_field(&body->object, "preset");
    const sq_preset preset = (sq_preset)sq_read_choice(node, SQ_NAMES(sq_preset_names), 0);
    const sq_item item = {SQ_ITEM_BODY, id, 0};
    const uint32_t color = body->material.color;
    return !sq_present(node) || (sq3_apply_preset(body->world, &item, 1, preset) &&
                                 (!color || sq3_set_property(body->world, &item, 1, SQ_COLOR,
                                                             (float)(color & 0xffffffu))));
}

static void read_looks(draft *body, sq_body_id id, const sq3_meshes *meshes) {
    sq3_world *world = body->world;
    sq3_meshes loose = {0};
    const sq_node skin = sq_field(&body->object, "skin");
    const sq3_skin mesh = sq3_read_mesh_use(skin, meshes, &loose);
    if (sq_present(skin) && !sq3_body_set_skin(world, id, &mesh)) {
        sq_reject_field(skin, sq3_world_error(world));
    }
    sq3_free_meshes(&loose);
    const sq_node picture = sq_field(&body->object, "picture");
    const uint32_t index = sq_read_index(picture, sq3_world_picture_count(world), "picture");
    if (sq_present(picture) && !sq3_body_set_picture(world, id, index + 1)) {
        sq_reject_field(body->object.node, sq3_world_error(world));
    }
}

void sq3_read_body(sq_node node, sq3_world *world, const sq3_meshes *meshes) {
    static sq_body_id (*const readers[])(draft *) = {
        [SQ_BALL] = read_ball, [SQ_JELLY] = read_jelly, [SQ_BLOB] = read_blob,
        [SQ_ROPE] = read_rope, [SQ_CLOTH] = read_cloth, [SQ_MESH] = read_mesh};
    static const char *const flat_keys[] = {"polygon", "outline", "holes", "beads", "motor"};
    draft body = {.object = sq_as_object(node), .world = world};
    sq_object *object = &body.object;
    body.kind =
        (sq_body_kind)sq_read_choice(sq_required(object, "kind"), SQ_NAMES(sq_kind_names), SQ_MESH);
    if (body.kind == SQ_RIGID) {
        sq_reject(sq_field(object, "kind"), "rigid " SQ3_ONLY_FLAT);
        return;
    }
    sq3_forbid_keys(object, SQ_NAMES(flat_keys));
    read_id(sq_field(object, "id"), world);
    const sq_body_id id = readers[sq_field(object, "particles").value ? SQ_MESH : body.kind](&body);
    free((void *)body.material.masses);
    free((void *)body.material.pins);
    if (id.serial && read_preset(&body, id)) {
        (void)sq3_body_set_filter(world, id, sq_read_filter(object));
        (void)sq3_body_set_user_data(world, id, sq_read_user_data(object));
        read_looks(&body, id, meshes);
    } else {
        sq_reject_field(node, sq3_world_error(world));
    }
    sq_warn_of_unknown_keys(object);
}
