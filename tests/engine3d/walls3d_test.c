/* Walls hold, whatever is done to them. */
#include "support/check3d.h"

#include <string.h>

#define SHEET                                                                                      \
    "{'mesh':{'points':[[-30,0,-30],[30,0,-30],[30,0,30],[-30,0,30]],'triangles':[[0,1,2],[0,2,3]" \
    "]}}"
#define SLAB "{'box':[[-30,-0.002,-30],[30,0,30]]}"
#define GLOBE "{'sphere':{'at':[0,-500,0],'radius':500}}"

static const char *const floors[] = {GROUND, SHEET, SLAB};

static void stay_above(sq_session *run, uint32_t ticks, double lowest) {
    for (uint32_t tick = 0; tick < ticks; tick++) {
        run_ticks(run, 1);
        assert_above(bounds3d(run).min.y, lowest);
    }
}

TEST(nothing_crosses_a_floor_at_top_speed) {
    static const char *const kinds[] = {"ball", "jelly", "blob", "cloth"};
    for (uint32_t i = 0; i < 12; i++) {
        sq_session run = start3d(
            "'drag':2,'walls':[%s],'bodies':[{'kind':'%s','at':[0,2,0],'velocity':[3,-99,2]}]",
            floors[i % 3], kinds[i / 3]);
        stay_above(&run, i / 3 == 3 ? 20 : 300, 0.0);
        assert_whole3d(&run, 0.85);
        sq_end_session(&run);
    }
}

/* The roof is solved last, and leaves less room than the gaps want. */
static void squeeze_onto(const char *floor) {
    sq_session run =
        start3d("'walls':[%s," PLANE(
                    "0,0.01,0",
                    "-0.02,-1,0") "],'gravity':[0,0,0],'bodies':[{'kind':'mesh',"
                                  "'particles':[[-2,0.02,0]],'velocity':[30,0,0],'friction':0}]",
                floor);
    for (uint32_t tick = 0; tick < 30; tick++) {
        run_ticks(&run, 1);
        const sq_vec3 at = view3d(&run, 0).positions[0];
        assert_above(at.y + (strcmp(floor, GLOBE) == 0 ? at.x * at.x / 1000.0 : 0.0), 0.0);
    }
    sq_end_session(&run);
}

TEST(a_wedge_squeezes_nothing_behind_a_plane_or_into_a_sphere) {
    squeeze_onto(GROUND);
    squeeze_onto(GLOBE);
}

TEST(a_wedge_squeezes_nothing_through_a_triangle) {
    squeeze_onto(SHEET);
    squeeze_onto(SLAB);
}

TEST(a_wall_that_appears_is_as_firm_as_any) {
    sq_session run =
        start3d(WEIGHTLESS ",'bodies':[{'kind':'mesh','particles':[[-1,0.015,0]],'friction':0}]");
    sq3_world *world = run.scene.world3d;
    run_ticks(&run, 1);
    sq3_wall_def wall = sq3_wall_defaults();
    assert_true(sq3_add_wall(world, &wall).serial != 0);
    wall.point.y = 0.01f;
    wall.normal = sq3_v(-0.02f, -1.0f, 0.0f);
    assert_true(sq3_add_wall(world, &wall).serial != 0);
    assert_true(sq3_body_set_velocity(world, view3d(&run, 0).id, sq3_v(30.0f, 0.0f, 0.0f)));
    stay_above(&run, 10, 0.0);
    sq_end_session(&run);
}

TEST(a_corner_a_blade_and_a_bead_hold_up_a_coarse_sheet) {
    static const char *const props[] = {
        "{'box':[[0.1,-1,0.2],[0.15,0,0.25]]}", "{'sphere':{'at':[0.1,-0.05,0.2],'radius':0.05}}",
        "{'mesh':{'points':[[-3,0,0.1],[3,0,0.1],[0,-3,0.1]],'triangles':[[0,1,2]]}}"};
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run =
            start3d("'walls':[%s],'bodies':[{'kind':'cloth','at':[0,0.5,0],'grid':[4,4],"
                    "'friction':10}]",
                    props[i]);
        run_seconds(&run, 1.2);
        assert_above(bounds3d(&run).max.y, -0.4);
        sq_end_session(&run);
    }
}

TEST(a_body_that_appears_across_a_wall_goes_to_the_nearer_side) {
    for (uint32_t i = 0; i < 6; i++) {
        const double side = i < 3 || i == 3 ? 1.0 : -1.0;
        sq_session run =
            start3d(WEIGHTLESS ",'walls':[%s],'bodies':[{'kind':'jelly','at':[0,%f,0]}]",
                    floors[i % 3], i == 3 ? -4.0 : 0.3 * side);
        run_ticks(&run, 1);
        assert_between(motion3d(&run, 0).center.y * side, 0.5, 0.65);
        assert_below(top_speed3d(&run), 1.1);
        sq_end_session(&run);
    }
}

TEST(a_body_too_big_for_its_room_is_squeezed_in) {
    sq_session run = start3d("'walls':[" PIT(0.4) "],'bodies':[{'kind':'ball','at':[0,1,0]}]");
    for (uint32_t tick = 0; tick < 60; tick++) {
        run_ticks(&run, 1);
        assert_below(bounds3d(&run).max.x, 0.4);
        assert_above(bounds3d(&run).min.z, -0.4);
    }
    assert_whole3d(&run, 0.8);
    sq_end_session(&run);
}

TEST(a_ball_spits_out_a_wall_that_it_appears_round) {
    sq_session run = start3d(
        WEIGHTLESS
        ",'drag':1,'walls':[{'box':[[0,0,0],[0.1,0.1,0.1]]},{'sphere':{'at':[5,0.1,0],"
        "'radius':0.1}}],'bodies':[{'kind':'ball','at':[0,0,0]},{'kind':'ball','at':[5,0,0]}]");
    run_seconds(&run, 3.0);
    const sq3_body_view balls[] = {view3d(&run, 0), view3d(&run, 1)};
    assert_false(encloses(&balls[0], (spot){0.05, 0.05, 0.05}));
    assert_false(encloses(&balls[1], (spot){5.0, 0.1, 0.0}));
    sq_end_session(&run);
}

TEST(a_body_that_leaves_the_world_is_removed) {
    sq_session run = start3d(
        "'bounds':[[-9,-9,-9],[9,9,9]],'bodies':[{'kind':'jelly','at':[0,0,0],'grid':[2,2,2]}]");
    run_seconds(&run, 1.5);
    assert_int_equal(sq3_world_body_count(run.scene.world3d), 0);
    sq_end_session(&run);
}

TEST(a_pin_may_be_on_a_box_and_does_not_sink_in_once_freed) {
    sq_session run = start3d("'walls':[{'box':[[-1,0,-1],[1,1,1]]}],'bodies':["
                             "{'kind':'rope','from':[0,0,0],'to':[0,-1,0],'pins':[0]},"
                             "{'kind':'mesh','particles':[[0.5,1,0]],'pins':[0]}]");
    run_ticks(&run, 5);
    assert_below(sq3_length(view3d(&run, 0).positions[0]), 1e-6);
    assert_true(sq3_particle_unpin(run.scene.world3d, view3d(&run, 1).id, 0));
    run_seconds(&run, 0.5);
    assert_above(view3d(&run, 1).positions[0].y, 1.0);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_crosses_a_floor_at_top_speed),
        cmocka_unit_test(a_wedge_squeezes_nothing_behind_a_plane_or_into_a_sphere),
        cmocka_unit_test(a_wedge_squeezes_nothing_through_a_triangle),
        cmocka_unit_test(a_wall_that_appears_is_as_firm_as_any),
        cmocka_unit_test(a_corner_a_blade_and_a_bead_hold_up_a_coarse_sheet),
        cmocka_unit_test(a_body_that_appears_across_a_wall_goes_to_the_nearer_side),
        cmocka_unit_test(a_body_too_big_for_its_room_is_squeezed_in),
        cmocka_unit_test(a_ball_spits_out_a_wall_that_it_appears_round),
        cmocka_unit_test(a_body_that_leaves_the_world_is_removed),
        cmocka_unit_test(a_pin_may_be_on_a_box_and_does_not_sink_in_once_freed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
