/* Copying whole things, within a world or from another. */
#include "engine/edit/draft.h"
#include "engine/editor/carry.h"
#include "engine/editor/jointing.h"
#include "engine/editor/liquids.h"

static sq_body_id copy_body(sq_world *world, const sq_world *source, sq_body_id id,
                            const sq_transform *change) {
    sq_draft draft = sq_draft_body(source, sq_find_body(source, id));
    for (uint32_t i = 0; i < draft.points.count; i++) {
        draft.points.items[i].position = sq_carry_point(change, draft.points.items[i].position);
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
        points[i] = sq_carry_point(change, points[i]);
    }
    wall.points = wall.points ? points : NULL;
    wall.line_point = sq_carry_point(change, wall.line_point);
    const sq_wall_motion motion = sq_carry_wall_motion(change, sq_wall_get_motion(source, id));
    const sq_wall_id copy = sq_create_wall(world, &wall);
    sq_free_in(world->heap, points);
    return copy.serial && sq_wall_set_motion(world, copy, &motion) &&
           sq_wall_set_filter(world, copy, sq_wall_filter(source, id)) &&
           sq_wall_set_user_data(world, copy, sq_wall_user_data(source, id));
}

static bool copy_water(sq_world *world, const sq_world *source, sq_water_id id,
                       const sq_transform *change) {
    sq_water_def water = sq_water_definition(source, id);
    water.box = sq_carry_box(change, water.box);
    const sq_water_id copy = sq_create_water(world, &water);
    return copy.serial && sq_water_set_user_data(world, copy, sq_water_user_data(source, id));
}

static bool copy_sensor(sq_world *world, const sq_world *source, sq_sensor_id id,
                        const sq_transform *change) {
    sq_sensor_def sensor = sq_sensor_definition(source, id);
    sensor.box = sq_carry_box(change, sensor.box);
    const sq_sensor_id copy = sq_create_sensor(world, &sensor);
    return copy.serial && sq_sensor_set_user_data(world, copy, sq_sensor_user_data(source, id));
}

/* `copies` has an entry for each body that `source` had at first. */
static bool copy_attractor(sq_world *world, const sq_world *source, sq_attractor_id id,
                           const sq_body_id *copies, sq_vec2 shift) {
    sq_attractor_def def = sq_attractor_definition(source, id);
    def.position = sq_add(def.position, shift);
    def.body = def.body.serial ? copies[sq_body_index(source, def.body)] : def.body;
    const sq_attractor_id copy = sq_create_attractor(world, &def);
    return copy.serial &&
           sq_attractor_set_user_data(world, copy, sq_attractor_user_data(source, id));
}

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
    const uint32_t joints = source->joints.count;
    sq_body_id *copies = sq_allocate_in(world->heap, source->bodies.count, sizeof *copies);
    sq_world *before = sq_begin_edit(world, 2 * count + links + joints);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        const sq_item item = items[i];
        if (item.type == SQ_ITEM_BODY) {
            const sq_body_id copy = copy_body(world, source, item.body, &change);
            copies[sq_body_index(source, item.body)] = copy;
            done = copy.serial && sq_copy_contents(world, copy, source, item.body, shift);
        } else if (item.type == SQ_ITEM_WALL) {
            done = copy_wall(world, source, sq_world_wall(source, item.index), &change);
        } else if (item.type == SQ_ITEM_WATER) {
            done = copy_water(world, source, sq_world_water(source, item.index), &change);
        } else if (item.type == SQ_ITEM_SENSOR) {
            done = copy_sensor(world, source, sq_world_sensor(source, item.index), &change);
        } else if (item.type == SQ_ITEM_TAP || item.type == SQ_ITEM_DRAIN) {
            done = sq_copy_tap_or_drain(world, source, item, shift);
        }
    }
    for (uint32_t i = 0; done && i < count; i++) {
        done = items[i].type != SQ_ITEM_ATTRACTOR ||
               copy_attractor(world, source, sq_world_attractor(source, items[i].index), copies,
                              shift);
    }
    for (uint32_t i = 0; done && i < links; i++) {
        done = copy_link(world, source, sq_world_link(source, i), copies);
    }
    for (uint32_t i = 0; done && i < joints; i++) {
        done = sq_copy_joint(world, source, i, copies, shift);
    }
    sq_free_in(world->heap, copies);
    return sq_end_edit(world, before, done);
}
