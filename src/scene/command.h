/* Everything that changes the world is one of these. The mouse, scripts and replays all use them.
 */
#pragma once

#include "base/array.h"

#include <squidge/edit.h>
#include <squidge/joints.h>
#include <squidge/liquid.h>
#include <squidge/scenery.h>
#include <squidge3d/world.h>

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
    SQ_DO_PLANK,   /* rigid, from `at` to `to`, and `size` thick */
    SQ_DO_WHEEL,   /* rigid, round `at`, with a radius of `size` */
    SQ_DO_POLYGON, /* rigid, through `points` */
    SQ_DO_JOIN,    /* by the sq_joint_kind `choice` at `at`; a slider runs along `to` */
    SQ_DO_MOTION,  /* the walls of `items` take `motion` in place of what they had */
    SQ_DO_HARDEN,  /* the closed bodies of `items` turn rigid, or with `soft` to jelly */

    /* A stream of `liquid` from the disc of radius `size` round `at`, at the velocity `to`. It
     * follows each move, and runs until a release, another pour, or the end of its `seconds`. */
    SQ_DO_POUR,
    SQ_DO_FILL,          /* the box from `at` to `to`, with `liquid` */
    SQ_DO_TAP,           /* at `at` and `size` wide; it gives `liquid` at the velocity `to` */
    SQ_DO_DRAIN,         /* at `at`, with a radius of `size` */
    SQ_DO_OPEN,          /* the nearest tap within `reach` of `at` */
    SQ_DO_CLOSE,         /* likewise */
    SQ_DO_REFILL,        /* the taps and the water balloons of `items` take `liquid` */
    SQ_DO_MOP,           /* the loose liquid within `size` of `at` */
    SQ_DO_WATER_BALLOON, /* of radius `size` at `at`, full of `liquid`, at the velocity `to` */
    SQ_VERB_COUNT
} sq_verb;

typedef enum sq_liquid_name {
    SQ_LIQUID_WATER,
    SQ_LIQUID_OIL, /* it floats on water */
    SQ_LIQUID_HONEY,
    SQ_LIQUID_NAME_COUNT
} sq_liquid_name;

sq_liquid sq_named_liquid(sq_liquid_name name);

#define SQ_LONGEST_POUR 1e6f /* s, if it has a limit */

enum {
    SQ_MOST_COMMAND_POINTS = 4096,
    SQ_MOST_COMMAND_ITEMS = 20000
};

/* What a command has in place of `at` and `to` in a 3D world. It is all in world space, so that no
 * replay needs a camera. Where a body has serial 0, the one within `reach` of the point is meant.
 *
 *   grab         `body`, at the point `at`
 *   move         the hand to `at`
 *   spawn        the kind `choice` at `at`, with `seed`
 *   delete       `body`
 *   pump         `body` by `amount`, which vents it if below 1; overfull, it bursts near `at`
 *   gravity      becomes `to`
 *   cut          with the triangle `at`, `to`, `apex`: the far ends of a stroke, and the eye
 *   wall         a box between the corners `at` and `to`
 *   tie          a rope from `body` at `at` to `other` at `to`; an end on a wall is pinned
 *   particle     at `at`, on a spring from the first of `items` if there is one
 *   transform    the bodies, particles and walls of `items`: by `turn` degrees round `axis`
 *                through `at`, and then by `to`
 *   duplicate    `items`, moved by `to`
 *
 * Release, integrator, spring, pin, remove, set and preset are as in 2D. There are no others. */
typedef struct sq3_aim {
    sq_vec3 at, to, apex, axis;
    sq_body_id body, other;
} sq3_aim;

/* Each verb uses a few of the fields; command_json.c lists which. */
typedef struct sq_command {
    sq_verb verb;
    bool in_3d;
    sq_vec2 at, to;
    sq3_aim aim;
    float reach; /* m from `at` within which a body counts as pointed at */
    float amount;
    float turn;      /* degrees, counter-clockwise */
    uint32_t choice; /* a body kind, an integrator, a property, a preset or a joint's kind */
    uint32_t seed;
    float size;  /* m */
    bool driven; /* a hinge or a slider gets a motor that follows the steering keys */
    bool soft;
    sq_wall_motion motion; /* without its `phase` and `once` */
    sq_liquid liquid;      /* water, unless it is changed */
    float seconds;         /* 0 for no limit */
    sq_controls controls;
    SQ_ARRAY(sq_vec2) points;
    sq_items items;
} sq_command;

sq_command sq_new_command(sq_verb verb);
sq_command sq3_new_command(sq_verb verb);

bool sq3_has_verb(sq_verb verb);

/* With lists of its own. */
sq_command sq_copy_command(const sq_command *command);
void sq_free_command(sq_command *command);
