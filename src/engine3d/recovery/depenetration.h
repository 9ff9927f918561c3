/* Contacts cannot undo an overlap: they only keep each side where it is. So two things that reach
 * into each other choose a way out, drop the contacts that are against it, and are pushed along it.
 * Each is pushed by its *handle*: all of a free closed body, or else the parts that cross. */
#pragma once

#include "engine3d/contact/pair.h"

/* In the first substep of a tick, once the trees are fitted. It changes nothing but the pair. */
void sq3_look_for_overlap(const sq3_step *step, sq3_pair *pair);

void sq3_push_apart(const sq3_step *step, const sq3_pair *pair);
