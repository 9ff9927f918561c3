/* Hinges, sliders and welds. */
#include "support/machines.h"

#define ARM "{'kind':'rigid','at':[1,0],'size':[2,0.1]}"

TEST(a_hinged_plank_swings_as_a_compound_pendulum) {
    sq_session run = start_machine(
        "'bodies':[{'kind':'rigid','at':[0.0871557,-0.9961947],'size':[0.1,2],'angle':5}],"
        "'joints':[{'kind':'hinge','bodies':[0],'at':[0,0]}]}");
    const double period = SQ_FULL_TURN * sqrt((4.01 / 12.0 + 1.0) / GRAVITY) * 1.000476;
    run_seconds(&run, 4.25 * period);
    assert_between(motion_of(&run, 0).center.x, -0.003, 0.003);
    run_seconds(&run, 0.75 * period);
    assert_near(motion_of(&run, 0).center.x, 0.0871557, 0.02);
    sq_end_session(&run);
}

TEST(a_motor_lifts_only_what_its_torque_can) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run =
            start_machine("'bodies':[" ARM "],'joints':[{'kind':'hinge','bodies':[0],'at':[0,0],"
                          "'motor':{'speed':0.5,'torque':%f}}]}",
                          i ? 10.3 : 9.3);
        run_seconds(&run, 1.0);
        assert_above(motion_of(&run, 0).center.y * (i ? 1.0 : -1.0), 0.1);
        sq_end_session(&run);
    }
}

TEST(a_hinge_counts_whole_turns_up_to_its_limit) {
    sq_session run = start_machine("'gravity':[0,0],'bodies':[" ARM
                                   "],'joints':[{'kind':'hinge','bodies':[0],'at':[0,0],"
                                   "'limits':[-10,800],'motor':{'speed':10,'torque':50}}]}");
    run_seconds(&run, 3.0);
    assert_near(joint_of(&run, 0).travel, 800.0 / 360.0 * SQ_FULL_TURN, 0.001);
    assert_below(rms_speed(world_of(&run)), 0.001);
    sq_end_session(&run);
}

TEST(a_slider_keeps_to_its_axis_and_its_limits) {
    sq_session run = start_machine(
        "'bodies':[" ARM
        "],'joints':[{'kind':'slider','bodies':[0],'at':[0,0],'axis':[3,-4],'limits':[-1,2]}]}");
    run_seconds(&run, 0.5);
    assert_near(joint_of(&run, 0).travel, 0.5 * 0.8 * GRAVITY * 0.25, 0.01);
    run_seconds(&run, 2.0);
    assert_below(sq_distance(motion_of(&run, 0).center, sq_v(2.2f, -1.6f)), 0.005);
    sq_end_session(&run);
}

TEST(a_weld_holds_until_its_breaking_force) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run = start_machine(
            "'bodies':[" ARM "],'joints':[{'kind':'weld','bodies':[0],'at':[0,0],'break':%f}]}",
            i ? 9.0 : 20.0);
        run_seconds(&run, 1.0);
        assert_int_equal(sq_world_joint_count(world_of(&run)), 1 - i);
        assert_true((motion_of(&run, 0).center.y > -0.005) == (i == 0));
        sq_end_session(&run);
    }
}

TEST(a_chain_holds_a_hundred_times_its_links_and_gains_no_energy) {
    sq_text text = {0};
    write_json(&text, "{'version':2,'bodies':[");
    for (uint32_t i = 0; i < 12; i++) {
        write_json(&text, "{'kind':'rigid','at':[0,%f],'size':[0.1,0.5]},", -0.25 - 0.5 * i);
    }
    write_json(&text, "{'kind':'rigid','at':[0,-6.5],'size':[1,1],'mass':100,'velocity':[5,0]}],"
                      "'joints':[{'kind':'hinge','bodies':[0],'at':[0,0]}");
    for (uint32_t i = 1; i < 13; i++) {
        write_json(&text, ",{'kind':'hinge','bodies':[%u,%u],'at':[0,%f]}", i - 1, i, -0.5 * i);
    }
    write_json(&text, "]}");
    sq_session run = start_text(&text);
    const double energy = sq_world_energy(world_of(&run)).total;
    for (uint32_t i = 0; i < 60; i++) {
        run_seconds(&run, 0.1);
        assert_below(sq_length(motion_of(&run, 12).center), 6.5 * 1.015);
        assert_below(sq_world_energy(world_of(&run)).total, energy + 1.0);
    }
    sq_end_session(&run);
}

TEST(a_motor_between_free_bodies_keeps_both_momenta) {
    sq_session run = start_machine(
        "'gravity':[0,0],'bodies':[{'kind':'rigid','at':[0,0],'radius':1,'mass':2},{'kind':'rigid',"
        "'at':[0,0],'radius':0.5}],"
        "'joints':[{'kind':'hinge','bodies':[0,1],'at':[0,0],'motor':{'speed':9,'torque':5}}]}");
    run_seconds(&run, 1.0);
    assert_near(motion_of(&run, 0).spin, -1.0, 0.002);
    assert_near(motion_of(&run, 1).spin, 8.0, 0.002);
    assert_below(sq_length(motion_of(&run, 1).center), 0.001); /* they do not collide */
    sq_end_session(&run);
}

TEST(soft_bodies_turn_on_hinges_and_hang_on_welds) {
    for (uint32_t i = 0; i < 3; i++) {
        sq_session run = start_machine(
            "'bodies':[{'kind':'%s','at':[0,0]},{'kind':'%s','at':[5,0]},{'kind':'rigid','at':[5,-"
            "0.8],'size':[0.2,1],'mass':0.5}],"
            "'joints':[{'kind':'hinge','bodies':[0],'at':[0,0],'motor':{'speed':3,'torque':20}},"
            "{'kind':'weld','bodies':[1],'at':[5,0.4]},{'kind':'weld','bodies':[1,2],'at':[5,-0.4]}"
            "]}",
            solids[i], solids[i]);
        run_seconds(&run, 4.0);
        assert_near(motion_of(&run, 0).spin, 3.0, 0.05);
        assert_below(sq_length(motion_of(&run, 0).center), 0.15);
        assert_below(sq_distance(motion_of(&run, 2).center, sq_v(5.0f, -0.8f)), 0.15);
        assert_below(sq_length(motion_of(&run, 2).velocity), 0.02);
        sq_end_session(&run);
    }
}

TEST(many_joints_on_one_spot_of_a_jelly_hold_still) {
#define NAIL(x) "{'kind':'weld','bodies':[0],'at':[" #x ",0.4]}"
    sq_session run = start_machine("'bodies':[{'kind':'jelly','at':[0,0]}],'joints':[" NAIL(
        0) "," NAIL(0.01) "," NAIL(0.02) "," NAIL(0.03) "," NAIL(0.04) "]}");
    run_seconds(&run, 4.0);
    assert_below(rms_speed(world_of(&run)), 0.01);
    sq_end_session(&run);
}

TEST(a_heavy_crate_hangs_from_the_pinned_end_of_a_rope) {
    sq_session run =
        start_machine("'drag':1,'bodies':[{'kind':'rope','from':[0,0],'to':[0,-2],'pins':[0],'mass'"
                      ":0.02},{'kind':'rigid','at':[0,-0.4],'size':[1,1],'mass':50}],"
                      "'joints':[{'kind':'hinge','bodies':[0,1],'at':[0,0]}]}");
    run_seconds(&run, 3.0);
    assert_near(motion_of(&run, 1).center.y, -0.4, 0.02);
    sq_end_session(&run);
}

TEST(a_car_drives_up_a_slope_and_sleeps_on_its_brakes) {
    sq_session run =
        start("{'version':2,'gravity':[-2,-9],'walls':[" FLOOR
              "],'bodies':[{'kind':'rigid','at':[0,0.7],'size':[3,0.3],'mass':5},"
              "{'kind':'rigid','at':[-1,0.55],'radius':0.5},{'kind':'rigid','at':[1,0.55],'radius':"
              "0.5}],'joints':["
              "{'kind':'hinge','bodies':[0,1],'at':[-1,0.55],'motor':{'speed':-4,'torque':8}},"
              "{'kind':'hinge','bodies':[0,2],'at':[1,0.55],'motor':{'speed':-4,'torque':8}}]}");
    sq_world *world = world_of(&run);
    run_seconds(&run, 3.0);
    assert_near(motion_of(&run, 0).velocity.x, 2.0, 0.01);
    for (uint32_t i = 0; i < 2; i++) {
        assert_true(sq_joint_set_motor(world, sq_world_joint(world, i), 0.0f, 8.0f));
    }
    run_seconds(&run, 4.0);
    assert_true(sq_body_is_asleep(world, body_of(&run, 0)));
    assert_true(sq_body_apply_impulse(world, body_of(&run, 2), sq_v(0.0f, 20.0f)));
    run_ticks(&run, 5);
    assert_above(motion_of(&run, 0).velocity.y, 1.0);
    sq_end_session(&run);
}

TEST(a_body_that_is_moved_off_its_joints_comes_back_gently) {
    sq_session run =
        start_machine("'bodies':[" ARM "],'joints':[{'kind':'weld','bodies':[0],'at':[0,0]},{'kind'"
                      ":'hinge','bodies':[0],'at':[2,0]}]}");
    assert_true(sq_body_move(world_of(&run), body_of(&run, 0), sq_v(30.0f, 0.0f)));
    for (uint32_t tick = 0; tick < 600; tick++) {
        run_ticks(&run, 1);
        assert_below(rms_speed(world_of(&run)), 20.0);
    }
    assert_below(rms_speed(world_of(&run)), 0.01);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hinged_plank_swings_as_a_compound_pendulum),
        cmocka_unit_test(a_motor_lifts_only_what_its_torque_can),
        cmocka_unit_test(a_hinge_counts_whole_turns_up_to_its_limit),
        cmocka_unit_test(a_slider_keeps_to_its_axis_and_its_limits),
        cmocka_unit_test(a_weld_holds_until_its_breaking_force),
        cmocka_unit_test(a_chain_holds_a_hundred_times_its_links_and_gains_no_energy),
        cmocka_unit_test(a_motor_between_free_bodies_keeps_both_momenta),
        cmocka_unit_test(soft_bodies_turn_on_hinges_and_hang_on_welds),
        cmocka_unit_test(many_joints_on_one_spot_of_a_jelly_hold_still),
        cmocka_unit_test(a_heavy_crate_hangs_from_the_pinned_end_of_a_rope),
        cmocka_unit_test(a_car_drives_up_a_slope_and_sleeps_on_its_brakes),
        cmocka_unit_test(a_body_that_is_moved_off_its_joints_comes_back_gently),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
