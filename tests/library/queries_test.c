/* Rays, boxes and points, against a search of everything. */
#include "library/player.h"

static bool crosses(sq_vec2 a, sq_vec2 b, sq_vec2 c, sq_vec2 d) {
    return turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0;
}

static double fraction_to(const sq_ray *ray, sq_vec2 a, sq_vec2 b) {
    const double before = turn(a, b, ray->from);
    return crosses(ray->from, ray->to, a, b) ? before / (before - turn(a, b, ray->to)) : 1.0;
}

static uint32_t crossings(const sq_body_view *body, sq_vec2 from, sq_vec2 to) {
    const sq_vec2 *at = body->particles.positions;
    uint32_t count = 0;
    for (uint32_t i = 0; i < body->edge_count; i++) {
        count += crosses(from, to, at[body->edges[i].a], at[body->edges[i].b]);
    }
    return count;
}

static bool encloses(const sq_body_view *body, sq_vec2 point) {
    return body->closed && crossings(body, point, xy(977, 313)) % 2;
}

/* Cloth covers what its cells do. */
static bool covers(const sq_world *world, const sq_body_view *body, sq_vec2 point) {
    sq_triangle cells[256];
    const uint32_t count = body->closed ? 0 : sq_body_triangles(world, body->id, cells, 256);
    const sq_vec2 *at = body->particles.positions;
    bool covered = encloses(body, point);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t lefts = 0;
        for (uint32_t k = 0; k < 3; k++) {
            lefts += turn(at[cells[i].corners[k]], at[cells[i].corners[(k + 1) % 3]], point) > 0.0;
        }
        covered |= lefts % 3 == 0;
    }
    return covered;
}

static bool meets(const sq_world *world, const sq_body_view *body, sq_box box) {
    const sq_vec2 corners[4] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    bool met = covers(world, body, box.min);
    for (uint32_t i = 0; i < 4; i++) {
        met |= crossings(body, corners[i], corners[(i + 1) % 4]) > 0;
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 at = body->particles.positions[i];
        met |= at.x >= box.min.x && at.x <= box.max.x && at.y >= box.min.y && at.y <= box.max.y;
    }
    return met;
}

static uint32_t check_box(const sq_world *world, sq_box box, uint32_t mask) {
    sq_body_id found[64];
    const uint32_t count = box.min.x == box.max.x
                               ? sq_world_query_point(world, box.min, mask, found, 64)
                               : sq_world_query_box(world, box, mask, found, 64);
    uint32_t next = 0;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        if ((sq_body_filter(world, body.id).category & mask) && meets(world, &body, box)) {
            assert_true(next < count);
            assert_same_id(found[next++], body.id);
        }
    }
    assert_int_equal(next, count);
    return count;
}

static bool check_ray(const sq_world *world, const sq_ray *ray) {
    double nearest = 1.0;
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, i));
        const bool seen = sq_wall_filter(world, sq_world_wall(world, i)).category & ray->mask;
        for (uint32_t k = 1; seen && k < wall.point_count; k++) {
            nearest = fmin(nearest, fraction_to(ray, wall.points[k - 1], wall.points[k]));
        }
    }
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        const sq_vec2 *at = body.particles.positions;
        const bool seen = (sq_body_filter(world, body.id).category & ray->mask) &&
                          body.id.serial != ray->ignored.serial && !encloses(&body, ray->from);
        for (uint32_t k = 0; seen && k < body.edge_count; k++) {
            nearest = fmin(nearest, fraction_to(ray, at[body.edges[k].a], at[body.edges[k].b]));
        }
    }
    const sq_ray_hit hit = sq_world_cast_ray(world, ray);
    const sq_vec2 way = minus(ray->to, ray->from);
    assert_close(hit.fraction, nearest, 1e-5);
    assert_int_equal(!!hit.body.serial + !!hit.wall.serial, nearest < 1.0);
    assert_close(length(minus(hit.point, ray->from)), nearest * length(way), 1e-3);
    assert_below(hit.normal.x * way.x + hit.normal.y * way.y, 0.0);
    return nearest < 1.0;
}

TEST(queries_agree_with_brute_force_after_every_kind_of_change) {
    uint32_t found = 0;
    uint32_t hits = 0;
    for (uint32_t seed = 0; seed < 5; seed++) {
        player who = {.seed = seed};
        sq_world *world = sq_world_create();
        furnish(world, &who);
        const saved start = save(world);
        for (uint32_t step = 1; step < 300; step++) {
            if (step % 100 == 0) {
                assert_true(sq_world_restore(world, start.bytes, start.size));
            } else if (step % 4 == 0) {
                run(world, 2);
            } else {
                make_random_call(world, &who);
            }
            for (uint32_t i = 0; i < 12; i++) {
                const sq_vec2 at = somewhere(&who);
                const float size = i % 2 ? between(&who, 0, 3) : 0.0f;
                sq_ray ray = sq_ray_between(at, somewhere(&who));
                ray.mask = i % 3 ? SQ_ALL_CATEGORIES : roll(&who, 8);
                ray.ignored = sq_world_body(world, i);
                hits += check_ray(world, &ray);
                found += check_box(world, (sq_box){at, {at.x + size, at.y + size}}, ray.mask);
            }
        }
        free(start.bytes);
        sq_world_destroy(world);
    }
    assert_above(found, 2000);
    assert_above(hits, 2000);
}

static sq_ray_hit cast(const sq_world *world, sq_vec2 from, sq_vec2 to) {
    const sq_ray ray = sq_ray_between(from, to);
    return sq_world_cast_ray(world, &ray);
}

TEST(a_ray_does_not_slip_through_a_joint) {
    sq_world *world = create_space();
    const sq_wall_id room = add_room(world, 4);
    const sq_body_id jelly = add_jelly(world, 0, 2);
    assert_same_id(cast(world, xy(0, 5), xy(0, -5)).body, jelly);
    assert_close(cast(world, xy(0, 5), xy(0, -5)).point.y, 2.5, 1e-5);
    assert_same_id(cast(world, xy(3, 1), xy(5, -1)).wall, room);
    assert_same_id(cast(world, xy(0, 2), xy(0, -5)).wall, room);
    sq_world_destroy(world);
}

TEST(a_line_is_hit_only_from_its_open_side_and_has_no_segments) {
    sq_world *world = create_space();
    const sq_wall_id line = add_line(world, xy(0, 1), xy(0, 3));
    const sq_ray_hit hit = cast(world, xy(500, 2), xy(500, -2));
    assert_same_id(hit.wall, line);
    assert_near(hit.fraction, 0.25, 1e-6);
    assert_near(hit.normal.y, 1.0, 1e-6);
    assert_int_equal(cast(world, xy(0, -2), xy(0, 2)).wall.serial, 0);

    const sq_wall_id room = add_room(world, 4);
    const sq_box box = {{3, 1}, {5, 2}};
    sq_wall_segment segment;
    assert_int_equal(sq_world_query_segments(world, box, SQ_ALL_CATEGORIES, &segment, 1), 1);
    assert_same_id(segment.wall, room);
    assert_true(segment.from.x == 4.0f && segment.to.y == 8.0f);
    assert_int_equal(sq_world_query_segments(world, box, 2, NULL, 0), 0);
    sq_world_destroy(world);
}

TEST(a_full_array_is_not_overrun_and_the_count_is_of_all) {
    sq_world *world = create_space();
    const sq_body_id oldest = add_ball(world, 2, 0);
    add_ball(world, 0, 0);
    sq_body_id found[2] = {{0}};
    assert_int_equal(sq_world_query_box(world, (sq_box){{-9, -9}, {9, 9}}, 1, found, 1), 2);
    assert_same_id(found[0], oldest);
    assert_int_equal(found[1].serial, 0);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(queries_agree_with_brute_force_after_every_kind_of_change),
        cmocka_unit_test(a_ray_does_not_slip_through_a_joint),
        cmocka_unit_test(a_line_is_hit_only_from_its_open_side_and_has_no_segments),
        cmocka_unit_test(a_full_array_is_not_overrun_and_the_count_is_of_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
