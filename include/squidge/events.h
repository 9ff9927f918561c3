/* What happened in a tick, and what touches what.
 *
 * Arrays are the world's, and last until it next changes. A call that takes a `capacity` stores
 * that many at most, and returns how many there are in all. */
#ifndef SQUIDGE_EVENTS_H
#define SQUIDGE_EVENTS_H

#include "joints.h"

SQ_BEGIN_DECLS

typedef enum sq_event_type {
    SQ_EVENT_STIFFNESS_LIMITED, /* each limit is reported once for a body */
    SQ_EVENT_DAMPING_LIMITED,
    SQ_EVENT_GAS_LIMITED,
    SQ_EVENT_LEFT_WORLD,
    SQ_EVENT_POPPED,
    SQ_EVENT_CUT, /* by the knife, or by tearing */
    SQ_EVENT_JOINT_BROKE,
    SQ_EVENT_LIQUID_FULL /* a tap or a pour at `point` met the limit; it names no body */
} sq_event_type;

typedef struct sq_event {
    sq_event_type type;
    sq_body_id body;
    sq_vec2 point; /* of a pop or a cut */

    /* The new bodies that a cut made have this many serials, from this one up. The heaviest piece
     * is not among them: it is still `body`, unless nothing was left. */
    sq_body_id first_piece;
    uint32_t piece_count;
    sq_link_id link;   /* if that is what was cut; `body` is then its first end */
    sq_joint_id joint; /* if that is what broke; `body` is then its second */
} sq_event;

/* Takes the next event of the last tick, or of the calls around it; false when there are no more.
 */
SQ_API bool sq_world_poll_event(sq_world *world, sq_event *event);

/* All the same events, taken or not. */
SQ_API const sq_event *sq_world_events(const sq_world *world, uint32_t *count);

/* ---- Contacts ---- */

/* A point at which a body is pressed by another body, or else by a wall. */
typedef struct sq_contact {
    sq_body_id body, other;
    sq_wall_id wall;
    sq_vec2 point;
    sq_vec2 normal; /* the way in which `body` is pushed: up, if it stands on a floor */
    float force;    /* N along the normal */
    uint32_t reserved[4];
} sq_contact;

/* Those that carried a load as the last tick ended. A body's own leave out any with itself. */
SQ_API uint32_t sq_body_contacts(const sq_world *world, sq_body_id id, sq_contact *contacts,
                                 uint32_t capacity);
SQ_API uint32_t sq_world_contacts(const sq_world *world, sq_contact *contacts, uint32_t capacity);

#define SQ_HIT_SPEED 1.0f /* m/s */

typedef enum sq_contact_event_type {
    SQ_CONTACT_BEGAN,
    SQ_CONTACT_HIT,  /* they ran into each other at SQ_HIT_SPEED or more, touching already or not */
    SQ_CONTACT_ENDED /* either may no longer exist */
} sq_contact_event_type;

/* About a watched body and another body, or else a wall, as wholes. If both bodies are watched,
 * each gets its own. */
typedef struct sq_contact_event {
    sq_contact_event_type type;
    sq_body_id body, other;
    sq_wall_id wall;
    sq_vec2 point, normal; /* as in sq_contact */
    float speed;           /* m/s at which they were closing along the normal */
    uint32_t reserved[7];
} sq_contact_event;

/* Only watched bodies, and their pieces, raise contact events; the others cost nothing. */
SQ_API bool sq_body_watch_contacts(sq_world *world, sq_body_id id, bool watch);

/* Those of the last tick. They last until the next, so the world may be changed while they are
 * read. */
SQ_API const sq_contact_event *sq_world_contact_events(const sq_world *world, uint32_t *count);

SQ_END_DECLS

#endif
