/* A seeded player who does anything at all in a 3D room, and a judge who watches. */
#pragma once

#include "base/portable.h"
#include "base/vec3.h"
#include "play/session.h"
#include "support/geometry3d.h"

#define ROOM_HALF_WIDTH 3.5f
#define ROOM_HEIGHT 6.0f

typedef struct monkey {
    sq_random random;
    sq_session session;
    sq_vec3 last_spot;
    uint32_t busy_ticks; /* until its next move */
} monkey;

uint32_t roll(sq_random *random, uint32_t sides);
sq_vec3 any_spot(sq_random *random);
sq_vec3 any_offset(sq_random *random, float shortest, float longest);

/* Six planes, and among them slopes, spheres, boxes and thin walls. */
sq_scene random_room(sq_random *random);

void monkey_play(monkey *player);
/* Lets go, frees whatever is pinned or tied, puts gravity right and thickens the air. */
void monkey_rest(monkey *player);

/* A body as the last tick left it. */
typedef struct sighting {
    sq_body_id id;
    sq_range particles;
    double least_fizz; /* m/s, at any time that it was measured */
} sighting;

typedef struct judge {
    SQ_ARRAY(sighting) bodies;
    SQ_ARRAY(sq_vec3) positions;
    char verdict[200];
} judge;

/* Forgets the bodies that commands have moved or rebuilt, as the tick may move those clear. */
void judge_before_tick(judge *watch, const sq3_world *world);

/* Each returns false once it has a verdict. Fizz is judged over the ticks that are `settled`. */
bool judge_after_tick(judge *watch, const sq3_world *world, bool settled);
bool judge_at_rest(judge *watch, const sq3_world *world);
bool judge_hears_fizz(const judge *watch);
void free_judge(judge *watch);

/* Each gives the fault, or NULL. `before` has a place for each particle, or is NULL. */
const char *fault_in_motion(const sq3_wall_def *wall, const sq3_body_view *body,
                            const sq_vec3 *before);
const char *fault_at_rest(const sq3_wall_def *wall, const sq3_body_view *body);
