/* Changing what a body is made of while it runs. */
#include "library/support.h"

TEST(a_material_passed_back_unchanged_changes_nothing) {
    sq_world *world = create_space();
    const sq_body_id body = add_frame(world, SQ_JELLY, 0, 0);
    const saved before = save(world);
    const sq_material material = sq_body_material(world, body);
    const sq_spring_def spring = sq_body_spring(world, body, 2);
    assert_true(sq_body_set_material(world, body, &material));
    assert_true(sq_body_set_spring(world, body, 2, &spring));
    assert_saves_as(world, before);
    free(before.bytes);
    sq_world_destroy(world);
}

TEST(a_hanging_weight_follows_hookes_law_through_each_change) {
    sq_world *world = sq_world_create();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(0, -1), 2);
    assert_true(sq_particle_pin(world, rope, 0));
    sq_material material = sq_body_material(world, rope);
    material.damping = 20;
    for (uint32_t i = 0; i < 3; i++) {
        material.mass = i < 1 ? 2 : 4;
        material.stiffness = i < 2 ? 100 : 400;
        assert_true(sq_body_set_material(world, rope, &material));
        run_until_asleep(world, rope);
        assert_near(sq_body_peak_strain(world, rope),
                    0.5 * material.mass * GRAVITY / material.stiffness, 0.03);
    }
    sq_spring_def spring = sq_spring_defaults();
    spring.b = 1;
    spring.rest = 2;
    assert_true(sq_body_set_spring(world, rope, 0, &spring));
    run_until_asleep(world, rope);
    assert_close(sq_body_position(world, rope, 1).y, -2.0 - 2.0 * GRAVITY / 400, 0.005);
    sq_world_destroy(world);
}

TEST(a_muscle_given_to_a_sleeper_beats) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(1, 0), 2);
    run_until_asleep(world, rope);
    sq_spring_def spring = sq_body_spring(world, rope, 0);
    spring.muscle = (sq_muscle){.swing = 0.3f, .rate = 0.5f};
    assert_true(sq_body_set_spring(world, rope, 0, &spring));
    run(world, 60);
    assert_near(sq_body_position(world, rope, 1).x - sq_body_position(world, rope, 0).x, 1.3, 0.03);
    sq_world_destroy(world);
}

TEST(a_motor_starts_reverses_and_stops) {
    sq_world *world = create_ground();
    const sq_body_id ball = add_ball(world, 0, 0.6f);
    run_until_asleep(world, ball);
    assert_true(sq_body_set_motor(world, ball, -4, 9));
    run(world, 240);
    assert_between(sq_body_motion(world, ball).velocity.x, 1.0, 2.5);
    assert_true(sq_body_set_motor(world, ball, 4, 9));
    run(world, 240);
    assert_between(sq_body_motion(world, ball).velocity.x, -2.5, -1.0);
    assert_true(sq_body_set_motor(world, ball, -4, 0));
    run(world, 30);
    assert_below(sq_body_motion(world, ball).velocity.x, -0.5);
    sq_world_destroy(world);
}

TEST(gas_swells_a_ball_by_as_much_as_was_asked) {
    sq_world *world = create_space();
    const sq_body_id ball = add_ball(world, 0, 0);
    run(world, 240);
    assert_true(sq_body_set_gas(world, ball, sq_body_gas_to_swell(world, ball, 1.2f)));
    run(world, 600);
    assert_near(sq_body_area(world, ball), 1.44 * sq_view_body(world, ball).rest_area, 0.05);
    sq_world_destroy(world);
}

TEST(the_greatest_stiffness_keeps_every_spring_within_its_limit) {
    sq_world *world = create_space();
    const sq_body_id body = add_jelly(world, 0, 0);
    sq_spring_def spring = sq_body_spring(world, body, 0);
    spring.stiffness *= 9;
    spring.damping *= 9;
    assert_true(sq_body_set_spring(world, body, 0, &spring));
    sq_material material = sq_body_material(world, body);
    material.stiffness = material.damping = SQ_MAX_STRENGTH;
    assert_true(sq_body_set_material(world, body, &material));
    assert_below(sq_body_spring(world, body, 0).stiffness, SQ_MAX_STRENGTH);
    sq_world_destroy(reload(world));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_material_passed_back_unchanged_changes_nothing),
        cmocka_unit_test(a_hanging_weight_follows_hookes_law_through_each_change),
        cmocka_unit_test(a_muscle_given_to_a_sleeper_beats),
        cmocka_unit_test(a_motor_starts_reverses_and_stops),
        cmocka_unit_test(gas_swells_a_ball_by_as_much_as_was_asked),
        cmocka_unit_test(the_greatest_stiffness_keeps_every_spring_within_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
