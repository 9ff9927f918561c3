/* The numbers of an item, read and set by name. */
#include "engine/dynamics/rest_lengths.h"
#include "engine/edit/draft.h"
#include "engine/editor/items.h"
#include "engine/editor/liquids.h"
#include "engine/editor/machines.h"
#include "engine/editor/tags.h"
#include "engine/state/material.h"

/* A copy of whatever holds an item's plain numbers. */
typedef struct subject {
    sq_body body;
    sq_spring spring;
    sq_wall_def wall;
    sq_water water;
    sq_sensor sensor;
    sq_attractor_def attractor;
    sq_settings settings;
} subject;

typedef struct slot {
    sq_item_type type;
    sq_property property;
    size_t offset; /* in a subject */
} slot;

#define SLOT(type, property, field)                                                                \
    { SQ_ITEM_##type, SQ_##property, offsetof(subject, field) }

static const slot slots[] = {SLOT(BODY, MASS, body.mass),
                             SLOT(BODY, STIFFNESS, spring.stiffness),
                             SLOT(BODY, DAMPING, spring.damping),
                             SLOT(BODY, CALM, body.material.calm),
                             SLOT(BODY, GAS, body.chamber.gas),
                             SLOT(BODY, TEMPERATURE, body.chamber.temperature),
                             SLOT(BODY, FRICTION, body.material.friction),
                             SLOT(BODY, BOUNCE, body.rigid.bounce),
                             SLOT(BODY, TEAR, spring.tear),
                             SLOT(BODY, YIELD, body.material.yield),
                             SLOT(BODY, LIFT, body.material.lift),
                             SLOT(BODY, MOTOR_SPEED, body.material.motor_speed),
                             SLOT(BODY, MOTOR_TORQUE, body.material.motor_torque),
                             SLOT(SPRING, REST, spring.rest),
                             SLOT(SPRING, STIFFNESS, spring.stiffness),
                             SLOT(SPRING, DAMPING, spring.damping),
                             SLOT(SPRING, TEAR, spring.tear),
                             SLOT(SPRING, MUSCLE_SWING, spring.muscle.swing),
                             SLOT(SPRING, MUSCLE_RATE, spring.muscle.rate),
                             SLOT(SPRING, MUSCLE_PHASE, spring.muscle.phase),
                             SLOT(PARTICLE, MASS, body.mass),
                             SLOT(WALL, FRICTION, wall.friction),
                             SLOT(WALL, BOUNCE, wall.bounce),
                             SLOT(WALL, STICKINESS, wall.stickiness),
                             SLOT(WALL, TACK, wall.tack),
                             SLOT(WALL, REPULSION, wall.repulsion),
                             SLOT(WALL, FALLOFF, wall.falloff),
                             SLOT(WATER, DENSITY, water.density),
                             SLOT(WATER, DRAG, water.drag),
                             SLOT(SENSOR, RADIUS, sensor.radius),
                             SLOT(ATTRACTOR, STRENGTH, attractor.strength),
                             SLOT(ATTRACTOR, FALLOFF, attractor.falloff),
                             SLOT(ATTRACTOR, RADIUS, attractor.radius),
                             SLOT(ATTRACTOR, STIFFNESS, attractor.stiffness),
                             SLOT(ATTRACTOR, DAMPING, attractor.damping),
                             SLOT(WORLD, GRAVITY_X, settings.gravity.x),
                             SLOT(WORLD, GRAVITY_Y, settings.gravity.y),
                             SLOT(WORLD, DRAG, settings.drag),
                             SLOT(WORLD, WIND_X, settings.wind.x),
                             SLOT(WORLD, WIND_Y, settings.wind.y),
                             SLOT(WORLD, GUSTS, settings.gusts)};

/* Gas needs something to hold it, and only an infinite line repels. */
static bool applies(const subject *copy, sq_property property) {
    if (property == SQ_GAS || property == SQ_TEMPERATURE) {
        return sq_is_hollow(&copy->body) || copy->body.chamber.gas > 0.0f;
    }
    return !copy->wall.points || (property != SQ_REPULSION && property != SQ_FALLOFF);
}

/* A rigid body has no springs or gas, and its density is even. A soft one has no set bounce. */
static bool suits_kind(sq_body_kind kind, sq_item_type type, sq_property property) {
    if (kind != SQ_RIGID) {
        return type != SQ_ITEM_BODY || property != SQ_BOUNCE;
    }
    return type == SQ_ITEM_BODY &&
           (property == SQ_MASS || property == SQ_FRICTION || property == SQ_BOUNCE ||
            property == SQ_LIFT || property == SQ_MOTOR_SPEED || property == SQ_MOTOR_TORQUE);
}

static float *find_slot(subject *copy, sq_item_type type, sq_property property) {
    if (!suits_kind(copy->body.kind, type, property)) {
        return NULL;
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(slots) && applies(copy, property); i++) {
        if (slots[i].type == (type == SQ_ITEM_LINK ? SQ_ITEM_SPRING : type) &&
            slots[i].property == property) {
            return (float *)(void *)((char *)copy + slots[i].offset);
        }
    }
    return NULL;
}

static subject copy_subject(const sq_world *world, sq_item item) {
    const sq_body *body = sq_find_body(world, item.body);
    subject copy = {.settings = world->settings};
    if (item.type == SQ_ITEM_BODY) {
        copy.body = *body;
        copy.spring = sq_mean_spring(world, body);
    } else if (item.type == SQ_ITEM_PARTICLE) {
        copy.body.kind = body->kind;
        copy.body.mass = world->particles.mass[body->particles.first + item.index];
    } else if (item.type == SQ_ITEM_SPRING || item.type == SQ_ITEM_LINK) {
        copy.spring = item.type == SQ_ITEM_LINK ? world->links.items[item.index].spring
                                                : sq_springs(world, body)[item.index];
    } else if (item.type == SQ_ITEM_WALL) {
        copy.wall = sq_wall_definition(world, sq_world_wall(world, item.index));
    } else if (item.type == SQ_ITEM_WATER) {
        copy.water = world->waters.items[item.index];
    } else if (item.type == SQ_ITEM_SENSOR) {
        copy.sensor = world->sensors.items[item.index];
    } else if (item.type == SQ_ITEM_ATTRACTOR) {
        copy.attractor = sq_attractor_definition(world, sq_world_attractor(world, item.index));
    }
    return copy;
}

bool sq_get_property(const sq_world *world, sq_item item, sq_property property, float *value) {
    if (!sq_require_item(world, item) || !sq_check_given(world, "value", value) ||
        !sq_check_index(world, "property", property, SQ_PROPERTY_COUNT)) {
        return false;
    }
    if (sq_is_liquid_property(item, property)) {
        return sq_get_liquid_property(world, item, property, value);
    }
    if (sq_is_tag(property)) {
        return sq_get_tag(world, item, property, value);
    }
    if (sq_is_machine_property(item, property)) {
        return sq_get_machine_property(world, item, property, value);
    }
    subject copy = copy_subject(world, item);
    const float *place = find_slot(&copy, item.type, property == SQ_MOLES ? SQ_GAS : property);
    if (place) {
        *value = property == SQ_MOLES ? *place / (SQ_GAS_CONSTANT * copy.body.chamber.temperature)
                                      : *place;
    }
    return place != NULL;
}

static bool store_in_body(sq_world *world, sq_item item, sq_property property, const subject *old,
                          const subject *changed) {
    sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, item.body));
    sq_draft *draft = &fragments.pieces.items[0];
    if (item.type == SQ_ITEM_SPRING) {
        draft->springs.items[item.index] = changed->spring;
    } else if (item.type == SQ_ITEM_PARTICLE) {
        draft->points.items[item.index].mass = changed->body.mass;
    } else {
        draft->traits = changed->body;
        /* The moles stay as they were, so warmer gas pushes harder. */
        draft->traits.chamber.gas *=
            property == SQ_TEMPERATURE
                ? sq_max(changed->body.chamber.temperature, 0.0f) / old->body.chamber.temperature
                : 1.0f;
        for (uint32_t i = 0; property == SQ_MASS && i < draft->points.count; i++) {
            draft->points.items[i].mass *= changed->body.mass / old->body.mass;
        }
        sq_rescale_springs(draft->springs.items, draft->springs.count, &old->spring,
                           &changed->spring);
        for (uint32_t i = 0; property == SQ_TEAR && i < draft->springs.count; i++) {
            draft->springs.items[i].tear = changed->spring.tear;
        }
    }
    return sq_replace_body(world, item.body, &fragments);
}

static bool store(sq_world *world, sq_item item, sq_property property, const subject *old,
                  const subject *changed) {
    const sq_spring_def spring = sq_spring_as_def(&changed->spring);
    /* To the engine -1 would mean "choose for me". */
    if (spring.rest < 0.0f || spring.stiffness < 0.0f || spring.damping < 0.0f ||
        spring.tear < 0.0f || changed->body.material.calm < 0.0f) {
        return sq_refuse(world, "value: must be at least 0");
    }
    if (item.type == SQ_ITEM_WORLD) {
        return sq_world_configure(world, &changed->settings);
    }
    if (item.type == SQ_ITEM_WALL) {
        return sq_wall_configure(world, sq_world_wall(world, item.index), &changed->wall);
    }
    if (item.type == SQ_ITEM_ATTRACTOR) {
        return sq_attractor_configure(world, sq_world_attractor(world, item.index),
                                      &changed->attractor);
    }
    if (item.type <= SQ_ITEM_SPRING) {
        return (property != SQ_MASS ||
                sq_check_number(world, "mass", changed->body.mass, SQ_MIN_MASS, SQ_MAX_MASS)) &&
               sq_check_spring_values(world, &spring) &&
               store_in_body(world, item, property, old, changed);
    }
    if (!sq_check_spring_values(world, &spring) ||
        !sq_check_number(world, "drag", changed->water.drag, 0.0f, SQ_MAX_RATE) ||
        !sq_check_number(world, "density", changed->water.density, 0.0f, SQ_MAX_DENSITY) ||
        !sq_check_number(world, "radius", changed->sensor.radius, 0.0f, SQ_MAX_COORDINATE)) {
        return false;
    }
    if (item.type == SQ_ITEM_LINK) {
        world->links.items[item.index].spring = changed->spring;
        sq_flex(&world->links.items[item.index].spring);
        world->tuned = false;
    } else if (item.type == SQ_ITEM_WATER) {
        world->waters.items[item.index] = changed->water;
    } else {
        world->sensors.items[item.index] = changed->sensor;
    }
    sq_world_wake(world);
    return true;
}

static bool set_property(sq_world *world, sq_item item, sq_property property, float value) {
    if (sq_is_liquid_property(item, property)) {
        return sq_set_liquid_property(world, item, property, value);
    }
    if (sq_is_tag(property)) {
        return sq_set_tag(world, item, property, value);
    }
    if (sq_is_machine_property(item, property)) {
        return sq_set_machine_property(world, item, property, value);
    }
    const subject old = copy_subject(world, item);
    subject changed = old;
    float *place = find_slot(&changed, item.type, property == SQ_MOLES ? SQ_GAS : property);
    if (!place) {
        return true;
    }
    *place = property == SQ_MOLES ? value * SQ_GAS_CONSTANT * old.body.chamber.temperature : value;
    changed.spring.stiffening = property == SQ_STIFFNESS ? 0.0f : old.spring.stiffening;
    /* Half a setting would seem to do nothing, so the other half gets a fair start. */
    if (property == SQ_MOTOR_SPEED && old.body.material.motor_torque == 0.0f) {
        changed.body.material.motor_torque =
            10.0f * old.body.mass * sqrtf(old.body.geometry.rest_area + 0.01f);
    } else if (property == SQ_MUSCLE_SWING && old.spring.muscle.rate == 0.0f) {
        changed.spring.muscle.rate = 1.0f;
    }
    return store(world, item, property, &old, &changed);
}

bool sq_set_property(sq_world *world, const sq_item *items, uint32_t count, sq_property property,
                     float value) {
    if (!sq_check_items(world, items, count) ||
        !sq_check_index(world, "property", property, SQ_PROPERTY_COUNT)) {
        return false;
    }
    if (!isfinite(value)) {
        return sq_refuse(world, "value: must be a finite number");
    }
    sq_world *before = sq_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = set_property(world, items[i], property, value);
    }
    return sq_end_edit(world, before, done);
}
