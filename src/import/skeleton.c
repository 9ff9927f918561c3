#include "import/skeleton.h"

typedef enum cell {
    BLANK,
    LINE,
    SOLID
} cell;

/* The drawing in a blank frame, so that every pixel of it has eight neighbours. */
typedef struct canvas {
    uint8_t *cells;
    uint8_t *walked; /* a bit for each direction in which a line has been followed */
    uint32_t width;
    uint32_t steps[8]; /* east first, counter-clockwise; those that go back wrap round */
    sq_indices line;   /* the cells that are LINE */
} canvas;

static canvas frame(const sq_mask *ink, const sq_mask *solid) {
    const uint32_t width = ink->width + 2;
    const size_t size = (size_t)width * (ink->height + 2);
    canvas made = {.cells = sq_allocate(size, 1),
                   .walked = sq_allocate(size, 1),
                   .width = width,
                   .steps = {1, 1 - width, 0 - width, UINT32_MAX - width, UINT32_MAX, width - 1,
                             width, width + 1}};
    for (uint32_t i = 0; i < sq_mask_size(ink); i++) {
        if (ink->on[i]) {
            const uint32_t at = (i / ink->width + 1) * width + i % ink->width + 1;
            made.cells[at] = solid->on[i] ? SOLID : LINE;
            if (!solid->on[i]) {
                SQ_PUSH(made.line, at);
            }
        }
    }
    return made;
}

static bool is_inked(const canvas *page, uint32_t at, uint32_t direction) {
    return page->cells[at + page->steps[direction % 8]] != BLANK;
}

/* It is not the end of a line, and by Yokoi's connectivity number its going parts nothing. */
static bool is_spare(const canvas *page, uint32_t at) {
    uint32_t neighbours = 0;
    uint32_t groups = 0;
    for (uint32_t k = 0; k < 8; k += 2) {
        neighbours += (uint32_t)is_inked(page, at, k) + is_inked(page, at, k + 1);
        groups +=
            !is_inked(page, at, k) && (is_inked(page, at, k + 1) || is_inked(page, at, k + 2));
    }
    return neighbours > 1 && groups == 1;
}

/* Rosenfeld's thinning: it peels one side at a time, so that what is left lies in the middle. */
static void thin(canvas *page) {
    static const uint32_t sides[4] = {2, 6, 0, 4};
    sq_indices peeled = {0};
    for (uint32_t turn = 0, idle = 0; idle < 4; turn++) {
        uint32_t kept = 0;
        peeled.count = 0;
        for (uint32_t i = 0; i < page->line.count; i++) {
            const uint32_t at = page->line.items[i];
            if (page->cells[at] == LINE && !is_inked(page, at, sides[turn % 4]) &&
                is_spare(page, at)) {
                SQ_PUSH(peeled, at);
            } else if (page->cells[at] == LINE) {
                page->line.items[kept++] = at;
            }
        }
        page->line.count = kept;
        for (uint32_t i = 0; i < peeled.count; i++) {
            page->cells[peeled.items[i]] = BLANK;
        }
        idle = peeled.count > 0 ? 0 : idle + 1;
    }
    free(peeled.items);
}

/* A diagonal counts only where there is no way round by the sides, or each bend would be a fork. */
static bool is_linked(const canvas *page, uint32_t at, uint32_t direction) {
    return is_inked(page, at, direction) &&
           (direction % 2 == 0 ||
            (!is_inked(page, at, direction + 7) && !is_inked(page, at, direction + 1)));
}

static uint32_t link_count(const canvas *page, uint32_t at) {
    uint32_t count = 0;
    for (uint32_t k = 0; k < 8; k++) {
        count += is_linked(page, at, k);
    }
    return count;
}

/* 8 if there is none. */
static uint32_t fresh_link(const canvas *page, uint32_t at) {
    uint32_t direction = 0;
    while (direction < 8 &&
           (page->walked[at] >> direction & 1u || !is_linked(page, at, direction))) {
        direction++;
    }
    return direction;
}

static void follow(canvas *page, uint32_t start, sq_strokes *strokes) {
    const uint32_t first = strokes->pixels.count;
    uint32_t at = start;
    SQ_PUSH(strokes->pixels, at);
    for (uint32_t direction = fresh_link(page, at); direction < 8;) {
        page->walked[at] |= (uint8_t)(1u << direction);
        at += page->steps[direction];
        page->walked[at] |= (uint8_t)(1u << (direction + 4) % 8);
        SQ_PUSH(strokes->pixels, at);
        direction = page->cells[at] == LINE && link_count(page, at) == 2 ? fresh_link(page, at) : 8;
    }
    SQ_PUSH(strokes->runs, (sq_range){first, strokes->pixels.count - first});
}

static bool touches_solid(const canvas *page, uint32_t at) {
    bool touches = false;
    for (uint32_t k = 0; k < 8; k++) {
        touches = touches || page->cells[at + page->steps[k]] == SOLID;
    }
    return touches;
}

/* From ends and forks first. What is left then is closed loops. */
static sq_strokes follow_all(canvas *page) {
    sq_strokes strokes = {0};
    for (uint32_t i = 0; i < page->line.count; i++) {
        page->walked[page->line.items[i]] = 0;
    }
    for (uint32_t loops = 0; loops < 2; loops++) {
        for (uint32_t i = 0; i < page->line.count; i++) {
            const uint32_t at = page->line.items[i];
            while ((loops || link_count(page, at) != 2 || touches_solid(page, at)) &&
                   fresh_link(page, at) < 8) {
                follow(page, at, &strokes);
            }
        }
    }
    return strokes;
}

/* Thinning leaves a twig at each bump of a stroke's edge. */
static void prune(canvas *page, uint32_t twig) {
    sq_strokes strokes = follow_all(page);
    sq_indices cut = {0};
    for (uint32_t i = 0; i < strokes.runs.count; i++) {
        const sq_range run = strokes.runs.items[i];
        const uint32_t *pixels = strokes.pixels.items + run.first;
        const bool loose_start = link_count(page, pixels[0]) == 1;
        const bool loose_end = page->cells[pixels[run.count - 1]] == LINE &&
                               link_count(page, pixels[run.count - 1]) == 1;
        if (run.count <= twig && loose_start != loose_end) {
            SQ_APPEND_IN(NULL, cut, pixels + loose_end, run.count - 1);
        }
    }
    for (uint32_t i = 0; i < cut.count; i++) {
        page->cells[cut.items[i]] = BLANK;
    }
    free(cut.items);
    sq_free_strokes(&strokes);
}

sq_strokes sq_trace_strokes(const sq_mask *ink, const sq_mask *solid, uint32_t twig) {
    canvas page = frame(ink, solid);
    thin(&page);
    prune(&page, twig);
    thin(&page);
    const sq_strokes strokes = follow_all(&page);
    for (uint32_t i = 0; i < strokes.pixels.count; i++) {
        const uint32_t at = strokes.pixels.items[i];
        strokes.pixels.items[i] = (at / page.width - 1) * ink->width + at % page.width - 1;
    }
    free(page.cells);
    free(page.walked);
    free(page.line.items);
    return strokes;
}

void sq_free_strokes(sq_strokes *strokes) {
    free(strokes->pixels.items);
    free(strokes->runs.items);
}
