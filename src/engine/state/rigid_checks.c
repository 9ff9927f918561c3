#include "engine/state/rigid_checks.h"

#include "base/segment.h"
#include "engine/state/validate.h"

#include <squidge/rigid.h>

#define TOUCHING 1e-6f      /* m between a corner and a side that is not its own */
#define ROUND_SLACK 0.01f   /* of a disc's radius */
#define LONGEST_CHORD 0.77f /* of a disc's radius: that of an octagon */

static bool has_corner_on_side(const sq_vec2 *corners, uint32_t count, uint32_t a, uint32_t b) {
    for (uint32_t i = 0; i < count; i++) {
        if (i != a && i != b &&
            sq_segment_distance(corners[i], corners[a], corners[b]) < TOUCHING) {
            return true;
        }
    }
    return false;
}

static bool crosses_later_side(const sq_vec2 *corners, uint32_t count, uint32_t a, uint32_t b) {
    for (uint32_t c = a + 2; c < count; c++) {
        const uint32_t d = (c + 1) % count;
        if (d != a && sq_segments_cross(corners[a], corners[b], corners[c], corners[d])) {
            return true;
        }
    }
    return false;
}

bool sq_check_rigid_outline(const sq_world *world, const char *field, const sq_vec2 *corners,
                            uint32_t count) {
    double area = 0.0;
    double swept = 0.0; /* in which the halves of a figure of eight do not cancel */
    for (uint32_t i = 2; i < count; i++) {
        const double part = 0.5 * sq_turn(corners[0], corners[i - 1], corners[i]);
        area += part;
        swept += fabs(part);
    }
    const double least = 0.5 * SQ_MIN_SIZE * SQ_MIN_SIZE;
    for (uint32_t a = 0; swept >= least && a < count; a++) {
        const uint32_t b = (a + 1) % count;
        const bool crosses = crosses_later_side(corners, count, a, b);
        if (crosses || has_corner_on_side(corners, count, a, b)) {
            return sq_refuse(world, "%s: the polygon %s itself, at the side from (%g, %g)", field,
                             crosses ? "crosses" : "touches", (double)corners[a].x,
                             (double)corners[a].y);
        }
    }
    return (fabs(area) >= least || sq_refuse(world, "%s: the polygon encloses no area", field)) &&
           (area > 0.0 || sq_refuse(world, "%s: must run counter-clockwise", field));
}

static bool check_round(const sq_world *world, const sq_vec2 *corners, uint32_t count) {
    sq_vec2 middle = {0.0f, 0.0f};
    for (uint32_t i = 0; i < count; i++) {
        middle = sq_add_scaled(middle, sq_sub(corners[i], corners[0]), 1.0f / (float)count);
    }
    const float radius = sq_length(middle);
    for (uint32_t i = 0; i < count; i++) {
        const float off = sq_distance(sq_sub(corners[i], corners[0]), middle) - radius;
        if (fabsf(off) > ROUND_SLACK * radius ||
            sq_distance(corners[i], corners[(i + 1) % count]) > LONGEST_CHORD * radius) {
            return sq_refuse(world, "round: needs 8 or more corners, evenly round a circle");
        }
    }
    return true;
}

static bool check_none(const sq_world *world, const char *field, bool any) {
    return !any || sq_refuse(world, "%s: a rigid body has none", field);
}

bool sq_check_rigid_mesh(const sq_world *world, const sq_mesh_def *def) {
    const uint32_t count = def->particle_count;
    if (!sq_check_count(world, "particles", count, 3, SQ_MAX_RIGID_CORNERS) ||
        !check_none(world, "springs", def->spring_count > 0) ||
        !check_none(world, "cells", def->cell_count > 0) ||
        !check_none(world, "holes", def->hole_count > 0) ||
        !check_none(world, "gas", def->gas > 0.0f) ||
        !sq_check_number(world, "bounce", def->bounce, 0.0f, 1.0f)) {
        return false;
    }
    for (uint32_t i = 0; i < count; i++) {
        if (!def->outline || def->outline_count != count || def->outline[i] != i) {
            return sq_refuse(world, "outline: must be all of a rigid body's particles, in order");
        }
        if (def->body.masses && def->body.masses[i] != def->body.masses[0]) {
            return sq_refuse(world, "masses[%u]: a rigid body's must all be the same", i);
        }
    }
    const sq_vec2 *shape = def->shape ? def->shape : def->positions;
    return sq_check_rigid_outline(world, "outline", shape, count) &&
           (!def->round || check_round(world, shape, count));
}
