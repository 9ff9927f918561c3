#include "engine/step/prefetch.h"

enum {
    CACHED_PARTICLES = 16384,
    AHEAD = 3,        /* bodies */
    MOST_BYTES = 1024 /* the processor follows a longer run by itself */
};

static inline bool outgrows_cache(const sq_world *world) {
    return world->particles.count > CACHED_PARTICLES;
}

static inline void prefetch(const void *start, size_t size) {
    const size_t most = size < MOST_BYTES ? size : MOST_BYTES;
    for (size_t i = 0; i < most; i += SQ_CACHE_LINE) {
        __builtin_prefetch((const char *)start + i);
    }
    __builtin_prefetch((const char *)start + most);
}

#define PREFETCH(items, run) prefetch((items) + (run).first, (run).count * sizeof *(items))

/* Its own fields are asked for earlier still. Near the end of the tile it is the last body. */
static inline const sq_body *body_ahead(const sq_tile *tile, uint32_t index) {
    if (index + 2 * AHEAD < tile->sims.count) {
        prefetch(tile->sims.items[index + 2 * AHEAD]->body, sizeof(sq_body));
    }
    return tile->sims
        .items[index + AHEAD < tile->sims.count ? index + AHEAD : tile->sims.count - 1]
        ->body;
}

void sq_prefetch_for_start(const sq_world *world, const sq_tile *tile, uint32_t index) {
    if (!outgrows_cache(world)) {
        return;
    }
    const sq_range run = body_ahead(tile, index)->particles;
    PREFETCH(world->particles.position, run);
    PREFETCH(world->particles.velocity, run);
    PREFETCH(world->particles.last_position, run);
    PREFETCH(world->particles.last_velocity, run);
}

void sq_prefetch_for_detection(const sq_world *world, const sq_tile *tile, uint32_t index,
                               const sq_warm_start_table *known) {
    if (!outgrows_cache(world)) {
        return;
    }
    const sq_body *body = body_ahead(tile, index);
    PREFETCH(world->particles.position, body->particles);
    PREFETCH(world->particles.inverse_mass, body->particles);
    PREFETCH(world->edges.items, body->edges);
    PREFETCH(tile->contacts[SQ_BETWEEN_BODIES].taken, body->particles);
    const sq_range now = tile->sims.items[index]->body->particles;
    for (uint32_t feature = 0; feature < 2; feature++) {
        for (uint32_t i = 0; i < body->particles.count; i += SQ_CACHE_LINE / sizeof(uint32_t)) {
            __builtin_prefetch(sq_warm_start_chain(known, body->particles.first + i, feature));
        }
        __builtin_prefetch(sq_warm_start_chain(known, sq_end(body->particles), feature));
        for (uint32_t i = now.first; i < sq_end(now); i++) {
            __builtin_prefetch(&known->forces.items[*sq_warm_start_chain(known, i, feature)]);
        }
    }
}

void sq_prefetch_for_forces(const sq_step *step, const sq_tile *tile, uint32_t index) {
    if (!outgrows_cache(step->world)) {
        return;
    }
    const sq_body *body = body_ahead(tile, index);
    PREFETCH(step->world->spring_blocks.items, body->tuning.spring_blocks);
    PREFETCH(step->world->particles.inverse_mass, body->particles);
    PREFETCH(step->shared->integration.force, body->particles);
}

void sq_prefetch_for_solving(const sq_world *world, const sq_tile *tile) {
    for (uint32_t i = 0; outgrows_cache(world) && i < tile->sims.count; i++) {
        (void)body_ahead(tile, i);
        PREFETCH(world->particles.velocity, tile->sims.items[i]->body->particles);
        PREFETCH(world->particles.position, tile->sims.items[i]->body->particles);
    }
}
