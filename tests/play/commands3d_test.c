/* What each verb does to a 3D world. */
#include "base/vec3.h"
#include "play/command3d.h"
#include "support/check.h"

static const sq_body_id ball = {1};
static const sq_body_id jelly = {2};
static const sq_body_id rope = {3};
static const sq_body_id newcomer = {4};

static sq_session start_yard(void) {
    return start("{'dimensions':3,'walls':[{'plane':{'point':[0,0,0],'normal':[0,1,0]}}],'bodies':["
                 "{'kind':'ball','at':[0,2,0],'detail':1},{'kind':'jelly','at':[3,2,0]},"
                 "{'kind':'rope','from':[0,2,3],'to':[4,2,3],'points':5}]}");
}

static float distance_to(const sq_session *run, sq_body_id id, sq_vec3 place) {
    return sq3_distance(sq3_body_motion(run->scene.world3d, id).center, place);
}

TEST(a_point_means_the_nearest_body_in_reach_unless_one_is_named) {
    static const struct {
        const char *keys;
        uint32_t held;
    } cases[] = {{"'at':[0,2,0]", 1},
                 {"'at':[3.17,2.6,0]", 2},
                 {"'at':[3.17,2.7,0]", 0},
                 {"'at':[0.5,2.1,3]", 3},
                 {"'at':[1.3,2,0],'reach':5", 1},
                 {"'at':[1.7,2,0],'reach':5", 2},
                 {"'at':[0,2,0],'body':2", 2},
                 {"'at':[0,2,0],'body':8", 0}};
    sq_session run = start_yard();
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        command(&run, "'do':'grab',%s", cases[i].keys);
        assert_int_equal(sq3_view_hand(run.scene.world3d).body.serial, cases[i].held);
        command(&run, "'do':'release'");
    }
    sq_end_session(&run);
}

TEST(the_hand_carries_a_body_to_where_it_is_moved) {
    sq_session run = start_yard();
    command(&run, "'do':'grab','at':[0,2.5,0]");
    command(&run, "'do':'move','at':[-2,4,-1]");
    run_ticks(&run, 180);
    assert_below(distance_to(&run, ball, sq3_v(-2.0f, 3.5f, -1.0f)), 0.6);
    sq_end_session(&run);
}

TEST(each_kind_spawns_at_the_point_and_undoes) {
    static const char *const kinds[] = {"ball", "jelly", "blob", "rope", "cloth"};
    sq_session run = start_yard();
    const uint64_t before = sq3_world_hash(run.scene.world3d);
    for (uint32_t kind = 0; kind < SQ_COUNT_OF(kinds); kind++) {
        command(&run, "'do':'spawn','kind':'%s','at':[1,7,-2]", kinds[kind]);
        assert_int_equal(sq3_view_body(run.scene.world3d, newcomer).kind, kind);
        assert_below(distance_to(&run, newcomer, sq3_v(1.0f, 7.0f, -2.0f)), 0.1);
        assert_true(sq_session_undo(&run, false));
        assert_int_equal(sq3_world_hash(run.scene.world3d), before);
    }
    sq_end_session(&run);
}

TEST(the_pump_vents_refills_and_at_last_bursts_a_ball) {
    sq_session run = start_yard();
    const sq3_world *world = run.scene.world3d;
    const float gas = sq3_body_gas(world, ball);
    command(&run, "'do':'pump','body':1,'by':1.5");
    assert_near(sq3_body_gas(world, ball), 1.5 * gas, 1e-6);
    command(&run, "'do':'pump','body':1,'by':0");
    assert_between(sq3_body_gas(world, ball), 1e-9, 0.01 * gas);
    command(&run, "'do':'pump','body':2,'by':2");
    assert_true(sq3_body_gas(world, jelly) == 0.0f);
    uint32_t strokes = 0;
    for (; strokes < 99 && sq3_can_pump(world, ball); strokes++) {
        command(&run, "'do':'pump','body':1,'by':2");
    }
    assert_in_range(strokes, 10, 30);
    sq_end_session(&run);
}

TEST(a_tied_rope_leaves_a_body_from_its_near_side_and_is_pinned_off_a_wall) {
    sq_session run = start_yard();
    const sq3_world *world = run.scene.world3d;
    command(&run, "'do':'tie','from':[0,2.4,0],'to':[0,-0.05,0]");
    const sq3_body_view tied = sq3_view_body(world, newcomer);
    const sq3_link_def knot = sq3_link_definition(world, sq3_world_link(world, 0));
    assert_int_equal(sq3_world_link_count(world), 1);
    assert_below(sq3_view_body(world, knot.body_b).positions[knot.spring.b].y, 1.6);
    assert_int_equal(tied.pin_count, 1);
    assert_true(tied.flags[tied.particle_count - 1] & SQ_PINNED);
    assert_between(tied.positions[tied.particle_count - 1].y, 0.03, 0.1);
    command(&run, "'do':'tie','from':[0,2,0],'to':[0,9,0],'other':2");
    command(&run, "'do':'tie','from':[7,2,0],'to':[7,9,0]");
    assert_int_equal(sq3_world_link_count(world), 3);
    assert_int_equal(sq3_view_body(world, (sq_body_id){6}).pin_count, 0);
    sq_end_session(&run);
}

TEST(the_knife_cuts_only_what_its_triangle_crosses) {
    sq_session run = start_yard();
    command(&run, "'do':'cut','from':[1.5,0,2.5],'to':[1.5,4,2.5],'apex':[1.5,2,0]");
    assert_int_equal(sq_scene_body_count(&run.scene), 3);
    command(&run, "'do':'cut','from':[1.5,0,2.5],'to':[1.5,4,2.5],'apex':[1.5,2,9]");
    assert_int_equal(sq_scene_body_count(&run.scene), 4);
    sq_end_session(&run);
}

TEST(a_transform_turns_by_the_right_hand_and_then_shifts) {
    sq_session run = start_yard();
    const sq3_world *world = run.scene.world3d;
    command(&run, "'do':'transform','items':[['body',2],['particle',2,0],['particle',3,0]],"
                  "'turn':90,'about':[1,0,0],'by':[0,1,0]");
    assert_below(distance_to(&run, jelly, sq3_v(1.0f, 3.0f, -2.0f)), 1e-4);
    assert_below(sq3_distance(sq3_view_body(world, rope).positions[0], sq3_v(4.0f, 3.0f, 1.0f)),
                 1e-4);
    assert_below(sq3_distance(sq3_view_body(world, rope).positions[1], sq3_v(1.0f, 2.0f, 3.0f)),
                 1e-4);
    sq_end_session(&run);
}

TEST(the_editors_verbs_build_tune_and_remove) {
    sq_session run = start_yard();
    const sq3_world *world = run.scene.world3d;
    command(&run, "'do':'particle','at':[0,5,0]");
    command(&run, "'do':'particle','at':[1,5,0],'items':[['particle',4,0]]");
    command(&run, "'do':'pin','items':[['particle',4,0]]");
    command(&run, "'do':'spring','items':[['particle',4,1],['particle',3,0]]");
    command(&run, "'do':'set','items':[['spring',4,0]],'property':'rest','value':2");
    command(&run, "'do':'duplicate','items':[['body',4]],'by':[0,0,1]");
    const sq3_body_view copy = sq3_view_body(world, (sq_body_id){5});
    assert_true(copy.particle_count == 2 && copy.pin_count == 1 && copy.springs[0].rest == 2.0f &&
                copy.positions[1].z == 1.0f);
    assert_int_equal(sq3_world_link_count(world), 1);
    command(&run, "'do':'preset','items':[['body',1]],'name':'balloon'");
    assert_above(sq3_body_definition(world, ball).body.lift, 1.0);
    command(&run, "'do':'wall','from':[1,0,5],'to':[0,1,4]");
    const sq3_box box = sq3_wall_definition(world, sq3_world_wall(world, 1)).box;
    assert_true(box.min.z == 4.0f && box.max.x == 1.0f && box.max.y == 1.0f);
    command(&run, "'do':'remove','items':[['wall',0]]");
    command(&run, "'do':'delete','at':[3,2,0]");
    assert_true(sq3_world_wall_count(world) == 1 && !sq3_body_exists(world, jelly));
    command(&run, "'do':'gravity','to':[0,0,2]");
    command(&run, "'do':'integrator','to':'heun'");
    const sq3_settings settings = sq3_world_settings(world);
    assert_true(settings.gravity.z == 2.0f && settings.integrator == SQ_HEUN);
    sq_end_session(&run);
}

TEST(a_refusal_gives_its_reason_and_changes_nothing) {
    sq_session run = start_yard();
    const uint64_t before = sq3_world_hash(run.scene.world3d);
    assert_false(try_command(&run, "'do':'transform','items':[['body',1],['particle',3,5]]"));
    assert_mentions(run.scene.refusal, "items");
    assert_false(try_command(&run, "'do':'wall','from':[0,0,0],'to':[1,0,1]"));
    assert_mentions(run.scene.refusal, "box");
    const sq_command water = sq3_new_command(SQ_DO_WATER);
    assert_false(sq_session_do(&run, &water));
    assert_mentions(run.scene.refusal, "2D");
    assert_int_equal(sq3_world_hash(run.scene.world3d), before);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_point_means_the_nearest_body_in_reach_unless_one_is_named),
        cmocka_unit_test(the_hand_carries_a_body_to_where_it_is_moved),
        cmocka_unit_test(each_kind_spawns_at_the_point_and_undoes),
        cmocka_unit_test(the_pump_vents_refills_and_at_last_bursts_a_ball),
        cmocka_unit_test(a_tied_rope_leaves_a_body_from_its_near_side_and_is_pinned_off_a_wall),
        cmocka_unit_test(the_knife_cuts_only_what_its_triangle_crosses),
        cmocka_unit_test(a_transform_turns_by_the_right_hand_and_then_shifts),
        cmocka_unit_test(the_editors_verbs_build_tune_and_remove),
        cmocka_unit_test(a_refusal_gives_its_reason_and_changes_nothing),
    };
    return cmocka_run_group_tests_name("3D commands", tests, NULL, NULL);
}
