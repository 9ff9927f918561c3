/* The 3D world against the textbook. */
#include "support/check3d.h"

#define PI 3.14159265358979

static const char *const integrators[] = {"euler", "heun"};

/* Thirty springs against the gas: 30 k (s - s0) s = 3 gas. */
TEST(an_icosahedron_swells_by_the_gas_law) {
    sq_session run = start3d(WEIGHTLESS ",'drag':3,'bodies':[{'kind':'ball','at':[0,0,0],"
                                        "'detail':0,'gas':120,'stiffness':150}]");
    run_seconds(&run, 6.0);
    const double rest = 0.5 / sin(2.0 * PI / 5.0);
    const double side = 0.5 * (rest + sqrt(rest * rest + 0.4 * 120.0 / 150.0));
    const sq3_body_view ball = view3d(&run, 0);
    assert_near(enclosed_volume(&ball), 5.0 * (3.0 + sqrt(5.0)) / 12.0 * pow(side, 3.0), 0.001);
    assert_near(sq3_body_pressure(run.scene.world3d, ball.id) * enclosed_volume(&ball), 120.0,
                0.001);
    sq_end_session(&run);
}

TEST(a_conical_pendulum_keeps_its_period) {
    const double radius = 2.0 * sin(0.7);
    const double drop = 2.0 * cos(0.7);
    const double rate = sqrt(GRAVITY / drop);
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run =
            start3d("'integrator':'%s','bodies':[{'kind':'mesh','particles':[[0,0,0],[%f,%f,0]],"
                    "'velocities':[[0,0,0],[0,0,%f]],'springs':[[0,1]],'pins':[0],'masses':[1,1],"
                    "'stiffness':1e5," LOSSLESS "}]",
                    integrators[i], radius, -drop, radius * rate);
        run_seconds(&run, 10.0);
        const sq_vec3 bob = view3d(&run, 0).positions[1];
        assert_between(remainder(atan2((double)bob.z, (double)bob.x) - 10.0 * rate, 2.0 * PI),
                       -0.03, 0.03);
        assert_near(bob.y, -drop, 0.005);
        sq_end_session(&run);
    }
}

static double error_of_a_throw(const char *integrator, uint32_t substeps) {
    sq_session run = start3d("'integrator':'%s','substeps':%u,'bodies':[{'kind':'mesh',"
                             "'particles':[[0,0,0]],'velocity':[1,5,0]}]",
                             integrator, substeps);
    run_seconds(&run, 1.0);
    const double error = fabs(view3d(&run, 0).positions[0].y - (5.0 - 0.5 * GRAVITY));
    sq_end_session(&run);
    return error;
}

TEST(euler_is_of_first_order_and_heun_of_second) {
    assert_near(error_of_a_throw("euler", 2) / error_of_a_throw("euler", 4), 2.0, 0.02);
    assert_below(error_of_a_throw("heun", 2), 0.01 * error_of_a_throw("euler", 4));
}

static double mean_energy(sq_session *run) {
    double mean = 0.0;
    for (uint32_t tick = 0; tick < 240; tick++) {
        run_ticks(run, 1);
        mean += energy3d(run) / 240.0;
    }
    return mean;
}

TEST(a_lossless_body_keeps_its_energy_and_both_momenta) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run =
            start3d(WEIGHTLESS ",'bodies':[{'kind':'%s','at':[0,0,0]," LOSSLESS "}]", solids[i]);
        sq3_world *world = run.scene.world3d;
        const sq_body_id id = view3d(&run, 0).id;
        assert_true(sq3_body_apply_angular_impulse(world, id, sq3_v(0.0f, 1.0f, 0.0f)));
        assert_true(sq3_body_apply_impulse(world, id, sq3_v(1.0f, 0.0f, 0.0f)));
        run_seconds(&run, 3.0); /* a ball's breathing spreads to its other modes */
        const double before = mean_energy(&run);
        run_seconds(&run, 10.0);
        assert_near(mean_energy(&run), before, 0.1);
        const sq3_body_view body = view3d(&run, 0);
        const sq3_motion motion = motion3d(&run, 0);
        double turning = 0.0;
        for (uint32_t k = 0; k < body.particle_count; k++) {
            turning += body.masses[k] *
                       sq3_cross(sq3_sub(body.positions[k], motion.center), body.velocities[k]).y;
        }
        assert_near(turning, 1.0, 0.002);
        assert_near(motion.velocity.x, 1.0, 0.002);
        sq_end_session(&run);
    }
}

TEST(a_collision_keeps_momentum_and_makes_no_energy) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run = start3d(WEIGHTLESS ",'bodies':[{'kind':'%s','at':[-2,0.2,0],'mass':3,"
                                            "'velocity':[6,0,0]},{'kind':'%s','at':[0,0,0.1]}]",
                                 solids[i], solids[(i + 1) % 3]);
        const double before = energy3d(&run);
        run_seconds(&run, 1.0);
        const sq_vec3 momentum =
            sq3_add_scaled(motion3d(&run, 1).velocity, motion3d(&run, 0).velocity, 3.0f);
        assert_below(sq3_distance(momentum, sq3_v(18.0f, 0.0f, 0.0f)), 0.02);
        assert_above(motion3d(&run, 1).velocity.x, 4.5);
        assert_below(energy3d(&run), before);
        sq_end_session(&run);
    }
}

static double gain_on_a_slope(double friction, double heading) {
    sq_session run = start3d("'gravity':[%f,%f,%f],'walls':[{'plane':{'point':[0,0,0],'normal':"
                             "[0,1,0]},'friction':%f}],'bodies':[{'kind':'jelly','at':[0,0.27,0],"
                             "'size':[2,0.5,2],'grid':[4,2,4],'friction':%f}]",
                             0.5 * GRAVITY * cos(heading), -GRAVITY * sqrt(0.75),
                             0.5 * GRAVITY * sin(heading), friction, friction);
    run_seconds(&run, 2.0);
    const sq_vec3 before = motion3d(&run, 0).velocity;
    run_seconds(&run, 2.0);
    const double gain = 0.5 * sq3_distance(before, motion3d(&run, 0).velocity);
    sq_end_session(&run);
    return gain;
}

TEST(friction_is_coulombs_in_every_direction) {
    for (uint32_t i = 0; i < 4; i++) {
        assert_near(gain_on_a_slope(0.3, 0.4 * i), GRAVITY * (0.5 - 0.3 * sqrt(0.75)), 0.005);
        assert_below(gain_on_a_slope(0.9, 0.4 * i), 0.001);
    }
}

/* A hollow sphere has two thirds of m r^2. */
TEST(a_ball_rolls_down_a_slope_as_a_shell) {
    sq_session run = start3d("'gravity':[3,-9,0],'walls':[" GROUND "],'bodies':[{'kind':'ball',"
                             "'at':[0,0.55,0],'detail':3,'gas':400,'inflate':1,'calm':0}]");
    run_seconds(&run, 4.0);
    assert_near(motion3d(&run, 0).velocity.x, 4.0 * 0.6 * 3.0, 0.04);
    sq_end_session(&run);
}

static double height_regained(const char *body, double bounce) {
    sq_session run = start3d("'walls':[{'plane':{'point':[0,0,0],'normal':[0,1,0]},'bounce':%f}],"
                             "'bodies':[{%s}]",
                             bounce, body);
    const double lowest = bounds3d(&run).min.y;
    const double start = motion3d(&run, 0).center.y;
    double top = 0.0;
    run_seconds(&run, 0.9);
    for (uint32_t tick = 0; tick < 120; tick++) {
        run_ticks(&run, 1);
        top = fmax(top, motion3d(&run, 0).center.y);
    }
    sq_end_session(&run);
    return 1.0 - (start - top) / lowest;
}

TEST(a_bouncy_wall_gives_back_what_was_lost_and_no_more) {
    assert_near(height_regained("'kind':'mesh','particles':[[0,3,0]]", 0.8), 0.64, 0.05);
    const char *jelly = "'kind':'jelly','at':[0,3.5,0]";
    assert_above(height_regained(jelly, 0.8), height_regained(jelly, 0.0) + 0.2);
    assert_between(height_regained(jelly, 1.0), 0.75, 1.0);
}

/* It falls with the air as fast as it would through still air that had drag. */
TEST(wind_carries_a_sheet_by_the_square_of_its_speed) {
    const double area = 4.0;
    sq_session run = start3d("'wind':[0,0.001,0],'bodies':[{'kind':'cloth','at':[0,0,0],"
                             "'size':[2,2],'grid':[2,2],'mass':4}]");
    run_seconds(&run, 3.0);
    assert_near(-motion3d(&run, 0).velocity.y, sqrt(4.0 * GRAVITY / (0.6 * area)), 0.1);
    sq_end_session(&run);
}

TEST(a_balloon_pulls_its_string_straight) {
    sq_session run = start3d(
        "'drag':1,'bodies':[{'kind':'rope','from':[0,0,0],'to':[2,0,0],'points':10,'pins':[0],"
        "'mass':0.05},{'kind':'ball','at':[2.5,0,0],'detail':1,'mass':0.2,'lift':3}]");
    const sq3_body_view ball = view3d(&run, 1);
    sq3_link_def link = sq3_link_defaults();
    link.body_a = view3d(&run, 0).id;
    link.body_b = ball.id;
    link.spring.a = 9;
    for (uint32_t i = 0; i < ball.particle_count; i++) {
        link.spring.b = ball.positions[i].x < ball.positions[link.spring.b].x ? i : link.spring.b;
    }
    assert_true(sq3_add_link(run.scene.world3d, &link).serial != 0);
    run_seconds(&run, 14.0);
    assert_below(sq3_distance(motion3d(&run, 1).center, sq3_v(0.0f, 2.58f, 0.0f)), 0.08);
    assert_below(top_speed3d(&run), 0.03);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_icosahedron_swells_by_the_gas_law),
        cmocka_unit_test(a_conical_pendulum_keeps_its_period),
        cmocka_unit_test(euler_is_of_first_order_and_heun_of_second),
        cmocka_unit_test(a_lossless_body_keeps_its_energy_and_both_momenta),
        cmocka_unit_test(a_collision_keeps_momentum_and_makes_no_energy),
        cmocka_unit_test(friction_is_coulombs_in_every_direction),
        cmocka_unit_test(a_ball_rolls_down_a_slope_as_a_shell),
        cmocka_unit_test(a_bouncy_wall_gives_back_what_was_lost_and_no_more),
        cmocka_unit_test(wind_carries_a_sheet_by_the_square_of_its_speed),
        cmocka_unit_test(a_balloon_pulls_its_string_straight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
