/* Forces, impulses and velocities, against Newton's laws. */
#include "library/support.h"

typedef struct momentum {
    double x, y, angular; /* about the origin */
} momentum;

static void assert_momentum(const sq_world *world, momentum expected) {
    const sq_particle_view all = sq_world_particles(world);
    momentum sum = {0};
    for (uint32_t i = 0; i < all.count; i++) {
        sum.x += all.masses[i] * all.velocities[i].x;
        sum.y += all.masses[i] * all.velocities[i].y;
        sum.angular += all.masses[i] * turn(xy(0, 0), all.positions[i], all.velocities[i]);
    }
    assert_close(sum.x, expected.x, 1e-3);
    assert_close(sum.y, expected.y, 1e-3);
    assert_close(sum.angular, expected.angular, 0.01);
}

/* A jelly of 2 kg at the origin, with particle 24 at (0.5, 0.5). */
static sq_world *float_jelly(sq_integrator integrator, sq_body_id *body) {
    sq_world *world = create_space();
    sq_grid_def def = sq_jelly_defaults();
    def.body.mass = 2;
    def.body.integrator = integrator;
    *body = sq_add_jelly(world, &def);
    return world;
}

enum {
    CENTER,
    POINT,
    TWIST,
    PARTICLE,
    WAYS
};

static const momentum given[WAYS] = {
    {0.6, 0.2, 0}, {0.6, 0.2, -1.0}, {0, 0, 0.5}, {0.6, 0.2, -0.2}};

TEST(an_impulse_gives_just_its_momentum) {
    for (uint32_t way = 0; way < WAYS; way++) {
        sq_body_id body;
        sq_world *world = float_jelly(SQ_EULER, &body);
        const sq_vec2 kick = {0.6f, 0.2f};
        assert_true(way == CENTER  ? sq_body_apply_impulse(world, body, kick)
                    : way == POINT ? sq_body_apply_impulse_at(world, body, kick, xy(1, 2))
                    : way == TWIST ? sq_body_apply_angular_impulse(world, body, 0.5f)
                                   : sq_particle_apply_impulse(world, body, 24, kick));
        assert_momentum(world, given[way]);
        assert_int_equal(sq_body_motion(world, body).wobble > 0.01f, way == PARTICLE);
        sq_world_destroy(world);
    }
}

TEST(a_force_acts_for_one_tick_with_either_integrator) {
    for (uint32_t i = 0; i < 2 * WAYS; i++) {
        const uint32_t way = i % WAYS;
        sq_body_id body;
        sq_world *world = float_jelly(i < WAYS ? SQ_EULER : SQ_HEUN, &body);
        const sq_vec2 half = {(float)(0.3 / TICK), (float)(0.1 / TICK)};
        for (uint32_t twice = 0; twice < 2; twice++) {
            assert_true(way == CENTER  ? sq_body_apply_force(world, body, half)
                        : way == POINT ? sq_body_apply_force_at(world, body, half, xy(1, 2))
                        : way == TWIST ? sq_body_apply_torque(world, body, (float)(0.25 / TICK))
                                       : sq_particle_apply_force(world, body, 24, half));
        }
        assert_momentum(world, (momentum){0});
        for (uint32_t tick = 0; tick < 3; tick++) {
            sq_world_tick(world);
            assert_momentum(world, given[way]);
        }
        sq_world_destroy(world);
    }
}

TEST(a_force_adds_to_weight_and_lift) {
    sq_world *world = sq_world_create();
    const sq_body_id body = add_jelly(world, 0, 0);
    sq_material material = sq_body_material(world, body);
    material.lift = 0.25f;
    assert_true(sq_body_set_material(world, body, &material));
    for (uint32_t i = 0; i < SQ_TICKS_PER_SECOND; i++) {
        assert_true(sq_body_apply_force(world, body, xy(2, (float)(0.75 * GRAVITY))));
        sq_world_tick(world);
    }
    assert_near(sq_body_motion(world, body).velocity.x, 2.0, 0.002);
    assert_near(sq_body_center(world, body).x, 1.0, 0.01);
    assert_close(sq_body_center(world, body).y, 0.0, 0.002);
    run(world, SQ_TICKS_PER_SECOND);
    assert_near(sq_body_motion(world, body).velocity.y, -0.75 * GRAVITY, 0.002);
    sq_world_destroy(world);
}

TEST(pins_take_no_notice) {
    sq_body_id body;
    sq_world *world = float_jelly(SQ_EULER, &body);
    assert_true(sq_particle_pin(world, body, 24));
    assert_true(sq_body_apply_force(world, body, xy(50, 0)) &&
                sq_body_apply_impulse(world, body, xy(1, 0)) && sq_body_set_spin(world, body, 2) &&
                sq_particle_apply_force(world, body, 24, xy(9, 9)) &&
                sq_particle_apply_impulse(world, body, 24, xy(9, 9)) &&
                sq_particle_set_velocity(world, body, 24, xy(9, 9)));
    run(world, 10);
    assert_true(length(minus(sq_body_position(world, body, 24), xy(0.5f, 0.5f))) == 0.0f);
    assert_above(length(sq_body_center(world, body)), 0.001);
    sq_world_destroy(world);
}

TEST(a_push_wakes_a_sleeper_and_what_lies_on_it) {
    sq_world *world = create_ground();
    const sq_body_id low = add_jelly(world, 0, 0.6f);
    const sq_body_id high = add_jelly(world, 0, 1.7f);
    const sq_body_id apart = add_jelly(world, 9, 0.6f);
    run_until_asleep(world, high);
    run_until_asleep(world, apart);
    assert_true(sq_body_apply_force(world, low, xy(0, 600)));
    run(world, 12);
    assert_above(sq_body_motion(world, high).velocity.y, 0.5);
    assert_true(sq_body_is_asleep(world, apart));
    sq_world_destroy(world);
}

TEST(velocity_and_spin_leave_each_other_and_the_wobble) {
    sq_body_id body;
    sq_world *world = float_jelly(SQ_EULER, &body);
    assert_true(sq_particle_set_velocity(world, body, 3, xy(4, 1)));
    assert_true(sq_body_velocity(world, body, 3).x == 4.0f);
    const sq_motion before = sq_body_motion(world, body);
    assert_true(sq_body_set_velocity(world, body, xy(-2, 3)));
    assert_near(sq_body_motion(world, body).spin, before.spin, 1e-3);
    assert_true(sq_body_set_spin(world, body, 5));
    const sq_motion after = sq_body_motion(world, body);
    assert_below(length(minus(after.velocity, xy(-2, 3))), 1e-4);
    assert_near(after.spin, 5.0, 1e-4);
    assert_near(after.wobble, before.wobble, 1e-2);
    sq_world_destroy(world);
}

TEST(the_greatest_pushes_stay_finite_and_inside_walls) {
    const float masses[] = {SQ_MIN_MASS, 1, SQ_MAX_MASS};
    for (uint32_t i = 0; i < 6; i++) {
        sq_world *world = sq_world_create();
        add_room(world, 2);
        sq_ball_def def = sq_ball_defaults();
        def.center = xy(0, 2);
        def.body.mass = masses[i % 3];
        def.body.integrator = i < 3 ? SQ_EULER : SQ_HEUN;
        const sq_body_id body = sq_add_ball(world, &def);
        const sq_vec2 most = {SQ_MAX_STRENGTH, -SQ_MAX_STRENGTH};
        const sq_vec2 far = {SQ_MAX_WANDER, SQ_MAX_WANDER};
        for (uint32_t tick = 0; tick < 60; tick++) {
            assert_true(tick % 4 == 0   ? sq_body_apply_force_at(world, body, most, far)
                        : tick % 4 == 1 ? sq_body_apply_impulse_at(world, body, most, far)
                        : tick % 4 == 2 ? sq_particle_apply_force(world, body, 3, most)
                                        : sq_body_apply_force(world, body, most));
            sq_world_tick(world);
            assert_finite(world);
            assert_in_room(world, 2);
        }
        sq_world_destroy(world);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_impulse_gives_just_its_momentum),
        cmocka_unit_test(a_force_acts_for_one_tick_with_either_integrator),
        cmocka_unit_test(a_force_adds_to_weight_and_lift),
        cmocka_unit_test(pins_take_no_notice),
        cmocka_unit_test(a_push_wakes_a_sleeper_and_what_lies_on_it),
        cmocka_unit_test(velocity_and_spin_leave_each_other_and_the_wobble),
        cmocka_unit_test(the_greatest_pushes_stay_finite_and_inside_walls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
