/* What keeps the work of a tick or a cut in proportion. It is counted, never timed. */
#include "safeguards/harm.h"

TEST(a_heap_on_one_spot_needs_few_pairs) {
    const uint32_t bodies = 200;
    sq_text text = {0};
    write_json(&text, "{'bodies':[");
    for (uint32_t i = 0; i < bodies; i++) {
        write_json(&text, "%s{'kind':'ball','at':[0,0],'points':4}", i ? "," : "");
    }
    write_json(&text, "]}");
    sq_session run = start_text(&text);
    run_ticks(&run, 1);
    assert_between(world_of(&run)->overlaps.count, bodies, 60.0 * bodies);
    sq_end_session(&run);
}

typedef struct tally {
    const sq_kernels *real;
    uint32_t count;
} tally;

/* Wraps the kernel that measures contacts. Spare lanes have no gap. */
static void count_contacts(sq_contact_run run, sq_kinematics state, float substep) {
    tally *seen = mock_ptr_type(tally *);
    for (uint32_t i = 0; i < run.count * SQ_BLOCK; i++) {
        seen->count += run.blocks[i / SQ_BLOCK].gap[i % SQ_BLOCK] > 0.0f;
    }
    seen->real->measure_contacts(run, state, substep);
}

/* Over the substeps of one tick. It ends the session. */
static uint32_t contacts_measured(sq_session run) {
    tally seen = {.real = world_of(&run)->kernels};
    sq_kernels counting = *world_of(&run)->kernels;
    counting.measure_contacts = count_contacts;
    world_of(&run)->kernels = &counting;
    will_return_maybe(count_contacts, &seen);
    run_ticks(&run, 1);
    sq_end_session(&run);
    return seen.count;
}

TEST(a_straight_rope_has_no_contact_with_itself) {
    assert_below(
        contacts_measured(start("{'bodies':[{'kind':'rope','from':[0,0],'to':[1,0],'points':200,"
                                "'velocity':[0,-5]}]}")),
        0.0);
}

TEST(a_particle_meets_only_the_nearest_of_many_edges) {
    const uint32_t count = contacts_measured(
        start("{'substeps':32,'bodies':[{'kind':'rope','from':[-0.1,0],'to':[0.1,0],"
              "'points':200,'stiffness':100},"
              "{" GRAIN ",'particles':[[0,0.05]],'velocity':[0,-5]}]}"));
    assert_between(count, 1.0, 100.0);
}

/* Its four particles lie on the floor, so the contacts tell how many substeps there were. */
TEST(squeezed_gas_takes_a_bounded_number_of_substeps) {
    sq_session run = start("{'walls':[{'points':[[-9,-0.06],[9,-0.06]]}],"
                           "'bodies':[{'kind':'ball','at':[0,0.6],'points':4}]}");
    run_ticks(&run, 1);
    scale_particles(&run, 1.0f, 0.001f);
    assert_between(contacts_measured(run), 1.0, 6.0 * SQ_MAX_SUBSTEPS);
}

TEST(a_piece_has_a_bounded_number_of_points) {
    sq_session run = start("{'bodies':[{'kind':'jelly','at':[0,0],'size':[6,6],"
                           "'grid':[37,37]}]}");
    sq_world_cut(world_of(&run), sq_v(2.7f, -4.0f), sq_v(2.8f, 4.0f));
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    assert_below(sq_body_particle_count(world_of(&run), body_of(&run, 0)), 1250.0);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_heap_on_one_spot_needs_few_pairs),
        cmocka_unit_test(a_straight_rope_has_no_contact_with_itself),
        cmocka_unit_test(a_particle_meets_only_the_nearest_of_many_edges),
        cmocka_unit_test(squeezed_gas_takes_a_bounded_number_of_substeps),
        cmocka_unit_test(a_piece_has_a_bounded_number_of_points),
    };
    return cmocka_run_group_tests_name("work", tests, NULL, NULL);
}
