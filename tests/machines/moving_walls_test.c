/* Walls that move carry things, and nothing gets past them. */
#include "support/machines.h"

static const char *const loads[] = {"'kind':'jelly'", "'kind':'rigid','size':[1,1]",
                                    "'kind':'ball'", "'kind':'blob'"};

TEST(belts_and_platforms_carry_what_rests_on_them) {
    static const char *const walls[] = {
        "'points':[[-60,0],[60,0]],'belt':1.5", "'points':[[60,0],[-60,0]],'belt':-1.5",
        "'points':[[-60,0],[60,0]],'motion':{'velocity':[1.5,0.5]}",
        "'line':{'point':[0,0],'normal':[0,1]},'belt':1.5",
        "'line':{'point':[0,0],'normal':[0,1]},'motion':{'velocity':[1.5,0.5]}"};
    for (uint32_t i = 0; i < 10; i++) {
        sq_session run = start("{'version':2,'walls':[{%s}],'bodies':[{%s,'at':[0,0.55]}]}",
                               walls[i / 2], loads[i % 2]);
        run_seconds(&run, 4.0);
        assert_near(motion_of(&run, 0).velocity.x, 1.5, 0.01);
        assert_between(bounds_of(&run, 0).min.y - (i / 2 == 2 || i / 2 == 4 ? 2.0 : 0.0), 0.03,
                       0.06);
        sq_end_session(&run);
    }
}

TEST(a_crate_lies_flat_on_a_turning_paddle) {
    sq_session run = start_machine(
        "'walls':[{'points':[[-3,0],[3,0]],'friction':5,'motion':{'spin':1,'about':[0,0]}}],"
        "'bodies':[{'kind':'rigid','at':[0,0.15],'size':[2,0.2],'spin':1,'velocity':[-0.15,0]}]}");
    run_seconds(&run, 0.5);
    const sq_vec2 along = sq_sub(sq_body_position(world_of(&run), body_of(&run, 0), 1),
                                 sq_body_position(world_of(&run), body_of(&run, 0), 0));
    assert_near(atan2((double)along.y, (double)along.x), 0.5, 0.005);
    sq_end_session(&run);
}

TEST(the_end_of_a_belt_is_no_spring) {
    sq_session run = start_machine(
        "'walls':[{'points':[[0,-3],[0,0]],'belt':5}],'bodies':[" CRATE(0, 0.55) "]}");
    run_seconds(&run, 0.1);
    assert_between(motion_of(&run, 0).velocity.y, -0.1, 0.1);
    sq_end_session(&run);
}

TEST(a_swinging_wall_wakes_what_it_reaches) {
    sq_session run = start(
        "{'version':2,'walls':[" FLOOR
        ",{'points':[[-4,0.1],[-4,2]],'motion':{'swing':[4,0],'period':20}}],'bodies':[" CRATE(
            0, 0.55) "]}");
    run_seconds(&run, 2.0);
    assert_true(sq_body_is_asleep(world_of(&run), body_of(&run, 0)));
    run_seconds(&run, 3.0);
    assert_between(bounds_of(&run, 0).min.x, 0.03, 0.1);
    run_seconds(&run, 15.0);
    assert_near(sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 1)).points[0].x,
                -4.0, 1e-3);
    sq_end_session(&run);
}

TEST(a_fast_wall_leaves_nothing_behind) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_session run = start_machine(
            "'gravity':[0,0],'walls':[{'points':[[0,-90],[0,90]],'motion':{'velocity':[45,0]}}],"
            "'bodies':[{%s,'at':[2,0],'velocity':[-50,0]}]}",
            loads[i]);
        for (uint32_t tick = 1; tick <= 60; tick++) {
            run_ticks(&run, 1);
            assert_above(bounds_of(&run, 0).min.x, 45.0 * tick / SQ_TICKS_PER_SECOND);
        }
        sq_end_session(&run);
    }
}

TEST(the_tip_of_a_paddle_pierces_nothing) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_session run = start_machine(
            "'gravity':[0,0],'walls':[{'points':[[-9,0.1],[0,0.1]],'motion':{'velocity':[15,0]}}],"
            "'bodies':[{%s,'at':[2,0]}]}",
            loads[i]);
        for (uint32_t tick = 1; tick <= 60; tick++) {
            run_ticks(&run, 1);
            const sq_vec2 tip = {15.0f * (float)tick / SQ_TICKS_PER_SECOND, 0.1f};
            assert_int_equal(sq_world_body_at(world_of(&run), tip, 0.0f).serial, 0);
        }
        assert_above(motion_of(&run, 0).velocity.x, 3.0);
        sq_end_session(&run);
    }
}

TEST(a_drum_keeps_its_load_and_its_size) {
    sq_session run = start_machine(
        "'walls':[{'points':[[3,0],[0,3],[-3,0],[0,-3],[3,0]],'motion':{'spin':1.5707963,'about':["
        "0,0]}}],"
        "'bodies':[{'kind':'ball','at':[-1,0]},{'kind':'jelly','at':[1,0]}," CRATE(0, 1.3) "]}");
    run_seconds(&run, 8.0);
    for (uint32_t i = 0; i < 3; i++) {
        const sq_vec2 center = motion_of(&run, i).center;
        assert_below(fabsf(center.x) + fabsf(center.y), 2.7);
    }
    assert_above(rms_speed(world_of(&run)), 0.5);
    const sq_vec2 corner =
        sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 0)).points[0];
    assert_below(sq_distance(corner, sq_v(3.0f, 0.0f)), 1e-4);
    sq_end_session(&run);
}

TEST(a_press_pops_what_cannot_get_out) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_session run = start_machine(
            "'walls':[{'points':[[-1,3],[-1,0],[1,0],[1,3]]},{'points':[[-2,1.5],[2,1.5]],"
            "'motion':{'velocity':[0,-2]}}],'bodies':[{%s,'at':[0,0.7]}]}",
            loads[i]);
        sq_world *world = world_of(&run);
        uint32_t tick = 0;
        for (sq_world_tick(world); sq_world_body_count(world) > 0; sq_world_tick(world)) {
            assert_above(bounds_of(&run, 0).min.y, 0.0);
            assert_below(bounds_of(&run, 0).max.y, 1.5 - 2.0 * ++tick / SQ_TICKS_PER_SECOND);
        }
        uint32_t count = 0;
        const sq_event *events = sq_world_events(world, &count);
        assert_true(count > 0 && events[count - 1].type == SQ_EVENT_POPPED);
        assert_above(tick, i == 1 ? 25 : 70); /* not before it is flat */
        sq_end_session(&run);
    }
}

TEST(a_wedge_squeezes_a_slippery_ball_out_whole) {
    sq_session run = start_machine(
        "'walls':[" FLOOR ",{'points':[[-3,0.4],[3,2.4]],'motion':{'swing':[0,-1.4],'period':4}}],"
        "'bodies':[{'kind':'ball','at':[0,0.6],'friction':0.02}]}");
    run_seconds(&run, 2.0);
    assert_above(motion_of(&run, 0).center.x, 2.5);
    assert_whole(&run, 0.9);
    sq_end_session(&run);
}

TEST(a_wall_stops_at_the_end_of_the_world) {
    sq_session run = start_machine(
        "'walls':[{'points':[[9900,0],[9901,0]],'motion':{'velocity':[40,0]}}],'bodies':[]}");
    run_seconds(&run, 4.0);
    assert_between(sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 0)).points[1].x,
                   9950.0, SQ_MAX_COORDINATE);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(belts_and_platforms_carry_what_rests_on_them),
        cmocka_unit_test(a_crate_lies_flat_on_a_turning_paddle),
        cmocka_unit_test(the_end_of_a_belt_is_no_spring),
        cmocka_unit_test(a_swinging_wall_wakes_what_it_reaches),
        cmocka_unit_test(a_fast_wall_leaves_nothing_behind),
        cmocka_unit_test(the_tip_of_a_paddle_pierces_nothing),
        cmocka_unit_test(a_drum_keeps_its_load_and_its_size),
        cmocka_unit_test(a_press_pops_what_cannot_get_out),
        cmocka_unit_test(a_wedge_squeezes_a_slippery_ball_out_whole),
        cmocka_unit_test(a_wall_stops_at_the_end_of_the_world),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
