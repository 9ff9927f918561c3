#include "io/plain_locale.h"

#include "base/memory.h"

#include <string.h>

#ifdef _WIN32

sq_host_locale sq_enter_plain_locale(void) {
    const int thread_mode = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    const char *name = setlocale(LC_ALL, NULL);
    const sq_host_locale host = {thread_mode, sq_duplicate(name, strlen(name) + 1, 1)};
    (void)setlocale(LC_ALL, "C");
    return host;
}

void sq_leave_plain_locale(sq_host_locale host) {
    (void)setlocale(LC_ALL, host.name);
    (void)_configthreadlocale(host.thread_mode);
    free(host.name);
}

#else

sq_host_locale sq_enter_plain_locale(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return (sq_host_locale){plain ? uselocale(plain) : (locale_t)0};
}

void sq_leave_plain_locale(sq_host_locale host) {
    if (host.own) {
        freelocale(uselocale(host.own));
    }
}

#endif
