/* benchmark [PART...]: times the named parts, or all. */
#include "benchmark/benchmark.h"
#include "play/threads.h"

#include <stdio.h>
#include <string.h>

#define PILE_SECONDS 10.0

static outcome report(const char *name, sq_world *world, trial plan) {
    const outcome result = time_world(world, plan);
    print_outcome(name, result);
    sq_world_destroy(world);
    return result;
}

static void report_with_phases(const char *name, sq_world *world, double seconds,
                               uint32_t repeats) {
    print_outcome(name, time_world(world, (trial){seconds, 1, repeats, NULL}));
    print_phases(world, seconds);
    sq_world_destroy(world);
}

static void time_pile(void) {
    report_with_phases("pile of 200", make_pile(PILE_COLUMNS, PILE_ROWS, 1), PILE_SECONDS, REPEATS);
    sq_world *narrow = make_pile(PILE_COLUMNS, PILE_ROWS, 1);
    narrow->kernels = &sq_base_kernels;
    (void)report("pile of 200, baseline vectors", narrow, (trial){PILE_SECONDS, 1, REPEATS, NULL});
}

static void time_peers(void) {
    enum {
        TURNS = 20
    };
    double ours[REPEATS] = {0};
    double theirs[REPEATS] = {0};
    outcome result = {0};
    for (uint32_t run = 0; run < REPEATS; run++) {
        struct peer *peer = open_peer();
        if (!peer) {
            (void)puts("Chipmunk2D was not found when this was built");
            return;
        }
        sq_world *world = make_pile(PILE_COLUMNS, PILE_ROWS, 1);
        for (uint32_t turn = 0; turn < TURNS; turn++) {
            ours[run] += advance_world(world, TURN_FRAMES) / (TURNS * TURN_FRAMES);
            const double start = milliseconds_now();
            advance_peer(peer, TURN_FRAMES);
            theirs[run] += (milliseconds_now() - start) / (TURNS * TURN_FRAMES);
        }
        result = close_peer(peer);
        sq_world_destroy(world);
    }
    result.milliseconds = median(theirs, REPEATS);
    print_outcome("pile of 200, Chipmunk2D", result);
    (void)printf("    Squidge took %.3f ms beside it: %.1f times as fast\n", median(ours, REPEATS),
                 result.milliseconds / median(ours, REPEATS));
}

static void time_scaling(void) {
    static const struct {
        const char *name;
        uint32_t columns, rows, shelves, repeats;
    } piles[] = {{"pile of 2,000, wide", 200, 10, 1, REPEATS},
                 {"pile of 2,000, on ten shelves", 20, 10, 10, REPEATS},
                 {"pile of 2,000, a hundred deep", 20, 100, 1, 1},
                 {"pile of 10,000, wide", 1000, 10, 1, 1}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(piles); i++) {
        const uint32_t balls = piles[i].columns * piles[i].rows * piles[i].shelves;
        sq_world *tenth = make_pile(balls / 10 / PILE_ROWS, PILE_ROWS, 1);
        const outcome result =
            report(piles[i].name, make_pile(piles[i].columns, piles[i].rows, piles[i].shelves),
                   (trial){PILE_SECONDS, 1, piles[i].repeats, tenth});
        (void)printf("    %.1f times the pile of %u beside it\n", result.ratio, balls / 10);
        sq_world_destroy(tenth);
    }
}

static void time_threads(void) {
    const uint32_t counts[] = {2, 4 * sq_core_count()};
    sq_world *pile = make_pile(10 * PILE_COLUMNS, PILE_ROWS, 1);
    for (uint32_t i = 0; i < SQ_COUNT_OF(counts); i++) {
        time_with_threads("pile of 2,000, wide", pile, counts[i]);
    }
    sq_world_destroy(pile);
    time_playground();
}

static void time_kinds(void) {
    report_with_phases("90 jellies, blobs and ropes", make_mixed_pile(), PILE_SECONDS, 3);
    report_with_phases("cloth of 200 by 200", make_cloth(), 2.0, 3);
}

static void time_sleep(void) {
    sq_world *world = make_pile(PILE_COLUMNS, PILE_ROWS, 1);
    sq_settings settings = sq_world_settings(world);
    settings.sleep = true;
    (void)sq_world_configure(world, &settings);
    uint32_t ticks = 0;
    for (; !sq_body_is_asleep(world, sq_world_body(world, 0)) && ticks < 300 * SQ_TICKS_PER_SECOND;
         ticks++) {
        sq_world_tick(world);
    }
    const outcome asleep = report("pile of 200, asleep", sq_world_copy(world),
                                  (trial){PILE_SECONDS, 1, REPEATS, NULL});
    settings.sleep = false;
    (void)sq_world_configure(world, &settings);
    const outcome awake =
        report("pile of 200, at rest but awake", world, (trial){PILE_SECONDS, 1, REPEATS, NULL});
    (void)printf("    it fell asleep after %.0f s, and then costs %.1f%%\n",
                 (double)ticks / SQ_TICKS_PER_SECOND,
                 100.0 * asleep.milliseconds / awake.milliseconds);
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {
        {"pile", time_pile},        {"peers", time_peers},          {"scaling", time_scaling},
        {"threads", time_threads},  {"kinds", time_kinds},          {"sleep", time_sleep},
        {"drawing", time_drawing},  {"history", time_history},      {"pyramid", time_pyramid},
        {"peers3d", time_3d_peers}, {"scaling3d", time_3d_scaling}, {"dam", time_dam},
        {"dams", time_dam_scaling}};
    (void)printf("Medians, in ms for each 1/60 s, with %s on %u cores\n", sq_vector_name(),
                 sq_core_count());
    for (uint32_t i = 0; i < SQ_COUNT_OF(parts); i++) {
        bool wanted = count == 1;
        for (int k = 1; k < count; k++) {
            wanted |= strcmp(arguments[k], parts[i].name) == 0;
        }
        if (wanted) {
            parts[i].run();
        }
    }
    return 0;
}
