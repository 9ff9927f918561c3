/* One item of a scene's "joints". */
#pragma once

#include "io/json.h"

#include <squidge.h>

/* Adds the joint to the world, or rejects the node. */
void sq_read_joint(sq_node node, sq_world *world);
void sq_put_joint(sq_text *text, const sq_world *world, sq_joint_id id);
