/* Seeking, rewinding and taking over. */
#include "formats/world_2d.h"
#include "play/playback.h"
#include "support/check.h"

enum {
    TICKS = 600
};

static sq_session play(uint64_t hashes[TICKS + 1], size_t budget) {
    sq_session run = start("{'walls':[" ROOM(
        4, 9) "],'bodies':[{'kind':'ball','at':[0,3]},{'kind':'blob','at':[0.4,6]}]}");
    sq_session_remember(&run, budget);
    for (uint32_t tick = 0; tick <= TICKS; tick++) {
        if (tick % 100 == 50) {
            command(&run, "'do':'spawn','kind':'%s','at':[1,7]", solids[tick / 100 % 3]);
        } else if (tick == 333) {
            assert_true(sq_session_undo(&run, false));
        }
        hashes[tick] = sq_world_hash(world_of(&run));
        run_ticks(&run, tick < TICKS);
    }
    sq_session_mark(&run);
    return run;
}

TEST(seeking_and_rewinding_give_the_hash_of_playing_there) {
    uint64_t hashes[TICKS + 1];
    sq_session run = play(hashes, SIZE_MAX);
    sq_notes notes = {0};
    sq_playback playback;
    sq_random random = {2};
    assert_true(sq_start_playback(&playback, &run.history, &sq_world_2d, "test", &notes));
    for (uint32_t jump = 0; jump < 40; jump++) {
        const uint64_t tick = sq_random_next(&random) % (TICKS + 1);
        sq_playback_seek(&playback, tick, &notes);
        assert_int_equal(sq_world_hash(playback.scene.world), hashes[tick]);
    }
    for (uint64_t tick = TICKS; tick >= 3; tick -= 3) {
        sq_playback_rewind(&playback, tick, &notes);
        assert_int_equal(sq_world_hash(playback.scene.world), hashes[tick]);
    }
    assert_false(playback.diverged);
    sq_end_playback(&playback);
    sq_end_session(&run);
}

TEST(taking_over_goes_on_as_the_past_did_and_forgets_the_rest) {
    uint64_t hashes[TICKS + 1];
    sq_session run = play(hashes, SIZE_MAX);
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, &run.history, &sq_world_2d, "test", &notes));
    sq_playback_seek(&playback, 171, &notes);
    sq_session_take_over(&run, &playback);
    assert_int_equal(sq_last_tick(&run.history), 171);
    run_ticks(&run, 70);
    assert_int_equal(sq_world_hash(world_of(&run)), hashes[241]);
    sq_end_session(&run);
}

TEST(a_tight_budget_thins_the_keyframes_before_it_forgets) {
    uint64_t hashes[TICKS + 1];
    sq_session roomy = play(hashes, SIZE_MAX);
    const size_t budget = sq_history_bytes(&roomy.history) * 6 / 10;
    sq_session run = play(hashes, budget);
    sq_notes notes = {0};
    sq_playback playback;
    assert_below((double)sq_history_bytes(&run.history), (double)budget + 1000.0);
    assert_int_equal(sq_first_tick(&run.history), 0);
    assert_true(sq_start_playback(&playback, &run.history, &sq_world_2d, "test", &notes));
    sq_playback_seek(&playback, 444, &notes);
    assert_int_equal(sq_world_hash(playback.scene.world), hashes[444]);
    sq_end_playback(&playback);
    sq_end_session(&run);
    sq_end_session(&roomy);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seeking_and_rewinding_give_the_hash_of_playing_there),
        cmocka_unit_test(taking_over_goes_on_as_the_past_did_and_forgets_the_rest),
        cmocka_unit_test(a_tight_budget_thins_the_keyframes_before_it_forgets),
    };
    return cmocka_run_group_tests_name("history", tests, NULL, NULL);
}
