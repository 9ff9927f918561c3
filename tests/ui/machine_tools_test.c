/* Building machines with the pointer, with no window. */
#include "ui/bench.h"
#include "ui/tools/machines.h"
#include "view/walls.h"

#define SHELF "{'walls':[{'points':[[-1,2],[1,2]]}]}"

static sq_joint_def joint_of(const bench *at, uint32_t index) {
    return sq_joint_definition(world_of(&at->run), sq_world_joint(world_of(&at->run), index));
}

static sq_wall_motion motion_of(const bench *at) {
    return sq_nth_wall_motion(world_of(&at->run), 0);
}

static void assert_at(sq_vec2 point, float x, float y) {
    assert_below(sq_distance(point, sq_v(x, y)), 0.01);
}

static void assert_size(const bench *at, uint32_t index, float width, float height) {
    const sq_body_view body = sq_view_body(world_of(&at->run), body_of(&at->run, index));
    assert_int_equal(body.kind, SQ_RIGID);
    assert_at(sq_box_size(sq_box_of_points(body.particles.positions, body.particles.count)), width,
              height);
}

TEST(parts_have_the_size_that_was_dragged_and_hold_time) {
    bench at = set_up("{}");
    assert_false(sq_tool_holds_time(&at.tools));
    USE(&at, SQ_ACT_PLANK, {0, 0}, {3, 0.06f}); /* nearly level */
    assert_true(sq_tool_holds_time(&at.tools));
    USE(&at, SQ_ACT_WHEEL, {0, 3}, {0.6f, 3.8f});
    USE(&at, SQ_ACT_DRAW_RIGID, {5, 0}, {8, 0}, {8, 1}, {6, 1}, {6, 2}, {5, 2});
    at.shift = true;
    USE(&at, SQ_ACT_PLANK, {10, 2}, {11, 0});
    assert_size(&at, 0, 3.0f, 0.25f);
    assert_size(&at, 1, 2.0f, 2.0f);
    assert_size(&at, 2, 3.0f, 2.0f);
    assert_size(&at, 3, 1.0f, 2.0f);
    assert_near(sq_body_area(world_of(&at.run), body_of(&at.run, 2)), 4.0, 0.01);
    tear_down(&at);
}

TEST(the_wheel_of_the_mouse_thickens_a_plank) {
    bench at = set_up("{}");
    sq_pointing pointing = pointing_at(&at, sq_v(0.0f, 0.0f));
    at.tools.chosen = SQ_ACT_PLANK;
    assert_true(sq_press_tool(&at.tools, &pointing));
    pointing.at.x = 2.0f;
    assert_true(sq_turn_tool(&at.tools, &pointing, 2.0f));
    sq_release_tool(&at.tools, &pointing);
    assert_size(&at, 0, 2.0f, 0.39f);
    tear_down(&at);
}

TEST(a_second_joint_in_one_place_replaces_the_first_in_one_undo_step) {
    bench at = set_up("{}");
    USE(&at, SQ_ACT_PLANK, {-2, 1}, {2, 1});
    USE(&at, SQ_ACT_HINGE, {0.1f, 1.05f});
    assert_at(joint_of(&at, 0).point, 0.0f, 1.0f); /* where it balances */
    assert_int_equal(joint_of(&at, 0).body_a.serial, 0);
    const uint64_t hinged = sq_world_hash(world_of(&at.run));
    USE(&at, SQ_ACT_SLIDER, {0.05f, 1}, {2, 1.02f});
    assert_int_equal(sq_world_joint_count(world_of(&at.run)), 1);
    assert_int_equal(joint_of(&at, 0).kind, SQ_SLIDER);
    assert_at(joint_of(&at, 0).axis, 1.0f, 0.0f);
    assert_true(sq_session_undo(&at.run, false));
    assert_int_equal(sq_world_hash(world_of(&at.run)), hinged);
    tear_down(&at);
}

TEST(a_joint_on_nothing_says_so_and_changes_nothing) {
    bench at = set_up("{}");
    USE(&at, SQ_ACT_WELD, {0, 1});
    assert_string_not_equal(at.notes.warnings[0], "");
    assert_false(sq_session_undo(&at.run, false));
    at.notes = (sq_notes){0};
    tear_down(&at);
}

TEST(a_car_takes_five_gestures_and_drives_both_ways) {
    for (int way = -1; way <= 1; way += 2) {
        bench at = set_up("{'walls':[" FLOOR "]}");
        USE(&at, SQ_ACT_PLANK, {-1.5f, 0.7f}, {1.5f, 0.7f});
        USE(&at, SQ_ACT_WHEEL, {-1, 0.7f});
        USE(&at, SQ_ACT_WHEEL, {1, 0.7f});
        USE(&at, SQ_ACT_DRIVE, {-1.1f, 0.75f});
        USE(&at, SQ_ACT_DRIVE, {1.05f, 0.65f});
        assert_at(joint_of(&at, 0).point, -1.0f, 0.7f);
        const sq_pointing pointing = pointing_at(&at, sq_v(0.0f, 0.0f));
        sq_send_controls(&pointing, (sq_controls){.roll = (float)way});
        run_seconds(&at.run, 2.0);
        assert_above((float)way * sq_body_center(world_of(&at.run), body_of(&at.run, 0)).x, 3.0);
        tear_down(&at);
    }
}

TEST(drive_gives_a_hinge_a_motor_and_keeps_its_limits) {
    bench at = set_up("{'bodies':[{'kind':'rigid','at':[0,1],'size':[4,0.25]}],"
                      "'joints':[{'kind':'hinge','bodies':[0],'at':[0,1],'limits':[-20,20]}]}");
    USE(&at, SQ_ACT_DRIVE, {0.05f, 1});
    assert_int_equal(sq_world_joint_count(world_of(&at.run)), 1);
    const sq_joint_def joint = joint_of(&at, 0);
    assert_true(joint.limited && joint.steering < 0.0f && joint.motor_force > 0.0f);
    assert_true(sq_session_undo(&at.run, false));
    assert_true(joint_of(&at, 0).steering == 0.0f && joint_of(&at, 0).motor_force == 0.0f);
    tear_down(&at);
}

TEST(a_joint_is_picked_and_erased_before_what_lies_under_it) {
    bench at = set_up(SHELF);
    USE(&at, SQ_ACT_PLANK, {-2, 2.1f}, {2, 2.1f});
    USE(&at, SQ_ACT_HINGE, {0, 2.1f});
    USE(&at, SQ_ACT_SELECT, {5, 5});
    USE(&at, SQ_ACT_SELECT, {0, 2.05f});
    assert_int_equal(at.tools.selection.items[0].type, SQ_ITEM_JOINT);
    USE(&at, SQ_ACT_ERASE, {0, 2.05f});
    assert_int_equal(sq_world_joint_count(world_of(&at.run)), 0);
    assert_int_equal(sq_world_wall_count(world_of(&at.run)), 1);
    tear_down(&at);
}

TEST(the_parts_of_a_walls_motion_are_dragged_out_and_add_up) {
    bench at = set_up(SHELF);
    USE(&at, SQ_ACT_SWING, {0.5f, 2}, {0.52f, 3.5f});
    USE(&at, SQ_ACT_TRAVEL, {0.5f, 2}, {1.5f, 1});
    USE(&at, SQ_ACT_SPIN, {0.5f, 2}, {0.5f, 3});
    USE(&at, SQ_ACT_BELT, {0.5f, 2}, {-1.5f, 2.5f});
    const sq_wall_motion motion = motion_of(&at);
    assert_at(motion.swing, 0.0f, 1.5f);
    assert_above(motion.period, 0.0);
    assert_at(motion.velocity, 1.0f, -1.0f);
    assert_at(motion.about, 0.0f, 2.0f);
    assert_near(motion.spin, 2.0, 0.01);
    assert_near(motion.belt, -2.0, 0.01);
    assert_true(sq_session_undo(&at.run, false));
    assert_true(motion_of(&at).belt == 0.0f && motion_of(&at).spin == motion.spin);
    tear_down(&at);
}

TEST(a_click_starts_a_wall_and_another_stops_it) {
    for (uint32_t tool = SQ_ACT_SWING; tool <= SQ_ACT_BELT; tool++) {
        bench at = set_up(SHELF);
        for (uint32_t clicks = 1; clicks <= 2; clicks++) {
            USE(&at, (sq_action)tool, {-0.5f, 2});
            const sq_wall_motion motion = motion_of(&at);
            assert_int_equal(sq_has_motion(&motion, (sq_action)tool), clicks == 1);
        }
        tear_down(&at);
    }
}

TEST(select_drags_the_handle_of_a_swing_and_the_eraser_takes_it) {
    bench at = set_up(SHELF);
    USE(&at, SQ_ACT_SWING, {0.5f, 2}, {0.5f, 4});
    USE(&at, SQ_ACT_SELECT, {0, 4}, {3, 2});
    assert_at(motion_of(&at).swing, 3.0f, 0.0f);
    assert_at(sq_nth_wall(world_of(&at.run), 0).points[0], -1.0f, 2.0f);
    USE(&at, SQ_ACT_ERASE, {3, 2});
    assert_true(motion_of(&at).period == 0.0f);
    assert_int_equal(sq_world_wall_count(world_of(&at.run)), 1);
    tear_down(&at);
}

TEST(the_pointed_body_turns_rigid_and_back) {
    bench at = set_up("{'bodies':[{'kind':'jelly','at':[0,0]}]}");
    const sq_pointing pointing = pointing_at(&at, sq_v(0.0f, 0.0f));
    for (uint32_t turns = 1; turns <= 2; turns++) {
        sq_toggle_rigid(&at.tools, &pointing);
        assert_int_equal(sq_view_body(world_of(&at.run), body_of(&at.run, 0)).kind == SQ_RIGID,
                         turns == 1);
    }
    tear_down(&at);
}

TEST(a_key_goes_round_the_variants_of_its_tool) {
    static const sq_action steps[][2] = {
        {SQ_ACT_HINGE, SQ_ACT_HINGE}, {SQ_ACT_HINGE, SQ_ACT_SLIDER}, {SQ_ACT_HINGE, SQ_ACT_WELD},
        {SQ_ACT_HINGE, SQ_ACT_HINGE}, {SQ_ACT_PLANK, SQ_ACT_PLANK},  {SQ_ACT_PLANK, SQ_ACT_PLANK},
        {SQ_ACT_SWING, SQ_ACT_SWING}, {SQ_ACT_SWING, SQ_ACT_TRAVEL}, {SQ_ACT_WALL, SQ_ACT_WALL}};
    bench at = set_up("{}");
    const sq_pointing pointing = pointing_at(&at, sq_v(0.0f, 0.0f));
    for (uint32_t i = 0; i < SQ_COUNT_OF(steps); i++) {
        sq_strike_tool(&at.tools, steps[i][0], &pointing);
        assert_int_equal(at.tools.chosen, steps[i][1]);
    }
    tear_down(&at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_have_the_size_that_was_dragged_and_hold_time),
        cmocka_unit_test(the_wheel_of_the_mouse_thickens_a_plank),
        cmocka_unit_test(a_second_joint_in_one_place_replaces_the_first_in_one_undo_step),
        cmocka_unit_test(a_joint_on_nothing_says_so_and_changes_nothing),
        cmocka_unit_test(a_car_takes_five_gestures_and_drives_both_ways),
        cmocka_unit_test(drive_gives_a_hinge_a_motor_and_keeps_its_limits),
        cmocka_unit_test(a_joint_is_picked_and_erased_before_what_lies_under_it),
        cmocka_unit_test(the_parts_of_a_walls_motion_are_dragged_out_and_add_up),
        cmocka_unit_test(a_click_starts_a_wall_and_another_stops_it),
        cmocka_unit_test(select_drags_the_handle_of_a_swing_and_the_eraser_takes_it),
        cmocka_unit_test(the_pointed_body_turns_rigid_and_back),
        cmocka_unit_test(a_key_goes_round_the_variants_of_its_tool),
    };
    return cmocka_run_group_tests_name("machine tools", tests, NULL, NULL);
}
