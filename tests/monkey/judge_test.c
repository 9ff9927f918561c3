/* The judge must see each fault of a machine when one is staged for it. */
#include "monkey/monkey.h"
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_sees_a_wall_sweep_past_a_body_that_keeps_still),
        cmocka_unit_test(it_sees_a_rigid_body_out_of_shape),
        cmocka_unit_test(it_sees_planks_that_cross_with_no_corner_inside),
    };
    return cmocka_run_group_tests_name("judge", tests, NULL, NULL);
}
