/* A world, with what a scene file says about it besides. */
#pragma once

#include "play/challenge.h"
#include "play/command.h"
#include "play/notes.h"

typedef struct sq_cue {
    uint64_t tick;
    sq_command command;
} sq_cue;

typedef SQ_ARRAY(sq_cue) sq_script; /* in order of time */

enum {
    SQ_MOST_LABELS = 8,
    SQ_MOST_PLOTTED = 4
};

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

typedef struct sq_scene_size {
    uint32_t bodies, particles, springs;
    size_t bytes; /* roughly, for a copy */
} sq_scene_size;

/* Returns false if the world or the rules refused, with the reason in `refusal`. */
bool sq_scene_do(sq_scene *scene, const sq_command *command);

/* `workers` may be NULL. */
void sq_scene_tick(sq_scene *scene, const sq_workers *workers);

void sq_forbid_sleep(sq_scene *scene);
sq_scene_size sq_measure_scene(const sq_scene *scene);

/* Names the bodies whose material had to be limited to keep them stable. */
void sq_warn_of_limits(const sq_scene *scene, sq_notes *notes);

/* All but the script. */
sq_scene sq_copy_scene(const sq_scene *scene);
void sq_free_scene(sq_scene *scene);
void sq_free_script(sq_script *script);

/* Text that ends in a zero byte, which `size` does not count. */
typedef struct sq_text {
    char *bytes;
    size_t size, capacity;
} sq_text;
