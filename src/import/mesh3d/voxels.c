/* The generalised winding number of a point is the mean, over all rays from it, of the signed count
 * of their crossings. Six rays along the axes estimate it well enough to see past holes, overlaps
 * and stray sheets, and a row of sites shares each of them. */
#include "import/mesh3d/voxels.h"

enum {
    RAYS = 6,
    MAJORITY = 4
};

/* The crossings between a site and the one before it. */
typedef struct crossings {
    int32_t signed_count;
    uint32_t count;
} crossings;

typedef struct votes {
    uint8_t wound, blocked; /* rays with a signed count, and with any crossing */
} votes;

/* Of the triangle that an edge makes with a point, seen along z. */
static float twice_area(sq_vec3 a, sq_vec3 b, float x, float y) {
    return (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
}

static void cross_triangle(const sq3_grid *grid, const sq3_corner corners[3], uint32_t axis,
                           crossings *found) {
    const uint32_t across = (axis + 1) % 3;
    const uint32_t up = (axis + 2) % 3;
    sq_vec3 seen[3];
    for (uint32_t k = 0; k < 3; k++) {
        const sq_vec3 steps = sq3_steps_to(grid, corners[k].at);
        seen[k] = sq3_v(sq3_along(steps, across), sq3_along(steps, up), sq3_along(steps, axis));
    }
    const sq3_box box = sq3_box_of_points(seen, 3);
    for (uint32_t y = (uint32_t)box.min.y + 1; (float)y <= box.max.y; y++) {
        for (uint32_t x = (uint32_t)box.min.x + 1; (float)x <= box.max.x; x++) {
            const sq_vec3 areas = {twice_area(seen[1], seen[2], (float)x, (float)y),
                                   twice_area(seen[2], seen[0], (float)x, (float)y),
                                   twice_area(seen[0], seen[1], (float)x, (float)y)};
            if (areas.x * areas.y > 0.0f && areas.y * areas.z > 0.0f) {
                const float depth = sq3_dot(areas, sq3_v(seen[0].z, seen[1].z, seen[2].z)) /
                                    (areas.x + areas.y + areas.z);
                crossings *own = &found[x * sq3_stride(grid, across) + y * sq3_stride(grid, up) +
                                        ((uint32_t)depth + 1) * sq3_stride(grid, axis)];
                own->signed_count += areas.x > 0.0f ? 1 : -1;
                own->count++;
            }
        }
    }
}

static void vote_along_row(const crossings *found, votes *cast, uint32_t stride, uint32_t length) {
    crossings all = {0};
    for (size_t i = 0; i < length; i++) {
        all.signed_count += found[i * stride].signed_count;
        all.count += found[i * stride].count;
    }
    crossings behind = {0};
    for (size_t i = 0; all.count > 0 && i < length; i++) {
        behind.signed_count += found[i * stride].signed_count;
        behind.count += found[i * stride].count;
        cast[i * stride].wound +=
            (uint8_t)((behind.signed_count != 0) + (behind.signed_count != all.signed_count));
        cast[i * stride].blocked += (uint8_t)((behind.count != 0) + (behind.count != all.count));
    }
}

/* A site that is walled in all round counts too: it is in a cavity, or the faces have no order. */
static bool *find_inside(const sq3_surface *surface, const sq3_grid *grid) {
    const uint32_t count = sq3_site_count(grid);
    votes *cast = sq_allocate(count, sizeof *cast);
    for (uint32_t axis = 0; axis < 3; axis++) {
        crossings *found = sq_allocate(count, sizeof *found);
        for (uint32_t i = 0; i < surface->count; i += 3) {
            cross_triangle(grid, &surface->items[i], axis, found);
        }
        const uint32_t stride = sq3_stride(grid, axis);
        for (uint32_t slab = 0; slab < count; slab += stride * grid->counts[axis]) {
            for (uint32_t start = slab; start < slab + stride; start++) {
                vote_along_row(found + start, cast + start, stride, grid->counts[axis]);
            }
        }
        free(found);
    }
    bool *inside = sq_allocate(count, sizeof *inside);
    for (uint32_t site = 0; site < count; site++) {
        inside[site] = cast[site].wound >= MAJORITY || cast[site].blocked == RAYS;
    }
    free(cast);
    return inside;
}

uint32_t sq3_inside_around(const sq3_voxels *voxels, uint32_t site) {
    uint32_t count = voxels->inside[site];
    for (uint32_t axis = 0; axis < 3; axis++) {
        count += voxels->inside[site - sq3_stride(&voxels->grid, axis)];
        count += voxels->inside[site + sq3_stride(&voxels->grid, axis)];
    }
    return count;
}

/* Each site keeps the point that is furthest from the model's middle, so that tips are kept.
 * `kept` has, for each site, its sample's place plus 1. */
static void offer_sample(sq3_voxels *voxels, uint32_t *kept, sq3_sample sample) {
    const uint32_t site = sq3_nearest_site(&voxels->grid, sample.at);
    if (kept[site]) {
        sq3_sample *old = &voxels->samples.items[kept[site] - 1];
        *old = sq3_dot(sample.at, sample.at) > sq3_dot(old->at, old->at) ? sample : *old;
    } else if (sq3_inside_around(voxels, site) <= RAYS) {
        SQ_PUSH(voxels->samples, sample);
        kept[site] = voxels->samples.count;
    }
}

/* In rows from the longest side to the corner that faces it. */
static void sample_triangle(sq3_voxels *voxels, uint32_t *kept, const sq3_corner corners[3]) {
    uint32_t side = 0;
    float longest = 0.0f;
    for (uint32_t k = 0; k < 3; k++) {
        const float length = sq3_distance(corners[k].at, corners[sq_next_corner(k)].at);
        side = length > longest ? k : side;
        longest = sq_max(longest, length);
    }
    const sq_vec3 normal = sq3_triangle_normal(corners);
    const sq_vec3 apex = corners[sq_previous_corner(side)].at;
    const sq_vec3 facing = sq3_unit(normal);
    const float gap = 0.7f * voxels->grid.step.x;
    const uint32_t rows = 1 + (uint32_t)(sq3_length(normal) / sq_max(longest * gap, 1e-20f));
    for (uint32_t row = 0; row <= rows; row++) {
        const float height = (float)row / (float)rows;
        const sq_vec3 from = sq3_lerp(corners[side].at, apex, height);
        const sq_vec3 to = sq3_lerp(corners[sq_next_corner(side)].at, apex, height);
        const uint32_t gaps = 1 + (uint32_t)((1.0f - height) * longest / gap);
        for (uint32_t i = 0; i <= gaps; i++) {
            offer_sample(voxels, kept,
                         (sq3_sample){sq3_lerp(from, to, (float)i / (float)gaps), facing});
        }
    }
}

/* Where the inside ends with no face there, the model has a hole. */
static void cap_holes(sq3_voxels *voxels, const uint32_t *kept) {
    const sq3_grid *grid = &voxels->grid;
    for (uint32_t axis = 0; axis < 3; axis++) {
        const uint32_t stride = sq3_stride(grid, axis);
        for (uint32_t site = 0; site + stride < sq3_site_count(grid); site++) {
            if (voxels->inside[site] != voxels->inside[site + stride] && !kept[site] &&
                !kept[site + stride]) {
                const sq_vec3 from = sq3_site_place(grid, site);
                const sq_vec3 to = sq3_site_place(grid, site + stride);
                SQ_PUSH(voxels->samples,
                        (sq3_sample){sq3_lerp(from, to, 0.5f), sq3_unit(sq3_sub(to, from))});
            }
        }
    }
}

sq3_voxels sq3_voxelise(const sq3_surface *surface, sq3_grid grid) {
    sq3_voxels voxels = {.grid = grid, .inside = find_inside(surface, &grid)};
    uint32_t *kept = sq_allocate(sq3_site_count(&grid), sizeof *kept);
    for (uint32_t i = 0; i < surface->count; i += 3) {
        sample_triangle(&voxels, kept, &surface->items[i]);
    }
    cap_holes(&voxels, kept);
    free(kept);
    return voxels;
}

void sq3_free_voxels(sq3_voxels *voxels) {
    free(voxels->inside);
    free(voxels->samples.items);
}
