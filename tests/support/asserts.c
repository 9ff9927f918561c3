#include "support/asserts.h"

#include <stdlib.h>
#include <string.h>

/* Runs only the tests whose names match. From version 1.1.6, cmocka does this by itself. */
__attribute__((constructor)) static void filter_tests(void) {
    cmocka_set_test_filter(getenv("CMOCKA_TEST_FILTER"));
}

void check_between(double value, double low, double high, const char *what, const char *file,
                   int line) {
    if (!(value >= low && value <= high)) {
        print_error("%s is %.7g, not from %.7g to %.7g\n", what, value, low, high);
        _fail(file, line);
    }
}

void check_mentions(const char *text, const char *part, const char *file, int line) {
    if (!strstr(text, part)) {
        print_error("\"%s\" does not mention \"%s\"\n", text, part);
        _fail(file, line);
    }
}
