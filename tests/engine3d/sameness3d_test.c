/* One result, whatever the vector width or the threads, and whatever the solver has kept. */
#include "engine3d/step/solver.h"
#include "play/threads.h"
#include "support/check3d.h"

/* One large island that comes partly to rest, and two small ones. */
static sq_session start_heap(void) {
    return start3d("'drag':2,'walls':[" GROUND
                   ",{'box':[[0.9,0,-2],[1.2,1,2]]},{'sphere':{'at':[-1.2,0.3,0],'radius':0.6}}],"
                   "'bodies':[{'kind':'ball','at':[0,0.56,0]},{'kind':'jelly','at':[0,0.52,1.05]},"
                   "{'kind':'blob','at':[0,1.7,0.4]},{'kind':'cloth','at':[0,2.5,0],'grid':[7,7]},"
                   "{'kind':'rope','from':[5,1,0],'to':[6,1,0],'pins':[0]},"
                   "{'kind':'ball','at':[9,0.6,0],'detail':1,'integrator':'heun'},{'kind':'jelly','"
                   "at':[9.2,0.6,0],'grid':[2,3,2]}]");
}

static void assert_same_as_plain(sq_session *run, uint32_t ticks,
                                 void (*before_tick)(sq_session *)) {
    sq_session plain = start_heap();
    for (uint32_t tick = 0; tick < ticks; tick++) {
        if (before_tick) {
            before_tick(run);
        }
        sq3_world_tick(run->scene.world3d);
        sq3_world_tick(plain.scene.world3d);
    }
    assert_true(sq3_world_hash(run->scene.world3d) == sq3_world_hash(plain.scene.world3d));
    sq_end_session(&plain);
}

TEST(every_vector_width_gives_one_3d_hash) {
    sq_session run = start_heap();
    sq3_require_solver(run.scene.world3d);
    run.scene.world3d->solver->kernels = &sq3_base_kernels;
    assert_same_as_plain(&run, 150, NULL);
    sq_end_session(&run);
}

TEST(threads_give_one_3d_hash) {
    sq_workers workers = sq_start_threads(3);
    sq_session run = start_heap();
    sq3_world_set_workers(run.scene.world3d, &workers);
    assert_same_as_plain(&run, 60, NULL);
    sq_end_session(&run);
    sq_stop_threads(&workers);
}

static void replace_with_a_copy(sq_session *run) {
    sq3_world *copy = sq3_world_copy(run->scene.world3d);
    sq3_world_destroy(run->scene.world3d);
    run->scene.world3d = copy;
}

TEST(nothing_that_the_solver_keeps_changes_the_result) {
    sq_session run = start_heap();
    assert_same_as_plain(&run, 300, replace_with_a_copy);
    assert_int_not_equal(run.scene.world3d->bodies.items[1].anchors.count, 0);
    sq_end_session(&run);
}

static void *counted_allocate(void *count, size_t size, size_t alignment) {
    ++*(uint32_t *)count;
    return aligned_alloc(alignment, size);
}

static void release(void *count, void *block) {
    (void)count;
    free(block);
}

TEST(a_steady_3d_tick_allocates_nothing) {
    uint32_t count = 0;
    sq3_world *world =
        sq3_world_create_in(&(sq_host){.allocator = {counted_allocate, release, &count}});
    sq3_settings settings = sq3_world_settings(world);
    settings.sleep = false;
    const sq3_wall_def floor = sq3_wall_defaults();
    assert_true(sq3_world_configure(world, &settings) && sq3_add_wall(world, &floor).serial != 0);
    sq3_jelly_def jelly = sq3_jelly_defaults();
    for (uint32_t i = 0; i < 2; i++) {
        jelly.center = sq3_v(0.1f * (float)i, 0.52f + 1.04f * (float)i, 0.0f);
        assert_true(sq3_add_jelly(world, &jelly).serial != 0);
    }
    for (uint32_t tick = 0; tick < 600; tick++) {
        count = tick == 480 ? 0 : count;
        sq3_world_tick(world);
    }
    assert_int_equal(count, 0);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_vector_width_gives_one_3d_hash),
        cmocka_unit_test(threads_give_one_3d_hash),
        cmocka_unit_test(nothing_that_the_solver_keeps_changes_the_result),
        cmocka_unit_test(a_steady_3d_tick_allocates_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
