/* Gestures and keys in 3D, with no window. */
#include "support/check.h"
#include "ui/phrasebook.h"
#include "ui/tools3d/gestures.h"

#define GROUND "{'plane':{'point':[0,0,0],'normal':[0,1,0]}}"
#define WEIGHTLESS "'gravity':[0,0,0],"

typedef struct bench {
    sq_session run;
    sq_tools tools;
    sq_notes notes;
    sq3_camera camera;
    sq_pointing pointing;
} bench;

static bench *set_up(const char *contents) {
    bench *at = sq_allocate(1, sizeof *at);
    const sq_vec2 size = {1280.0f, 720.0f};
    at->run = start("{'version':2,'dimensions':3,%s}", contents);
    at->tools.set = &sq_toolset_3d;
    at->camera = sq3_aim_camera(sq3_v(2.0f, 4.0f, 8.0f), sq3_v(0.0f, 1.0f, 0.0f), size,
                                (sq_box){.max = size});
    at->pointing = (sq_pointing){
        .session = &at->run, .notes = &at->notes, .scale = 1.0f, .camera3d = &at->camera};
    return at;
}

static void tear_down(bench *at) {
    assert_string_equal(at->notes.warnings[0], "");
    sq_free_tools(&at->tools);
    sq_end_session(&at->run);
    free(at);
}

static sq3_world *world3d(const bench *at) {
    return at->run.scene.world3d;
}

static sq3_body_view nth(const bench *at, uint32_t index) {
    return sq3_view_body(world3d(at), sq3_world_body(world3d(at), index));
}

static sq_vec3 center(const bench *at, uint32_t index) {
    return sq3_body_motion(world3d(at), nth(at, index).id).center;
}

/* Moves the pointer to where that place is seen. */
static void point_at(bench *at, sq_vec3 place) {
    assert_true(sq3_to_screen(&at->camera, place, &at->pointing.pixel));
    sq_move_tool(&at->tools, &at->pointing);
}

static void press(bench *at, sq_action tool, sq_vec3 place) {
    at->tools.chosen = tool;
    point_at(at, place);
    assert_true(sq_press_tool(&at->tools, &at->pointing));
}

static void release(bench *at) {
    sq_release_tool(&at->tools, &at->pointing);
}

static void drag(bench *at, sq_action tool, sq_vec3 from, sq_vec3 to) {
    press(at, tool, from);
    point_at(at, to);
    release(at);
}

static void click(bench *at, sq_action tool, sq_vec3 place) {
    drag(at, tool, place, place);
}

static void strike(bench *at, sq_action tool, sq_vec3 place) {
    point_at(at, place);
    sq_strike_tool(&at->tools, tool, &at->pointing);
}

static void play(bench *at, uint32_t ticks) {
    for (uint32_t i = 0; i < ticks; i++) {
        sq_move_hand(&at->tools, &at->pointing);
        sq_move_tool(&at->tools, &at->pointing);
        run_ticks(&at->run, 1);
    }
}

static void assert_cursor_under_pointer(const bench *at) {
    sq_vec2 pixel;
    assert_true(sq3_to_screen(&at->camera, sq3_view_hand(world3d(at)).cursor, &pixel));
    assert_below(sq_distance(pixel, at->pointing.pixel), 0.5);
}

static float cursor_depth(const bench *at) {
    return sq3_depth_of(&at->camera, sq3_view_hand(world3d(at)).cursor);
}

TEST(a_ball_follows_the_pointer_and_the_wheel_and_is_thrown) {
    bench *at = set_up(WEIGHTLESS "'bodies':[{'kind':'ball','at':[0,1,0]}]");
    press(at, SQ_ACT_GRAB, sq3_v(0.0f, 1.0f, 0.0f));
    const float depth = cursor_depth(at);
    assert_near(depth, at->camera.distance - 0.5, 0.01);
    point_at(at, sq3_v(-2.0f, 2.0f, 0.0f));
    play(at, 1);
    assert_near(cursor_depth(at), depth, 0.001);
    assert_true(sq_turn_tool(&at->tools, &at->pointing, 4.0f));
    play(at, 120);
    assert_above(cursor_depth(at), depth + 1.0);
    assert_cursor_under_pointer(at);
    assert_below(sq3_distance(center(at, 0), at->tools.stroke.end), 0.8);
    for (uint32_t i = 0; i < 30; i++) {
        at->pointing.pixel.x += 5.0f;
        play(at, 1);
    }
    release(at);
    play(at, 10);
    assert_int_equal(sq3_view_hand(world3d(at)).body.serial, 0);
    assert_above(sq3_body_motion(world3d(at), nth(at, 0).id).velocity.x, 3.0);
    assert_true(sq_session_undo(&at->run, false));
    assert_below(sq3_distance(center(at, 0), sq3_v(0.0f, 1.0f, 0.0f)), 1e-4);
    tear_down(at);
}

TEST(the_cursor_slides_along_a_floor_of_any_kind) {
    static const char *const floors[] = {GROUND, "{'box':[[-9,-0.1,-9],[9,0,9]]}"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(floors); i++) {
        char contents[256];
        (void)snprintf(contents, sizeof contents,
                       "'walls':[%s],'bodies':[{'kind':'jelly','at':[0,0.6,0]}]", floors[i]);
        bench *at = set_up(contents);
        press(at, SQ_ACT_GRAB, sq3_v(0.0f, 0.6f, 0.0f));
        point_at(at, sq3_v(0.0f, -1.5f, 0.0f));
        assert_true(sq_turn_tool(&at->tools, &at->pointing, 30.0f));
        play(at, 2);
        assert_between(sq3_view_hand(world3d(at)).cursor.y, 0.0, 0.1);
        assert_cursor_under_pointer(at);
        assert_true(sq_turn_tool(&at->tools, &at->pointing, -1.0f));
        play(at, 1);
        assert_above(sq3_view_hand(world3d(at)).cursor.y, 0.15);
        tear_down(at);
    }
}

TEST(a_drag_on_the_background_is_left_to_the_camera) {
    bench *at = set_up("'walls':[" GROUND "],'bodies':[{'kind':'ball','at':[-2,1,0]}]");
    for (uint32_t tool = SQ_ACT_GRAB; tool <= SQ_ACT_DELETE; tool++) {
        const bool exists = sq_tool_is_allowed(&sq_toolset_3d, (sq_action)tool, &(sq_challenge){0});
        assert_int_equal(exists, sq_offers(&sq_phrasebook_3d, (sq_action)tool));
        if (exists && sq_toolset_3d.yields_background((sq_action)tool)) {
            press(at, (sq_action)tool, sq3_v(2.0f, 0.0f, 0.0f));
            point_at(at, sq3_v(-2.0f, 1.0f, 0.0f));
            assert_int_equal(at->tools.drag, SQ_DRAG_VIEW);
            assert_false(sq_tool_holds_time(&at->tools) ||
                         sq_turn_tool(&at->tools, &at->pointing, 1.0f));
            play(at, 11);
            release(at);
            assert_int_equal(at->run.changes, 0);
        }
    }
    tear_down(at);
}

TEST(each_key_spawns_above_the_pointed_place_and_clear_of_the_last) {
    bench *at = set_up("'walls':[" GROUND "]");
    float top = 0.0f;
    for (uint32_t kind = SQ_BALL; kind <= SQ_CLOTH; kind++) {
        strike(at, (sq_action)(SQ_ACT_BALL + kind), sq3_v(1.0f, 0.0f, 3.0f));
        const sq3_box bounds = sq3_body_bounds(world3d(at), nth(at, kind).id);
        assert_int_equal(nth(at, kind).kind, kind);
        assert_below(hypotf(center(at, kind).x - 1.0f, center(at, kind).z - 3.0f), 0.2);
        assert_above(bounds.min.y, top);
        top = bounds.max.y;
    }
    tear_down(at);
}

TEST(the_nearer_of_two_balls_is_pumped_vented_pinned_and_deleted) {
    bench *at = set_up("'bodies':[{'kind':'ball','at':[0,1,0]},{'kind':'ball','at':[0.5,1.75,2]}]");
    const sq_vec3 far = center(at, 0);
    const float gas = sq3_body_gas(world3d(at), nth(at, 1).id);
    strike(at, SQ_ACT_PUMP, far);
    assert_near(sq3_body_gas(world3d(at), nth(at, 1).id), 1.25 * gas, 1e-4);
    click(at, SQ_ACT_DEFLATE, far);
    assert_near(sq3_body_gas(world3d(at), nth(at, 1).id), gas, 1e-4);
    click(at, SQ_ACT_PIN, far);
    assert_true(nth(at, 0).pin_count == 0 && nth(at, 1).pin_count == 1);
    click(at, SQ_ACT_PIN, far);
    assert_int_equal(nth(at, 1).pin_count, 0);
    strike(at, SQ_ACT_DELETE, far);
    assert_int_equal(sq3_world_body_count(world3d(at)), 1);
    assert_below(sq3_distance(center(at, 0), far), 1e-6);
    tear_down(at);
}

TEST(the_knife_cuts_all_behind_its_stroke_and_each_cut_is_told_once) {
    bench *at = set_up("'bodies':[{'kind':'rope','from':[-2,1,0],'to':[2,1,0]},"
                       "{'kind':'rope','from':[-9,-2,-20],'to':[9,-2,-20]},"
                       "{'kind':'rope','from':[1,2,0],'to':[3,2,0]}]");
    drag(at, SQ_ACT_KNIFE, sq3_v(0.03f, 4.0f, 0.0f), sq3_v(0.03f, 0.0f, 0.0f));
    assert_int_equal(sq3_world_body_count(world3d(at)), 5);
    uint32_t cuts = 0;
    for (uint32_t tick = 0; tick < 3; tick++) {
        for (sq_event_reading event; sq_probe_3d.take_event(&at->run.scene, &event);) {
            cuts += event.type == SQ_EVENT_CUT;
        }
        play(at, 1);
    }
    assert_int_equal(cuts, 2);
    tear_down(at);
}

TEST(a_rope_ties_a_ball_to_the_floor) {
    bench *at = set_up("'walls':[" GROUND "],'bodies':[{'kind':'ball','at':[0,2,0]}]");
    drag(at, SQ_ACT_TIE, center(at, 0), sq3_v(2.0f, 0.0f, 1.0f));
    const sq3_body_view rope = nth(at, 1);
    assert_true(rope.kind == SQ_ROPE && rope.pin_count == 1);
    assert_int_equal(sq3_world_link_count(world3d(at)), 1);
    assert_below(sq3_distance(rope.positions[rope.particle_count - 1], sq3_v(2.0f, 0.0f, 1.0f)),
                 0.2);
    tear_down(at);
}

static sq3_box block_bounds(const bench *at, uint32_t index) {
    const sq3_wall_def wall = sq3_wall_definition(world3d(at), sq3_world_wall(world3d(at), index));
    return sq3_box_of_points(wall.points, wall.point_count);
}

TEST(a_block_is_built_moved_turned_copied_and_erased) {
    bench *at = set_up("'walls':[" GROUND "]");
    at->tools.snap = true;
    press(at, SQ_ACT_WALL, sq3_v(1.04f, 0.0f, 0.97f));
    point_at(at, sq3_v(-1.0f, 0.0f, 0.0f));
    assert_true(sq_turn_tool(&at->tools, &at->pointing, 2.0f));
    release(at);
    assert_below(sq3_distance(block_bounds(at, 1).min, sq3_v(-1.0f, 0.0f, 0.0f)), 1e-4);
    assert_below(sq3_distance(block_bounds(at, 1).max, sq3_v(1.0f, 1.0f, 1.0f)), 1e-4);

    const uint64_t built = sq3_world_hash(world3d(at));
    click(at, SQ_ACT_SELECT, sq3_v(0.0f, 1.0f, 0.5f));
    press(at, SQ_ACT_SELECT, sq3_v(0.0f, 1.0f, 0.5f));
    point_at(at, sq3_v(2.0f, 1.0f, -1.0f));
    assert_true(sq_turn_tool(&at->tools, &at->pointing, 4.0f));
    at->pointing.shift = true;
    assert_true(sq_turn_tool(&at->tools, &at->pointing, 6.0f));
    release(at);
    at->pointing.shift = false;
    assert_below(sq3_distance(block_bounds(at, 1).min, sq3_v(1.5f, 1.0f, -2.0f)), 1e-3);
    assert_true(sq_session_undo(&at->run, false));
    assert_int_equal(sq3_world_hash(world3d(at)), built);

    sq_select_all(&at->tools, &at->pointing);
    sq_duplicate_selection(&at->tools, &at->pointing);
    assert_true(at->tools.selection.count == 1 && at->tools.selection.items[0].index == 2);
    click(at, SQ_ACT_ERASE, sq3_v(0.0f, 1.0f, 0.5f));
    assert_int_equal(sq3_world_wall_count(world3d(at)), 2);
    assert_above(block_bounds(at, 1).min.x, 1.0);
    tear_down(at);
}

TEST(a_tilted_block_turns_about_the_upright) {
    bench *at = set_up("'walls':[{'box':[[-2,0.5,-1],[2,1.5,1]],'turn':[20,130,-35]}]");
    const sq_wall_id id = sq3_world_wall(world3d(at), 0);
    const sq_vec3 before = sq3_wall_definition(world3d(at), id).points[0];
    click(at, SQ_ACT_SELECT, sq3_v(0.0f, 1.0f, 0.0f));
    press(at, SQ_ACT_SELECT, sq3_v(0.0f, 1.0f, 0.0f));
    at->pointing.shift = true;
    assert_true(sq_turn_tool(&at->tools, &at->pointing, 6.0f));
    const sq_vec3 after = sq3_wall_definition(world3d(at), id).points[0];
    assert_below(sq3_distance(after, sq3_v(before.z, before.y, -before.x)), 1e-3);
    tear_down(at);
}

TEST(the_spring_tool_builds_a_triangle_and_takes_it_apart) {
    bench *at = set_up("'walls':[" GROUND "]");
    click(at, SQ_ACT_SPRING, sq3_v(0.0f, 0.0f, 0.0f));
    drag(at, SQ_ACT_SPRING, nth(at, 0).positions[0], sq3_v(1.5f, 1.0f, 0.0f));
    drag(at, SQ_ACT_SPRING, nth(at, 0).positions[1], sq3_v(0.5f, 2.0f, 0.0f));
    drag(at, SQ_ACT_SPRING, nth(at, 0).positions[2], nth(at, 0).positions[0]);
    assert_true(nth(at, 0).particle_count == 3 && sq3_world_spring_count(world3d(at)) == 3);
    sq_select_next_particle(&at->tools, &at->pointing);
    sq_strike_tool(&at->tools, SQ_ACT_PIN, &at->pointing);
    assert_true(nth(at, 0).flags[1] & SQ_PINNED);
    click(at, SQ_ACT_SPRING, sq3_lerp(nth(at, 0).positions[1], nth(at, 0).positions[2], 0.5f));
    sq_strike_tool(&at->tools, SQ_ACT_DELETE, &at->pointing);
    assert_true(nth(at, 0).particle_count == 3 && sq3_world_spring_count(world3d(at)) == 2);
    tear_down(at);
}

TEST(a_hidden_particle_can_be_picked_only_in_the_body_being_edited) {
    bench *at = set_up("'bodies':[{'kind':'jelly','at':[0,1,0],'size':[2,2,2],'grid':[2,2,2]}]");
    const sq_item behind = {SQ_ITEM_PARTICLE, nth(at, 0).id, 0};
    const sq_item in_front = {SQ_ITEM_PARTICLE, nth(at, 0).id, 7};
    point_at(at, sq3_particle_place(world3d(at), behind));
    assert_int_equal(sq3_pick_particle(&at->pointing, (sq_item){0}).type, SQ_ITEM_WORLD);
    assert_true(sq_same_item(sq3_pick_particle(&at->pointing, in_front), behind));
    tear_down(at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ball_follows_the_pointer_and_the_wheel_and_is_thrown),
        cmocka_unit_test(the_cursor_slides_along_a_floor_of_any_kind),
        cmocka_unit_test(a_drag_on_the_background_is_left_to_the_camera),
        cmocka_unit_test(each_key_spawns_above_the_pointed_place_and_clear_of_the_last),
        cmocka_unit_test(the_nearer_of_two_balls_is_pumped_vented_pinned_and_deleted),
        cmocka_unit_test(the_knife_cuts_all_behind_its_stroke_and_each_cut_is_told_once),
        cmocka_unit_test(a_rope_ties_a_ball_to_the_floor),
        cmocka_unit_test(a_block_is_built_moved_turned_copied_and_erased),
        cmocka_unit_test(a_tilted_block_turns_about_the_upright),
        cmocka_unit_test(the_spring_tool_builds_a_triangle_and_takes_it_apart),
        cmocka_unit_test(a_hidden_particle_can_be_picked_only_in_the_body_being_edited),
    };
    return cmocka_run_group_tests_name("tools3d", tests, NULL, NULL);
}
