/* A rope or a closed outline against itself. */
#pragma once

#include "engine/contact/surface.h"

/* Also notes whether the body crosses itself. While it does it gets no contacts, since they would
 * lock the crossing in. `surface` is scratch space. */
void sq_find_self_contacts(const sq_contact_collector *collector, sq_body_sim *sim,
                           sq_surface *surface);
