/* Scene files, as Squidge's editor makes them. This is a library of its own: link to squidge-scene.
 *
 *     sq_scene_file *file = sq_scene_file_create(NULL);
 *     if (!sq_scene_file_load(file, "level.json")) {
 *         puts(sq_scene_file_error(file));
 *     }
 *     sq_world_tick(sq_scene_file_world(file));
 *
 * A call that fails changes nothing but the error and the warnings. Nothing depends on the locale.
 * Use each sq_scene_file from one thread at a time. */
#ifndef SQUIDGE_SCENE_H
#define SQUIDGE_SCENE_H

#include "../squidge3d/world.h"
#include "host.h"

SQ_BEGIN_DECLS

/* A world, and all that a file says besides. */
typedef struct sq_scene_file sq_scene_file;

/* An empty scene. Its worlds are made in `host`, which may be NULL; the rest of its memory is the C
 * library's. NULL if the host has only half an allocator. */
SQ_API sq_scene_file *sq_scene_file_create(const sq_host *host);
SQ_API void sq_scene_file_destroy(sq_scene_file *file);

/* Why the last call failed, as "level.json: bodies[2].radius: cause". It is printable UTF-8. */
SQ_API const char *sq_scene_file_error(const sq_scene_file *file);

/* ---- Loading ---- */

/* Each replaces the scene, and destroys the world that it had. `name` is for messages, and may
 * be NULL. */
SQ_API bool sq_scene_file_load(sq_scene_file *file, const char *path);
SQ_API bool sq_scene_file_load_memory(sq_scene_file *file, const char *name, const void *bytes,
                                      size_t size);

/* What the last load passed over, such as a misspelt key. NULL past the end. */
SQ_API uint32_t sq_scene_file_warning_count(const sq_scene_file *file);
SQ_API const char *sq_scene_file_warning(const sq_scene_file *file, uint32_t index);

/* Yours to run and to change. It lasts until the next load. Of these two, the one that does not
 * have the scene's dimensions gives NULL. */
SQ_API sq_world *sq_scene_file_world(const sq_scene_file *file);
SQ_API sq3_world *sq3_scene_file_world(const sq_scene_file *file);

/* Yours to destroy as well. The scene keeps all the rest, and has no world until the next load. */
SQ_API sq_world *sq_scene_file_take_world(sq_scene_file *file);
SQ_API sq3_world *sq3_scene_file_take_world(sq_scene_file *file);

/* ---- What a scene says about its world ---- */

#define SQ_MAX_SCENE_PLAYERS 8u
#define SQ_MAX_SCENE_GOAL_BODIES 8u
#define SQ_MAX_SCENE_LABELS 8u

typedef struct sq_scene_label {
    sq_vec2 at;
    const char *text; /* 47 bytes at most */
    float z;          /* in 3D */
} sq_scene_label;

/* Text is printable UTF-8, and never NULL. A body that was gone when it was saved has serial 0. */
typedef struct sq_scene_info {
    const char *title, *hint;  /* 79 and 199 bytes at most */
    const sq_body_id *players; /* the bodies that the player steers */
    const sq_body_id *goal_bodies;
    const sq_scene_label *labels;
    uint32_t player_count, goal_body_count, label_count;
    sq_box view; /* what the camera shows at first; all zero to fit the contents */
    sq_box goal; /* where the centres of the goal bodies must be; with none, there is no goal */
    float hold;  /* s for which they must stay there */
    /* In 3D, these take the place of the view; equal to fit the contents. A 3D scene has no players
     * and no goal. */
    sq_vec3 camera_at, camera_look;
    uint32_t reserved[10];
} sq_scene_info;

/* To change it, read this, edit it and pass it back. Pointers that are read last until the next
 * load or change; what is given is copied. */
SQ_API sq_scene_info sq_scene_file_info(const sq_scene_file *file);
SQ_API bool sq_scene_file_set_info(sq_scene_file *file, const sq_scene_info *info);

/* ---- Saving ---- */

/* Writes any world, with this scene's info and with what only Squidge's own game uses, such as its
 * script. Loaded again, it goes on bit for bit. Bodies keep their ids; find other things by their
 * order or their user data. The old file stays until the new one is complete. It refuses pictures
 * other than PNG and JPEG files of up to 2048 pixels a side. */
SQ_API bool sq_scene_file_save(sq_scene_file *file, const sq_world *world, const char *path);

/* The same text, which lasts until this is next called or the scene is destroyed. It ends in a zero
 * byte that `size` does not count; `size` may be NULL. NULL if it fails. */
SQ_API const char *sq_scene_file_save_memory(sq_scene_file *file, const sq_world *world,
                                             size_t *size);

/* The same two for a 3D world. A save leaves out what is only for the other dimension. */
SQ_API bool sq3_scene_file_save(sq_scene_file *file, const sq3_world *world, const char *path);
SQ_API const char *sq3_scene_file_save_memory(sq_scene_file *file, const sq3_world *world,
                                              size_t *size);

SQ_END_DECLS

#endif
