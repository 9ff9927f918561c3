/* Moving, turning, scaling and copying whole things. */

#include "engine/edit/draft.h"
#include "engine/editor/items.h"
#include "engine/state/material.h"
#include "engine/state/walls.h"

static sq_vec2 carry(const sq_transform *change, sq_vec2 point) {
    const sq_vec2 arm = sq_sub(point, change->about);
    return sq_add(sq_add(point, change->shift),
                  sq_sub(sq_scale(sq_rotate(arm, change->rotation), change->scale), arm));
}

/* The density stays, and the rest follows so that it sags and wobbles as it did. */
static void scale_spring(sq_spring *spring, float scale) {
    spring->rest *= scale;
    spring->stiffness *= scale;
    spring->damping *= scale * sqrtf(scale);
}

static void carry_draft(const sq_transform *change, sq_draft *draft) {
    const float scale = change->scale;
    for (uint32_t i = 0; i < draft->points.count; i++) {
        sq_draft_point *point = &draft->points.items[i];
        point->position = carry(change, point->position);
        point->velocity = sq_v(0.0f, 0.0f);
        point->shape = sq_scale(point->shape, scale);
        point->mass *= scale * scale;
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        scale_spring(&draft->springs.items[i], scale);
    }
    draft->traits.chamber.gas *= scale * scale * scale;
    draft->traits.material.motor_torque *= scale * scale * scale;
    draft->traits.recovery.placed = false;
}

static bool can_carry(sq_world *world, const sq_transform *change, sq_item item) {
    const sq_box box = sq_item_bounds(world, item);
    const sq_vec2 corners[4] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    for (uint32_t i = 0; i < 4 && item.type != SQ_ITEM_WORLD; i++) {
        if (!sq_check_vector(world, "by", carry(change, corners[i]), SQ_MAX_COORDINATE)) {
            return false;
        }
    }
    return change->scale >= 1.0f || sq_box_longer_side(box) * change->scale > 0.05f ||
           sq_box_longer_side(box) <= 0.0f ||
           sq_refuse(world, "scale: that would leave it smaller than 5 cm");
}

static void carry_wall(sq_world *world, const sq_transform *change, sq_wall *wall) {
    for (uint32_t i = wall->points.first; i < sq_end(wall->points); i++) {
        world->wall_points.items[i] = carry(change, sq_wall_point_at(world, i));
    }
    if (wall->points.count == 0) {
        wall->line_point = carry(change, wall->line_point);
        wall->line_normal = sq_rotate(wall->unit_normal, change->rotation);
        wall->unit_normal = sq_unit_or(wall->line_normal, sq_v(0.0f, 1.0f));
    }
    sq_note_moved_walls(world);
}

/* It stays level, and stays put rather than leave the world or round away to nothing. */
static sq_box carry_box(const sq_transform *change, sq_box box) {
    const sq_vec2 middle = carry(change, sq_box_center(box));
    const sq_vec2 half = sq_scale(sq_box_size(box), 0.5f * change->scale);
    const sq_box carried = {sq_sub(middle, half), sq_add(middle, half)};
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_COORDINATE);
    const bool fits =
        sq_box_contains(furthest, carried.min) && sq_box_contains(furthest, carried.max);
    return fits && (carried.min.x < carried.max.x) == (box.min.x < box.max.x) &&
                   (carried.min.y < carried.max.y) == (box.min.y < box.max.y)
               ? carried
               : box;
}

static bool is_listed(const sq_item *items, uint32_t count, sq_item item) {
    for (uint32_t i = 0; i < count; i++) {
        if (items[i].type == item.type && items[i].body.serial == item.body.serial &&
            items[i].index == item.index) {
            return true;
        }
    }
    return false;
}

static float link_length(const sq_world *world, const sq_link *link) {
    const sq_spring spring = sq_link_spring(world, link);
    return sq_distance(world->particles.position[spring.a], world->particles.position[spring.b]);
}

/* A link that goes along is scaled. One that is left behind stays as stretched as it was, so that
 * moving a thing does not make a catapult of it. */
static void carry_link(sq_world *world, uint32_t ends_moved, float scale, sq_link *link,
                       float old_length) {
    sq_spring spring = link->spring;
    if (ends_moved == 2) {
        scale_spring(&spring, scale);
    } else if (ends_moved == 1) {
        spring.rest = sq_max(spring.rest + link_length(world, link) - old_length, 0.0f);
    }
    const sq_spring_def changed = sq_spring_as_def(&spring);
    link->spring = sq_check_spring_values(world, &changed) ? spring : link->spring;
    world->tuned = false;
}

static bool check_transform(sq_world *world, const sq_item *items, uint32_t count,
                            const sq_transform *change) {
    bool sound = sq_check_items(world, items, count) &&
                 sq_check_given(world, "transform", change) &&
                 sq_check_point(world, "about", change->about) &&
                 sq_check_point(world, "by", change->shift) &&
                 sq_check_number(world, "rotation", sq_length(change->rotation), 0.99f, 1.01f) &&
                 sq_check_number(world, "scale", change->scale, SQ_MIN_SIZE, SQ_MAX_SIZE);
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = is_listed(items, i, items[i]) ? sq_refuse(world, "items[%u]: is listed twice", i)
                                              : can_carry(world, change, items[i]);
    }
    return sound;
}

static bool carry_item(sq_world *world, const sq_transform *change, sq_item item) {
    if (item.type == SQ_ITEM_BODY) {
        sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, item.body));
        carry_draft(change, &fragments.pieces.items[0]);
        return sq_replace_body(world, item.body, &fragments);
    }
    if (item.type == SQ_ITEM_WALL) {
        carry_wall(world, change, &world->walls.items[item.index]);
    } else if (item.type == SQ_ITEM_WATER) {
        world->waters.items[item.index].box =
            carry_box(change, world->waters.items[item.index].box);
        sq_world_wake(world);
    } else if (item.type == SQ_ITEM_SENSOR) {
        sq_sensor *sensor = &world->sensors.items[item.index];
        sensor->box = carry_box(change, sensor->box);
        sensor->radius = sq_min(sensor->radius * change->scale, SQ_MAX_COORDINATE);
    }
    return true;
}

bool sq_transform_items(sq_world *world, const sq_item *items, uint32_t count,
                        const sq_transform *transform) {
    if (!check_transform(world, items, count, transform)) {
        return false;
    }
    const uint32_t links = world->links.count;
    float *lengths = sq_allocate_in(world->heap, links, sizeof *lengths);
    for (uint32_t i = 0; i < links; i++) {
        lengths[i] = link_length(world, &world->links.items[i]);
    }
    sq_world *before = sq_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = carry_item(world, transform, items[i]);
    }
    for (uint32_t i = 0; done && links == world->links.count && i < links; i++) {
        sq_link *link = &world->links.items[i];
        const uint32_t ends_moved =
            (uint32_t)is_listed(items, count, (sq_item){SQ_ITEM_BODY, link->body_a, 0}) +
            (uint32_t)is_listed(items, count, (sq_item){SQ_ITEM_BODY, link->body_b, 0});
        carry_link(world, ends_moved, transform->scale, link, lengths[i]);
    }
    sq_free_in(world->heap, lengths);
    return sq_end_edit(world, before, done);
}

static sq_body_id copy_body(sq_world *world, const sq_world *source, sq_body_id id,
                            const sq_transform *change) {
    sq_draft draft = sq_draft_body(source, sq_find_body(source, id));
    for (uint32_t i = 0; i < draft.points.count; i++) {
        draft.points.items[i].position = carry(change, draft.points.items[i].position);
    }
    const uint32_t picture = draft.traits.tags.picture;
    draft.traits.recovery.placed = false;
    const sq_body_id copy = sq_add_draft(world, &draft);
    if (copy.serial && picture) {
        const sq_picture file = source->pictures.items[picture - 1];
        sq_find_body(world, copy)->tags.picture = sq_add_picture(world, file.bytes, file.size);
    }
    sq_free_draft(&draft);
    return copy;
}

static bool copy_wall(sq_world *world, const sq_world *source, sq_wall_id id,
                      const sq_transform *change) {
    sq_wall_def wall = sq_wall_definition(source, id);
    sq_vec2 *points = sq_duplicate_in(world->heap, wall.points, wall.point_count, sizeof *points);
    for (uint32_t i = 0; i < wall.point_count; i++) {
        points[i] = carry(change, points[i]);
    }
    wall.points = wall.points ? points : NULL;
    wall.line_point = carry(change, wall.line_point);
    const sq_wall_id copy = sq_create_wall(world, &wall);
    sq_free_in(world->heap, points);
    return copy.serial && sq_wall_set_filter(world, copy, sq_wall_filter(source, id)) &&
           sq_wall_set_user_data(world, copy, sq_wall_user_data(source, id));
}

static bool copy_water(sq_world *world, const sq_world *source, sq_water_id id,
                       const sq_transform *change) {
    sq_water_def water = sq_water_definition(source, id);
    water.box = carry_box(change, water.box);
    const sq_water_id copy = sq_create_water(world, &water);
    return copy.serial && sq_water_set_user_data(world, copy, sq_water_user_data(source, id));
}

static bool copy_sensor(sq_world *world, const sq_world *source, sq_sensor_id id,
                        const sq_transform *change) {
    sq_sensor_def sensor = sq_sensor_definition(source, id);
    sensor.box = carry_box(change, sensor.box);
    const sq_sensor_id copy = sq_create_sensor(world, &sensor);
    return copy.serial && sq_sensor_set_user_data(world, copy, sq_sensor_user_data(source, id));
}

/* `copies` has an entry for each body that `source` had at first. */
static bool copy_link(sq_world *world, const sq_world *source, sq_link_id id,
                      const sq_body_id *copies) {
    sq_link_def link = sq_link_definition(source, id);
    link.body_a = copies[sq_body_index(source, link.body_a)];
    link.body_b = copies[sq_body_index(source, link.body_b)];
    if (!link.body_a.serial || !link.body_b.serial) {
        return true;
    }
    const sq_link_id copy = sq_create_link(world, &link);
    return copy.serial && sq_link_set_user_data(world, copy, sq_link_user_data(source, id));
}

bool sq_copy_items(sq_world *world, const sq_world *source, const sq_item *items, uint32_t count,
                   sq_vec2 shift) {
    if (!sq_check_given(world, "source", source) || !sq_check_point(world, "by", shift)) {
        return false;
    }
    if (!sq_check_items(source, items, count)) {
        return source != world && sq_refuse(world, "%s", sq_world_error(source));
    }
    const sq_transform change = {.shift = shift, .rotation = {1.0f, 0.0f}, .scale = 1.0f};
    const uint32_t links = source->links.count;
    sq_body_id *copies = sq_allocate_in(world->heap, source->bodies.count, sizeof *copies);
    sq_world *before = sq_begin_edit(world, count + links);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        const sq_item item = items[i];
        if (item.type == SQ_ITEM_BODY) {
            const sq_body_id copy = copy_body(world, source, item.body, &change);
            copies[sq_body_index(source, item.body)] = copy;
            done = copy.serial != 0;
        } else if (item.type == SQ_ITEM_WALL) {
            done = copy_wall(world, source, sq_world_wall(source, item.index), &change);
        } else if (item.type == SQ_ITEM_WATER) {
            done = copy_water(world, source, sq_world_water(source, item.index), &change);
        } else if (item.type == SQ_ITEM_SENSOR) {
            done = copy_sensor(world, source, sq_world_sensor(source, item.index), &change);
        }
    }
    for (uint32_t i = 0; done && i < links; i++) {
        done = copy_link(world, source, sq_world_link(source, i), copies);
    }
    sq_free_in(world->heap, copies);
    return sq_end_edit(world, before, done);
}
