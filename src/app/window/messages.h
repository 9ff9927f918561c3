/* What the window tells the player: each message is shown over the toolbar for a while, and
 * printed. */
#pragma once

#include "io/notes.h"
#include "ui/keys/keymap.h"

typedef struct sq_messages {
    const sq_keymap *keymap;    /* for those that name a key */
    sq_notes notes;             /* errors and warnings that are yet to be said */
    char text[SQ_MESSAGE_SIZE]; /* on show; may be empty */
    bool is_error;
    double until; /* s, on the clock of sq_seconds_now */
} sq_messages;

void sq_say(sq_messages *messages, const char *format, ...) __attribute__((format(printf, 2, 3)));
void sq_say_error(sq_messages *messages);
/* The news about a file if it was done, and otherwise the error. */
void sq_say_outcome(sq_messages *messages, bool done, const char *news, const char *path);

/* Says the warnings, and takes down a message whose time is up. Returns whether either happened. */
bool sq_update_messages(sq_messages *messages);
void sq_dismiss_message(sq_messages *messages);
