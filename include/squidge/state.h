/* What a running world remembers besides what its defs say: for a file format of your own that must
 * carry on bit for bit. sq_world_save needs none of this.
 *
 * To load, add the scenery, the bodies, the links and the joints, configure the world, and set the
 * states last. Arrays that are read are the world's, and last until it next changes; those given
 * are copied. */
#ifndef SQUIDGE_STATE_H
#define SQUIDGE_STATE_H

#include "draw.h"

SQ_BEGIN_DECLS

/* A body that has been still for a second, and one tick more, is asleep. */
#define SQ_ASLEEP (SQ_TICKS_PER_SECOND + 1u)

/* A blow on a bouncy wall, as it began, of a closed body and all that is linked to it. */
typedef struct sq_impact {
    float bounce; /* 0 if there is none under way */
    float speed;  /* m/s of its centre, against the normal */
    float energy; /* J, without that of gravity */
    sq_vec2 normal, center;
} sq_impact;

typedef struct sq_body_state {
    bool placed;  /* it has been moved clear of the walls */
    float filled; /* share of the gas let in so far */
    uint32_t still_ticks;
    uint32_t tangled_ticks, shape_recovery_ticks, slipping_ticks, unbroken_ticks;
    const uint8_t *flags;  /* one for each particle, or NULL; only SQ_VENT is set from them */
    const sq_vec2 *forces; /* one for each particle for the next tick, or NULL */
    bool moving_pins;      /* in the next tick, at the velocities that they have */
    float gas_stress;      /* N/m that have yet to relax */
    sq_impact impact;
    uint32_t reserved[15];
} sq_body_state;

SQ_API sq_body_state sq_body_get_state(const sq_world *world, sq_body_id id);
SQ_API bool sq_body_set_state(sq_world *world, sq_body_id id, const sq_body_state *state);

/* For each spring, the stress in N that has yet to relax. Only the upper 16 bits of each are kept.
 * The first stores `capacity` at most, and returns how many there are. */
SQ_API uint32_t sq_body_get_stresses(const sq_world *world, sq_body_id id, float *stresses,
                                     uint32_t capacity);
SQ_API bool sq_body_set_stresses(sq_world *world, sq_body_id id, const float *stresses,
                                 uint32_t count);

/* Puts each particle where the view has it, through whatever is in the way. Of the view it reads
 * the count, and the present and last positions and velocities. Pins keep their velocities. */
SQ_API bool sq_body_set_particles(sq_world *world, sq_body_id id,
                                  const sq_particle_view *particles);

/* A particle that the hand holds. */
typedef struct sq_grip {
    uint32_t particle;
    float weight; /* the weights sum to 1 */
} sq_grip;

typedef enum sq_contact_kind {
    SQ_PARTICLE_EDGE,    /* feature: an edge */
    SQ_PARTICLE_SEGMENT, /* feature: the wall point at which the segment starts */
    SQ_PARTICLE_LINE,    /* feature: a wall */
    SQ_CORNER_EDGE       /* subject: an edge; feature: a wall point */
} sq_contact_kind;

/* The force at a contact when the last tick ended: the solver's first guess for the next. It is
 * only ever looked up, so one that names nothing does no harm. */
typedef struct sq_cached_contact {
    sq_contact_kind kind;
    uint32_t subject, feature; /* counted over the whole world; the subject is a particle */
    float normal_force, friction_force;
    sq_vec2 normal; /* it has no effect on the motion, and may be left zero */
} sq_cached_contact;

/* Two bodies that reach into each other. */
typedef struct sq_overlap {
    sq_body_id a, b; /* a is the older */
    uint32_t ticks;
    bool depenetration; /* they are pushed apart as wholes, with no point contacts */
} sq_overlap;

typedef struct sq_world_state {
    uint32_t last_serial; /* of the newest body that there has ever been */
    float gust_phase;     /* turns */
    sq_vec2 cursor;
    sq_body_id held;
    sq_vec2 grip_offset; /* from the grips to the point that was grabbed */
    const sq_grip *grips;
    const sq_cached_contact *contacts;
    const sq_overlap *overlaps;
    uint32_t grip_count, contact_count, overlap_count;
    uint32_t moving_ticks; /* in which anything was awake; it sets how positions are rounded */
    uint32_t reserved[16];
} sq_world_state;

SQ_API sq_world_state sq_world_get_state(const sq_world *world);
SQ_API bool sq_world_set_state(sq_world *world, const sq_world_state *state);

/* Makes the next body get this id, which must be higher than any so far. */
SQ_API bool sq_world_choose_next_id(sq_world *world, sq_body_id id);

SQ_END_DECLS

#endif
