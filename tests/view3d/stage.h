/* Small worlds to look at. */
#pragma once

#include "support/asserts.h"
#include "view3d/options.h"

static inline void add_plane(sq3_world *world, sq_vec3 point, sq_vec3 normal) {
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_PLANE;
    wall.point = point;
    wall.normal = normal;
    assert_true(sq3_add_wall(world, &wall).serial);
}

static inline sq3_world *make_floor(void) {
    sq3_world *world = sq3_world_create();
    add_plane(world, sq3_v(0.0f, 0.0f, 0.0f), sq3_v(0.0f, 1.0f, 0.0f));
    return world;
}

static inline sq_body_id add_ball(sq3_world *world, sq_vec3 center, uint32_t color) {
    sq3_ball_def ball = sq3_ball_defaults();
    ball.center = center;
    ball.body.color = color;
    return sq3_add_ball(world, &ball);
}

static inline sq3_view_options view_from(sq_vec3 eye, sq_vec3 target) {
    const sq_vec2 size = {320.0f, 200.0f};
    return (sq3_view_options){.camera = sq3_aim_camera(eye, target, size, (sq_box){.max = size}),
                              .blend = 1.0f,
                              .scale = 1.0f};
}
