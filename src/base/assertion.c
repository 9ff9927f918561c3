#include "base/assertion.h"

#include <stdio.h>
#include <stdlib.h>

void sq_fail_assertion(const sq_host *host, const char *message, const char *file, int line) {
    if (host->assertion_failed) {
        host->assertion_failed(host->context, message, file, line);
        return;
    }
    (void)fprintf(stderr, "squidge: %s:%d: %s\n", file, line, message);
    abort();
}
