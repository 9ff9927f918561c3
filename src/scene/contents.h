/* A world, with what a scene file says about it besides. play/ gives these their meaning. */
#pragma once

#include "scene/command.h"

#include <squidge.h>
#include <squidge/scene.h>
#include <squidge3d.h>

enum {
    SQ_MOST_STEERED = SQ_MAX_SCENE_PLAYERS,
    SQ_MOST_GOAL_BODIES = SQ_MAX_SCENE_GOAL_BODIES,
    SQ_MOST_LABELS = SQ_MAX_SCENE_LABELS,
    SQ_MOST_PLOTTED = 4
};

#define SQ_LONGEST_HOLD 3600.0 /* s */

/* A strength of zero takes that move away. */
typedef struct sq_player {
    sq_body_id bodies[SQ_MOST_STEERED];
    uint32_t body_count;
    float speed;  /* rad/s */
    float torque; /* N m for each body */
    float jump;   /* m/s */
    float puff;   /* J of gas on top of the usual */
    float stick;  /* m/s^2 toward a wall, for the skin that is near it */

    sq_controls controls;
    bool puffed;
    uint32_t jump_wait; /* ticks */
} sq_player;

_Static_assert(SQ_VERB_COUNT <= 64, "a challenge has a bit for each verb");

/* With no bodies there is no challenge, and anything goes. */
typedef struct sq_challenge {
    sq_body_id bodies[SQ_MOST_GOAL_BODIES];
    uint32_t body_count;
    sq_box goal;         /* where the centres of all of them must be */
    uint32_t hold_ticks; /* and for how long */
    uint64_t verbs;      /* a bit for each sq_verb that is allowed */
    uint32_t most_uses;  /* of them all; 0 for no limit */

    uint32_t ticks; /* the clock, which stops on winning */
    uint32_t held_ticks, uses;
    bool won;
} sq_challenge;

/* What a command to pour has started. Like the hand, it needs no command while it stays put. */
typedef struct sq_stream {
    sq_liquid liquid;
    sq_vec2 at, velocity;
    float radius;
    uint32_t ticks_left; /* 0 for no limit */
    bool flowing;
} sq_stream;

typedef struct sq_cue {
    uint64_t tick;
    sq_command command;
} sq_cue;

typedef SQ_ARRAY(sq_cue) sq_script; /* in order of time */

typedef struct sq_label {
    sq_vec2 at;
    float z; /* in a 3D scene */
    char text[48];
} sq_label;

static inline sq_vec3 sq3_label_place(const sq_label *label) {
    return (sq_vec3){label->at.x, label->at.y, label->z};
}

/* Where a 3D scene is seen from at first, with y up. All zero asks to fit the contents. */
typedef struct sq3_viewpoint {
    sq_vec3 at, look;
} sq3_viewpoint;

static inline bool sq3_has_viewpoint(sq3_viewpoint camera) {
    return camera.at.x != camera.look.x || camera.at.y != camera.look.y ||
           camera.at.z != camera.look.z;
}

typedef struct sq_scene {
    union {
        sq_world *world;   /* NULL in a 3D scene */
        void *other_world; /* of a kind that scene/ does not know; see play/world_ops.h */
    };
    sq3_world *world3d; /* NULL in any other scene */
    sq_script script;
    char title[80];
    char hint[200];
    sq_box view; /* what a 2D camera shows at first; all zero to fit the contents */
    sq3_viewpoint camera;
    sq_player player;
    sq_challenge challenge;
    sq_stream stream;
    sq_label labels[SQ_MOST_LABELS];
    sq_body_id plotted[SQ_MOST_PLOTTED]; /* whose energy is shown */
    uint32_t label_count, plotted_count;
    const char *refusal; /* why the last command was refused; it lasts until the next call */
} sq_scene;

/* A 3D scene has no view, player or challenge. */
static inline bool sq_is_3d(const sq_scene *scene) {
    return scene->world3d != NULL;
}

/* As sq_world_body and its like, in either dimension. */
uint32_t sq_scene_body_count(const sq_scene *scene);
sq_body_id sq_scene_body(const sq_scene *scene, uint32_t index);
uint32_t sq_scene_body_order(const sq_scene *scene, sq_body_id id);

/* Even if all of it has gone. */
bool sq_has_had_liquid(const sq_world *world);
/* Of the particles, the taps and the drains. Empty if there are none. */
sq_box sq_liquid_bounds(const sq_world *world);

/* All but the script. */
sq_scene sq_copy_scene(const sq_scene *scene);
void sq_free_scene(sq_scene *scene);
void sq_free_script(sq_script *script);
