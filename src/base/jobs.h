/* Shares jobs out among the host's threads. No result may depend on which thread ran which. */
#pragma once

#include <squidge/host.h>

/* `worker` is below SQ_MAX_WORKERS, and no two jobs run at once with the same. */
typedef void sq_job(void *data, uint32_t index, uint32_t worker);

/* Returns when the jobs from 0 up to `count` are all done. */
void sq_run_jobs(const sq_workers *workers, const sq_host *host, uint32_t count, sq_job *job,
                 void *data);

/* What a world keeps of the workers that it is offered, which may be NULL. */
sq_workers sq_usable_workers(const sq_workers *offered);
