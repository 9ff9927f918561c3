/* Implicit steps of the heat equation along rows and then columns, each a tridiagonal system that
 * Thomas's algorithm solves. A cut link conducts nothing. */
#include "view/liquid/diffusion.h"

enum {
    STEPS = 2, /* more would be nearer to a Gaussian */
    BUNDLE = 8 /* lines solved side by side, as each step along one must wait for the last */
};

typedef struct bundle {
    uint32_t first; /* node */
    uint32_t length, along;
    uint32_t lines, between;
} bundle;

/* For each node of a bundle: the inverse of its pivot, and its share in the next node. */
typedef struct factor {
    float gain[BUNDLE], carry[BUNDLE];
} factor;

static void factorise(const sq_liquid_grid *grid, bundle lines, sq_axis axis, float conductance,
                      factor *factors) {
    float behind[BUNDLE] = {0};
    for (uint32_t i = 0; i < lines.length; i++) {
        const uint32_t first = lines.first + i * lines.along;
        float ahead[BUNDLE] = {0};
        for (uint32_t k = 0; i + 1 < lines.length && k < lines.lines; k++) {
            ahead[k] = sq_is_cut(grid, first + k * lines.between, axis) ? 0.0f : conductance;
        }
        for (uint32_t k = 0; k < BUNDLE; k++) {
            const float gain = 1.0f / (1.0f + behind[k] + ahead[k]);
            factors[i].gain[k] = gain;
            factors[i].carry[k] = ahead[k] * gain;
            behind[k] = ahead[k] * (1.0f - ahead[k] * gain);
        }
    }
}

static void solve(sq_four *plane, bundle lines, const factor *factors) {
    sq_four *here = plane + lines.first;
    for (uint32_t i = 0; i + 1 < lines.length; i++, here += lines.along) {
        for (size_t k = 0; k < lines.lines; k++) {
            here[k * lines.between + lines.along] += factors[i].carry[k] * here[k * lines.between];
        }
    }
    for (size_t k = 0; k < lines.lines; k++) {
        here[k * lines.between] *= factors[lines.length - 1].gain[k];
    }
    for (uint32_t i = lines.length - 1; i-- > 0;) {
        here -= lines.along;
        for (size_t k = 0; k < lines.lines; k++) {
            sq_four *value = here + k * lines.between;
            *value = factors[i].gain[k] * *value + factors[i].carry[k] * value[lines.along];
        }
    }
}

static void diffuse_along(sq_liquid_grid *grid, sq_four *plane, sq_axis axis, float conductance) {
    const uint32_t length = axis == SQ_ACROSS ? grid->columns : grid->rows;
    const uint32_t count = grid->nodes / length;
    const uint32_t between = sq_stride(grid, axis == SQ_ACROSS ? SQ_DOWN : SQ_ACROSS);
    SQ_RESERVE(grid->scratch, length * (uint32_t)(sizeof(factor) / sizeof(float)));
    factor *factors = (factor *)grid->scratch.items;
    for (uint32_t line = 0; line < count; line += BUNDLE) {
        const bundle lines = {line * between, length, sq_stride(grid, axis),
                              count - line < BUNDLE ? count - line : BUNDLE, between};
        factorise(grid, lines, axis, conductance, factors);
        for (uint32_t step = 0; step < STEPS; step++) {
            solve(plane, lines, factors);
        }
    }
}

void sq_diffuse(sq_liquid_grid *grid, sq_four *plane, float deviation) {
    const float conductance = deviation * deviation / (2.0f * STEPS);
    diffuse_along(grid, plane, SQ_ACROSS, conductance);
    diffuse_along(grid, plane, SQ_DOWN, conductance);
}
