#include "base/portable.h"

#include <math.h>

sq_vec2 sq_direction(float turns) {
    /* Reduce to within an eighth of a turn of an axis, where the Taylor series are short. */
    const double quarters = floor(4.0 * turns + 0.5);
    const double angle = (turns - quarters / 4.0) * 6.283185307179586;
    double cosine = 1.0;
    double sine = 1.0;
    for (int32_t n = 14; n > 0; n -= 2) {
        cosine = 1.0 - cosine * angle * angle / (n * (n - 1));
        sine = 1.0 - sine * angle * angle / (n * (n + 1));
    }
    const float c = (float)cosine;
    const float s = (float)(sine * angle);
    const sq_vec2 by_quadrant[4] = {{c, s}, {-s, c}, {-c, -s}, {s, -c}};
    return by_quadrant[(uint64_t)(int64_t)quarters & 3u];
}

float sq_unwound(sq_vec2 direction, float near) {
    const double half_turn = 0.5 * SQ_FULL_TURN;
    const double x = fabs((double)direction.x);
    /* The tangent of half the angle, and then of an eighth, where the series is short. */
    double tangent = direction.y / (x + sqrt(x * x + (double)direction.y * direction.y));
    for (uint32_t halvings = 0; halvings < 2; halvings++) {
        tangent /= 1.0 + sqrt(1.0 + tangent * tangent);
    }
    double series = 0.0;
    for (int32_t power = 11; power > 0; power -= 2) {
        series = 1.0 / power - tangent * tangent * series;
    }
    const double angle =
        direction.x < 0.0f ? half_turn - 8.0 * tangent * series : 8.0 * tangent * series;
    return (float)(angle + 2.0 * half_turn * floor((near - angle) / (2.0 * half_turn) + 0.5));
}

double sq_decay(double x) {
    if (x > 64.0) {
        return 0.0;
    }
    uint32_t halvings = 0;
    for (; x > 0.125; halvings++) {
        x *= 0.5;
    }
    static const double terms[] = {1.0,       1.0,       1.0 / 2,    1.0 / 6,    1.0 / 24,
                                   1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320};
    double result = 0.0;
    for (uint32_t n = sizeof terms / sizeof terms[0]; n-- > 0;) {
        result = terms[n] - result * x;
    }
    for (; halvings > 0; halvings--) {
        result *= result;
    }
    return result;
}

/* The SplitMix64 generator. */
/* ln x = 2 atanh((x - 1) / (x + 1)), whose series is quick once the power of two is split off. */
double sq_logarithm(double x) {
    int exponent = 0;
    const double mantissa = frexp(x, &exponent);
    const double ratio = (mantissa - 1.0) / (mantissa + 1.0);
    double series = 0.0;
    for (int power = 31; power > 0; power -= 2) {
        series = 1.0 / power + ratio * ratio * series;
    }
    return 2.0 * ratio * series + exponent * 0.6931471805599453;
}

uint64_t sq_random_next(sq_random *random) {
    random->state += 0x9e3779b97f4a7c15u;
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30u)) * 0xbf58476d1ce4e5b9u;
    bits = (bits ^ (bits >> 27u)) * 0x94d049bb133111ebu;
    return bits ^ (bits >> 31u);
}

float sq_random_between(sq_random *random, float low, float high) {
    const float share = (float)(sq_random_next(random) >> 40u) / 16777216.0f;
    return low + (high - low) * share;
}
