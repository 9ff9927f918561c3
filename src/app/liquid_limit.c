#include "app/liquid_limit.h"

/* Taps and drains together can hover at the limit for ever. */
#define ROOMY (SQ_MAX_LIQUID_PARTICLES / 10u * 9u)

void sq_watch_liquid_limit(sq_liquid_limit *limit, const sq_scene *scene, sq_notes *notes) {
    limit->said = limit->said && sq_world_liquid(scene->world).count > ROOMY;
    uint32_t count = 0;
    const sq_event *events = sq_world_events(scene->world, &count);
    for (uint32_t i = 0; i < count && !limit->said; i++) {
        if (events[i].type == SQ_EVENT_LIQUID_FULL) {
            sq_warn(notes,
                    "The world is full of liquid (%u particles), so taps and pouring stop until "
                    "some is gone",
                    SQ_MAX_LIQUID_PARTICLES);
            limit->said = true;
        }
    }
}
