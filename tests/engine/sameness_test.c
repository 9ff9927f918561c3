/* Neither the width of the vectors nor the number of threads may show in a result. */
#include "engine/sameness.h"

TEST(every_count_of_points_is_the_same_at_either_width) {
    for (uint32_t points = 3; points <= 34; points++) {
        sq_session run = start(
            "{'integrator':'%s','walls':[" ROOM(
                1.5,
                9) ",{'line':{'point':[0,0.2],'normal':[0.3,1]}},{'points':[[0,1],[0.4,1.1]]}],'"
                   "bodies':["
                   "{'kind':'ball','at':[0,2],'points':%u,'velocity':[9,-20]},{'kind':'blob','at':["
                   "0.2,3],'points':%u},{'kind':'rope','from':[-1,4],'to':[1,4],'points':%u},"
                   "{'kind':'jelly','at':[0,5],'grid':[%u,3]},{'kind':'cloth','at':[0,6.5],'grid':["
                   "%u,4],'size':[1,1]}]}",
            points % 3 ? "euler" : "heun", points, points, points, 2 + points % 5, 2 + points % 9);
        assert_int_equal(hash_after(world_of(&run), &sq_base_kernels, 1, 150),
                         hash_after(world_of(&run), sq_best_kernels(), 1, 150));
        sq_end_session(&run);
    }
}

TEST(a_large_world_stays_whole_and_is_the_same_on_one_thread_or_two) {
    for (uint32_t heun = 0; heun < 2; heun++) {
        sq_session run = start_large_world(heun);
        const uint64_t threaded = hash_after(world_of(&run), sq_best_kernels(), 2, 40);
        run_ticks(&run, 40);
        assert_int_equal(sq_world_hash(world_of(&run)), threaded);
        run_seconds(&run, 80.0 / SQ_TICKS_PER_SECOND);
        assert_whole(&run, 0.5);
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_count_of_points_is_the_same_at_either_width),
        cmocka_unit_test(a_large_world_stays_whole_and_is_the_same_on_one_thread_or_two),
    };
    return cmocka_run_group_tests_name("sameness", tests, NULL, NULL);
}
