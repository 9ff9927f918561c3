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
    const sq_probe *probe = sq_dimension_of(session->ops)->probe;
    fresh->changes = session->changes;
    fresh->bodies.count = 0;
    for (uint32_t i = first_body; i < probe->world(&session->scene).bodies; i++) {
        SQ_PUSH(fresh->bodies, probe->nth_body(&session->scene, i));
    }
}

/* A warning would take the notice's place on the screen, so they are said as one. */
static void offer_switch(const sq_fresh_import *fresh, sq_messages *messages) {
    static const char *const ways[2][2][2] = {
        {{"jelly", "for a balloon"}, {"a balloon", "for jelly"}},
        {{"cut out", "for the whole picture"}, {"kept whole", "to cut it out"}}};
    const bool is_picture = fresh->type == SQ_FOREIGN_PICTURE;
    const char *const *way = ways[is_picture][is_picture ? fresh->options.cut == SQ_CUT_WHOLE
                                                         : fresh->options.as_balloon];
    char offer[SQ_MESSAGE_SIZE];
    (void)snprintf(offer, sizeof offer, "%s; press %s %s", way[0],
                   sq_key_for(messages->keymap, SQ_ACT_SWITCH_CUT), way[1]);
    if (messages->notes.warning_count > 0) {
        char *warning = messages->notes.warnings[0];
        const size_t used = strlen(warning);
        (void)snprintf(warning + used, SQ_MESSAGE_SIZE - used, ". It is %s", offer);
    } else {
        sq_say(messages, "%s is %s", sq_file_name(fresh->path), offer);
    }
}

void sq_note_import(sq_fresh_import *fresh, const sq_import *job, const sq_session *session,
                    uint32_t first_body, sq_vec3 at, sq_messages *messages) {
    sq_forget_fresh_import(fresh);
    const bool may_be_balloon = job->type == SQ_FOREIGN_OBJ && !job->options.as_walls &&
                                sq_dimension_of(session->ops)->importer->makes_balloons;
    if (*job->cut_made == SQ_CUT_GUESS && !may_be_balloon) {
        return;
    }
    fresh->path = sq_duplicate(job->path, strlen(job->path) + 1, 1);
    sq_text contents = {0};
    sq_put_bytes(&contents, job->contents.bytes, job->contents.size);
    fresh->contents = contents;
    fresh->type = job->type;
    fresh->options =
        (sq_import_options){.cut = *job->cut_made, .as_balloon = job->options.as_balloon};
    fresh->at = at;
    note_bodies(fresh, session, first_body);
    offer_switch(fresh, messages);
}

/* A rewind is no edit, but may go back to before the picture came. */
static bool is_fresh(const sq_fresh_import *fresh, const sq_session *session) {
    bool present = fresh->path && fresh->changes == session->changes;
    for (uint32_t i = 0; present && i < fresh->bodies.count; i++) {
        present = sq_finds_body(sq_dimension_of(session->ops)->probe, &session->scene,
                                fresh->bodies.items[i]);
    }
    return present;
}

static sq_import_options other_way(const sq_fresh_import *fresh) {
    if (fresh->type == SQ_FOREIGN_PICTURE) {
        return (sq_import_options){.cut = fresh->options.cut == SQ_CUT_WHOLE ? SQ_CUT_OUT
                                                                             : SQ_CUT_WHOLE};
    }
    return (sq_import_options){.as_balloon = !fresh->options.as_balloon};
}

void sq_switch_import(sq_fresh_import *fresh, sq_session *session, sq_messages *messages) {
    const sq_dimension *dimension = sq_dimension_of(session->ops);
    if (!is_fresh(fresh, session)) {
        sq_say(messages, "Only a %s that has just been brought in can be switched",
               dimension->importer->makes_balloons ? "model" : "picture");
        return;
    }
    const sq_import job = {.path = fresh->path,
                           .contents = fresh->contents,
                           .type = fresh->type,
                           .options = other_way(fresh),
                           .notes = &messages->notes};
    const uint32_t first_body =
        dimension->probe->world(&session->scene).bodies - fresh->bodies.count;
    if (!sq_merge_import(session, dimension->importer, &job, (sq_drop){.at = fresh->at},
                         fresh->bodies.items, fresh->bodies.count)) {
        sq_say_error(messages);
        return;
    }
    fresh->options = job.options;
    note_bodies(fresh, session, first_body);
    offer_switch(fresh, messages);
}
