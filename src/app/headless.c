/* `squidge run` and `squidge verify`. */
#include "app/console.h"
#include "app/modes.h"
#include "app/source.h"
#include "io/files.h"

#include <inttypes.h>

typedef struct run {
    sq_source source;
    sq_output trace;
    sq_text line;
    double step_seconds;
} run;

static void advance(run *job, sq_notes *notes) {
    const double start = sq_seconds_now();
    sq_advance_source(&job->source, notes);
    job->step_seconds += sq_seconds_now() - start;
    sq_print_warnings(notes);
}

static bool print_summary(const run *job, sq_notes *notes) {
    const sq_world_ops *ops = sq_source_ops(&job->source);
    const sq_scene *scene = sq_source_scene(&job->source);
    const sq_scene_size size = ops->measure(scene);
    const sq_challenge *challenge = &scene->challenge;
    char liquid[32] = "";
    if (size.liquid > 0) {
        (void)snprintf(liquid, sizeof liquid, ", \"liquid\": %u", size.liquid);
    }
    (void)printf("{\"ticks\": %" PRIu64 ", \"hash\": \"%016" PRIx64
                 "\", \"bodies\": %u, \"particles\": %u, \"springs\": %u%s, \"step_ms\": %.3f%s}\n",
                 sq_source_tick(&job->source), ops->hash(scene), size.bodies, size.particles,
                 size.springs, liquid, 1000.0 * job->step_seconds,
                 challenge->body_count == 0
                     ? ""
                     : (challenge->won ? ", \"won\": true" : ", \"won\": false"));
    return fflush(stdout) == 0 || sq_fail(notes, "cannot write to standard output");
}

static void write_trace_line(run *job) {
    if (job->trace.stream) {
        const sq_trace_format format =
            sq_has_extension(job->trace.path, "csv") ? SQ_TRACE_CSV : SQ_TRACE_JSON_LINES;
        const sq_source *source = &job->source;
        sq_source_ops(source)->trace(sq_source_scene(source), sq_source_tick(source), format,
                                     &job->line);
        sq_write_output(&job->trace, job->line.bytes, job->line.size);
        job->line.size = 0;
    }
}

static void simulate(run *job, const sq_options *options, sq_notes *notes) {
    const uint64_t last =
        options->seconds == SQ_NOT_GIVEN ? UINT64_MAX : sq_ticks_in(options->seconds);
    write_trace_line(job);
    for (bool over = last == 0 || sq_source_finished(&job->source); !over;) {
        advance(job, notes);
        const uint64_t tick = sq_source_tick(&job->source);
        over = tick == last || sq_source_finished(&job->source) || sq_interrupted() ||
               job->trace.error || job->source.recorder.error;
        if (over || tick % options->every == 0) {
            write_trace_line(job);
        }
    }
    if (sq_interrupted()) {
        sq_warn(notes, "interrupted at tick %" PRIu64 "; the files hold the run up to there",
                sq_source_tick(&job->source));
    }
}

static bool run_and_write(run *job, const sq_options *options, sq_notes *notes) {
    if ((options->trace && !sq_open_output(&job->trace, options->trace, notes)) ||
        (options->record && !sq_start_recording(&job->source, options->record, notes))) {
        return false;
    }
    simulate(job, options, notes);
    return sq_stop_recording(&job->source, notes) && !job->source.playback.broken &&
           (!options->trace || sq_commit_output(&job->trace, notes)) &&
           (!options->save || sq_save_source(&job->source, options->save, notes)) &&
           print_summary(job, notes);
}

sq_exit_status sq_run(const sq_options *options, const sq_workers *workers, sq_notes *notes) {
    run job = {0};
    sq_exit_status status = SQ_EXIT_FAILED;
    if (sq_open_source(&job.source, options->file, workers, notes)) {
        sq_print_warnings(notes);
        sq_defer_interrupts();
        if (options->no_sleep && !job.source.from_file) {
            sq_source_ops(&job.source)->forbid_sleep(&job.source.session.scene);
        }
        if (options->seconds == SQ_NOT_GIVEN && !job.source.from_file) {
            (void)sq_fail(notes, "run needs --seconds for a scene");
            status = SQ_EXIT_USAGE;
        } else if (run_and_write(&job, options, notes)) {
            status = SQ_EXIT_DONE;
        }
    }
    sq_discard_output(&job.trace);
    sq_close_source(&job.source);
    free(job.line.bytes);
    return status;
}

static sq_exit_status check_replay(run *job, sq_notes *notes) {
    sq_playback *playback = &job->source.playback;
    const bool approximate = sq_playback_approximate(playback);
    playback->check_keyframes = true;
    while (!sq_playback_finished(playback) && (approximate || !playback->diverged)) {
        advance(job, notes);
    }
    if (playback->broken || !print_summary(job, notes)) {
        return SQ_EXIT_FAILED;
    }
    if (approximate) {
        return SQ_EXIT_APPROXIMATE;
    }
    if (playback->diverged) {
        (void)sq_fail(notes,
                      "%s: the simulation differs from the recording at tick %" PRIu64 " (%.3f s)",
                      job->source.name, playback->first_bad_tick,
                      (double)playback->first_bad_tick / SQ_TICKS_PER_SECOND);
        return SQ_EXIT_FAILED;
    }
    return SQ_EXIT_DONE;
}

sq_exit_status sq_verify(const sq_options *options, const sq_workers *workers, sq_notes *notes) {
    run job = {0};
    const bool opened =
        sq_open_source(&job.source, options->file, workers, notes) &&
        (job.source.from_file ||
         sq_fail(notes, "%s: this is a scene; verify needs a replay", options->file));
    const sq_exit_status status = opened ? check_replay(&job, notes) : SQ_EXIT_FAILED;
    sq_close_source(&job.source);
    return status;
}
