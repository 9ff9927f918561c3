/* A goal to reach with a few tools. */
#pragma once

#include "play/command.h"

enum {
    SQ_MOST_GOAL_BODIES = 8
};

/* With no bodies there is no challenge, and anything goes. */
typedef struct sq_challenge {
    sq_body_id bodies[SQ_MOST_GOAL_BODIES];
    uint32_t body_count;
    sq_box goal;         /* where the centres of all of them must be */
    uint32_t hold_ticks; /* and for how long */
    uint32_t verbs;      /* a bit for each sq_verb that is allowed */
    uint32_t most_uses;  /* of them all; 0 for no limit */

    uint32_t ticks; /* the clock, which stops on winning */
    uint32_t held_ticks, uses;
    bool won;
} sq_challenge;

bool sq_challenge_allows(const sq_challenge *challenge, sq_verb verb);

/* Applies the command if the rules allow it. Returns why it was refused, or else NULL. */
const char *sq_apply_by_rules(sq_world *world, sq_challenge *challenge, const sq_command *command);

/* Once a tick, after the world's. */
void sq_judge_challenge(const sq_world *world, sq_challenge *challenge);
