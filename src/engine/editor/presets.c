/* The presets of common/presets.h, for a body of any shape and size. */
#include "common/presets.h"
#include "engine/edit/draft.h"
#include "engine/editor/items.h"
#include "engine/editor/water_balloon.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"

#define BALL_GAS 79.0f       /* J for each kilogram and metre of size, in a default ball */
#define JELLY_MODULUS 800.0f /* the sum of stiffness times length squared, likewise */

/* The stiffness for every spring, and the gas if it is hollow. */
static float choose_stiffness(sq_draft *draft, const sq_preset_material *stuff, float mass) {
    const sq_body *body = &draft->traits;
    const float load = stuff->firmness * mass * sqrtf(body->geometry.rest_area);
    float squares = 1e-12f;
    float stiffness = 0.0f;
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        squares += draft->springs.items[i].rest * draft->springs.items[i].rest;
        stiffness += draft->springs.items[i].stiffness / (float)draft->springs.count;
    }
    if (!body->closed) {
        return stiffness * mass / body->mass;
    }
    if (!sq_is_hollow(body)) {
        return JELLY_MODULUS * load / squares;
    }
    draft->traits.chamber.gas = BALL_GAS * load;
    return 2.0f * draft->traits.chamber.gas / (stuff->swell * (1.0f + stuff->swell) * squares);
}

static bool apply_rigid_preset(sq_world *world, sq_body_id id, const sq_preset_material *stuff) {
    sq_material material = sq_body_material(world, id);
    material.mass =
        sq_clamp(stuff->density * sq_find_body(world, id)->geometry.rest_area, 1e-4f, SQ_MAX_MASS);
    material.friction = stuff->friction;
    material.bounce = stuff->bounce;
    material.lift = stuff->lift;
    material.color = 0xff000000u | stuff->color;
    return sq_body_set_material(world, id, &material);
}

static void set_mass_and_springs(sq_draft *draft, const sq_preset_material *stuff) {
    const sq_body *body = &draft->traits;
    const float mass =
        body->closed ? sq_max(stuff->density * body->geometry.rest_area, 1e-4f) : body->mass;
    const float particle_mass = mass / (float)draft->points.count;
    const uint32_t springs_each =
        2 * draft->springs.count / draft->points.count + (sq_is_hollow(body) ? 0 : 3);
    const sq_spring_def spring =
        sq_preset_spring(stuff, choose_stiffness(draft, stuff, mass), particle_mass, springs_each);
    for (uint32_t i = 0; i < draft->points.count; i++) {
        draft->points.items[i].mass = particle_mass;
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        draft->springs.items[i].stiffness = spring.stiffness;
        draft->springs.items[i].damping = spring.damping;
        draft->springs.items[i].tear = sq_is_hollow(body) ? stuff->tear : 0.0f;
    }
}

/* A water balloon that cannot have liquid is only heavy and soft. */
static bool apply_soft_preset(sq_world *world, sq_body_id id, sq_preset preset) {
    const sq_preset_material *stuff = &sq_preset_materials[preset];
    const sq_body *body = sq_find_body(world, id);
    sq_fragments fragments = sq_keep_whole(world, body);
    sq_draft *draft = &fragments.pieces.items[0];
    draft->traits.material.calm = stuff->calm;
    draft->traits.material.friction = stuff->friction;
    draft->traits.material.lift = stuff->lift;
    draft->traits.material.yield = stuff->yield;
    draft->traits.tags.color = 0xff000000u | stuff->color;
    if (sq_body_liquid(world, id, NULL) > 0) {
        sq_relax_balloon_skin(draft);
    }
    sq_liquid liquid;
    const bool filled =
        preset == SQ_WATER_BALLOON && sq_choose_balloon_liquid(world, body, &liquid);
    if (filled) {
        sq_stretch_balloon_skin(draft, sq_area(world, body), &liquid);
    } else {
        set_mass_and_springs(draft, stuff);
    }
    return sq_replace_body(world, id, &fragments) &&
           sq_fill_body(world, id, filled ? &liquid : NULL);
}

static bool apply_preset(sq_world *world, sq_item item, sq_preset preset) {
    if (item.type != SQ_ITEM_BODY) {
        return true;
    }
    const sq_preset_material *stuff = &sq_preset_materials[preset];
    const bool rigid = stuff->rigid && sq_find_body(world, item.body)->closed;
    return sq_body_set_rigid(world, item.body, rigid) &&
           (rigid ? apply_rigid_preset(world, item.body, stuff)
                  : apply_soft_preset(world, item.body, preset));
}

bool sq_apply_preset(sq_world *world, const sq_item *items, uint32_t count, sq_preset preset) {
    if (!sq_check_items(world, items, count) ||
        !sq_check_index(world, "preset", preset, SQ_PRESET_COUNT)) {
        return false;
    }
    sq_world *before = sq_begin_edit(world, 2 * count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = apply_preset(world, items[i], preset);
    }
    return sq_end_edit(world, before, done);
}
