#include "ui/figures.h"

#include <squidge.h>

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#define LEAST_ENERGY 1e-6 /* J */

sq_figure sq_format_figure(double value, const char *unit) {
    const double size = fabs(value);
    const char *prefix = size >= 1e7 ? "M" : (size >= 1e4 ? "k" : "");
    const double scaled = value / (size >= 1e7 ? 1e6 : (size >= 1e4 ? 1e3 : 1.0));
    const int decimals = (fabs(scaled) < 99.95) + (fabs(scaled) < 9.995) + (fabs(scaled) < 0.9995) +
                         (size > 0.0 && size < 0.01);
    sq_figure figure;
    /* A prefix would be squared along with the metres. */
    if (size >= 1e10 || (size > 0.0 && size < 0.001) || (prefix[0] && unit[0] == 'm')) {
        (void)snprintf(figure.text, sizeof figure.text, "%.2e %s", value, unit);
    } else {
        (void)snprintf(figure.text, sizeof figure.text, "%.*f%s%s%s", size > 0.0 ? decimals : 0,
                       size > 0.0 ? scaled : 0.0, prefix[0] || unit[0] ? " " : "", prefix, unit);
    }
    return figure;
}

sq_figure sq_format_energy(double joules) {
    return sq_format_figure(fabs(joules) < LEAST_ENERGY ? 0.0 : joules, "J");
}

sq_figure sq_format_strain(double strain) {
    const double percent = 100.0 * strain;
    sq_figure figure = {"0.0 %"};
    if (fabs(percent) >= 0.05) {
        (void)snprintf(figure.text, sizeof figure.text, "%+.1f %%", percent);
    }
    return figure;
}

sq_figure sq_format_count(uint32_t count, const char *one, const char *several) {
    sq_figure figure;
    (void)snprintf(figure.text, sizeof figure.text, "%u %s", count, count == 1 ? one : several);
    return figure;
}

sq_figure sq_format_ticks(uint64_t ticks, bool fine) {
    const uint64_t seconds = ticks / SQ_TICKS_PER_SECOND;
    sq_figure figure;
    const int length = snprintf(figure.text, sizeof figure.text, "%" PRIu64 ":%02" PRIu64,
                                seconds / 60, seconds % 60);
    if (fine) {
        (void)snprintf(figure.text + length, sizeof figure.text - (size_t)length, ".%02" PRIu64,
                       ticks % SQ_TICKS_PER_SECOND * 100 / SQ_TICKS_PER_SECOND);
    }
    return figure;
}
