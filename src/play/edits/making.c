/* Commands that bring new things into the world. */
#include "base/segment.h"
#include "play/edits/edits.h"
#include "play/edits/stock.h"

#define SOLID_DENSITY 1.0f /* kg/m^2 */

static sq_body_id add_stock_body(sq_world *world, const sq_command *command) {
    switch (command->choice) {
    case SQ_BALL: {
        sq_ball_def ball = sq_ball_defaults();
        ball.center = command->at;
        return sq_add_ball(world, &ball);
    }
    case SQ_JELLY: {
        sq_grid_def jelly = sq_jelly_defaults();
        jelly.center = command->at;
        return sq_add_jelly(world, &jelly);
    }
    case SQ_BLOB: {
        sq_blob_def blob = sq_blob_defaults();
        blob.center = command->at;
        blob.seed = command->seed;
        return sq_add_blob(world, &blob);
    }
    case SQ_ROPE: {
        static const uint32_t one_end[] = {0};
        sq_rope_def rope = sq_rope_defaults();
        rope.from = sq_sub(command->at, sq_v(0.5f * SQ_SPAWNED_ROPE_LENGTH, 0.0f));
        rope.to = sq_add(command->at, sq_v(0.5f * SQ_SPAWNED_ROPE_LENGTH, 0.0f));
        rope.body.pins = one_end;
        rope.body.pin_count = SQ_COUNT_OF(one_end);
        return sq_add_rope(world, &rope);
    }
    default: {
        sq_grid_def cloth = sq_cloth_defaults();
        const uint32_t top_corners[] = {cloth.columns * (cloth.rows - 1),
                                        cloth.columns * cloth.rows - 1};
        cloth.center = command->at;
        cloth.body.pins = top_corners;
        cloth.body.pin_count = SQ_COUNT_OF(top_corners);
        return sq_add_cloth(world, &cloth);
    }
    }
}

bool sq_spawn(sq_world *world, const sq_command *command) {
    const sq_body_id id = add_stock_body(world, command);
    return id.serial && sq_body_move_clear(world, id);
}

bool sq_make_wall(sq_world *world, const sq_command *command) {
    sq_wall_def wall = sq_wall_defaults();
    /* NULL would ask for an infinite line. */
    wall.points = command->points.items ? command->points.items : &command->at;
    wall.point_count = command->points.count;
    return sq_add_wall(world, &wall);
}

/* Takes out the one segment under the point, which may leave two walls. */
bool sq_erase_wall(sq_world *world, const sq_command *command) {
    const sq_item wall = sq_pick_item(world, SQ_ITEM_WALL, command->at, command->reach);
    if (wall.type != SQ_ITEM_WALL) {
        return true;
    }
    const sq_wall_id id = sq_world_wall(world, wall.index);
    const sq_filter filter = sq_wall_filter(world, id);
    const uint64_t user_data = sq_wall_user_data(world, id);
    const sq_wall_motion motion = sq_wall_get_motion(world, id);
    sq_wall_def whole = sq_wall_definition(world, id);
    whole.points = sq_duplicate(whole.points, whole.point_count, sizeof(sq_vec2));
    uint32_t after = 1; /* the point at which the nearest segment ends */
    for (uint32_t i = 2; i < whole.point_count; i++) {
        const float distance =
            sq_segment_distance(command->at, whole.points[i - 1], whole.points[i]);
        after = distance < sq_segment_distance(command->at, whole.points[after - 1],
                                               whole.points[after])
                    ? i
                    : after;
    }
    (void)sq_remove_wall(world, id);
    for (uint32_t side = 0; whole.point_count > 0 && side < 2; side++) {
        sq_wall_def part = whole;
        part.points += side ? after : 0;
        part.point_count = side ? whole.point_count - after : after;
        if (part.point_count >= 2) {
            const sq_wall_id rest = sq_create_wall(world, &part);
            (void)sq_wall_set_filter(world, rest, filter);
            (void)sq_wall_set_user_data(world, rest, user_data);
            (void)sq_wall_set_motion(world, rest, &motion);
        }
    }
    free((void *)whole.points);
    return true;
}

bool sq_make_water(sq_world *world, const sq_command *command) {
    sq_water_def water = sq_water_defaults();
    water.box = sq_box_of(command->at, command->to);
    return sq_add_water(world, &water);
}

bool sq_make_sensor(sq_world *world, const sq_command *command) {
    sq_sensor_def sensor = sq_sensor_defaults();
    sensor.box = sq_box_of(command->at, command->to);
    sensor.radius = 0.0f;
    return sq_create_sensor(world, &sensor).serial != 0;
}

bool sq_make_attractor(sq_world *world, const sq_command *command) {
    sq_attractor_def attractor = sq_attractor_defaults();
    attractor.position = command->at;
    return sq_create_attractor(world, &attractor).serial != 0;
}

bool sq_make_outline(sq_world *world, const sq_command *command) {
    const sq_vec2 *points = command->points.items;
    double twice_area = 0.0;
    for (uint32_t i = 2; i < command->points.count; i++) {
        twice_area += sq_turn(points[0], points[i - 1], points[i]);
    }
    sq_outline_def outline = sq_outline_defaults();
    outline.kind = (sq_body_kind)command->choice;
    outline.points = points;
    outline.loop_sizes = &command->points.count;
    outline.body.mass =
        sq_clamp(SOLID_DENSITY * 0.5f * (float)fabs(twice_area), 0.05f, SQ_MAX_MASS);
    return sq_add_outline(world, &outline).serial != 0;
}

/* A body of its own or, given a particle, a part of that one's body on a spring from it. */
bool sq_make_particle(sq_world *world, const sq_command *command) {
    if (command->items.count > 0 && command->items.items[0].type == SQ_ITEM_PARTICLE) {
        return sq_grow_particle(world, command->items.items[0], command->at);
    }
    sq_mesh_def mesh = sq_mesh_defaults();
    mesh.positions = &command->at;
    mesh.particle_count = 1;
    mesh.body.mass = SQ_PARTICLE_MASS;
    return sq_add_mesh(world, &mesh).serial != 0;
}

bool sq_merge_world(sq_world *world, const sq_world *source, sq_vec2 shift) {
    sq_items items = {0};
    for (uint32_t i = 0; i < sq_world_body_count(source); i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_BODY, sq_world_body(source, i), 0});
    }
    for (uint32_t i = 0; i < sq_world_wall_count(source); i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_WALL, {0}, i});
    }
    const bool done = sq_copy_items(world, source, items.items, items.count, shift);
    free(items.items);
    return done;
}

typedef struct rope_end {
    sq_vec2 place;
    sq_item knot; /* a particle, or a wall to be pinned at, or else the world for a loose end */
} rope_end;

/* A rope leaves a closed body from the point of its skin that faces the other end. */
static sq_item facing_particle(const sq_world *world, const sq_body_view *body, sq_vec2 from,
                               sq_vec2 toward) {
    const sq_vec2 *position = body->particles.positions;
    sq_vec2 exit = from;
    for (uint32_t i = 0; i < body->outline_count; i++) {
        const sq_edge edge = body->edges[i];
        exit = sq_segments_cross(exit, toward, position[edge.a], position[edge.b])
                   ? sq_crossing_point(exit, toward, position[edge.a], position[edge.b])
                   : exit;
    }
    sq_item nearest = sq_nearest_particle(world, body->id, exit);
    for (uint32_t i = 0; i < body->outline_count; i++) {
        const uint32_t particle = body->edges[i].a;
        nearest.index = i == 0 || sq_distance(position[particle], exit) <
                                      sq_distance(position[nearest.index], exit)
                            ? particle
                            : nearest.index;
    }
    return nearest;
}

static rope_end find_end(const sq_world *world, sq_vec2 point, sq_vec2 other, float reach) {
    const sq_body_view body = sq_view_body(world, sq_world_body_at(world, point, reach));
    rope_end end = {point, body.id.serial ? facing_particle(world, &body, point, other)
                                          : sq_pick_item(world, SQ_ITEM_WALL, point, reach)};
    if (body.id.serial) {
        end.place = body.particles.positions[end.knot.index];
    } else if (end.knot.type == SQ_ITEM_WALL) {
        /* Walk toward the other end until the wall is behind. */
        const sq_vec2 step = sq_shorten(sq_sub(other, point), 0.01f);

        for (uint32_t i = 0;
             i < 100 && sq_item_distance(world, end.knot, sq_add(end.place, step)) <
                            sq_max(sq_item_distance(world, end.knot, end.place), SQ_TIE_CLEARANCE);
             i++) {
            end.place = sq_add(end.place, step);
        }
    }
    if (body.id.serial) {
        end.place =
            sq_add(end.place, sq_shorten(sq_sub(other, end.place), 0.5f * SQ_TIE_CLEARANCE));
    }
    return end;
}

static float lightest_load(const sq_world *world, const rope_end ends[2]) {
    float load = INFINITY;
    for (uint32_t i = 0; i < 2; i++) {
        load = ends[i].knot.type == SQ_ITEM_PARTICLE
                   ? sq_min(load, sq_view_body(world, ends[i].knot.body).mass)
                   : load;
    }
    return load;
}

bool sq_tie_rope(sq_world *world, const sq_command *command) {
    const rope_end ends[2] = {find_end(world, command->at, command->to, command->reach),
                              find_end(world, command->to, command->at, command->reach)};
    sq_rope_def rope = sq_rope_defaults();
    rope.from = ends[0].place;
    rope.to = ends[1].place;
    const float length = sq_distance(rope.from, rope.to);
    rope.points = sq_tied_rope_points(length);
    rope.body.mass = sq_tied_rope_mass(length, lightest_load(world, ends));
    uint32_t pins[2];
    rope.body.pins = pins;
    for (uint32_t i = 0; i < 2; i++) {
        pins[rope.body.pin_count] = i * (rope.points - 1);
        rope.body.pin_count += ends[i].knot.type == SQ_ITEM_WALL ? 1 : 0;
    }
    const sq_body_id id = sq_add_rope(world, &rope);
    bool tied = id.serial != 0;
    for (uint32_t i = 0; tied && i < 2; i++) {
        sq_link_def link = {
            .body_a = id, .body_b = ends[i].knot.body, .spring = sq_spring_defaults()};
        link.spring.a = i * (rope.points - 1);
        link.spring.b = ends[i].knot.index;
        tied = ends[i].knot.type != SQ_ITEM_PARTICLE || sq_add_link(world, &link);
    }
    return tied;
}
