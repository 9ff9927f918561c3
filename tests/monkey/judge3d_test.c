/* The 3D monkey's judge must see each kind of fault, or its passes mean nothing. */
#include "monkey/monkey3d.h"
#include "support/check.h"

#define PANEL                                                                                      \
    "{'mesh':{'points':[[-9,0,-9],[9,0,-9],[9,0,9],[-9,0,9]],'triangles':[[0,1,2],[0,2,3]]}}"
#define DOT(place) "{'kind':'mesh','particles':[" place "]}"
#define JELLY "{'kind':'jelly','at':[0,0,0]}"

/* In place of a tick, the first body's places are multiplied by `scale`, axis by axis. */
typedef struct trial {
    const char *walls, *bodies;
    sq_vec3 scale;
    const char *verdict; /* empty for none */
} trial;

static void distort(sq3_world *world, sq_vec3 scale) {
    const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, 0));
    const uint32_t count = body.particle_count;
    sq_vec3 *positions = sq_duplicate(body.positions, count, sizeof *positions);
    sq_vec3 *velocities = sq_duplicate(body.velocities, count, sizeof *velocities);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec3 at = positions[i];
        positions[i] = sq3_v(at.x * scale.x, at.y * scale.y, at.z * scale.z);
    }
    assert_true(sq3_body_set_particles(world, body.id, positions, velocities, count));
    free(positions);
    free(velocities);
}

TEST(each_fault_gets_its_verdict) {
    const sq_vec3 same = {1.0f, 1.0f, 1.0f};
    const sq_vec3 mirror = {1.0f, -1.0f, 1.0f};
    const trial trials[] = {
        {PANEL, "{'kind':'ball','at':[0,2,0]}," DOT("[0.45,2.45,0]"), same, ""},
        {"{'plane':{'point':[0,0,0],'normal':[0,1,0]}}", DOT("[0,0.001,0]"), mirror,
         "inside wall 0"},
        {"{'sphere':{'at':[0,-1,0],'radius':0.5}}", DOT("[0,1.4,0]"), mirror, "inside wall 0"},
        {"{'box':[[-2,-0.1,-1],[2,0.1,1]],'turn':[0,0,45]}", DOT("[1,-1,0]"), mirror, "a box"},
        {"{'box':[[-2,-0.1,-2],[2,0.1,2]]}", DOT("[0,0.2,0.1]"), mirror, "went through"},
        {PANEL, DOT("[1,0.01,1.01]"), mirror, "went through"},
        {PANEL, DOT("[8.9,0.01,1]"), mirror, ""}, /* it may have gone round */
        {PANEL, "{'kind':'rope','from':[1,-1,2],'to':[1,1,2]}", same, "has an edge across"},
        {"{'sphere':{'at':[0,0,0],'radius':0.1}}", "{'kind':'ball','at':[0,0,0]}", same, "holds"},
        {"", JELLY, mirror, "jelly 1 is inside out"},
        {"", "{'kind':'mesh','particles':[[0,0,0],[1,0,0],[0,1,0],[0,0,1]],'cells':[[0,1,2,3]]}",
         mirror, "has a cell that is inside out"},
        {"", JELLY "," DOT("[0.1,0.4,0.2]"), same, "mesh 2 has 1 particles inside jelly 1"},
        {"",
         "{'kind':'mesh','particles':[[0,0,0],[1,0,0]],'velocities':[[0,0,0],[0.1,0,0]],"
         "'springs':'all'}",
         same, "still fizzes"},
        {"", "{'kind':'jelly','at':[0,0,0],'spin':[3,0,0],'velocity':[0,5,0]}", same, ""}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(trials); i++) {
        sq_session run =
            start("{'dimensions':3,'walls':[%s],'bodies':[%s]}", trials[i].walls, trials[i].bodies);
        sq3_world *world = run.scene.world3d;
        judge watch = {0};
        assert_true(judge_after_tick(&watch, world, false));
        judge_before_tick(&watch, world);
        distort(world, trials[i].scale);
        const bool held = judge_after_tick(&watch, world, true) && judge_at_rest(&watch, world);
        assert_mentions(watch.verdict, trials[i].verdict);
        assert_int_equal(held, !trials[i].verdict[0]);
        free_judge(&watch);
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_fault_gets_its_verdict)};
    return cmocka_run_group_tests_name("3D judge", tests, NULL, NULL);
}
