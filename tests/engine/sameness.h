/* What the tests of vector widths and of threads share. */
#pragma once

#include "play/threads.h"
#include "support/check.h"

static inline uint64_t hash_after(const sq_world *start, const sq_kernels *kernels,
                                  uint32_t threads, uint32_t ticks) {
    sq_workers workers = sq_start_threads(threads);
    sq_world *world = sq_world_copy(start);
    world->kernels = kernels;
    sq_world_set_workers(world, &workers);
    for (uint32_t tick = 0; tick < ticks; tick++) {
        sq_world_tick(world);
    }
    const uint64_t hash = sq_world_hash(world);
    sq_world_destroy(world);
    sq_stop_threads(&workers);
    return hash;
}

/* One island of several tiles, with links and the hand across the seams, and many small islands. */
static inline sq_session start_large_world(bool heun) {
    sq_text text = {0};
    write_json(&text,
               "{'integrator':'%s','walls':[{'points':[[-1,0],[900,0]]}],'links':[{'from':[0,0]"
               ",'to':[119,0],'stiffness':5}],'bodies':[",
               heun ? "heun" : "euler");
    for (uint32_t i = 0; i < 800; i++) {
        const uint32_t row = i / 120;
        write_json(&text, "%s{'kind':'%s','at':[%g,%g],'velocity':[0,-7]}", i ? "," : "",
                   i % 50 == 7 ? "jelly" : "ball", i < 600 ? 1.07 * (i % 120) : 3.0 * i - 1600.0,
                   i < 600 ? 0.6 + 1.07 * row : 1.0);
    }
    write_json(&text, "]}");
    sq_session run = start_text(&text);
    (void)sq_hand_grab(world_of(&run), sq_v(64.0f, 4.9f), 1.0f);
    sq_hand_move(world_of(&run), sq_v(58.0f, 1.0f));
    return run;
}
