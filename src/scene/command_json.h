/* A command as the members of a JSON object, in a script or in a replay. */
#pragma once

#include "io/json.h"
#include "scene/command.h"

/* Free the command even if the object is rejected. */
sq_command sq_read_command(sq_object *object, bool in_3d);
void sq_put_command(sq_text *text, const sq_command *command);

extern const char *const sq_verb_names[SQ_VERB_COUNT];
