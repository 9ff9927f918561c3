/* Invariants, checked only where SQ_ASSERTIONS is defined: in the tests, or by -Dassertions=true.
 */
#pragma once

#include <squidge/host.h>

/* Tells the host or, if it does not listen, prints the message and aborts. */
void sq_fail_assertion(const sq_host *host, const char *message, const char *file, int line);

#ifdef SQ_ASSERTIONS
#define SQ_CHECKED true
#else
#define SQ_CHECKED false
#endif

/* A function, so that analysers count what a condition reads as used in every build. */
static inline bool sq_is_checked(void) {
    return SQ_CHECKED;
}

/* `owner` is anything with a `host`. The message says what has gone wrong. */
#define SQ_ASSERT(owner, condition, message)                                                       \
    (!sq_is_checked() || (condition)                                                               \
         ? (void)0                                                                                 \
         : sq_fail_assertion(&(owner)->host, message, __FILE__, __LINE__))
