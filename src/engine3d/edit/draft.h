/* A body's particles and what joins them, in a form that is easy to change. */
#pragma once

#include "engine3d/state/world.h"

typedef struct sq3_draft_particle {
    /* The body's particle that it is, or was made from, and whose velocity and uv it takes. Links
     * and the hand go to the first with each origin. */
    uint32_t origin;
    sq_vec3 position, shape;
    float mass;
    bool pinned;
} sq3_draft_particle;

typedef struct sq3_draft {
    const sq_allocator *heap;
    SQ_ARRAY(sq3_draft_particle) particles;
    SQ_ARRAY(sq3_spring_def) springs;
    SQ_ARRAY(sq_triangle) faces;
    SQ_ARRAY(sq3_cell) cells;
    float gas, lift;
} sq3_draft;

sq3_draft sq3_draft_body(const sq3_world *world, const sq3_body *body);
void sq3_free_draft(const sq3_draft *draft);

/* Adds a copy of a particle, and returns its index. */
uint32_t sq3_copy_particle(sq3_draft *draft, uint32_t particle);

/* Shares the mass of each of the body's particles among its copies, and moves each of those a
 * little toward the faces that it kept, so that the two sides of a cut do not start on top of each
 * other. */
void sq3_part_copies(sq3_draft *draft, const sq3_body *body);

/* Takes out those that have both particles as corners. The two may be the same. */
void sq3_drop_faces_with(sq3_draft *draft, uint32_t a, uint32_t b);
void sq3_drop_cells_with(sq3_draft *draft, uint32_t a, uint32_t b);

static inline bool sq3_has_corner(const uint32_t *corners, uint32_t count, uint32_t particle) {
    for (uint32_t i = 0; i < count; i++) {
        if (corners[i] == particle) {
            return true;
        }
    }
    return false;
}

static inline sq_vec3 sq3_mean_of(const sq_vec3 *points, const uint32_t *corners, uint32_t count) {
    sq_vec3 sum = {0};
    for (uint32_t i = 0; i < count; i++) {
        sum = sq3_add(sum, points[corners[i]]);
    }
    return sq3_scale(sum, 1.0f / (float)count);
}
