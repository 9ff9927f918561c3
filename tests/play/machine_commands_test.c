/* The commands that build machines, and the keys that drive them. */
#include "support/check.h"

static sq_joint_def joint_of(const sq_session *session, uint32_t index) {
    assert_true(index < sq_world_joint_count(world_of(session)));
    return sq_joint_definition(world_of(session), sq_world_joint(world_of(session), index));
}

static sq_wall_motion motion_of(const sq_session *session, uint32_t index) {
    return sq_wall_get_motion(world_of(session), sq_world_wall(world_of(session), index));
}

static sq_body_kind kind_of(const sq_session *session, uint32_t index) {
    return sq_view_body(world_of(session), body_of(session, index)).kind;
}

/* One wheel is older than the plank, and neither is clicked at its very centre. */
static sq_session start_car(void) {
    sq_session run = start("{'walls':[" FLOOR "]}");
    command(&run, "'do':'wheel','at':[-1.2,0.56]");
    command(&run, "'do':'plank','from':[-1.5,0.56],'to':[1.5,0.56]");
    command(&run, "'do':'wheel','at':[1.2,0.56]");
    assert_false(sq_can_steer(&run.scene));
    command(&run, "'do':'join','kind':'hinge','at':[-1.1,0.6],'driven':true");
    command(&run, "'do':'join','kind':'hinge','at':[1.3,0.5],'driven':true");
    return run;
}

TEST(parts_are_rigid_and_lie_where_they_were_drawn) {
    sq_session run = start("{'walls':[]}");
    command(&run, "'do':'plank','from':[0,0],'to':[3,4],'thickness':0.5");
    command(&run, "'do':'plank','from':[9,0],'to':[9,0]");
    command(&run, "'do':'polygon','points':[[20,0],[20,1],[20,2],[22,2],[21,1],[22,0]]");
    const double areas[] = {2.5, 0.04, 3.0};
    for (uint32_t i = 0; i < 3; i++) {
        assert_int_equal(kind_of(&run, i), SQ_RIGID);
        assert_below(fabs(outline_area(world_of(&run), body_of(&run, i)) - areas[i]), 1e-4);
    }
    assert_true(outline_holds(world_of(&run), body_of(&run, 0), (point){2.9, 3.9}));
    assert_int_equal(sq_body_particle_count(world_of(&run), body_of(&run, 2)), 5);
    assert_false(try_command(&run, "'do':'polygon','points':[[0,0],[1,1],[1,0],[0,1]]"));
    assert_non_null(strstr(run.scene.refusal, "crosses itself"));
    assert_false(try_command(&run, "'do':'polygon','points':[]"));
    assert_int_equal(sq_world_body_count(world_of(&run)), 3);
    sq_end_session(&run);
}

TEST(a_polygon_may_be_drawn_with_more_points_than_a_body_has_corners) {
    sq_session run = start("{'walls':[]}");
    sq_command draw = sq_new_command(SQ_DO_POLYGON);
    for (uint32_t i = 0; i < 1000; i++) {
        SQ_PUSH(draw.points, sq_direction((float)i / 1000.0f));
    }
    assert_true(sq_session_do(&run, &draw));
    assert_below(fabs(outline_area(world_of(&run), body_of(&run, 0)) - 3.14), 0.06);
    sq_free_command(&draw);
    sq_end_session(&run);
}

TEST(a_join_takes_the_two_on_top_or_one_and_the_world) {
    sq_session run = start("{'bodies':[{'kind':'rigid','at':[0,0],'size':[6,1]},"
                           "{'kind':'jelly','at':[0,0]},{'kind':'rigid','at':[0,0]}]}");
    command(&run, "'do':'join','kind':'weld','at':[0.1,0],'driven':true");
    command(&run, "'do':'join','kind':'slider','at':[2,0],'axis':[0,3]");
    command(&run, "'do':'join','kind':'hinge','at':[9,0]");
    assert_int_equal(sq_world_joint_count(world_of(&run)), 2);
    const sq_joint_def weld = joint_of(&run, 0);
    const sq_joint_def slider = joint_of(&run, 1);
    assert_true(weld.body_a.serial == 2 && weld.body_b.serial == 3 && weld.steering == 0.0f);
    assert_true(slider.body_a.serial == 0 && slider.body_b.serial == 1 && slider.axis.y > 0.999f);
    sq_end_session(&run);
}

TEST(a_wheel_is_hinged_at_its_centre_only_from_near_there) {
    sq_session run = start_car();
    command(&run, "'do':'join','kind':'hinge','at':[1.2,1]");
    assert_below(sq_distance(joint_of(&run, 0).point, sq_v(-1.2f, 0.56f)), 1e-5);
    assert_below(sq_distance(joint_of(&run, 1).point, sq_v(1.2f, 0.56f)), 1e-5);
    assert_below(sq_distance(joint_of(&run, 2).point, sq_v(1.2f, 1.0f)), 1e-5);
    assert_true(joint_of(&run, 0).body_b.serial == 1 && joint_of(&run, 1).body_b.serial == 3);
    sq_end_session(&run);
}

TEST(a_car_drives_both_ways_with_no_player_and_brakes_gently) {
    sq_session run = start_car();
    const sq_body_id chassis = body_of(&run, 1);
    assert_true(sq_can_steer(&run.scene));
    for (int way = 1; way >= -1; way -= 2) {
        command(&run, "'do':'steer','roll':%d", way);
        run_seconds(&run, 2.0);
        assert_below(fabs(mean_velocity(world_of(&run), chassis).x - 5.0 * way), 0.3);
        command(&run, "'do':'steer'");
        run_seconds(&run, 0.2);
        assert_above(way * mean_velocity(world_of(&run), chassis).x, 3.0);
        run_seconds(&run, 1.0);
        assert_below(rms_speed(world_of(&run)), 0.05);
    }
    run_seconds(&run, 2.0);
    assert_true(sq_body_is_asleep(world_of(&run), chassis));
    sq_end_session(&run);
}

TEST(the_editing_commands_work_on_joints) {
    sq_session run = start_car();
    command(&run, "'do':'set','items':[['joint',1]],'property':'breaking_force','value':500");
    command(&run, "'do':'duplicate','items':[['body',1],['body',2],['body',3]],'by':[0,5]");
    assert_true(joint_of(&run, 3).breaking_force == 500.0f && joint_of(&run, 3).body_b.serial == 6);
    command(&run, "'do':'transform','items':[['body',4],['body',5],['body',6]],'by':[10,0]");
    assert_below(sq_distance(joint_of(&run, 3).point, sq_v(11.2f, 5.56f)), 1e-4);
    command(&run, "'do':'preset','items':[['body',6],['joint',3]],'name':'steel'");
    command(&run, "'do':'remove','items':[['joint',2]]");
    command(&run, "'do':'erase','at':[-1.2,0.5],'reach':1");
    assert_true(joint_of(&run, 0).body_b.serial == 3 && joint_of(&run, 1).body_b.serial == 6);
    assert_int_equal(sq_world_joint_count(world_of(&run)), 2);
    assert_int_equal(sq_world_wall_count(world_of(&run)), 1);
    assert_false(try_command(&run, "'do':'remove','items':[['joint',2]]"));
    sq_end_session(&run);
}

TEST(a_wall_keeps_its_motion_when_part_is_erased_and_its_phase_when_retuned) {
    sq_session run = start("{'walls':[{'points':[[0,0],[1,0],[2,0],[3,0]]}]}");
    command(&run, "'do':'motion','items':[['wall',0]],'swing':[0,1],'period':4,'belt':2");
    command(&run, "'do':'erase','at':[1.5,0]");
    run_seconds(&run, 1.0);
    for (uint32_t i = 0; i < 2; i++) {
        const sq_wall_def wall =
            sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), i));
        assert_below(fabs(wall.points[0].y - 1.0), 1e-3);
        assert_true(motion_of(&run, i).belt == 2.0f);
    }
    command(&run, "'do':'motion','items':[['wall',0]],'swing':[0,1],'period':2");
    assert_below(fabs(motion_of(&run, 0).phase - 0.25), 1e-3);
    assert_true(motion_of(&run, 0).belt == 0.0f);
    sq_end_session(&run);
}

TEST(hardening_passes_over_what_it_cannot_change) {
    sq_session run = start("{'bodies':[{'kind':'jelly','at':[0,0]},{'kind':'ball','at':[3,0]},"
                           "{'kind':'rope','from':[5,0],'to':[7,0]}]}");
    command(&run, "'do':'harden','items':[['body',3],['body',1]]");
    assert_true(kind_of(&run, 0) == SQ_RIGID && kind_of(&run, 2) == SQ_ROPE);
    command(&run, "'do':'harden','items':[['body',1],['body',2]],'soft':true");
    assert_true(kind_of(&run, 0) == SQ_JELLY && kind_of(&run, 1) == SQ_BALL);
    sq_end_session(&run);
}

TEST(a_challenge_allows_only_the_machine_tools_that_it_names) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0]}],'challenge':{'bodies':[0],"
                           "'goal':[[8,8],[9,9]],'tools':['plank','harden'],'uses':2}}");
    assert_false(try_command(&run, "'do':'join','kind':'weld','at':[0,0]"));
    command(&run, "'do':'plank','from':[2,0],'to':[4,0]");
    command(&run, "'do':'harden','items':[['body',1]]");
    assert_false(try_command(&run, "'do':'plank','from':[2,1],'to':[4,1]"));
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_are_rigid_and_lie_where_they_were_drawn),
        cmocka_unit_test(a_polygon_may_be_drawn_with_more_points_than_a_body_has_corners),
        cmocka_unit_test(a_join_takes_the_two_on_top_or_one_and_the_world),
        cmocka_unit_test(a_wheel_is_hinged_at_its_centre_only_from_near_there),
        cmocka_unit_test(a_car_drives_both_ways_with_no_player_and_brakes_gently),
        cmocka_unit_test(the_editing_commands_work_on_joints),
        cmocka_unit_test(a_wall_keeps_its_motion_when_part_is_erased_and_its_phase_when_retuned),
        cmocka_unit_test(hardening_passes_over_what_it_cannot_change),
        cmocka_unit_test(a_challenge_allows_only_the_machine_tools_that_it_names),
    };
    return cmocka_run_group_tests_name("machine commands", tests, NULL, NULL);
}
