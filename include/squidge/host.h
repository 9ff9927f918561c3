/* What the program around the library can lend to it. */
#ifndef SQUIDGE_HOST_H
#define SQUIDGE_HOST_H

#include "base.h"

SQ_BEGIN_DECLS

#define SQ_MAX_WORKERS 32u

typedef void sq_task(void *data, uint32_t index);

/* The host's threads. `run` must call the task once for each index below `count`, on any threads
 * and in any order, and return when all have. Results are the same with any number of them. */
typedef struct sq_workers {
    uint32_t count;
    void (*run)(void *context, sq_task *task, void *data, uint32_t count);
    void *context;
    uint32_t reserved[4];
} sq_workers;

/* With NULL, ticks use only the calling thread, as they do at first. */
SQ_API void sq_world_set_workers(sq_world *world, const sq_workers *workers);

/* The vector instructions that ticks use on this processor, such as "AVX2". */
SQ_API const char *sq_vector_name(void);

SQ_END_DECLS

#endif
