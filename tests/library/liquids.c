#include "library/liquids.h"

void fill(sq_world *world, sq_box box) {
    assert_true(sq_fill_box(world, (sq_liquid[]){coarse_water()}, box, xy(0, 0)));
}

sq_wall_id add_tank(sq_world *world, float width, float height) {
    sq_wall_def tank = sq_wall_defaults();
    tank.points = (sq_vec2[]){{0, height}, {0, 0}, {width, 0}, {width, height}};
    tank.point_count = 4;
    return sq_create_wall(world, &tank);
}

sq_tap_id add_tap(sq_world *world, sq_vec2 at, sq_vec2 velocity, float width) {
    const sq_tap_def def = {.liquid = coarse_water(),
                            .position = at,
                            .velocity = velocity,
                            .width = width,
                            .open = true};
    const sq_tap_id id = sq_create_tap(world, &def);
    assert_true(id.serial);
    return id;
}

sq_drain_id add_drain(sq_world *world, sq_vec2 at, float radius) {
    const sq_drain_id id =
        sq_create_drain(world, &(sq_drain_def){.position = at, .radius = radius});
    assert_true(id.serial);
    return id;
}

sq_body_id add_water_balloon(sq_world *world, sq_vec2 at, float radius) {
    sq_ball_def def = sq_ball_defaults();
    def.center = at;
    def.radius = radius;
    const sq_item ball = body_item(sq_add_ball(world, &def));
    assert_true(sq_apply_preset(world, &ball, 1, SQ_WATER_BALLOON));
    return ball.body;
}

uint32_t count_in(const sq_world *world, sq_box box) {
    const sq_liquid_view view = sq_world_liquid(world);
    uint32_t count = 0;
    for (uint32_t i = 0; i < view.count; i++) {
        const sq_vec2 at = view.motions[i].position;
        count += at.x >= box.min.x && at.x <= box.max.x && at.y >= box.min.y && at.y <= box.max.y;
    }
    return count;
}

float least_gap(const sq_world *world) {
    const sq_liquid_view view = sq_world_liquid(world);
    float least = INFINITY;
    for (uint32_t i = 0; i < view.count; i++) {
        for (uint32_t k = 0; k < i; k++) {
            least = fminf(least, length(minus(view.motions[i].position, view.motions[k].position)));
        }
    }
    return least;
}

static bool encloses(const sq_body_view *body, sq_vec2 point) {
    bool inside = false;
    for (uint32_t i = 0; i < body->edge_count; i++) {
        const sq_vec2 a = body->particles.positions[body->edges[i].a];
        const sq_vec2 b = body->particles.positions[body->edges[i].b];
        inside ^= (a.y > point.y) != (b.y > point.y) && (turn(a, b, point) > 0) == (b.y > a.y);
    }
    return inside;
}

void assert_liquid_in_place(const sq_world *world) {
    const sq_liquid_view view = sq_world_liquid(world);
    for (uint32_t k = 0; k < sq_world_body_count(world); k++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, k));
        const sq_filter filter = sq_body_filter(world, body.id);
        const bool solid = body.closed && (filter.mask & SQ_DEFAULT_CATEGORY) && filter.category;
        for (uint32_t i = 0; solid && i < view.count; i++) {
            const uint32_t vessel = view.vessels[i].serial;
            if (!vessel || vessel == body.id.serial) {
                assert_int_equal(encloses(&body, view.motions[i].position), vessel != 0);
            }
        }
    }
}

void run_until_liquid_sleeps(sq_world *world) {
    for (uint32_t i = 0; i < 90 * SQ_TICKS_PER_SECOND && !sq_liquid_is_asleep(world); i++) {
        sq_world_tick(world);
    }
    assert_true(sq_liquid_is_asleep(world));
}
