#include "benchmark/benchmark.h"
#include "play/threads.h"
#include "support/shapes.h"

#include <malloc.h>
#include <stdio.h>
#include <time.h>

double milliseconds_now(void) {
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

static int compare_numbers(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

double median(double *values, uint32_t count) {
    qsort(values, count, sizeof *values, compare_numbers);
    return values[count / 2];
}

double bytes_in_use(void) {
#if defined(__GLIBC__)
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
#else
    return 0.0;
#endif
}

double advance_world(sq_world *world, uint32_t frames) {
    const double start = milliseconds_now();
    for (uint32_t tick = 0; tick < frames * SQ_TICKS_PER_SECOND / 60; tick++) {
        sq_world_tick(world);
    }
    return milliseconds_now() - start;
}

static double run_for(sq_world *world, double seconds) {
    return advance_world(world, (uint32_t)(60.0 * seconds)) / (60.0 * seconds);
}

static outcome retire(sq_world *world) {
    sq_body_id pair[2];
    outcome result = {.residual_speed = rms_speed(world),
                      .intruders = count_intruders(world, pair)};
    const double particles = world->particles.count + world->liquid.count;
    const double bytes = bytes_in_use();
    sq_world_destroy(world);
    result.bytes_per_particle = (bytes - bytes_in_use()) / particles;
    return result;
}

outcome time_world(const sq_world *start, trial plan) {
    const uint32_t turns = (uint32_t)(60.0 * plan.seconds) / TURN_FRAMES;
    sq_workers workers = sq_start_threads(plan.threads);
    double times[REPEATS] = {0};
    double ratios[REPEATS] = {0};
    outcome result = {0};
    for (uint32_t i = 0; i < plan.repeats; i++) {
        sq_world *world = sq_world_copy(start);
        sq_world *beside = plan.beside ? sq_world_copy(plan.beside) : NULL;
        double its_time = 0.0;
        sq_world_set_workers(world, &workers);
        for (uint32_t turn = 0; turn < turns; turn++) {
            times[i] += advance_world(world, TURN_FRAMES) / (turns * TURN_FRAMES);
            its_time += beside ? advance_world(beside, TURN_FRAMES) / (turns * TURN_FRAMES) : 0.0;
        }
        ratios[i] = beside ? times[i] / its_time : 1.0;
        sq_world_destroy(beside);
        result = retire(world);
    }
    sq_stop_threads(&workers);
    result.milliseconds = median(times, plan.repeats);
    result.ratio = median(ratios, plan.repeats);
    return result;
}

void print_outcome(const char *name, outcome result) {
    (void)printf("%-38s %9.3f ms %6u inside %7.3f m/s", name, result.milliseconds, result.intruders,
                 result.residual_speed);
    (void)(result.bytes_per_particle > 0.0
               ? printf(" %5.0f B a particle\n", result.bytes_per_particle)
               : puts(""));
    (void)fflush(stdout);
}

void time_with_threads(const char *name, const sq_world *start, uint32_t threads) {
    char title[64];
    (void)snprintf(title, sizeof title, "%s, %u threads", name, threads);
    const outcome result = time_world(start, (trial){10.0, threads, 3, start});
    print_outcome(title, result);
    (void)printf("    %.2f times as fast as one beside it\n", 1.0 / result.ratio);
}

typedef struct stopwatch {
    double spent[SQ_ZONE_COUNT];
    double since;
    sq_profile_zone doing;
} stopwatch;

static void lap(void *context, sq_profile_zone next) {
    stopwatch *watch = context;
    const double now = milliseconds_now();
    watch->spent[watch->doing] += now - watch->since;
    watch->since = now;
    watch->doing = next;
}

void print_phases(const sq_world *start, double seconds) {
    static const char *const names[SQ_ZONE_COUNT] = {
        [SQ_ZONE_ISLANDS] = "islands",  [SQ_ZONE_DETECTION] = "detection",
        [SQ_ZONE_FORCES] = "forces",    [SQ_ZONE_CONTACTS] = "contacts",
        [SQ_ZONE_POSITIONS] = "moving", [SQ_ZONE_UPKEEP] = "calm and upkeep"};
    stopwatch watch = {.since = milliseconds_now()};
    sq_world *world = sq_world_copy(start);
    world->profiler = (sq_profiler){lap, &watch};
    const double total = run_for(world, seconds) * 60.0 * seconds;
    for (uint32_t i = 0; i < SQ_ZONE_COUNT; i++) {
        (void)printf("%s%s %.0f%%", i ? ", " : "    ", names[i], 100.0 * watch.spent[i] / total);
    }
    (void)puts("");
    sq_world_destroy(world);
}
