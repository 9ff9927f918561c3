/* The presets of common/presets.h, for a body of any shape and size. */
#include "common/presets.h"

#include "engine3d/edit/cutting.h"
#include "engine3d/editor/items.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/defaults.h"

/* m: the depth that turns a preset's density for each area into one for each volume. */
#define DEPTH 0.65f
#define LEAST_MASS 1e-4f /* kg */

/* The body with its springs, and its gas if it is hollow, as they would be by default at this mass.
 */
static sq3_mesh_def usual_material(const sq3_world *world, const sq3_body *body, float mass) {
    sq3_mesh_def def = sq3_definition_of(body);
    def.body = sq3_mesh_defaults().body;
    def.body.mass = mass;
    def.kind = sq3_is_hollow(body) ? SQ_BALL : SQ_JELLY;
    def.gas = sq3_is_hollow(body) ? SQ_AUTO : 0.0f;
    sq3_resolve_material(sq3_heap(world), &def);
    return def;
}

/* As a skin rests where the sum of tension times length is three times the gas. */
static float gas_per_stiffness(const sq3_body *body, float swell) {
    float squares = 1e-12f;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        squares += body->springs.items[i].rest * body->springs.items[i].rest;
    }
    return swell * (1.0f + swell) * squares / 3.0f;
}

static bool apply_preset(sq3_world *world, sq_body_id id, const sq_preset_material *stuff) {
    const sq3_body *body = sq3_find_body(world, id);
    const bool hollow = sq3_is_hollow(body);
    sq_material material = sq3_body_material(world, id);
    if (body->closed) {
        material.mass =
            sq_clamp(stuff->density / DEPTH * body->rest_volume, LEAST_MASS, SQ_MAX_MASS);
        const sq3_mesh_def usual = usual_material(world, body, material.mass);
        material.stiffness =
            stuff->firmness *
            (hollow ? usual.gas / gas_per_stiffness(body, stuff->swell) : usual.body.stiffness);
    }
    const uint32_t springs_each = 2 * body->springs.count / body->particle_count + (hollow ? 0 : 3);
    const sq_spring_def spring = sq_preset_spring(
        stuff, material.stiffness, material.mass / (float)body->particle_count, springs_each);
    material = (sq_material){.mass = material.mass,
                             .stiffness = sq_min(spring.stiffness, SQ_MAX_STRENGTH),
                             .damping = spring.damping,
                             .tear = hollow ? stuff->tear : 0.0f,
                             .calm = stuff->calm,
                             .friction = stuff->friction,
                             .yield = stuff->yield,
                             .lift = stuff->lift,
                             .color = 0xff000000u | stuff->color,
                             .integrator = material.integrator};
    return sq3_body_set_material(world, id, &material) &&
           (!hollow ||
            sq3_body_set_gas(world, id,
                             sq_min(material.stiffness * gas_per_stiffness(body, stuff->swell),
                                    SQ_MAX_STRENGTH)));
}

bool sq3_apply_preset(sq3_world *world, const sq_item *items, uint32_t count, sq_preset preset) {
    if (!sq3_check_items(world, items, count) ||
        !sq_expect_index(world->error, "preset", preset, SQ_PRESET_COUNT)) {
        return false;
    }
    if (sq_preset_materials[preset].rigid) {
        return sq_decline(world->error, "preset: rigid materials are only in 2D");
    }
    sq3_world *before = sq3_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = items[i].type != SQ_ITEM_BODY ||
               apply_preset(world, items[i].body, &sq_preset_materials[preset]);
    }
    return sq3_end_edit(world, before, done);
}
