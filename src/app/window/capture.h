/* Recordings, clips and screenshots. Each goes to a new file, and says where. */
#pragma once

#include "app/source.h"
#include "app/window/messages.h"
#include "view/draw_list.h"

/* The source must be live. */
void sq_begin_recording(sq_source *source, sq_messages *messages);
/* Does nothing if there is no recording. */
void sq_end_recording(sq_source *source, sq_messages *messages);

/* All that is remembered, as a replay. */
void sq_save_clip(sq_source *source, sq_messages *messages);
void sq_save_screenshot(const sq_draw_list *list, sq_messages *messages);
