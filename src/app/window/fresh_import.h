/* What was brought in last. Until the scene is next edited, the player can have it made the other
 * way: a picture cut out or whole, and a 3D mesh as jelly or a balloon. */
#pragma once

#include "app/dimension/dimension.h"
#include "app/source.h"
#include "app/window/messages.h"

typedef struct sq_fresh_import {
    char *path; /* NULL if there is none */
    sq_text contents;
    sq_foreign type;
    sq_import_options options; /* with the cut that was made */
    sq_vec3 at;
    SQ_ARRAY(sq_body_id) bodies;
    uint32_t changes; /* the session's count when it came */
} sq_fresh_import;

/* The job has just made the bodies from `first_body` on, about `at`. If there is another way to
 * make them, this remembers it and tells the player of the switch. */
void sq_note_import(sq_fresh_import *fresh, const sq_import *job, const sq_session *session,
                    uint32_t first_body, sq_vec3 at, sq_messages *messages);

/* Makes it again the other way, as one undo step, or says why not. */
void sq_switch_import(sq_fresh_import *fresh, sq_session *session, sq_messages *messages);

void sq_forget_fresh_import(sq_fresh_import *fresh);
