/* The 3D judge's geometry. It shares no code with the engine, and works in doubles. */
#pragma once

#include <squidge3d.h>

typedef struct spot {
    double x, y, z;
} spot;

typedef struct facet {
    spot corners[3];
} facet;

static inline spot as_spot(sq_vec3 place) {
    return (spot){place.x, place.y, place.z};
}

static inline spot plus(spot a, spot b, double times) {
    return (spot){a.x + b.x * times, a.y + b.y * times, a.z + b.z * times};
}

static inline spot minus(spot a, spot b) {
    return plus(a, b, -1.0);
}

static inline double inner(spot a, spot b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline spot outer(spot a, spot b) {
    return (spot){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

double norm(spot a);

/* Six times that of the tetrahedron; positive if abc runs counter-clockwise as seen from d. */
double signed_volume(spot a, spot b, spot c, spot d);

/* By an axis as long as the angle. */
spot rotated(spot point, spot turn);
double distance_to_segment(spot point, spot a, spot b);

/* From strictly one side to strictly the other. */
bool pierces(spot from, spot to, const facet *triangle);

facet facet_of(const sq_vec3 *points, sq_triangle triangle);

/* Of a closed body. */
double enclosed_volume(const sq3_body_view *body);
bool encloses(const sq3_body_view *body, spot point);

/* Whether an edge of one of the body's faces, or else one of its springs, pierces the triangle. */
bool edge_pierces(const sq3_body_view *body, const facet *triangle);

/* How many particles are inside another body. */
uint32_t count_intruders3d(const sq3_world *world);
