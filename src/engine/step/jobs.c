#include "engine/step/jobs.h"

#include <stdalign.h>
#include <stdatomic.h>

typedef struct share {
    alignas(64) atomic_uint next; /* a cache line each */
    uint32_t end;
} share;

typedef struct job_queue {
    share shares[SQ_MAX_WORKERS];
    const sq_world *world;
    uint32_t workers;
    sq_job *job;
    void *data;
} job_queue;

/* Its own share first, which is still in its cache from last time, and then what the others have
 * not got to. */
static void work(void *data, uint32_t worker) {
    job_queue *all = data;
    SQ_ASSERT(all->world, worker < all->workers,
              "the host ran a task with an index past its count; see sq_workers");
    for (uint32_t i = 0; i < all->workers; i++) {
        share *from = &all->shares[(worker + i) % all->workers];
        for (uint32_t index = atomic_fetch_add(&from->next, 1); index < from->end;
             index = atomic_fetch_add(&from->next, 1)) {
            all->job(all->data, index, worker);
        }
    }
}

void sq_run_jobs(const sq_world *world, uint32_t count, sq_job *job, void *data) {
    const sq_workers *workers = &world->workers;
    if (workers->count < 2 || count < 2) {
        for (uint32_t i = 0; i < count; i++) {
            job(data, i, 0);
        }
        return;
    }
    job_queue all;
    all.world = world;
    all.workers = workers->count < count ? workers->count : count;
    all.job = job;
    all.data = data;
    for (uint32_t i = 0; i < all.workers; i++) {
        atomic_init(&all.shares[i].next, count * i / all.workers);
        all.shares[i].end = count * (i + 1) / all.workers;
    }
    workers->run(workers->context, work, &all, all.workers);
    SQ_ASSERT(world, atomic_load(&all.shares[0].next) >= all.shares[0].end,
              "the host's `run` returned early; it must wait until every task is done");
}

void sq_world_set_workers(sq_world *world, const sq_workers *workers) {
    if (!world) {
        return;
    }
    world->workers = workers && workers->run ? *workers : (sq_workers){0};
    world->workers.count =
        world->workers.count < SQ_MAX_WORKERS ? world->workers.count : SQ_MAX_WORKERS;
}
