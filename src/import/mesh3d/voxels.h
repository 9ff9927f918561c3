/* A surface on a grid: which sites are inside it, and where its outside is. */
#pragma once

#include "import/mesh3d/surface.h"

/* A point on the outside of the model. The normal may point in or out. */
typedef struct sq3_sample {
    sq_vec3 at, normal;
} sq3_sample;

/* Sites count along x, then y, then z. */
typedef struct sq3_grid {
    sq_vec3 origin, step;
    uint32_t counts[3];
} sq3_grid;

typedef struct sq3_voxels {
    sq3_grid grid;
    bool *inside;
    SQ_ARRAY(sq3_sample) samples; /* about a step apart; they also cap any holes */
} sq3_voxels;

/* The grid must reach two steps past the surface all round. */
sq3_voxels sq3_voxelise(const sq3_surface *surface, sq3_grid grid);
void sq3_free_voxels(sq3_voxels *voxels);

/* How many of the site and its six neighbours are inside. */
uint32_t sq3_inside_around(const sq3_voxels *voxels, uint32_t site);

static inline uint32_t sq3_site_count(const sq3_grid *grid) {
    return grid->counts[0] * grid->counts[1] * grid->counts[2];
}

/* The difference between the numbers of neighbouring sites. */
static inline uint32_t sq3_stride(const sq3_grid *grid, uint32_t axis) {
    return (const uint32_t[]){1, grid->counts[0], grid->counts[0] * grid->counts[1]}[axis];
}

/* In steps from the origin. */
static inline sq_vec3 sq3_site_steps(const sq3_grid *grid, uint32_t site) {
    const uint32_t row = site / grid->counts[0];
    const uint32_t layer = row / grid->counts[1];
    return sq3_v((float)(site % grid->counts[0]), (float)(row % grid->counts[1]), (float)layer);
}

static inline sq_vec3 sq3_site_place(const sq3_grid *grid, uint32_t site) {
    const sq_vec3 steps = sq3_site_steps(grid, site);
    return sq3_add(grid->origin,
                   sq3_v(steps.x * grid->step.x, steps.y * grid->step.y, steps.z * grid->step.z));
}

static inline sq_vec3 sq3_steps_to(const sq3_grid *grid, sq_vec3 point) {
    const sq_vec3 offset = sq3_sub(point, grid->origin);
    return sq3_v(offset.x / grid->step.x, offset.y / grid->step.y, offset.z / grid->step.z);
}

static inline uint32_t sq3_nearest_site(const sq3_grid *grid, sq_vec3 point) {
    const sq_vec3 steps = sq3_add(sq3_steps_to(grid, point), sq3_v(0.5f, 0.5f, 0.5f));
    return (uint32_t)steps.x +
           grid->counts[0] * ((uint32_t)steps.y + grid->counts[1] * (uint32_t)steps.z);
}
