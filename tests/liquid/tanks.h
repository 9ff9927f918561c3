/* Scenes with liquid, and measures of it. */
#pragma once

#include "support/machines.h"

#define TANK(width) "{'points':[[0,30],[0,0],[" #width ",0],[" #width ",30]]}"
#define COARSE(x0, y0, x1, y1) "{'spacing':0.1,'box':[[" #x0 "," #y0 "],[" #x1 "," #y1 "]]}"
#define DENSITY 2.5

static inline sq_liquid_view liquid_of(const sq_session *session) {
    return sq_world_liquid(world_of(session));
}

static inline point liquid_center(const sq_session *session) {
    const sq_liquid_view liquid = liquid_of(session);
    point mean = {0.0, 0.0};
    for (uint32_t i = 0; i < liquid.count; i++) {
        mean.x += (double)liquid.motions[i].position.x / liquid.count;
        mean.y += (double)liquid.motions[i].position.y / liquid.count;
    }
    return mean;
}

static inline double area_in(const sq_session *session, sq_box box) {
    return sq_liquid_area(world_of(session), box);
}

static inline bool sleeps_within(sq_session *session, uint32_t seconds) {
    for (uint32_t i = 0; i < seconds && !sq_liquid_is_asleep(world_of(session)); i++) {
        run_seconds(session, 1.0);
    }
    return sq_liquid_is_asleep(world_of(session));
}
