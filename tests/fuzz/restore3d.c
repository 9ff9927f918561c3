/* libFuzzer's way into sq3_world_restore. What it accepts must run, and save again. */
#include "library/checksum.h"

#include <math.h>
#include <squidge3d.h>
#include <stdlib.h>
#include <string.h>

static void require(bool promise) {
    if (!promise) {
        abort();
    }
}

static void inspect(const sq3_world *world, sq3_body_view body) {
    for (uint32_t i = 0; i < body.particle_count; i++) {
        const sq_vec3 at = body.positions[i];
        const sq_vec3 going = body.velocities[i];
        require(isfinite(at.x + at.y + at.z + going.x + going.y + going.z));
    }
    const uint32_t count = sq3_body_skin(world, body.id).point_count;
    sq_vec3 *points = calloc(count + 1, sizeof *points);
    require(sq3_body_deform_skin(world, body.id, NULL, points) == (count > 0));
    free(points);
}

static void exercise(sq3_world *world) {
    for (uint32_t tick = 0; tick < 4; tick++) {
        (void)sq3_world_cast_ray(world, &(sq3_ray){.from = {0.0f, 9.0f, 0.0f}, .reach = 0.1f});
        sq3_world_tick(world);
        if (tick == 1) {
            sq3_world_cut(world, (sq_vec3){-9.0f, 1.4f, 0.0f}, (sq_vec3){9.0f, 0.6f, -9.0f},
                          (sq_vec3){9.0f, 0.6f, 9.0f});
        }
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        inspect(world, sq3_view_body(world, sq3_world_body(world, i)));
    }
    const uint64_t hash = sq3_world_hash(world);
    const size_t size = sq3_world_save(world, NULL, 0);
    void *bytes = malloc(size);
    require(sq3_world_save(world, bytes, size) == size);
    require(sq3_world_restore(world, bytes, size) && sq3_world_hash(world) == hash);
    free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    uint8_t *bytes = memcpy(malloc(size + 1), data, size);
    repair_checksum(bytes, size);
    sq3_world *world = sq3_world_create();
    if (sq3_world_restore(world, bytes, size)) {
        exercise(world);
    } else {
        require(strstr(sq3_world_error(world), ": ") != NULL);
    }
    sq3_world_destroy(world);
    free(bytes);
    return 0;
}
