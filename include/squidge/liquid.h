/* Liquid: particles that pour, splash and carry things. Only in 2D.
 *
 * It meets the walls and bodies that collide with the default filter. It never passes a wall, and
 * is inside a closed body only if sq_fill_body put it there. */
#ifndef SQUIDGE_LIQUID_H
#define SQUIDGE_LIQUID_H

#include "base.h"

SQ_BEGIN_DECLS

/* A kind of liquid. A world may hold SQ_MAX_LIQUIDS of them at once, of which the coarsest has at
 * most SQ_MAX_SPACING_RATIO times the spacing of the finest. */
typedef struct sq_liquid {
    float spacing;   /* m between particles; each weighs density * spacing^2 */
    float density;   /* kg/m^2; a default jelly has 1 */
    float viscosity; /* m^2/s: 0 for water, and about 0.3 for honey */
    uint32_t color;  /* 0xAARRGGBB for whoever draws it; 0 leaves the choice to them */
    uint32_t reserved[4];
} sq_liquid;

SQ_API sq_liquid sq_liquid_defaults(void);

/* ---- Adding and removing ----
 *
 * Places that a body or other liquid takes up are left out. */

/* On a square grid, the first particle half a spacing from the lowest corner. Walls may run through
 * the box. It refuses a box that could pass SQ_MAX_LIQUID_PARTICLES. */
SQ_API bool sq_fill_box(sq_world *world, const sq_liquid *liquid, sq_box box, sq_vec2 velocity);

/* Fills what can be seen of a disc from its centre; once a tick, that makes a stream. At
 * SQ_MAX_LIQUID_PARTICLES it stops, and raises SQ_EVENT_LIQUID_FULL. */
SQ_API bool sq_pour(sq_world *world, const sq_liquid *liquid, sq_vec2 center, float radius,
                    sq_vec2 velocity);

/* Replaces what a ball holds, or with NULL empties it. The liquid goes wherever the ball is put,
 * until its skin is cut or torn. The ball must collide with the default filter. */
SQ_API bool sq_fill_body(sq_world *world, sq_body_id id, const sq_liquid *liquid);

/* How many particles it holds and, if there are any and `liquid` is not NULL, of which kind. */
SQ_API uint32_t sq_body_liquid(const sq_world *world, sq_body_id id, sq_liquid *liquid);

/* Removes the particles in a disc that no body holds, and returns how many. */
SQ_API uint32_t sq_mop(sq_world *world, sq_vec2 center, float radius);

/* ---- Reading ---- */

typedef struct sq_liquid_motion {
    sq_vec2 position, velocity;
} sq_liquid_motion;

/* The arrays are the world's, and last until it next changes. Each tick puts the particles in
 * another order, so follow one by its serial. */
typedef struct sq_liquid_view {
    const sq_liquid_motion *motions;
    const float *pressures;    /* N/m, averaged over the last few ticks */
    const uint32_t *serials;   /* they rise as particles are added, and wrap at 2^32 */
    const sq_body_id *vessels; /* the body that holds each, or none */
    const uint8_t *kinds;      /* indices into `liquids` */
    const sq_liquid *liquids;  /* some may have no particles */
    uint32_t count, liquid_count;
    uint32_t still_ticks; /* SQ_ASLEEP of <squidge/state.h> if it is asleep */
    uint32_t last_serial;
    float sound_speed; /* m/s that its depth has lately needed, to keep its volume */
    uint32_t reserved[9];
} sq_liquid_view;

SQ_API sq_liquid_view sq_world_liquid(const sq_world *world);

/* Replaces all of the liquid with a copy of a view, so that a run goes on bit for bit. Add the
 * bodies, taps and drains first. Pressures, serials, vessels and kinds may each be NULL. */
SQ_API bool sq_world_set_liquid(sq_world *world, const sq_liquid_view *view);

/* It sleeps as one, with all that it touches. True if there is none. */
SQ_API bool sq_liquid_is_asleep(const sq_world *world);

/* The mean of the particles about a point. All zero where there are none. */
typedef struct sq_liquid_sample {
    float fullness; /* about 1 inside the liquid, and 0.5 at its surface */
    float pressure; /* N/m */
    sq_vec2 velocity;
    uint32_t reserved[4];
} sq_liquid_sample;

SQ_API sq_liquid_sample sq_sample_liquid(const sq_world *world, sq_vec2 point);

/* m^2 of the particles in a box. */
SQ_API float sq_liquid_area(const sq_world *world, sq_box box);

/* ---- Taps ---- */

typedef struct sq_tap_id {
    uint32_t serial;
} sq_tap_id;

/* It gives width * speed m^2 a second, less where something is in its way. At
 * SQ_MAX_LIQUID_PARTICLES it stops, and raises SQ_EVENT_LIQUID_FULL. */
typedef struct sq_tap_def {
    sq_liquid liquid;
    sq_vec2 position; /* the middle of its mouth */
    sq_vec2 velocity; /* of what leaves it; its mouth is square to this */
    float width;      /* m */
    float phase;      /* share of a spacing that has flowed since its last row; 1 if blocked */
    bool open;
    uint32_t reserved[8];
} sq_tap_def;

SQ_API sq_tap_def sq_tap_defaults(void);
/* Serial 0 if it refuses. */
SQ_API sq_tap_id sq_create_tap(sq_world *world, const sq_tap_def *def);
SQ_API bool sq_remove_tap(sq_world *world, sq_tap_id id);
SQ_API bool sq_tap_exists(const sq_world *world, sq_tap_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_tap_count(const sq_world *world);
SQ_API sq_tap_id sq_world_tap(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. */
SQ_API sq_tap_def sq_tap_definition(const sq_world *world, sq_tap_id id);
SQ_API bool sq_tap_configure(sq_world *world, sq_tap_id id, const sq_tap_def *def);

SQ_API uint64_t sq_tap_user_data(const sq_world *world, sq_tap_id id);
SQ_API bool sq_tap_set_user_data(sq_world *world, sq_tap_id id, uint64_t data);

/* ---- Drains ---- */

typedef struct sq_drain_id {
    uint32_t serial;
} sq_drain_id;

/* A disc that swallows the loose liquid which can be seen from its centre. */
typedef struct sq_drain_def {
    sq_vec2 position;
    float radius;
    uint32_t reserved[9];
} sq_drain_def;

SQ_API sq_drain_def sq_drain_defaults(void);
/* Serial 0 if it refuses. */
SQ_API sq_drain_id sq_create_drain(sq_world *world, const sq_drain_def *def);
SQ_API bool sq_remove_drain(sq_world *world, sq_drain_id id);
SQ_API bool sq_drain_exists(const sq_world *world, sq_drain_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_drain_count(const sq_world *world);
SQ_API sq_drain_id sq_world_drain(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. */
SQ_API sq_drain_def sq_drain_definition(const sq_world *world, sq_drain_id id);
SQ_API bool sq_drain_configure(sq_world *world, sq_drain_id id, const sq_drain_def *def);

SQ_API uint64_t sq_drain_user_data(const sq_world *world, sq_drain_id id);
SQ_API bool sq_drain_set_user_data(sq_world *world, sq_drain_id id, uint64_t data);

SQ_END_DECLS

#endif
