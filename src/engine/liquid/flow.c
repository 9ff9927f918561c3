#include "engine/liquid/flow.h"

#include "base/jobs.h"

typedef struct stage_job {
    const sq_flow *flow;
    sq_slice_stage *stage;
} stage_job;

static void run_stage(void *data, uint32_t index, uint32_t worker) {
    const stage_job *job = data;
    job->stage(job->flow, &job->flow->slices.items[index]);
    (void)worker;
}

void sq_on_slices(const sq_flow *flow, sq_slice_stage *stage) {
    sq_run_jobs(&flow->world->workers, &flow->world->host, flow->slice_count, run_stage,
                &(stage_job){flow, stage});
}
