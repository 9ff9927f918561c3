/* Keeps unsaved work on disk, and offers what an earlier run left. */
#pragma once

#include "app/source.h"
#include "app/window/places.h"

typedef struct sq_autosave {
    uint32_t saved, autosaved; /* the session's count of changes, at each */
    double next_time;          /* s, on the clock of sq_seconds_now */
    bool warned;               /* that it cannot save */
    sq_place offered;
    double offered_until; /* s; 0 with no offer on show */
} sq_autosave;

/* The scene as it is now needs no autosave. */
void sq_mark_saved(sq_autosave *autosave, const sq_source *source);
void sq_delete_autosave(void);

/* Neither saves a challenge, or a scene with no changes. */
void sq_autosave_now(sq_autosave *autosave, const sq_source *source, sq_notes *notes);
void sq_autosave_if_due(sq_autosave *autosave, const sq_source *source, sq_notes *notes);

/* Offers the newest autosave of a run that has ended, if there is one. */
void sq_find_offer(sq_autosave *autosave);
/* Returns whether the offer's time has just run out. */
bool sq_expire_offer(sq_autosave *autosave);
/* Once it has been loaded, it becomes this run's own. */
void sq_accept_offer(sq_autosave *autosave);
void sq_discard_offer(sq_autosave *autosave);
