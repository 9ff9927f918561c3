#include "engine/step/pipeline.h"

#include "base/jobs.h"

static void run_queue(void *data, uint32_t index, uint32_t worker) {
    const sq_pipeline *pipeline = data;
    sq_tile *tile = &pipeline->tiling->tiles.items[index];
    for (uint32_t i = 0; i < pipeline->queued; i++) {
        pipeline->queue[i](&pipeline->step, tile);
    }
    (void)worker;
}

void sq_wait_for_tiles(sq_pipeline *pipeline) {
    const sq_world *world = pipeline->step.world;
    sq_run_jobs(&world->workers, &world->host, pipeline->tiling->count, run_queue, pipeline);
    pipeline->queued = 0;
}
