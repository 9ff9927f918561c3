/* monkey play|build|machines|liquid FIRST_SEED COUNT [REPLAY]: plays each seed, with or without the
 * editor, with machines or with liquid, and can record the last. */
#include "formats/open.h"
#include "formats/replay.h"
#include "formats/world_2d.h"
#include "monkey/liquid_judge.h"
#include "scene/command_json.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

static const struct {
    const char *name;
    uint32_t play_seconds, calm_seconds;
    /* Of further calm, only while something is amiss: a jam is worked at in tries 2 s apart. */
    uint32_t spare_seconds;
    bool replays;
} modes[] = {[PLAYS] = {"play", 14, 6, 0, false},
             [BUILDS] = {"build", 14, 6, 0, false},
             [BUILDS_MACHINES] = {"machines", 3, 4, 12, true},
             [POURS] = {"liquid", 2, 0, 0, true}};

static bool play_and_judge(monkey *player, judge *watch) {
    const uint32_t play_ticks = modes[player->mode].play_seconds * SQ_TICKS_PER_SECOND;
    const uint32_t all_ticks = play_ticks + modes[player->mode].calm_seconds * SQ_TICKS_PER_SECOND;
    const uint32_t most_ticks = all_ticks + modes[player->mode].spare_seconds * SQ_TICKS_PER_SECOND;
    for (uint32_t tick = 0; tick < most_ticks; tick++) {
        if (tick >= all_ticks && tick % SQ_TICKS_PER_SECOND == 0) {
            if (judge_at_rest(watch, player->session.scene.world)) {
                return true;
            }
            watch->verdict[0] = '\0';
        }
        sq_notes notes = {.warning_count = 0};
        if (tick < play_ticks) {
            (player->mode == BUILDS_MACHINES ? monkey_tinker : monkey_play)(player);
        } else if (tick == play_ticks) {
            monkey_rest(player);
            if (player->mode == BUILDS_MACHINES) {
                monkey_dismantle(player);
            }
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

static bool plumb_and_judge(monkey *player, liquid_judge *watch) {
    bool held = true;
    while (held && player->busy_ticks == 0) {
        note_liquid(watch, player->session.scene.world);
        sq_command command = monkey_tinker_once(player, one_in(player, 2));
        held = judge_liquid_command(watch, player->session.scene.world, &command);
        if (!held) {
            (void)snprintf(player->complaint, sizeof player->complaint, "on %s, %.170s",
                           sq_verb_names[command.verb], watch->verdict);
        }
        sq_free_command(&command);
    }
    player->busy_ticks--;
    monkey_stem_flood(player);
    return held;
}

static bool pour_and_judge(monkey *player, judge *watch, liquid_judge *wet_watch) {
    sq_session *session = &player->session;
    bool held = true;
    while (held && session->tick <= (uint64_t)modes[POURS].play_seconds * SQ_TICKS_PER_SECOND) {
        held = plumb_and_judge(player, wet_watch) && !player->complaint[0];
        if (held) {
            judge_before_tick(watch, session->scene.world);
            note_liquid(wet_watch, session->scene.world);
            sq_session_tick(session, &(sq_notes){.warning_count = 0});
            held = judge_after_tick(watch, session->scene.world) &&
                   judge_liquid_tick(wet_watch, session->scene.world);
        }
    }
    if (!held && !watch->verdict[0]) {
        (void)snprintf(watch->verdict, sizeof watch->verdict, "%s",
                       player->complaint[0] ? player->complaint : wet_watch->verdict);
    }
    return held;
}

/* Every hash must come out again, and every keyframe must load as the state that it was. The calm
 * spell is left out, to save time. */
static bool judge_replay(judge *watch, monkey_mode mode, const char *path) {
    const uint64_t last_tick = (uint64_t)modes[mode].play_seconds * SQ_TICKS_PER_SECOND;
    sq_notes notes = {0};
    sq_opened opened;
    sq_playback playback = {0};
    const bool started = sq_open_file(path, &opened, &notes) &&
                         sq_start_playback(&playback, &opened.history, opened.ops, path, &notes);
    playback.check_keyframes = true;
    while (started && !playback.diverged && !sq_playback_finished(&playback) &&
           playback.tick <= last_tick) {
        sq_playback_tick(&playback, &notes);
    }
    if (!started || playback.broken) {
        (void)snprintf(watch->verdict, sizeof watch->verdict, "its replay is unreadable: %.160s",
                       notes.error);
    } else if (playback.diverged || playback.tick <= last_tick) {
        (void)snprintf(watch->verdict, sizeof watch->verdict, "its replay differs at tick %" PRIu64,
                       playback.diverged ? playback.first_bad_tick : playback.tick);
    }
    sq_end_playback(&playback);
    sq_free_opened(&opened);
    return !watch->verdict[0];
}

static bool try_seed(uint64_t seed, monkey_mode mode, const char *replay, liquid_judge *wet_watch) {
    monkey player = {.random = {seed}, .last_spot = {0.0f, 5.0f}, .mode = mode};
    player.session = sq_start_session(random_room(&player.random), &sq_world_2d);
    if (mode == POURS) {
        monkey_flood(&player);
    }
    sq_recorder recorder;
    sq_notes notes = {0};
    const bool recording = replay && sq_open_recorder(&recorder, replay, &notes);
    if (recording) {
        sq_session_listen(&player.session, sq_recorder_listener(&recorder));
    }
    judge watch = {.spares_pinned = mode != PLAYS, .spares_linked = mode == BUILDS};
    bool held = mode == POURS ? pour_and_judge(&player, &watch, wet_watch)
                              : play_and_judge(&player, &watch);
    if (recording) {
        sq_session_stop_listening(&player.session);
        (void)sq_close_recorder(&recorder, &notes);
    }
    if (held && modes[mode].replays) {
        held = judge_replay(&watch, mode, replay);
    }
    if (!held) {
        (void)printf("seed %" PRIu64 ", %.3f s: %s\n", seed,
                     (double)player.session.tick / SQ_TICKS_PER_SECOND, watch.verdict);
        (void)fflush(stdout);
    }
    sq_end_session(&player.session);
    free_judge(&watch);
    return held;
}

static void print_tally(const liquid_tally *tally) {
    (void)printf("particles gone: %" PRIu64 " mopped, %" PRIu64 " drained, %" PRIu64
                 " out of the world, %" PRIu64 " crushed with no way out, and %" PRIu64
                 " from balls that were removed, emptied or packed afresh\n",
                 tally->mopped, tally->drained, tally->strayed, tally->crushed, tally->repacked);
}

int main(int count, char **arguments) {
    uint32_t mode = 0;
    while (count > 1 && mode < SQ_COUNT_OF(modes) && strcmp(arguments[1], modes[mode].name) != 0) {
        mode++;
    }
    if (count < 4 || mode == SQ_COUNT_OF(modes)) {
        (void)fputs("usage: monkey play|build|machines|liquid FIRST_SEED COUNT [REPLAY]\n", stderr);
        return 2;
    }
    char scratch[] = "/tmp/squidge-monkey-XXXXXX";
    const bool needs_scratch = count == 4 && modes[mode].replays;
    if (needs_scratch && close(mkstemp(scratch)) != 0) {
        perror(scratch);
        return 2;
    }
    const char *replay = needs_scratch ? scratch : arguments[4];
    const uint64_t first = strtoull(arguments[2], NULL, 10);
    const uint64_t seeds = strtoull(arguments[3], NULL, 10);
    uint64_t failed = 0;
    liquid_judge wet_watch = {0};
    for (uint64_t seed = first; seed < first + seeds; seed++) {
        failed += try_seed(seed, (monkey_mode)mode, replay, &wet_watch) ? 0 : 1;
    }
    if (mode == POURS) {
        print_tally(&wet_watch.tally);
    }
    free_liquid_judge(&wet_watch);
    if (needs_scratch) {
        (void)unlink(scratch);
    }
    (void)printf("%" PRIu64 " passed, %" PRIu64 " failed\n", seeds - failed, failed);
    return failed > 0;
}
