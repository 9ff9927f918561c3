/* Whatever happens to a replay file, all that is sound in it still plays. */
#include "formats/gzip.h"
#include "formats/replay.h"
#include "formats/world_2d.h"
#include "io/files.h"
#include "io/text.h"
#include "play/playback.h"
#include "support/check.h"

#include <string.h>

static sq_text record(void) {
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'ball','at':[0,3],'points':6}],'"
                           "script':[{'time':1.5,'do':'gravity','to':[1,-5]}]}");
    const scratch place = make_scratch("run.sqr");
    sq_notes notes = {0};
    sq_recorder recorder;
    sq_text contents;
    assert_true(sq_open_recorder(&recorder, place.path, &notes));
    sq_session_listen(&run, sq_recorder_listener(&recorder));
    run_seconds(&run, 4.5);
    sq_session_stop_listening(&run);
    assert_true(sq_close_recorder(&recorder, &notes));
    assert_true(sq_read_file(place.path, &contents, &notes));
    remove_scratch(&place);
    sq_end_session(&run);
    return contents;
}

static sq_playback play_out(const sq_history *history) {
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, history, &sq_world_2d, "test", &notes));
    playback.check_keyframes = true;
    sq_playback_seek(&playback, 0, &notes);
    while (!sq_playback_finished(&playback)) {
        sq_playback_tick(&playback, &notes);
    }
    return playback;
}

TEST(cut_at_any_byte_it_keeps_what_came_before) {
    const sq_text whole = record();
    uint32_t records = 0;
    for (size_t size = 2; size <= whole.size; size++) {
        sq_notes notes = {0};
        sq_history history;
        const bool read = sq_read_replay("cut", &(sq_text){whole.bytes, size, 0}, &history, &notes);
        assert_true(read || records == 0);
        assert_true(history.records.count >= records);
        assert_true(!read || size + 20 > whole.size || notes.warning_count == 1);
        if (history.records.count > records) {
            sq_playback playback = play_out(&history);
            assert_false(playback.diverged || playback.broken);
            sq_end_playback(&playback);
        }
        records = history.records.count;
        sq_free_history(&history);
    }
    assert_above(records, 7);
    free(whole.bytes);
}

TEST(damage_is_reported_with_its_place_and_never_played) {
    const sq_text whole = record();
    uint32_t reported = 0;
    for (size_t at = whole.size / 3; at < whole.size; at += 7) {
        sq_notes notes = {0};
        sq_history history;
        whole.bytes[at] ^= 0x10;
        if (!sq_read_replay("hurt", &whole, &history, &notes)) {
            assert_true(strstr(notes.error, "hurt: it is damaged between tick") ||
                        strstr(notes.error, "hurt: line "));
            reported++;
        }
        sq_playback playback = play_out(&history);
        assert_false(playback.diverged || playback.broken);
        whole.bytes[at] ^= 0x10;
        sq_end_playback(&playback);
        sq_free_history(&history);
    }
    assert_above(reported, (double)whole.size / 14.0);
    free(whole.bytes);
}

TEST(a_divergence_names_its_first_tick_and_the_next_keyframe_mends_it) {
    const sq_text whole = record();
    sq_notes notes = {0};
    sq_history history;
    assert_true(sq_read_replay("run", &whole, &history, &notes));
    const uint64_t last_hash = history.records.items[history.records.count - 1].hash;
    for (uint32_t i = 0; i < history.records.count; i++) {
        history.records.items[i].command.to.x = 2.0f;
    }
    sq_playback playback = play_out(&history);
    assert_int_equal(playback.first_bad_tick, 181);
    assert_int_equal(sq_world_hash(playback.scene.world), last_hash);
    sq_end_playback(&playback);
    sq_free_history(&history);
    free(whole.bytes);
}

TEST(a_line_past_the_limit_is_refused) {
    sq_text spaces = {sq_allocate((size_t)1 << 22u, 1), (size_t)1 << 22u, 0};
    sq_text member = {0};
    sq_text bomb = {0};
    memset(spaces.bytes, ' ', spaces.size);
    sq_put_gzip_member(&member, &spaces);
    for (uint32_t i = 0; i < 2000; i++) {
        sq_put_bytes(&bomb, member.bytes, member.size);
    }
    sq_notes notes = {0};
    sq_history history;
    assert_false(sq_read_replay("bomb", &bomb, &history, &notes));
    assert_mentions(notes.error, "bomb: line 1 is longer than the limit");
    sq_free_history(&history);
    free(spaces.bytes);
    free(member.bytes);
    free(bomb.bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_at_any_byte_it_keeps_what_came_before),
        cmocka_unit_test(damage_is_reported_with_its_place_and_never_played),
        cmocka_unit_test(a_divergence_names_its_first_tick_and_the_next_keyframe_mends_it),
        cmocka_unit_test(a_line_past_the_limit_is_refused),
    };
    return cmocka_run_group_tests_name("replay", tests, NULL, NULL);
}
