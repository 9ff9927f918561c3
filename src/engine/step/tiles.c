#include "engine/step/tiles.h"

#define LAST_KEY 65535.0f /* places are sorted as 16-bit keys */

/* Halves the bodies along their longer side, again and again. */
static void split(const sq_allocator *heap, const sq_island *island, sq_range sims, sq_range tiles,
                  sq_keyed *order, sq_sorter *sorter) {
    sq_keyed *own = order + sims.first;
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < sims.count; i++) {
        island->sims[own[i].value].tile = tiles.first;
        box = sq_box_with(box, island->sims[own[i].value].bounds.min);
    }
    if (tiles.count == 1) {
        return;
    }
    const sq_vec2 size = sq_box_size(box);
    const sq_vec2 axis = size.x > size.y ? sq_v(LAST_KEY / size.x, 0.0f)
                                         : sq_v(0.0f, LAST_KEY / sq_max(size.y, SQ_TINY_LENGTH));
    SQ_SET_COUNT_IN(heap, sorter->list, sims.count);
    for (uint32_t i = 0; i < sims.count; i++) {
        const float place = sq_dot(sq_sub(island->sims[own[i].value].bounds.min, box.min), axis);
        sorter->list.items[i] = (sq_keyed){(uint32_t)sq_clamp(place, 0.0f, LAST_KEY), own[i].value};
    }
    sq_sort(heap, sorter);
    for (uint32_t i = 0; i < sims.count; i++) {
        own[i] = sorter->list.items[i];
    }
    const uint32_t half = tiles.count / 2;
    const uint32_t share = sims.count * half / tiles.count;
    split(heap, island, (sq_range){sims.first, share}, (sq_range){tiles.first, half}, order,
          sorter);
    split(heap, island, (sq_range){sims.first + share, sims.count - share},
          (sq_range){tiles.first + half, tiles.count - half}, order, sorter);
}

static void empty_tile(sq_tile *tile, const sq_color_marks *marks) {
    tile->samples.count = tile->sims.count = tile->pairs.count = tile->contact_cache.count = 0;
    tile->fastest = SQ_MAX_SPEED;
    tile->depenetration.pushes.count = tile->depenetration.particles.count = 0;
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        tile->contacts[family].family = (sq_contact_family)family;
        tile->contacts[family].taken = marks->in_tiles[family];
    }
}

void sq_cut_tiles(const sq_allocator *heap, const sq_island *island, const sq_color_marks *marks,
                  sq_tiling *tiling) {
    /* An even number suits the commonest numbers of cores. */
    tiling->count = sq_is_large(island) ? (island->particle_count + 2 * SQ_TILE_PARTICLES - 1) /
                                              (2 * SQ_TILE_PARTICLES) * 2
                                        : 1;
    while (tiling->tiles.count < tiling->count) {
        SQ_PUSH_IN(heap, tiling->tiles, (sq_tile){0});
    }
    for (uint32_t i = 0; i < tiling->count; i++) {
        empty_tile(&tiling->tiles.items[i], marks);
    }
    empty_tile(&tiling->seam, marks);
    tiling->seam.contacts[SQ_BETWEEN_BODIES].taken = marks->in_seam;
    if (tiling->count > 1) {
        SQ_SET_COUNT_IN(heap, tiling->order, island->body_count);
        for (uint32_t i = 0; i < island->body_count; i++) {
            tiling->order.items[i] = (sq_keyed){0, i};
        }
        split(heap, island, (sq_range){0, island->body_count}, (sq_range){0, tiling->count},
              tiling->order.items, &tiling->sorter);
    }
    for (uint32_t i = 0; i < island->body_count; i++) {
        SQ_PUSH_IN(heap, tiling->tiles.items[island->sims[i].tile].sims, &island->sims[i]);
    }
    for (uint32_t i = 0; i < island->pair_count; i++) {
        sq_pair *pair = &island->pairs[i];
        sq_tile *tile = pair->sims[0]->tile == pair->sims[1]->tile
                            ? &tiling->tiles.items[pair->sims[0]->tile]
                            : &tiling->seam;
        SQ_PUSH_IN(heap, tile->pairs, pair);
    }
}

static void free_tile(const sq_allocator *heap, sq_tile *tile) {
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        sq_free_contacts(heap, &tile->contacts[family]);
    }
    sq_free_manifold(heap, &tile->manifold);
    sq_free_warm_start_table(heap, &tile->dropped);
    sq_free_in(heap, tile->sims.items);
    sq_free_in(heap, tile->pairs.items);
    sq_free_in(heap, tile->depenetration.pushes.items);
    sq_free_in(heap, tile->depenetration.particles.items);
    sq_free_in(heap, tile->contact_cache.items);
    sq_free_in(heap, tile->found.items);
    sq_free_in(heap, tile->samples.items);
}

void sq_free_tiling(const sq_allocator *heap, sq_tiling *tiling) {
    for (uint32_t i = 0; i < tiling->tiles.count; i++) {
        free_tile(heap, &tiling->tiles.items[i]);
    }
    free_tile(heap, &tiling->seam);
    sq_free_in(heap, tiling->tiles.items);
    sq_free_in(heap, tiling->order.items);
    sq_free_sorter(heap, &tiling->sorter);
}

void sq_reserve_marks(sq_color_marks *marks, const sq_world *world) {
    if (marks->capacity < world->particles.capacity) {
        sq_free_marks(world->heap, marks);
        marks->capacity = world->particles.capacity;
        marks->in_seam = sq_allocate_in(world->heap, marks->capacity, sizeof(uint32_t));
        for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
            marks->in_tiles[family] =
                sq_allocate_in(world->heap, marks->capacity, sizeof(uint32_t));
        }
    }
}

void sq_free_marks(const sq_allocator *heap, sq_color_marks *marks) {
    sq_free_in(heap, marks->in_seam);
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        sq_free_in(heap, marks->in_tiles[family]);
    }
}
