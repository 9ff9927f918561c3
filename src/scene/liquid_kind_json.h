/* A kind of liquid: a name such as "oil", or an object of its properties. */
#pragma once

#include "io/json.h"

#include <squidge/liquid.h>

/* Water if it is missing. */
sq_liquid sq_read_liquid(sq_node node);

/* For an object that has the properties among its own keys. They change the kind that its "liquid"
 * gives. */
sq_liquid sq_read_liquid_keys(sq_object *object);

/* By its name, if it has one. */
void sq_put_liquid(sq_text *text, const sq_liquid *liquid);
void sq_put_liquid_field(sq_text *text, const char *key, const sq_liquid *liquid);
