/* The editor's turn and shift of 3D bodies, particles and walls. What it moves comes to a stop. */
#include "base/matrix3.h"
#include "base/portable.h"
#include "play/edits/edits3d.h"
#include "play/item.h"

#define DEGREE 0.017453293f /* rad */

/* By Rodrigues's formula. `rotation` is the cosine and the sine. */
static sq_vec3 moved(sq_vec3 point, const sq3_aim *aim, sq_vec2 rotation) {
    const sq_vec3 axis = sq3_unit(aim->axis);
    const sq_vec3 arm = sq3_sub(point, aim->at);
    const sq_vec3 sideways = sq3_cross(axis, arm);
    const sq_vec3 turned = sq3_add_scaled(sq3_add_scaled(point, sideways, rotation.y),
                                          sq3_cross(axis, sideways), 1.0f - rotation.x);
    return sq3_add(turned, aim->to);
}

/* An array to free, with a flag for each particle; NULL if none is chosen. */
static bool *chosen_particles(const sq3_body_view *body, const sq_items *items) {
    bool *chosen = NULL;
    for (uint32_t i = 0; i < items->count; i++) {
        const sq_item item = items->items[i];
        if (item.body.serial != body->id.serial ||
            (item.type != SQ_ITEM_BODY && item.type != SQ_ITEM_PARTICLE)) {
            continue;
        }
        chosen = chosen ? chosen : sq_allocate(body->particle_count, sizeof *chosen);
        const sq_range range = item.type == SQ_ITEM_BODY ? (sq_range){0, body->particle_count}
                                                         : (sq_range){item.index, 1};
        for (uint32_t p = range.first; p < sq_end(range); p++) {
            chosen[p] = true;
        }
    }
    return chosen;
}

static bool move_chosen(sq3_world *world, const sq3_body_view *body, const bool *chosen,
                        const sq_command *command) {
    const uint32_t count = body->particle_count;
    const sq_vec2 rotation = sq_direction(command->turn / 360.0f);
    sq_vec3 *positions = sq_duplicate(body->positions, count, sizeof *positions);
    sq_vec3 *velocities = sq_duplicate(body->velocities, count, sizeof *velocities);
    for (uint32_t i = 0; i < count; i++) {
        if (chosen[i]) {
            positions[i] = moved(positions[i], &command->aim, rotation);
            velocities[i] = (sq_vec3){0};
        }
    }
    const bool done = sq3_body_set_particles(world, body->id, positions, velocities, count);
    free(positions);
    free(velocities);
    return done;
}

static bool move_wall(sq3_world *world, sq_wall_id id, const sq_command *command) {
    const sq3_aim *aim = &command->aim;
    const sq_vec2 rotation = sq_direction(command->turn / 360.0f);
    sq3_wall_def wall = sq3_wall_definition(world, id);
    sq_vec3 *points = sq_duplicate(wall.points, wall.point_count, sizeof *points);
    for (uint32_t i = 0; i < wall.point_count; i++) {
        points[i] = moved(points[i], aim, rotation);
    }
    const sq_vec3 center = sq3_box_center(wall.box);
    const sq_vec3 shift = sq3_sub(moved(center, aim, rotation), center);
    wall.points = points;
    wall.point = moved(wall.point, aim, rotation);
    wall.normal = moved(wall.normal, &(sq3_aim){.axis = aim->axis}, rotation);
    wall.box = (sq3_box){sq3_add(wall.box.min, shift), sq3_add(wall.box.max, shift)};
    if (command->turn != 0.0f) {
        wall.turn =
            sq3_compose_turns(wall.turn, sq3_scale(sq3_unit(aim->axis), DEGREE * command->turn));
    }
    const bool done = sq3_wall_configure(world, id, &wall);
    free(points);
    return done;
}

bool sq3_transform(sq3_world *world, const sq_command *command) {
    bool done = true;
    for (uint32_t i = 0; done && i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        bool *chosen = chosen_particles(&body, &command->items);
        done = !chosen || move_chosen(world, &body, chosen, command);
        free(chosen);
    }
    for (uint32_t i = 0; done && i < sq3_world_wall_count(world); i++) {
        done = !sq_items_include(&command->items, (sq_item){SQ_ITEM_WALL, {0}, i}) ||
               move_wall(world, sq3_world_wall(world, i), command);
    }
    return done;
}
