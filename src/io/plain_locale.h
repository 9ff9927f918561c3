/* Puts the calling thread in the "C" locale for a while. In a host's own locale, numbers may have a
 * decimal comma, and "I" may not be the capital of "i". Other threads are not affected. */
#pragma once

#include <locale.h>

typedef struct sq_host_locale {
#ifdef _WIN32
    int thread_mode;
    char *name;
#else
    locale_t own;
#endif
} sq_host_locale;

sq_host_locale sq_enter_plain_locale(void);
void sq_leave_plain_locale(sq_host_locale host);
