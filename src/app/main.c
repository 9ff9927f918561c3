#include "app/console.h"
#include "app/modes.h"
#include "play/threads.h"
#include <squidge.h>

#include <stdio.h>

static sq_exit_status with_threads(sq_exit_status (*mode)(const sq_options *, const sq_workers *,
                                                          sq_notes *),
                                   const sq_options *options, sq_notes *notes) {
    sq_workers workers = sq_start_threads(sq_thread_count(options));
    const sq_exit_status status = mode(options, &workers, notes);
    sq_stop_threads(&workers);
    return status;
}

static sq_exit_status dispatch(const sq_options *options, sq_notes *notes) {
    switch (options->mode) {
    case SQ_MODE_WINDOW:
        return with_threads(sq_play_in_window, options, notes);
    case SQ_MODE_RUN:
        return with_threads(sq_run, options, notes);
    case SQ_MODE_VERIFY:
        return with_threads(sq_verify, options, notes);
    case SQ_MODE_RENDER:
        return with_threads(sq_render, options, notes);
    case SQ_MODE_TTY:
        return sq_play_in_terminal(options, notes);
    case SQ_MODE_LIST:
        return sq_list(notes);
    case SQ_MODE_CONVERT:
        return sq_convert(options, notes);
    case SQ_MODE_HELP:
        (void)fputs(sq_usage, stdout);
        break;
    case SQ_MODE_VERSION:
        (void)printf("squidge %s (simulation version %d, %s)\n", SQ_VERSION, SQ_SIMULATION_VERSION,
                     sq_vector_name());
        break;
    }
    return SQ_EXIT_DONE;
}

int main(int count, char **arguments) {
    sq_notes notes = {0};
    sq_options options;
    const sq_exit_status status = sq_parse_options(count, arguments, &options, &notes)
                                      ? dispatch(&options, &notes)
                                      : SQ_EXIT_USAGE;
    sq_print_warnings(&notes);
    if (notes.error[0] && (status == SQ_EXIT_FAILED || status == SQ_EXIT_USAGE)) {
        (void)sq_print_failure(&notes);
    }
    if (status == SQ_EXIT_USAGE) {
        (void)fputs("Try 'squidge --help'.\n", stderr);
    }
    return (int)status;
}
