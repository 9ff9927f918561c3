/* Which particles are near each other, or near a segment. */
#pragma once

#include "base/quad_lanes.h"
#include "engine/kernels/liquid_kernels.h"

/* Keys stay below 2^31, so they compare as signed. Being sorted, those below come first. */
SQ_INLINE uint32_t skip_keys_below(const uint32_t *keys, uint32_t from, uint32_t least) {
    uint32_t skipped = 0;
    do {
        skipped = (uint32_t)__builtin_ctz(~sq_bits(sq_load_words(keys + from) < (int32_t)least));
        from += skipped;
    } while (skipped == SQ_LANES);
    return from;
}

/* Candidates are taken SQ_SEARCH_PADDING at a time, which is nearly always all of a row's. */
SQ_INLINE uint32_t list_row(const sq_liquid_grid *grid, uint32_t own, uint32_t from,
                            uint32_t last_key, uint32_t *list, uint32_t count) {
    const sq_vecs here = sq_splat_vec(sq_v(grid->x[own], grid->y[own]));
    const uint32_t end = from + SQ_MOST_CANDIDATES;
    while (count < SQ_MOST_NEIGHBOURS) {
        _Pragma("GCC unroll 4") for (uint32_t k = 0; k < SQ_SEARCH_PADDING; k += SQ_LANES) {
            const uint32_t at = from + k;
            const sq_vecs way =
                sq_minus((sq_vecs){sq_load(grid->x + at), sq_load(grid->y + at)}, here);
            const sq_floats radius = sq_load(grid->half_radius + at) + grid->half_radius[own];
            const sq_mask near = (sq_dots(way, way) < radius * radius) &
                                 (sq_load_words(grid->key + at) <= (int32_t)last_key) &
                                 ((sq_mask){SQ_LANE_NUMBERS} != (int32_t)(own - at));
            count += sq_list_lanes(sq_bits(near), at, list + count);
        }
        from += SQ_SEARCH_PADDING;
        if (from == end || grid->key[from - 1] > last_key) {
            break;
        }
    }
    return count;
}

static uint32_t list_neighbours(const sq_liquid_grid *grid, uint32_t first, uint32_t cursors[3],
                                uint32_t *neighbours) {
    uint32_t lists[SQ_BLOCK][SQ_MOST_NEIGHBOURS + SQ_SEARCH_PADDING + SQ_BLOCK];
    uint32_t counts[SQ_BLOCK] = {0};
    uint32_t rounds = 0;
    for (uint32_t lane = 0; lane < SQ_BLOCK && first + lane < grid->nobody; lane++) {
        uint32_t count = 0;
        _Pragma("GCC unroll 3") for (uint32_t row = 0; row < 3; row++) {
            const uint32_t middle = grid->key[first + lane] + (row - 1) * grid->row_length;
            cursors[row] = skip_keys_below(grid->key, cursors[row], middle - SQ_COLUMNS_PER_CELL);
            count = list_row(grid, first + lane, cursors[row], middle + SQ_COLUMNS_PER_CELL,
                             lists[lane], count);
        }
        counts[lane] = count;
        rounds = count > rounds ? count : rounds;
    }
    rounds = rounds < SQ_MOST_NEIGHBOURS ? rounds : SQ_MOST_NEIGHBOURS;
    /* Moved as floats, four rounds at a time; what is past a list's end is masked. */
    const sq_floats nobody = (sq_floats)((sq_mask){0} + (int32_t)grid->nobody);
    for (uint32_t part = 0; part < SQ_BLOCK; part += SQ_LANES) {
        const sq_mask lengths = sq_load_words(counts + part);
        for (uint32_t round = 0; round < rounds; round += 4) {
            const sq_quads some = SQ_GATHER_QUADS(lists[part + lane] + round, 0);
            const sq_floats each[4] = {some.front.x, some.front.y, some.back.x, some.back.y};
            _Pragma("GCC unroll 4") for (uint32_t k = 0; k < 4; k++) {
                const sq_floats kept = sq_pick(lengths > (int32_t)(round + k), each[k], nobody);
                memcpy(neighbours + (size_t)(round + k) * SQ_BLOCK + part, &kept, sizeof kept);
            }
        }
    }
    return rounds;
}

static sq_liquid_extent survey_liquid(const sq_liquid_motion *motion, uint32_t count) {
    sq_vecs low = sq_splat_vec(motion->position);
    sq_vecs high = low;
    sq_floats fastest = {0};
    for (uint32_t i = 0; i < count; i += SQ_LANES) {
        const sq_mask used = sq_first_lanes(count - i);
        const sq_quads some = sq_load_quads(motion + i);
        const sq_vecs place = sq_pick_vecs(used, some.front, low);
        low = (sq_vecs){sq_lesser(low.x, place.x), sq_lesser(low.y, place.y)};
        high = (sq_vecs){sq_greater(high.x, place.x), sq_greater(high.y, place.y)};
        fastest = sq_greater(fastest, sq_only(used, sq_dots(some.back, some.back)));
    }
    return (sq_liquid_extent){
        {{-sq_highest(-low.x), -sq_highest(-low.y)}, {sq_highest(high.x), sq_highest(high.y)}},
        sqrtf(sq_highest(fastest))};
}

static uint32_t liquid_near_segment(const sq_liquid_motion *motion, sq_range particles, sq_vec2 a,
                                    sq_vec2 b, float reach, uint32_t *found) {
    const sq_vecs span = sq_splat_vec(sq_sub(b, a));
    uint32_t count = 0;
    for (uint32_t i = particles.first; i < sq_end(particles); i += SQ_LANES) {
        const sq_vecs offset = sq_minus(sq_load_quads(motion + i).front, sq_splat_vec(a));
        const sq_vecs way = sq_minus(offset, sq_times(span, sq_fractions(offset, span)));
        const sq_mask near =
            (sq_dots(way, way) < reach * reach) & sq_first_lanes(sq_end(particles) - i);
        count += sq_list_lanes(sq_bits(near), i, found + count);
    }
    return count;
}
