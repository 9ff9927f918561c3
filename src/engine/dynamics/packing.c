#include "engine/dynamics/packing.h"

/* Springs from consecutive particles to consecutive particles need no gathering. Sorting by the
 * distance between their ends' numbers brings out such runs in every chain, grid and blob. */
enum {
    SHORTEST_RUN = 3
};

static uint32_t put_spring(sq_spring_blocks *blocks, uint32_t lane, const sq_spring *spring) {
    sq_spring_block *block = &blocks->items[blocks->count - 1];
    block->rest[lane] = spring->active_rest;
    block->stiffness[lane] = spring->stable_stiffness;
    block->damping[lane] = spring->stable_damping;
    block->stiffening[lane] = spring->stiffening * spring->rest;
    block->stress[lane] = spring->stress;
    return (blocks->count - 1) * SQ_BLOCK + lane;
}

uint32_t sq_pack_loose_spring(const sq_allocator *heap, sq_spring_blocks *blocks,
                              const sq_spring *spring, bool new_block) {
    if (new_block || blocks->items[blocks->count - 1].loose == SQ_BLOCK) {
        SQ_PUSH_IN(heap, *blocks, (sq_spring_block){0});
    }
    sq_spring_block *block = &blocks->items[blocks->count - 1];
    for (uint32_t lane = block->loose; lane < SQ_BLOCK; lane++) {
        block->a[lane] = spring->a;
        block->b[lane] = spring->b;
    }
    return put_spring(blocks, block->loose++, spring);
}

static uint32_t lower_end(const sq_spring *spring) {
    return spring->a < spring->b ? spring->a : spring->b;
}

/* Packs the run that `sorted` starts with and returns its length, or 0 if there is none. */
static uint32_t pack_run(sq_world *world, const sq_body *body, const sq_keyed *sorted,
                         uint32_t count) {
    sq_spring *springs = sq_springs(world, body);
    const uint32_t stride = sorted[0].key;
    if (stride + SQ_BLOCK > body->particles.count) {
        return 0;
    }
    const uint32_t last_start = body->particles.count - stride - SQ_BLOCK;
    const uint32_t start = lower_end(&springs[sorted[0].value]) < last_start
                               ? lower_end(&springs[sorted[0].value])
                               : last_start;
    uint32_t length = 1;
    for (; length < count && sorted[length].key == stride; length++) {
        const uint32_t end = lower_end(&springs[sorted[length].value]);
        if (end <= lower_end(&springs[sorted[length - 1].value]) || end >= start + SQ_BLOCK) {
            break;
        }
    }
    if (length < SHORTEST_RUN) {
        return 0;
    }
    sq_spring_block block = {0};
    for (uint32_t lane = 0; lane < SQ_BLOCK; lane++) {
        block.a[lane] = start + lane;
        block.b[lane] = start + lane + stride;
    }
    SQ_PUSH_IN(world->heap, world->spring_blocks, block);
    for (uint32_t i = 0; i < length; i++) {
        sq_spring *spring = &springs[sorted[i].value];
        spring->slot = put_spring(&world->spring_blocks, lower_end(spring) - start, spring);
    }
    return length;
}

static bool is_plain_ring(const sq_world *world, const sq_body *body) {
    const uint32_t count = body->particles.count;
    bool plain = body->geometry.edges_in_order && sq_is_hollow(body) && !body->chamber.venting &&
                 body->kind != SQ_CLOTH && body->tuning.relaxation == 0.0f &&
                 !body->tuning.stiffens && body->edges.count == count &&
                 body->springs.count == count;
    for (uint32_t i = 0; plain && i < count; i++) {
        plain =
            sq_springs(world, body)[i].a == i && sq_springs(world, body)[i].b == (i + 1) % count;
    }
    return plain;
}

static void pack_body(sq_world *world, const sq_body *body, sq_sorter *sorter) {
    sq_spring *springs = sq_springs(world, body);
    SQ_SET_COUNT_IN(world->heap, sorter->list, body->springs.count);
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sorter->list.items[i] =
            (sq_keyed){springs[i].a + springs[i].b - 2 * lower_end(&springs[i]), i};
    }
    if (!body->tuning.plain_ring) {
        sq_sort(world->heap, sorter);
    }
    sq_keyed *sorted = sorter->list.items;
    uint32_t loose = 0;
    for (uint32_t i = 0; i < body->springs.count;) {
        const uint32_t length = body->tuning.plain_ring
                                    ? 0
                                    : pack_run(world, body, sorted + i, body->springs.count - i);
        if (length == 0) {
            sorted[loose++] = sorted[i++];
        }
        i += length;
    }
    for (uint32_t i = 0; i < loose; i++) {
        springs[sorted[i].value].slot = sq_pack_loose_spring(world->heap, &world->spring_blocks,
                                                             &springs[sorted[i].value], i == 0);
    }
}

void sq_pack_springs(sq_world *world) {
    sq_sorter sorter = {0};
    for (uint32_t i = 0; i < world->springs.count; i++) {
        world->springs.items[i].stress = sq_spring_stress(world, &world->springs.items[i]);
    }
    world->spring_blocks.count = 0;
    SQ_RESERVE_IN(world->heap, world->spring_blocks,
                  world->springs.count / SQ_BLOCK + world->springs.count / 256 + 1);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        body->tuning.plain_ring = is_plain_ring(world, body);
        body->tuning.spring_blocks.first = world->spring_blocks.count;
        pack_body(world, body, &sorter);
        body->tuning.spring_blocks.count =
            world->spring_blocks.count - body->tuning.spring_blocks.first;
    }
    sq_free_sorter(world->heap, &sorter);
}
