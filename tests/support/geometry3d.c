#include "support/geometry3d.h"

#include <math.h>

#define HALF_TURN 3.141592653589793

double norm(spot a) {
    return sqrt(inner(a, a));
}

double signed_volume(spot a, spot b, spot c, spot d) {
    return inner(outer(minus(b, a), minus(c, a)), minus(d, a));
}

spot rotated(spot point, spot turn) {
    const double angle = norm(turn);
    if (angle == 0.0) {
        return point;
    }
    const spot once = outer(turn, point);
    return plus(plus(point, once, sin(angle) / angle), outer(turn, once),
                (1.0 - cos(angle)) / (angle * angle));
}

double distance_to_segment(spot point, spot a, spot b) {
    const spot along = minus(b, a);
    const double share = inner(minus(point, a), along) / fmax(inner(along, along), 1e-30);
    return norm(minus(point, plus(a, along, fmin(fmax(share, 0.0), 1.0))));
}

bool pierces(spot from, spot to, const facet *triangle) {
    const spot *at = triangle->corners;
    if (signed_volume(at[0], at[1], at[2], from) * signed_volume(at[0], at[1], at[2], to) >= 0.0) {
        return false;
    }
    const double sides[3] = {signed_volume(from, to, at[0], at[1]),
                             signed_volume(from, to, at[1], at[2]),
                             signed_volume(from, to, at[2], at[0])};
    return (sides[0] > 0.0 && sides[1] > 0.0 && sides[2] > 0.0) ||
           (sides[0] < 0.0 && sides[1] < 0.0 && sides[2] < 0.0);
}

facet facet_of(const sq_vec3 *points, sq_triangle triangle) {
    return (facet){{as_spot(points[triangle.corners[0]]), as_spot(points[triangle.corners[1]]),
                    as_spot(points[triangle.corners[2]])}};
}

double enclosed_volume(const sq3_body_view *body) {
    double sum = 0.0;
    for (uint32_t i = 0; i < body->face_count; i++) {
        const facet face = facet_of(body->positions, body->faces[i]);
        sum -= signed_volume(face.corners[0], face.corners[1], face.corners[2],
                             as_spot(body->positions[0]));
    }
    return sum / 6.0;
}

/* By the solid angle that its faces cover, after Van Oosterom and Strackee. */
bool encloses(const sq3_body_view *body, spot point) {
    double half_angle = 0.0;
    for (uint32_t i = 0; i < body->face_count; i++) {
        const facet face = facet_of(body->positions, body->faces[i]);
        const spot a = minus(face.corners[0], point);
        const spot b = minus(face.corners[1], point);
        const spot c = minus(face.corners[2], point);
        half_angle +=
            atan2(inner(a, outer(b, c)), norm(a) * norm(b) * norm(c) + inner(a, b) * norm(c) +
                                             inner(b, c) * norm(a) + inner(c, a) * norm(b));
    }
    return fabs(half_angle) > HALF_TURN;
}

static bool is_corner(spot point, const facet *triangle) {
    bool found = false;
    for (uint32_t i = 0; i < 3; i++) {
        const spot apart = minus(point, triangle->corners[i]);
        found = found || inner(apart, apart) == 0.0;
    }
    return found;
}

/* An edge that starts at a corner only touches. */
static bool passes_through(const sq3_body_view *body, uint32_t a, uint32_t b,
                           const facet *triangle) {
    const spot from = as_spot(body->positions[a]);
    const spot to = as_spot(body->positions[b]);
    return pierces(from, to, triangle) && !is_corner(from, triangle) && !is_corner(to, triangle);
}

bool edge_pierces(const sq3_body_view *body, const facet *triangle) {
    bool found = false;
    for (uint32_t i = 0; !found && i < 3 * body->face_count; i++) {
        const uint32_t *corners = body->faces[i / 3].corners;
        found = passes_through(body, corners[i % 3], corners[(i + 1) % 3], triangle);
    }
    for (uint32_t i = 0; !found && body->face_count == 0 && i < body->spring_count; i++) {
        found = passes_through(body, body->springs[i].a, body->springs[i].b, triangle);
    }
    return found;
}

uint32_t count_intruders3d(const sq3_world *world) {
    const uint32_t bodies = sq3_world_body_count(world);
    uint32_t count = 0;
    for (uint32_t i = 0; i < bodies; i++) {
        const sq3_body_view host = sq3_view_body(world, sq3_world_body(world, i));
        const sq3_box room = sq3_body_bounds(world, host.id);
        for (uint32_t j = 0; host.closed && j < bodies; j++) {
            const sq3_body_view guest = sq3_view_body(world, sq3_world_body(world, j));
            for (uint32_t k = 0; i != j && k < guest.particle_count; k++) {
                const sq_vec3 at = guest.positions[k];
                count += at.x > room.min.x && at.x < room.max.x && at.y > room.min.y &&
                         at.y < room.max.y && at.z > room.min.z && at.z < room.max.z &&
                         encloses(&host, as_spot(at));
            }
        }
    }
    return count;
}
