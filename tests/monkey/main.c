/* monkey play|build FIRST_SEED COUNT [REPLAY]: plays each seed for 20 simulated seconds, with or
 * without the editor, and can record the last. */
#include "formats/replay.h"
#include "formats/world_2d.h"
#include "monkey/monkey.h"

#include <inttypes.h>
#include <string.h>

enum {
    PLAY_TICKS = 14 * SQ_TICKS_PER_SECOND,
    ALL_TICKS = 20 * SQ_TICKS_PER_SECOND
};

static bool play_and_judge(monkey *player, judge *watch) {
    for (uint32_t tick = 0; tick < ALL_TICKS; tick++) {
        sq_notes notes = {.warning_count = 0};
        if (tick < PLAY_TICKS) {
            monkey_play(player);
        } else if (tick == PLAY_TICKS) {
            monkey_rest(player);
        }
        if (player->complaint[0]) {
            (void)snprintf(watch->verdict, sizeof watch->verdict, "%s", player->complaint);
            return false;
        }
        judge_before_tick(watch, player->session.scene.world);
        sq_session_tick(&player->session, &notes);
        if (!judge_after_tick(watch, player->session.scene.world)) {
            return false;
        }
    }
    return judge_at_rest(watch, player->session.scene.world);
}

static bool try_seed(uint64_t seed, bool builds, const char *replay) {
    monkey player = {.random = {seed}, .last_spot = {0.0f, 5.0f}, .builds = builds};
    player.session = sq_start_session(random_room(&player.random), &sq_world_2d);
    sq_recorder recorder;
    sq_notes notes = {0};
    const bool recording = replay && sq_open_recorder(&recorder, replay, &notes);
    if (recording) {
        sq_session_listen(&player.session, sq_recorder_listener(&recorder));
    }
    judge watch = {.spares_tethered = builds};
    const bool held = play_and_judge(&player, &watch);
    if (!held) {
        (void)printf("seed %" PRIu64 ", %.3f s: %s\n", seed,
                     (double)player.session.tick / SQ_TICKS_PER_SECOND, watch.verdict);
        (void)fflush(stdout);
    }
    if (recording) {
        sq_session_stop_listening(&player.session);
        (void)sq_close_recorder(&recorder, &notes);
    }
    sq_end_session(&player.session);
    free(watch.before.items);
    return held;
}

int main(int count, char **arguments) {
    if (count < 4) {
        (void)fputs("usage: monkey play|build FIRST_SEED COUNT [REPLAY]\n", stderr);
        return 2;
    }
    const uint64_t first = strtoull(arguments[2], NULL, 10);
    const uint64_t seeds = strtoull(arguments[3], NULL, 10);
    uint64_t failed = 0;
    for (uint64_t seed = first; seed < first + seeds; seed++) {
        failed +=
            try_seed(seed, strcmp(arguments[1], "build") == 0, count > 4 ? arguments[4] : NULL) ? 0
                                                                                                : 1;
    }
    (void)printf("%" PRIu64 " passed, %" PRIu64 " failed\n", seeds - failed, failed);
    return failed > 0;
}
