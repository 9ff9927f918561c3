#include "app/terminal/raw_mode.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

void sq_write_terminal(const char *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t written = write(STDOUT_FILENO, bytes + done, size - done);
        if (written < 0 && errno != EINTR && errno != EAGAIN) {
            return;
        }
        done += written > 0 ? (size_t)written : 0;
    }
}

/* The other screen, no cursor, no wrapping, and reports of every move of the mouse. */
void sq_enter_raw_mode(const struct termios *usual) {
    static const char escapes[] = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1003h\x1b[?1006h\x1b[2J";
    struct termios raw = *usual;
    raw.c_lflag &= ~(tcflag_t)(ECHO | ICANON | ISIG | IEXTEN);
    raw.c_iflag &= ~(tcflag_t)(IXON | ICRNL);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    (void)tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    sq_write_terminal(escapes, sizeof escapes - 1);
}

void sq_leave_raw_mode(const struct termios *usual) {
    static const char escapes[] = "\x1b[0m\x1b[?1006l\x1b[?1003l\x1b[?7h\x1b[?25h\x1b[?1049l";
    sq_write_terminal(escapes, sizeof escapes - 1);
    /* If a script round us has stopped first, the shell has the terminal, and has set its modes. */
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    if (owner < 0 || owner == getpgrp()) {
        (void)tcsetattr(STDIN_FILENO, TCSAFLUSH, usual);
    }
}

static sigset_t set_of(int number) {
    sigset_t set;
    (void)sigemptyset(&set);
    (void)sigaddset(&set, number);
    return set;
}

/* Whether the blocked signal has come. */
static bool take_signal(int number) {
    const sigset_t set = set_of(number);
    sigset_t pending;
    int heard = 0;
    return sigpending(&pending) == 0 && sigismember(&pending, number) == 1 &&
           sigwait(&set, &heard) == 0;
}

/* Stops `whom`, as kill takes it, which includes us. Returns once we are continued, or at once if
 * there is no shell that could do that. */
static void stop(pid_t whom) {
    const sigset_t set = set_of(SIGTSTP);
    (void)kill(whom, SIGTSTP);
    (void)pthread_sigmask(SIG_UNBLOCK, &set, NULL);
    (void)pthread_sigmask(SIG_BLOCK, &set, NULL);
}

bool sq_obey_job_control(const struct termios *usual, bool suspend_job) {
    const bool stopping = take_signal(SIGTSTP) || suspend_job;
    if (stopping) {
        sq_leave_raw_mode(usual);
        stop(suspend_job ? 0 : getpid());
        (void)kill(getppid(), SIGCONT); /* the guard, in case only we were continued */
    }
    const bool resumed = take_signal(SIGCONT) || stopping;
    if (resumed) {
        sq_enter_raw_mode(usual);
    }
    return resumed;
}

/* The shell sees only the guard, which therefore stops whenever the child has. Returns how the
 * child ended. */
static int guard(pid_t child, const sigset_t *signals, const struct termios *usual) {
    for (;;) {
        int change = 0;
        int heard = 0;
        if (waitpid(child, &change, WNOHANG | WUNTRACED) == 0) {
            if (sigwait(signals, &heard) == 0 && heard != SIGCHLD && heard != SIGCONT) {
                (void)kill(child, heard == SIGTSTP ? SIGTSTP : SIGTERM);
            }
        } else if (WIFSTOPPED(change)) {
            if (WSTOPSIG(change) == SIGSTOP) {
                sq_leave_raw_mode(usual); /* the child had no warning */
            }
            stop(getpid());
            (void)kill(child, SIGCONT);
        } else {
            return change;
        }
    }
}

bool sq_work_under_guard(const struct termios *usual, sq_exit_status *status) {
    static const int watched[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT};
    sigset_t signals;
    (void)sigemptyset(&signals);
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++) {
        (void)sigaddset(&signals, watched[i]);
    }
    (void)signal(SIGCHLD, SIG_DFL);
    (void)sigprocmask(SIG_BLOCK, &signals, NULL);
    const pid_t child = fork();
    if (child <= 0) {
        return true; /* with no child, it does the work unguarded */
    }
    const int ending = guard(child, &signals, usual);
    if (WIFSIGNALED(ending)) {
        sq_leave_raw_mode(usual);
        (void)fprintf(stderr, "squidge: ended by signal %d\n", WTERMSIG(ending));
    }
    *status = WIFEXITED(ending) ? (sq_exit_status)WEXITSTATUS(ending) : SQ_EXIT_FAILED;
    return false;
}
