/* What keeps water, wind and the hand within bounds, and sleep from stopping what they drive. */
#include "safeguards/harm.h"

TEST(water_does_not_shoot_light_things_out) {
    static const char *const things[] = {"'kind':'ball','at':[0,-1]",
                                         "'kind':'rope','from':[-1,-1],'to':[1,-1]"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(things); i++) {
        sq_session run = start("{'water':[{'box':[[-9,-9],[9,0]],'density':1000,'drag':0}],"
                               "'bodies':[{%s,'mass':0.1}]}",
                               things[i]);
        assert_below(peak_of(top_body_speed, 1.0, run), 50.0);
    }
}

TEST(thick_water_only_slows) {
    sq_session run = start("{'water':[{'box':[[-9,-9],[9,9]],'density':1,'drag':1e4}],"
                           "'bodies':[{'kind':'jelly','at':[0,0],'velocity':[2,0]}]}");
    assert_below(peak_of(top_speed, 0.5, run), 2.0);
}

TEST(wind_blows_nothing_faster_than_itself) {
    sq_session run = start("{'gravity':[0,0],'wind':[20,0],"
                           "'bodies':[{'kind':'rope','from':[0,0],'to':[0,3],'mass':0.001}]}");
    assert_below(peak_of(top_speed, 0.5, run), 30.0);
}

TEST(a_motor_with_nothing_to_turn_lets_its_body_fall) {
    sq_session run = start("{'bodies':["
                           "{" GRAIN ",'particles':[[0,0]],'motor':{'speed':1,'torque':1}}]}");
    assert_near(last_of(top_body_speed, 1.0, run), 9.81, 0.01);
}

static sq_session start_pulling(const char *scene, sq_vec2 from, sq_vec2 to) {
    sq_session run = start("%s", scene);
    assert_int_not_equal(sq_hand_grab(world_of(&run), from, 0.1f).serial, 0);
    sq_hand_move(world_of(&run), to);
    return run;
}

TEST(the_hand_pulls_with_a_bounded_force) {
    sq_session run = start_pulling("{'drag':5,'bodies':[{'kind':'rope','from':[0,0],'to':[0,-1],"
                                   "'points':2,'pins':[0],'stiffness':1000}]}",
                                   sq_v(0.0f, -1.0f), sq_v(0.0f, -20.0f));
    run_seconds(&run, 2.0);
    assert_below(chain_length(world_of(&run), body_of(&run, 0)), 1.4);
    sq_end_session(&run);
}

TEST(the_hand_throws_well_below_the_speed_limit) {
    sq_session run = start_pulling("{'bodies':[{'kind':'jelly','at':[0,0]}]}", sq_v(0.0f, 0.0f),
                                   sq_v(500.0f, 0.0f));
    assert_below(peak_of(top_body_speed, 2.0, run), 0.6 * SQ_MAX_SPEED);
}

TEST(the_hand_holds_a_light_end_still) {
    sq_session run = start_pulling("{'drag':3,'bodies':[{'kind':'rope','from':[0,0],'to':[0,-3],"
                                   "'points':4,'masses':[0.01,0.01,0.01,2]}]}",
                                   sq_v(0.0f, 0.0f), sq_v(0.0f, 0.1f));
    assert_below(peak_after(top_speed, 3.0, run), 0.1);
}

TEST(the_hand_keeps_what_it_carries_out_of_bounds) {
    sq_session run =
        start_pulling("{'bounds':[[-3,-3],[3,3]],'bodies':[{'kind':'jelly','at':[0,0]}]}",
                      sq_v(0.0f, 0.0f), sq_v(8.0f, 0.0f));
    assert_above(last_of(body_count, 1.0, run), 1.0);
}

/* One end is still within the bounds when the other is too far out to be saved. */
TEST(nothing_wanders_beyond_what_a_scene_can_hold) {
    sq_session run = start("{'gravity':[0,0],'bounds':[[-1e5,-1e5],[1e5,1e5]],"
                           "'bodies':[{'kind':'rope','from':[9940,0],'to':[9990,0],'points':2,"
                           "'velocity':[100,0]}]}");
    run_ticks(&run, 1);
    for (uint32_t i = 0; i < 2; i++) {
        world_of(&run)->particles.position[i].x += 90000.0f;
    }
    assert_below(last_of(body_count, 0.25, run), 0.0);
}

static double sleepers(const sq_world *world) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        count += sq_body_is_asleep(world, sq_world_body(world, i));
    }
    return count;
}

/* Each moves more slowly than a body may that is put to sleep. */
TEST(what_is_slowly_driven_stays_awake) {
    static const char *const scenes[] = {
        "'bodies':[{'kind':'jelly','at':[0,0],'pins':[12],"
        "'motor':{'speed':0.002,'torque':1}}]",
        "'bodies':[{'kind':'ball','at':[0,0],'pins':[0],'inflate':600}]",
        "'wind':[0.5,0],'gusts':1,"
        "'bodies':[{'kind':'jelly','at':[0,0],'mass':100}]",
        "'bodies':[{'kind':'jelly','at':[0,0],'pins':[12]},"
        "{'kind':'jelly','at':[3,0]}],"
        "'links':[{'from':[0,12],'to':[1,12],'muscle':{'swing':0.005,"
        "'rate':0.02}}]"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(scenes); i++) {
        assert_below(peak_of(sleepers, 4.0, start("{'gravity':[0,0],%s}", scenes[i])), 0.0);
    }
}

TEST(a_long_link_wakes_its_other_end) {
    sq_session run = start("{'drag':4,'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.55]},"
                           "{'kind':'jelly','at':[5,0.55]}],"
                           "'links':[{'from':[0,14],'to':[1,10]}]}");
    run_seconds(&run, 4.0);
    assert_above(sleepers(world_of(&run)), 2.0);
    (void)sq_hand_grab(world_of(&run), sq_v(0.0f, 0.5f), 0.1f);
    sq_hand_move(world_of(&run), sq_v(-4.0f, 0.5f));
    run_seconds(&run, 1.0);
    assert_below(mean_position(world_of(&run), body_of(&run, 1)).x, 3.0);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(water_does_not_shoot_light_things_out),
        cmocka_unit_test(thick_water_only_slows),
        cmocka_unit_test(wind_blows_nothing_faster_than_itself),
        cmocka_unit_test(a_motor_with_nothing_to_turn_lets_its_body_fall),
        cmocka_unit_test(the_hand_pulls_with_a_bounded_force),
        cmocka_unit_test(the_hand_throws_well_below_the_speed_limit),
        cmocka_unit_test(the_hand_holds_a_light_end_still),
        cmocka_unit_test(the_hand_keeps_what_it_carries_out_of_bounds),
        cmocka_unit_test(nothing_wanders_beyond_what_a_scene_can_hold),
        cmocka_unit_test(what_is_slowly_driven_stays_awake),
        cmocka_unit_test(a_long_link_wakes_its_other_end),
    };
    return cmocka_run_group_tests_name("drives", tests, NULL, NULL);
}
