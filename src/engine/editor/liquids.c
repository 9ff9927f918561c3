#include "engine/editor/liquids.h"

#include "common/tags.h"
#include "engine/editor/carry.h"
#include "engine/plumbing/vessels.h"
#include "engine/state/liquid_checks.h"
#include "engine/state/sleep.h"

static float *kind_slot(sq_liquid *kind, sq_property property) {
    float *const slots[SQ_PROPERTY_COUNT] = {[SQ_DENSITY] = &kind->density,
                                             [SQ_VISCOSITY] = &kind->viscosity,
                                             [SQ_SPACING] = &kind->spacing};
    return slots[property];
}

/* A tap, with what an inspector shows as plain numbers. */
typedef struct tap_dials {
    sq_tap_def def;
    float speed, open;
    uint64_t unused_data;
    sq_filter unused_filter;
} tap_dials;

static tap_dials dials_of(const sq_world *world, uint32_t index) {
    const sq_tap_def *def = &world->taps.items[index].def;
    return (tap_dials){
        .def = *def, .speed = sq_length(def->velocity), .open = def->open ? 1.0f : 0.0f};
}

static float *tap_slot(tap_dials *tap, sq_property property) {
    float *const slots[SQ_PROPERTY_COUNT] = {
        [SQ_FLOW_SPEED] = &tap->speed, [SQ_WIDTH] = &tap->def.width, [SQ_IS_OPEN] = &tap->open};
    return slots[property] ? slots[property] : kind_slot(&tap->def.liquid, property);
}

static sq_tags tags_of(tap_dials *tap) {
    return (sq_tags){&tap->def.liquid.color, &tap->unused_data, &tap->unused_filter};
}

bool sq_get_liquid_property(const sq_world *world, sq_item item, sq_property property,
                            float *value) {
    tap_dials tap = item.type == SQ_ITEM_TAP ? dials_of(world, item.index) : (tap_dials){0};
    sq_liquid held = {0};
    const float *place = NULL;
    if (item.type == SQ_ITEM_TAP && property == SQ_COLOR) {
        *value = sq_read_tag(tags_of(&tap), property);
        return true;
    }
    if (item.type == SQ_ITEM_TAP) {
        place = tap_slot(&tap, property);
    } else if (item.type == SQ_ITEM_DRAIN) {
        place = property == SQ_RADIUS ? &world->drains.items[item.index].def.radius : NULL;
    } else if (sq_body_liquid(world, item.body, &held) > 0) {
        place = kind_slot(&held, property);
    }
    if (place) {
        *value = *place;
    }
    return place != NULL;
}

static bool set_tap(sq_world *world, uint32_t index, sq_property property, float value) {
    tap_dials tap = dials_of(world, index);
    float *place = tap_slot(&tap, property);
    if (place) {
        *place = value;
    } else if (property != SQ_COLOR) {
        return true;
    } else if (!sq_write_tag(&world->queries->error, tags_of(&tap), property, value)) {
        return false;
    }
    if (property == SQ_FLOW_SPEED) {
        if (!sq_check_number(world, "speed", value, SQ_MIN_TAP_SPEED, SQ_MAX_SPEED)) {
            return false;
        }
        tap.def.velocity = sq_scale(sq_unit_or(tap.def.velocity, tap.def.velocity), value);
    }
    tap.def.open = tap.open != 0.0f;
    return sq_tap_configure(world, sq_world_tap(world, index), &tap.def);
}

/* The particles stay as they are, so the spacing must too. */
static bool change_kind(sq_world *world, sq_body_id id, const sq_liquid *kind) {
    sq_liquid_state *liquid = &world->liquid;
    sq_mixture others = sq_mixture_of_world(world, (sq_tap_id){0}, id);
    if (!sq_mix_in(world, &others, kind)) {
        return false;
    }
    for (uint32_t i = 0; i < liquid->count; i++) {
        liquid->kind[i] = liquid->vessel[i].serial == id.serial ? SQ_MAX_LIQUIDS : liquid->kind[i];
    }
    sq_reclaim_kinds(liquid);
    const uint8_t index = sq_intern_kind(liquid, kind);
    for (uint32_t i = 0; i < liquid->count; i++) {
        liquid->kind[i] = liquid->kind[i] == SQ_MAX_LIQUIDS ? index : liquid->kind[i];
    }
    sq_wake_around(world, sq_find_body(world, id));
    return true;
}

bool sq_set_liquid_property(sq_world *world, sq_item item, sq_property property, float value) {
    if (item.type == SQ_ITEM_TAP) {
        return set_tap(world, item.index, property, value);
    }
    if (item.type == SQ_ITEM_DRAIN) {
        sq_drain_def def = world->drains.items[item.index].def;
        def.radius = value;
        return property != SQ_RADIUS ||
               sq_drain_configure(world, sq_world_drain(world, item.index), &def);
    }
    sq_liquid kind;
    if (sq_body_liquid(world, item.body, &kind) == 0) {
        return true;
    }
    *kind_slot(&kind, property) = value;
    return (property == SQ_SPACING ? sq_fill_body : change_kind)(world, item.body, &kind);
}

bool sq_transform_tap_or_drain(sq_world *world, sq_item item, const sq_transform *change) {
    if (item.type == SQ_ITEM_TAP) {
        sq_tap_def def = world->taps.items[item.index].def;
        def.position = sq_carry_point(change, def.position);
        def.velocity = sq_rotate(def.velocity, sq_unit_or(change->rotation, change->rotation));
        def.width *= change->scale;
        return sq_tap_configure(world, sq_world_tap(world, item.index), &def);
    }
    sq_drain_def def = world->drains.items[item.index].def;
    def.position = sq_carry_point(change, def.position);
    def.radius *= change->scale;
    return sq_drain_configure(world, sq_world_drain(world, item.index), &def);
}

bool sq_copy_tap_or_drain(sq_world *world, const sq_world *source, sq_item item, sq_vec2 shift) {
    if (item.type == SQ_ITEM_TAP) {
        sq_tap tap = source->taps.items[item.index];
        tap.def.position = sq_add(tap.def.position, shift);
        const sq_tap_id copy = sq_create_tap(world, &tap.def);
        return copy.serial && sq_tap_set_user_data(world, copy, tap.handle.user_data);
    }
    sq_drain drain = source->drains.items[item.index];
    drain.def.position = sq_add(drain.def.position, shift);
    const sq_drain_id copy = sq_create_drain(world, &drain.def);
    return copy.serial && sq_drain_set_user_data(world, copy, drain.handle.user_data);
}

bool sq_transform_contents(sq_world *world, sq_body_id id, const sq_transform *change) {
    sq_liquid kind;
    if (sq_body_liquid(world, id, &kind) == 0) {
        return true;
    }
    if (change->scale != 1.0f) {
        return sq_fill_body(world, id, &kind);
    }
    sq_carry_contents(world, sq_find_body(world, id), change->about, change->rotation,
                      change->shift);
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        if (world->liquid.vessel[i].serial == id.serial) {
            world->liquid.motion[i].velocity = sq_v(0.0f, 0.0f);
        }
    }
    return true;
}

bool sq_copy_contents(sq_world *world, sq_body_id copy, const sq_world *source, sq_body_id original,
                      sq_vec2 shift) {
    const sq_liquid_state *from = &source->liquid;
    const uint32_t held = sq_body_liquid(source, original, NULL);
    if (!sq_check_liquid_room(world, "items", held, world->liquid.count)) {
        return false;
    }
    sq_mixture mixture = sq_mixture_of_world(world, (sq_tap_id){0}, (sq_body_id){0});
    for (uint32_t i = 0, count = held > 0 ? from->count : 0; i < count; i++) {
        if (from->vessel[i].serial != original.serial) {
            continue;
        }
        const sq_liquid kind = *sq_kind_of(from, i);
        const sq_liquid_motion motion = {sq_add(from->motion[i].position, shift),
                                         from->motion[i].velocity};
        if (!sq_mix_in(world, &mixture, &kind) ||
            !sq_check_vector(world, "by", motion.position, SQ_MAX_WANDER)) {
            return false;
        }
        sq_add_liquid(world, &kind, motion, copy);
    }
    return true;
}
