/* Particles are shared among the corners of their cells, and blurred. So is the room that each node
 * stands for, and their ratio is as full beside a wall as anywhere else. */
#include "view/liquid/barriers.h"
#include "view/liquid/diffusion.h"
#include "view/liquid/stages.h"

/* No particle gets into a cramped gap, so it has little say and takes after what is next to it. */
#define CRAMPED_ROOM 0.01f

/* Sums start from this and not 0, as the tails of the blur would be slow subnormal numbers. */
#define TRACE 1e-9f

static uint32_t count_planes(const sq_liquid_grid *grid) {
    if (grid->shows_pressure) {
        return 2;
    }
    const bool mixed = (grid->kinds & (grid->kinds - 1)) != 0;
    return 1 + (mixed ? (grid->liquid.liquid_count + 3) / 4 : 0);
}

/* A node's room reaches halfway to each neighbour, or else to the cut between them. */
static void measure_rooms(sq_liquid_grid *grid) {
    sq_four *sums = grid->sums.items;
    for (uint32_t node = 0; node < grid->nodes; node++) {
        const float room = grid->flags.items[node] & SQ_CRAMPED ? CRAMPED_ROOM : 1.0f;
        sums[node] = (sq_four){room, TRACE, TRACE * TRACE, TRACE * TRACE};
    }
    for (uint32_t i = 0; i < grid->cut_cells.count; i++) {
        const sq_cut_cell *cell = &grid->cut_cells.items[i];
        for (sq_axis axis = SQ_ACROSS; axis <= SQ_DOWN; axis++) {
            const uint32_t next = cell->node + sq_stride(grid, axis);
            if (sq_is_cut(grid, cell->node, axis) && next < grid->nodes) {
                sums[cell->node][SQ_ROOM] *= 0.5f + cell->first_cut[axis];
                sums[next][SQ_ROOM] *= 1.5f - cell->last_cut[axis];
            }
        }
    }
}

/* Gives the shares of the corners that it cannot see to those that it can. */
static sq_four keep_to_its_side(sq_liquid_grid *grid, sq_vec2 at, sq_four shares) {
    const uint32_t x = (uint32_t)at.x;
    const uint32_t y = (uint32_t)at.y;
    sq_find_barriers(grid, (sq_node_box){x, y, x, y});
    float total = TRACE;
    for (uint32_t k = 0; k < 4; k++) {
        const sq_vec2 corner = {(float)(x + (k & 1u)), (float)(y + (k >> 1u))};
        shares[k] = sq_is_screened(grid, at, corner) ? 0.0f : shares[k];
        total += shares[k];
    }
    return shares / total;
}

static inline void deposit(sq_four *corner, uint32_t columns, sq_four shares, sq_four value) {
    corner[0] += shares[0] * value;
    corner[1] += shares[1] * value;
    corner[columns] += shares[2] * value;
    corner[columns + 1] += shares[3] * value;
}

static void splat(sq_liquid_grid *grid, sq_speck speck) {
    const uint32_t node = sq_node_at(grid, speck.at);
    const float u = speck.at.x - (float)(int32_t)speck.at.x;
    const float v = speck.at.y - (float)(int32_t)speck.at.y;
    sq_four shares = (sq_four){1.0f - u, u, 1.0f - u, u} * (sq_four){1.0f - v, 1.0f - v, v, v};
    if (grid->flags.items[node] & SQ_CROSSED) {
        shares = keep_to_its_side(grid, speck.at, shares);
    }
    const float side = sq_liquid_of(grid, speck)->spacing * grid->per_metre;
    shares *= side * side;
    const sq_vec2 velocity = sq_velocity_of(grid, speck);
    sq_four *corner = grid->sums.items + node;
    deposit(corner, grid->columns, shares, (sq_four){0.0f, 1.0f, velocity.x, velocity.y});
    if (grid->shows_pressure) {
        deposit(corner + grid->nodes, grid->columns, shares,
                (sq_four){grid->liquid.pressures[speck.particle]});
    } else if (grid->sums.count > grid->nodes) {
        static const sq_four only[4] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
        const size_t kind = grid->liquid.kinds[speck.particle];
        deposit(corner + (1 + kind / 4) * grid->nodes, grid->columns, shares, only[kind % 4]);
    }
}

void sq_splat_bulk(sq_liquid_grid *grid) {
    SQ_SET_COUNT(grid->sums, count_planes(grid) * grid->nodes);
    SQ_SET_COUNT(grid->levels, grid->nodes);
    sq_four *sums = grid->sums.items;
    measure_rooms(grid);
    for (uint32_t i = grid->nodes; i < grid->sums.count; i++) {
        sums[i] = (sq_four){TRACE, TRACE, TRACE, TRACE};
    }
    for (uint32_t i = 0; i < grid->specks.count; i++) {
        splat(grid, grid->specks.items[i]);
    }
    for (uint32_t first = 0; first < grid->sums.count; first += grid->nodes) {
        sq_diffuse(grid, sums + first, SQ_BLUR * grid->grain);
    }
    for (uint32_t node = 0; node < grid->nodes; node++) {
        const float amount = sums[node][SQ_AMOUNT];
        sums[node] /= (sq_four){1.0f, sums[node][SQ_ROOM], amount, amount};
        grid->levels.items[node] = sums[node][SQ_AMOUNT];
    }
}
