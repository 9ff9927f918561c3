/* Overlaps and inversions come undone. */
#include "support/check3d.h"

TEST(bodies_that_share_a_spot_separate_gently) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run =
            start3d(WEIGHTLESS ",'drag':1,'bodies':[{'kind':'%s','at':[0,0,0]},"
                               "{'kind':'%s','at':[0,0,0]},{'kind':'%s','at':[0.2,0,0]}]",
                    solids[i], solids[i], solids[(i + 1) % 3]);
        run_seconds(&run, 1.5);
        assert_whole3d(&run, 0.9);
        assert_below(top_speed3d(&run), 3.0);
        sq_end_session(&run);
    }
}

TEST(a_swallowed_body_gets_out) {
    static const char *const guests[] = {"'kind':'jelly','at':[0.1,0,0],'size':[0.3,0.3,0.3]",
                                         "'kind':'rope','from':[0,0,0],'to':[0.5,0,0],'points':5"};
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run =
            start3d("'walls':[" GROUND "],'bodies':[{'kind':'ball','at':[0,0,0],'radius':1},{%s}]",
                    guests[i]);
        assert_true(sq3_body_move(run.scene.world3d, view3d(&run, 1).id, sq3_v(0.0f, 1.0f, 0.0f)));
        run_seconds(&run, 4.0);
        assert_whole3d(&run, 0.9);
        sq_end_session(&run);
    }
}

TEST(a_ball_leaves_a_sheet_or_a_rope_that_runs_through_it) {
    static const char *const skewers[] = {
        "'kind':'cloth','at':[0,0,0],'grid':[6,6],'pins':[0,5,30,35]",
        "'kind':'rope','from':[-2,0,0],'to':[2,0,0],'pins':[0,19]"};
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run =
            start3d(WEIGHTLESS ",'bodies':[{%s},{'kind':'ball','at':[0,0.05,0.02]}]", skewers[i]);
        run_seconds(&run, 1.5);
        assert_int_equal(crossings3d(&run, 0, 1), 0);
        assert_above(motion3d(&run, 1).center.y, 0.4);
        sq_end_session(&run);
    }
}

TEST(two_sheets_that_cross_slide_apart) {
    sq_session run =
        start3d(WEIGHTLESS ",'bodies':[{'kind':'cloth','at':[0,0,0],'grid':[6,6]},"
                           "{'kind':'cloth','at':[0.7,0.6,0.1],'grid':[6,6],'turn':[80,0,0]}]");
    assert_above(crossings3d(&run, 0, 1), 1);
    run_seconds(&run, 0.8);
    assert_int_equal(crossings3d(&run, 0, 1), 0);
    sq_end_session(&run);
}

TEST(bodies_jammed_in_a_shaft_find_another_way_out) {
    sq_session run = start3d(
        "'walls':[" GROUND "," PLANE("-0.8,0,0", "1,0,0") "," PLANE("0.8,0,0", "-1,0,0") "," PLANE(
            "0,0,-0.52", "0,0,1") "," PLANE("0,0,0.52",
                                            "0,0,-1") "],'bodies':["
                                                      "{'kind':'jelly','at':[-0.25,0.52,0],'"
                                                      "stiffness':2000,'grid':[3,3,3]},"
                                                      "{'kind':'jelly','at':[0.25,0.52,0],'"
                                                      "stiffness':2000,'grid':[3,3,3]}]");
    run_seconds(&run, 6.0);
    assert_whole3d(&run, 0.9);
    sq_end_session(&run);
}

TEST(bodies_that_are_pinned_through_each_other_stop_trying) {
    sq_session run = start3d(
        WEIGHTLESS
        ",'drag':2,'bodies':[{'kind':'jelly','at':[0,0,0],'grid':[2,2,2],'pins':[0,1,2,3,4,5]},"
        "{'kind':'jelly','at':[0.1,0.2,0.3],'grid':[2,2,2],'pins':[0,1,2,3,4,5]}]");
    run_seconds(&run, 20.0);
    for (uint32_t i = 0; i < 25; i++) {
        run_seconds(&run, 0.1);
        assert_below(top_speed3d(&run), 0.01);
    }
    sq_end_session(&run);
}

static void mirror(const sq_session *run) {
    const sq3_body_view body = view3d(run, 0);
    sq_vec3 *positions = sq_duplicate(body.positions, body.particle_count, sizeof *positions);
    sq_vec3 *velocities = sq_allocate(body.particle_count, sizeof *velocities);
    for (uint32_t i = 0; i < body.particle_count; i++) {
        positions[i].x = -positions[i].x;
    }
    assert_true(sq3_body_set_particles(run->scene.world3d, body.id, positions, velocities,
                                       body.particle_count));
    free(positions);
    free(velocities);
}

TEST(a_body_that_is_inside_out_rights_itself) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run = start3d(
            "'drag':1,'walls':[" GROUND "],'bodies':[{'kind':'%s','at':[0,1,0]}]", solids[i]);
        mirror(&run);
        run_seconds(&run, 4.0);
        assert_whole3d(&run, 0.9);
        sq_end_session(&run);
    }
}

TEST(gas_does_not_blow_a_ball_up_inside_out) {
    sq_session run = start3d(WEIGHTLESS ",'bodies':[{'kind':'ball','at':[0,0,0],'detail':1}]");
    mirror(&run);
    run_seconds(&run, 0.3);
    const sq3_body_view ball = view3d(&run, 0);
    assert_above(enclosed_volume(&ball), -0.3 * ball.rest_volume);
    sq_end_session(&run);
}

/* Under a load that its springs alone would snap through. */
TEST(cells_keep_a_loaded_jelly_open) {
    sq_session run = start3d("'gravity':[0,-600,0],'drag':20,'walls':[" GROUND
                             "],'bodies':[{'kind':'jelly','at':[0,0.52,0],'grid':[3,3,3]}]");
    run_seconds(&run, 0.45);
    const sq3_body_view jelly = view3d(&run, 0);
    assert_above(enclosed_volume(&jelly), 0.3);
    sq_end_session(&run);
}

TEST(a_jam_does_not_sleep_before_every_way_out_is_tried) {
    sq_session run = start3d(
        WEIGHTLESS ",'drag':20,'bodies':[{'kind':'jelly','at':[0,0,0],'grid':[2,2,2],"
                   "'stiffness':1e5,'pins':[0,1,2,3,4,5,6]},{'kind':'jelly','at':[0.1,0.2,0.3],"
                   "'grid':[2,2,2],'pins':[0,1,2,3,4,5,6,7]}]");
    sq3_settings settings = sq3_world_settings(run.scene.world3d);
    settings.sleep = true;
    assert_true(sq3_world_configure(run.scene.world3d, &settings));
    run_seconds(&run, 1.9);
    assert_false(sq3_body_is_asleep(run.scene.world3d, view3d(&run, 0).id));
    run_seconds(&run, 18.0);
    assert_true(sq3_body_is_asleep(run.scene.world3d, view3d(&run, 0).id));
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bodies_that_share_a_spot_separate_gently),
        cmocka_unit_test(a_swallowed_body_gets_out),
        cmocka_unit_test(a_ball_leaves_a_sheet_or_a_rope_that_runs_through_it),
        cmocka_unit_test(two_sheets_that_cross_slide_apart),
        cmocka_unit_test(bodies_jammed_in_a_shaft_find_another_way_out),
        cmocka_unit_test(bodies_that_are_pinned_through_each_other_stop_trying),
        cmocka_unit_test(a_body_that_is_inside_out_rights_itself),
        cmocka_unit_test(gas_does_not_blow_a_ball_up_inside_out),
        cmocka_unit_test(cells_keep_a_loaded_jelly_open),
        cmocka_unit_test(a_jam_does_not_sleep_before_every_way_out_is_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
