/* libFuzzer's way into sq_world_restore. What it accepts must run, and save again. */
#include "library/checksum.h"

#include <math.h>
#include <squidge.h>
#include <stdlib.h>
#include <string.h>

static void require(bool promise) {
    if (!promise) {
        abort();
    }
}

static void exercise(sq_world *world) {
    for (uint32_t tick = 0; tick < 4; tick++) {
        (void)sq_world_contacts(world, NULL, 0);
        (void)sq_body_triangles(world, sq_world_body(world, tick), NULL, 0);
        sq_world_tick(world);
        if (tick == 1) {
            sq_world_cut(world, (sq_vec2){-9.0f, 0.6f}, (sq_vec2){9.0f, 0.4f});
        }
    }
    const sq_particle_view all = sq_world_particles(world);
    for (uint32_t i = 0; i < all.count; i++) {
        require(isfinite(all.positions[i].x + all.positions[i].y + all.velocities[i].x +
                         all.velocities[i].y));
    }
    const size_t size = sq_world_save(world, NULL, 0);
    void *bytes = malloc(size);
    require(sq_world_save(world, bytes, size) == size);
    require(sq_world_restore(world, bytes, size));
    free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    uint8_t *bytes = memcpy(malloc(size + 1), data, size);
    repair_checksum(bytes, size);
    sq_world *world = sq_world_create();
    if (sq_world_restore(world, bytes, size)) {
        exercise(world);
    } else {
        require(strstr(sq_world_error(world), ": ") != NULL);
    }
    sq_world_destroy(world);
    free(bytes);
    return 0;
}
