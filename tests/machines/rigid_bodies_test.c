/* Rigid bodies against the textbook, each other and soft ones. */
#include "support/machines.h"

static double gain_on_a_slope(const char *body, double friction) {
    sq_session run = start_machine(
        "'gravity':[3,-9],'walls':[{'points':[[-60,0],[-59,0],[-57,0],[-55,0],[60,0]],"
        "'friction':%f}],'bodies':[{'kind':'rigid','at':[-59.5,0.55],%s,'friction':%f}]}",
        friction, body, friction);
    run_seconds(&run, 0.5);
    const double before = motion_of(&run, 0).velocity.x;
    run_seconds(&run, 2.0);
    const double gain = 0.5 * (motion_of(&run, 0).velocity.x - before);
    sq_end_session(&run);
    return gain;
}

TEST(a_disc_rolls_and_a_box_slides_over_the_joints_of_a_floor) {
    assert_near(gain_on_a_slope("'radius':0.5", 1.0), 2.0, 0.015);
    assert_near(gain_on_a_slope("'size':[1,1]", 0.2), 3.0 - 0.2 * 9.0, 0.005);
    assert_between(gain_on_a_slope("'size':[1,1]", 0.5), -1e-4, 1e-4);
}

TEST(a_slow_disc_rolls_to_a_stop) {
    sq_session run = start_machine(
        "'walls':[" FLOOR
        "],'bodies':[{'kind':'rigid','at':[0,0.55],'radius':0.5,'velocity':[0.1,0]}]}");
    run_seconds(&run, 5.0);
    assert_below(rms_speed(world_of(&run)), 0.001);
    sq_end_session(&run);
}

TEST(a_disc_and_a_box_bounce_by_their_restitution) {
    static const char *const shapes[] = {"'radius':0.5", "'size':[1,1]"};
    for (uint32_t i = 0; i < 2; i++) {
        sq_session run = start_machine(
            "'walls':[" FLOOR "],'bodies':[{'kind':'rigid','at':[0,4.55],%s,'bounce':0.8}]}",
            shapes[i]);
        run_seconds(&run, 1.63);
        assert_near(motion_of(&run, 0).center.y - 0.55, 4.0 * 0.64, 0.02);
        assert_between(motion_of(&run, 0).spin, -0.01, 0.01);
        run_seconds(&run, 10.0);
        assert_below(rms_speed(world_of(&run)), 0.001);
        sq_end_session(&run);
    }
}

TEST(a_blow_runs_through_a_row_of_discs) {
#define BEAD(x) "{'kind':'rigid','at':[" #x ",0],'radius':0.48,'bounce':1"
    sq_session run = start_machine("'gravity':[0,0],'bodies':[" BEAD(3) "}," BEAD(2) "}," BEAD(
        1) "}," BEAD(0) "}," BEAD(-2) ",'velocity':[4,0]}]}");
    run_seconds(&run, 0.5);
    assert_near(motion_of(&run, 0).velocity.x, 4.0, 0.01);
    for (uint32_t i = 1; i < 5; i++) {
        assert_between(motion_of(&run, i).velocity.x, -0.04, 0.04);
    }
    sq_end_session(&run);
}

/* Two by two, less a corner of one by one. */
TEST(a_concave_body_has_its_true_centre_and_inertia) {
    sq_session run = start_machine("'gravity':[0,0],'bodies':[{'kind':'rigid','mass':3,'polygon':[["
                                   "0,0],[2,0],[2,1],[1,1],[1,2],[0,2]]}]}");
    assert_near(motion_of(&run, 0).center.x, 5.0 / 6.0, 1e-5);
    assert_true(sq_body_apply_torque(world_of(&run), body_of(&run, 0), 120.0f));
    run_seconds(&run, 1.0);
    assert_near(motion_of(&run, 0).spin, 1.0 / (6.0 - 3.0 * 2.0 * 25.0 / 36.0), 1e-3);
    assert_near(motion_of(&run, 0).center.y, 5.0 / 6.0, 1e-3);
    sq_end_session(&run);
}

static sq_session start_tower(uint32_t crates, double top_mass) {
    sq_text text = {0};
    write_json(&text, "{'version':2,'walls':[" FLOOR "],'bodies':[");
    for (uint32_t i = 0; i < crates; i++) {
        write_json(&text, "%s{'kind':'rigid','at':[%f,%f],'size':[1,1],'mass':%f}", i ? "," : "",
                   0.01 * (i % 3), 0.55 + 1.05 * i, i + 1 == crates ? top_mass : 1.0);
    }
    write_json(&text, "]}");
    return start_text(&text);
}

TEST(a_tower_stands_and_sleeps) {
    sq_session run = start_tower(12, 1.0);
    run_seconds(&run, 20.0);
    assert_between(motion_of(&run, 11).center.x, -0.05, 0.1);
    assert_above(motion_of(&run, 11).center.y, 11.85);
    assert_true(sq_body_is_asleep(world_of(&run), body_of(&run, 11)));
    sq_end_session(&run);
}

TEST(a_light_crate_bears_a_heavy_one) {
    sq_session run = without_sleep(start_tower(3, 300.0));
    run_seconds(&run, 6.0);
    assert_above(bounds_of(&run, 2).min.y, 2.04);
    assert_below(rms_speed(world_of(&run)), 0.01);
    sq_end_session(&run);
}

TEST(rigid_and_soft_bodies_keep_momentum_between_them) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start_machine("'gravity':[0,0],'integrator':'%s','bodies':[{'kind':'rigid'"
                                       ",'at':[-3,0.3],'size':[1,2],"
                                       "'mass':5,'velocity':[12,0]},{'kind':'%s','at':[0,0]}]}",
                                       i < 3 ? "euler" : "heun", solids[i % 3]);
        const double energy = sq_world_energy(world_of(&run)).total;
        run_seconds(&run, 1.0);
        assert_near(5.0 * motion_of(&run, 0).velocity.x + motion_of(&run, 1).velocity.x, 60.0,
                    0.001);
        assert_above(motion_of(&run, 1).velocity.x, 8.0);
        assert_below(sq_world_energy(world_of(&run)).total, energy);
        sq_end_session(&run);
    }
}

TEST(rigid_and_soft_bodies_rest_on_each_other) {
    sq_session run = start_machine(
        "'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.55],'size':[2,1],'mass':3},"
        "{'kind':'rigid','at':[0,1.3],'size':[3,0.1],'mass':0.1},{'kind':'jelly','at':[0,2],'mass':"
        "3}]}");
    run_seconds(&run, 6.0);
    assert_between(motion_of(&run, 1).center.y, 0.9, 1.2);
    assert_between(motion_of(&run, 2).center.y, 1.4, 1.8);
    assert_below(rms_speed(world_of(&run)), 0.01);
    sq_end_session(&run);
}

TEST(a_plank_floats_as_archimedes_says_and_hangs_on_a_link) {
    sq_session run = start_machine(
        "'water':[{'box':[[-5,-5],[5,0]],'density':2}],'bodies':[{'kind':'rigid','at':[0,0],'size':"
        "[2,1],'mass':1},"
        "{'kind':'rigid','at':[9,0],'size':[1,1]},{'kind':'mesh','particles':[[9,3]],'pins':[0]}],"
        "'links':[{'from':[1,2],'to':[2,0],'stiffness':100}],'drag':1}");
    const double rest =
        sq_link_definition(world_of(&run), sq_world_link(world_of(&run), 0)).spring.rest;
    run_seconds(&run, 20.0);
    assert_near(bounds_of(&run, 0).min.y, -0.25, 0.01);
    assert_near(3.0 - motion_of(&run, 1).center.y, rest + GRAVITY / 100.0 + sqrt(0.5), 0.005);
    sq_end_session(&run);
}

TEST(a_thin_fast_plank_passes_through_nothing) {
    static const char *const barriers[] = {
        "'walls':[{'points':[[0,-9],[0,9]]}],'bodies':[",
        "'walls':[{'points':[[0,0.1],[9,0.1]]}],'bodies':[",
        "'bodies':[{'kind':'rigid','at':[0,0],'size':[0.02,18],'pins':[0,1]},"};
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start_machine("'gravity':[0,0],%s{'kind':'rigid','at':[-2,0],'size':[0.02,"
                                       "2],'spin':%u,'velocity':[%u,0]}]}",
                                       barriers[i % 3], i < 3 || i == 4 ? 0 : 30, i < 3 ? 99 : 60);
        for (uint32_t tick = 0; tick < 8; tick++) {
            run_ticks(&run, 1);
            assert_below(motion_of(&run, i % 3 == 2).center.x, i % 3 == 1 ? 0.3 : 0.0);
        }
        sq_end_session(&run);
    }
}

TEST(a_wedge_squeezes_no_rigid_body_through_a_wall) {
    sq_session run = start_machine("'gravity':[0,0],'walls':[" FLOOR
                                   ",{'points':[[-9,1.3],[9,0.3]]}],'bodies':[{'kind':'rigid',"
                                   "'at':[-6,0.56],'size':[1,1],'friction':0,'velocity':[90,0]}]}");
    for (uint32_t tick = 0; tick < 30; tick++) {
        run_ticks(&run, 1);
        assert_above(bounds_of(&run, 0).min.y, 0.0);
        assert_below(bounds_of(&run, 0).max.x, -3.0);
    }
    sq_end_session(&run);
}

TEST(concave_bodies_that_share_a_spot_separate) {
#define CROSS                                                                                      \
    "{'kind':'rigid','polygon':[[-1,-0.1],[-0.1,-0.1],[-0.1,-1],[0.1,-1],[0.1,-0.1],[1,-0.1],[1,"  \
    "0.1],[0.1,0.1],[0.1,1],[-0.1,1],[-0.1,0.1],[-1,0.1]]"
    for (uint32_t angle = 5; angle <= 45; angle += 40) {
        sq_session run = start_machine(
            "'gravity':[0,0],'bodies':[" CROSS "}," CROSS ",'angle':%u,'at':[0.05,0.03]}]}", angle);
        run_seconds(&run, 2.0);
        assert_above(sq_distance(motion_of(&run, 0).center, motion_of(&run, 1).center), 3.0);
        assert_below(rms_speed(world_of(&run)), 1.5);
        sq_end_session(&run);
    }
}

TEST(rigid_bodies_with_no_room_to_part_are_crushed) {
    sq_session run = start("{'version':2,'walls':[" ROOM(0.9, 1.3) "],'bodies':[" CRATE(
        -0.3, 0.6) ",{'kind':'rigid','at':[0.3,0.6],'size':[0.9,0.9]}]}");
    run_seconds(&run, 1.9);
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    run_seconds(&run, 1.0);
    assert_int_equal(sq_world_body_count(world_of(&run)), 1);
    assert_near(sq_body_area(world_of(&run), body_of(&run, 0)), 1.0, 0.001);
    sq_end_session(&run);
}

TEST(a_body_swings_on_one_pin) {
    sq_session run =
        start_machine("'drag':1,'bodies':[{'kind':'rigid','at':[0,0],'size':[2,1],'pins':[2]}]}");
    const sq_vec2 pin = sq_body_position(world_of(&run), body_of(&run, 0), 2);
    run_seconds(&run, 14.0);
    assert_below(sq_distance(motion_of(&run, 0).center, sq_v(pin.x, pin.y - sqrtf(1.25f))), 0.01);
    sq_end_session(&run);
}

TEST(no_corner_passes_the_speed_limit) {
    sq_session run =
        start_machine("'gravity':[1e4,0],'bodies':[{'kind':'rigid','at':[0,0],'size':[1,1]}]}");
    run_ticks(&run, 12);
    assert_below(motion_of(&run, 0).center.x, 10.01);
    sq_end_session(&run);
}

TEST(a_heavy_ram_drives_no_light_plank_through_a_wall) {
    sq_session run =
        start_machine("'walls':[{'points':[[-9,0],[9,0]]}],'bodies':[{'kind':'rigid','at':[0,0.3],'"
                      "size':[1,0.1],'angle':20,'mass':0.01},"
                      "{'kind':'rigid','at':[0,2],'size':[2,1],'mass':10000,'velocity':[0,-90]}]}");
    for (uint32_t tick = 0; tick < 10; tick++) {
        run_ticks(&run, 1);
        assert_above(bounds_of(&run, 0).min.y, 0.0);
    }
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disc_rolls_and_a_box_slides_over_the_joints_of_a_floor),
        cmocka_unit_test(a_slow_disc_rolls_to_a_stop),
        cmocka_unit_test(a_disc_and_a_box_bounce_by_their_restitution),
        cmocka_unit_test(a_blow_runs_through_a_row_of_discs),
        cmocka_unit_test(a_concave_body_has_its_true_centre_and_inertia),
        cmocka_unit_test(a_tower_stands_and_sleeps),
        cmocka_unit_test(a_light_crate_bears_a_heavy_one),
        cmocka_unit_test(rigid_and_soft_bodies_keep_momentum_between_them),
        cmocka_unit_test(rigid_and_soft_bodies_rest_on_each_other),
        cmocka_unit_test(a_plank_floats_as_archimedes_says_and_hangs_on_a_link),
        cmocka_unit_test(a_thin_fast_plank_passes_through_nothing),
        cmocka_unit_test(a_wedge_squeezes_no_rigid_body_through_a_wall),
        cmocka_unit_test(concave_bodies_that_share_a_spot_separate),
        cmocka_unit_test(rigid_bodies_with_no_room_to_part_are_crushed),
        cmocka_unit_test(a_body_swings_on_one_pin),
        cmocka_unit_test(no_corner_passes_the_speed_limit),
        cmocka_unit_test(a_heavy_ram_drives_no_light_plank_through_a_wall),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
