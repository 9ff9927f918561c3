/* The parts of a saved world, in their order. Each writes its part or, when the archive is being
 * read, adds it to the world through the same checks as any other input, and returns whether it
 * passed them. Writing changes nothing.
 *
 * To add a field, add a version, and pass the field only from that version on. */
#pragma once

#include "common/archive.h"
#include "engine/state/world.h"

enum {
    SQ_FIRST_SAVE_VERSION = 1,
    SQ_MACHINES_SAVE_VERSION = 2,
    SQ_LIQUID_SAVE_VERSION = 3
};

bool sq_pass_scenery(sq_archive *archive, sq_world *world);
bool sq_pass_bodies(sq_archive *archive, sq_world *world);
bool sq_pass_links(sq_archive *archive, sq_world *world);
bool sq_pass_joints(sq_archive *archive, sq_world *world);
bool sq_pass_attractors(sq_archive *archive, sq_world *world);
bool sq_pass_taps_and_drains(sq_archive *archive, sq_world *world);
bool sq_pass_stillness(sq_archive *archive, sq_world *world);
bool sq_pass_state(sq_archive *archive, sq_world *world);
bool sq_pass_liquid(sq_archive *archive, sq_world *world);
bool sq_pass_ongoing_events(sq_archive *archive, sq_world *world);

void sq_pass_spring(sq_archive *archive, sq_spring *spring);

static inline void sq_pass_kind(sq_archive *archive, sq_liquid *kind) {
    sq_pass_float(archive, &kind->spacing);
    sq_pass_float(archive, &kind->density);
    sq_pass_float(archive, &kind->viscosity);
    sq_pass_word(archive, &kind->color);
}

static inline void sq_pass_filter(sq_archive *archive, sq_filter *filter) {
    sq_pass_word(archive, &filter->category);
    sq_pass_word(archive, &filter->mask);
}
