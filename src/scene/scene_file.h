/* What is behind <squidge/scene.h>. */
#pragma once

#include "io/notes.h"
#include "io/text.h"
#include "scene/contents.h"

struct sq_scene_file {
    sq_host host;
    sq_scene scene;
    sq_scene_label labels[SQ_MOST_LABELS]; /* the scene's, as the header shows them */
    sq_notes notes;
    sq_text saved; /* by the last save to memory */
};

/* The file takes over what the scene owns. */
void sq_set_contents(sq_scene_file *file, const sq_scene *scene);
