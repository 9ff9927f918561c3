/* Replays from other physics pass through their keyframes, with no jump on the way. */
#include "base/vec2.h"
#include "formats/open.h"
#include "play/counterparts.h"
#include "play/playback.h"
#include "support/check.h"

#include <stdio.h>

#define UNSEEN_JUMP 0.03 /* m: two pixels at the usual zoom */

/* Release 0.1.0 recorded these, and won each at that tick. */
static const struct {
    const char *name;
    uint32_t won_at;
} wins[] = {{"hop", 1280}, {"span", 1365}, {"trim", 395}};

static sq_opened open_fixture(const char *name) {
    char path[512];
    (void)snprintf(path, sizeof path, "%s/fixtures/0.1.0/%s.sqr", TESTS_FOLDER, name);
    sq_opened opened = {0};
    sq_notes notes = {0};
    assert_true(sq_open_file(path, &opened, &notes));
    return opened;
}

static sq_playback play(const sq_history *history, const sq_world_ops *ops) {
    sq_playback playback;
    sq_notes notes = {0};
    assert_true(sq_start_playback(&playback, history, ops, "test", &notes));
    return playback;
}

/* The furthest that any particle went in a tick, beyond what its speed explains. */
static float jump_between(const sq_world *before, const sq_world *after) {
    float furthest = 0.0f;
    for (uint32_t i = 0; i < sq_world_body_count(after); i++) {
        const sq_body_view now = sq_view_body(after, sq_world_body(after, i));
        const sq_body_view then = sq_view_body(before, now.id);
        const uint32_t count = sq_are_twins(&now, &then) ? now.particles.count : 0;
        for (uint32_t p = 0; p < count; p++) {
            const float speed = sq_max(sq_length(now.particles.velocities[p]),
                                       sq_length(then.particles.velocities[p]));
            const float step = sq_distance(now.particles.positions[p], then.particles.positions[p]);
            furthest = sq_max(furthest, step - speed / SQ_TICKS_PER_SECOND);
        }
    }
    return furthest;
}

static void assert_meets_keyframe(const sq_playback *playback) {
    const sq_record *last = &playback->history->records.items[playback->next_record - 1];
    if (last->type == SQ_RECORD_KEYFRAME && last->tick == playback->tick) {
        sq_scene stored = {0};
        sq_notes notes = {0};
        assert_true(sq_restore_snapshot(playback->ops, &last->state, "test", &stored, &notes));
        assert_int_equal(sq_world_hash(playback->scene.world), sq_world_hash(stored.world));
        sq_free_scene(&stored);
    }
}

typedef struct viewing {
    float largest_jump;
    uint64_t won_at; /* 0 for never */
} viewing;

static viewing watch(sq_playback *playback) {
    viewing seen = {0};
    sq_notes notes = {0};
    while (!sq_playback_finished(playback)) {
        sq_scene before = sq_copy_scene(&playback->scene);
        sq_playback_tick(playback, &notes);
        seen.largest_jump =
            sq_max(seen.largest_jump, jump_between(before.world, playback->scene.world));
        if (playback->scene.challenge.won && !before.challenge.won) {
            assert_int_equal(seen.won_at, 0);
            seen.won_at = playback->tick;
        }
        if (sq_playback_approximate(playback)) {
            assert_meets_keyframe(playback);
        }
        sq_free_scene(&before);
    }
    assert_false(playback->broken);
    return seen;
}

static void end_at(sq_history *history, uint64_t tick) {
    uint32_t count = 0;
    while (history->records.items[count].tick < tick) {
        count++;
    }
    sq_cut_history(history, count);
    sq_keep_record(history, &(sq_record){.type = SQ_RECORD_HASH, .tick = tick});
}

TEST(the_replays_of_the_first_release_play_with_no_jump) {
    for (size_t i = 0; i < SQ_COUNT_OF(wins); i++) {
        sq_opened opened = open_fixture(wins[i].name);
        sq_world_ops snapping = *opened.ops;
        snapping.bend = NULL;
        sq_playback plain = play(&opened.history, &snapping);
        sq_playback steered = play(&opened.history, opened.ops);
        assert_true(sq_playback_approximate(&steered));
        assert_above(watch(&plain).largest_jump, UNSEEN_JUMP);
        assert_below(watch(&steered).largest_jump, UNSEEN_JUMP);
        sq_end_playback(&plain);
        sq_end_playback(&steered);
        sq_free_opened(&opened);
    }
}

TEST(a_win_that_a_keyframe_shows_comes_at_its_recorded_tick) {
    for (size_t i = 1; i < SQ_COUNT_OF(wins); i++) { /* the first is won after its last keyframe */
        sq_opened opened = open_fixture(wins[i].name);
        sq_playback playback = play(&opened.history, opened.ops);
        assert_int_equal(watch(&playback).won_at, wins[i].won_at);
        assert_int_equal(playback.scene.challenge.ticks, wins[i].won_at);
        sq_end_playback(&playback);
        sq_free_opened(&opened);
    }
}

/* The game saves it in the tick that wins, with no keyframe there. */
TEST(the_replay_of_a_best_time_ends_in_the_goal_with_that_time) {
    for (size_t i = 0; i < SQ_COUNT_OF(wins); i++) {
        sq_opened opened = open_fixture(wins[i].name);
        end_at(&opened.history, wins[i].won_at);
        opened.history.ends_in_win = true;
        sq_playback playback = play(&opened.history, opened.ops);
        const viewing seen = watch(&playback);
        const sq_challenge *challenge = &playback.scene.challenge;
        assert_below(seen.largest_jump, UNSEEN_JUMP);
        assert_int_equal(seen.won_at, wins[i].won_at);
        assert_int_equal(challenge->ticks, wins[i].won_at);
        assert_true(sq_box_contains(challenge->goal,
                                    sq_body_center(playback.scene.world, challenge->bodies[0])));
        sq_end_playback(&playback);
        sq_free_opened(&opened);
    }
}

TEST(seeks_and_rewinds_show_what_playing_shows) {
    enum {
        TICKS = 600
    };
    sq_opened opened = open_fixture("span");
    sq_playback playback = play(&opened.history, opened.ops);
    sq_notes notes = {0};
    uint64_t hashes[TICKS + 1];
    for (uint32_t tick = 0; tick <= TICKS; tick++) {
        hashes[tick] = sq_world_hash(playback.scene.world);
        sq_playback_tick(&playback, &notes);
    }
    for (uint32_t tick = TICKS; tick >= 7; tick -= 7) {
        sq_playback_rewind(&playback, tick, &notes);
        assert_int_equal(sq_world_hash(playback.scene.world), hashes[tick]);
    }
    static const uint32_t targets[] = {500, 100, 239, 240, 241, 479, 300};
    for (size_t i = 0; i < SQ_COUNT_OF(targets); i++) {
        sq_playback_seek(&playback, targets[i], &notes);
        assert_int_equal(sq_world_hash(playback.scene.world), hashes[targets[i]]);
    }
    sq_end_playback(&playback);
    sq_free_opened(&opened);
}

/* Four seconds with keyframes as far apart as in a file, and without the commands. */
static sq_session record_without_commands(sq_session run) {
    sq_session_remember(&run, (size_t)1 << 26u);
    run_seconds(&run, 4);
    for (uint32_t i = 0; i < run.history.records.count; i++) {
        sq_record *record = &run.history.records.items[i];
        if (record->type == SQ_RECORD_COMMAND ||
            (record->type == SQ_RECORD_KEYFRAME && record->tick % SQ_KEYFRAME_TICKS != 0)) {
            sq_free_record(record);
            SQ_ERASE(run.history.records, i, 1);
            i--;
        }
    }
    return run;
}

static sq_session record_and_lose(double seconds, const char *lost) {
    return record_without_commands(
        start("{'walls':[" ROOM(6, 9) "],'bodies':[{'kind':'ball','at':[-2,6]},"
                                      "{'kind':'jelly','at':[2,0.6]}],'script':[{'time':%g,%s}]}",
              seconds, lost));
}

TEST(a_replay_that_diverges_is_steered_back) {
    for (uint32_t second = 0; second < 2; second++) { /* noticed between keyframes, and at one */
        sq_session run = record_and_lose(second + 0.5, "'do':'gravity','to':[2,-9]");
        sq_playback playback = play(&run.history, run.ops);
        assert_below(watch(&playback).largest_jump, UNSEEN_JUMP);
        assert_true(playback.diverged);
        assert_int_equal(sq_world_hash(playback.scene.world), sq_world_hash(run.scene.world));
        sq_end_playback(&playback);
        sq_end_session(&run);
    }
}

TEST(steering_keeps_bodies_whole_and_out_of_walls) {
    sq_session run = record_and_lose(0.1, "'do':'gravity','to':[1,-3]");
    run.history.simulation_version = 0;
    sq_playback playback = play(&run.history, run.ops);
    sq_notes notes = {0};
    while (!sq_playback_finished(&playback)) {
        sq_playback_tick(&playback, &notes);
        const sq_world *world = playback.scene.world;
        for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
            const sq_body_id id = sq_world_body(world, i);
            assert_above(sq_body_bounds(world, id).min.y, -UNSEEN_JUMP);
            assert_above(sq_body_area(world, id), 0.6 * sq_view_body(world, id).rest_area);
        }
    }
    sq_end_playback(&playback);
    sq_end_session(&run);
}

TEST(steering_keeps_a_machine_in_shape_and_in_one_piece) {
    sq_session run = record_without_commands(
        start("{'walls':[" FLOOR ",{'points':[[4,2],[9,2]],'motion':{'swing':[0,1],'period':3}}],"
              "'bodies':[{'kind':'rigid','at':[1,5],'size':[2,0.2]},"
              "{'kind':'rigid','at':[2,5],'radius':0.4},{'kind':'rigid','at':[6,4]},"
              "{'kind':'rigid','at':[-6,5],'size':[2,0.2],'pins':[0]}],"
              "'joints':[{'kind':'hinge','bodies':[0],'at':[0,5]},"
              "{'kind':'hinge','bodies':[0,1],'at':[2,5],'motor':{'speed':5,'torque':1}}],"
              "'script':[{'time':0.1,'do':'gravity','to':[0.5,-7]}]}"));
    run.history.simulation_version = 0;
    sq_playback playback = play(&run.history, run.ops);
    assert_below(watch(&playback).largest_jump, UNSEEN_JUMP);
    sq_end_playback(&playback);
    playback = play(&run.history, run.ops);
    sq_notes notes = {0};
    while (!sq_playback_finished(&playback)) {
        sq_playback_tick(&playback, &notes);
        const sq_world *world = playback.scene.world;
        for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
            const sq_body_id id = sq_world_body(world, i);
            assert_between(outline_area(world, id) / sq_view_body(world, id).rest_area, 0.99, 1.01);
        }
        for (uint32_t i = 0; i < sq_world_joint_count(world); i++) {
            const sq_joint_view joint = sq_view_joint(world, sq_world_joint(world, i));
            assert_below(sq_distance(joint.points[0], joint.points[1]), UNSEEN_JUMP);
        }
    }
    sq_end_playback(&playback);
    sq_end_session(&run);
}

TEST(a_body_that_the_recording_lacks_dwindles_away) {
    sq_session run = record_and_lose(1, "'do':'delete','at':[2,0.5]");
    run.history.simulation_version = 0;
    sq_playback playback = play(&run.history, run.ops);
    sq_notes notes = {0};
    sq_playback_seek(&playback, SQ_KEYFRAME_TICKS - 1, &notes);
    assert_between(sq_body_area(playback.scene.world, sq_world_body(playback.scene.world, 1)), 1e-6,
                   0.01);
    sq_playback_tick(&playback, &notes);
    assert_int_equal(sq_world_body_count(playback.scene.world), 1);
    sq_end_playback(&playback);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_replays_of_the_first_release_play_with_no_jump),
        cmocka_unit_test(a_win_that_a_keyframe_shows_comes_at_its_recorded_tick),
        cmocka_unit_test(the_replay_of_a_best_time_ends_in_the_goal_with_that_time),
        cmocka_unit_test(seeks_and_rewinds_show_what_playing_shows),
        cmocka_unit_test(a_replay_that_diverges_is_steered_back),
        cmocka_unit_test(steering_keeps_bodies_whole_and_out_of_walls),
        cmocka_unit_test(steering_keeps_a_machine_in_shape_and_in_one_piece),
        cmocka_unit_test(a_body_that_the_recording_lacks_dwindles_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
