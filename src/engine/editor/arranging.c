/* Moving, turning and scaling whole things. */
#include "engine/dynamics/rest_lengths.h"
#include "engine/edit/draft.h"
#include "engine/editor/carry.h"
#include "engine/editor/items.h"
#include "engine/editor/jointing.h"
#include "engine/editor/liquids.h"
#include "engine/state/material.h"
#include "engine/state/walls.h"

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
        point->position = sq_carry_point(change, point->position);
        point->velocity = sq_v(0.0f, 0.0f);
        point->shape = sq_scale(point->shape, scale);
        point->mass *= scale * scale;
        point->bead.radius = sq_min(point->bead.radius * scale, SQ_MAX_SIZE);
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        scale_spring(&draft->springs.items[i], scale);
    }
    draft->traits.chamber.gas *= scale * scale * scale;
    draft->traits.material.motor_torque *= scale * scale * scale;
    draft->traits.recovery.placed = false;
}

/* Scaling a wall scales the speed of its swing and of its turning. */
static bool can_carry_motion(const sq_world *world, const sq_transform *change, sq_wall_id id) {
    const sq_wall_def def = sq_wall_definition(world, id);
    sq_wall_motion motion = sq_wall_get_motion(world, id);
    const sq_vec2 about = sq_carry_wall_motion(change, motion).about;
    motion.spin *= change->scale;
    motion.swing = sq_scale(motion.swing, change->scale);
    return sq_check_vector(world, "about", about, SQ_MAX_WANDER) &&
           (change->scale <= 1.0f || sq_check_wall_motion(world, &def, &motion, SQ_MAX_WALL_SPEED));
}

static bool can_carry(sq_world *world, const sq_transform *change, sq_item item) {
    const sq_box box = sq_item_bounds(world, item);
    const sq_vec2 corners[4] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    for (uint32_t i = 0; i < 4 && item.type != SQ_ITEM_WORLD; i++) {
        if (!sq_check_vector(world, "by", sq_carry_point(change, corners[i]), SQ_MAX_COORDINATE)) {
            return false;
        }
    }
    if (item.type == SQ_ITEM_WALL &&
        !can_carry_motion(world, change, sq_world_wall(world, item.index))) {
        return false;
    }
    return change->scale >= 1.0f || sq_box_longer_side(box) * change->scale > 0.05f ||
           sq_box_longer_side(box) <= 0.0f ||
           sq_refuse(world, "scale: that would leave it smaller than 5 cm");
}

static void carry_wall(sq_world *world, const sq_transform *change, sq_wall *wall) {
    for (uint32_t i = wall->points.first; i < sq_end(wall->points); i++) {
        world->wall_points.items[i] = sq_carry_point(change, sq_wall_point_at(world, i));
    }
    if (wall->points.count == 0) {
        wall->line_point = sq_carry_point(change, wall->line_point);
        wall->line_normal = sq_rotate(wall->unit_normal, change->rotation);
        wall->unit_normal = sq_unit_or(wall->line_normal, sq_v(0.0f, 1.0f));
    }
    wall->motion = sq_carry_wall_motion(change, wall->motion);
    sq_note_moved_walls(world);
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

/* A link that goes along is scaled. One that is left behind stays as stretched as it was, so that
 * moving a thing does not make a catapult of it. */
static void carry_link(sq_world *world, uint32_t ends_moved, float scale, sq_link *link,
                       float old_length) {
    sq_spring spring = link->spring;
    if (ends_moved == 2) {
        scale_spring(&spring, scale);
    } else if (ends_moved == 1) {
        spring.rest = sq_max(spring.rest + sq_link_length(world, link) - old_length, 0.0f);
    }
    const sq_spring_def changed = sq_spring_as_def(&spring);
    link->spring = sq_check_spring_values(world, &changed) ? spring : link->spring;
    sq_flex(&link->spring);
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
        return sq_replace_body(world, item.body, &fragments) &&
               sq_transform_contents(world, item.body, change);
    }
    if (item.type == SQ_ITEM_TAP || item.type == SQ_ITEM_DRAIN) {
        return sq_transform_tap_or_drain(world, item, change);
    }
    if (item.type == SQ_ITEM_WALL) {
        carry_wall(world, change, &world->walls.items[item.index]);
    } else if (item.type == SQ_ITEM_WATER) {
        world->waters.items[item.index].box =
            sq_carry_box(change, world->waters.items[item.index].box);
        sq_world_wake(world);
    } else if (item.type == SQ_ITEM_SENSOR) {
        sq_sensor *sensor = &world->sensors.items[item.index];
        sensor->box = sq_carry_box(change, sensor->box);
        sensor->radius = sq_min(sensor->radius * change->scale, SQ_MAX_COORDINATE);
    } else if (item.type == SQ_ITEM_ATTRACTOR) {
        const sq_attractor_id id = sq_world_attractor(world, item.index);
        sq_attractor_def def = sq_attractor_definition(world, id);
        def.position = sq_carry_point(change, def.position);
        def.radius = sq_min(def.radius * change->scale, SQ_MAX_SIZE);
        def.body = (sq_body_id){0};
        return sq_attractor_configure(world, id, &def);
    }
    return true;
}

static bool rides_along(const sq_world *world, const sq_item *items, uint32_t count, sq_item item) {
    return item.type == SQ_ITEM_ATTRACTOR &&
           is_listed(items, count,
                     (sq_item){SQ_ITEM_BODY, world->attractors.items[item.index].def.body, 0});
}

/* `selected` has the definition from before of each joint that is among the items. */
static void carry_joints(sq_world *world, const sq_item *items, uint32_t count,
                         const sq_transform *change, const sq_joint_def *selected) {
    for (uint32_t i = 0; i < world->joints.count; i++) {
        sq_joint *joint = &world->joints.items[i];
        const bool moved[2] = {
            is_listed(items, count, (sq_item){SQ_ITEM_BODY, joint->def.body_a, 0}),
            is_listed(items, count, (sq_item){SQ_ITEM_BODY, joint->def.body_b, 0})};
        sq_carry_joint(world, joint, change, moved,
                       selected[i].body_b.serial ? &selected[i] : NULL);
    }
}

bool sq_transform_items(sq_world *world, const sq_item *items, uint32_t count,
                        const sq_transform *transform) {
    if (!check_transform(world, items, count, transform)) {
        return false;
    }
    const uint32_t links = world->links.count;
    float *lengths = sq_allocate_in(world->heap, links, sizeof *lengths);
    for (uint32_t i = 0; i < links; i++) {
        lengths[i] = sq_link_length(world, &world->links.items[i]);
    }
    sq_joint_def *selected = sq_allocate_in(world->heap, world->joints.count, sizeof *selected);
    for (uint32_t i = 0; i < count; i++) {
        if (items[i].type == SQ_ITEM_JOINT) {
            selected[items[i].index] =
                sq_joint_definition(world, sq_world_joint(world, items[i].index));
        }
    }
    sq_world *before =
        sq_begin_edit(world, count + (world->liquid.count > 0 && transform->scale != 1.0f));
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = rides_along(world, items, count, items[i]) || carry_item(world, transform, items[i]);
    }
    for (uint32_t i = 0; done && links == world->links.count && i < links; i++) {
        sq_link *link = &world->links.items[i];
        const uint32_t ends_moved =
            (uint32_t)is_listed(items, count, (sq_item){SQ_ITEM_BODY, link->body_a, 0}) +
            (uint32_t)is_listed(items, count, (sq_item){SQ_ITEM_BODY, link->body_b, 0});
        carry_link(world, ends_moved, transform->scale, link, lengths[i]);
    }
    if (done) {
        carry_joints(world, items, count, transform, selected);
    }
    sq_free_in(world->heap, selected);
    sq_free_in(world->heap, lengths);
    return sq_end_edit(world, before, done);
}
