/* What happened in a tick. */
#ifndef SQUIDGE_EVENTS_H
#define SQUIDGE_EVENTS_H

#include "base.h"

SQ_BEGIN_DECLS

typedef enum sq_event_type {
    SQ_EVENT_STIFFNESS_LIMITED, /* each limit is reported once for a body */
    SQ_EVENT_DAMPING_LIMITED,
    SQ_EVENT_GAS_LIMITED,
    SQ_EVENT_LEFT_WORLD,
    SQ_EVENT_POPPED,
    SQ_EVENT_CUT /* by the knife, or by tearing */
} sq_event_type;

typedef struct sq_event {
    sq_event_type type;
    sq_body_id body;
    sq_vec2 point; /* of a pop or a cut */
    uint32_t reserved[4];
} sq_event;

/* Takes the next event of the last tick, or of the calls around it; false when there are no more.
 */
SQ_API bool sq_world_poll_event(sq_world *world, sq_event *event);

SQ_END_DECLS

#endif
