/* Everything that changes the world is one of these. The mouse, scripts and replays all use them.
 */
#pragma once

#include "base/array.h"

#include <squidge/edit.h>

typedef SQ_ARRAY(sq_item) sq_items;

typedef struct sq_controls {
    float roll; /* -1 for left to 1 for right */
    bool jump, puff, stick;
} sq_controls;

typedef enum sq_verb {
    SQ_DO_GRAB,
    SQ_DO_MOVE,
    SQ_DO_RELEASE,
    SQ_DO_SPAWN,
    SQ_DO_DELETE,
    SQ_DO_PUMP,
    SQ_DO_GRAVITY,
    SQ_DO_INTEGRATOR,
    SQ_DO_CUT,
    SQ_DO_WALL,
    SQ_DO_ERASE,
    SQ_DO_WATER,
    SQ_DO_OUTLINE,
    SQ_DO_TIE,
    SQ_DO_PARTICLE,
    SQ_DO_SPRING,
    SQ_DO_PIN,
    SQ_DO_REMOVE,
    SQ_DO_TRANSFORM,
    SQ_DO_DUPLICATE,
    SQ_DO_SET,
    SQ_DO_PRESET,
    SQ_DO_STEER,
    SQ_DO_SENSOR,
    SQ_DO_ATTRACTOR,
    SQ_VERB_COUNT
} sq_verb;

enum {
    SQ_MOST_COMMAND_POINTS = 4096,
    SQ_MOST_COMMAND_ITEMS = 20000
};

/* Each verb uses a few of the fields; command_json.c lists which. */
typedef struct sq_command {
    sq_verb verb;
    sq_vec2 at, to;
    float reach; /* m from `at` within which a body counts as pointed at */
    float amount;
    float turn;      /* degrees, counter-clockwise */
    uint32_t choice; /* a body kind, an integrator, a property or a preset */
    uint32_t seed;
    sq_controls controls;
    SQ_ARRAY(sq_vec2) points;
    sq_items items;
} sq_command;

sq_command sq_new_command(sq_verb verb);

/* With lists of its own. */
sq_command sq_copy_command(const sq_command *command);
void sq_free_command(sq_command *command);
