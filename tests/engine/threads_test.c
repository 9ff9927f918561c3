/* The number of threads may not show in a result. This also runs under TSan, which is slow and has
 * nothing to find in one thread, so runs on one are in sameness_test.c. */
#include "engine/sameness.h"

TEST(a_large_world_is_the_same_on_any_number_of_threads) {
    for (uint32_t heun = 0; heun < 2; heun++) {
        sq_session run = start_large_world(heun);
        assert_int_equal(hash_after(world_of(&run), sq_best_kernels(), 2, 40),
                         hash_after(world_of(&run), &sq_base_kernels, 7, 40));
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_world_is_the_same_on_any_number_of_threads),
    };
    return cmocka_run_group_tests_name("threads", tests, NULL, NULL);
}
