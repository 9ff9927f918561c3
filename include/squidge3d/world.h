/* A 3D world as a whole. Each call does what its namesake in <squidge/world.h> does. */
#ifndef SQUIDGE3D_WORLD_H
#define SQUIDGE3D_WORLD_H

#include "../squidge/events.h"
#include "../squidge/world.h"

SQ_BEGIN_DECLS

#define SQ3_MAX_BODY_PARTICLES 65536u
#define SQ3_MAX_BODIES 10000u
#define SQ3_MAX_WALLS 1024u
#define SQ3_MAX_WALL_TRIANGLES 200000u /* over all walls */
#define SQ3_MAX_SKIN_TRIANGLES 200000u /* for each body */
#define SQ3_MAX_SKIN_ITEMS 3000000u    /* points and triangles, over all skins */
#define SQ3_MAX_DETAIL 5u              /* of a ball */
#define SQ3_MAX_BLOB_POINTS 256u

typedef struct sq_vec3 {
    float x, y, z;
} sq_vec3;

typedef struct sq3_box {
    sq_vec3 min, max;
} sq3_box;

typedef struct sq3_world sq3_world;

typedef struct sq3_settings {
    sq_vec3 gravity; /* m/s^2 */
    float drag;      /* velocity decay rate, 1/s */
    sq_integrator integrator;
    uint32_t substeps; /* the fewest a tick is split into, or 0 to suit each body */
    sq3_box bounds;    /* a body that leaves this box is removed */
    sq_vec3 wind;      /* m/s; still air has no effect at all */
    float gusts;       /* share of the wind by which it varies, 0 to 1 */
    bool sleep;
    uint32_t reserved[16];
} sq3_settings;

SQ_API sq3_world *sq3_world_create(void);
SQ_API sq3_world *sq3_world_create_in(const sq_host *host);
SQ_API sq3_world *sq3_world_copy(const sq3_world *world);
SQ_API void sq3_world_destroy(sq3_world *world);
SQ_API sq3_settings sq3_world_settings(const sq3_world *world);
SQ_API bool sq3_world_configure(sq3_world *world, const sq3_settings *settings);
SQ_API void sq3_world_set_workers(sq3_world *world, const sq_workers *workers);

/* Advances by 1/120 s. */
SQ_API void sq3_world_tick(sq3_world *world);
SQ_API void sq3_world_wake(sq3_world *world);

SQ_API const char *sq3_world_error(const sq3_world *world);
SQ_API uint64_t sq3_world_hash(const sq3_world *world);
SQ_API uint16_t sq3_world_digest(const sq3_world *world);

SQ_API uint32_t sq3_world_body_count(const sq3_world *world);
SQ_API uint32_t sq3_world_particle_count(const sq3_world *world);
SQ_API uint32_t sq3_world_spring_count(const sq3_world *world); /* links included */
SQ_API sq_body_id sq3_world_body(const sq3_world *world, uint32_t index);

/* The gas term is zero at the unstretched volume. */
SQ_API sq_energy sq3_world_energy(const sq3_world *world);
SQ_API sq_energy sq3_body_energy(const sq3_world *world, sq_body_id id);

typedef struct sq3_event {
    sq_event_type type;
    sq_body_id body;
    sq_vec3 point; /* of a pop or a cut */
    sq_body_id first_piece;
    uint32_t piece_count;
    sq_link_id link; /* if that is what was cut; `body` is then its first end */
    uint32_t reserved[4];
} sq3_event;

/* Those of the last tick, and of the calls since. They last until the world next changes. */
SQ_API const sq3_event *sq3_world_events(const sq3_world *world, uint32_t *count);
/* Takes the next of them; false when there are no more. Each is given once. */
SQ_API bool sq3_world_poll_event(sq3_world *world, sq3_event *event);

SQ_API size_t sq3_world_save(const sq3_world *world, void *buffer, size_t capacity);
SQ_API bool sq3_world_restore(sq3_world *world, const void *bytes, size_t size);

/* For a file format of your own that must carry on bit for bit: all that a running world remembers
 * besides what its settings and defs say. Add the walls, bodies and links, and restore this last.
 * It is refused if it does not fit them, or is of another simulation version. */
SQ_API size_t sq3_world_save_progress(const sq3_world *world, void *buffer, size_t capacity);
SQ_API bool sq3_world_restore_progress(sq3_world *world, const void *bytes, size_t size);

/* Makes the next body get this id, which must be higher than any so far. */
SQ_API bool sq3_world_choose_next_id(sq3_world *world, sq_body_id id);

SQ_END_DECLS

#endif
