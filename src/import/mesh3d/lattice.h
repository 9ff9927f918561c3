/* The body-centred cubic lattice, whose tetrahedra are all alike and nearly regular.
 *
 * It lies on a grid of four steps to a cube. Its nodes are the cubes' corners and centres. The
 * centre of each tetrahedron, or cell, is then a site too, and so names it. */
#pragma once

#include "import/mesh3d/voxels.h"

enum {
    SQ3_STEPS_IN_A_CUBE = 4,
    SQ3_CELLS_ROUND_A_NODE = 24
};

typedef enum sq3_site_kind {
    SQ3_BARE_SITE,
    SQ3_NODE,
    SQ3_EMPTY_CELL,
    SQ3_CHOSEN_CELL
} sq3_site_kind;

typedef struct sq3_lattice {
    sq3_grid grid;
    uint8_t *kinds;   /* an sq3_site_kind for each site; those near the grid's edge are bare */
    sq_indices cells; /* every one, chosen or not */

    /* Differences between the numbers of sites; the negative ones wrap round. */
    uint32_t star[SQ3_CELLS_ROUND_A_NODE]; /* from a node to its cells, and back */
    uint32_t diagonals[12];                /* four of these lead from a cell to its neighbours */
} sq3_lattice;

/* A grid for cubes of about this side, stretched a little so that their faces meet the box's. */
sq3_grid sq3_lattice_grid(sq3_box box, float spacing);

/* No cell is chosen. */
sq3_lattice sq3_make_lattice(sq3_grid grid);
void sq3_free_lattice(sq3_lattice *lattice);

uint32_t sq3_cell_at(const sq3_lattice *lattice, sq_vec3 point);
void sq3_cell_nodes(const sq3_lattice *lattice, uint32_t cell, uint32_t nodes[4]);

/* Those that share a face with it. Returns how many, which is under 4 only at the grid's edge. */
uint32_t sq3_cell_neighbours(const sq3_lattice *lattice, uint32_t cell, uint32_t neighbours[4]);

/* Chooses cells that fill the model and follow its thin parts. They hang together by their faces,
 * and their outside is one closed manifold. */
void sq3_choose_cells(sq3_lattice *lattice, const sq3_voxels *voxels);

static inline bool sq3_is_chosen(const sq3_lattice *lattice, uint32_t site) {
    return lattice->kinds[site] == SQ3_CHOSEN_CELL;
}
