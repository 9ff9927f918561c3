/* A seeded player who does anything at all, and a judge who watches. */
#pragma once

#include "base/portable.h"
#include "play/session.h"
#include "support/shapes.h"

#define ROOM_HALF_WIDTH 9.0f
#define ROOM_HEIGHT 13.0f

typedef enum monkey_mode {
    PLAYS,
    BUILDS,          /* it uses the editor too */
    BUILDS_MACHINES, /* it plays with nothing else */
    POURS            /* and builds machines in the wet */
} monkey_mode;

typedef struct monkey {
    sq_random random;
    sq_session session;
    sq_vec2 last_spot;
    uint32_t busy_ticks; /* until its next move */
    monkey_mode mode;
    float spacing; /* m, of the liquid that it pours */
    char complaint[200];
} monkey;

uint32_t roll(sq_random *random, uint32_t sides);
float between(monkey *player, float low, float high);
bool one_in(monkey *player, uint32_t times);
sq_vec2 any_spot(sq_random *random);
sq_vec2 any_offset(sq_random *random, float shortest, float longest);
sq_vec2 spot_on_a_body(monkey *player);

sq_scene random_room(sq_random *random);
void monkey_play(monkey *player);
void monkey_build(monkey *player);
/* Undoes the last edit, and perhaps redoes it. `before` is the hash from before it. */
void undo_and_maybe_redo(monkey *player, uint64_t before);
void monkey_tinker(monkey *player);
/* One move of that, or with `plumbs` one with liquid. Returns its command, to free. */
sq_command monkey_tinker_once(monkey *player, bool plumbs);
/* Adds liquid, and awkward walls to hold it. */
void monkey_flood(monkey *player);
sq_command any_plumbing(monkey *player);
/* Closes the taps if there is liquid enough. */
void monkey_stem_flood(monkey *player);
/* Stops the walls, and takes out the joints. */
void monkey_dismantle(monkey *player);
/* Lets go, and puts gravity right. */
void monkey_rest(monkey *player);

/* Places are read from the world; the geometry is the tests' own. */
static inline point as_point(sq_vec2 place) {
    return (point){place.x, place.y};
}

/* Where a place would be if it had been fixed to the segment as that moved to a..b. */
point carried(point place, const point was[2], point a, point b);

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
