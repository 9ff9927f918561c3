/* What keeps bodies out of each other, and parts them when they are not. */
#include "safeguards/harm.h"

static sq_session start_overlapping(double depth) {
    return start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0],"
                 "'size':[4,4]},{'kind':'jelly','at':[%g,0.3],'size':[3,3]}]}",
                 3.5 - depth);
}

/* In less time than it takes for the bodies to be pushed apart as wholes. */
TEST(contacts_undo_a_shallow_overlap) {
    for (uint32_t i = 0; i < 3; i++) {
        assert_below(last_of(intruders, 0.08, start_overlapping(0.01 + 0.015 * i)), 0.0);
    }
}

TEST(contacts_undo_an_overlap_gently) {
    assert_below(peak_of(top_speed, 0.08, start_overlapping(0.3)), 3.0);
}

/* The nearest part of the outline is the inner corner of an L, and no face. */
TEST(an_intruder_leaves_by_a_hollow_corner) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'mesh','springs':'all',"
                           "'mass':100,'outline':[0,1,2,3,4,5],"
                           "'particles':[[-1,-1],[1,-1],[1,0],[0,0],[0,1],[-1,1]]},"
                           "{'kind':'rope','from':[-0.015,-0.02],'to':[1,1],'points':3}]}");
    assert_below(last_of(intruders, 0.08, run), 0.0);
}

TEST(ropes_on_one_pin_swing_freely) {
    sq_session run = start("{'drag':3,'bodies':[{'kind':'rope','from':[0,3],'to':[2,3],"
                           "'points':6,'pins':[0,5]},"
                           "{'kind':'rope','from':[0.02,2.99],'to':[-1,1],'points':4,"
                           "'pins':[0]}]}");
    assert_below(peak_after(top_speed, 5.0, run), 0.05);
}

TEST(a_short_link_does_not_fight_the_skins) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0]},"
                           "{'kind':'rope','from':[0.505,0],'to':[3,0]}],"
                           "'links':[{'from':[0,14],'to':[1,0]}]}");
    assert_below(peak_of(top_speed, 0.5, run), 0.01);
}

TEST(a_rope_that_grazes_a_body_comes_out) {
    double stay = 0.0; /* particles times ticks */
    for (uint32_t i = 0; i < 12; i++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'%s','at':[0,0]},"
                               "{'kind':'rope','from':[-1.5,%g],'to':[1.5,0.47],'points':30}]}",
                               solids[i % 2], 0.42 + 0.008 * i);
        stay += run_for_sum(&run, intruders, 0.5);
        sq_end_session(&run);
    }
    assert_below(stay, 500.0);
}

TEST(a_caught_rope_gives_way_only_where_it_is_caught) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],'mass':100},"
                           "{'kind':'rope','from':[-9,0.2],'to':[9,0.2],'points':91,"
                           "'stiffness':10}]}");
    run_seconds(&run, 0.1);
    assert_between(particle_at(world_of(&run), body_of(&run, 1), 0).y, 0.18, 0.22);
    sq_end_session(&run);
}

static double loops_in_rope(const sq_world *world) {
    const sq_body_id rope = sq_world_body(world, 0);
    uint32_t count = 0;
    for (uint32_t i = 1; i < sq_body_particle_count(world, rope); i++) {
        for (uint32_t k = 1; k < i; k++) {
            count += segments_cross(particle_at(world, rope, i - 1), particle_at(world, rope, i),
                                    particle_at(world, rope, k - 1), particle_at(world, rope, k));
        }
    }
    return count;
}

TEST(a_looped_rope_pulls_straight) {
    sq_session run = start("{'drag':2,'bodies':[{'kind':'rope','pins':[0],"
                           "'particles':[[0,3],[0,2.5],[0,2],[0.3,1.7],[0.6,2],[0.3,2.3],"
                           "[-0.3,2.2],[-0.4,1.7],[-0.4,1.2]],"
                           "'springs':[[0,1],[1,2],[2,3],[3,4],[4,5],[5,6],[6,7],[7,8]]}]}");
    assert_below(last_of(loops_in_rope, 4.0, run), 0.0);
}

/* The outline is pinned, and the middle weighs more than its cells can bear. */
TEST(a_squashed_jelly_keeps_its_inside_in) {
    for (uint32_t i = 1; i <= 4; i++) {
        sq_session run = start("{'gravity':[0,0],'drag':100,"
                               "'bodies':[{'kind':'jelly','at':[0,0],'size':[1,0.1],'grid':[3,3],"
                               "'pins':[0,1,2,3,5,6,7,8]}]}");
        world_of(&run)->particles.position[4] = sq_v(0.1f, -0.04f);
        command(&run, "'do':'gravity','to':[0,%g]", -5000.0 * i);
        assert_below(last_of(escaped_particles, 0.05, run), 0.0);
    }
}

TEST(a_bullet_does_not_pass_a_fine_rope) {
    for (uint32_t i = 0; i < 16; i++) {
        sq_session run = start("{'gravity':[0,0],'substeps':1,'bodies':["
                               "{" GRAIN ",'particles':[[%g,%g]],'velocity':[99,0]},"
                               "{'kind':'rope','from':[0,-1],'to':[0,1],'points':40,"
                               "'stiffness':10,'damping':0}]}",
                               -2.0 - 0.05 * i, 0.037 * i);
        run_seconds(&run, 0.1);
        assert_below(mean_position(world_of(&run), body_of(&run, 0)).x -
                         body_extent(world_of(&run), body_of(&run, 1)).high.x,
                     0.0);
        sq_end_session(&run);
    }
}

TEST(a_struck_body_does_not_enter_the_next) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[%g,0],"
                               "'size':[0.2,0.2],'grid':[2,2],'mass':20,'stiffness':1e6,"
                               "'velocity':[80,0]},"
                               "{'kind':'jelly','at':[0,0],'size':[0.5,0.3],'grid':[2,2],"
                               "'stiffness':1e6},{'kind':'jelly','at':[0.9,0],'size':[1,1],"
                               "'grid':[2,2],'stiffness':1e6,'mass':0.3}]}",
                               -0.4 - 0.02 * i);
        assert_below(peak_of(intruders, 0.1, run), 0.0);
    }
}

TEST(fast_bodies_do_not_enter_each_other) {
    for (uint32_t i = 0; i < 9; i++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'%s','at':[-1,0],"
                               "'velocity':[10,0]},{'kind':'%s','at':[1,0.2],'velocity':[-10,0]}]}",
                               solids[i % 3], solids[i / 3]);
        assert_below(peak_of(intruders, 0.3, run), 0.0);
    }
}

TEST(an_overlap_is_undone_under_a_load) {
    sq_session run = start(
        "{'walls':[" ROOM(0.56, 9) "],"
                                   "'bodies':[{'kind':'jelly','at':[0,0.55],'friction':0,"
                                   "'stiffness':5000},{'kind':'jelly','at':[0,1],'friction':0,"
                                   "'stiffness':5000},{'kind':'jelly','at':[0,2.05],'mass':15,"
                                   "'friction':0}]}");
    assert_below(last_of(intruders, 3.0, run), 0.0);
}

static double peak_strain(const sq_world *world) {
    return fabs((double)sq_body_peak_strain(world, sq_world_body(world, 0)));
}

TEST(an_overlap_with_no_room_crushes_nothing) {
    sq_session run =
        start("{'walls':[" ROOM(0.6, 1.2) "],"
                                          "'bodies':[{'kind':'jelly','at':[0,0.6],'stiffness':1e4},"
                                          "{'kind':'jelly','at':[0,0.62],'stiffness':1e4}]}");
    assert_below(last_of(peak_strain, 0.4, run), 0.015);
}

TEST(overlapping_bodies_do_not_pass_through_each_other) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[-0.35,0],"
                           "'velocity':[20,0]},"
                           "{'kind':'ball','at':[0.35,0],'velocity':[-20,0]}]}");
    run_seconds(&run, 0.5);
    assert_below(mean_position(world_of(&run), body_of(&run, 0)).x, 0.0);
    sq_end_session(&run);
}

/* The shortest way out is across the corridor, where there is no room. */
TEST(an_overlap_finds_another_way_out) {
    sq_session run = start("{'gravity':[0,0],'drag':10,"
                           "'walls':[{'points':[[-9,0],[9,0]]},{'points':[[-9,1.3],[9,1.3]]}],"
                           "'bodies':[{'kind':'jelly','at':[0,0.6],'stiffness':2e4},"
                           "{'kind':'jelly','at':[0,0.7],'size':[2,1],'stiffness':2e4}]}");
    assert_below(last_of(intruders, 5.0, run), 0.0);
}

/* Friction holds them still for more than a second before they find it. */
TEST(bodies_do_not_fall_asleep_in_each_other) {
    /* The grain is pushed into the crook of a wall, and lies still until the push turns. */
    assert_below(
        last_of(intruders, 6.0,
                start("{'gravity':[0,0],'walls':[{'points':[[-0.1,0.3],[0,0.2],[0.1,0.3]]}],"
                      "'bodies':[{'kind':'jelly','at':[0,0.5],'size':[2,2],'grid':[2,2],'pins':[0,"
                      "1,2,3]},"
                      "{" GRAIN ",'particles':[[0,0.3]]}]}")),
        0.0);
    for (uint32_t friction = 1; friction <= 3; friction++) {
        sq_session run = start("{'gravity':[0,0],'drag':50,"
                               "'walls':[{'points':[[-9,0],[9,0]],'friction':%u},"
                               "{'points':[[-9,1.3],[9,1.3]],'friction':%u}],"
                               "'bodies':[{'kind':'jelly','at':[0,0.55],'stiffness':1e5},"
                               "{'kind':'jelly','at':[0,0.75],'size':[2,1],'stiffness':1e5}]}",
                               friction, friction);
        assert_below(last_of(intruders, 6.0, run), 0.0);
    }
}

#define PINNED_ACROSS_EACH_OTHER                                                                   \
    "{'gravity':[0,0],'drag':3,'bodies':[{'kind':'jelly','at':[0,0],'pins':[0,4]},"                \
    "{'kind':'jelly','at':[0.1,0.1],'pins':[0,4]}]}"

TEST(pinned_bodies_are_not_strained_apart_for_ever) {
    assert_below(last_of(peak_strain, 4.0, start(PINNED_ACROSS_EACH_OTHER)), 0.01);
}

TEST(bodies_that_are_built_overlapping_stay_so) {
    assert_below(peak_of(top_speed, 0.5, start(PINNED_ACROSS_EACH_OTHER)), 0.01);
}

TEST(contacts_do_not_fight_a_shallow_overlap_for_ever) {
    sq_session run = start("{'gravity':[0,0],'drag':3,"
                           "'bodies':[{'kind':'jelly','at':[0,0],'pins':[0,20]},"
                           "{'kind':'jelly','at':[0.92,0.1],'pins':[4,24]}]}");
    assert_below(last_of(peak_strain, 4.0, run), 0.01);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contacts_undo_a_shallow_overlap),
        cmocka_unit_test(contacts_undo_an_overlap_gently),
        cmocka_unit_test(an_intruder_leaves_by_a_hollow_corner),
        cmocka_unit_test(ropes_on_one_pin_swing_freely),
        cmocka_unit_test(a_short_link_does_not_fight_the_skins),
        cmocka_unit_test(a_rope_that_grazes_a_body_comes_out),
        cmocka_unit_test(a_caught_rope_gives_way_only_where_it_is_caught),
        cmocka_unit_test(a_looped_rope_pulls_straight),
        cmocka_unit_test(a_squashed_jelly_keeps_its_inside_in),
        cmocka_unit_test(a_bullet_does_not_pass_a_fine_rope),
        cmocka_unit_test(a_struck_body_does_not_enter_the_next),
        cmocka_unit_test(fast_bodies_do_not_enter_each_other),
        cmocka_unit_test(an_overlap_is_undone_under_a_load),
        cmocka_unit_test(an_overlap_with_no_room_crushes_nothing),
        cmocka_unit_test(overlapping_bodies_do_not_pass_through_each_other),
        cmocka_unit_test(an_overlap_finds_another_way_out),
        cmocka_unit_test(bodies_do_not_fall_asleep_in_each_other),
        cmocka_unit_test(pinned_bodies_are_not_strained_apart_for_ever),
        cmocka_unit_test(bodies_that_are_built_overlapping_stay_so),
        cmocka_unit_test(contacts_do_not_fight_a_shallow_overlap_for_ever),
    };
    return cmocka_run_group_tests_name("overlaps", tests, NULL, NULL);
}
