/* The particles' solver takes a rigid body's corners to be free and light, which makes it slow to
 * bear a heavy soft body. This solves the same contacts again, with the body's true mass. */
#pragma once

#include "engine/contact/contact.h"
#include "engine/rigid/machine.h"

void sq_solve_soft_contacts(const sq_machine *machine, const sq_contact_set *between_bodies);
