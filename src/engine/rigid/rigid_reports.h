/* What the rest of the engine is told of rigid contacts. */
#pragma once

#include "engine/events/contact_events.h"
#include "engine/rigid/machine.h"

/* After a substep's solve, if the island is watched. */
void sq_sample_rigid_contacts(const sq_machine *machine, sq_contact_samples *samples);

/* Last in a tick: caches those that carry a load, and notes that their bodies are supported. */
void sq_retire_rigid_contacts(const sq_machine *machine, sq_contact_cache *cache);
