#include "engine/step/islands.h"

#include "engine/state/geometry.h"
#include "engine/state/rigid.h"

void sq_free_islands(sq_islands *all) {
    sq_free_in(all->heap, all->islands.items);
    sq_free_in(all->heap, all->sims.items);
    sq_free_in(all->heap, all->pairs.items);
    sq_free_in(all->heap, all->links.items);
    sq_free_in(all->heap, all->island_links.items);
    sq_free_in(all->heap, all->joints.items);
    sq_free_in(all->heap, all->awake_joints.items);
    sq_free_in(all->heap, all->candidates.items);
    sq_free_in(all->heap, all->candidate_pairs.items);
    sq_free_in(all->heap, all->linked_pairs.items);
    sq_free_in(all->heap, all->later_link.items);
    sq_free_in(all->heap, all->candidate_of.items);
    sq_free_in(all->heap, all->unsorted.items);
    sq_free_sorter(all->heap, &all->sorter);
    sq_free_in(all->heap, all->found.items);
    sq_box_tree_free(all->heap, &all->tree);
}

static uint32_t root_of(sq_islands *all, uint32_t body) {
    sq_candidate *candidates = all->candidates.items;
    while (candidates[body].parent != body) {
        candidates[body].parent = candidates[candidates[body].parent].parent;
        body = candidates[body].parent;
    }
    return body;
}

/* The oldest body of a group is its root. */
static void join(sq_islands *all, sq_body_pair pair) {
    const uint32_t a = root_of(all, pair.a);
    const uint32_t b = root_of(all, pair.b);
    all->candidates.items[a > b ? a : b].parent = a > b ? b : a;
}

static sq_island *island_of(sq_islands *all, uint32_t body) {
    return &all->islands.items[all->candidates.items[root_of(all, body)].island];
}

static void join_jointed(const sq_world *world, sq_islands *all) {
    all->awake_joints.count = 0;
    for (uint32_t i = 0; all->candidates.count > 0 && i < world->joints.count; i++) {
        sq_joint *joint = &world->joints.items[i];
        const uint32_t b = all->candidate_of.items[sq_body_index(world, joint->def.body_b)];
        if (b == SQ_NONE) {
            continue;
        }
        const uint32_t a = joint->def.body_a.serial
                               ? all->candidate_of.items[sq_body_index(world, joint->def.body_a)]
                               : b;
        sq_candidate *older = &all->candidates.items[a < b ? a : b];
        SQ_PUSH_IN(world->heap, all->awake_joints,
                   (sq_awake_joint){joint, {a, b}, older->first_joint});
        older->first_joint = all->awake_joints.count - 1;
        join(all, (sq_body_pair){a, b});
    }
}

static void drop_jointed_pairs(sq_islands *all) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < all->candidate_pairs.count; i++) {
        const sq_body_pair pair = all->candidate_pairs.items[kept] = all->candidate_pairs.items[i];
        bool jointed = false;
        for (uint32_t k = all->candidates.items[pair.a].first_joint; k != SQ_NONE;
             k = all->awake_joints.items[k].later) {
            const uint32_t *ends = all->awake_joints.items[k].candidates;
            jointed |= ends[0] == pair.b || ends[1] == pair.b;
        }
        kept += !jointed;
    }
    all->candidate_pairs.count = kept;
}

static void join_linked(const sq_world *world, sq_islands *all) {
    sq_candidate *candidates = all->candidates.items;
    all->links.count = all->linked_pairs.count = all->later_link.count = 0;
    for (uint32_t i = 0; all->candidates.count > 0 && i < world->links.count; i++) {
        const sq_link *link = &world->links.items[i];
        const uint32_t a = all->candidate_of.items[sq_body_index(world, link->body_a)];
        const uint32_t b = all->candidate_of.items[sq_body_index(world, link->body_b)];
        if (a == SQ_NONE) {
            continue; /* and so is the other end asleep */
        }
        const sq_body_pair pair = a < b ? (sq_body_pair){a, b} : (sq_body_pair){b, a};
        SQ_PUSH_IN(world->heap, all->links, (sq_island_link){sq_link_spring(world, link), SQ_NONE});
        SQ_PUSH_IN(world->heap, all->linked_pairs, pair);
        SQ_PUSH_IN(world->heap, all->later_link, candidates[pair.a].first_link);
        candidates[pair.a].first_link = all->links.count - 1;
        join(all, pair);
    }
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        candidates[root_of(all, i)].sim.linked_mass += candidates[i].sim.body->mass;
    }
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        candidates[i].sim.linked_mass = candidates[root_of(all, i)].sim.linked_mass;
        candidates[i].oldest_linked = root_of(all, i);
    }
}

static void join_wet(sq_islands *all) {
    uint32_t first = SQ_NONE;
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        if (all->candidates.items[i].sim.wet) {
            first = first < i ? first : i;
            join(all, (sq_body_pair){first, i});
        }
    }
}

/* Chains the links between two bodies, and returns the first. */
static uint32_t chain_links(sq_islands *all, sq_body_pair pair) {
    uint32_t first = SQ_NONE;
    for (uint32_t i = all->candidates.items[pair.a].first_link; i != SQ_NONE;
         i = all->later_link.items[i]) {
        if (all->linked_pairs.items[i].b == pair.b) {
            all->links.items[i].next = first;
            first = i;
        }
    }
    return first;
}

static int compare_overlaps(const void *left, const void *right) {
    const sq_overlap *a = left;
    const sq_overlap *b = right;
    if (a->a.serial != b->a.serial) {
        return a->a.serial < b->a.serial ? -1 : 1;
    }
    return (a->b.serial > b->b.serial) - (a->b.serial < b->b.serial);
}

static sq_pair make_pair(const sq_world *world, sq_islands *all, sq_body_pair bodies) {
    sq_pair pair = {.sims = {&all->sims.items[all->candidates.items[bodies.a].place],
                             &all->sims.items[all->candidates.items[bodies.b].place]},
                    .first_link = chain_links(all, bodies)};
    const sq_overlap key = {.a = pair.sims[0]->body->id, .b = pair.sims[1]->body->id};
    const sq_overlap *known = world->overlaps.count == 0
                                  ? NULL
                                  : bsearch(&key, world->overlaps.items, world->overlaps.count,
                                            sizeof key, compare_overlaps);
    if (known) {
        pair.entangled_ticks = known->ticks;
        pair.depenetrating = known->depenetration;
    }
    return pair;
}

/* Gives each island its runs of the shared arrays, and leaves its counts at zero for filling. */
static void lay_out_islands(sq_islands *all) {
    all->islands.count = 0;
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        if (root_of(all, i) == i) {
            all->candidates.items[i].island = all->islands.count;
            SQ_PUSH_IN(all->heap, all->islands, (sq_island){0});
        }
        island_of(all, i)->body_count++;
    }
    for (uint32_t i = 0; i < all->candidate_pairs.count; i++) {
        island_of(all, all->candidate_pairs.items[i].a)->pair_count++;
    }
    for (uint32_t i = 0; i < all->linked_pairs.count; i++) {
        island_of(all, all->linked_pairs.items[i].a)->link_count++;
    }
    for (uint32_t i = 0; i < all->awake_joints.count; i++) {
        island_of(all, all->awake_joints.items[i].candidates[1])->joint_count++;
    }
    SQ_SET_COUNT_IN(all->heap, all->joints, all->awake_joints.count);
    SQ_SET_COUNT_IN(all->heap, all->sims, all->candidates.count);
    SQ_SET_COUNT_IN(all->heap, all->pairs, all->candidate_pairs.count);
    SQ_SET_COUNT_IN(all->heap, all->island_links, all->links.count);
    sq_island next = {.sims = all->sims.items,
                      .pairs = all->pairs.items,
                      .links = all->island_links.items,
                      .all_links = all->links.items,
                      .joints = all->joints.items};
    for (uint32_t i = 0; i < all->islands.count; i++) {
        const sq_island counts = all->islands.items[i];
        all->islands.items[i] = next;
        next.sims += counts.body_count;
        next.pairs += counts.pair_count;
        next.links += counts.link_count;
        next.joints += counts.joint_count;
    }
}

static void hand_out_joints(sq_islands *all) {
    for (uint32_t i = 0; i < all->awake_joints.count; i++) {
        const sq_awake_joint *it = &all->awake_joints.items[i];
        sq_body_sim *a = &all->sims.items[all->candidates.items[it->candidates[0]].place];
        sq_body_sim *b = &all->sims.items[all->candidates.items[it->candidates[1]].place];
        sq_island *island = island_of(all, it->candidates[1]);
        island->joints[island->joint_count++] =
            (sq_island_joint){it->joint, {it->joint->def.body_a.serial ? a : NULL, b}};
    }
}

void sq_build_islands(const sq_world *world, sq_islands *all) {
    join_jointed(world, all);
    if (all->awake_joints.count > 0) {
        drop_jointed_pairs(all);
    }
    join_linked(world, all);
    join_wet(all);
    for (uint32_t i = 0; i < all->candidate_pairs.count; i++) {
        join(all, all->candidate_pairs.items[i]);
    }
    lay_out_islands(all);
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        sq_island *island = island_of(all, i);
        sq_body_sim *sim = &island->sims[island->body_count++];
        *sim = all->candidates.items[i].sim;
        island->wet |= sim->wet;
        island->watched |= sim->body->tags.watched;
        island->heun |= sq_asks_for_heun(world, sim->body);
        island->rigid_count += sq_is_rigid(sim->body);
        island->particle_count += sim->body->particles.count;
        all->candidates.items[i].place = (uint32_t)(sim - all->sims.items);
        sim->follows = all->candidates.items[i].oldest_linked != i;
        if (sim->follows) {
            sq_body_sim *first =
                &all->sims
                     .items[all->candidates.items[all->candidates.items[i].oldest_linked].place];
            sim->next_linked = first->next_linked;
            first->next_linked = sim;
        }
    }
    for (uint32_t i = 0; i < all->candidate_pairs.count; i++) {
        sq_island *island = island_of(all, all->candidate_pairs.items[i].a);
        island->pairs[island->pair_count++] = make_pair(world, all, all->candidate_pairs.items[i]);
    }
    for (uint32_t i = 0; i < all->linked_pairs.count; i++) {
        sq_island *island = island_of(all, all->linked_pairs.items[i].a);
        island->links[island->link_count++] = i;
    }
    hand_out_joints(all);
}

static void sort_overlaps(sq_world *world, sq_islands *all) {
    sq_sorter *sorter = &all->sorter;
    SQ_SET_COUNT_IN(world->heap, sorter->list, world->overlaps.count);
    SQ_SET_COUNT_IN(world->heap, all->unsorted, world->overlaps.count);
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        all->unsorted.items[i] = world->overlaps.items[i];
        sorter->list.items[i] = (sq_keyed){all->unsorted.items[i].b.serial, i};
    }
    sq_sort(world->heap, sorter);
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        sorter->list.items[i].key = all->unsorted.items[sorter->list.items[i].value].a.serial;
    }
    sq_sort(world->heap, sorter);
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        world->overlaps.items[i] = all->unsorted.items[sorter->list.items[i].value];
    }
}

void sq_store_overlaps(sq_world *world, sq_islands *all) {
    uint32_t asleep = 0;
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        const sq_overlap overlap = world->overlaps.items[i];
        world->overlaps.items[asleep] = overlap;
        asleep += all->candidate_of.items[sq_body_index(world, overlap.a)] == SQ_NONE;
    }
    world->overlaps.count = asleep;
    for (uint32_t i = 0; i < all->pairs.count; i++) {
        const sq_pair *pair = &all->pairs.items[i];
        if (pair->entangled) {
            const uint32_t ticks =
                pair->entangled_ticks + (pair->entangled_ticks < INT32_MAX ? 1 : 0);
            SQ_PUSH_IN(world->heap, world->overlaps,
                       (sq_overlap){pair->sims[0]->body->id, pair->sims[1]->body->id, ticks,
                                    pair->depenetrating});
        }
    }
    if (world->overlaps.count > 1) {
        sort_overlaps(world, all);
    }
}
