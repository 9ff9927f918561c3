/* The picture that was brought in last. Cutting it out is a guess, so until the scene is next
 * edited the player can switch between that and the whole picture. */
#pragma once

#include "app/source.h"
#include "app/window/messages.h"

typedef struct sq_fresh_import {
    char *path; /* NULL if there is none */
    sq_text contents;
    sq_cut cut;
    sq_vec2 at;
    SQ_ARRAY(sq_body_id) bodies;
    uint32_t changes; /* the session's count when it came */
} sq_fresh_import;

/* The job has just made the bodies from `first_body` on, about `at`. If it made them of a picture,
 * this remembers it and tells the player of the switch. */
void sq_note_import(sq_fresh_import *fresh, const sq_import *job, const sq_session *session,
                    uint32_t first_body, sq_vec2 at, sq_messages *messages);

/* Makes it again the other way, as one undo step, or says why not. */
void sq_switch_cut(sq_fresh_import *fresh, sq_session *session, sq_messages *messages);

void sq_forget_fresh_import(sq_fresh_import *fresh);
