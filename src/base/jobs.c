#include "base/jobs.h"

#include "base/assertion.h"

#include <stdalign.h>
#include <stdatomic.h>

typedef struct share {
    alignas(64) atomic_uint next; /* a cache line each */
    uint32_t end;
} share;

typedef struct job_queue {
    share shares[SQ_MAX_WORKERS];
    sq_host host;
    uint32_t workers;
    sq_job *job;
    void *data;
} job_queue;

/* Its own share first, which is still in its cache from last time, and then what the others have
 * not got to. */
static void work(void *data, uint32_t worker) {
    job_queue *all = data;
    SQ_ASSERT(all, worker < all->workers,
              "the host ran a task with an index past its count; see sq_workers");
    for (uint32_t i = 0; i < all->workers; i++) {
        share *from = &all->shares[(worker + i) % all->workers];
        for (uint32_t index = atomic_fetch_add(&from->next, 1); index < from->end;
             index = atomic_fetch_add(&from->next, 1)) {
            all->job(all->data, index, worker);
        }
    }
}

void sq_run_jobs(const sq_workers *workers, const sq_host *host, uint32_t count, sq_job *job,
                 void *data) {
    if (workers->count < 2 || count < 2) {
        for (uint32_t i = 0; i < count; i++) {
            job(data, i, 0);
        }
        return;
    }
    job_queue all;
    all.host = *host;
    all.workers = workers->count < count ? workers->count : count;
    all.job = job;
    all.data = data;
    for (uint32_t i = 0; i < all.workers; i++) {
        atomic_init(&all.shares[i].next, count * i / all.workers);
        all.shares[i].end = count * (i + 1) / all.workers;
    }
    workers->run(workers->context, work, &all, all.workers);
    SQ_ASSERT(&all, atomic_load(&all.shares[0].next) >= all.shares[0].end,
              "the host's `run` returned early; it must wait until every task is done");
}

sq_workers sq_usable_workers(const sq_workers *offered) {
    sq_workers workers = offered && offered->run ? *offered : (sq_workers){0};
    workers.count = workers.count < SQ_MAX_WORKERS ? workers.count : SQ_MAX_WORKERS;
    return workers;
}
