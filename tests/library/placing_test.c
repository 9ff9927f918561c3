/* Moving and turning bodies, and pins. */
#include "library/support.h"

#include <squidge/state.h>

TEST(a_move_and_a_turn_are_rigid_and_leave_no_trail) {
    sq_world *world = create_space();
    add_segment(world, xy(2, -9), xy(2, 9));
    const sq_body_id body = add_jelly(world, 0, 0);
    assert_true(sq_particle_pin(world, body, 24));
    assert_true(sq_body_move(world, body, xy(5, 0)));
    assert_true(sq_body_turn(world, body, 1.5707963f, xy(5, 1)));
    const sq_particle_view view = sq_view_body(world, body).particles;
    assert_memory_equal(view.positions, view.last_positions, view.count * sizeof(sq_vec2));
    run(world, 5);
    assert_below(length(minus(sq_body_position(world, body, 24), xy(5.5f, 1.5f))), 1e-4);
    assert_below(length(minus(sq_body_center(world, body), xy(6, 1))), 1e-4);
    assert_near(sq_body_pose(world, body, NULL).rotation.y, 1.0, 1e-4);
    sq_world_destroy(world);
}

TEST(a_body_moved_across_a_wall_is_moved_clear) {
    sq_world *world = create_ground();
    const sq_body_id body = add_ball(world, 0, 3);
    sq_world_tick(world);
    assert_true(sq_body_move(world, body, xy(0, -2.8f)));
    sq_world_tick(world);
    assert_above(sq_body_bounds(world, body).min.y, 0.0);
    assert_true(sq_body_move(world, body, xy(0, -0.3f)) && sq_body_move_clear(world, body));
    assert_above(sq_body_bounds(world, body).min.y, 0.0);
    sq_world_destroy(world);
}

TEST(a_body_takes_on_the_particles_of_another) {
    sq_world *model = create_ground();
    sq_world *world = create_ground();
    const sq_body_id falling = add_jelly(model, 3, 5);
    const sq_body_id body = add_jelly(world, 0, 0.6f);
    run(model, 30);
    run(world, 600);
    assert_true(sq_body_is_asleep(world, body));
    const sq_particle_view given = sq_view_body(model, falling).particles;
    assert_true(sq_body_set_particles(world, body, &given));
    assert_memory_equal(sq_view_body(world, body).particles.last_positions, given.last_positions,
                        given.count * sizeof(sq_vec2));
    assert_int_equal(sq_world_body_at(world, sq_body_center(model, falling), 0).serial,
                     body.serial);
    run(model, 30);
    run(world, 30);
    assert_below(length(minus(sq_body_center(world, body), sq_body_center(model, falling))), 1e-3);
    sq_world_destroy(world);
    sq_world_destroy(model);
}

TEST(what_lay_on_a_moved_body_falls) {
    sq_world *world = create_ground();
    const sq_body_id low = add_jelly(world, 0, 0.6f);
    const sq_body_id high = add_jelly(world, 0, 1.7f);
    run_until_asleep(world, high);
    assert_true(sq_body_move(world, low, xy(9, 0)));
    run(world, 60);
    assert_below(sq_body_center(world, high).y, 1.0);
    sq_world_destroy(world);
}

TEST(a_pin_holds_until_it_is_pulled_out) {
    sq_world *world = sq_world_create();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(0, -1), 5);
    assert_false(sq_particle_move_pin(world, rope, 0, xy(1, 1)));
    assert_mentions(sq_world_error(world), "not pinned");
    assert_true(sq_particle_pin(world, rope, 0) && sq_particle_pin(world, rope, 0));
    assert_int_equal(sq_view_body(world, rope).pin_count, 1);
    run_until_asleep(world, rope);
    assert_true(length(sq_body_position(world, rope, 0)) == 0.0f);
    assert_true(sq_particle_unpin(world, rope, 0));
    assert_int_equal(sq_view_body(world, rope).pin_count, 0);
    run(world, 60);
    assert_near(sq_body_motion(world, rope).velocity.y, -0.5 * GRAVITY, 0.05);
    sq_world_destroy(world);
}

/* A hanging rope whose top, particle 0, is pinned at the point. */
static sq_body_id hang(sq_world *world, float x, float y) {
    const sq_body_id rope = add_rope(world, xy(x, y), xy(x, y - 0.5f), 4);
    assert_true(sq_particle_pin(world, rope, 0));
    return rope;
}

static sq_vec2 lead(sq_world *world, sq_body_id body, sq_vec2 target, uint32_t ticks) {
    for (uint32_t i = 0; i < ticks; i++) {
        assert_true(sq_particle_move_pin(world, body, 0, target));
        sq_world_tick(world);
    }
    return sq_body_position(world, body, 0);
}

TEST(a_pin_glides_to_its_target_and_stops) {
    for (sq_integrator integrator = SQ_EULER; integrator <= SQ_HEUN; integrator++) {
        sq_world *world = sq_world_create();
        sq_settings settings = sq_world_settings(world);
        settings.integrator = integrator;
        assert_true(sq_world_configure(world, &settings));
        const sq_body_id rope = hang(world, 0, 0);
        assert_near(lead(world, rope, xy(0.1f, 0), 1).x, 0.1, 1e-4);
        run(world, 5);
        assert_near(sq_body_position(world, rope, 0).x, 0.1, 1e-4);
        assert_near(lead(world, rope, xy(50, 0), 1).x, 0.1 + SQ_MAX_SPEED * TICK, 1e-3);
        sq_world_destroy(world);
    }
}

TEST(a_pin_stops_short_of_a_wall_even_if_led_right_onto_it) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_world *world = sq_world_create();
        const float side = i % 3 == 0 ? 9.0f : -9.0f;
        if (i % 3 == 2) {
            add_line(world, xy(1, 0), xy(-1, 0));
        } else {
            add_segment(world, xy(1, side), xy(1, -side));
        }
        const sq_body_id rope = hang(world, 0.3f, 0);
        assert_between(lead(world, rope, xy(i < 3 ? 1.0f : 5.0f, 0), 3).x, 0.9, 0.99);
        assert_between(lead(world, rope, xy(5, 1), 9).x, 0.9, 0.99);
        assert_close(lead(world, rope, xy(0, 0), 9).x, 0.0, 1e-4);
        sq_world_destroy(world);
    }
}

TEST(a_pin_set_on_a_wall_slides_along_it_and_leaves_on_its_own_side) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_world *world = sq_world_create();
        const float side = i ? 9.0f : -9.0f;
        add_segment(world, xy(side, 0), xy(-side, 0));
        const sq_body_id rope = hang(world, 0, 0);
        assert_below(lead(world, rope, xy(0, 0.1f), 1).y, 0.0);
        assert_near(lead(world, rope, xy(0.02f, 0), 1).x, 0.02, 1e-3);
        assert_near(lead(world, rope, xy(0, -0.1f), 1).y, -0.1, 1e-3);
        sq_world_destroy(world);
    }
}

TEST(a_pin_stops_at_a_wall_that_came_in_its_way_after_the_call) {
    sq_world *world = create_space();
    const sq_body_id rope = hang(world, 0, 0);
    assert_true(sq_particle_move_pin(world, rope, 0, xy(0.8f, 0)));
    add_segment(world, xy(0.4f, -9), xy(0.4f, 9));
    sq_world_tick(world);
    assert_between(sq_body_position(world, rope, 0).x, 0.3, 0.39);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_move_and_a_turn_are_rigid_and_leave_no_trail),
        cmocka_unit_test(a_body_moved_across_a_wall_is_moved_clear),
        cmocka_unit_test(a_body_takes_on_the_particles_of_another),
        cmocka_unit_test(what_lay_on_a_moved_body_falls),
        cmocka_unit_test(a_pin_holds_until_it_is_pulled_out),
        cmocka_unit_test(a_pin_glides_to_its_target_and_stops),
        cmocka_unit_test(a_pin_stops_short_of_a_wall_even_if_led_right_onto_it),
        cmocka_unit_test(a_pin_set_on_a_wall_slides_along_it_and_leaves_on_its_own_side),
        cmocka_unit_test(a_pin_stops_at_a_wall_that_came_in_its_way_after_the_call),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
