/* A whole world to bytes and back: a signature, a version, the sections, and a checksum. */
#include "engine/save/sections.h"
#include "engine/state/validate.h"
#include "engine/state/wall_motion.h"

#define SIGNATURE 0x444c524f57515389u /* "\x89SQWORLD" */

static bool has_any_motion(const sq_wall *wall) {
    const sq_wall_motion *motion = &wall->motion;
    const sq_vec2 none = {0.0f, 0.0f};
    return sq_wall_is_lively(wall) || !sq_equal(motion->about, none) ||
           !sq_equal(motion->swing, none) || motion->phase != 0.0f || motion->once;
}

/* The oldest that can hold it, so that earlier releases still read what they can run. */
static uint32_t version_for(const sq_world *world) {
    if (world->liquid.count > 0 || world->liquid.last_serial > 0 || world->taps.count > 0 ||
        world->drains.count > 0) {
        return SQ_LIQUID_SAVE_VERSION;
    }
    bool machines = world->joints.count > 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        machines |= world->bodies.items[i].kind == SQ_RIGID;
    }
    for (uint32_t i = 0; i < world->walls.count; i++) {
        machines |= has_any_motion(&world->walls.items[i]);
    }
    return machines ? SQ_MACHINES_SAVE_VERSION : SQ_FIRST_SAVE_VERSION;
}

static bool pass_settings(sq_archive *archive, sq_world *world) {
    sq_settings settings = world->settings;
    sq_pass_vector(archive, &settings.gravity);
    sq_pass_float(archive, &settings.drag);
    settings.integrator = (sq_integrator)sq_pass_choice(archive, settings.integrator);
    sq_pass_word(archive, &settings.substeps);
    sq_pass_box(archive, &settings.bounds);
    sq_pass_vector(archive, &settings.wind);
    sq_pass_float(archive, &settings.gusts);
    sq_pass_flag(archive, &settings.sleep);
    return !archive->source || sq_world_configure(world, &settings);
}

static bool pass_last_handle(sq_archive *archive, sq_world *world) {
    const uint32_t last = sq_pass_choice(archive, world->last_handle);
    const sq_handle_list lists[] = {sq_all_walls(world),      sq_all_waters(world),
                                    sq_all_sensors(world),    sq_all_links(world),
                                    sq_all_attractors(world), sq_all_joints(world),
                                    sq_all_taps(world),       sq_all_drains(world)};
    for (uint32_t i = 0; archive->source && i < SQ_COUNT_OF(lists); i++) {
        if (!sq_check_count(world, "last id", last, sq_serial_at(lists[i], lists[i].count - 1),
                            SQ_MAX_SERIAL)) {
            return false;
        }
        world->last_handle = last;
    }
    return true;
}

static bool pass_world(sq_archive *archive, sq_world *world) {
    const uint32_t version = archive->source ? SQ_LIQUID_SAVE_VERSION : version_for(world);
    if (!sq_pass_heading(archive, &world->queries->error, SIGNATURE, "a saved world", version)) {
        return false;
    }
    (void)sq_pass_choice(archive, SQ_SIMULATION_VERSION);
    if (!pass_settings(archive, world) || !sq_pass_scenery(archive, world) ||
        !sq_pass_pictures(archive, world->heap, &world->pictures, &world->queries->error) ||
        !sq_pass_bodies(archive, world) || !sq_pass_links(archive, world) ||
        !sq_pass_attractors(archive, world) || !sq_pass_joints(archive, world) ||
        !sq_pass_taps_and_drains(archive, world) || !pass_last_handle(archive, world) ||
        !sq_pass_stillness(archive, world) || !sq_pass_state(archive, world) ||
        !sq_pass_liquid(archive, world) || !sq_pass_ongoing_events(archive, world)) {
        return false;
    }
    return sq_pass_checksum(archive, &world->queries->error);
}

size_t sq_world_save(const sq_world *world, void *buffer, size_t capacity) {
    if (!sq_check_array(world, "buffer", buffer, capacity)) {
        return 0;
    }
    sq_archive archive = {.target = buffer, .capacity = capacity};
    (void)pass_world(&archive, (sq_world *)world);
    return archive.size;
}

bool sq_world_restore(sq_world *world, const void *bytes, size_t size) {
    if (!sq_check_given(world, "bytes", bytes)) {
        return false;
    }
    sq_archive archive = {.source = bytes, .capacity = size};
    sq_world *restored = sq_world_create_in(&world->host);
    const bool sound = pass_world(&archive, restored) && !archive.cut_short;
    if (sound) {
        sq_trade_worlds(world, restored);
    } else if (archive.cut_short && size >= sizeof(uint64_t)) {
        (void)sq_refuse(world, "bytes: end before the world does");
    } else {
        (void)sq_refuse(world, "%s", sq_world_error(restored));
    }
    sq_world_destroy(restored);
    return sound;
}
