#include "play/challenge.h"

#include "base/vec2.h"

static bool is_free(sq_verb verb) {
    return verb == SQ_DO_MOVE || verb == SQ_DO_RELEASE || verb == SQ_DO_STEER;
}

bool sq_challenge_allows(const sq_challenge *challenge, sq_verb verb) {
    return challenge->body_count == 0 || challenge->won || is_free(verb) ||
           challenge->verbs >> verb & 1u;
}

const char *sq_apply_by_rules(sq_world *world, sq_challenge *challenge, const sq_command *command) {
    const bool counts = challenge->body_count > 0 && !challenge->won && !is_free(command->verb);
    if (!sq_challenge_allows(challenge, command->verb)) {
        return "this challenge does not allow that tool";
    }
    if (counts && challenge->most_uses > 0 && challenge->uses >= challenge->most_uses) {
        return "no uses are left; undo one, or start again";
    }
    const bool done = sq_apply_command(world, command);
    challenge->uses += counts && done;
    return done ? NULL : sq_world_error(world);
}

void sq_judge_challenge(const sq_world *world, sq_challenge *challenge) {
    if (challenge->body_count == 0 || challenge->won) {
        return;
    }
    bool inside = true;
    for (uint32_t i = 0; i < challenge->body_count; i++) {
        inside = inside && sq_body_exists(world, challenge->bodies[i]) &&
                 sq_box_contains(challenge->goal, sq_body_center(world, challenge->bodies[i]));
    }
    challenge->ticks++;
    challenge->held_ticks = inside ? challenge->held_ticks + 1 : 0;
    challenge->won = challenge->held_ticks > challenge->hold_ticks;
}
