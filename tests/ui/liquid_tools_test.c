/* Pouring, plumbing and mopping with the pointer, with no window. */
#include "app/liquid_limit.h"
#include "ui/bench.h"
#include "ui/tools/liquids.h"

#define TANK                                                                                       \
    "{'version':2,'walls':[{'points':[[-1,3],[-1,0],[1,0],[1,3]]}],"                               \
    "'liquids':[{'box':[[-1,0],[1,1]],'spacing':0.1}]}"

static sq_liquid_view liquid_of(const bench *at) {
    return sq_world_liquid(world_of(&at->run));
}

static sq_tap_def tap_of(const bench *at, uint32_t index) {
    return sq_tap_definition(world_of(&at->run), sq_world_tap(world_of(&at->run), index));
}

static void press(bench *at, sq_action tool, sq_vec2 place) {
    const sq_pointing pointing = pointing_at(at, place);
    at->tools.chosen = tool;
    assert_true(sq_press_tool(&at->tools, &pointing));
}

/* As the window does, where the pointer moves once in two ticks. Returns where it got to. */
static sq_vec2 sweep(bench *at, sq_vec2 place, sq_vec2 velocity, uint32_t frames) {
    for (uint32_t i = 0; i < 2 * frames; i++) {
        place = i % 2 == 0 ? sq_round_point(sq_add_scaled(place, velocity, 1.0f / 60.0f)) : place;
        const sq_pointing pointing = pointing_at(at, place);
        sq_move_hand(&at->tools, &pointing);
        sq_move_tool(&at->tools, &pointing);
        run_ticks(&at->run, 1);
    }
    return place;
}

static void release(bench *at, sq_vec2 place) {
    const sq_pointing pointing = pointing_at(at, place);
    sq_release_tool(&at->tools, &pointing);
}

TEST(a_pour_runs_while_it_is_held_and_undoes_as_one) {
    bench at = set_up("{}");
    const sq_vec2 still = {0.0f, 0.0f};
    press(&at, SQ_ACT_POUR, still);
    const uint32_t splash = liquid_of(&at).count;
    assert_above(splash, 1.0);
    release(&at, sweep(&at, sweep(&at, still, still, 15), sq_v(3.0f, 0.0f), 15));
    const uint32_t poured = liquid_of(&at).count;
    assert_above(poured, 3.0 * splash);
    (void)sweep(&at, still, still, 10);
    assert_int_equal(liquid_of(&at).count, poured);
    assert_true(sq_session_undo(&at.run, false));
    assert_int_equal(liquid_of(&at).count, 0);
    assert_false(at.run.scene.stream.flowing || sq_session_undo(&at.run, false));
    tear_down(&at);
}

TEST(the_stream_takes_some_of_the_hands_motion_and_its_width_from_the_wheel) {
    bench at = set_up("{}");
    const sq_stream *stream = &at.run.scene.stream;
    press(&at, SQ_ACT_POUR, sq_v(0.0f, 0.0f));
    const sq_stream first = *stream;
    assert_true(first.velocity.x == 0.0f && first.velocity.y < 0.0f);
    const sq_vec2 place = sweep(&at, sq_v(0.0f, 0.0f), sq_v(6.0f, 0.0f), 20);
    assert_between(stream->velocity.x, 2.0, 5.0);
    assert_between(sq_distance(stream->at, place), 0.0, 0.2);
    (void)sweep(&at, place, sq_v(0.0f, 0.0f), 30);
    assert_true(sq_equal(stream->velocity, first.velocity) && sq_equal(stream->at, place));
    const sq_pointing pointing = pointing_at(&at, place);
    assert_true(sq_turn_tool(&at.tools, &pointing, 2.0f));
    (void)sweep(&at, place, sq_v(0.0f, 0.0f), 1);
    assert_above(stream->radius, 1.4 * first.radius);
    sq_cancel_tool(&at.tools, &pointing);
    assert_false(stream->flowing);
    tear_down(&at);
}

TEST(while_time_stands_still_a_pour_paints) {
    bench at = set_up("{}");
    at.paused = true;
    USE(&at, SQ_ACT_POUR, {0, 0}, {2.1f, 0});
    for (uint32_t i = 0; i < 3; i++) {
        assert_above(sq_sample_liquid(world_of(&at.run), sq_v((float)i, 0.0f)).fullness, 0.5);
    }
    tear_down(&at);
}

TEST(a_pour_costs_one_use_in_a_challenge) {
    bench at =
        set_up("{'version':2,'bodies':[{'kind':'ball','at':[-9,0]}],'challenge':{'bodies':[0],"
               "'goal':[[5,5],[6,6]],'tools':['pour'],'uses':2}}");
    press(&at, SQ_ACT_POUR, sq_v(0.0f, 0.0f));
    release(&at, sweep(&at, sq_v(0.0f, 0.0f), sq_v(9.0f, 2.0f), 10));
    assert_int_equal(at.run.scene.challenge.uses, 1);
    tear_down(&at);
}

TEST(the_pointer_leaves_a_scripts_stream_alone) {
    bench at = set_up("{}");
    command(&at.run, "'do':'pour','at':[4,4],'seconds':1");
    (void)sweep(&at, sq_v(0.0f, 0.0f), sq_v(1.0f, 0.0f), 2);
    assert_true(at.run.scene.stream.flowing && sq_equal(at.run.scene.stream.at, sq_v(4.0f, 4.0f)));
    tear_down(&at);
}

TEST(the_water_key_makes_real_liquid_of_the_chosen_kind_and_the_sea_is_still_there) {
    bench at = set_up("{}");
    const sq_pointing pointing = pointing_at(&at, sq_v(5.0f, 5.0f));
    sq_choose_next_liquid(&at.tools);
    USE(&at, SQ_ACT_WATER, {1, 1}, {0, 0});
    assert_near(sq_liquid_area(world_of(&at.run), sq_box_around(sq_v(0.5f, 0.5f), 0.5f)), 1.0, 0.1);
    assert_int_equal(sq_world_water_count(world_of(&at.run)), 0);
    sq_strike_tool(&at.tools, SQ_ACT_WATER_BALLOON, &pointing);
    sq_liquid held = {0};
    assert_above(sq_body_liquid(world_of(&at.run), body_of(&at.run, 0), &held), 10.0);
    assert_true(held.density == sq_named_liquid(SQ_LIQUID_OIL).density);
    for (uint32_t i = 0; i < 4; i++) {
        sq_strike_tool(&at.tools, SQ_ACT_POUR, &pointing);
    }
    USE(&at, at.tools.chosen, {-3, 0}, {-2, 1});
    assert_int_equal(sq_world_water_count(world_of(&at.run)), 1);
    tear_down(&at);
}

TEST(new_liquid_is_as_coarse_as_what_is_there) {
    bench at = set_up(TANK);
    USE(&at, SQ_ACT_WATER, {-1, 2}, {0, 3});
    assert_int_equal(liquid_of(&at).count, 300);
    tear_down(&at);
}

TEST(a_tap_is_aimed_by_a_drag_and_turned_by_a_click) {
    bench at = set_up("{}");
    USE(&at, SQ_ACT_TAP, {0, 2});
    USE(&at, SQ_ACT_TAP, {5, 2}, {7, 2.02f});
    assert_true(tap_of(&at, 0).open && tap_of(&at, 0).velocity.x == 0.0f &&
                tap_of(&at, 0).velocity.y < 0.0f);
    const sq_vec2 jet = tap_of(&at, 1).velocity;
    assert_true(jet.x > 0.0f && jet.y == 0.0f);

    USE(&at, SQ_ACT_TAP, {5, 2}, {4, 3});
    const sq_vec2 turned = tap_of(&at, 1).velocity;
    assert_near(turned.x / turned.y, -1.0, 0.01);
    assert_near(sq_length(turned) / jet.x, sqrt(0.5), 0.01);
    assert_true(sq_session_undo(&at.run, false));
    assert_true(sq_equal(tap_of(&at, 1).velocity, jet));

    USE(&at, SQ_ACT_TAP, {0, 2.2f});
    assert_false(tap_of(&at, 0).open);
    USE(&at, SQ_ACT_GRAB, {0, 2.2f});
    assert_true(tap_of(&at, 0).open && tap_of(&at, 1).open);
    assert_int_equal(sq_world_tap_count(world_of(&at.run)), 2);
    tear_down(&at);
}

TEST(taps_and_drains_are_selected_moved_copied_and_erased) {
    bench at = set_up("{}");
    const sq_pointing pointing = pointing_at(&at, sq_v(0.0f, 0.0f));
    USE(&at, SQ_ACT_TAP, {0, 3});
    USE(&at, SQ_ACT_DRAIN, {0, 0}, {0.6f, 0});
    USE(&at, SQ_ACT_SELECT, {-3, -3}, {3, 6});
    USE(&at, SQ_ACT_SELECT, {0, 0}, {2, 0});
    const sq_drain_def drain =
        sq_drain_definition(world_of(&at.run), sq_world_drain(world_of(&at.run), 0));
    assert_near(drain.radius, 0.6, 1e-3);
    assert_true(sq_equal(drain.position, sq_v(2.0f, 0.0f)) &&
                sq_equal(tap_of(&at, 0).position, sq_v(2.0f, 3.0f)));
    sq_duplicate_selection(&at.tools, &pointing);
    assert_int_equal(at.tools.selection.count, 2);
    assert_true(sq_items_include(&at.tools.selection, (sq_item){SQ_ITEM_TAP, {0}, 1}));
    USE(&at, SQ_ACT_ERASE, {2, 3.2f});
    USE(&at, SQ_ACT_ERASE, {2, 0});
    assert_true(sq_world_tap_count(world_of(&at.run)) == 1 &&
                sq_world_drain_count(world_of(&at.run)) == 1);
    tear_down(&at);
}

TEST(a_tap_and_a_balloon_take_another_liquid_and_a_plain_ball_stays_dry) {
    bench at = set_up("{'bodies':[{'kind':'ball','at':[-5,0]}]}");
    USE(&at, SQ_ACT_TAP, {0, 3});
    USE(&at, SQ_ACT_WATER_BALLOON, {5, 0});
    command(&at.run, "'do':'refill','items':[['tap',0],['body',1],['body',2]],'liquid':'honey'");
    const uint32_t honey = sq_named_liquid(SQ_LIQUID_HONEY).color;
    sq_liquid held = {0};
    assert_above(sq_body_liquid(world_of(&at.run), body_of(&at.run, 1), &held), 10.0);
    assert_true(held.color == honey && tap_of(&at, 0).liquid.color == honey);
    assert_int_equal(sq_body_liquid(world_of(&at.run), body_of(&at.run, 0), NULL), 0);
    tear_down(&at);
}

static uint32_t wall_points(const bench *at) {
    const sq_world *world = world_of(&at->run);
    return sq_world_wall_count(world) == 1
               ? sq_wall_definition(world, sq_world_wall(world, 0)).point_count
               : 0;
}

TEST(mopping_leaves_the_tank_and_a_click_takes_a_wall_under_water) {
    bench at = set_up(TANK);
    USE(&at, SQ_ACT_ERASE, {-1, 0.2f}, {1, 0.2f}, {1, 0.8f}, {-1, 0.8f}, {-1, 2});
    assert_true(liquid_of(&at).count == 0 && wall_points(&at) == 4);
    assert_true(sq_session_undo(&at.run, false));
    USE(&at, SQ_ACT_ERASE, {0, 0.5f});
    assert_between(liquid_of(&at).count, 100, 190);
    assert_true(sq_session_undo(&at.run, false));
    USE(&at, SQ_ACT_ERASE, {1, 0.5f});
    assert_true(liquid_of(&at).count == 200 && wall_points(&at) == 3);
    USE(&at, SQ_ACT_ERASE, {-1, 2.5f}, {0, 0.5f});
    assert_true(liquid_of(&at).count == 200 && wall_points(&at) == 2);
    tear_down(&at);
}

/* A pour raises the event, so no tick of this much liquid is needed. */
TEST(the_limit_is_told_once_until_there_has_been_room_again) {
    sq_session run = start("{}");
    sq_liquid_limit limit = {0};
    sq_notes notes = {0};
    const sq_liquid water = sq_liquid_defaults();
    const sq_vec2 origin = {0.0f, 0.0f};
    const float side = water.spacing * floorf(sqrtf(SQ_MAX_LIQUID_PARTICLES) - 1.0f);
    for (uint32_t round = 1; round <= 2; round++) {
        assert_true(sq_fill_box(world_of(&run), &water, (sq_box){origin, {side, side}}, origin));
        for (uint32_t i = 0; i < 3; i++) {
            assert_true(
                sq_pour(world_of(&run), &water, sq_v(-5.0f * (float)(i + 1), 0.0f), 2.0f, origin));
            sq_watch_liquid_limit(&limit, &run.scene, &notes);
        }
        assert_int_equal(notes.warning_count, round);
        (void)sq_mop(world_of(&run), origin, 100.0f);
        run_ticks(&run, 2);
        sq_watch_liquid_limit(&limit, &run.scene, &notes);
    }
    assert_int_equal(notes.warning_count, 2);
    assert_mentions(notes.warnings[0], "full of liquid");
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pour_runs_while_it_is_held_and_undoes_as_one),
        cmocka_unit_test(the_stream_takes_some_of_the_hands_motion_and_its_width_from_the_wheel),
        cmocka_unit_test(while_time_stands_still_a_pour_paints),
        cmocka_unit_test(a_pour_costs_one_use_in_a_challenge),
        cmocka_unit_test(the_pointer_leaves_a_scripts_stream_alone),
        cmocka_unit_test(
            the_water_key_makes_real_liquid_of_the_chosen_kind_and_the_sea_is_still_there),
        cmocka_unit_test(new_liquid_is_as_coarse_as_what_is_there),
        cmocka_unit_test(a_tap_is_aimed_by_a_drag_and_turned_by_a_click),
        cmocka_unit_test(taps_and_drains_are_selected_moved_copied_and_erased),
        cmocka_unit_test(a_tap_and_a_balloon_take_another_liquid_and_a_plain_ball_stays_dry),
        cmocka_unit_test(mopping_leaves_the_tank_and_a_click_takes_a_wall_under_water),
        cmocka_unit_test(the_limit_is_told_once_until_there_has_been_room_again),
    };
    return cmocka_run_group_tests_name("liquid tools", tests, NULL, NULL);
}
