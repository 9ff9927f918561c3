#include "app/window/messages.h"

#include "app/console.h"

#include <stdio.h>
#include <string.h>

static void show(sq_messages *messages, const char *text, bool is_error) {
    const double reading_seconds = 3.0 + 0.05 * (double)strlen(text);
    (void)snprintf(messages->text, sizeof messages->text, "%s", text);
    messages->is_error = is_error;
    messages->until = sq_seconds_now() + reading_seconds;
}

void sq_say(sq_messages *messages, const char *format, ...) {
    char text[SQ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    sq_format_message(text, format, arguments);
    va_end(arguments);
    show(messages, text, false);
    (void)fprintf(stderr, "squidge: %s\n", text);
}

void sq_say_error(sq_messages *messages) {
    show(messages, messages->notes.error, true);
    (void)sq_print_failure(&messages->notes);
}

void sq_say_outcome(sq_messages *messages, bool done, const char *news, const char *path) {
    if (done) {
        sq_say(messages, "%s %s", news, path);
    } else {
        sq_say_error(messages);
    }
}

bool sq_update_messages(sq_messages *messages) {
    if (messages->notes.warning_count > 0) {
        show(messages, messages->notes.warnings[0], false);
        sq_print_warnings(&messages->notes);
        return true;
    }
    const bool expired = messages->text[0] && sq_seconds_now() > messages->until;
    if (expired) {
        messages->text[0] = '\0';
    }
    return expired;
}

void sq_dismiss_message(sq_messages *messages) {
    messages->until = 0.0;
}
