#include "engine3d/step/solver.h"

static void free_solver(const sq3_world *world) {
    const sq_allocator *heap = sq3_heap(world);
    sq3_solver *all = world->solver;
    for (uint32_t i = 0; i < all->pairs.count + all->ended_pairs.count; i++) {
        const sq3_pair *it = i < all->pairs.count ? &all->pairs.items[i]
                                                  : &all->ended_pairs.items[i - all->pairs.count];
        const void *const blocks[] = {
            it->ties.items,        it->near[0].items,    it->near[1].items,   it->near[2].items,
            it->constraints.items, it->handles[0].items, it->handles[1].items};
        sq_free_each(heap, blocks, SQ_COUNT_OF(blocks));
    }
    for (uint32_t i = 0; i < SQ_MAX_WORKERS; i++) {
        const sq3_scratch *it = &all->scratch[i];
        const void *const blocks[] = {it->vectors.items,       it->candidates.items,
                                      it->proximities.items,   it->last_contacts.items,
                                      it->contact_table.items, it->found.items,
                                      it->marks.items,         it->particles.items};
        sq_free_each(heap, blocks, SQ_COUNT_OF(blocks));
    }
    sq_free_sorter(heap, &all->island_bodies);
    sq_free_sorter(heap, &all->island_pairs);
    sq_free_sorter(heap, &all->island_ties);
    sq_free_sorter(heap, &all->pair_order);
    sq_free_sorter(heap, &all->tie_order);
    sq3_bvh_free(heap, &all->tree);
    const void *const blocks[] = {
        all->pairs.items, all->spare_pairs.items,   all->ended_pairs.items,
        all->ties.items,  all->islands.items,       all->island_of.items,
        all->boxes.items, all->parents.items,       all->next_memories.items,
        all->jobs.items,  all->next_contacts.items, all};
    sq_free_each(heap, blocks, SQ_COUNT_OF(blocks));
}

void sq3_require_solver(sq3_world *world) {
    if (!world->solver) {
        world->solver = sq_allocate_in(sq3_heap(world), 1, sizeof *world->solver);
        world->solver->kernels = sq3_best_kernels();
        world->free_solver = free_solver;
    }
}
