#include "formats/quantise.h"

#define DARK 60.0
#define DARK_WEIGHT 8.0

enum {
    MOST_BOXES = 256
};

typedef struct shade {
    uint32_t color;
    sq_range pixels;
} shade;

typedef struct box {
    sq_range shades;
    double mean[3];
    double error; /* the squared error, in its worst channel */
    uint32_t worst;
} box;

static double channel(const shade *it, uint32_t which) {
    return it->color >> (16 - 8 * which) & 255u;
}

static box measure(const shade *shades, sq_range run) {
    box result = {.shades = run};
    for (uint32_t which = 0; which < 3; which++) {
        double weight = 0.0;
        double sum = 0.0;
        double squares = 0.0;
        for (uint32_t i = run.first; i < sq_end(run); i++) {
            const double value = channel(&shades[i], which);
            weight += shades[i].pixels.count;
            sum += shades[i].pixels.count * value;
            squares += shades[i].pixels.count * value * value;
        }
        result.mean[which] = sum / weight;
        /* An error shows more in the dark. */
        const double error = run.count > 1 ? (squares - sum * result.mean[which]) *
                                                 (result.mean[which] < DARK ? DARK_WEIGHT : 1.0)
                                           : 0.0;
        result.worst = error > result.error ? which : result.worst;
        result.error = error > result.error ? error : result.error;
    }
    return result;
}

/* At the mean. Leaves the lower part in `whole`, and returns the upper. */
static box split(shade *shades, box *whole) {
    uint32_t middle = whole->shades.first;
    for (uint32_t i = middle; i < sq_end(whole->shades); i++) {
        const shade other = shades[i];
        if (channel(&other, whole->worst) < whole->mean[whole->worst]) {
            shades[i] = shades[middle];
            shades[middle++] = other;
        }
    }
    const box upper = measure(shades, (sq_range){middle, sq_end(whole->shades) - middle});
    *whole = measure(shades, (sq_range){whole->shades.first, middle - whole->shades.first});
    return upper;
}

static uint32_t cut_boxes(shade *shades, uint32_t shade_count, uint32_t most, box *boxes) {
    uint32_t count = 0;
    for (uint32_t worst = 0;
         shade_count > 0 && count < most && (count == 0 || boxes[worst].error > 0.5); count++) {
        boxes[count] =
            count == 0 ? measure(shades, (sq_range){0, shade_count}) : split(shades, &boxes[worst]);
        for (uint32_t i = 0; i <= count; i++) {
            worst = boxes[i].error > boxes[worst].error ? i : worst;
        }
    }
    return count;
}

uint32_t sq_quantise(sq_sorter *pixels, uint32_t most_colors, uint8_t *palette, uint8_t *indices) {
    sq_sort(NULL, pixels);
    const sq_keyed *sorted = pixels->list.items;
    SQ_ARRAY(shade) shades = {0};
    for (uint32_t i = 0; i < pixels->list.count; i++) {
        if (i == 0 || sorted[i].key != sorted[i - 1].key) {
            SQ_PUSH(shades, (shade){sorted[i].key, {i, 0}});
        }
        shades.items[shades.count - 1].pixels.count++;
    }
    box boxes[MOST_BOXES];
    const uint32_t count = cut_boxes(shades.items, shades.count,
                                     most_colors < MOST_BOXES ? most_colors : MOST_BOXES, boxes);
    for (uint32_t b = 0; b < count; b++) {
        for (uint32_t which = 0; which < 3; which++) {
            palette[3 * b + which] = (uint8_t)(boxes[b].mean[which] + 0.5);
        }
        for (uint32_t s = boxes[b].shades.first; s < sq_end(boxes[b].shades); s++) {
            for (uint32_t i = shades.items[s].pixels.first; i < sq_end(shades.items[s].pixels);
                 i++) {
                indices[sorted[i].value] = (uint8_t)b;
            }
        }
    }
    free(shades.items);
    return count;
}
