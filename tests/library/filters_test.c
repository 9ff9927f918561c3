/* Categories and masks. */
#include "library/support.h"

TEST(bodies_collide_only_if_each_wants_the_other) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_world *world = create_space();
        const sq_body_id thrown = add_ball(world, -1, 0);
        const sq_body_id still = add_jelly(world, 1, 0);
        assert_true(sq_body_set_filter(world, thrown, (sq_filter){2, i % 2 ? 4 : 2}));
        assert_true(sq_body_set_filter(world, still, (sq_filter){4, i / 2 ? 2 : 4}));
        assert_true(sq_body_set_velocity(world, thrown, xy(4, 0)));
        run(world, 120);
        assert_int_equal(sq_body_center(world, still).x > 1.001f, i == 3);
        assert_int_equal(sq_body_center(world, thrown).x > 2.99f, i != 3);
        sq_world_destroy(world);
    }
}

static sq_wall_id add_floor(sq_world *world, bool line) {
    return line ? add_line(world, xy(0, 0), xy(0, 1)) : add_segment(world, xy(-9, 0), xy(9, 0));
}

TEST(a_sleeper_falls_through_a_wall_that_stops_wanting_it) {
    for (uint32_t line = 0; line < 2; line++) {
        sq_world *world = sq_world_create();
        const sq_wall_id floor = add_floor(world, line);
        const sq_body_id ghost = add_jelly(world, 0, 0.6f);
        const sq_body_id solid = add_jelly(world, 3, 0.6f);
        assert_true(sq_body_set_filter(world, ghost, (sq_filter){2, SQ_ALL_CATEGORIES}));
        run_until_asleep(world, ghost);
        assert_true(sq_wall_set_filter(world, floor, (sq_filter){1, 1}));
        run(world, 120);
        assert_below(sq_body_center(world, ghost).y, -4.0);
        assert_above(sq_body_center(world, solid).y, 0.3);
        sq_world_destroy(world);
    }
}

TEST(a_body_is_moved_clear_only_of_walls_that_it_collides_with) {
    for (uint32_t line = 0; line < 2; line++) {
        sq_world *world = create_space();
        add_floor(world, line);
        const sq_body_id body = add_jelly(world, 0, 0.2f);
        assert_true(sq_body_set_filter(world, body, (sq_filter){1, 2}));
        run(world, 5);
        assert_close(sq_body_center(world, body).y, 0.2, 1e-4);
        assert_true(sq_body_set_filter(world, body, (sq_filter){1, 1}));
        sq_world_tick(world);
        assert_above(sq_body_bounds(world, body).min.y, 0.0);
        sq_world_destroy(world);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bodies_collide_only_if_each_wants_the_other),
        cmocka_unit_test(a_sleeper_falls_through_a_wall_that_stops_wanting_it),
        cmocka_unit_test(a_body_is_moved_clear_only_of_walls_that_it_collides_with),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
