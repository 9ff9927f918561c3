/* Which features of a pair are near enough to need watching. */
#pragma once

#include "engine3d/contact/pair.h"

/* Lists them again if either body has a fresh forecast. */
void sq3_find_near_features(const sq3_step *step, sq3_pair *pair);

/* Of those, the ones that are within `reach`, or will be in `seconds`. They are left in the
 * scratch's `proximities`. */
void sq3_measure_features(const sq3_step *step, const sq3_pair *pair, sq3_pairing pairing,
                          const sq_keyed_list *features, float reach, float seconds);

/* Whether a link between the two ends at one of these corners. Contacts there would fight it. */
bool sq3_is_tied(const sq3_pair *pair, const uint32_t *a, const uint32_t *b);
