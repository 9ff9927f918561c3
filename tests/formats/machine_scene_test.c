/* Rigid bodies, joints and moving walls in scene files. */
#include "scene/scene_json.h"
#include "scene/version.h"
#include "support/check.h"

#define CRATE "{'kind':'rigid','at':[0,1]}"
#define JOINT(fields) "{'bodies':[" CRATE "," CRATE "],'joints':[{" fields "}]}"
#define HINGE "'kind':'hinge','bodies':[0],'at':[0,1]"
#define WALL(fields) "{'walls':[{'points':[[0,0],[4,2]]," fields "}]}"

static const char workshop[] =
    "{'walls':[{'points':[[-30,0],[30,0]],'belt':-0.5},"
    "{'points':[[4,1],[6,1]],'motion':{'swing':[0.2,0.5],'period':0.7,'phase':0.3}},"
    "{'points':[[-7,2],[-5,2]],'motion':{'spin':1.5,'velocity':[0.1,0]}}],"
    "'bodies':[{'kind':'rigid','at':[0,0.6],'size':[3,0.2],'angle':3},"
    "{'kind':'rigid','at':[1,0.6],'radius':0.5,'bounce':0.4},{'kind':'ball','at':[-1,0.6]},"
    "{'kind':'rigid','at':[5,1.1],'polygon':[[0,0],[1,0],[0.4,0.3],[0,1]],'spin':2},"
    "{'kind':'jelly','at':[-6,2.7]},{'kind':'rigid','at':[9,3],'mass':2}],"
    "'joints':[{'kind':'hinge','bodies':[0,1],'at':[1,0.6],'motor':{'torque':9},'steering':-7},"
    "{'kind':'hinge','bodies':[0,2],'at':[-1,0.6],'limits':[-33.3,70],'user_data':7},"
    "{'kind':'slider','bodies':[5],'at':[9,3],'axis':[1,2],'limits':[-0.2,1],"
    "'motor':{'speed':1,'force':3}},{'kind':'weld','bodies':[4],'at':[-6,3],'break':30}]}";

static sq_session save_and_load(const sq_session *session) {
    sq_text text = {0};
    sq_put_scene(&session->scene, &text);
    return start_text(&text);
}

static sq_joint_def joint_of(const sq_session *session, uint32_t index) {
    return sq_joint_definition(world_of(session), sq_world_joint(world_of(session), index));
}

TEST(a_rigid_body_is_a_box_a_disc_or_a_polygon) {
    sq_session run = start("{'bodies':[{'kind':'rigid','at':[1,2],'size':[4,2],'angle':90,"
                           "'mass':3,'velocity':[5,0],'spin':-2},"
                           "{'kind':'rigid','at':[9,0],'radius':2,'bounce':0.5},"
                           "{'kind':'rigid','polygon':[[20,0],[20,3],[21,1],[23,0]]}]}");
    const sq_world *world = world_of(&run);
    const extent box = body_extent(world, body_of(&run, 0));
    assert_below(distance_between(box.high, (point){2.0, 4.0}), 1e-5);
    assert_below(distance_between(mean_velocity(world, body_of(&run, 0)), (point){5.0, 0.0}), 1e-5);
    assert_below(fabs(sq_body_motion(world, body_of(&run, 0)).spin + 2.0), 1e-5);
    const sq_body_view disc = sq_view_body(world, body_of(&run, 1));
    assert_true(disc.round && disc.bounce == 0.5f && disc.particles.count >= 16);
    assert_below(fabs(outline_area(world, body_of(&run, 2)) - 3.0), 1e-5);
    sq_end_session(&run);
}

TEST(limits_are_degrees_on_a_hinge_and_metres_on_a_slider) {
    sq_session run = start("%s", workshop);
    assert_below(fabs(joint_of(&run, 1).upper - 1.2217305), 1e-6);
    assert_true(joint_of(&run, 2).limited && joint_of(&run, 2).upper == 1.0f);
    assert_true(joint_of(&run, 2).motor_force == 3.0f && joint_of(&run, 2).body_a.serial == 0);
    assert_true(!joint_of(&run, 0).limited && joint_of(&run, 3).breaking_force == 30.0f);
    sq_text text = {0};
    sq_put_scene(&run.scene, &text);
    assert_non_null(strstr(text.bytes, "\"limits\":[-33.3,70]"));
    free(text.bytes);
    sq_end_session(&run);
}

TEST(any_limit_in_radians_comes_back_from_degrees) {
    sq_session run = start(JOINT(HINGE));
    sq_random random = {15};
    for (uint32_t i = 0; i < 300; i++) {
        sq_joint_def def = joint_of(&run, 0);
        def.limited = i % 2 == 0;
        def.lower = -powf(10.0f, sq_random_between(&random, -12.0f, 6.0f));
        def.upper = sq_random_between(&random, 0.0f, 7.0f);
        assert_true(sq_joint_configure(world_of(&run), sq_world_joint(world_of(&run), 0), &def));
        sq_session loaded = save_and_load(&run);
        const sq_joint_def back = joint_of(&loaded, 0);
        assert_true(back.lower == def.lower && back.upper == def.upper &&
                    back.limited == def.limited);
        sq_end_session(&loaded);
    }
    sq_end_session(&run);
}

TEST(a_wall_spins_about_its_middle_unless_told_otherwise) {
    sq_session run = start(WALL("'motion':{'spin':1}"));
    const sq_wall_motion motion =
        sq_wall_get_motion(world_of(&run), sq_world_wall(world_of(&run), 0));
    assert_true(motion.about.x == 2.0f && motion.about.y == 1.0f);
    sq_end_session(&run);
}

TEST(a_save_carries_on_bit_for_bit_with_a_key_held_or_just_let_go) {
    sq_session run = start("%s", workshop);
    for (uint32_t save = 0; save < 12; save++) {
        command(&run, "'do':'steer','roll':%d", save % 3 == 0);
        run_ticks(&run, save);
        sq_session loaded = save_and_load(&run);
        assert_true(loaded.scene.player.controls.roll == run.scene.player.controls.roll);
        for (uint32_t tick = 0; tick < 12; tick++) {
            assert_int_equal(sq_world_hash(world_of(&loaded)), sq_world_hash(world_of(&run)));
            run_ticks(&run, 1);
            run_ticks(&loaded, 1);
        }
        assert_int_equal(
            sq_joint_user_data(world_of(&loaded), sq_world_joint(world_of(&loaded), 1)), 7);
        sq_end_session(&loaded);
    }
    sq_end_session(&run);
}

TEST(each_part_of_a_machine_needs_version_2) {
    static const char *const scenes[] = {
        "{'bodies':[" CRATE "]}",
        "{'bodies':[{'kind':'ball','at':[0,1]}],'joints':[{" HINGE "}]}",
        WALL("'belt':1"),
        WALL("'motion':{'velocity':[1,0]}"),
        "{'script':[{'time':1,'do':'wheel','at':[0,0]}]}",
        "{'script':[{'time':1,'do':'preset','items':[['body',1]],'name':'wood'}]}",
        "{'script':[{'time':1,'do':'remove','items':[['joint',0]]}]}",
        "{'bodies':[{'kind':'ball','at':[0,1]}],"
        "'challenge':{'bodies':[0],'goal':[[0,0],[1,1]],'tools':['harden']}}",
        WALL("'belt':0")};
    for (uint32_t i = 0; i < SQ_COUNT_OF(scenes); i++) {
        sq_session run = start("%s", scenes[i]);
        assert_int_equal(sq_version_for_scene(&run.scene), i + 1 < SQ_COUNT_OF(scenes) ? 2 : 1);
        sq_end_session(&run);
    }
}

TEST(a_fault_is_named_by_its_path) {
    static const char *const faults[][2] = {
        {JOINT("'kind':'hinge','bodies':[0,2],'at':[0,0]"), "joints[0].bodies[1]: "},
        {JOINT("'kind':'hinge','bodies':[1,1],'at':[0,0]"), "joints[0].bodies: cannot join"},
        {JOINT("'kind':'hinge','bodies':[],'at':[0,0]"), "joints[0].bodies: needs two"},
        {JOINT("'kind':'axle','bodies':[0],'at':[0,0]"), "joints[0].kind: "},
        {JOINT("'kind':'hinge','bodies':[0],'at':[1e9,0]"), "joints[0].at: "},
        {JOINT("'kind':'slider','bodies':[0],'at':[0,0],'axis':[0,0]"), "joints[0].axis: "},
        {JOINT("'kind':'slider','bodies':[0],'at':[0,0],'motor':{}"), "joints[0].motor.force: "},
        {JOINT("'kind':'weld','bodies':[0],'at':[0,0],'limits':[0,1]"), "joints[0].limits: a weld"},
        {JOINT(HINGE ",'limits':[10,-10]"), "joints[0].limits: must have the lower"},
        {JOINT(HINGE ",'motor':{'speed':1e6,'torque':1}"), "joints[0].motor.speed: "},
        {JOINT(HINGE ",'break':1e30"), "joints[0].break: "},
        {JOINT(HINGE ",'state':{'rotation':[3,0]}"), "joints[0].state.rotation: "},
        {"{'bodies':[{'kind':'rigid','polygon':[[0,0],[1,1],[1,0],[0,1]]}]}",
         "bodies[0].polygon: the polygon crosses itself"},
        {"{'bodies':[{'kind':'rigid','polygon':[]}]}", "bodies[0].polygon: "},
        {"{'bodies':[{'kind':'rigid','at':[0,0],'radius':0}]}", "bodies[0].radius: "},
        {"{'bodies':[{'kind':'rigid','at':[0,0],'bounce':2}]}", "bodies[0].bounce: "},
        {"{'bodies':[{'kind':'rigid','at':[0,0],'radius':1,'size':[1,1]}]}", "bodies[0]: give"},
        {WALL("'motion':{'swing':[0,1]}"), "walls[0].motion.period: "},
        {WALL("'motion':{'velocity':[0,900]}"), "walls[0].motion.velocity: "},
        {WALL("'belt':900"), "walls[0].belt: "},
        {"{'dimensions':3,'joints':[]}", "joints: is only for 2D"},
        {"{'dimensions':3,'walls':[{'box':[[0,0,0],[1,1,1]],'belt':1}]}", "belt: is only for 2D"},
        {"{'dimensions':3,'bodies':[{'kind':'rigid','at':[0,0,0]}]}", "rigid is only for 2D"},
        {"{'dimensions':3,'script':[{'time':0,'do':'wheel'}]}", "wheel is only for 2D"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(faults); i++) {
        sq_text text = {0};
        sq_notes notes = {0};
        sq_scene scene;
        write_json(&text, "%s", faults[i][0]);
        if (sq_read_scene("test", &text, &scene, &notes) || !strstr(notes.error, faults[i][1])) {
            fail_msg("wanted \"%s\", not \"%s\"", faults[i][1], notes.error);
        }
        free(text.bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rigid_body_is_a_box_a_disc_or_a_polygon),
        cmocka_unit_test(limits_are_degrees_on_a_hinge_and_metres_on_a_slider),
        cmocka_unit_test(any_limit_in_radians_comes_back_from_degrees),
        cmocka_unit_test(a_wall_spins_about_its_middle_unless_told_otherwise),
        cmocka_unit_test(a_save_carries_on_bit_for_bit_with_a_key_held_or_just_let_go),
        cmocka_unit_test(each_part_of_a_machine_needs_version_2),
        cmocka_unit_test(a_fault_is_named_by_its_path),
    };
    return cmocka_run_group_tests_name("machine scene", tests, NULL, NULL);
}
