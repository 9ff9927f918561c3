/* Makes a call once with sound arguments, which must be accepted, and then again with each argument
 * spoilt in each way, which must be refused with a reason and change nothing.
 *
 * An argument takes part by being written with one of the macros below. */
#pragma once

#include "library/support.h"

/* The kind of world on which calls are tried. Each test program defines its own. */
typedef struct trial_subject {
    void *(*create)(void);
    void *(*copy)(const void *world);
    void (*destroy)(void *world);
    const char *(*error)(const void *world);
    saved (*save)(const void *world);
} trial_subject;

extern const trial_subject tried;

typedef struct trial {
    const char *call;
    void *original, *world;
    saved before;
    uint32_t round;     /* 0 is the sound one; then each argument has one for each way */
    uint32_t arguments; /* seen so far in this round */
    bool no_world;      /* this round passes NULL for it */
} trial;

/* The world of every trial has a ball, a jelly that is pinned at particle 0, a picture, and one
 * each of the rest that its dimension has. */
enum {
    BALL_SERIAL = 1,
    JELLY_SERIAL,
    REMOVED_BODY_SERIAL
};
enum {
    WALL_SERIAL = 1,
    WATER_SERIAL,
    SENSOR_SERIAL,
    LINK_SERIAL,
    ATTRACTOR_SERIAL
};

trial begin_trial(const char *call);
/* Returns whether there is another round. */
bool judge_round(trial *test, bool accepted, bool needs_reason);

bool is_spoilt(trial *test);
float try_number(trial *test, float sound);
uint32_t try_index(trial *test, uint32_t sound);
uint32_t try_serial(trial *test, uint32_t sound, uint32_t removed);

#define TRY(text, accepted, needs_reason)                                                          \
    for (trial test = begin_trial(text); judge_round(&test, accepted, needs_reason);) {            \
    }

/* The expression is true if the call is accepted. */
#define CHECKS(...) TRY(#__VA_ARGS__, (__VA_ARGS__), true)
/* For a call whose result does not tell. */
#define CHECKS_QUIETLY(...)                                                                        \
    TRY(#__VA_ARGS__, ((void)(__VA_ARGS__), !*tried.error(test.world) && !test.no_world), true)
/* For a question to which "no" or "none" is an answer, and needs no reason. */
#define ANSWERS(...) TRY(#__VA_ARGS__, (__VA_ARGS__), false)

void *try_world(trial *test);

#define WORLD try_world(&test)
#define GIVEN(...) (is_spoilt(&test) ? NULL : (__VA_ARGS__))
#define NUMBER(sound) try_number(&test, sound)
#define VECTOR(x, y) ((sq_vec2){NUMBER(x), NUMBER(y)})
#define BOX ((sq_box){VECTOR(-9, -9), VECTOR(9, 9)})
#define REACH (is_spoilt(&test) ? NAN : 1.0f) /* which may be infinite */
#define INDEX(sound) try_index(&test, sound)  /* or the value of an enum */
#define BALL ((sq_body_id){try_serial(&test, BALL_SERIAL, REMOVED_BODY_SERIAL)})
#define JELLY ((sq_body_id){try_serial(&test, JELLY_SERIAL, REMOVED_BODY_SERIAL)})
#define HANDLE(type, serial) ((type){try_serial(&test, serial, (serial) + ATTRACTOR_SERIAL)})
#define WALL HANDLE(sq_wall_id, WALL_SERIAL)
#define WATER HANDLE(sq_water_id, WATER_SERIAL)
#define SENSOR HANDLE(sq_sensor_id, SENSOR_SERIAL)
#define LINK HANDLE(sq_link_id, LINK_SERIAL)
#define ATTRACTOR HANDLE(sq_attractor_id, ATTRACTOR_SERIAL)
