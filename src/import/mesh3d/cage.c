#include "import/mesh3d/cage.h"

#include "import/mesh3d/fit.h"
#include "import/mesh3d/lattice.h"

/* Cubes along the model's longest side. */
#define FIRST_GUESS 7.0f
#define FINEST 20.0f
enum {
    TRIAL_ROUNDS = 4,
    FINAL_ROUNDS = 12
};

/* Shares of the points that are allowed. */
static const float aims[] = {0.7f, 0.8f, 0.88f, 0.95f, 0.5f};

static void add_cell(const sq3_lattice *lattice, uint32_t site, uint32_t *numbers, sq3_cage *cage) {
    sq3_cell cell;
    sq3_cell_nodes(lattice, site, cell.corners);
    sq_vec3 at[4];
    for (uint32_t k = 0; k < 4; k++) {
        const uint32_t node = cell.corners[k];
        at[k] = sq3_site_place(&lattice->grid, node);
        if (!numbers[node]) {
            SQ_PUSH(cage->points, at[k]);
            numbers[node] = cage->points.count;
        }
        cell.corners[k] = numbers[node] - 1;
    }
    if (sq3_dot(sq3_area_normal(at[0], at[1], at[2]), sq3_sub(at[3], at[0])) < 0.0f) {
        cell = (sq3_cell){{cell.corners[1], cell.corners[0], cell.corners[2], cell.corners[3]}};
    }
    SQ_PUSH(cage->cells, cell);
}

/* They are the sides that only one cell has. */
static void find_faces(sq3_cage *cage) {
    sq_indices sides = {0};
    for (uint32_t i = 0; i < 4 * cage->cells.count; i++) {
        const sq_triangle side = sq3_side_facing(&cage->cells.items[i / 4], i % 4);
        SQ_APPEND_IN(NULL, sides, side.corners, 3);
    }
    uint32_t distinct = 0;
    uint32_t *numbers = sq_number_triangles(sides.items, sides.count, &distinct);
    sq_incidence sharers = sq_find_incidence(numbers, sides.count / 3, distinct);
    for (uint32_t i = 0; i < sides.count / 3; i++) {
        if (sharers.ranges[numbers[i]].count == 1) {
            SQ_PUSH(cage->faces, sq3_side_facing(&cage->cells.items[i / 4], i % 4));
        }
    }
    sq_free_incidence(&sharers);
    free(numbers);
    free(sides.items);
}

typedef struct attempt {
    sq3_voxels voxels;
    sq3_cage cage;
} attempt;

static attempt try_spacing(const sq3_surface *surface, sq3_box box, float spacing) {
    attempt made = {sq3_voxelise(surface, sq3_lattice_grid(box, spacing)), {.spacing = spacing}};
    sq3_lattice lattice = sq3_make_lattice(made.voxels.grid);
    sq3_choose_cells(&lattice, &made.voxels);
    uint32_t *numbers = sq_allocate(sq3_site_count(&lattice.grid), sizeof *numbers);
    for (uint32_t i = 0; i < lattice.cells.count; i++) {
        if (sq3_is_chosen(&lattice, lattice.cells.items[i])) {
            add_cell(&lattice, lattice.cells.items[i], numbers, &made.cage);
        }
    }
    free(numbers);
    sq3_free_lattice(&lattice);
    return made;
}

static void free_attempt(attempt *made) {
    sq3_free_voxels(&made->voxels);
    sq3_free_cage(&made->cage);
}

/* How well a lattice meets a model is partly luck, so several are tried, each with a few more
 * points than the last. Their count goes with the square of the fineness for a sheet, and with its
 * cube for a lump. */
sq3_cage sq3_make_cage(const sq3_surface *surface, uint32_t most_points) {
    const sq3_box box = sq3_surface_box(surface);
    float cubes = FIRST_GUESS;
    attempt best = {0};
    float least_misfit = INFINITY;
    for (uint32_t guess = 0; guess < SQ_COUNT_OF(aims) || best.cage.points.count == 0; guess++) {
        attempt made = try_spacing(surface, box, sq3_box_longest_side(box) / cubes);
        const uint32_t count = made.cage.points.count;
        if (count <= most_points) {
            find_faces(&made.cage);
            const float misfit = sq3_fit_cage(&made.cage, &made.voxels, TRIAL_ROUNDS);
            if (misfit < least_misfit) {
                const attempt worse = best;
                best = made;
                made = worse;
                least_misfit = misfit;
            }
        }
        free_attempt(&made);
        const float aim = aims[guess % SQ_COUNT_OF(aims)] * (float)most_points;
        const float next = sq_min(cubes * powf(aim / (float)count, 0.4f), FINEST);
        if (next == cubes && count <= most_points) {
            break;
        }
        cubes = next;
    }
    (void)sq3_fit_cage(&best.cage, &best.voxels, FINAL_ROUNDS);
    sq3_free_voxels(&best.voxels);
    return best.cage;
}

void sq3_free_cage(sq3_cage *cage) {
    free(cage->points.items);
    free(cage->cells.items);
    free(cage->faces.items);
}
