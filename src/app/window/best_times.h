/* The best time in each challenge, and the replay of it. */
#pragma once

#include "app/window/level.h"
#include "app/window/settings.h"
#include "ui/panels/dialogs.h"

/* For a challenge that has just been won. A new best is stored, with its replay. */
sq_victory sq_record_win(sq_level *level, sq_user_settings *settings, sq_notes *notes);

/* It still counts as the same level. */
bool sq_load_best_replay(sq_level *level, sq_messages *messages);
