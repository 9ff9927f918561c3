/* The liquid against the textbook. */
#include "liquid/tanks.h"

TEST(a_pool_keeps_its_volume_presses_as_deep_as_it_is_and_sleeps) {
    sq_session run =
        start("{'version':2,'walls':[" TANK(2) "],'liquids':[" COARSE(0, 0, 1.5, 2) "]}");
    assert_true(sleeps_within(&run, 40));
    assert_int_equal(liquid_of(&run).count, 300);
    assert_near(2.0 * liquid_center(&run).y, 1.5, 0.03);
    assert_near(sq_sample_liquid(world_of(&run), sq_v(1.0f, 0.5f)).pressure, DENSITY * GRAVITY,
                0.15);
    sq_end_session(&run);
}

TEST(a_deep_well_stiffens_to_keep_its_volume_and_stops_ringing) {
    sq_session run =
        start("{'version':2,'walls':[" TANK(0.6) "],'liquids':[" COARSE(0, 0, 0.6, 14) "]}");
    assert_true(sleeps_within(&run, 25));
    assert_near(2.0 * liquid_center(&run).y, 14.0, 0.05);
    sq_end_session(&run);
}

TEST(it_sloshes_at_the_period_of_linear_theory) {
    sq_session run = start_machine("'gravity':[1,-9.81],'walls':[" TANK(4) "],'liquids':[" COARSE(
        0, 0, 4, 1) "],'script':[{'time':1,'do':'gravity','to':[0,-9.81]}]}");
    double rises[2] = {0.0, 0.0};
    uint32_t found = 0;
    double last = 1.0;
    run_seconds(&run, 1.0);
    for (uint32_t tick = 0; found < 2 && tick < 8 * SQ_TICKS_PER_SECOND; tick++) {
        run_ticks(&run, 1);
        const double sway = liquid_center(&run).x - 2.0;
        if (last < 0.0 && sway >= 0.0) {
            rises[found++] = (double)tick / SQ_TICKS_PER_SECOND;
        }
        last = sway;
    }
    const double k = SQ_FULL_TURN / 8.0;
    assert_near(rises[1] - rises[0], SQ_FULL_TURN / sqrt(GRAVITY * k * tanh(k)), 0.08);
    sq_end_session(&run);
}

TEST(joined_vessels_find_one_level) {
    sq_session run = start("{'version':2,'walls':[" TANK(
        3) ",{'points':[[1.5,0.5],[1.5,9]]}],'liquids':[" COARSE(0, 0, 1.5, 2.4) "]}");
    assert_true(sleeps_within(&run, 40));
    assert_near(area_in(&run, (sq_box){{1.5f, 0.0f}, {3.0f, 9.0f}}), 1.8, 0.06);
    sq_end_session(&run);
}

/* Nusselt's film: its mean speed is pull * depth^2 / (3 viscosity). */
TEST(honey_runs_down_a_slope_as_its_viscosity_says) {
    sq_session run =
        start_machine("'gravity':[1,-9.81],'walls':[" FLOOR
                      "],'liquids':[{'spacing':0.1,'viscosity':0.5,'box':[[-7,0],[7,0.8]]}]}");
    run_seconds(&run, 1.5);
    const sq_liquid_view liquid = liquid_of(&run);
    double flux = 0.0;
    for (uint32_t i = 0; i < liquid.count; i++) {
        flux +=
            fabsf(liquid.motions[i].position.x) < 1.0f ? 0.005 * liquid.motions[i].velocity.x : 0.0;
    }
    const double depth = 0.5 * area_in(&run, (sq_box){{-1.0f, 0.0f}, {1.0f, 2.0f}});
    assert_near(flux / depth, depth * depth / (3.0 * 0.5), 0.25);
    sq_end_session(&run);
}

TEST(a_hard_blow_takes_energy_and_gives_none) {
    sq_session run = start_machine(
        "'walls':[" TANK(1) "],'liquids':[{'box':[[0,0],[1,1.5]],'velocity':[0,-30]}]}");
    const double before = sq_world_energy(world_of(&run)).total;
    run_seconds(&run, 0.5);
    assert_below(sq_world_energy(world_of(&run)).total, 0.6 * before);
    sq_end_session(&run);
}

TEST(a_lone_drop_comes_to_rest) {
    sq_session run =
        start("{'version':2,'walls':[" FLOOR "],'liquids':[" COARSE(0, 1, 0.1, 1.1) "]}");
    assert_true(sleeps_within(&run, 4));
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pool_keeps_its_volume_presses_as_deep_as_it_is_and_sleeps),
        cmocka_unit_test(a_deep_well_stiffens_to_keep_its_volume_and_stops_ringing),
        cmocka_unit_test(it_sloshes_at_the_period_of_linear_theory),
        cmocka_unit_test(joined_vessels_find_one_level),
        cmocka_unit_test(honey_runs_down_a_slope_as_its_viscosity_says),
        cmocka_unit_test(a_hard_blow_takes_energy_and_gives_none),
        cmocka_unit_test(a_lone_drop_comes_to_rest),
    };
    return cmocka_run_group_tests_name("flow", tests, NULL, NULL);
}
