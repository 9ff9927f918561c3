#include "engine/plumbing/flood.h"

#include "engine/query/rays.h"

#include <squidge/queries.h>
#include <string.h>

/* A cell is its steps up in the high half of a word, and its steps leftward in the low half. */
enum {
    ROW = 0x10000,
    MIDDLE = 0x4000, /* in both, of the origin */
    FIRST_TABLE = 256,
    DRY_CELLS = 0x10000 /* that it may cover, besides one for each particle; it bounds the cost */
};

float sq_free_share(const sq_world *world, sq_vec2 from, sq_vec2 to, sq_obstacles obstacles) {
    const sq_ray ray = sq_ray_between(from, to); /* it also stops at what liquid would pass */
    const sq_ray_hit hit = obstacles == SQ_WALLS_ONLY
                               ? sq_cast_at_walls(world, from, to, sq_default_filter())
                               : sq_world_cast_ray(world, &ray);
    /* A way that ends right on an obstacle is not all free. */
    return hit.wall.serial || hit.body.serial ? sq_min(hit.fraction, 0.999f) : 1.0f;
}

static sq_vec2 point_of(const sq_flood *flood, uint32_t cell) {
    const uint32_t row = cell / ROW;
    const sq_vec2 steps = {(float)row - MIDDLE, (float)(cell % ROW) - MIDDLE};
    return sq_add(flood->origin, sq_rotate(steps, flood->up));
}

static bool is_in_range(uint32_t cell) {
    return cell / ROW - 1 < 2 * MIDDLE && cell % ROW - 1 < 2 * MIDDLE;
}

/* Where it is, or else where it would go. */
static uint32_t *slot_of(const sq_flood *flood, uint32_t cell) {
    uint32_t at = (uint32_t)(cell * 0x9e3779b97f4a7c15u >> 32u) & (flood->table.count - 1);
    while (flood->table.items[at] != 0 && flood->table.items[at] != cell) {
        at = (at + 1) & (flood->table.count - 1);
    }
    return &flood->table.items[at];
}

static void reach(sq_flood *flood, uint32_t cell) {
    const sq_allocator *heap = flood->world->heap;
    if (2 * flood->cells.count >= flood->table.count) {
        const uint32_t size = flood->table.count > 0 ? 2 * flood->table.count : FIRST_TABLE;
        SQ_SET_COUNT_IN(heap, flood->table, size);
        memset(flood->table.items, 0, size * sizeof *flood->table.items);
        for (uint32_t i = 0; i < flood->cells.count; i++) {
            *slot_of(flood, flood->cells.items[i]) = flood->cells.items[i];
        }
    }
    SQ_PUSH_IN(heap, flood->cells, cell);
    *slot_of(flood, cell) = cell;
}

bool sq_next_in_flood(sq_flood *flood, sq_vec2 *point) {
    const sq_world *world = flood->world;
    if (flood->cells.count == 0) {
        reach(flood, MIDDLE * ROW + MIDDLE);
    }
    if (flood->given == flood->cells.count || flood->given > DRY_CELLS + world->liquid.count) {
        return false;
    }
    const uint32_t cell = flood->cells.items[flood->given++];
    const uint32_t neighbours[] = {cell + ROW, cell + 1, cell - 1, cell - ROW};
    *point = point_of(flood, cell);
    for (uint32_t i = 0; i < SQ_COUNT_OF(neighbours); i++) {
        if (is_in_range(neighbours[i]) && *slot_of(flood, neighbours[i]) == 0 &&
            sq_free_share(world, *point, point_of(flood, neighbours[i]), flood->obstacles) ==
                1.0f) {
            reach(flood, neighbours[i]);
        }
    }
    return true;
}

bool sq_flood_covers(const sq_flood *flood, sq_vec2 point) {
    const sq_vec2 offset = sq_sub(point, flood->origin);
    const sq_vec2 steps = sq_scale(sq_v(sq_dot(flood->up, offset), sq_cross(flood->up, offset)),
                                   1.0f / sq_length_squared(flood->up));
    if (flood->cells.count == 0 || fabsf(steps.x) >= MIDDLE || fabsf(steps.y) >= MIDDLE) {
        return false;
    }
    const uint32_t cell =
        (uint32_t)(steps.x + (MIDDLE + 0.5f)) * ROW + (uint32_t)(steps.y + (MIDDLE + 0.5f));
    return *slot_of(flood, cell) != 0 &&
           sq_free_share(flood->world, point, point_of(flood, cell), flood->obstacles) == 1.0f;
}

void sq_free_flood(const sq_flood *flood) {
    sq_free_in(flood->world->heap, flood->cells.items);
    sq_free_in(flood->world->heap, flood->table.items);
}
