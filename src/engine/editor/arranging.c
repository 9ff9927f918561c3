/* Commands that move, turn, scale and copy whole things. */
#include "base/portable.h"
#include "engine/edit/draft.h"
#include "engine/state/material.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"
#include "play/edits/edits.h"

typedef struct transform {
    sq_vec2 about, shift, rotation;
    float scale;
} transform;

static sq_vec2 carry(const transform *change, sq_vec2 point) {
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

static void carry_draft(const transform *change, sq_draft *draft) {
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

static bool can_carry(sq_world *world, const transform *change, sq_item item) {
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

static void carry_wall(sq_world *world, const transform *change, sq_wall *wall) {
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

/* Water stays level. */
static sq_box carry_box(const transform *change, sq_box box) {
    const sq_vec2 middle = carry(change, sq_box_center(box));
    const sq_vec2 half = sq_scale(sq_box_size(box), 0.5f * change->scale);
    const sq_box carried = {sq_sub(middle, half), sq_add(middle, half)};
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_COORDINATE);
    const bool fits =
        sq_box_contains(furthest, carried.min) && sq_box_contains(furthest, carried.max);
    return fits && carried.min.x < carried.max.x && carried.min.y < carried.max.y ? carried : box;
}

static bool includes_body(const sq_items *items, sq_body_id body) {
    return sq_items_include(items, (sq_item){SQ_ITEM_BODY, body, 0});
}

static float link_length(const sq_world *world, const sq_link *link) {
    const sq_spring spring = sq_link_spring(world, link);
    return sq_distance(world->particles.position[spring.a], world->particles.position[spring.b]);
}

/* A link that goes along is scaled. One that is left behind stays as stretched as it was, so that
 * moving a thing does not make a catapult of it. */
static void carry_link(sq_world *world, const sq_command *command, sq_link *link,
                       float old_length) {
    const uint32_t ends_moved = (uint32_t)includes_body(&command->items, link->body_a) +
                                (uint32_t)includes_body(&command->items, link->body_b);
    sq_spring spring = link->spring;
    if (ends_moved == 2) {
        scale_spring(&spring, command->amount);
    } else if (ends_moved == 1) {
        spring.rest = sq_max(spring.rest + link_length(world, link) - old_length, 0.0f);
    }
    const sq_spring_def changed = sq_spring_as_def(&spring);
    link->spring = sq_check_spring_values(world, &changed) ? spring : link->spring;
}

bool sq_transform_items(sq_world *world, const sq_command *command) {
    const uint32_t links = world->links.count;
    float *lengths = sq_allocate(links, sizeof *lengths);
    for (uint32_t i = 0; i < links; i++) {
        lengths[i] = link_length(world, &world->links.items[i]);
    }
    const transform change = {command->at, command->to, sq_direction(command->turn / 360.0f),
                              command->amount};
    bool done = true;
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        const sq_item item = command->items.items[i];
        done = sq_items_include(&(sq_items){command->items.items, i, i}, item)
                   ? sq_refuse(world, "items[%u]: is listed twice", i)
                   : can_carry(world, &change, item);
    }
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        const sq_item item = command->items.items[i];
        if (item.type == SQ_ITEM_BODY) {
            sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, item.body));
            carry_draft(&change, &fragments.pieces.items[0]);
            done = sq_replace_body(world, item.body, &fragments);
        } else if (item.type == SQ_ITEM_WALL) {
            carry_wall(world, &change, &world->walls.items[item.index]);
        } else if (item.type == SQ_ITEM_WATER) {
            world->waters.items[item.index].box =
                carry_box(&change, world->waters.items[item.index].box);
        }
    }
    for (uint32_t i = 0; done && links == world->links.count && i < links; i++) {
        carry_link(world, command, &world->links.items[i], lengths[i]);
    }
    free(lengths);
    return done;
}

static sq_body_id copy_body(sq_world *world, const sq_world *source, sq_body_id id,
                            const transform *change) {
    sq_draft draft = sq_draft_body(source, sq_find_body(source, id));
    for (uint32_t i = 0; i < draft.points.count; i++) {
        draft.points.items[i].position = carry(change, draft.points.items[i].position);
    }
    if (draft.traits.tags.picture) {
        const sq_picture picture = source->pictures.items[draft.traits.tags.picture - 1];
        draft.traits.tags.picture = sq_add_picture(world, picture.bytes, picture.size);
    }
    draft.traits.recovery.placed = false;
    const sq_body_id copy = sq_add_draft(world, &draft);
    sq_free_draft(&draft);
    return copy;
}

static bool copy_wall(sq_world *world, const sq_world *source, uint32_t index,
                      const transform *change) {
    sq_wall_def wall = sq_wall_definition(source, sq_world_wall(source, index));
    sq_vec2 *points = sq_duplicate(wall.points, wall.point_count, sizeof *points);
    wall.points = wall.points ? points : NULL;
    for (uint32_t i = 0; i < wall.point_count; i++) {
        points[i] = carry(change, points[i]);
    }
    wall.line_point = carry(change, wall.line_point);
    const bool added = sq_add_wall(world, &wall);
    free(points);
    return added;
}

/* `source` may be the world itself. Links go along if both their bodies do. */
static bool copy_items(sq_world *world, const sq_world *source, const sq_items *items,
                       sq_vec2 shift) {
    const transform change = {.shift = shift, .rotation = {1.0f, 0.0f}, .scale = 1.0f};
    const uint32_t links = source->links.count;
    sq_body_id *copies = sq_allocate(source->bodies.count, sizeof *copies);
    bool done = true;
    for (uint32_t i = 0; done && i < items->count; i++) {
        const sq_item item = items->items[i];
        if (item.type == SQ_ITEM_BODY) {
            const sq_body_id copy = copy_body(world, source, item.body, &change);
            copies[sq_body_index(source, item.body)] = copy;
            done = copy.serial != 0;
        } else if (item.type == SQ_ITEM_WALL) {
            done = copy_wall(world, source, item.index, &change);
        } else if (item.type == SQ_ITEM_WATER) {
            sq_water_def water = sq_water_definition(source, sq_world_water(source, item.index));
            water.box = carry_box(&change, water.box);
            done = sq_add_water(world, &water);
        }
    }
    for (uint32_t i = 0; done && i < links; i++) {
        const sq_link *link = &source->links.items[i];
        const sq_link_def copy = {.body_a = copies[sq_body_index(source, link->body_a)],
                                  .body_b = copies[sq_body_index(source, link->body_b)],
                                  .spring = sq_spring_as_def(&link->spring)};
        done = !copy.body_a.serial || !copy.body_b.serial || sq_add_link(world, &copy);
    }
    free(copies);
    return done;
}

bool sq_duplicate_items(sq_world *world, const sq_command *command) {
    return copy_items(world, world, &command->items, command->to);
}

bool sq_merge_world(sq_world *world, const sq_world *source, sq_vec2 shift) {
    sq_items items = {0};
    for (uint32_t i = 0; i < source->bodies.count; i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_BODY, source->bodies.items[i].id, 0});
    }
    for (uint32_t i = 0; i < source->walls.count; i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_WALL, {0}, i});
    }
    const bool done = copy_items(world, source, &items, shift);
    free(items.items);
    return done;
}
