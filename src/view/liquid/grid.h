/* The grid over the screen on which particles become a surface.
 *
 * Places on it are in cells, with y down. A node shares its index with the cell to its lower right,
 * and owns the links to the next node across and the next one down. */
#pragma once

#include "base/lanes.h"
#include "view/draw_list.h"

#include <squidge.h>

#define SQ_SURFACE_LEVEL 0.5f
#define SQ_BLUR 1.5f /* grains: the standard deviation of the kernel that smooths the bulk */

typedef enum sq_axis {
    SQ_ACROSS,
    SQ_DOWN
} sq_axis;

enum sq_node_flag {
    SQ_CUT_ACROSS = 1 << SQ_ACROSS, /* a barrier crosses that link */
    SQ_CUT_DOWN = 1 << SQ_DOWN,
    SQ_WALLED_ACROSS = 4, /* and it is a wall */
    SQ_CROSSED = 8,       /* a barrier runs through its cell */
    SQ_CRAMPED = 16,      /* in a gap that is too narrow for a particle */
    SQ_IN_BODY = 32,
    SQ_BODY_ACROSS = 64 /* the link across enters or leaves one */
};

/* What is summed at each node. Once blurred, the amount is divided by the room to give the level
 * of the bulk, and the flow by the amount to give its velocity. */
enum sq_sum_lane {
    SQ_ROOM,
    SQ_AMOUNT,
    SQ_FLOW_X,
    SQ_FLOW_Y
};

typedef enum sq_barrier_kind {
    SQ_FIXED_WALL,
    SQ_SHIFTING_WALL,
    SQ_THIN_EDGE, /* of a rope, or of a ball that holds liquid */
    SQ_SOLID_EDGE /* with its body on the right */
} sq_barrier_kind;

typedef struct sq_barrier {
    sq_vec2 from, to;
    sq_barrier_kind kind;
    uint32_t visit; /* the last search that found it */
} sq_barrier;

/* A cell that barriers run through. */
typedef struct sq_cut_cell {
    uint32_t node;
    float first_cut[2], last_cut[2]; /* shares of the link along each axis */
    int32_t winding;                 /* bodies entered, less those left, along the link across */
    uint32_t passage;                /* the head of its list, counted from 1 */
} sq_cut_cell;

typedef struct sq_passage {
    uint32_t barrier, next;
} sq_passage;

/* A particle that is near enough to the screen to matter. */
typedef struct sq_speck {
    sq_vec2 at;
    uint32_t particle;
} sq_speck;

/* It shows only if the surface leaves it bare. */
typedef struct sq_droplet {
    sq_speck speck;
    float size; /* 1 for a whole particle */
} sq_droplet;

typedef struct sq_liquid_grid {
    sq_liquid_view liquid;
    uint32_t kinds;      /* a bit for each that has particles */
    bool shows_pressure; /* in place of the kinds' colours */
    sq_vec2 origin;      /* px */
    float cell;          /* px */
    sq_box region;       /* px: the screen, and as much round it as affects it */
    float per_metre;     /* cells */
    float spacing;       /* cells, of the coarsest kind */
    float grain;         /* cells: the finest detail shown; the spacing, unless that is too small */
    float deep;          /* cells below the surface at which the colour is darkest */
    uint32_t columns, rows, nodes;

    SQ_ARRAY(sq_speck) specks;
    SQ_ARRAY(sq_droplet) drops;

    /* For each node. The sums come in planes: that of sq_sum_lane, and then the pressure or, if
     * there are several kinds, the amount of each. */
    SQ_ARRAY(uint8_t) flags;
    sq_indices cut_cell_of; /* set only where it is crossed */
    SQ_ARRAY(sq_four) sums;
    SQ_ARRAY(float) levels;    /* 1 in the liquid and 0 in the air */
    SQ_ARRAY(sq_color) colors; /* set only where it is wet */
    SQ_ARRAY(float) foams;     /* 0 to 1 */

    SQ_ARRAY(sq_barrier) barriers;
    SQ_ARRAY(sq_cut_cell) cut_cells;
    SQ_ARRAY(sq_passage) passages;
    sq_indices found; /* barriers, by the last search */
    uint32_t searches;
    SQ_ARRAY(float) scratch;
} sq_liquid_grid;

static inline uint32_t sq_node_at(const sq_liquid_grid *grid, sq_vec2 at) {
    return (uint32_t)(int32_t)at.y * grid->columns + (uint32_t)(int32_t)at.x;
}

static inline sq_vec2 sq_place_of(const sq_liquid_grid *grid, uint32_t node) {
    const uint32_t row = node / grid->columns;
    return sq_v((float)(node - row * grid->columns), (float)row);
}

/* From a node to the next along an axis. */
static inline uint32_t sq_stride(const sq_liquid_grid *grid, sq_axis axis) {
    return axis == SQ_ACROSS ? 1 : grid->columns;
}

static inline bool sq_is_cut(const sq_liquid_grid *grid, uint32_t node, sq_axis axis) {
    return (grid->flags.items[node] >> axis & 1u) != 0;
}

static inline bool sq_is_wet(const sq_liquid_grid *grid, uint32_t node) {
    return grid->levels.items[node] > SQ_SURFACE_LEVEL;
}

static inline sq_cut_cell *sq_cut_cell_at(const sq_liquid_grid *grid, uint32_t node) {
    return &grid->cut_cells.items[grid->cut_cell_of.items[node]];
}

static inline sq_vec2 sq_grid_to_screen(const sq_liquid_grid *grid, sq_vec2 at) {
    return sq_add_scaled(grid->origin, at, grid->cell);
}

static inline sq_vec2 sq_screen_to_grid(const sq_liquid_grid *grid, sq_vec2 pixel) {
    return sq_scale(sq_sub(pixel, grid->origin), 1.0f / grid->cell);
}

static inline const sq_liquid *sq_liquid_of(const sq_liquid_grid *grid, sq_speck speck) {
    return &grid->liquid.liquids[grid->liquid.kinds[speck.particle]];
}

/* m/s, with y down. */
static inline sq_vec2 sq_velocity_of(const sq_liquid_grid *grid, sq_speck speck) {
    const sq_vec2 velocity = grid->liquid.motions[speck.particle].velocity;
    return sq_v(velocity.x, -velocity.y);
}

/* 0 at `from` and 1 at `to`, which may be the lower. */
static inline float sq_smoothstep(float from, float to, float value) {
    const float t = sq_clamp((value - from) * (1.0f / (to - from)), 0.0f, 1.0f);
    return t * t * (3.0f - 2.0f * t);
}

/* From 1 for water to 0 for anything as thick as syrup. */
static inline float sq_foaminess(const sq_liquid *liquid) {
    return sq_smoothstep(0.05f, 0.0f, liquid->viscosity);
}
