/* Measuring 3D scenes that were written as text. */
#pragma once

#include "base/vec3.h"
#include "support/check.h"
#include "support/geometry3d.h"

#define PLANE(point, normal) "{'plane':{'point':[" point "],'normal':[" normal "]}}"
#define GROUND PLANE("0,0,0", "0,1,0")
#define PIT(half)                                                                                  \
    GROUND "," PLANE("-" #half ",0,0", "1,0,0") "," PLANE(#half ",0,0", "-1,0,0") "," PLANE(       \
        "0,0,-" #half, "0,0,1") "," PLANE("0,0," #half, "0,0,-1")
#define WEIGHTLESS "'gravity':[0,0,0]"
#define LOSSLESS "'damping':0,'calm':0"
#define GRAVITY 9.81

/* From the keys of a scene, without its braces. Sleep is off, as it would hide creep and jitter. */
sq_session start3d(const char *format, ...) __attribute__((format(printf, 1, 2)));

sq3_body_view view3d(const sq_session *session, uint32_t index);
sq3_motion motion3d(const sq_session *session, uint32_t index);
sq3_box bounds3d(const sq_session *session); /* of all its bodies */
double energy3d(const sq_session *session);
double top_speed3d(const sq_session *session);

/* How many faces of the second an edge of the first pierces. */
uint32_t crossings3d(const sq_session *session, uint32_t a, uint32_t b);

/* No closed body is below `share` of its rest volume or crosses itself, and none has intruders. */
void assert_whole3d(const sq_session *session, double share);
