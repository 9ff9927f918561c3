/* What keeps bodies out of walls when the contact solver alone cannot. */
#include "safeguards/harm.h"

static double distance_from_middle(const sq_world *world) {
    return fabs(mean_position(world, sq_world_body(world, 0)).x);
}

/* In a slot narrower than its skin, each wall's contact pushes a particle into the other wall. */
TEST(a_narrow_slot_squeezes_nothing_through_a_segment) {
    for (uint32_t i = 6; i < 12; i++) {
        const double side = 0.001 * i;
        sq_session run = start("{'gravity':[0,0],'walls':[{'points':[[%g,-1],[%g,1]]},"
                               "{'points':[[%g,-1],[%g,1]]}],'bodies':["
                               "{" GRAIN ",'particles':[[0,0]]}]}",
                               -side, -side, side, side);
        assert_below(peak_of(distance_from_middle, 0.5, run), side);
    }
}

TEST(a_narrow_slot_squeezes_nothing_behind_a_line) {
    for (uint32_t i = 6; i < 12; i++) {
        const double side = 0.001 * i;
        sq_session run = start("{'gravity':[0,0],'walls':[{'line':{'point':[%g,0],"
                               "'normal':[1,0]}},{'line':{'point':[%g,0],'normal':[-1,0]}}],"
                               "'bodies':["
                               "{" GRAIN ",'particles':[[0,0]]}]}",
                               -side, side);
        assert_below(peak_of(distance_from_middle, 0.5, run), side);
    }
}

enum {
    PINCHED_POINTS = 8
};

/* A rope from (origin, origin). Each edge has a post under it, and one over it within `stagger`. */
static sq_session start_pinched(double origin, float stagger, sq_random *random) {
    sq_text text = {0};
    write_json(&text,
               "{'gravity':[0,0],'bounds':[[-1e4,-1e4],[1e4,1e4]],"
               "'bodies':[{'kind':'rope','from':[%g,%g],'to':[%g,%g],'points':%d}],'walls':[",
               origin, origin, origin + PINCHED_POINTS - 1, origin, PINCHED_POINTS);
    for (uint32_t edge = 0; edge + 1 < PINCHED_POINTS; edge++) {
        const double under = origin + edge + sq_random_between(random, 0.1f, 0.9f);
        const double over = under + sq_random_between(random, -stagger, stagger);
        write_json(&text,
                   "%s{'points':[[%.9g,%.9g],[%.9g,%.9g]],'friction':0},"
                   "{'points':[[%.9g,%.9g],[%.9g,%.9g]],'friction':0}",
                   edge ? "," : "", under, origin - 0.008, under, origin - 0.5, over,
                   origin + 0.008, over, origin + 0.5);
    }
    write_json(&text, "]}");
    return start_text(&text);
}

TEST(no_edge_is_forced_over_a_corner) {
    sq_random random = {1};
    for (uint32_t trial = 0; trial < 12; trial++) {
        sq_session run = start_pinched(0.0, 0.03f, &random);
        for (uint32_t i = 0; i < PINCHED_POINTS; i++) {
            world_of(&run)->particles.velocity[i].y = i % 2 ? 90.0f : -90.0f;
        }
        assert_below(peak_of(wall_breaches, 0.2, run), 0.0);
    }
}

/* So far out, positions are a millimetre apart, and an edge can land right on a corner. */
TEST(rounding_takes_no_edge_over_a_corner) {
    sq_random random = {1};
    for (uint32_t trial = 0; trial < 64; trial++) {
        sq_session run = start_pinched(9000.0, 0.24f, &random);
        for (uint32_t i = 0; i < PINCHED_POINTS; i++) {
            world_of(&run)->particles.velocity[i].y = sq_random_between(&random, -20.0f, 20.0f);
        }
        assert_below(peak_of(wall_breaches, 1.0, run), 0.0);
    }
}

/* The spring takes the particle from rest to top speed in one substep. */
TEST(a_sudden_blow_drives_nothing_through_a_wall) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[" FLOOR
                               "],'bodies':[{'kind':'mesh','particles':[[0,%g],[0,2]],'pins':[1],"
                               "'stiffness':1e5,'springs':[{'ends':[0,1],'rest':50}]}]}",
                               0.06 + 0.01 * i);
        assert_below(peak_of(wall_breaches, 0.1, run), 0.0);
    }
}

TEST(no_inner_particle_slips_round_a_peg) {
    double escapes = 0.0;
    for (uint32_t i = 0; i < 24; i++) {
        sq_text text = {0};
        write_json(&text, "{'bodies':[{'kind':'%s','at':[%g,3],'velocity':[0,%g]}],'walls':[" FLOOR,
                   solids[1 + i % 2], 0.013 * i, -50.0 - 2.0 * i);
        for (int peg = -3; peg <= 3; peg++) {
            write_json(&text, ",{'points':[[%g,2],[%g,2.05]]}", 0.3 * peg, 0.3 * peg);
        }
        write_json(&text, "]}");
        sq_session run = start_text(&text);
        run_seconds(&run, 0.3);
        escapes += run_for_sum(&run, escaped_particles, 0.3);
        sq_end_session(&run);
    }
    assert_below(escapes, 3.0);
}

/* Its end would reach 10 m/s with no wall there. */
TEST(a_rope_pinned_to_a_corner_swings_freely) {
    for (uint32_t i = 1; i <= 4; i++) {
        sq_session run = start("{'walls':[{'points':[[-1,0],[%g,-0.002]]}],"
                               "'bodies':[{'kind':'rope','from':[0,0],'to':[2,0],'points':8,"
                               "'pins':[0]}]}",
                               0.004 * i);
        assert_below(peak_of(top_speed, 1.0, run), 15.0);
    }
}

TEST(a_corner_beside_a_pin_is_no_catapult) {
    for (uint32_t i = 1; i <= 4; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[{'points':[[%g,-0.031],[0,-1]]}],"
                               "'bodies':[{'kind':'rope','from':[0,0],'to':[1,0],'points':2,"
                               "'pins':[0]}]}",
                               0.0002 * i);
        assert_below(peak_of(top_speed, 0.5, run), 10.0);
    }
}

static double upward_speed(const sq_world *world) {
    return mean_velocity(world, sq_world_body(world, 0)).y;
}

#define POST "{'points':[[0,0],[0,-1]]}"

/* It passes within the gap of a face, which is 0.05 m, but outside that of an end. */
TEST(a_particle_that_clears_a_post_is_not_tripped) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[" POST "],'bodies':["
                               "{" GRAIN ",'particles':[[-1.013,0.04]],'velocity':[%u,0]}]}",
                               20 + 10 * i);
        assert_below(last_of(upward_speed, 0.1, run), 0.01);
    }
}

TEST(an_edge_that_clears_a_post_is_not_tripped) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[" POST
                               "],'bodies':[{'kind':'rope','from':[-1.513,0.047],'to':[-0.6,0.5],"
                               "'points':2,'velocity':[%u,0]}]}",
                               20 + 10 * i);
        assert_below(last_of(upward_speed, 0.1, run), 0.01);
    }
}

/* It is moved there behind the engine's back, as placement would never leave it so. */
TEST(what_is_stuck_behind_a_line_comes_out) {
    sq_session run = start("{'gravity':[0,0],'walls':[{'line':{'point':[0,0],"
                           "'normal':[0,1]}}],'bodies':[{'kind':'rope','from':[0,0.2],"
                           "'to':[2,0.2]}]}");
    run_ticks(&run, 1);
    scale_particles(&run, 1.0f, -1.0f);
    assert_below(last_of(wall_breaches, 1.0, run), 0.0);
}

TEST(a_bouncing_body_comes_to_rest) {
    sq_session run = start("{'sleep':false,'walls':[{'points':[[-9,0],[9,0]],'bounce':1}],"
                           "'bodies':["
                           "{" GRAIN ",'particles':[[0,0.055]]}]}");
    assert_below(peak_after(top_speed, 2.0, run), 0.01);
}

TEST(a_body_too_large_for_its_room_stays_in_it) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(solids); i++) {
        sq_session run =
            start("{'walls':[" ROOM(0.3, 0.6) "],"
                                              "'bodies':[{'kind':'%s','at':[0.2,0.3]}]}",
                  solids[i]);
        run_in_room(&run, 0.5, 0.3, 0.6);
        sq_end_session(&run);
    }
}

TEST(a_pin_on_the_ceiling_does_not_keep_a_rope_in_the_floor) {
    sq_session run =
        start("{'walls':[" ROOM(5, 3) "],"
                                      "'bodies':[{'kind':'rope','from':[0,3.001],'to':[0,-1],"
                                      "'pins':[0]}]}");
    run_ticks(&run, 1);
    assert_above(body_extent(world_of(&run), body_of(&run, 0)).low.y, 0.0);
    sq_end_session(&run);
}

TEST(a_squeezed_rope_does_not_burst_out) {
    sq_session run =
        start("{'walls':[" FLOOR "],'bodies':[{'kind':'rope','from':[0,1],'to':[0.3,-2],"
              "'pins':[0]}]}");
    assert_below(peak_of(top_speed, 0.4, run), 8.0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_narrow_slot_squeezes_nothing_through_a_segment),
        cmocka_unit_test(a_narrow_slot_squeezes_nothing_behind_a_line),
        cmocka_unit_test(no_edge_is_forced_over_a_corner),
        cmocka_unit_test(rounding_takes_no_edge_over_a_corner),
        cmocka_unit_test(a_sudden_blow_drives_nothing_through_a_wall),
        cmocka_unit_test(no_inner_particle_slips_round_a_peg),
        cmocka_unit_test(a_rope_pinned_to_a_corner_swings_freely),
        cmocka_unit_test(a_corner_beside_a_pin_is_no_catapult),
        cmocka_unit_test(a_particle_that_clears_a_post_is_not_tripped),
        cmocka_unit_test(an_edge_that_clears_a_post_is_not_tripped),
        cmocka_unit_test(what_is_stuck_behind_a_line_comes_out),
        cmocka_unit_test(a_bouncing_body_comes_to_rest),
        cmocka_unit_test(a_body_too_large_for_its_room_stays_in_it),
        cmocka_unit_test(a_pin_on_the_ceiling_does_not_keep_a_rope_in_the_floor),
        cmocka_unit_test(a_squeezed_rope_does_not_burst_out),
    };
    return cmocka_run_group_tests_name("barriers", tests, NULL, NULL);
}
