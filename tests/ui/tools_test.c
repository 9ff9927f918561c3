/* Gestures and keys, with no window. */
#include "support/check.h"
#include "ui/tools/gestures.h"
#include "view/walls.h"

static void drag(sq_session *run, sq_tools *tools, sq_action tool, const sq_vec2 *path,
                 uint32_t count) {
    sq_notes notes = {0};
    sq_pointing pointing = {
        .session = run, .notes = &notes, .at = path[0], .reach = 0.15f, .point = 0.015f};
    tools->chosen = tool;
    assert_true(sq_press_tool(tools, &pointing));
    for (uint32_t i = 1; i < count; i++) {
        pointing.at = path[i];
        sq_move_tool(tools, &pointing);
    }
    sq_release_tool(tools, &pointing);
    assert_string_equal(notes.warnings[0], "");
}

#define DRAG(run, tools, tool, ...)                                                                \
    drag(run, tools, tool, (const sq_vec2[]){__VA_ARGS__},                                         \
         SQ_COUNT_OF(((const sq_vec2[]){__VA_ARGS__})))

TEST(a_loop_that_overshoots_still_makes_a_jelly) {
    sq_session run = start("{'bodies':[]}");
    sq_tools tools = {.set = &sq_toolset_2d};
    DRAG(&run, &tools, SQ_ACT_DRAW_JELLY, {-1, 0}, {0.2f, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0.2f},
         {0, -0.5f});
    assert_near(sq_body_area(world_of(&run), body_of(&run, 0)), 4.0, 0.04);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

static void shift_drag_water(sq_session *run, sq_tools *tools, sq_vec2 from, sq_vec2 to) {
    sq_notes notes = {0};
    sq_pointing pointing = {.session = run,
                            .notes = &notes,
                            .at = from,
                            .reach = 0.15f,
                            .point = 0.015f,
                            .shift = true};
    tools->chosen = SQ_ACT_WATER;
    assert_true(sq_press_tool(tools, &pointing));
    pointing.at = to;
    sq_release_tool(tools, &pointing);
    assert_string_equal(notes.warnings[0], "");
}

TEST(a_sensor_is_drawn_moved_copied_and_erased_over_water) {
    sq_session run = start("{'water':[{'box':[[-9,-9],[9,9]]}]}");
    sq_tools tools = {.set = &sq_toolset_2d};
    sq_notes notes = {0};
    shift_drag_water(&run, &tools, sq_v(2.0f, 1.0f), sq_v(0.0f, 0.0f));
    DRAG(&run, &tools, SQ_ACT_SELECT, {1, 0.5f}, {1, 3.5f});
    const sq_box moved = sq_item_bounds(world_of(&run), (sq_item){SQ_ITEM_SENSOR, {0}, 0});
    assert_true(sq_equal(moved.min, sq_v(0.0f, 3.0f)) && sq_equal(moved.max, sq_v(2.0f, 4.0f)));
    sq_duplicate_selection(&tools, &(sq_pointing){.session = &run, .notes = &notes});
    assert_int_equal(tools.selection.count, 1);
    assert_true(sq_same_item(tools.selection.items[0], (sq_item){SQ_ITEM_SENSOR, {0}, 1}));
    sq_select_all(&tools, &(sq_pointing){.session = &run});
    assert_int_equal(tools.selection.count, 3);
    DRAG(&run, &tools, SQ_ACT_ERASE, {1, 3.5f});
    assert_int_equal(sq_world_sensor_count(world_of(&run)), 1);
    assert_int_equal(sq_world_water_count(world_of(&run)), 1);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

TEST(an_attractor_is_placed_moved_copied_undone_and_erased) {
    sq_session run = start("{}");
    sq_tools tools = {.set = &sq_toolset_2d, .chosen = SQ_ACT_PIN};
    sq_notes notes = {0};
    const sq_pointing click = {.session = &run, .notes = &notes, .at = {1, 2}, .shift = true};
    assert_true(sq_press_tool(&tools, &click));
    sq_release_tool(&tools, &click);
    DRAG(&run, &tools, SQ_ACT_SELECT, {1, 2}, {3, 2});
    const uint64_t moved = sq_world_hash(world_of(&run));
    sq_duplicate_selection(&tools, &click);
    assert_true(sq_same_item(tools.selection.items[0], (sq_item){SQ_ITEM_ATTRACTOR, {0}, 1}));
    assert_true(sq_session_undo(&run, false));
    assert_int_equal(sq_world_hash(world_of(&run)), moved);
    DRAG(&run, &tools, SQ_ACT_ERASE, {3, 2});
    assert_int_equal(sq_world_attractor_count(world_of(&run)), 0);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

TEST(shift_still_makes_a_sea_in_a_challenge_with_no_sensors) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0]}],'challenge':{'bodies':[0],"
                           "'goal':[[5,5],[6,6]],'tools':['water']}}");
    sq_tools tools = {.set = &sq_toolset_2d};
    shift_drag_water(&run, &tools, sq_v(2.0f, 1.0f), sq_v(0.0f, 0.0f));
    assert_int_equal(sq_world_water_count(world_of(&run)), 1);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

TEST(walls_snap_to_the_grid_and_to_each_other) {
    sq_session run = start("{'walls':[{'points':[[3.1,0.1],[5,0]]}]}");
    sq_tools tools = {.set = &sq_toolset_2d, .snap = true};
    DRAG(&run, &tools, SQ_ACT_WALL, {0.07f, 0.93f}, {3.0f, 0.15f});
    const sq_vec2 *old = sq_nth_wall(world_of(&run), 0).points;
    const sq_vec2 *drawn = sq_nth_wall(world_of(&run), 1).points;
    assert_true(sq_distance(drawn[0], sq_v(0.0f, 1.0f)) == 0.0f &&
                sq_distance(drawn[1], old[0]) == 0.0f);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

TEST(a_box_selects_the_handles_turn_and_scale_and_each_drag_undoes_as_one) {
    sq_session run =
        start("{'bodies':[{'kind':'jelly','at':[0,0],'size':[2,1]},{'kind':'ball','at':[9,0]}]}");
    sq_tools tools = {.set = &sq_toolset_2d};
    sq_handles handles;
    DRAG(&run, &tools, SQ_ACT_SELECT, {-3, -3}, {3, 3});
    DRAG(&run, &tools, SQ_ACT_SELECT, {0, 0}, {0.5f, 1}, {0, 4});
    const uint64_t moved = sq_world_hash(world_of(&run));
    assert_true(
        sq_find_handles(&tools, &(sq_pointing){.session = &run, .point = 0.015f}, &handles));
    DRAG(&run, &tools, SQ_ACT_SELECT, handles.turn, {-1, 5}, {-2, 4});
    assert_near(body_extent(world_of(&run), body_of(&run, 0)).high.y, 5.0, 0.005);
    assert_true(sq_session_undo(&run, false));
    assert_int_equal(sq_world_hash(world_of(&run)), moved);
    DRAG(&run, &tools, SQ_ACT_SELECT, handles.scale,
         {2.0f * handles.scale.x, 2.0f * handles.scale.y - 4.0f});
    assert_near(sq_body_area(world_of(&run), body_of(&run, 0)), 8.0, 0.01);
    assert_near(mean_position(world_of(&run), body_of(&run, 1)).x, 9.0, 1e-6);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

TEST(the_spring_tool_builds_a_triangle_and_takes_it_apart) {
    sq_session run = start("{'bodies':[]}");
    sq_tools tools = {.set = &sq_toolset_2d};
    sq_notes notes = {0};
    const sq_pointing far = {
        .session = &run, .notes = &notes, .at = {50.0f, 0.0f}, .reach = 0.15f, .point = 0.015f};
    DRAG(&run, &tools, SQ_ACT_SPRING, {0, 0}, {1, 0});
    DRAG(&run, &tools, SQ_ACT_SPRING, {0, 1}, {1, 0});
    DRAG(&run, &tools, SQ_ACT_SPRING, {0, 1}, {0, 0});
    assert_true(sq_world_body_count(world_of(&run)) == 1 &&
                sq_world_spring_count(world_of(&run)) == 3);
    sq_select_next_particle(&tools, &far);
    sq_strike_tool(&tools, SQ_ACT_PIN, &far);
    assert_true(sq_world_particles(world_of(&run)).flags[1] & SQ_PINNED);
    DRAG(&run, &tools, SQ_ACT_SPRING, {0.5f, 0.5f});
    sq_strike_tool(&tools, SQ_ACT_DELETE, &far);
    assert_true(sq_world_particle_count(world_of(&run)) == 3 &&
                sq_world_spring_count(world_of(&run)) == 2);
    sq_free_tools(&tools);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_loop_that_overshoots_still_makes_a_jelly),
        cmocka_unit_test(a_sensor_is_drawn_moved_copied_and_erased_over_water),
        cmocka_unit_test(an_attractor_is_placed_moved_copied_undone_and_erased),
        cmocka_unit_test(shift_still_makes_a_sea_in_a_challenge_with_no_sensors),
        cmocka_unit_test(walls_snap_to_the_grid_and_to_each_other),
        cmocka_unit_test(a_box_selects_the_handles_turn_and_scale_and_each_drag_undoes_as_one),
        cmocka_unit_test(the_spring_tool_builds_a_triangle_and_takes_it_apart),
    };
    return cmocka_run_group_tests_name("tools", tests, NULL, NULL);
}
