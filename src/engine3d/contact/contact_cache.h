/* The impulses of the last substep, or tick, as a first guess for the next. */
#pragma once

#include "engine3d/contact/pair.h"

/* Puts them in the scratch, where sq3_recall looks. */
void sq3_index_last_contacts(const sq3_step *step, const sq3_pair *pair, bool first_substep);

/* NULL if those features carried no load. */
const sq3_cached_contact *sq3_recall(const sq3_scratch *scratch, uint32_t feature_a,
                                     uint32_t feature_b);

/* Stores those that carry a load, and returns how many. There must be room for all. */
uint32_t sq3_cache_contacts(const sq3_pair *pair, float seconds, sq3_cached_contact *cache);
