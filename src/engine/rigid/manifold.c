#include "engine/rigid/manifold.h"

#include "base/segment.h"
#include "engine/tolerances.h"

static sq_vec2 corner_of(const sq_convex *it, uint32_t i) {
    return it->points[it->corners[i]];
}

static uint32_t after(const sq_convex *it, uint32_t i) {
    return i + 1 < it->count ? i + 1 : 0;
}

static sq_vec2 face_normal(const sq_convex *it, uint32_t face) {
    return sq_unit_or(sq_right(sq_sub(corner_of(it, after(it, face)), corner_of(it, face))),
                      sq_v(0.0f, 1.0f));
}

typedef struct axis {
    sq_vec2 normal;
    float distance;
    uint32_t face, corner; /* of its own, and the other's nearest */
} axis;

static inline axis axis_of(const sq_convex *own, uint32_t face, const sq_convex *other) {
    axis it = {face_normal(own, face), INFINITY, face, 0};
    for (uint32_t i = 0; i < other->count; i++) {
        const float distance = sq_dot(sq_sub(corner_of(other, i), corner_of(own, face)), it.normal);
        it.corner = distance < it.distance ? i : it.corner;
        it.distance = sq_min(distance, it.distance);
    }
    return it;
}

/* The face of `own` that the other is furthest outside of. */
static axis best_axis(const sq_convex *own, const sq_convex *other, float range) {
    axis best = {.distance = -INFINITY};
    for (uint32_t face = 0; face < own->count && best.distance <= range; face++) {
        const axis tried = axis_of(own, face, other);
        best = tried.distance > best.distance ? tried : best;
    }
    return best;
}

/* Of the two sides at its nearest corner, the one that lies flatter to the face. */
static uint32_t incident_side(const sq_convex *it, const axis *along) {
    const uint32_t before = along->corner > 0 ? along->corner - 1 : it->count - 1;
    return sq_dot(face_normal(it, before), along->normal) <
                   sq_dot(face_normal(it, along->corner), along->normal)
               ? before
               : along->corner;
}

/* Keeps the part of the incident side that is abreast of the face. */
static void clip(const sq_convex *reference, const sq_convex *incident, const axis *along,
                 float range, sq_convex_manifold *found) {
    const sq_vec2 start = corner_of(reference, along->face);
    const sq_vec2 tangent = sq_left(along->normal);
    const float length =
        sq_dot(sq_sub(corner_of(reference, after(reference, along->face)), start), tangent);
    const uint32_t side = incident_side(incident, along);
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
        const float distance = sq_dot(point, along->normal);
        if (distance <= range) {
            found->points[found->count++] =
                (sq_manifold_point){sq_add(start, point), distance, incident->corners[ends[i]]};
        }
    }
}

static sq_convex_manifold collide_polygons(const sq_convex *first, const sq_convex *second,
                                           float range) {
    sq_convex_manifold found = {0};
    const axis of_first = best_axis(first, second, range);
    if (of_first.distance > range) {
        return found;
    }
    const axis of_second = best_axis(second, first, range);
    if (of_second.distance > range) {
        return found;
    }
    found.reference = of_second.distance > of_first.distance + SQ_REFERENCE_PREFERENCE;
    const axis *along = found.reference ? &of_second : &of_first;
    const sq_convex *reference = found.reference ? second : first;
    found.normal = sq_scale(along->normal, found.reference ? -1.0f : 1.0f);
    found.face = reference->corners[along->face];
    clip(reference, found.reference ? first : second, along, range, &found);
    return found;
}

/* With the normal from `other` to the disc. */
static sq_convex_manifold collide_disc(const sq_convex *disc, const sq_convex *other, float range) {
    const sq_vec2 center = corner_of(disc, 0);
    sq_convex_manifold found = {.normal = {0.0f, 1.0f}};
    float distance = INFINITY;
    if (other->count > 2) {
        const axis along = best_axis(other, disc, range + disc->radius);
        found.normal = along.normal;
        found.face = other->corners[along.face];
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
            found.face = other->corners[face];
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
    const axis along = axis_of(line, 0, second);
    const uint32_t side = second->count > 1 ? incident_side(second, &along) : 0;
    sq_convex_manifold found = {.normal = along.normal};
    for (uint32_t i = 0; i < 2 && i < second->count; i++) {
        const uint32_t corner = i == 0 ? side : after(second, side);
        const sq_vec2 point =
            sq_add_scaled(corner_of(second, corner), along.normal, -second->radius);
        const float distance = sq_dot(sq_sub(point, corner_of(line, 0)), along.normal);
        if (distance <= range) {
            found.points[found.count++] =
                (sq_manifold_point){point, distance, second->corners[corner]};
        }
    }
    return found;
}
