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

enum {
    PARTS = SQ_BLOCK / SQ_LANES,
    WORD_BITS = 31 /* candidates at a time; the sign bit is left alone */
};

/* For each particle of a block, which of some candidates from each of three rows are near it. */
typedef struct near_bits {
    sq_mask words[PARTS][3]; /* bit k is for the candidate k before the last */
    int32_t last[3];
} near_bits;

/* A particle is no neighbour of itself, nor of one in the very same place. */
SQ_INLINE sq_mask test_candidates(const sq_liquid_grid *grid, uint32_t own, sq_range candidates) {
    const sq_vecs here = {sq_load(grid->x + own), sq_load(grid->y + own)};
    const sq_floats half_radius = sq_load(grid->half_radius + own);
    sq_mask word = {0};
    for (uint32_t i = candidates.first; i < sq_end(candidates); i++) {
        const sq_vecs way = sq_minus(here, sq_splat_vec(sq_v(grid->x[i], grid->y[i])));
        const sq_floats squared = sq_dots(way, way);
        const sq_floats radius = half_radius + grid->half_radius[i];
        word = word + word - ((squared < radius * radius) & (squared > 0.0f));
    }
    return word;
}

/* Takes each lane's lowest bit from its first word that has any, and returns that candidate. */
SQ_INLINE sq_mask take_neighbours(sq_mask words[3], const int32_t last[3], int32_t nobody) {
    const sq_mask second = words[0] == 0;
    const sq_mask third = second & (words[1] == 0);
    const sq_mask left[3] = {words[0] & (words[0] - 1), words[1] & (words[1] + second),
                             words[2] & (words[2] + third)};
    const sq_mask bit = (words[0] ^ left[0]) | (words[1] ^ left[1]) | (words[2] ^ left[2]);
    const sq_mask place = ((sq_mask) __builtin_convertvector(bit, sq_floats) >> 23) - 127;
    const sq_mask index =
        last[0] + (second & (last[1] - last[0])) + (third & (last[2] - last[1])) - place;
    memcpy(words, left, sizeof left);
    return (sq_mask)sq_pick(bit == 0, (sq_floats)((sq_mask){0} + nobody), (sq_floats)index);
}

SQ_INLINE uint32_t write_rounds(near_bits near, uint32_t nobody, uint32_t *neighbours,
                                uint32_t rounds) {
    for (; rounds < SQ_MOST_NEIGHBOURS; rounds++) {
        sq_mask any = {0};
        for (uint32_t part = 0; part < PARTS; part++) {
            any |= near.words[part][0] | near.words[part][1] | near.words[part][2];
            const sq_mask next = take_neighbours(near.words[part], near.last, (int32_t)nobody);
            memcpy(neighbours + (size_t)rounds * SQ_BLOCK + (size_t)part * SQ_LANES, &next,
                   sizeof next);
        }
        if (!sq_bits(any != 0)) {
            break;
        }
    }
    return rounds;
}

static uint32_t list_neighbours(const sq_liquid_grid *grid, uint32_t first, sq_row_cursors *cursors,
                                uint32_t *neighbours) {
    const uint32_t last = (grid->nobody - first < SQ_BLOCK ? grid->nobody : first + SQ_BLOCK) - 1;
    uint32_t from[3];
    for (uint32_t row = 0; row < 3; row++) {
        const uint32_t shift = (row - 1) * grid->row_length;
        from[row] = cursors->from[row] = skip_keys_below(
            grid->key, cursors->from[row], grid->key[first] + shift - SQ_COLUMNS_PER_CELL);
        cursors->to[row] = skip_keys_below(grid->key, cursors->to[row],
                                           grid->key[last] + shift + SQ_COLUMNS_PER_CELL + 1);
        /* A sparse block may itself span rows. */
        from[row] = row > 0 && from[row] < cursors->to[row - 1] ? cursors->to[row - 1] : from[row];
    }
    uint32_t rounds = 0;
    for (bool more = true; more && rounds < SQ_MOST_NEIGHBOURS;) {
        near_bits near;
        more = false;
        _Pragma("GCC unroll 3") for (uint32_t row = 0; row < 3; row++) {
            const uint32_t left = cursors->to[row] - from[row];
            const sq_range candidates = {from[row], left < WORD_BITS ? left : WORD_BITS};
            for (uint32_t part = 0; part < PARTS; part++) {
                near.words[part][row] = test_candidates(grid, first + part * SQ_LANES, candidates);
            }
            from[row] = sq_end(candidates);
            near.last[row] = (int32_t)from[row] - 1;
            more |= left > WORD_BITS;
        }
        rounds = write_rounds(near, grid->nobody, neighbours, rounds);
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
