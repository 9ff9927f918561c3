/* No particle is inside a body, yet a sunken one should look as if the liquid went on in front of
 * it. Along each row, a body takes the lower of the levels on its two sides. */
#include "view/liquid/sampling.h"
#include "view/liquid/stages.h"

#define FILM 1.5f      /* grains of liquid that may cling to a body without immersing it */
#define STEADYING 4.0f /* grains above and below, over which a side's level is averaged */

enum {
    NONE = -1
};

static int32_t winding_at(const sq_liquid_grid *grid, uint32_t node) {
    return grid->flags.items[node] & SQ_BODY_ACROSS ? sq_cut_cell_at(grid, node)->winding : 0;
}

static void flag_bodies(sq_liquid_grid *grid, uint32_t first) {
    int32_t depth = 0;
    int32_t least = 0;
    for (uint32_t node = first; node < first + grid->columns; node++) {
        depth += winding_at(grid, node);
        least = depth < least ? depth : least;
    }
    depth = -least; /* the row may start inside some */
    for (uint32_t node = first; node < first + grid->columns; node++) {
        grid->flags.items[node] |= depth > 0 ? SQ_IN_BODY : 0;
        depth += winding_at(grid, node);
    }
}

/* The column that speaks for one side of a run that ends at `end`, or NONE at a wall. */
static int32_t find_side(const sq_liquid_grid *grid, const uint8_t *flags, int32_t end,
                         int32_t step) {
    const int32_t last = step < 0 ? 0 : (int32_t)grid->columns - 1;
    const int32_t link = step < 0 ? -1 : 0;
    if (end == last) {
        return end; /* the grid ends only in air */
    }
    if (flags[end + link] & SQ_WALLED_ACROSS) {
        return NONE;
    }
    int32_t side = end + step;
    for (uint32_t left = (uint32_t)(FILM * grid->grain);
         left > 0 && side != last && !(flags[side + link] & SQ_CUT_ACROSS); left--) {
        side += step;
    }
    return side;
}

/* Splashes and bubbles beside a body would stripe it. The mean reaches as far up as down, so it
 * does not move a waterline. */
static float steady_level(const sq_liquid_grid *grid, uint32_t node) {
    const float *levels = grid->levels.items;
    float total = levels[node];
    uint32_t steps = 0;
    for (uint32_t above = node, below = node; (float)steps < STEADYING * grid->grain; steps++) {
        const uint32_t higher = sq_node_before(grid, above, SQ_DOWN);
        const uint32_t lower = sq_node_after(grid, below, SQ_DOWN);
        if (higher == above || lower == below) {
            break;
        }
        above = higher;
        below = lower;
        total += sq_min(levels[above], 1.0f) + sq_min(levels[below], 1.0f);
    }
    return total / (float)(2 * steps + 1);
}

static void immerse_run(sq_liquid_grid *grid, uint32_t first, int32_t start, int32_t end) {
    int32_t left = find_side(grid, grid->flags.items + first, start, -1);
    int32_t right = find_side(grid, grid->flags.items + first, end, 1);
    left = left == NONE ? right : left;
    right = right == NONE ? left : right;
    if (left == NONE) {
        return;
    }
    float *levels = grid->levels.items + first;
    const float level = sq_min(steady_level(grid, first + (uint32_t)left),
                               steady_level(grid, first + (uint32_t)right));
    for (int32_t x = start; x <= end; x++) {
        levels[x] = sq_max(levels[x], level);
    }
    for (uint32_t plane = 0; plane < grid->sums.count; plane += grid->nodes) {
        sq_four *sums = grid->sums.items + plane + first;
        const sq_four from = sums[left];
        const sq_four rise = (sums[right] - from) / (float)(end - start + 1);
        for (int32_t x = start; x <= end; x++) {
            sums[x] = from + (float)(x - start) * rise;
        }
    }
}

static bool is_filled_in(uint8_t flags) {
    return (flags & (SQ_IN_BODY | SQ_CRAMPED)) != 0;
}

void sq_immerse_bodies(sq_liquid_grid *grid) {
    const int32_t last = (int32_t)grid->columns - 1;
    for (uint32_t first = 0; first < grid->nodes; first += grid->columns) {
        const uint8_t *flags = grid->flags.items + first;
        uint8_t any = 0;
        for (int32_t x = 0; x <= last; x++) {
            any |= flags[x];
        }
        if (!(any & (SQ_BODY_ACROSS | SQ_CRAMPED))) {
            continue;
        }
        flag_bodies(grid, first);
        for (int32_t x = 0; x <= last; x++) {
            if (is_filled_in(flags[x])) {
                const int32_t start = x;
                while (x < last && is_filled_in(flags[x + 1]) && !(flags[x] & SQ_WALLED_ACROSS)) {
                    x++;
                }
                immerse_run(grid, first, start, x);
            }
        }
    }
}
