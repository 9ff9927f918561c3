/* What the program around the library can lend to it. */
#ifndef SQUIDGE_HOST_H
#define SQUIDGE_HOST_H

#include "base.h"

SQ_BEGIN_DECLS

/* Give both functions or neither. With workers, they are called from those threads too. `allocate`
 * is asked for a multiple of `alignment`, and the process aborts if it returns NULL. */
typedef struct sq_allocator {
    void *(*allocate)(void *context, size_t size, size_t alignment);
    void (*release)(void *context, void *block);
    void *context;
} sq_allocator;

/* Each world has its own, which its copies share. Whatever is left zero is the C library's. */
typedef struct sq_host {
    sq_allocator allocator;
    /* Only a library built with assertions calls it. If it returns, the tick goes on. */
    void (*assertion_failed)(void *context, const char *message, const char *file, int line);
    void *context;
    uint32_t reserved[8];
} sq_host;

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
