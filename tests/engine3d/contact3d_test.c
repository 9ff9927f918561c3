/* Bodies against each other and themselves, and coming to rest. */
#include "base/portable.h"
#include "support/check3d.h"

TEST(each_solid_bounces_and_comes_to_rest) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run =
            start3d("'walls':[" GROUND "],'bodies':[{'kind':'%s','at':[0,3.6,0]}]", solids[i]);
        run_seconds(&run, 1.3);
        assert_above(motion3d(&run, 0).center.y, 1.3);
        run_seconds(&run, 11.0);
        assert_below(top_speed3d(&run), 0.01);
        assert_whole3d(&run, 0.9);
        sq_end_session(&run);
    }
}

TEST(a_rolling_ball_stops) {
    sq_session run = start3d("'walls':[" GROUND
                             "],'bodies':[{'kind':'ball','at':[0,0.55,0],'velocity':[3,0,0]}]");
    run_seconds(&run, 12.0);
    assert_between(motion3d(&run, 0).center.x, 2.0, 9.0);
    assert_below(top_speed3d(&run), 0.01);
    sq_end_session(&run);
}

TEST(a_heap_settles_apart_and_sleeps_until_it_is_struck) {
    sq_session run = start("{'version':2,'dimensions':3,'walls':[" PIT(
        1.1) "],'bodies':["
             "{'kind':'ball','at':[-0.5,0.6,-0.5]},{'kind':'jelly','at':[0.5,0.6,0.5]},"
             "{'kind':'blob','at':[0.3,2,-0.3]},{'kind':'ball','at':[-0.4,3.2,0.4]},"
             "{'kind':'jelly','at':[0,4.5,0],'grid':[3,3,3]}]}");
    sq3_world *world = run.scene.world3d;
    run_seconds(&run, 12.0);
    assert_whole3d(&run, 0.85);
    for (uint32_t i = 0; i < 5; i++) {
        assert_true(sq3_body_is_asleep(world, sq3_world_body(world, i)));
    }
    const uint64_t asleep = sq3_world_hash(world);
    run_seconds(&run, 0.5);
    assert_true(sq3_world_hash(world) == asleep);
    command(&run, "'do':'spawn','kind':'ball','at':[0,6,0]");
    run_seconds(&run, 1.1);
    assert_false(sq3_body_is_asleep(world, sq3_world_body(world, 0)));
    sq_end_session(&run);
}

/* No corner of either is near a face of the other. */
TEST(two_bars_meet_edge_to_edge) {
    sq_session run = start3d("'bodies':[{'kind':'jelly','at':[0,0,0],'size':[3,0.4,0.4],'grid':"
                             "[2,2,2],'pins':[0,1,2,3,4,5,6,7]},{'kind':'jelly','at':[0,1,0],"
                             "'size':[0.4,0.4,3],'grid':[2,2,2]}]");
    run_seconds(&run, 2.0);
    assert_between(motion3d(&run, 1).center.y, 0.35, 0.45);
    assert_int_equal(crossings3d(&run, 0, 1), 0);
    assert_below(top_speed3d(&run), 0.1);
    sq_end_session(&run);
}

TEST(a_rope_hangs_on_a_rope) {
    sq_session run = start3d("'drag':1,'bodies':[{'kind':'rope','from':[-1,0,0],'to':[1,0,0],"
                             "'points':6,'pins':[0,5]},{'kind':'rope','from':[0,0.5,-1],"
                             "'to':[0,0.5,1],'points':10}]");
    run_seconds(&run, 3.0);
    assert_between(motion3d(&run, 1).center.y, -0.9, -0.3);
    sq_end_session(&run);
}

TEST(a_rope_coils_on_itself) {
    sq_session run = start3d("'walls':[" PIT(0.1) "],'bodies':[{'kind':'rope','from':[0,0.1,0],"
                                                  "'to':[0.05,4,0.03],'points':60}]");
    run_seconds(&run, 3.0);
    assert_between(bounds3d(&run).max.y, 0.15, 1.0);
    sq_end_session(&run);
}

TEST(a_net_catches_a_heavy_ball) {
    sq_session run = start3d("'drag':0.5,'bodies':[{'kind':'cloth','at':[0,0,0],'size':[4,4],"
                             "'grid':[12,12],'pins':[0,11,132,143]},{'kind':'ball',"
                             "'at':[0.1,4,0.2],'mass':10}]");
    for (uint32_t i = 0; i < 30; i++) {
        run_seconds(&run, 0.1);
        assert_above(motion3d(&run, 1).center.y, -3.0);
        assert_int_equal(crossings3d(&run, 0, 1), 0);
    }
    sq_end_session(&run);
}

TEST(a_cloth_dropped_on_its_edge_folds_without_crossing_itself) {
    sq_session run = start3d("'walls':[" GROUND "],'bodies':[{'kind':'cloth','at':[0,2.5,0],"
                             "'size':[1,3],'grid':[8,24],'turn':[88,0,0]}]");
    run_seconds(&run, 5.0);
    assert_int_equal(crossings3d(&run, 0, 0), 0);
    assert_above(bounds3d(&run).max.y, 0.04);
    assert_below(top_speed3d(&run), 0.15);
    sq_end_session(&run);
}

/* They fall together, so nothing warns the upper one until the lower has stopped. */
TEST(sheets_that_land_together_keep_their_order) {
    for (uint32_t i = 0; i < 4; i++) {
        const double height = 0.2 + 0.04 * i;
        sq_session run =
            start3d("'walls':[" GROUND "],'bodies':[{'kind':'cloth','at':[0,%f,0],"
                    "'grid':[5,5],'velocity':[0,-20,0]},{'kind':'cloth','at':[0.1,%f,0.1],"
                    "'grid':[5,5],'size':[1.5,1.5],'velocity':[0,-20,0]}]",
                    height, height + 0.06);
        for (uint32_t tick = 0; tick < 6; tick++) {
            run_ticks(&run, 1);
            assert_above(motion3d(&run, 1).center.y - motion3d(&run, 0).center.y, 0.005);
        }
        sq_end_session(&run);
    }
}

/* The sheet is far too light to stop it at once. */
TEST(a_heavy_bead_that_gets_through_a_sheet_is_drawn_back) {
    sq_session run = start3d(
        "'walls':[" GROUND "],'bodies':[{'kind':'jelly','at':[0,0.52,0],'mass':100,'grid':[2,2,2]},"
        "{'kind':'cloth','at':[0,1.06,0],'size':[0.8,0.8],'grid':[2,2],'mass':0.4},"
        "{'kind':'mesh','particles':[[0.1,1.2,0]],'mass':20,'velocity':[0,-8,0]}]");
    run_seconds(&run, 0.3);
    assert_above(motion3d(&run, 2).center.y, motion3d(&run, 1).center.y);
    sq_end_session(&run);
}

TEST(bodies_at_top_speed_do_not_pass_through_each_other) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run =
            start3d(WEIGHTLESS ",'bodies':[{'kind':'%s','at':[-2,0,0],'velocity':"
                               "[50,0,0]},{'kind':'%s','at':[2,0.1,0],'velocity':[-50,0,0]}]",
                    solids[i], solids[i]);
        run_seconds(&run, 2.0);
        assert_below(motion3d(&run, 0).center.x, motion3d(&run, 1).center.x);
        assert_whole3d(&run, 0.8);
        sq_end_session(&run);
    }
}

/* The third is out of the reach of both others as the tick begins. */
TEST(a_struck_sheet_meets_the_next_within_the_tick) {
    sq_session run =
        start3d(WEIGHTLESS
                ",'bodies':[{'kind':'mesh','particles':[[0,0.04,0]],'mass':100,"
                "'velocity':[0,-20,0]},{'kind':'cloth','at':[0,0,0],'grid':[2,2],'turn':[0,10,0]},"
                "{'kind':'mesh','particles':[[0.6,-0.06,0.1]],'mass':0.01}]");
    run_ticks(&run, 1);
    assert_below(motion3d(&run, 2).velocity.y, -1.0);
    sq_end_session(&run);
}

TEST(the_lips_of_a_slit_lie_still) {
    sq_session run =
        start3d(WEIGHTLESS ",'bodies':[{'kind':'mesh','particles':[[0,0,0],[1,0,0],[0,0,1],"
                           "[0.002,0,1],[1,0,0.002],[1,0,1]],'faces':[[0,1,2],[3,4,5]],"
                           "'springs':[[0,1],[1,2],[2,0],[3,4],[4,5],[5,3]]}]");
    run_seconds(&run, 0.3);
    assert_below(top_speed3d(&run), 0.001);
    sq_end_session(&run);
}

TEST(contacts_do_not_fight_a_link) {
    sq_session run =
        start3d(WEIGHTLESS ",'bodies':[{'kind':'rope','from':[0,0,0],'to':[1,0,0],'points':3},"
                           "{'kind':'rope','from':[1.001,0.001,0],'to':[2,0,0],'points':3}],"
                           "'links':[{'from':[0,2],'to':[1,0]}]");
    run_seconds(&run, 0.5);
    assert_below(sq3_distance(view3d(&run, 0).positions[2], view3d(&run, 1).positions[0]), 0.005);
    sq_end_session(&run);
}

TEST(a_contact_beside_a_pin_is_no_catapult) {
    sq_session run =
        start3d(WEIGHTLESS ",'bodies':[{'kind':'rope','from':[0,0,0],'to':[1,0,0],'points':2,"
                           "'pins':[0]},{'kind':'rope','from':[0.001,0.02,-1],'to':[0.001,0.02,1],"
                           "'points':2,'pins':[0,1]}]");
    run_ticks(&run, 2);
    assert_below(top_speed3d(&run), 1.0);
    sq_end_session(&run);
}

TEST(the_hand_lifts_a_body_and_carries_a_pin) {
    static const char *const bodies[] = {"'kind':'ball','at':[0,0.55,0],'mass':50",
                                         "'kind':'rope','from':[0,1,0],'to':[1,1,0],'pins':[0]"};
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run = start3d("'drag':1,'walls':[" GROUND "],'bodies':[{%s}]", bodies[i]);
        sq3_world *world = run.scene.world3d;
        assert_true(sq3_hand_grab(world, view3d(&run, 0).id, sq3_v(0.0f, 1.0f, 0.0f)));
        sq3_hand_move(world, sq3_v(1.0f, 4.0f, 2.0f));
        run_seconds(&run, 3.0);
        assert_below(sq3_distance(sq3_view_hand(world).grip, sq3_v(1.0f, 4.0f, 2.0f)), 0.05);
        sq3_hand_release(world);
        run_seconds(&run, 1.0);
        assert_true((bounds3d(&run).max.y > 3.9) == (i == 1));
        sq_end_session(&run);
    }
}

TEST(a_contact_is_reported_where_it_is_on_a_large_face) {
    sq_session run = start3d(
        "'bodies':[{'kind':'cloth','at':[0,0,0],'size':[4,4],'grid':[2,2],'pins':[0,1,2,3]},"
        "{'kind':'jelly','at':[0.8,0.4,0.3],'size':[0.2,0.2,0.2],'grid':[2,2,2]}]");
    sq3_world *world = run.scene.world3d;
    run_seconds(&run, 2.0);
    sq3_contact contact;
    assert_int_equal(sq3_world_contacts(world, &contact, 1), 1);
    assert_below(sq3_length(sq3_sub(contact.point, motion3d(&run, 1).center)), 0.3);
    sq_end_session(&run);
}

TEST(a_sheet_that_is_knotted_through_itself_comes_to_rest) {
    sq_session run =
        start3d("'drag':1.5,'walls':[" GROUND "],'bodies':[{'kind':'cloth','at':[0,1,0],"
                "'size':[1,1],'grid':[7,7],'stiffness':5}]");
    sq_random random = {7};
    sq_vec3 positions[49];
    const sq_vec3 velocities[49] = {0};
    for (uint32_t i = 0; i < 49; i++) {
        positions[i].x = sq_random_between(&random, 0.0f, 0.4f);
        positions[i].y = sq_random_between(&random, 0.1f, 0.5f);
        positions[i].z = sq_random_between(&random, 0.0f, 0.4f);
    }
    assert_true(
        sq3_body_set_particles(run.scene.world3d, view3d(&run, 0).id, positions, velocities, 49));
    run_seconds(&run, 3.0);
    assert_below(top_speed3d(&run), 0.15);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_solid_bounces_and_comes_to_rest),
        cmocka_unit_test(a_rolling_ball_stops),
        cmocka_unit_test(a_heap_settles_apart_and_sleeps_until_it_is_struck),
        cmocka_unit_test(two_bars_meet_edge_to_edge),
        cmocka_unit_test(a_rope_hangs_on_a_rope),
        cmocka_unit_test(a_rope_coils_on_itself),
        cmocka_unit_test(a_net_catches_a_heavy_ball),
        cmocka_unit_test(a_cloth_dropped_on_its_edge_folds_without_crossing_itself),
        cmocka_unit_test(sheets_that_land_together_keep_their_order),
        cmocka_unit_test(a_heavy_bead_that_gets_through_a_sheet_is_drawn_back),
        cmocka_unit_test(bodies_at_top_speed_do_not_pass_through_each_other),
        cmocka_unit_test(a_struck_sheet_meets_the_next_within_the_tick),
        cmocka_unit_test(the_lips_of_a_slit_lie_still),
        cmocka_unit_test(contacts_do_not_fight_a_link),
        cmocka_unit_test(a_contact_beside_a_pin_is_no_catapult),
        cmocka_unit_test(the_hand_lifts_a_body_and_carries_a_pin),
        cmocka_unit_test(a_contact_is_reported_where_it_is_on_a_large_face),
        cmocka_unit_test(a_sheet_that_is_knotted_through_itself_comes_to_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
