/* What keeps numbers finite, and forces from feeding the motion that they act on. */
#include "safeguards/harm.h"

static double kinetic_energy(const sq_world *world) {
    return sq_world_energy(world).kinetic;
}

static double total_energy(const sq_world *world) {
    return sq_world_energy(world).total;
}

TEST(points_that_coincide_still_move) {
    sq_session run = start("{'bodies':[{'kind':'mesh','particles':[[0,0],[0,0]],"
                           "'springs':[[0,1]]},"
                           "{" GRAIN ",'particles':[[5,0]]}]}");
    run_seconds(&run, 1.0);
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    for (uint32_t i = 0; i < 2; i++) {
        assert_near(mean_position(world_of(&run), body_of(&run, i)).y, -4.9, 0.05);
    }
    sq_end_session(&run);
}

TEST(a_point_right_on_the_end_of_an_edge_moves_off_it) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'rope','from':[0,0],'to':[2,0],"
                           "'velocity':[0,1]},{'kind':'rope','from':[0,0],'to':[-2,0],"
                           "'velocity':[0,1]}]}");
    run_ticks(&run, 1);
    assert_near(total_momentum(&run).y, 2.0, 1e-3);
    sq_end_session(&run);
}

/* The contact between the two has nothing that it could move. */
TEST(pins_that_touch_do_no_harm) {
    sq_session run = start("{'bodies':[{'kind':'rope','from':[-3,0],'to':[3,0],'points':2,"
                           "'pins':[0,1]},"
                           "{" GRAIN ",'particles':[[0,-0.02]],'pins':[0]},"
                           "{" GRAIN ",'particles':[[-2,0.05]],'friction':0,'velocity':[1,0]}]}");
    run_seconds(&run, 0.5);
    assert_near(mean_velocity(world_of(&run), body_of(&run, 2)).x, 1.0, 0.05);
    assert_above(mean_position(world_of(&run), body_of(&run, 2)).y, 0.0);
    sq_end_session(&run);
}

TEST(a_burst_inside_a_body_does_not_send_it_flying) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'mesh',"
                           "'particles':[[0,0],[1,0]],'masses':[1,9],'stiffness':1e6,"
                           "'springs':[{'ends':[0,1],'rest':3}]}]}");
    run_seconds(&run, 0.2);
    assert_between(total_momentum(&run).x / 10.0, -0.5, 0.5);
    sq_end_session(&run);
}

/* The rod is a lever, struck near its pin. */
TEST(no_blow_passes_the_speed_limit) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'rope','from':[0,0],'to':[8,0],"
                           "'points':2,'pins':[0]},"
                           "{" GRAIN ",'particles':[[2,0.2]],'mass':1000,'velocity':[0,-90]}]}");
    assert_below(peak_of(top_speed, 0.05, run), 1.001 * SQ_MAX_SPEED);
}

TEST(one_infinite_speed_does_not_stop_the_rest) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'mesh','springs':[],'calm':0,"
                           "'particles':[[0,0],[0,1]],'velocity':[3,0]}]}");
    world_of(&run)->particles.velocity[0].x = INFINITY;
    run_ticks(&run, 1);
    assert_near(sq_body_velocity(world_of(&run), body_of(&run, 0), 1).x, 3.0, 0.01);
    sq_end_session(&run);
}

TEST(a_contact_force_that_overflows_loses_no_body) {
    sq_session run =
        start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.55],'mass':1e-6}]}");
    run_seconds(&run, 0.3);
    assert_above(world_of(&run)->contact_cache.count, 1.0);
    world_of(&run)->contact_cache.items[0].normal_force = 3e38f;
    assert_near(last_of(body_count, 0.1, run), 1.0, 0.0);
}

TEST(dying_motion_ends_at_zero) {
    sq_session run = start("{'gravity':[0,0],'drag':20,'sleep':false,'bodies':["
                           "{" GRAIN ",'particles':[[0,0]],'velocity':[1,0]}]}");
    for (uint32_t tick = 0; tick < 720; tick++) {
        run_ticks(&run, 1);
        assert_int_not_equal(fpclassify(sq_body_velocity(world_of(&run), body_of(&run, 0), 0).x),
                             FP_SUBNORMAL);
    }
    sq_end_session(&run);
}

static double energy_kept(const char *integrator, double stiffness, double seconds) {
    sq_session run = start("{'gravity':[0,0],'integrator':'%s',"
                           "'bodies':[{'kind':'mesh','calm':0,'damping':0,"
                           "'particles':[[0,0],[1,0]],'stiffness':%g,'springs':[{'ends':[0,1],"
                           "'rest':1.001}]}]}",
                           integrator, stiffness);
    const double before = total_energy(world_of(&run));
    return peak_of(total_energy, seconds, run) / before;
}

TEST(heun_feeds_no_undamped_spring) {
    for (uint32_t i = 2; i <= 6; i++) {
        assert_below(energy_kept("heun", pow(10.0, i), 2.0), 1.5);
    }
}

/* Semi-implicit Euler's energy swings about its true value, by four times or so. */
TEST(stiff_springs_gain_no_energy) {
    for (uint32_t i = 0; i < 12; i++) {
        assert_below(energy_kept(integrators[i % 2], 2e4 * pow(1.6, i), 1.0), 15.0);
    }
}

TEST(under_heun_what_friction_holds_does_not_creep) {
    sq_session run =
        start("{'gravity':[40,-90],'sleep':false,'integrator':'heun','walls':[" FLOOR "],'bodies':["
              "{" GRAIN ",'particles':[[0,0.05]]}]}");
    run_seconds(&run, 5.0);
    assert_between(mean_position(world_of(&run), body_of(&run, 0)).x, -0.002, 0.002);
    sq_end_session(&run);
}

TEST(any_link_is_stable) {
    static const char *const extremes[] = {"'stiffness':1e12", "'damping':1e12"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(extremes); i++) {
        sq_session run = start("{'bodies':[{'kind':'rope','from':[0,6],'to':[0,3],'pins':[0]},"
                               "{'kind':'ball','at':[0,2]}],"
                               "'links':[{'from':[0,19],'to':[1,6],%s}]}",
                               extremes[i]);
        assert_below(peak_of(top_speed, 1.0, run), 15.0);
    }
}

/* As given, this skin would hold that gas with next to no stretch. */
TEST(a_softened_ball_keeps_its_size) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],"
                           "'stiffness':1e12,'gas':1e9}]}");
    assert_between(last_of(first_area, 1.0, run), 0.7, 1.0);
}

static double speed_of_release(float height) {
    sq_session run = start("{'gravity':[0,0],'substeps':1,"
                           "'bodies':[{'kind':'ball','at':[0,0],'calm':0,'stiffness':1,"
                           "'damping':0,'gas':2}]}");
    scale_particles(&run, 1.0f, height);
    return last_of(rms_speed, 1.0 / SQ_TICKS_PER_SECOND, run);
}

/* With too few substeps, both would be held to the same capped pressure. */
TEST(gas_that_is_squeezed_harder_pushes_harder) {
    assert_above(speed_of_release(0.0125f), 1.5 * speed_of_release(0.04f));
}

TEST(a_flattened_ball_does_not_explode) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],"
                               "'stiffness':%g}]}",
                               2e3 * pow(1.5, i));
        scale_particles(&run, 1.0f, 0.001f);
        const double before = total_energy(world_of(&run));
        assert_below(peak_of(total_energy, 0.5, run) / before, 1.05);
    }
}

TEST(a_tangled_ball_does_not_explode) {
    double mean_peak = 0.0;
    for (uint32_t seed = 0; seed < 16; seed++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],'damping':1,"
                               "'calm':0}]}");
        shuffle_particles(&run, 0.08f, seed);
        mean_peak += peak_of(kinetic_energy, 0.5, run) / 16.0;
    }
    assert_below(mean_peak, 250.0);
}

/* Before shape recovery begins. A negative pressure would hold it as it is. */
TEST(gas_pushes_an_inverted_ball_back) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0]}]}");
    scale_particles(&run, -1.0f, 1.0f);
    assert_above(peak_of(first_area, 0.14, run), -0.4);
}

TEST(a_loaded_jelly_keeps_its_cells) {
    for (uint32_t seed = 1; seed <= 4; seed++) {
        sq_session run = start("{'gravity':[0,-250],'walls':[" FLOOR
                               "],'bodies':[{'kind':'blob','at':[0,0.8],'seed':%u}]}",
                               seed);
        assert_below(last_of(inverted_cells, 1.5, run), 0.0);
    }
}

static double energy_of_shuffled_jelly(float radius, uint32_t seed) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0],"
                           "'stiffness':10}]}");
    shuffle_particles(&run, radius, seed);
    return peak_of(kinetic_energy, 0.1, run);
}

TEST(cells_of_no_size_do_not_explode) {
    for (uint32_t seed = 0; seed < 3; seed++) {
        assert_below(energy_of_shuffled_jelly(0.001f, seed), 400.0);
    }
}

TEST(huge_inverted_cells_do_not_explode) {
    for (uint32_t seed = 0; seed < 3; seed++) {
        assert_below(energy_of_shuffled_jelly(2.0f, seed), 1400.0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_that_coincide_still_move),
        cmocka_unit_test(a_point_right_on_the_end_of_an_edge_moves_off_it),
        cmocka_unit_test(pins_that_touch_do_no_harm),
        cmocka_unit_test(a_burst_inside_a_body_does_not_send_it_flying),
        cmocka_unit_test(no_blow_passes_the_speed_limit),
        cmocka_unit_test(one_infinite_speed_does_not_stop_the_rest),
        cmocka_unit_test(a_contact_force_that_overflows_loses_no_body),
        cmocka_unit_test(dying_motion_ends_at_zero),
        cmocka_unit_test(heun_feeds_no_undamped_spring),
        cmocka_unit_test(stiff_springs_gain_no_energy),
        cmocka_unit_test(under_heun_what_friction_holds_does_not_creep),
        cmocka_unit_test(any_link_is_stable),
        cmocka_unit_test(a_softened_ball_keeps_its_size),
        cmocka_unit_test(gas_that_is_squeezed_harder_pushes_harder),
        cmocka_unit_test(a_flattened_ball_does_not_explode),
        cmocka_unit_test(a_tangled_ball_does_not_explode),
        cmocka_unit_test(gas_pushes_an_inverted_ball_back),
        cmocka_unit_test(a_loaded_jelly_keeps_its_cells),
        cmocka_unit_test(cells_of_no_size_do_not_explode),
        cmocka_unit_test(huge_inverted_cells_do_not_explode),
    };
    return cmocka_run_group_tests_name("stability", tests, NULL, NULL);
}
