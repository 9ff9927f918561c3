#include "scene/bead_json.h"
#include "scene/body_json.h"
#include "scene/body_state_json.h"
#include "scene/command.h"
#include "scene/liquid_kind_json.h"
#include "scene/material_json.h"
#include "scene/names.h"
#include "scene/tags_json.h"

/* The caller frees `masses` and `pins`. */
static sq_body_def read_material(sq_object *object) {
    sq_body_def def = sq_mesh_defaults().body;
    sq_read_material(object, &def);
    def.velocity = sq_read_vector(sq_field(object, "velocity"), def.velocity);
    sq_object motor = sq_as_object(sq_field(object, "motor"));
    def.motor_speed = sq_read_float(sq_required(&motor, "speed"), def.motor_speed);
    def.motor_torque = sq_read_amount(sq_required(&motor, "torque"), def.motor_torque);
    sq_warn_of_unknown_keys(&motor);
    return def;
}

static sq_body_id read_ball(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_ball_def def = sq_ball_defaults();
    def.body = *material;
    def.center = sq_read_vector(sq_required(object, "at"), def.center);
    def.radius = sq_read_float(sq_field(object, "radius"), def.radius);
    def.points = sq_read_count(sq_field(object, "points"), def.points);
    def.gas = sq_read_gas(object, material->temperature, def.gas);
    def.inflate = sq_read_amount(sq_field(object, "inflate"), def.inflate);
    return sq_present(object->node) ? sq_add_ball(world, &def) : (sq_body_id){0};
}

static bool read_grid(sq_object *object, const sq_body_def *material, sq_grid_def *def) {
    def->body = *material;
    def->center = sq_read_vector(sq_required(object, "at"), def->center);
    def->size = sq_read_vector(sq_field(object, "size"), def->size);
    const sq_node grid = sq_field(object, "grid");
    if (sq_is_tuple(grid, 2, "[columns, rows]")) {
        def->columns = sq_read_count(sq_item_at(&grid, 0), def->columns);
        def->rows = sq_read_count(sq_item_at(&grid, 1), def->rows);
    }
    return sq_present(object->node);
}

static sq_body_id read_jelly(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_grid_def def = sq_jelly_defaults();
    return read_grid(object, material, &def) ? sq_add_jelly(world, &def) : (sq_body_id){0};
}

static sq_body_id read_cloth(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_grid_def def = sq_cloth_defaults();
    return read_grid(object, material, &def) ? sq_add_cloth(world, &def) : (sq_body_id){0};
}

static sq_body_id read_blob(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_blob_def def = sq_blob_defaults();
    def.body = *material;
    def.center = sq_read_vector(sq_required(object, "at"), def.center);
    def.radius = sq_read_float(sq_field(object, "radius"), def.radius);
    def.points = sq_read_count(sq_field(object, "points"), def.points);
    def.seed = sq_read_count(sq_field(object, "seed"), def.seed);
    return sq_present(object->node) ? sq_add_blob(world, &def) : (sq_body_id){0};
}

static sq_body_id read_rope(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_rope_def def = sq_rope_defaults();
    def.body = *material;
    def.from = sq_read_vector(sq_required(object, "from"), def.from);
    def.to = sq_read_vector(sq_required(object, "to"), def.to);
    def.points = sq_read_count(sq_field(object, "points"), def.points);
    return sq_present(object->node) ? sq_add_rope(world, &def) : (sq_body_id){0};
}

static sq_body_id read_drawn(sq_object *object, sq_world *world, const sq_body_def *material,
                             sq_body_kind kind) {
    sq_outline_def def = sq_outline_defaults();
    uint32_t count = 0;
    def.body = *material;
    def.kind = kind;
    def.points = sq_read_vectors(sq_field(object, "polygon"), SQ_MOST_COMMAND_POINTS, &count);
    def.loop_sizes = &count;
    def.spacing = sq_read_amount(sq_field(object, "spacing"), def.spacing);
    const sq_body_id id = sq_present(object->node) ? sq_add_outline(world, &def) : (sq_body_id){0};
    free((void *)def.points);
    return id;
}

static void read_picture(sq_object *object, sq_world *world, sq_body_id id) {
    const sq_node picture = sq_field(object, "picture");
    const uint32_t index = sq_read_index(picture, sq_world_picture_count(world), "picture");
    const uint32_t count = sq_body_particle_count(world, id);
    sq_vec2 *uv = sq_read_one_each(sq_field(object, "uv"), count);
    for (uint32_t i = 0; uv && sq_present(picture) && i < count; i++) {
        uv[i] = sq_v(sq_clamp(uv[i].x, -1.0f, 2.0f), sq_clamp(uv[i].y, -1.0f, 2.0f));
    }
    if (sq_present(picture)) {
        (void)sq_body_set_picture(world, id, index + 1, uv);
    }
    free(uv);
}

static void read_id(sq_node node, sq_world *world) {
    const sq_body_id id = {sq_read_count(node, sq_world_get_state(world).last_serial + 1)};
    if (!sq_world_choose_next_id(world, id)) {
        sq_reject_id(node);
    }
}

/* It replaces the material, but a colour that was given stays. */
static bool read_preset(sq_node node, sq_world *world, sq_body_id id, uint32_t color) {
    const sq_preset preset = (sq_preset)sq_read_choice(node, SQ_NAMES(sq_preset_names), 0);
    const sq_item body = {SQ_ITEM_BODY, id, 0};
    return !sq_present(node) ||
           (id.serial && sq_apply_preset(world, &body, 1, preset) &&
            (!color || sq_set_property(world, &body, 1, SQ_COLOR, (float)(color & 0xffffffu))));
}

static void read_contents(sq_node node, sq_world *world, sq_body_id id) {
    if (!sq_present(node) || !id.serial || sq_body_liquid(world, id, NULL) > 0) {
        return;
    }
    const sq_liquid liquid = sq_read_liquid(node);
    if (sq_present(node) && !sq_fill_body(world, id, &liquid)) {
        sq_reject(node, "%s", sq_world_error(world));
    }
}

void sq_read_body(sq_node node, sq_world *world) {
    typedef sq_body_id (*shape_reader)(sq_object *, sq_world *, const sq_body_def *);
    static const shape_reader readers[] = {
        [SQ_BALL] = read_ball, [SQ_JELLY] = read_jelly, [SQ_BLOB] = read_blob,
        [SQ_ROPE] = read_rope, [SQ_CLOTH] = read_cloth, [SQ_RIGID] = sq_read_rigid};
    sq_object object = sq_as_object(node);
    const sq_body_kind kind = (sq_body_kind)sq_read_choice(sq_required(&object, "kind"),
                                                           SQ_NAMES(sq_kind_names), SQ_MESH);
    const sq_body_def material = read_material(&object);
    read_id(sq_field(&object, "id"), world);
    sq_body_id id = {0};
    if (kind != SQ_RIGID && sq_field(&object, "polygon").value) {
        id = read_drawn(&object, world, &material, kind);
    } else if (kind == SQ_MESH || sq_field(&object, "particles").value) {
        id = sq_read_mesh(&object, world, &material, kind);
    } else {
        id = readers[kind](&object, world, &material);
    }
    free((void *)material.masses);
    free((void *)material.pins);
    /* A water balloon suits its skin to what it already holds, and any other preset empties it. */
    const sq_node liquid = sq_field(&object, "liquid");
    read_contents(liquid, world, id);
    if (read_preset(sq_field(&object, "preset"), world, id, material.color) && id.serial) {
        (void)sq_body_set_filter(world, id, sq_read_filter(&object));
        (void)sq_body_set_user_data(world, id, sq_read_user_data(&object));
        sq_read_beads(sq_field(&object, "beads"), world, id);
        read_picture(&object, world, id);
        read_contents(liquid, world, id);
        sq_read_body_state(sq_field(&object, "state"), world, id);
    } else {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}
