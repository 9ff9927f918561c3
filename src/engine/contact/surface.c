#include "engine/contact/surface.h"

#include "base/segment.h"
#include "engine/state/geometry.h"

enum {
    FEW_BLOCKS = 3 /* are all tried, with no tree */
};

void sq_gather_particles(const sq_world *world, const sq_body *body, bool with_buried,
                         const sq_region *region, sq_surface *surface) {
    const sq_range run = body->particles;
    SQ_RESERVE_IN(world->heap, surface->particles, run.count + SQ_BLOCK);
    uint32_t *found = surface->particles.items;
    const uint32_t count =
        world->kernels->points_in(world->particles.position + run.first, run.count, region, found);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        found[kept] = run.first + found[i];
        kept += !(world->particles.flags[found[kept]] & SQ_BURIED) ||
                (with_buried && sq_contains(world, body, world->particles.position[found[kept]]));
    }
    surface->particles.count = kept;
}

static sq_box block_bounds(const sq_edge_block *block) {
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < block->count; i++) {
        box = sq_box_union(
            box, sq_box_of(sq_v(block->ax[i], block->ay[i]), sq_v(block->bx[i], block->by[i])));
    }
    return box;
}

void sq_gather_edges(const sq_world *world, const sq_body *body, const sq_region *region,
                     sq_surface *surface) {
    const sq_edge_view edges = sq_view_edges(world, body);
    surface->body = body;
    SQ_RESERVE_IN(world->heap, surface->blocks, edges.count / SQ_BLOCK + 1);
    surface->blocks.count = world->kernels->edges_in(&edges, region, surface->blocks.items);

    if (surface->blocks.count > FEW_BLOCKS) {
        sq_box_tree_clear(&surface->tree);
        for (uint32_t i = 0; i < surface->blocks.count; i++) {
            sq_box_tree_add(world->heap, &surface->tree, block_bounds(&surface->blocks.items[i]),
                            i);
        }
        sq_box_tree_build(world->heap, &surface->tree);
    }
}

void sq_free_surface(const sq_allocator *heap, sq_surface *surface) {
    sq_box_tree_free(heap, &surface->tree);
    sq_free_in(heap, surface->particles.items);
    sq_free_in(heap, surface->blocks.items);
    sq_free_in(heap, surface->near_blocks.items);
    sq_free_in(heap, surface->hits.items);
    sq_free_in(heap, surface->found.items);
}

static uint32_t block_at(const sq_surface *surface, uint32_t place) {
    return surface->blocks.count > FEW_BLOCKS ? surface->near_blocks.items[place] : place;
}

static uint32_t find_blocks(const sq_allocator *heap, sq_surface *surface, sq_box box) {
    sq_box_tree_query(heap, &surface->tree, box, &surface->near_blocks);
    return surface->near_blocks.count;
}

void sq_find_edges_across(const sq_world *world, const sq_edge_block *block, sq_surface *surface) {
    const uint32_t count = surface->blocks.count > FEW_BLOCKS
                               ? find_blocks(world->heap, surface, block_bounds(block))
                               : surface->blocks.count;
    surface->found.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq_edge_block *own = &surface->blocks.items[block_at(surface, i)];
        for (uint64_t bits = world->kernels->edges_across(block, own); bits; bits &= bits - 1) {
            const uint32_t bit = (uint32_t)__builtin_ctzll(bits);
            SQ_PUSH_IN(world->heap, surface->found,
                       (sq_keyed){block->edge[bit / SQ_BLOCK], own->edge[bit % SQ_BLOCK]});
        }
    }
}

static float squared_distance(const sq_vec2 *points, uint32_t particle, sq_edge edge) {
    return sq_length_squared(sq_segment_offset(points[particle], points[edge.a], points[edge.b]));
}

/* Along a fine rope the nearest edges are always the neighbours; they count only once it is bent.
 */
static bool is_own_neighbour(const sq_world *world, const sq_body *host, uint32_t particle,
                             sq_edge edge) {
    return edge.a == particle || edge.b == particle ||
           (!host->closed &&
            squared_distance(world->particles.position, particle, edge) >
                SQ_BENT_SHARE * squared_distance(world->particles.shape, particle, edge));
}

static inline bool is_exempt(const sq_world *world, const sq_body *host, sq_keyed near, float gap) {
    const uint32_t particle = near.key;
    return (sq_range_has(host->particles, particle) &&
            is_own_neighbour(world, host, particle, sq_world_edge(world, host, near.value))) ||
           (world->particles.inverse_mass[particle] == 0.0f &&
            sq_sits_on_pin(world, world->particles.position[particle],
                           sq_world_edge(world, host, near.value), gap));
}

/* Appends each particle, as a key, with each of the block's edges that it could meet. */
static void find_in_block(const sq_world *world, const uint32_t *particles, uint32_t count,
                          const sq_edge_block *block, sq_surface *host,
                          const sq_clearance *clearance) {
    const sq_nearness search = {world->particles.position, clearance->range,
                                clearance->range - clearance->gap};
    SQ_RESERVE_IN(world->heap, host->hits, SQ_BLOCK * (count + 1));
    const uint32_t hits =
        world->kernels->edges_near(block, particles, count, &search, host->hits.items);
    SQ_RESERVE_IN(world->heap, host->found, host->found.count + hits);
    sq_keyed *next = host->found.items + host->found.count;
    for (uint32_t i = 0; i < hits; i++) {
        *next = (sq_keyed){particles[host->hits.items[i] / SQ_BLOCK],
                           block->edge[host->hits.items[i] % SQ_BLOCK]};
        next += !is_exempt(world, host->body, *next, clearance->gap);
    }
    host->found.count = (uint32_t)(next - host->found.items);
}

/* Moves the nearest to the front, and drops the rest. They are all of one particle. */
static void keep_nearest(const sq_world *world, sq_surface *host) {
    sq_keyed *found = host->found.items;
    for (uint32_t place = 0; place < SQ_MAX_EDGES_PER_PARTICLE; place++) {
        float least = INFINITY;
        for (uint32_t i = place; i < host->found.count; i++) {
            const sq_keyed other = found[i];
            const float squared = squared_distance(world->particles.position, other.key,
                                                   sq_world_edge(world, host->body, other.value));
            if (squared < least) {
                least = squared;
                found[i] = found[place];
                found[place] = other;
            }
        }
    }
    host->found.count = SQ_MAX_EDGES_PER_PARTICLE;
}

static void add_found(const sq_contact_collector *collector, sq_surface *host,
                      const sq_clearance *clearance) {
    sq_add_edge_contacts(collector, host->body, host->found.items, host->found.count, clearance);
    host->found.count = 0;
}

void sq_find_edge_contacts(const sq_contact_collector *collector, const sq_indices *particles,
                           sq_surface *host, const sq_clearance *clearance) {
    const sq_world *world = collector->world;
    host->found.count = 0;
    if (host->blocks.count <= FEW_BLOCKS) {
        for (uint32_t i = 0; i < host->blocks.count; i++) {
            find_in_block(world, particles->items, particles->count, &host->blocks.items[i], host,
                          clearance);
        }
        add_found(collector, host, clearance);
        return;
    }
    for (uint32_t p = 0; p < particles->count; p++) {
        const sq_box around =
            sq_box_around(world->particles.position[particles->items[p]], clearance->range);
        const uint32_t count = find_blocks(world->heap, host, around);
        for (uint32_t i = 0; i < count; i++) {
            find_in_block(world, &particles->items[p], 1, &host->blocks.items[block_at(host, i)],
                          host, clearance);
        }
        if (host->found.count > SQ_MAX_EDGES_PER_PARTICLE) {
            keep_nearest(world, host);
        }
        add_found(collector, host, clearance);
    }
}
