/* monkey3d FIRST_SEED COUNT [FOLDER]: plays each seed for 3 simulated seconds, lets it settle for
 * 5 to 9, and plays its replay. It leaves each run that fails in the folder, as SEED.sqr, with the
 * state a tick before the verdict as SEED.json. */
#include "formats/replay.h"
#include "formats/world_3d.h"
#include "monkey/monkey3d.h"

#include <inttypes.h>

enum {
    PLAY_TICKS = 3 * SQ_TICKS_PER_SECOND,
    SETTLED_TICK = 7 * SQ_TICKS_PER_SECOND,
    ALL_TICKS = 8 * SQ_TICKS_PER_SECOND,
    /* A body may have only just tumbled off something, but one that fizzes never stops. */
    MOST_TICKS = 12 * SQ_TICKS_PER_SECOND
};

#define HISTORY_BYTES ((size_t)256 << 20u)

static bool play_and_judge(monkey *player, judge *watch) {
    sq_session *session = &player->session;
    for (uint32_t tick = 0; tick < ALL_TICKS || (tick < MOST_TICKS && judge_hears_fizz(watch));
         tick++) {
        sq_notes notes = {.warning_count = 0};
        if (tick < PLAY_TICKS) {
            monkey_play(player);
        } else if (tick == PLAY_TICKS) {
            monkey_rest(player);
        }
        judge_before_tick(watch, session->scene.world3d);
        sq_session_tick(session, &notes);
        if (!judge_after_tick(watch, session->scene.world3d, tick >= SETTLED_TICK)) {
            return false;
        }
    }
    return judge_at_rest(watch, session->scene.world3d);
}

/* A seek starts from the state that was stored last before it, so this also tests the saves. */
static bool replay_agrees(const sq_session *session, judge *watch) {
    sq_notes notes = {.error = ""};
    sq_playback playback;
    bool same = sq_start_playback(&playback, &session->history, session->ops, "replay", &notes);
    while (same && playback.tick < PLAY_TICKS) {
        sq_playback_tick(&playback, &notes);
        same = !playback.broken && !playback.diverged;
    }
    if (same) {
        sq_playback_seek(&playback, session->tick - 1, &notes);
        sq_playback_tick(&playback, &notes);
        same = !playback.broken && !playback.diverged &&
               session->ops->hash(&playback.scene) == session->ops->hash(&session->scene);
    }
    if (!same) {
        (void)snprintf(watch->verdict, sizeof watch->verdict,
                       "its replay differs at tick %" PRIu64 " %.140s",
                       playback.diverged ? playback.first_bad_tick : playback.tick, notes.error);
    }
    sq_end_playback(&playback);
    return same;
}

static void leave_evidence(const sq_session *session, const char *folder, uint64_t seed) {
    char replay[4096];
    char scene[4096];
    (void)snprintf(replay, sizeof replay, "%s/%" PRIu64 ".sqr", folder, seed);
    (void)snprintf(scene, sizeof scene, "%s/%" PRIu64 ".json", folder, seed);
    sq_notes notes = {0};
    sq_playback playback;
    bool left = sq_start_playback(&playback, &session->history, session->ops, replay, &notes);
    if (left) {
        sq_playback_seek(&playback, session->tick - 1, &notes);
        left = sq_save_replay(replay, &session->history, &notes) &&
               session->ops->save(scene, &playback.scene, &notes);
    }
    if (!left) {
        (void)fprintf(stderr, "%s\n", notes.error);
    }
    sq_end_playback(&playback);
}

static bool try_seed(uint64_t seed, const char *folder) {
    monkey player = {.random = {seed}, .last_spot = {0.0f, 3.0f, 0.0f}};
    sq_session *session = &player.session;
    *session = sq_start_session(random_room(&player.random), &sq_world_3d);
    sq_session_remember(session, HISTORY_BYTES);
    judge watch = {0};
    bool held = play_and_judge(&player, &watch);
    sq_session_mark(session);
    held = held && replay_agrees(session, &watch);
    if (!held) {
        (void)printf("seed %" PRIu64 ", %.3f s: %s\n", seed,
                     (double)session->tick / SQ_TICKS_PER_SECOND, watch.verdict);
        (void)fflush(stdout);
    }
    if (!held && folder) {
        leave_evidence(session, folder, seed);
    }
    sq_end_session(session);
    free_judge(&watch);
    return held;
}

int main(int count, char **arguments) {
    if (count < 3 || count > 4) {
        (void)fputs("usage: monkey3d FIRST_SEED COUNT [FOLDER]\n", stderr);
        return 2;
    }
    const uint64_t first = strtoull(arguments[1], NULL, 10);
    const uint64_t seeds = strtoull(arguments[2], NULL, 10);
    uint64_t failed = 0;
    for (uint64_t seed = first; seed < first + seeds; seed++) {
        failed += !try_seed(seed, count == 4 ? arguments[3] : NULL);
    }
    (void)printf("%" PRIu64 " passed, %" PRIu64 " failed\n", seeds - failed, failed);
    return failed > 0;
}
