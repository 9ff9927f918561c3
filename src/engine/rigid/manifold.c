#include "engine/rigid/manifold.h"

#include "base/segment.h"
#include "base/vec3_lanes.h"
#include "engine/tolerances.h"

sq_convex sq_make_convex(const sq_vec2 *points, const uint32_t *names, uint32_t count, float radius,
                         sq_faces *room) {
    for (uint32_t first = 0; first < count; first += 4) {
        sq_faces *it = &room[first / 4];
        sq_four run = {0};
        sq_four rise = {0};
        for (uint32_t lane = 0; lane < 4; lane++) {
            const uint32_t i = first + lane < count ? first + lane : count - 1;
            const sq_vec2 span = sq_sub(points[names[i + 1 < count ? i + 1 : 0]], points[names[i]]);
            it->x[lane] = points[names[i]].x;
            it->y[lane] = points[names[i]].y;
            run[lane] = span.x;
            rise[lane] = span.y;
        }
        sq_four length = run * run + rise * rise;
        for (uint32_t lane = 0; lane < 4; lane++) {
            length[lane] = sq_max(sqrtf(length[lane]), SQ_TINY_LENGTH);
        }
        it->normal_x = rise / length;
        it->normal_y = -run / length;
    }
    return (sq_convex){room, names, count, radius};
}

static inline sq_vec2 corner_of(const sq_convex *it, uint32_t i) {
    return sq_v(it->faces[i / 4].x[i % 4], it->faces[i / 4].y[i % 4]);
}

static inline uint32_t after(const sq_convex *it, uint32_t i) {
    return i + 1 < it->count ? i + 1 : 0;
}

static inline sq_vec2 face_normal(const sq_convex *it, uint32_t face) {
    return sq_v(it->faces[face / 4].normal_x[face % 4], it->faces[face / 4].normal_y[face % 4]);
}

typedef struct axis {
    float distance;
    uint32_t face;
} axis;

/* The highest of it and four more, from face `first` up. The earliest wins a tie. */
static inline axis better(axis best, sq_four distances, uint32_t first) {
    const float highest =
        sq_max(sq_max(distances[0], distances[1]), sq_max(distances[2], distances[3]));
    const uint32_t after_first = distances[0] != highest;
    const uint32_t after_second = after_first & (distances[1] != highest);
    const uint32_t lane = after_first + after_second + (after_second & (distances[2] != highest));
    return highest > best.distance ? (axis){highest, first + lane} : best;
}

/* The face of `own` that the visitor is furthest outside of. */
static inline axis best_axis(const sq_convex *own, const sq_convex *visitor) {
    axis best = {-INFINITY, 0};
    for (uint32_t first = 0; first < own->count; first += 4) {
        const sq_faces *it = &own->faces[first / 4];
        sq_four nearest = {INFINITY, INFINITY, INFINITY, INFINITY};
        for (uint32_t i = 0; i < visitor->count; i++) {
            const sq_vec2 corner = corner_of(visitor, i);
            nearest = sq3_padded_min(nearest, (corner.x - it->x) * it->normal_x +
                                                  (corner.y - it->y) * it->normal_y);
        }
        best = better(best, nearest, first);
    }
    return best;
}

/* The one that most nearly faces against the normal. */
static inline uint32_t incident_side(const sq_convex *it, sq_vec2 normal) {
    axis best = {-INFINITY, 0};
    for (uint32_t first = 0; first < it->count; first += 4) {
        const sq_faces *faces = &it->faces[first / 4];
        best = better(best, -normal.x * faces->normal_x - normal.y * faces->normal_y, first);
    }
    return best.face;
}

/* Keeps the part of the incident side that is abreast of the face. */
static void clip(const sq_convex *reference, const sq_convex *incident, const axis *along,
                 float range, sq_convex_manifold *found) {
    const sq_vec2 start = corner_of(reference, along->face);
    const sq_vec2 normal = face_normal(reference, along->face);
    const sq_vec2 tangent = sq_left(normal);
    const float length =
        sq_dot(sq_sub(corner_of(reference, after(reference, along->face)), start), tangent);
    const uint32_t side = incident_side(incident, normal);
    const uint32_t ends[2] = {side, after(incident, side)};
    const sq_vec2 at[2] = {sq_sub(corner_of(incident, ends[0]), start),
                           sq_sub(corner_of(incident, ends[1]), start)};
    const float reach[2] = {sq_dot(at[0], tangent), sq_dot(at[1], tangent)};
    if (sq_max(reach[0], reach[1]) < 0.0f || sq_min(reach[0], reach[1]) > length) {
        return;
    }
    for (uint32_t i = 0; i < 2; i++) {
        const float beyond = reach[i] - sq_clamp(reach[i], 0.0f, length);
        const sq_vec2 point =
            beyond != 0.0f ? sq_lerp(at[i], at[1 - i], beyond / (reach[i] - reach[1 - i])) : at[i];
        const float distance = sq_dot(point, normal);
        if (distance <= range) {
            found->points[found->count++] =
                (sq_manifold_point){sq_add(start, point), distance, incident->names[ends[i]]};
        }
    }
}

static sq_convex_manifold collide_polygons(const sq_convex *first, const sq_convex *second,
                                           float range) {
    sq_convex_manifold found = {0};
    const axis of_first = best_axis(first, second);
    if (of_first.distance > range) {
        return found;
    }
    const axis of_second = best_axis(second, first);
    if (of_second.distance > range) {
        return found;
    }
    found.reference = of_second.distance > of_first.distance + SQ_REFERENCE_PREFERENCE;
    const axis *along = found.reference ? &of_second : &of_first;
    const sq_convex *reference = found.reference ? second : first;
    found.normal = sq_scale(face_normal(reference, along->face), found.reference ? -1.0f : 1.0f);
    found.face = reference->names[along->face];
    clip(reference, found.reference ? first : second, along, range, &found);
    return found;
}

/* With the normal from `other` to the disc. */
static sq_convex_manifold collide_disc(const sq_convex *disc, const sq_convex *other, float range) {
    const sq_vec2 center = corner_of(disc, 0);
    sq_convex_manifold found = {.normal = {0.0f, 1.0f}};
    float distance = INFINITY;
    if (other->count > 2) {
        const axis along = best_axis(other, disc);
        found.normal = face_normal(other, along.face);
        found.face = other->names[along.face];
        distance = along.distance > 0.0f ? INFINITY : along.distance;
    }
    for (uint32_t face = 0; distance > 0.0f && face < (other->count > 2 ? other->count : 1);
         face++) {
        const sq_vec2 start = corner_of(other, face);
        const sq_vec2 end = corner_of(other, after(other, face));
        const float share = sq_segment_fraction(center, start, end);
        const sq_vec2 offset = sq_sub(center, sq_lerp(start, end, share));
        if (sq_length(offset) < distance) {
            distance = sq_length(offset);
            found.normal = sq_unit_or(offset, found.normal);
            found.face = other->names[face];
            found.at_end = other->count > 1 && (share == 0.0f || share == 1.0f);
        }
    }
    distance -= disc->radius + other->radius;
    found.count = distance <= range;
    found.points[0] =
        (sq_manifold_point){sq_add_scaled(center, found.normal, -disc->radius), distance, 0};
    return found;
}

sq_convex_manifold sq_collide_convex(const sq_convex *first, const sq_convex *second, float range) {
    if (second->count == 1) {
        return collide_disc(second, first, range);
    }
    if (first->count == 1) {
        sq_convex_manifold found = collide_disc(first, second, range);
        found.normal = sq_scale(found.normal, -1.0f);
        found.reference = 1;
        return found;
    }
    return collide_polygons(first, second, range);
}

sq_convex_manifold sq_collide_half_plane(const sq_convex *line, const sq_convex *second,
                                         float range) {
    const sq_vec2 normal = face_normal(line, 0);
    const uint32_t side = second->count > 1 ? incident_side(second, normal) : 0;
    sq_convex_manifold found = {.normal = normal};
    for (uint32_t i = 0; i < 2 && i < second->count; i++) {
        const uint32_t corner = i == 0 ? side : after(second, side);
        const sq_vec2 point = sq_add_scaled(corner_of(second, corner), normal, -second->radius);
        const float distance = sq_dot(sq_sub(point, corner_of(line, 0)), normal);
        if (distance <= range) {
            found.points[found.count++] =
                (sq_manifold_point){point, distance, second->names[corner]};
        }
    }
    return found;
}
