/* Takes the terminal over, and gives it back however the program ends. */
#pragma once

#include "app/options.h"

#include <termios.h>

void sq_enter_raw_mode(const struct termios *usual);
void sq_leave_raw_mode(const struct termios *usual);
void sq_write_terminal(const char *bytes, size_t size);

/* Once a frame, under the guard. After a SIGTSTP, or to suspend the whole job as Ctrl+Z does, it
 * gives the terminal back and stops. Returns whether it has taken the terminal again, blank. */
bool sq_obey_job_control(const struct termios *usual, bool suspend_job);

/* Returns true in a child process, which is to do the work. The parent passes signals on, waits,
 * restores the terminal, even after a crash, and returns false with the child's status. */
bool sq_work_under_guard(const struct termios *usual, sq_exit_status *status);
