/* A seeded player who does anything at all, and a judge who watches. */
#pragma once

#include "base/portable.h"
#include "play/session.h"
#include "support/shapes.h"

#define ROOM_HALF_WIDTH 9.0f
#define ROOM_HEIGHT 13.0f

typedef struct monkey {
    sq_random random;
    sq_session session;
    sq_vec2 last_spot;
    uint32_t busy_ticks; /* until its next move */
    bool builds;         /* it uses the editor too */
    char complaint[200];
} monkey;

uint32_t roll(sq_random *random, uint32_t sides);
sq_vec2 any_spot(sq_random *random);
sq_vec2 any_offset(sq_random *random, float shortest, float longest);
sq_vec2 spot_on_a_body(monkey *player);

sq_scene random_room(sq_random *random);
void monkey_play(monkey *player);
void monkey_build(monkey *player);
/* Lets go, and puts gravity right. */
void monkey_rest(monkey *player);

typedef struct judge {
    SQ_ARRAY(point) before;
    uint32_t bodies;
    bool comparable; /* no body is about to be moved clear of a wall */
    /* An editor can pin or tie a body across a wall or through another, and then it has to stay. */
    bool spares_tethered;
    char verdict[200];
} judge;

/* Each returns false once it has a verdict. */
void judge_before_tick(judge *watch, const sq_world *world);
bool judge_after_tick(judge *watch, const sq_world *world);
bool judge_at_rest(judge *watch, const sq_world *world);
