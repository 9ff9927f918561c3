/* A world as a whole. */
#ifndef SQUIDGE_WORLD_H
#define SQUIDGE_WORLD_H

#include "host.h"

SQ_BEGIN_DECLS

typedef enum sq_integrator {
    SQ_EULER, /* semi-implicit, first order */
    SQ_HEUN   /* predictor-corrector, second order */
} sq_integrator;

typedef struct sq_settings {
    sq_vec2 gravity; /* m/s^2 */
    float drag;      /* velocity decay rate, 1/s */
    sq_integrator integrator;
    uint32_t substeps; /* the fewest a tick is split into, or 0 to suit each body; stiff or fast
                          bodies get more */
    sq_box bounds;     /* a body that leaves this box is removed */
    sq_vec2 wind;      /* m/s; still air has no effect at all */
    float gusts;       /* share of the wind by which it varies, 0 to 1 */
    bool sleep;        /* whether groups at rest are left out of ticks until something stirs them */
    uint32_t reserved[16];
} sq_settings;

SQ_API sq_world *sq_world_create(void);
/* NULL if the host has only half an allocator. */
SQ_API sq_world *sq_world_create_in(const sq_host *host);
SQ_API sq_world *sq_world_copy(const sq_world *world); /* it goes on bit for bit */
SQ_API void sq_world_destroy(sq_world *world);
SQ_API sq_settings sq_world_settings(const sq_world *world);
SQ_API bool sq_world_configure(sq_world *world, const sq_settings *settings);

/* Advances by 1/120 s. */
SQ_API void sq_world_tick(sq_world *world);

/* Wakes every sleeping body, and the liquid. Each call that changes the world wakes what it must by
 * itself. */
SQ_API void sq_world_wake(sq_world *world);

/* Why the last refused call was refused, as "field: cause". */
SQ_API const char *sq_world_error(const sq_world *world);

/* Covers everything that decides the future. Equal on every platform. */
SQ_API uint64_t sq_world_hash(const sq_world *world);

/* Far cheaper than the hash, and enough to tell at which tick two runs part. */
SQ_API uint16_t sq_world_digest(const sq_world *world);

SQ_API uint32_t sq_world_body_count(const sq_world *world);
SQ_API uint32_t sq_world_particle_count(const sq_world *world);
SQ_API uint32_t sq_world_spring_count(const sq_world *world); /* links included */

/* Bodies are listed in the order in which they were added. */
SQ_API sq_body_id sq_world_body(const sq_world *world, uint32_t index);

/* The body under the point, else the nearest within `reach` metres, else no body. */
SQ_API sq_body_id sq_world_body_at(const sq_world *world, sq_vec2 point, float reach);

typedef struct sq_energy {
    double kinetic;
    double gravity; /* zero at the origin; with that of attractors and repelling walls */
    double springs;
    double gas; /* isothermal work, zero at the unstretched area */
    double total;
} sq_energy; /* J */

SQ_API sq_energy sq_world_energy(const sq_world *world);
SQ_API sq_energy sq_body_energy(const sq_world *world, sq_body_id id); /* without its links */

/* Writes all of the world but its host, its workers and its last events, in a form that is the same
 * on every platform and that later releases will read. Returns the size that this takes; if that is
 * more than `capacity`, the buffer holds nothing useful. Pass NULL and 0 to ask. */
SQ_API size_t sq_world_save(const sq_world *world, void *buffer, size_t capacity);

/* Replaces the world with a saved one, ids and user data included. It goes on bit for bit if the
 * simulation version is the same. The last tick's contact and sensor events stay until the next. */
SQ_API bool sq_world_restore(sq_world *world, const void *bytes, size_t size);

SQ_END_DECLS

#endif
