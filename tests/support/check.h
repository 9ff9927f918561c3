/* Scenes written as text. */
#pragma once

#include "base/portable.h"
#include "engine/state/world.h"
#include "play/session.h"
#include "support/asserts.h"
#include "support/shapes.h"

/* Scenes in tests use ' for ", to stay readable. */
#define FLOOR "{'points':[[-60,0],[60,0]]}"
#define ROOM(half_width, height)                                                                   \
    "{'points':[[-" #half_width "," #height "],[-" #half_width ",0],[" #half_width                 \
    ",0],[" #half_width "," #height "],[-" #half_width "," #height "]]}"

/* Appends to the text, turning ' into ". */
void write_json(sq_text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Both fail the test if the scene is refused. The first frees the text. */
sq_session start_text(sq_text *text);
sq_session start(const char *format, ...) __attribute__((format(printf, 1, 2)));

void run_ticks(sq_session *session, uint32_t ticks);
void run_seconds(sq_session *session, double seconds);

static inline sq_world *world_of(const sq_session *session) {
    return session->scene.world;
}

static inline sq_body_id body_of(const sq_session *session, uint32_t index) {
    return sq_world_body(session->scene.world, index);
}

static const char *const solids[] = {"ball", "jelly", "blob"};

/* No outline is crossed or below `share` of its rest area, and no particle is in another body. */
void assert_whole(const sq_session *session, double share);

/* Runs, and checks after each tick that everything is in a ROOM of that size. */
void run_in_room(sq_session *session, double seconds, double half_width, double height);

/* A path in a new, empty folder, which is removed with everything in it by remove_scratch. */
typedef struct scratch {
    char folder[64];
    char path[128];
} scratch;

scratch make_scratch(const char *name);
void remove_scratch(const scratch *place);

/* Applies one command, written as in a script but with no time. Returns whether it was accepted. */
bool try_command(sq_session *session, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
#define command(session, ...) assert_true(try_command(session, __VA_ARGS__))

double total_mass(const sq_session *session);
point total_momentum(const sq_session *session);
