/* Scene files. Saves, keyframes and undo steps all use this one form. */
#pragma once

#include "io/notes.h"
#include "io/text.h"
#include "scene/contents.h"

/* In either dimension. `text` must be plain UTF-8. On failure `scene` is left alone. */
bool sq_read_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes);

/* The same for a state of a run, whose dimensions cannot change. */
bool sq_read_2d_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes);
bool sq_read_3d_scene(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes);

/* The same, into a world that is made in `host`. */
bool sq_read_scene_in(const sq_host *host, const char *name, const sq_text *text, sq_scene *scene,
                      sq_notes *notes);

/* All on one line. */
void sq_put_scene(const sq_scene *scene, sq_text *text);

/* A 3D scene as two such objects, whose members together are the whole; see assets3d.h. */
void sq3_put_bare_scene(const sq_scene *scene, sq_text *text);
void sq3_put_scene_assets(const sq_scene *scene, sq_text *text);

/* With a line for each wall and body, for people to read. Both refuse a scene that could not be
 * read back. */
bool sq_put_scene_file(const char *name, const sq_scene *scene, sq_text *text, sq_notes *notes);
bool sq_save_scene(const char *path, const sq_scene *scene, sq_notes *notes);
