/* Which cells of the lattice make up the cage. Each step only adds to them. */
#include "import/mesh3d/lattice.h"

#define REACH 2.0f /* steps by which a node may be drawn out */

/* A cell with a node well inside the model has room to shrink on to the surface without going flat.
 * This is the rule of Molino, Bridson, Teran and Fedkiw. */
static void fill_thick_parts(const sq3_lattice *lattice, const sq3_voxels *voxels) {
    for (uint32_t i = 0; i < lattice->cells.count; i++) {
        uint32_t nodes[4];
        sq3_cell_nodes(lattice, lattice->cells.items[i], nodes);
        for (uint32_t k = 0; k < 4; k++) {
            if (voxels->inside[nodes[k]] && sq3_inside_around(voxels, nodes[k]) == 7) {
                lattice->kinds[lattice->cells.items[i]] = SQ3_CHOSEN_CELL;
            }
        }
    }
}

static uint32_t chosen_neighbours(const sq3_lattice *lattice, uint32_t cell) {
    uint32_t neighbours[4];
    uint32_t chosen = 0;
    for (uint32_t k = sq3_cell_neighbours(lattice, cell, neighbours); k-- > 0;) {
        chosen += sq3_is_chosen(lattice, neighbours[k]);
    }
    return chosen;
}

static bool is_in_use(const sq3_lattice *lattice, uint32_t node) {
    bool used = false;
    for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
        used = used || sq3_is_chosen(lattice, node + lattice->star[i]);
    }
    return used;
}

/* Whether a chosen cell is next to the point's own, or a node of one is close by. */
static bool is_within_reach(const sq3_lattice *lattice, uint32_t cell, sq_vec3 point) {
    bool near = sq3_is_chosen(lattice, cell) || chosen_neighbours(lattice, cell) > 0;
    uint32_t nodes[4];
    sq3_cell_nodes(lattice, cell, nodes);
    for (uint32_t k = 0; k < 4 && !near; k++) {
        near = sq3_distance(sq3_site_steps(&lattice->grid, nodes[k]),
                            sq3_steps_to(&lattice->grid, point)) < REACH &&
               is_in_use(lattice, nodes[k]);
    }
    return near;
}

/* What the thick parts cannot be stretched to reach gets the cells that it passes through. */
static void cover_thin_parts(const sq3_lattice *lattice, const sq3_voxels *voxels) {
    sq_indices wanted = {0};
    for (uint32_t i = 0; i < voxels->samples.count; i++) {
        const uint32_t cell = sq3_cell_at(lattice, voxels->samples.items[i].at);
        if (!is_within_reach(lattice, cell, voxels->samples.items[i].at)) {
            SQ_PUSH(wanted, cell);
        }
    }
    for (uint32_t i = 0; i < wanted.count; i++) {
        lattice->kinds[wanted.items[i]] = SQ3_CHOSEN_CELL;
    }
    free(wanted.items);
}

/* For each cell, the one before it on the way from the start that crosses fewest empty cells. */
static uint32_t *find_ways(const sq3_lattice *lattice, uint32_t start) {
    uint32_t *previous = sq_allocate(sq3_site_count(&lattice->grid), sizeof *previous);
    sq_indices near = {0};
    sq_indices further = {0};
    previous[start] = start;
    SQ_PUSH(near, start);
    while (near.count > 0) {
        const uint32_t cell = near.items[--near.count];
        uint32_t neighbours[4];
        for (uint32_t k = sq3_cell_neighbours(lattice, cell, neighbours); k-- > 0;) {
            sq_indices *list = sq3_is_chosen(lattice, neighbours[k]) ? &near : &further;
            if (!previous[neighbours[k]]) {
                previous[neighbours[k]] = cell;
                SQ_PUSH(*list, neighbours[k]);
            }
        }
        if (near.count == 0) {
            const sq_indices spent = near;
            near = further;
            further = spent;
        }
    }
    free(near.items);
    free(further.items);
    return previous;
}

/* A chain of cells that share faces is rigid, so the parts keep their places. */
static void join_parts(const sq3_lattice *lattice) {
    uint32_t *previous = NULL;
    for (uint32_t i = 0; i < lattice->cells.count; i++) {
        const uint32_t end = lattice->cells.items[i];
        if (sq3_is_chosen(lattice, end)) {
            previous = previous ? previous : find_ways(lattice, end);
            for (uint32_t cell = previous[end]; !sq3_is_chosen(lattice, cell);
                 cell = previous[cell]) {
                lattice->kinds[cell] = SQ3_CHOSEN_CELL;
            }
        }
    }
    free(previous);
}

/* For each cell round a node, a bit for each other that shares a face with it. */
typedef struct star_graph {
    uint32_t beside[SQ3_CELLS_ROUND_A_NODE];
} star_graph;

static star_graph make_star_graph(const sq3_lattice *lattice) {
    star_graph graph = {0};
    for (uint32_t a = 0; a < SQ3_CELLS_ROUND_A_NODE; a++) {
        for (uint32_t b = 0; b < SQ3_CELLS_ROUND_A_NODE; b++) {
            for (uint32_t i = 0; i < SQ_COUNT_OF(lattice->diagonals); i++) {
                graph.beside[a] |=
                    (uint32_t)(lattice->star[a] + lattice->diagonals[i] == lattice->star[b]) << b;
            }
        }
    }
    return graph;
}

static bool hangs_together(const star_graph *graph, uint32_t cells) {
    uint32_t reached = cells & (~cells + 1);
    for (uint32_t before = 0; reached != before;) {
        before = reached;
        for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
            reached |= reached >> i & 1u ? graph->beside[i] & cells : 0;
        }
    }
    return reached == cells;
}

/* The surface is a manifold at a node if the chosen cells round it hang together, and so do the
 * rest. If not, this chooses the one that is most nearly enclosed, and returns true. */
static bool ease_pinch(const sq3_lattice *lattice, const star_graph *graph, uint32_t node) {
    uint32_t chosen = 0;
    for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
        chosen |= (uint32_t)sq3_is_chosen(lattice, node + lattice->star[i]) << i;
    }
    if (hangs_together(graph, chosen) &&
        hangs_together(graph, ~chosen & ((1u << SQ3_CELLS_ROUND_A_NODE) - 1))) {
        return false;
    }
    uint32_t best = 0;
    uint32_t most = 0;
    for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
        const uint32_t cell = node + lattice->star[i];
        if (lattice->kinds[cell] == SQ3_EMPTY_CELL && chosen_neighbours(lattice, cell) > most) {
            most = chosen_neighbours(lattice, cell);
            best = cell;
        }
    }
    if (most > 0) {
        lattice->kinds[best] = SQ3_CHOSEN_CELL;
    }
    return most > 0;
}

static void remove_pinches(const sq3_lattice *lattice) {
    const star_graph graph = make_star_graph(lattice);
    bool *seen = NULL;
    for (bool changed = true; changed; free(seen)) {
        changed = false;
        seen = sq_allocate(sq3_site_count(&lattice->grid), sizeof *seen);
        for (uint32_t i = 0; i < lattice->cells.count; i++) {
            if (!sq3_is_chosen(lattice, lattice->cells.items[i])) {
                continue;
            }
            uint32_t nodes[4];
            sq3_cell_nodes(lattice, lattice->cells.items[i], nodes);
            for (uint32_t k = 0; k < 4; k++) {
                while (!seen[nodes[k]] && ease_pinch(lattice, &graph, nodes[k])) {
                    changed = true;
                }
                seen[nodes[k]] = true;
            }
        }
    }
}

static void fill_cavities(const sq3_lattice *lattice) {
    bool *outside = sq_allocate(sq3_site_count(&lattice->grid), sizeof *outside);
    sq_indices queue = {0};
    uint32_t neighbours[4];
    for (uint32_t i = 0; i < lattice->cells.count; i++) {
        if (sq3_cell_neighbours(lattice, lattice->cells.items[i], neighbours) < 4) {
            SQ_PUSH(queue, lattice->cells.items[i]);
        }
    }
    while (queue.count > 0) {
        const uint32_t cell = queue.items[--queue.count];
        if (!outside[cell] && !sq3_is_chosen(lattice, cell)) {
            outside[cell] = true;
            const uint32_t count = sq3_cell_neighbours(lattice, cell, neighbours);
            SQ_APPEND_IN(NULL, queue, neighbours, count);
        }
    }
    for (uint32_t i = 0; i < lattice->cells.count; i++) {
        if (!outside[lattice->cells.items[i]]) {
            lattice->kinds[lattice->cells.items[i]] = SQ3_CHOSEN_CELL;
        }
    }
    free(queue.items);
    free(outside);
}

void sq3_choose_cells(sq3_lattice *lattice, const sq3_voxels *voxels) {
    fill_thick_parts(lattice, voxels);
    cover_thin_parts(lattice, voxels);
    join_parts(lattice);
    remove_pinches(lattice);
    fill_cavities(lattice);
}
