/* A body's "state": what it has built up as it ran. */
#pragma once

#include "io/json.h"

#include <squidge.h>

void sq_read_body_state(sq_node node, sq_world *world, sq_body_id id);
void sq_put_body_state(sq_text *text, const sq_world *world, const sq_body_view *body);

/* Lists the particles that have an sq_particle_flag. */
void sq_put_flagged(sq_text *text, const char *key, const sq_particle_view *particles,
                    uint8_t flag);
