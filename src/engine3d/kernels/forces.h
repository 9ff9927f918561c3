/* Hooke's law, the volume of a surface, and cells. */
#pragma once

#include "engine3d/kernels/kernels.h"
#include "engine3d/tolerances.h"

typedef struct peak_lanes {
    sq_floats strain, hardening;
} peak_lanes;

SQ_INLINE void add_spring_lanes(const sq3_particles *particles, const sq3_spring_block *block,
                                uint32_t first, bool hardens, float hardest, peak_lanes *peak) {
    const uint16_t *a = block->a + first;
    const uint16_t *b = block->b + first;
    const sq_four *position = particles->position;
    const sq_four *velocity = particles->velocity;
    const sq3_lanes span = SQ3_GATHER(position[b[lane]] - position[a[lane]]);
    const sq3_lanes parting = SQ3_GATHER(velocity[b[lane]] - velocity[a[lane]]);
    const sq_floats length = sq_root(sq3_lanes_dot(span, span));
    const sq_floats per_length = 1.0f / sq_greater(length, sq_splat(SQ3_MIN_LENGTH));
    const sq_floats stretch = length - sq_load(block->rest + first);
    const sq_floats strain = stretch * sq_load(block->per_rest + first);
    sq_floats stiffness = sq_load(block->stiffness + first);
    if (hardens) {
        const sq_floats taut = sq_greater(strain, sq_splat(0.0f));
        const sq_floats hardening = taut * taut * sq_load(block->hardening + first);
        stiffness += sq_lesser(hardening, sq_splat(hardest));
        peak->hardening = sq_greater(hardening, peak->hardening);
    }
    peak->strain = sq_greater(sq_greater(strain, -strain), peak->strain);
    const sq_floats tension = stiffness * stretch + sq_load(block->damping + first) *
                                                        sq3_lanes_dot(parting, span) * per_length;

    sq_four pull[SQ_LANES];
    sq3_untranspose(sq3_lanes_scale(span, tension * per_length), pull);
    sq_four *force = particles->force;
#pragma GCC unroll 8
    for (uint32_t lane = 0; lane < SQ_LANES; lane++) {
        force[a[lane]] += pull[lane];
        force[b[lane]] -= pull[lane];
    }
}

static sq3_peaks add_springs(const sq3_particles *given, const sq3_tuning *tuning, float hardest) {
    const sq3_particles particles = *given;
    const bool hardens = tuning->hardens;
    const sq3_spring_block *end = tuning->springs + tuning->block_count;
    peak_lanes peak = {0};
    for (const sq3_spring_block *block = tuning->springs; block < end; block++) {
        for (uint32_t first = 0; first < SQ3_BLOCK; first += SQ_LANES) {
            add_spring_lanes(&particles, block, first, hardens, hardest, &peak);
        }
    }
    return (sq3_peaks){sq_min(sq_highest(peak.strain), SQ_MAX_STRAIN),
                       sq_min(sq_highest(peak.hardening), SQ_MAX_STRENGTH)};
}

/* The last of `left` items stands in for those past the end. */
SQ_INLINE uint32_t lane_or_last(uint32_t lane, uint32_t left) {
    return lane < left ? lane : left - 1;
}

/* From the first corner of each face to another. */
SQ_INLINE sq3_lanes face_sides(const sq_four *position, const sq_triangle *faces, uint32_t left,
                               uint32_t corner) {
    return SQ3_GATHER(position[faces[lane_or_last(lane, left)].corners[corner]] -
                      position[faces[lane_or_last(lane, left)].corners[0]]);
}

SQ_INLINE sq3_lanes area_normals(const sq_four *position, const sq_triangle *faces, uint32_t left) {
    return sq3_lanes_cross(face_sides(position, faces, left, 1),
                           face_sides(position, faces, left, 2));
}

SQ_INLINE void add_area_normals(const sq_four *position, const sq_triangle *faces, uint32_t left,
                                sq_four *gradient) {
    sq_four normals[SQ_LANES];
    sq3_untranspose(area_normals(position, faces, left), normals);
#pragma GCC unroll 8
    for (uint32_t lane = 0; lane < left; lane++) {
        const sq_triangle face = faces[lane];
        gradient[face.corners[0]] += normals[lane];
        gradient[face.corners[1]] += normals[lane];
        gradient[face.corners[2]] += normals[lane];
    }
}

/* A third of each face's area goes to each corner. By Gauss's theorem, the volume is a third of the
 * sum of those times the corners' positions. */
static sq3_enclosure measure_enclosure(const sq3_particles *particles, const sq_triangle *faces,
                                       uint32_t count, sq_four *gradient) {
    const sq_four *position = particles->position;
    memset(gradient, 0, particles->count * sizeof *gradient);
    SQ_FOR_VECTORS(count, add_area_normals(position, faces + i, left, gradient););
    sq_four moments = {0};
    sq_four squares = {0};
    for (uint32_t i = 0; i < particles->count; i++) {
        moments += (position[i] - position[0]) * gradient[i];
        squares += gradient[i] * gradient[i] * particles->inverse_mass[i];
    }
    return (sq3_enclosure){(moments[0] + moments[1] + moments[2]) / 18.0f,
                           (squares[0] + squares[1] + squares[2]) / 36.0f};
}

/* Six times the volumes between the faces and the centre. */
SQ_INLINE sq_floats cones(const sq_four *position, const sq_triangle *faces, uint32_t left,
                          sq_four center) {
    return sq3_lanes_dot(area_normals(position, faces, left),
                         SQ3_GATHER(position[faces[lane_or_last(lane, left)].corners[0]] - center));
}

static float measure_surface(const sq_four *position, const sq_triangle *faces, uint32_t count,
                             sq_four center, bool *star_shaped) {
    sq_sum volume = {0};
    sq_mask hidden = {0};
    SQ_FOR_VECTORS(count, {
        const sq_floats volumes = cones(position, faces + i, left, center);
        sq_add_to_sum(&volume, sq_only(sq_first_lanes(left), volumes));
        hidden |= volumes <= 0.0f;
    })
    *star_shaped = sq_bits(hidden) == 0;
    return sq_total(&volume) / 6.0f;
}

/* It pushes along the gradient of its volume, at a frequency of sqrt(rate) whatever its shape. */
static void open_cell(const sq3_particles *particles, const sq3_cell *cell, sq_vec2 onset,
                      float volume, float rate) {
    const uint32_t *at = cell->corners;
    sq_vec3 corners[4];
    for (uint32_t i = 0; i < 4; i++) {
        corners[i] = sq3_unpad(particles->position[at[i]]);
    }
    sq_vec3 gradients[4];
    const float sum = sq3_cell_gradients(corners, at, particles->inverse_mass, gradients);
    const float pressure = rate * (onset.x - volume) / sq_max(sum, onset.y);
    for (uint32_t i = 0; i < 4; i++) {
        particles->force[at[i]] += sq3_pad(gradients[i]) * pressure;
    }
}

SQ_INLINE sq3_lanes cell_sides(const sq_four *position, const sq3_cell *cells, uint32_t left,
                               uint32_t corner) {
    return SQ3_GATHER(position[cells[lane_or_last(lane, left)].corners[corner]] -
                      position[cells[lane_or_last(lane, left)].corners[0]]);
}

SQ_INLINE void add_cell_lanes(const sq3_particles *particles, const sq3_cell *cells,
                              const sq_vec2 *onsets, uint32_t left, float rate) {
    const sq_four *position = particles->position;
    const sq_floats volume = sq3_lanes_dot(sq3_lanes_cross(cell_sides(position, cells, left, 1),
                                                           cell_sides(position, cells, left, 2)),
                                           cell_sides(position, cells, left, 3)) /
                             6.0f;
    for (uint32_t lane = 0; lane < left; lane++) {
        if (volume[lane] < onsets[lane].x) {
            open_cell(particles, &cells[lane], onsets[lane], volume[lane], rate);
        }
    }
}

static void add_cells(const sq3_particles *particles, const sq3_cell *cells, const sq_vec2 *onsets,
                      uint32_t count, float rate) {
    SQ_FOR_VECTORS(count, add_cell_lanes(particles, cells + i, onsets + i, left, rate););
}
