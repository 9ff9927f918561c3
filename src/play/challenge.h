/* A goal to reach with a few tools. */
#pragma once

#include "play/command.h"

bool sq_challenge_allows(const sq_challenge *challenge, sq_verb verb);

/* Applies the command if the rules allow it. Returns why it was refused, or else NULL. */
const char *sq_apply_by_rules(sq_world *world, sq_challenge *challenge, const sq_command *command);

/* Once a tick, after the world's. */
void sq_judge_challenge(const sq_world *world, sq_challenge *challenge);
