/* No number explodes, whatever a scene asks for. */
#include "engine3d/step/solver.h"
#include "support/check3d.h"

static bool reported(const sq_session *run, sq_event_type type) {
    uint32_t count = 0;
    const sq3_event *events = sq3_world_events(run->scene.world3d, &count);
    return count > 0 && events[count - 1].type == type;
}

static void settles_with(const char *body, sq_event_type limit) {
    sq_session run = start3d("'drag':3,'walls':[" GROUND "],'bodies':[{%s,'at':[0,0.7,0]}]", body);
    sq3_world_tick(run.scene.world3d);
    assert_true(reported(&run, limit));
    for (uint32_t tick = 0; tick < 5 * SQ_TICKS_PER_SECOND; tick++) {
        sq3_world_tick(run.scene.world3d);
        assert_false(reported(&run, limit));
    }
    assert_below(top_speed3d(&run), 0.5);
    assert_below(sq3_box_longest_side(bounds3d(&run)), 4.5);
    sq_end_session(&run);
}

TEST(springs_too_stiff_in_3d_are_softened) {
    settles_with("'kind':'jelly','grid':[2,2,2],'stiffness':1e12,'damping':1",
                 SQ_EVENT_STIFFNESS_LIMITED);
}

TEST(damping_too_strong_in_3d_is_weakened) {
    settles_with("'kind':'jelly','grid':[2,2,2],'damping':1e9", SQ_EVENT_DAMPING_LIMITED);
}

TEST(gas_swells_a_3d_ball_only_so_far) {
    settles_with("'kind':'ball','detail':0,'stiffness':100,'gas':1e9", SQ_EVENT_GAS_LIMITED);
}

static double speed_after(double seconds, sq_session run) {
    run_seconds(&run, seconds);
    const double speed = top_speed3d(&run);
    sq_end_session(&run);
    return speed;
}

TEST(a_link_too_stiff_in_3d_is_softened) {
    assert_below(
        speed_after(2.0,
                    start3d("'drag':4,'bodies':[{'kind':'mesh','particles':[[0,0,0]],'pins':[0]},"
                            "{'kind':'mesh','particles':[[1,0,0]],'mass':0.001}],"
                            "'links':[{'from':[0,0],'to':[1,0],'stiffness':1e12,'damping':1e9}]")),
        0.5);
}

TEST(a_stiffening_rope_that_is_snatched_stays_stable) {
    sq_session run = start3d(
        WEIGHTLESS ",'bodies':[{'kind':'rope','from':[0,0,0],'to':[1,0,0],'pins':[0],'mass':0.02},"
                   "{'kind':'mesh','particles':[[1.1,0,0]],'mass':100,'velocity':[20,0,0]}],"
                   "'links':[{'from':[0,19],'to':[1,0]}]");
    for (uint32_t tick = 0; tick < 30; tick++) {
        run_ticks(&run, 1);
        assert_below(top_speed3d(&run), 0.9 * SQ_MAX_SPEED);
    }
    sq_end_session(&run);
}

TEST(heun_feeds_no_mode_of_a_stiff_body) {
    sq_session run =
        start3d(WEIGHTLESS ",'integrator':'heun','bodies':[{'kind':'ball','at':[0,0,0],'detail':1,"
                           "'stiffness':2e4,'gas':100," LOSSLESS "}]");
    assert_true(sq3_particle_apply_impulse(run.scene.world3d, view3d(&run, 0).id, 0,
                                           sq3_v(0.01f, 0.0f, 0.0f)));
    assert_below(speed_after(1.0, run), 2.0);
}

TEST(changing_substeps_feed_no_wobble) {
    sq_session run =
        start3d(WEIGHTLESS ",'substeps':1,'bodies':[{'kind':'ball','at':[0,0,0],'detail':0,"
                           "'stiffness':1000,'gas':1000," LOSSLESS "}]");
    double peaks[2] = {0.0, 0.0};
    for (uint32_t tick = 0; tick < 2400; tick++) {
        run_ticks(&run, 1);
        peaks[tick / 1200] = fmax(peaks[tick / 1200], motion3d(&run, 0).wobble);
    }
    assert_near(peaks[1], peaks[0], 0.05);
    sq_end_session(&run);
}

TEST(no_particle_moves_faster_than_the_limit) {
    sq_session run =
        start3d("'gravity':[1e5,0,0],'bodies':[{'kind':'mesh','particles':[[0,0,0]]}]");
    run_ticks(&run, 12);
    assert_below(view3d(&run, 0).positions[0].x, 10.01);
    assert_below(speed_after(0.0, run), 100.01);
}

TEST(a_gale_does_not_overshoot_a_light_sheet) {
    sq_session run = start3d(
        WEIGHTLESS
        ",'wind':[0,60,0],'bodies':[{'kind':'cloth','at':[0,0,0],'grid':[3,3],'mass':1e-4}]");
    run_ticks(&run, 10);
    assert_near(motion3d(&run, 0).velocity.y, 60.0, 0.02);
    assert_below(speed_after(0.0, run), 61.0);
}

/* It cannot be a gap from both. */
TEST(contacts_that_cannot_both_be_met_do_not_push_harder_for_ever) {
    sq_session run = start3d("'walls':[" GROUND "," PLANE(
        "0,0.02,0", "0,-1,0") "],'bodies':[{'kind':'mesh','particles':[[0,0.01,0]]}]");
    sq3_contact contacts[2][2];
    for (uint32_t i = 0; i < 2; i++) {
        run_seconds(&run, 1.0);
        assert_int_equal(sq3_world_contacts(run.scene.world3d, contacts[i], 2), 2);
    }
    assert_near(contacts[1][0].force, contacts[0][0].force, 0.01);
    sq_end_session(&run);
}

TEST(hundreds_of_bodies_on_one_spot_make_few_pairs) {
    sq_session run = start3d(WEIGHTLESS);
    sq3_jelly_def def = sq3_jelly_defaults();
    def.grid[0] = def.grid[1] = def.grid[2] = 2;
    for (uint32_t i = 0; i < 200; i++) {
        assert_true(sq3_add_jelly(run.scene.world3d, &def).serial != 0);
    }
    run_ticks(&run, 1);
    assert_below(run.scene.world3d->solver->pairs.count, 200 * 40);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(springs_too_stiff_in_3d_are_softened),
        cmocka_unit_test(damping_too_strong_in_3d_is_weakened),
        cmocka_unit_test(gas_swells_a_3d_ball_only_so_far),
        cmocka_unit_test(a_link_too_stiff_in_3d_is_softened),
        cmocka_unit_test(a_stiffening_rope_that_is_snatched_stays_stable),
        cmocka_unit_test(heun_feeds_no_mode_of_a_stiff_body),
        cmocka_unit_test(changing_substeps_feed_no_wobble),
        cmocka_unit_test(no_particle_moves_faster_than_the_limit),
        cmocka_unit_test(a_gale_does_not_overshoot_a_light_sheet),
        cmocka_unit_test(contacts_that_cannot_both_be_met_do_not_push_harder_for_ever),
        cmocka_unit_test(hundreds_of_bodies_on_one_spot_make_few_pairs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
