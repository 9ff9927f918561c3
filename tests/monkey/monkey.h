/* A seeded player who does anything at all, and a judge who watches. */
#pragma once

#include "base/portable.h"
#include "play/session.h"
#include "support/shapes.h"

#define ROOM_HALF_WIDTH 9.0f
#define ROOM_HEIGHT 13.0f

typedef enum monkey_mode {
    PLAYS,
    BUILDS,         /* it uses the editor too */
    BUILDS_MACHINES /* it plays with nothing else */
} monkey_mode;

typedef struct monkey {
    sq_random random;
    sq_session session;
    sq_vec2 last_spot;
    uint32_t busy_ticks; /* until its next move */
    monkey_mode mode;
    char complaint[200];
} monkey;

uint32_t roll(sq_random *random, uint32_t sides);
sq_vec2 any_spot(sq_random *random);
sq_vec2 any_offset(sq_random *random, float shortest, float longest);
sq_vec2 spot_on_a_body(monkey *player);

sq_scene random_room(sq_random *random);
void monkey_play(monkey *player);
void monkey_build(monkey *player);
/* Undoes the last edit, and perhaps redoes it. `before` is the hash from before it. */
void undo_and_maybe_redo(monkey *player, uint64_t before);
void monkey_tinker(monkey *player);
/* Stops the walls, and takes out the joints. */
void monkey_dismantle(monkey *player);
/* Lets go, and puts gravity right. */
void monkey_rest(monkey *player);

typedef struct judge {
    SQ_ARRAY(point) before;
    SQ_ARRAY(point) walls_before; /* the points of one wall after another */
    uint32_t bodies;
    bool comparable; /* no body is about to be moved clear of a wall */
    /* An editor can pin or tie a body across a wall or through another, and then it has to stay. */
    bool spares_pinned, spares_linked;
    char verdict[200];
} judge;

/* Each returns false once it has a verdict. */
void judge_before_tick(judge *watch, const sq_world *world);
bool judge_after_tick(judge *watch, const sq_world *world);
bool judge_at_rest(judge *watch, const sq_world *world);
void free_judge(judge *watch);
