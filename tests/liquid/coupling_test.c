/* Liquid pushes and is pushed, and passes nothing. */
#include "engine/sameness.h"
#include "liquid/tanks.h"

TEST(rafts_float_as_archimedes_says) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run =
            start("{'version':2,'walls':[" TANK(4) "],'liquids':[" COARSE(
                      0, 0, 4,
                      1.2) "],'bodies':[{'kind':'%s','at':[2,1.7],'size':[2.4,0.8],'mass':2.4}]}",
                  i ? "jelly" : "rigid");
        run_seconds(&run, 10.0);
        /* At half the density, its middle is at the surface. */
        assert_near(motion_of(&run, 0).center.y, 1.2 + 0.96 / 4.0, 0.05);
        sq_end_session(&run);
    }
}

TEST(a_jet_hands_its_momentum_to_what_it_hits) {
    static const char *const targets[] = {
        "'kind':'rigid','at':[2,0],'size':[0.5,2]", "'kind':'jelly','at':[2,0]",
        "'kind':'rope','from':[2,-1],'to':[2,1]", "'kind':'cloth','at':[2.5,0]"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(targets); i++) {
        sq_session run = start_machine("'gravity':[0,0],'bodies':[{%s}],'liquids':[{'spacing':0.1,'"
                                       "box':[[0,-0.3],[1,0.3]],'velocity':[4,0]}]}",
                                       targets[i]);
        run_seconds(&run, 0.8);
        const sq_liquid_view liquid = liquid_of(&run);
        double momentum = motion_of(&run, 0).velocity.x; /* it weighs 1 kg */
        assert_above(momentum, 0.5);
        for (uint32_t k = 0; k < liquid.count; k++) {
            momentum += DENSITY * 0.01 * liquid.motions[k].velocity.x;
        }
        assert_near(momentum, DENSITY * 0.6 * 4.0, 0.1);
        sq_end_session(&run);
    }
}

TEST(a_needle_of_a_funnel_holds_a_fast_jet) {
    sq_session run = start_machine("'walls':[{'points':[[-0.6,8],[0,0],[0.6,8],[-0.6,8]]}],'"
                                   "liquids':[{'box':[[-0.3,6],[0.3,7]],'velocity':[0,-80]}]}");
    run_seconds(&run, 0.5);
    const sq_liquid_view liquid = liquid_of(&run);
    assert_int_equal(liquid.count, 240);
    for (uint32_t i = 0; i < liquid.count; i++) {
        const sq_vec2 at = liquid.motions[i].position;
        assert_between(at.y, fabsf(at.x) * 8.0 / 0.6, 8.0);
    }
    sq_end_session(&run);
}

TEST(a_fast_wall_leaves_no_liquid_behind) {
    sq_session run =
        start_machine("'gravity':[0,0],'walls':[{'points':[[0,-90],[0,90]],'motion':{'velocity':["
                      "45,0]}}],'liquids':[{'box':[[1,0],[1.5,0.5]],'velocity':[-50,0]}]}");
    run_seconds(&run, 0.2);
    assert_near(area_in(&run, (sq_box){{9.0f, -90.0f}, {90.0f, 90.0f}}), 0.25, 1e-3);
    sq_end_session(&run);
}

TEST(a_press_removes_the_drops_that_cannot_get_out) {
    sq_session run = start_machine(
        "'walls':[" FLOOR
        ",{'points':[[-50,0.3],[50,0.3]],'motion':{'velocity':[0,-1]}}],'liquids':[" COARSE(
            0, 0, 0.1, 0.1) "]}");
    run_seconds(&run, 0.5);
    assert_int_equal(liquid_of(&run).count, 0);
    sq_end_session(&run);
}

TEST(a_sleeping_pool_is_woken_by_a_wall_that_comes_into_it) {
    sq_session run =
        start("{'version':2,'walls':[" TANK(1) ",{'points':[[0.3,9],[0.7,9]],'motion':{'velocity':["
                                               "0,-1]}}],'liquids':[" COARSE(0, 0, 1, 0.6) "]}");
    assert_true(sleeps_within(&run, 7));
    uint32_t ticks = 0;
    for (; sq_liquid_is_asleep(world_of(&run)) && ticks < 9 * SQ_TICKS_PER_SECOND; ticks++) {
        run_ticks(&run, 1);
    }
    assert_between(sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 1)).points[0].y,
                   0.6, 1.2);
    sq_end_session(&run);
}

TEST(a_feather_of_a_rope_lets_the_pool_rest) {
    sq_session run = start_machine("'walls':[" TANK(2) "],'liquids':[" COARSE(
        0, 0, 2, 1.5) "],'bodies':[{'kind':'rope','from':[1,1.4],'to':[1,0.3],'points':6,'mass':0."
                      "02,'pins':[0,5]}]}");
    run_seconds(&run, 4.0);
    assert_below(sq_world_energy(world_of(&run)).kinetic, 0.5 * DENSITY * 3.0 * 0.1 * 0.1);
    sq_end_session(&run);
}

TEST(liquid_is_the_same_at_either_width_and_on_two_threads) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run = start_machine(
            "'integrator':'%s','walls':[" TANK(3) "],'liquids':[{'box':[[0,0],[1.15,1.45]]}%s],'"
                                                  "bodies':[{'kind':'ball','at':[2,1]}," CRATE(
                                                      0.6, 2.1) "]}",
            i ? "heun" : "euler", i ? ",{'spacing':0.08,'density':1,'box':[[1.5,2],[2.5,3]]}" : "");
        assert_int_equal(hash_after(world_of(&run), &sq_base_kernels, 1, 80),
                         hash_after(world_of(&run), sq_best_kernels(), 2, 80));
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rafts_float_as_archimedes_says),
        cmocka_unit_test(a_jet_hands_its_momentum_to_what_it_hits),
        cmocka_unit_test(a_needle_of_a_funnel_holds_a_fast_jet),
        cmocka_unit_test(a_fast_wall_leaves_no_liquid_behind),
        cmocka_unit_test(a_press_removes_the_drops_that_cannot_get_out),
        cmocka_unit_test(a_sleeping_pool_is_woken_by_a_wall_that_comes_into_it),
        cmocka_unit_test(a_feather_of_a_rope_lets_the_pool_rest),
        cmocka_unit_test(liquid_is_the_same_at_either_width_and_on_two_threads),
    };
    return cmocka_run_group_tests_name("coupling", tests, NULL, NULL);
}
