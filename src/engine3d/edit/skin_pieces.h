#pragma once

#include "engine3d/edit/fragments.h"

/* Shares the old body's skin among the new ones, which are the fragments of the draft. A triangle
 * that lies across a cut is lost. */
void sq3_share_skin(const sq3_body *old, const sq3_draft *draft, const sq3_fragments *fragments,
                    sq3_body *pieces);
