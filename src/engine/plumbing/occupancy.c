#include "engine/plumbing/occupancy.h"

#include <string.h>

enum {
    FIRST_BUCKETS = 64,
    MOST_PER_BUCKET = 4 /* on average: about as many as a cell holds */
};

static int32_t cell_of(const sq_occupancy *occupancy, float coordinate) {
    return (int32_t)floorf(coordinate / (2.0f * occupancy->coarsest));
}

static uint32_t *bucket_of(const sq_occupancy *occupancy, int32_t column, int32_t row) {
    const uint32_t mixed = (uint32_t)column + (uint32_t)row * 0x9e3779b1u;
    return &occupancy->buckets.items[mixed & (occupancy->buckets.count - 1)];
}

static void link_occupant(const sq_world *world, const sq_occupancy *occupancy, uint32_t index) {
    sq_occupant *occupant = &occupancy->occupants.items[index];
    const sq_vec2 at = world->liquid.motion[occupant->particle].position;
    uint32_t *bucket = bucket_of(occupancy, cell_of(occupancy, at.x), cell_of(occupancy, at.y));
    occupant->next = *bucket;
    *bucket = index;
}

static void rehash(const sq_world *world, sq_occupancy *occupancy, uint32_t buckets) {
    SQ_SET_COUNT_IN(world->heap, occupancy->buckets, buckets);
    memset(occupancy->buckets.items, 0xff, buckets * sizeof(uint32_t)); /* SQ_NONE */
    for (uint32_t i = 0; i < occupancy->occupants.count; i++) {
        link_occupant(world, occupancy, i);
    }
}

void sq_reset_occupancy(const sq_world *world, sq_occupancy *occupancy, float spacing) {
    occupancy->coarsest = sq_max(spacing, sq_coarsest_spacing(&world->liquid));
    occupancy->occupants.count = 0;
    rehash(world, occupancy, FIRST_BUCKETS);
}

void sq_occupy(const sq_world *world, sq_occupancy *occupancy, uint32_t particle) {
    if (occupancy->occupants.count == MOST_PER_BUCKET * occupancy->buckets.count) {
        rehash(world, occupancy, 2 * occupancy->buckets.count);
    }
    SQ_PUSH_IN(world->heap, occupancy->occupants, (sq_occupant){particle, SQ_NONE});
    link_occupant(world, occupancy, occupancy->occupants.count - 1);
}

void sq_occupy_near(const sq_world *world, sq_occupancy *occupancy, sq_range particles,
                    sq_box box) {
    const sq_box around = sq_box_grow(box, occupancy->coarsest);
    for (uint32_t i = particles.first; i < sq_end(particles); i++) {
        if (sq_box_contains(around, world->liquid.motion[i].position)) {
            sq_occupy(world, occupancy, i);
        }
    }
}

bool sq_is_vacant(const sq_world *world, const sq_occupancy *occupancy, sq_vec2 point,
                  float spacing, float share) {
    const sq_liquid_state *liquid = &world->liquid;
    const sq_occupant *occupants = occupancy->occupants.items;
    const sq_box around = sq_box_around(point, share * occupancy->coarsest);
    const int32_t last_column = cell_of(occupancy, around.max.x);
    const int32_t last_row = cell_of(occupancy, around.max.y);
    for (int32_t row = cell_of(occupancy, around.min.y); row <= last_row; row++) {
        for (int32_t column = cell_of(occupancy, around.min.x); column <= last_column; column++) {
            for (uint32_t i = *bucket_of(occupancy, column, row); i != SQ_NONE;
                 i = occupants[i].next) {
                const uint32_t other = occupants[i].particle;
                const float gap = 0.5f * share * (spacing + sq_kind_of(liquid, other)->spacing);
                if (sq_length_squared(sq_sub(liquid->motion[other].position, point)) < gap * gap) {
                    return false;
                }
            }
        }
    }
    return true;
}

void sq_free_occupancy(const sq_allocator *heap, const sq_occupancy *occupancy) {
    sq_free_in(heap, occupancy->buckets.items);
    sq_free_in(heap, occupancy->occupants.items);
}
