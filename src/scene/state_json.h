/* A scene's "state": what a run has built up besides its bodies, and needs to go on bit for bit. */
#pragma once

#include "io/json.h"

#include <squidge.h>

/* Call after the bodies are read. */
void sq_read_state(sq_node node, sq_world *world);
void sq_put_state(sq_text *text, const sq_world *world);

/* A place in the scene's "bodies"; no body if it is missing, or after rejecting the node. */
sq_body_id sq_read_body_index(sq_node node, const sq_world *world);
