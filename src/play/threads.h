/* A pool of threads for the engine's ticks. */
#pragma once

#include <squidge.h>

/* `count` includes the caller's own thread. It may come back with fewer. */
sq_workers sq_start_threads(uint32_t count);
void sq_stop_threads(sq_workers *workers);

/* How many cores this process may use. */
uint32_t sq_core_count(void);
