/* The numbers of an item, read and set by name. */
#include "common/tags.h"
#include "engine3d/editor/items.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/validate.h"

/* A copy of whatever holds an item's numbers. */
typedef struct subject {
    sq_material material;
    float gas;
    bool holds_gas;
    sq3_link_def link; /* or only its spring, for one of a body */
    sq3_wall_def wall; /* its tags stand for a body's too */
    sq3_settings settings;
} subject;

typedef struct slot {
    sq_item_type type;
    sq_property property;
    size_t offset; /* in a subject */
} slot;

#define SLOT(type, property, field)                                                                \
    { SQ_ITEM_##type, SQ_##property, offsetof(subject, field) }

static const slot slots[] = {SLOT(BODY, MASS, material.mass),
                             SLOT(BODY, STIFFNESS, material.stiffness),
                             SLOT(BODY, DAMPING, material.damping),
                             SLOT(BODY, CALM, material.calm),
                             SLOT(BODY, GAS, gas),
                             SLOT(BODY, FRICTION, material.friction),
                             SLOT(BODY, TEAR, material.tear),
                             SLOT(BODY, YIELD, material.yield),
                             SLOT(BODY, LIFT, material.lift),
                             SLOT(PARTICLE, MASS, material.mass),
                             SLOT(SPRING, REST, link.spring.rest),
                             SLOT(SPRING, STIFFNESS, link.spring.stiffness),
                             SLOT(SPRING, DAMPING, link.spring.damping),
                             SLOT(SPRING, TEAR, link.spring.tear),
                             SLOT(WALL, FRICTION, wall.friction),
                             SLOT(WALL, BOUNCE, wall.bounce),
                             SLOT(WORLD, GRAVITY_X, settings.gravity.x),
                             SLOT(WORLD, GRAVITY_Y, settings.gravity.y),
                             SLOT(WORLD, GRAVITY_Z, settings.gravity.z),
                             SLOT(WORLD, DRAG, settings.drag),
                             SLOT(WORLD, WIND_X, settings.wind.x),
                             SLOT(WORLD, WIND_Y, settings.wind.y),
                             SLOT(WORLD, WIND_Z, settings.wind.z),
                             SLOT(WORLD, GUSTS, settings.gusts)};

static float *find_slot(subject *copy, sq_item_type type, sq_property property) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(slots) && (property != SQ_GAS || copy->holds_gas); i++) {
        if (slots[i].type == (type == SQ_ITEM_LINK ? SQ_ITEM_SPRING : type) &&
            slots[i].property == property) {
            return (float *)(void *)((char *)copy + slots[i].offset);
        }
    }
    return NULL;
}

static bool has_tags(sq_item item) {
    return item.type == SQ_ITEM_BODY || item.type == SQ_ITEM_WALL;
}

static sq_tags tags_of(subject *copy) {
    return (sq_tags){&copy->wall.color, &copy->wall.user_data, &copy->wall.filter};
}

static subject copy_subject(const sq3_world *world, sq_item item) {
    const sq3_body *body = sq3_find_body(world, item.body);
    subject copy = {.settings = world->settings};
    if (item.type == SQ_ITEM_BODY) {
        copy.material = sq3_body_material(world, item.body);
        copy.gas = body->gas;
        copy.holds_gas = body->closed && (body->cells.count == 0 || body->gas > 0.0f);
        copy.wall = (sq3_wall_def){
            .color = body->color, .filter = body->filter, .user_data = body->user_data};
    } else if (item.type == SQ_ITEM_PARTICLE) {
        copy.material.mass = body->masses[item.index];
    } else if (item.type == SQ_ITEM_SPRING) {
        copy.link.spring = body->springs.items[item.index];
    } else if (item.type == SQ_ITEM_LINK) {
        copy.link = world->links.items[item.index].def;
    } else if (item.type == SQ_ITEM_WALL) {
        copy.wall = world->walls.items[item.index].def;
    }
    return copy;
}

bool sq3_get_property(const sq3_world *world, sq_item item, sq_property property, float *value) {
    if (!sq3_require_item(world, item) || !sq3_check_given(world, "value", value) ||
        !sq_expect_index(world->error, "property", property, SQ_PROPERTY_COUNT)) {
        return false;
    }
    subject copy = copy_subject(world, item);
    if (sq_is_tag(property) && has_tags(item)) {
        *value = sq_read_tag(tags_of(&copy), property);
        return true;
    }
    const float *place = find_slot(&copy, item.type, property);
    if (place) {
        *value = *place;
    }
    return place != NULL;
}

static bool store_in_body(sq3_world *world, sq_body_id id, sq_property property, subject *changed) {
    changed->material.color = changed->wall.color;
    if (property == SQ_GAS) {
        return sq3_body_set_gas(world, id, changed->gas);
    }
    return sq3_body_set_material(world, id, &changed->material) &&
           sq3_body_set_filter(world, id, changed->wall.filter) &&
           sq3_body_set_user_data(world, id, changed->wall.user_data);
}

static bool store_in_part(sq3_world *world, sq_item item, const subject *changed) {
    sq3_body *body = sq3_find_body(world, item.body);
    if (item.type == SQ_ITEM_PARTICLE &&
        sq_expect_number(world->error, "mass", changed->material.mass, SQ_MIN_MASS, SQ_MAX_MASS)) {
        body->masses[item.index] = changed->material.mass;
        sq3_recount_particles(sq3_heap(world), body);
    } else if (item.type == SQ_ITEM_SPRING &&
               sq3_check_spring_values(world, &changed->link.spring)) {
        body->springs.items[item.index] = changed->link.spring;
        body->can_tear |= changed->link.spring.tear > 0.0f;
    } else {
        return false;
    }
    sq3_retune_body(world, body);
    return true;
}

static bool store(sq3_world *world, sq_item item, sq_property property, subject *changed) {
    switch (item.type) {
    case SQ_ITEM_WORLD:
        return sq3_world_configure(world, &changed->settings);
    case SQ_ITEM_BODY:
        return store_in_body(world, item.body, property, changed);
    case SQ_ITEM_LINK:
        return sq3_link_configure(world, sq3_world_link(world, item.index), &changed->link);
    case SQ_ITEM_WALL:
        return sq3_wall_configure(world, sq3_world_wall(world, item.index), &changed->wall);
    default:
        return store_in_part(world, item, changed);
    }
}

static bool set_property(sq3_world *world, sq_item item, sq_property property, float value) {
    subject changed = copy_subject(world, item);
    if (sq_is_tag(property) && has_tags(item)) {
        return sq_write_tag(world->error, tags_of(&changed), property, value) &&
               store(world, item, property, &changed);
    }
    float *place = find_slot(&changed, item.type, property);
    if (!place) {
        return true;
    }
    /* To the engine -1 would mean "choose for me". */
    if (value < 0.0f && item.type != SQ_ITEM_WORLD) {
        return sq_decline(world->error, "value: must be at least 0");
    }
    *place = value;
    changed.link.spring.stiffening =
        property == SQ_STIFFNESS ? 0.0f : changed.link.spring.stiffening;
    return store(world, item, property, &changed);
}

bool sq3_set_property(sq3_world *world, const sq_item *items, uint32_t count, sq_property property,
                      float value) {
    if (!sq3_check_items(world, items, count) ||
        !sq_expect_index(world->error, "property", property, SQ_PROPERTY_COUNT)) {
        return false;
    }
    if (!isfinite(value)) {
        return sq_decline(world->error, "value: must be a finite number");
    }
    sq3_world *before = sq3_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = set_property(world, items[i], property, value);
    }
    return sq3_end_edit(world, before, done);
}
