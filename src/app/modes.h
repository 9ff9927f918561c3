/* One function for each way to call the program. */
#pragma once

#include "app/options.h"
#include <squidge.h>

sq_exit_status sq_play_in_window(const sq_options *options, const sq_workers *workers,
                                 sq_notes *notes);
sq_exit_status sq_run(const sq_options *options, const sq_workers *workers, sq_notes *notes);
sq_exit_status sq_verify(const sq_options *options, const sq_workers *workers, sq_notes *notes);
sq_exit_status sq_render(const sq_options *options, const sq_workers *workers, sq_notes *notes);
sq_exit_status sq_convert(const sq_options *options, sq_notes *notes);
sq_exit_status sq_list(sq_notes *notes);

/* It forks, so it starts its own threads. */
sq_exit_status sq_play_in_terminal(const sq_options *options, sq_notes *notes);
