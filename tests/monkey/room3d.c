#include "monkey/monkey3d.h"
#include "play/command3d.h"

uint32_t roll(sq_random *random, uint32_t sides) {
    return (uint32_t)(sq_random_next(random) % sides);
}

static sq_vec3 any_in(sq_random *random, sq_vec3 low, sq_vec3 high) {
    const float x = sq_random_between(random, low.x, high.x);
    const float y = sq_random_between(random, low.y, high.y);
    return sq3_v(x, y, sq_random_between(random, low.z, high.z));
}

sq_vec3 any_spot(sq_random *random) {
    return sq3_round_point(any_in(random, sq3_v(-ROOM_HALF_WIDTH, 0.0f, -ROOM_HALF_WIDTH),
                                  sq3_v(ROOM_HALF_WIDTH, ROOM_HEIGHT, ROOM_HALF_WIDTH)));
}

sq_vec3 any_offset(sq_random *random, float shortest, float longest) {
    const sq_vec3 way = any_in(random, sq3_v(-1.0f, -1.0f, -1.0f), sq3_v(1.0f, 1.0f, 1.0f));
    return sq3_scale(sq3_unit(way), sq_random_between(random, shortest, longest));
}

static void add_wall(sq3_world *world, sq_random *random, sq3_wall_def wall) {
    wall.friction = roll(random, 3) == 0 ? sq_random_between(random, 0.0f, 1.5f) : wall.friction;
    wall.bounce = roll(random, 5) == 0 ? sq_random_between(random, 0.0f, 1.0f) : 0.0f;
    if (!sq3_add_wall(world, &wall).serial) {
        abort();
    }
}

static void add_plane(sq3_world *world, sq_random *random, sq_vec3 point, sq_vec3 normal) {
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_PLANE;
    wall.point = point;
    wall.normal = normal;
    add_wall(world, random, wall);
}

/* A lone triangle, a flat panel, a narrow wedge or a funnel: a fan round its first point. */
static void add_thin_wall(sq3_world *world, sq_random *random, sq_vec3 tip) {
    static const sq_triangle fan[] = {{{0, 1, 2}}, {{0, 2, 3}}, {{0, 3, 1}}};
    const uint32_t form = roll(random, 4);
    const sq_vec3 spine = any_offset(random, 1.5f, 4.0f);
    const sq_vec3 side = sq3_scale(sq3_unit(sq3_cross(spine, any_offset(random, 1.0f, 1.0f))),
                                   sq_random_between(random, 1.0f, 3.0f));
    const sq_vec3 last[] = {side, sq3_sub(spine, side),
                            sq3_add(side, any_offset(random, 0.2f, 0.8f)),
                            any_offset(random, 1.5f, 3.0f)};
    const sq_vec3 points[] = {tip, sq3_add(tip, side), sq3_add(tip, spine),
                              sq3_add(tip, last[form])};
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_TRIANGLES;
    wall.points = points;
    wall.point_count = form == 0 ? 3 : 4;
    wall.triangles = fan;
    wall.triangle_count = form == 0 ? 1 : (form == 3 ? 3 : 2);
    add_wall(world, random, wall);
}

/* Most are low, where the bodies end up. A box may be a block, a slab or a rod. */
static void add_obstacle(sq3_world *world, sq_random *random) {
    const uint32_t form = roll(random, 3);
    sq_vec3 at = any_spot(random);
    at.y *= at.y / ROOM_HEIGHT;
    sq3_wall_def wall = sq3_wall_defaults();
    if (form == 0) {
        wall.kind = SQ3_SPHERE;
        wall.point = at;
        wall.radius = sq_random_between(random, 0.1f, 1.3f);
        add_wall(world, random, wall);
    } else if (form == 1) {
        const sq_vec3 root = any_in(random, sq3_v(0.15f, 0.15f, 0.15f), sq3_v(1.3f, 1.0f, 1.3f));
        const sq_vec3 half = {root.x * root.x, root.y * root.y, root.z * root.z};
        wall.kind = SQ3_BOX;
        wall.box = (sq3_box){sq3_sub(at, half), sq3_add(at, half)};
        wall.turn = roll(random, 3) == 0 ? wall.turn : any_offset(random, 0.0f, 3.0f);
        add_wall(world, random, wall);
    } else {
        add_thin_wall(world, random, at);
    }
}

sq_scene random_room(sq_random *random) {
    static const sq_vec3 inward[] = {{1.0f, 0.0f, 0.0f},  {-1.0f, 0.0f, 0.0f}, {0.0f, 0.0f, 1.0f},
                                     {0.0f, 0.0f, -1.0f}, {0.0f, 1.0f, 0.0f},  {0.0f, -1.0f, 0.0f}};
    const sq_vec3 middle = {0.0f, 0.5f * ROOM_HEIGHT, 0.0f};
    sq3_world *world = sq3_world_create();
    for (uint32_t i = 0; i < SQ_COUNT_OF(inward); i++) {
        const float half = inward[i].y == 0.0f ? ROOM_HALF_WIDTH : middle.y;
        add_plane(world, random, sq3_add_scaled(middle, inward[i], -half), inward[i]);
    }
    if (roll(random, 3) == 0) {
        const sq_vec3 normal = sq3_add(inward[4], any_offset(random, 0.1f, 0.45f));
        add_plane(world, random, sq3_v(0.0f, sq_random_between(random, -0.5f, 0.5f), 0.0f), normal);
    }
    for (uint32_t left = roll(random, 7); left > 0; left--) {
        add_obstacle(world, random);
    }
    return (sq_scene){.world3d = world, .camera = {{5.0f, 7.0f, 11.0f}, {0.0f, 2.0f, 0.0f}}};
}
