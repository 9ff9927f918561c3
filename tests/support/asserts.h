/* cmocka, and assertions about numbers and text. */
#pragma once

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_between(value, low, high)                                                           \
    check_between((value), (low), (high), #value, __FILE__, __LINE__)
#define assert_below(value, high) assert_between(value, -INFINITY, high)
#define assert_above(value, low) assert_between(value, low, INFINITY)
#define assert_near(value, expected, share)                                                        \
    assert_between(value, (expected)-fabs((expected) * (share)),                                   \
                   (expected) + fabs((expected) * (share)))
#define assert_mentions(text, part) check_mentions((text), (part), __FILE__, __LINE__)

void check_between(double value, double low, double high, const char *what, const char *file,
                   int line);
void check_mentions(const char *text, const char *part, const char *file, int line);
