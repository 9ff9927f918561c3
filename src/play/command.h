/* Carrying out commands. */
#pragma once

#include "play/item.h"
#include "play/steering.h"

/* To the millimetre, which is what keeps recorded lines short. */
float sq_round_length(float metres);
sq_vec2 sq_round_point(sq_vec2 point);

/* Returns false if the world refused, with the reason in sq_world_error. A command that merely
 * points at nothing is not refused. */
bool sq_apply_command(sq_world *world, const sq_command *command);

bool sq_can_pump(const sq_world *world, sq_body_id id);

/* The liquid itself, unless it has the default spacing and the world would refuse that for being
 * too far from its own. It then takes the world's. */
sq_liquid sq_suit_liquid(const sq_world *world, sq_liquid liquid);

/* The stream that a command to pour would start. */
sq_stream sq_plan_stream(const sq_world *world, const sq_command *command);

/* The joint that a command to join would make. Its body_b has serial 0 if it points at nothing. */
sq_joint_def sq_plan_joint(const sq_world *world, const sq_command *command);
