/* Sequential impulses, with Coulomb's friction. */
#pragma once

#include "engine3d/contact/pair.h"

void sq3_warm_start(const sq3_pair *pair);
void sq3_solve_contacts(const sq3_pair *pair);

/* Adds this substep's impulses to the pair's load. */
void sq3_add_up_load(sq3_pair *pair);
