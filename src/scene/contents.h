/* A world, with what a scene file says about it besides. play/ gives these their meaning. */
#pragma once

#include "scene/command.h"

#include <squidge.h>
#include <squidge/scene.h>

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

/* With no bodies there is no challenge, and anything goes. */
typedef struct sq_challenge {
    sq_body_id bodies[SQ_MOST_GOAL_BODIES];
    uint32_t body_count;
    sq_box goal;         /* where the centres of all of them must be */
    uint32_t hold_ticks; /* and for how long */
    uint32_t verbs;      /* a bit for each sq_verb that is allowed */
    uint32_t most_uses;  /* of them all; 0 for no limit */

    uint32_t ticks; /* the clock, which stops on winning */
    uint32_t held_ticks, uses;
    bool won;
} sq_challenge;

typedef struct sq_cue {
    uint64_t tick;
    sq_command command;
} sq_cue;

typedef SQ_ARRAY(sq_cue) sq_script; /* in order of time */

typedef struct sq_label {
    sq_vec2 at;
    char text[48];
} sq_label;

typedef struct sq_scene {
    union {
        sq_world *world;   /* in 2D, which is what the functions below are for */
        void *other_world; /* of any other kind; see play/world_ops.h */
    };
    sq_script script;
    char title[80];
    char hint[200];
    sq_box view; /* what the camera shows at first; all zero to fit the contents */
    sq_player player;
    sq_challenge challenge;
    sq_label labels[SQ_MOST_LABELS];
    sq_body_id plotted[SQ_MOST_PLOTTED]; /* whose energy is shown */
    uint32_t label_count, plotted_count;
    const char *refusal; /* why the last command was refused; it lasts until the next call */
} sq_scene;

/* All but the script. */
sq_scene sq_copy_scene(const sq_scene *scene);
void sq_free_scene(sq_scene *scene);
void sq_free_script(sq_script *script);
