/* All that the clock, history, undo, replays and the command line know of a world. A new kind of
 * world fills in this table, and gets them for nothing. */
#pragma once

#include "play/scene.h"

typedef enum sq_trace_format {
    SQ_TRACE_JSON_LINES,
    SQ_TRACE_CSV /* with its heading at tick 0 */
} sq_trace_format;

/* A share of the difference between where a run ends and where it should. */
typedef struct sq_bend {
    const sq_scene *reached, *recorded;
    float share, last_share; /* 0 to 1; now, and a tick ago */
    bool is_shown; /* and is no guide, so the bodies that the recording no longer has dwindle */
} sq_bend;

typedef struct sq_world_ops {
    /* Running. The same state and the same commands must always give the same result. */
    void (*tick)(sq_scene *scene, const sq_workers *workers);  /* `workers` may be NULL */
    bool (*apply)(sq_scene *scene, const sq_command *command); /* false if it is refused */
    void (*forbid_sleep)(sq_scene *scene);

    /* Owning. */
    sq_scene (*copy)(const sq_scene *scene); /* all but the script */
    void (*free)(sq_scene *scene);           /* leaves it all zero, and accepts that */

    /* Comparing. */
    uint64_t (*hash)(const sq_scene *scene);   /* of the whole state */
    uint16_t (*digest)(const sq_scene *scene); /* of its motion; cheap enough for every tick */

    /* Following a recording made with other physics; see course.h. If these are NULL, such a
     * replay jumps to each keyframe. */
    void (*bend)(sq_scene *scene, const sq_bend *bend);   /* at once, through anything */
    void (*pull)(sq_scene *scene, const sq_scene *guide); /* by one tick's worth of force */
    void (*put_in_goal)(sq_scene *scene);                 /* NULL if it has no challenges */

    /* Storing, exactly. The text is a JSON object on one line; the file is laid out for people. */
    void (*write)(const sq_scene *scene, sq_text *text);
    bool (*read)(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes);
    bool (*save)(const char *path, const sq_scene *scene, sq_notes *notes);

    /* Optional, for a world with large parts that seldom change, such as skins. Stored states then
     * share them. The members of the two objects together are what `write` gives. */
    void (*write_bare)(const sq_scene *scene, sq_text *text);
    void (*write_assets)(const sq_scene *scene, sq_text *text);
    uint64_t (*hash_assets)(const sq_scene *scene); /* 0 if it has none */

    /* Reporting. */
    sq_scene_size (*measure)(const sq_scene *scene);
    void (*warn)(const sq_scene *scene, sq_notes *notes); /* of trouble in the last tick */
    void (*trace)(const sq_scene *scene, uint64_t tick, sq_trace_format format, sq_text *text);
} sq_world_ops;
