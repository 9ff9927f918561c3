#include "engine3d/step/memories.h"

#include "engine3d/contact/contact_cache.h"

static uint64_t order_of(const sq3_pair_memory *memory) {
    return (uint64_t)memory->a << 32u | memory->b;
}

void sq3_recall_pairs(const sq3_world *world) {
    uint32_t next = 0;
    for (uint32_t i = 0; i < world->solver->pairs.count; i++) {
        sq3_pair *pair = &world->solver->pairs.items[i];
        while (next < world->pairs.count && order_of(&world->pairs.items[next]) < pair->name) {
            next++;
        }
        const bool known =
            next < world->pairs.count && order_of(&world->pairs.items[next]) == pair->name;
        pair->last = known ? &world->pairs.items[next] : NULL;
    }
}

static void report_contact(sq3_world *world, const sq3_pair *pair) {
    const sq3_load *load = &pair->load;
    if (load->total > 0.0f && !sq3_is_self(pair)) {
        SQ_PUSH_IN(sq3_heap(world), world->contacts,
                   (sq3_contact){.body = {pair->a->serial},
                                 .other = {pair->b ? pair->b->serial : 0},
                                 .wall = {pair->wall ? pair->wall->serial : 0},
                                 .point = sq3_unpad(load->moment / load->total),
                                 .normal = sq3_unit(sq3_unpad(load->impulse)),
                                 .force = sq3_length(sq3_unpad(load->impulse)) / SQ_TICK_SECONDS});
    }
}

static void remember(sq3_world *world, const sq3_pair *pair) {
    sq3_solver *solver = world->solver;
    const sq3_island *island =
        &solver->islands.items[solver->island_of.items[sq3_index_of(world, pair->a)]];
    const uint32_t first = solver->next_contacts.count;
    sq3_pair_memory memory = {.a = (uint32_t)(pair->name >> 32u), .b = (uint32_t)pair->name};
    if (!island->asleep) {
        SQ_RESERVE_IN(sq3_heap(world), solver->next_contacts, first + pair->constraints.count);
        solver->next_contacts.count +=
            sq3_cache_contacts(pair, island->substep, solver->next_contacts.items + first);
        memory.overlap_ticks = pair->overlap_ticks;
        memory.way_out = pair->way_out;
        report_contact(world, pair);
    } else if (pair->last) {
        memory = *pair->last;
        for (uint32_t i = memory.contacts.first; i < sq_end(memory.contacts); i++) {
            SQ_PUSH_IN(sq3_heap(world), solver->next_contacts, world->cached_contacts.items[i]);
        }
    }
    memory.contacts = (sq_range){first, solver->next_contacts.count - first};
    if (memory.contacts.count > 0 || memory.overlap_ticks > 0) {
        SQ_PUSH_IN(sq3_heap(world), solver->next_memories, memory);
    }
}

void sq3_remember_pairs(sq3_world *world) {
    sq3_solver *solver = world->solver;
    solver->next_memories.count = solver->next_contacts.count = 0;
    for (uint32_t i = 0; i < solver->pairs.count; i++) {
        remember(world, &solver->pairs.items[i]);
    }
    world->pairs.count = world->cached_contacts.count = 0;
    SQ_APPEND_IN(sq3_heap(world), world->pairs, solver->next_memories.items,
                 solver->next_memories.count);
    SQ_APPEND_IN(sq3_heap(world), world->cached_contacts, solver->next_contacts.items,
                 solver->next_contacts.count);
}
