/* The judge must see each fault of a machine or of liquid when one is staged for it. */
#include "monkey/liquid_judge.h"
#include "support/check.h"

#define PADDLE "'walls':[{'points':[[0,-9],[0,9]]}]"

/* Nothing is simulated: what is staged after this stands in for a tick. */
static sq_session begin(judge *watch, const char *contents) {
    sq_session run = start("{'gravity':[0,0],%s}", contents);
    run_ticks(&run, 1);
    judge_before_tick(watch, world_of(&run));
    return run;
}

static void expect_verdict(judge *watch, sq_session *run, const char *words) {
    assert_int_equal(judge_after_tick(watch, world_of(run)), words == NULL);
    assert_true(!words || strstr(watch->verdict, words));
    free_judge(watch);
    sq_end_session(run);
}

static void place_wall(sq_session *run, sq_vec2 from, sq_vec2 to) {
    world_of(run)->wall_points.items[0] = from;
    world_of(run)->wall_points.items[1] = to;
}

TEST(it_sees_a_wall_sweep_past_a_body_that_keeps_still) {
    const char *const scene = PADDLE ",'bodies':[{'kind':'rigid','at':[0.2,4],'size':[0.1,0.1]}]";
    const sq_vec2 ends[][2] = {{{0.4f, -9.0f}, {0.4f, 9.0f}},
                               {{-0.9f, -8.955f}, {0.9f, 8.955f}},
                               {{-0.4f, -9.0f}, {-0.4f, 9.0f}}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(ends); i++) {
        judge watch = {0};
        sq_session run = begin(&watch, scene);
        place_wall(&run, ends[i][0], ends[i][1]);
        expect_verdict(&watch, &run, i < 2 ? "went through a wall" : NULL);
    }
}

TEST(it_sees_a_rigid_body_out_of_shape) {
    judge watch = {0};
    sq_session run = begin(&watch, "'bodies':[{'kind':'rigid','at':[0,0]}]");
    world_of(&run)->particles.position[2].x += 0.003f;
    expect_verdict(&watch, &run, "lost its shape");
}

TEST(it_sees_planks_that_cross_with_no_corner_inside) {
    sq_session run = start("{'bodies':[{'kind':'rigid','at':[0,0],'size':[3,0.1]},"
                           "{'kind':'rigid','at':[0,0],'size':[0.1,3]}]}");
    judge watch = {0};
    assert_false(judge_at_rest(&watch, world_of(&run)));
    assert_non_null(strstr(watch.verdict, "lies across"));
    sq_end_session(&run);
}

#define GONE 99.0f

/* One particle is staged to go from `from` to `to`, or with an x of GONE to vanish. */
static void expect_of_drop(const char *contents, sq_vec2 from, sq_vec2 to, const char *words) {
    sq_session run = start("{%s}", contents);
    const sq_liquid water = sq_liquid_defaults();
    const sq_liquid_motion motion = {.position = from};
    assert_true(sq_world_set_liquid(
        world_of(&run),
        &(sq_liquid_view){.motions = &motion, .count = 1, .liquids = &water, .liquid_count = 1}));
    liquid_judge watch = {0};
    note_liquid(&watch, world_of(&run));
    world_of(&run)->liquid.motion[0].position = to;
    world_of(&run)->liquid.count = to.x == GONE ? 0 : 1;
    assert_int_equal(judge_liquid_tick(&watch, world_of(&run)), words == NULL);
    assert_true(!words || strstr(watch.verdict, words));
    free_liquid_judge(&watch);
    sq_end_session(&run);
}

TEST(it_tells_a_leak_at_a_sharp_corner_from_a_path_round_it) {
    const char *const funnel = "'walls':[{'points':[[-0.2,2],[0,0],[0.2,2]]}]";
    expect_of_drop(funnel, sq_v(0.0f, 0.01f), sq_v(0.0f, -0.01f), "through a wall");
    expect_of_drop(funnel, sq_v(-0.02f, 0.01f), sq_v(0.02f, 0.01f), NULL);
    expect_of_drop(funnel, sq_v(-0.2f, 1.0f), sq_v(0.2f, 1.0f), "through a wall");
    expect_of_drop(funnel, sq_v(0.18f, 1.99f), sq_v(0.22f, 1.99f), NULL);
}

TEST(it_sees_liquid_in_a_body_or_not_finite) {
    const char *const crate = "'bodies':[{'kind':'rigid','at':[0,0]}]";
    expect_of_drop(crate, sq_v(0.53f, 0.0f), sq_v(0.49f, 0.0f), "inside a body");
    expect_of_drop(crate, sq_v(0.53f, 0.0f), sq_v(0.51f, 0.0f), NULL);
    expect_of_drop(crate, sq_v(0.53f, 0.0f), sq_v(NAN, 0.0f), "not finite");
}

TEST(it_lets_liquid_vanish_only_down_a_drain_or_with_no_way_out) {
    const sq_vec2 gone = {GONE, 0.0f};
    expect_of_drop("'drains':[{'at':[0,0],'radius':1}]", sq_v(0.9f, 0.0f), gone, NULL);
    expect_of_drop("'drains':[{'at':[0,0],'radius':1}]", sq_v(1.5f, 0.0f), gone, "vanished");
    expect_of_drop("'bodies':[{'kind':'rigid','at':[0,0.55]}]", sq_v(0.0f, 0.02f), gone,
                   "vanished");
    expect_of_drop("'bodies':[{'kind':'rigid','at':[0,0.55]}],'walls':[" ROOM(0.55, 1.1) "]",
                   sq_v(0.0f, 0.02f), gone, NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_sees_a_wall_sweep_past_a_body_that_keeps_still),
        cmocka_unit_test(it_sees_a_rigid_body_out_of_shape),
        cmocka_unit_test(it_sees_planks_that_cross_with_no_corner_inside),
        cmocka_unit_test(it_tells_a_leak_at_a_sharp_corner_from_a_path_round_it),
        cmocka_unit_test(it_sees_liquid_in_a_body_or_not_finite),
        cmocka_unit_test(it_lets_liquid_vanish_only_down_a_drain_or_with_no_way_out),
    };
    return cmocka_run_group_tests_name("judge", tests, NULL, NULL);
}
