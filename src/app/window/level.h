/* The scene or replay that is open in the window: loading, restarting and saving it. */
#pragma once

#include "app/window/autosave.h"
#include "app/window/fresh_import.h"
#include "app/window/messages.h"

typedef struct sq_save_name {
    char text[256];
} sq_save_name;

/* Undo cannot cross between dimensions, so the scene of the other one waits here, as it was left.
 */
typedef struct sq_shelf {
    sq_source *source; /* NULL if there is none */
    sq_text first_scene;
    uint32_t stock;
    sq_save_name save_name;
    uint32_t saved; /* as in sq_autosave */
} sq_shelf;

typedef struct sq_level {
    sq_source *source;   /* NULL until the first load; a load may put another in its place */
    sq_text first_scene; /* what a restart goes back to */
    uint32_t stock;      /* which stock scene that is, or SQ_NONE */
    sq_save_name save_name;
    sq_autosave autosave;
    sq_fresh_import fresh_import;
    sq_shelf shelf;

    /* For every scene that it loads. */
    const sq_workers *workers;
    sq_easel *easel;
    bool no_sleep;
} sq_level;

/* If any of these fails, the open scene stays and the notes of `messages` say why. */
bool sq_load_named(sq_level *level, const char *name, sq_messages *messages);
bool sq_load_stock(sq_level *level, uint32_t stock, sq_messages *messages);
bool sq_load_import(sq_level *level, sq_import job, sq_messages *messages);
bool sq_load_empty_room(sq_level *level, sq_messages *messages);
/* To the scene on the shelf, or else to the other playground. */
bool sq_change_dimension(sq_level *level, sq_messages *messages);
bool sq_load_offered_autosave(sq_level *level, sq_messages *messages);
bool sq_save_level(sq_level *level, const char *path, sq_messages *messages);

/* Each load asks this but the first, which comes before there is a display to ask about. */
bool sq_can_show(const sq_level *level, const char *name, const sq_world_ops *ops, sq_notes *notes);

/* Not for a replay file. */
bool sq_restart_level(sq_level *level, sq_notes *notes);

void sq_free_level(sq_level *level);
