/* What keeps cutting, tearing and yielding from leaving bodies that cannot be simulated. */

#include "safeguards/harm.h"

static double length(const sq_world *world) {
    return chain_length(world, sq_world_body(world, 0));
}

/* A strut that stands on its pin, and yields under its own weight. */
TEST(clay_is_not_squashed_to_nothing) {
    sq_session run = start("{'drag':5,'bodies':[{'kind':'mesh','particles':[[0,0],[0,1]],"
                           "'springs':[[0,1]],'pins':[0],'stiffness':50,'yield':0.02}]}");
    run_seconds(&run, 4.0);
    assert_above(particle_at(world_of(&run), body_of(&run, 0), 1).y, 0.3);
    sq_end_session(&run);
}

TEST(clay_is_not_drawn_out_for_ever) {
    sq_session run = start("{'drag':2,'bodies':[{'kind':'rope','from':[0,0],'to':[0,-1],"
                           "'points':2,'pins':[0],'stiffness':50,'yield':0.02}]}");
    assert_below(last_of(length, 4.0, run), 2.5);
}

TEST(slack_cloth_does_not_yield) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'cloth','at':[0,0],"
                           "'grid':[4,4],'yield':0.02}]}");
    scale_particles(&run, 0.6f, 0.6f);
    run_seconds(&run, 0.2);
    scale_particles(&run, 1.6f, 1.6f);
    assert_below(sq_body_peak_strain(world_of(&run), body_of(&run, 0)), 0.01);
    sq_end_session(&run);
}

/* The strokes pass by a row of particles, on either side and right through it. */
TEST(the_halves_of_a_slice_do_not_overlap) {
    /* Each stroke passes within the kerf of a corner of the outline. */
    for (uint32_t i = 0; i < 200; i++) {
        sq_session run = start("{'bodies':[{'kind':'%s','at':[0,0]}]}", solids[1 + i % 2]);
        sq_world *world = world_of(&run);
        const sq_vec2 corner = sq_body_position(
            world, body_of(&run, 0), sq_body_outline_particle(world, body_of(&run, 0), i % 16));
        const sq_vec2 way =
            sq_rotate(sq_scale(corner, -4.0f), sq_direction(0.012f * (float)(i % 11) - 0.06f));
        const sq_vec2 aside =
            sq_scale(sq_left(sq_unit_or(way, way)), 0.0005f * (float)(i % 7) - 0.0015f);
        sq_world_cut(world, sq_sub(sq_add(corner, aside), way), sq_add(sq_add(corner, aside), way));
        assert_near(body_count(world), 2.0, 0.0);
        assert_below(intruders(world) + tangles(world), 0.0);
        sq_end_session(&run);
    }
}

/* The cut nudges particles out of its way, and the walls are only a millimetre off. */
TEST(no_piece_lies_across_a_wall) {
    for (int i = -3; i <= 3; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[{'points':[[-0.601,-2],[-0.601,2]]},"
                               "{'points':[[0.601,-2],[0.601,2]]}],"
                               "'bodies':[{'kind':'jelly','at':[0,0]}]}");
        run_ticks(&run, 1);
        scale_particles(&run, 1.2f, 1.2f);
        const float offset = 0.001f * (float)i;
        sq_world_cut(world_of(&run), sq_v(-2.0f, offset - 2.0f), sq_v(2.0f, offset + 2.0f));
        assert_int_equal(sq_world_body_count(world_of(&run)), 2);
        assert_below(last_of(wall_breaches, 0.01, run), 0.0);
    }
}

/* Walls stop no spring of a limb, until the skin is gone and the springs are all that there is. */
TEST(a_popped_body_leaves_no_limb_across_a_wall) {
    sq_session run = start("{'gravity':[0,0],'walls':[{'points':[[2,-3],[2,3]]}],"
                           "'bodies':[{'kind':'mesh','particles':[[1,0],[0,1],[-1,0],[0,-1],"
                           "[2.5,0]],'outline':[0,1,2,3],"
                           "'springs':[[0,1],[1,2],[2,3],[3,0],[0,4]]}]}");
    run_ticks(&run, 1);
    sq_world_cut(world_of(&run), sq_v(-2.0f, 0.3f), sq_v(0.0f, 0.3f));
    assert_below(last_of(wall_breaches, 0.1, run), 0.0);
}

TEST(a_slice_keeps_the_momentum_of_a_wobbling_body) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0]}]}");
    world_of(&run)->particles.velocity[0] = sq_v(25.0f, 0.0f);
    sq_world_cut(world_of(&run), sq_v(-2.0f, -0.3f), sq_v(2.0f, 0.1f));
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    assert_near(total_momentum(&run).x, 1.0, 1e-3);
    sq_end_session(&run);
}

TEST(a_small_piece_needs_no_limiting) {
    sq_session run = start("{'bodies':[{'kind':'jelly','at':[0,0],'preset':'rubber'}]}");
    sq_world_cut(world_of(&run), sq_v(0.0f, 0.92f), sq_v(0.92f, 0.0f));
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    run_ticks(&run, 1);
    for (uint32_t i = 0; i < 2; i++) {
        assert_int_equal(world_of(&run)->bodies.items[i].tuning.limits_reported, 0);
    }
    sq_end_session(&run);
}

TEST(a_shaving_too_thin_to_stand_is_not_cut) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.55]}]}");
        const float height = 1.045f - 0.001f * (float)i;
        sq_world_cut(world_of(&run), sq_v(-2.0f, height), sq_v(2.0f, height));
        assert_below(body_count(world_of(&run)), 1.0);
        sq_end_session(&run);
    }
}

TEST(one_blow_does_not_grind_a_body_to_dust) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_session run =
            start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,1],'tear':0.1,"
                  "'velocity':[3,%g]}]}",
                  -10.0 - 3 * i);
        assert_between(last_of(body_count, 0.3, run), 2.0, 10.0);
    }
}

TEST(crumbs_break_no_further) {
    sq_session run =
        start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.3],'size':[0.12,0.12],"
              "'tear':0.01,'velocity':[1,-5]}]}");
    assert_below(peak_of(body_count, 1.0, run), 1.0);
}

TEST(an_endless_stroke_cuts_nothing) {
    static const float ends[] = {INFINITY, NAN, 3e38f};
    for (uint32_t i = 0; i < SQ_COUNT_OF(ends); i++) {
        sq_session run = start("{'bodies':[{'kind':'jelly','at':[0,0]},"
                               "{'kind':'rope','from':[2,-1],'to':[3,1]}]}");
        const uint64_t before = sq_world_hash(world_of(&run));
        sq_world_cut(world_of(&run), sq_v(-2.0f, 0.1f), sq_v(ends[i], 0.1f));
        assert_int_equal(sq_world_hash(world_of(&run)), before);
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clay_is_not_squashed_to_nothing),
        cmocka_unit_test(clay_is_not_drawn_out_for_ever),
        cmocka_unit_test(slack_cloth_does_not_yield),
        cmocka_unit_test(the_halves_of_a_slice_do_not_overlap),
        cmocka_unit_test(no_piece_lies_across_a_wall),
        cmocka_unit_test(a_popped_body_leaves_no_limb_across_a_wall),
        cmocka_unit_test(a_slice_keeps_the_momentum_of_a_wobbling_body),
        cmocka_unit_test(a_small_piece_needs_no_limiting),
        cmocka_unit_test(a_shaving_too_thin_to_stand_is_not_cut),
        cmocka_unit_test(one_blow_does_not_grind_a_body_to_dust),
        cmocka_unit_test(crumbs_break_no_further),
        cmocka_unit_test(an_endless_stroke_cuts_nothing),
    };
    return cmocka_run_group_tests_name("damage", tests, NULL, NULL);
}
