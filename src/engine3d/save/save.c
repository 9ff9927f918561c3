/* A world to a hash, and to bytes and back: a signature, a version, the state, and a checksum. */
#include "common/hashing.h"
#include "engine3d/save/walk.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/storage.h"

#define WORLD_SIGNATURE 0x44334c5257515389u    /* "\x89SQWRL3D" */
#define PROGRESS_SIGNATURE 0x4433475250515389u /* "\x89SQPRG3D" */

enum {
    VERSION = 1
};

uint64_t sq3_world_hash(const sq3_world *world) {
    if (!world) {
        return 0;
    }
    sq3_walk walk = {.archive = {.hashing = true, .checksum = WORLD_SIGNATURE},
                     .world = (sq3_world *)world};
    sq3_pass_definitions(&walk);
    sq3_pass_progress(&walk);
    return walk.archive.checksum;
}

uint16_t sq3_world_digest(const sq3_world *world) {
    if (!world) {
        return 0;
    }
    sq_archive archive = {.hashing = true, .checksum = sq3_world_particle_count(world)};
    sq_vec3 cursor = world->hand.cursor;
    sq3_pass_vector(&archive, &cursor);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq3_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; k < body->particle_count; k++) {
            sq_mix_float(&archive.checksum, body->velocities[k].x);
            sq_mix_float(&archive.checksum, body->velocities[k].y);
            sq_mix_float(&archive.checksum, body->velocities[k].z);
        }
    }
    return (uint16_t)archive.checksum;
}

static bool pass_all(sq3_walk *walk, bool with_definitions) {
    sq_refusal *why = walk->world->error;
    if (!sq_pass_heading(
            &walk->archive, why, with_definitions ? WORLD_SIGNATURE : PROGRESS_SIGNATURE,
            with_definitions ? "a saved 3D world" : "the progress of a 3D world", VERSION)) {
        return false;
    }
    const uint32_t simulation = sq_pass_choice(&walk->archive, SQ_SIMULATION_VERSION);
    if (with_definitions) {
        sq3_pass_definitions(walk);
    } else if (simulation != SQ_SIMULATION_VERSION) {
        return sq_decline(why, "progress: is of simulation %u, and this is %u", simulation,
                          SQ_SIMULATION_VERSION);
    }
    sq3_pass_progress(walk);
    return sq3_goes_on(walk) && sq_pass_checksum(&walk->archive, why) && sq3_goes_on(walk);
}

static size_t save(const sq3_world *world, void *buffer, size_t capacity, bool with_definitions) {
    if (!sq3_check_array(world, "buffer", buffer, capacity)) {
        return 0;
    }
    sq3_walk walk = {.archive = {.target = buffer, .capacity = capacity},
                     .world = (sq3_world *)world};
    (void)pass_all(&walk, with_definitions);
    return walk.archive.size;
}

/* Into a scratch world, so that a refusal changes nothing. */
static bool restore(sq3_world *world, const void *bytes, size_t size, bool with_definitions) {
    if (!sq3_check_given(world, "bytes", bytes)) {
        return false;
    }
    sq3_walk walk = {.archive = {.source = bytes, .capacity = size},
                     .world = with_definitions ? sq3_world_create_in(&world->host)
                                               : sq3_world_copy(world)};
    if (pass_all(&walk, with_definitions)) {
        sq3_become(world, walk.world);
        return true;
    }
    *world->error = *walk.world->error;
    if (walk.archive.cut_short && !walk.unsound && size >= sizeof(uint64_t)) {
        (void)sq_decline(world->error, "bytes: end before the world does");
    }
    sq3_world_destroy(walk.world);
    return false;
}

size_t sq3_world_save(const sq3_world *world, void *buffer, size_t capacity) {
    return save(world, buffer, capacity, true);
}

bool sq3_world_restore(sq3_world *world, const void *bytes, size_t size) {
    return restore(world, bytes, size, true);
}

size_t sq3_world_save_progress(const sq3_world *world, void *buffer, size_t capacity) {
    return save(world, buffer, capacity, false);
}

bool sq3_world_restore_progress(sq3_world *world, const void *bytes, size_t size) {
    return restore(world, bytes, size, false);
}
