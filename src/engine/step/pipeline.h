/* Runs stages over an island's tiles. Stages are queued, and each tile then goes through the whole
 * queue at once, so that it is fetched into the cache about once a substep. */
#pragma once

#include "engine/step/stages.h"

enum {
    SQ_MAX_QUEUED_STAGES = 10 /* the end of one substep and the start of the next */
};

typedef struct sq_pipeline {
    sq_step step;
    sq_tiling *tiling;
    sq_stage *queue[SQ_MAX_QUEUED_STAGES];
    uint32_t queued;
} sq_pipeline;

/* Every tile will run the stage, by the next wait. */
static inline void sq_on_tiles(sq_pipeline *pipeline, sq_stage *stage) {
    SQ_ASSERT(pipeline->step.world, pipeline->queued < SQ_MAX_QUEUED_STAGES,
              "too many stages are queued; raise SQ_MAX_QUEUED_STAGES");
    pipeline->queue[pipeline->queued++] = stage;
}

/* Runs the queue, on the world's workers if there are several tiles. */
void sq_wait_for_tiles(sq_pipeline *pipeline);

/* Runs the stage on the seam now, ahead of whatever is queued. */
static inline void sq_on_seam(const sq_pipeline *pipeline, sq_stage *stage) {
    if (pipeline->tiling->seam.pairs.count > 0) {
        stage(&pipeline->step, &pipeline->tiling->seam);
    }
}
