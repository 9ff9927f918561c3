#include "app/window/fresh_import.h"

#include "app/window/merge.h"
#include "io/files.h"

#include <string.h>

void sq_forget_fresh_import(sq_fresh_import *fresh) {
    free(fresh->path);
    free(fresh->contents.bytes);
    free(fresh->bodies.items);
    *fresh = (sq_fresh_import){0};
}

static void note_bodies(sq_fresh_import *fresh, const sq_session *session, uint32_t first_body) {
    fresh->changes = session->changes;
    fresh->bodies.count = 0;
    for (uint32_t i = first_body; i < sq_world_body_count(session->scene.world); i++) {
        SQ_PUSH(fresh->bodies, sq_world_body(session->scene.world, i));
    }
}

/* A warning would take the notice's place on the screen, so they are said as one. */
static void offer_switch(const sq_fresh_import *fresh, sq_messages *messages) {
    const bool whole = fresh->cut == SQ_CUT_WHOLE;
    char offer[SQ_MESSAGE_SIZE];
    (void)snprintf(offer, sizeof offer, "%s; press %s %s", whole ? "kept whole" : "cut out",
                   sq_key_for(messages->keymap, SQ_ACT_SWITCH_CUT),
                   whole ? "to cut it out" : "for the whole picture");
    if (messages->notes.warning_count > 0) {
        char *warning = messages->notes.warnings[0];
        const size_t used = strlen(warning);
        (void)snprintf(warning + used, SQ_MESSAGE_SIZE - used, ". It is %s", offer);
    } else {
        sq_say(messages, "%s is %s", sq_file_name(fresh->path), offer);
    }
}

void sq_note_import(sq_fresh_import *fresh, const sq_import *job, const sq_session *session,
                    uint32_t first_body, sq_vec2 at, sq_messages *messages) {
    sq_forget_fresh_import(fresh);
    if (*job->cut_made == SQ_CUT_GUESS) {
        return;
    }
    fresh->path = sq_duplicate(job->path, strlen(job->path) + 1, 1);
    sq_text contents = {0};
    sq_put_bytes(&contents, job->contents.bytes, job->contents.size);
    fresh->contents = contents;
    fresh->cut = *job->cut_made;
    fresh->at = at;
    note_bodies(fresh, session, first_body);
    offer_switch(fresh, messages);
}

/* A rewind is no edit, but may go back to before the picture came. */
static bool is_fresh(const sq_fresh_import *fresh, const sq_session *session) {
    bool present = fresh->path && fresh->changes == session->changes;
    for (uint32_t i = 0; present && i < fresh->bodies.count; i++) {
        present = sq_body_exists(session->scene.world, fresh->bodies.items[i]);
    }
    return present;
}

void sq_switch_cut(sq_fresh_import *fresh, sq_session *session, sq_messages *messages) {
    if (!is_fresh(fresh, session)) {
        sq_say(messages, "Only a picture that has just been brought in can be switched");
        return;
    }
    const sq_import job = {.path = fresh->path,
                           .contents = fresh->contents,
                           .type = SQ_FOREIGN_PICTURE,
                           .options.cut = fresh->cut == SQ_CUT_WHOLE ? SQ_CUT_OUT : SQ_CUT_WHOLE,
                           .notes = &messages->notes};
    sq_scene edited = sq_copy_scene(&session->scene);
    for (uint32_t i = 0; i < fresh->bodies.count; i++) {
        sq_remove_body(edited.world, fresh->bodies.items[i]);
    }
    const uint32_t first_body = sq_world_body_count(edited.world);
    if (!sq_add_import(&job, edited.world, fresh->at)) {
        sq_free_scene(&edited);
        sq_say_error(messages);
        return;
    }
    sq_session_checkpoint(session);
    sq_session_swap_state(session, edited);
    fresh->cut = job.options.cut;
    note_bodies(fresh, session, first_body);
    offer_switch(fresh, messages);
}
