#include "play/counterparts.h"

#include "base/vec2.h"

#include <string.h>

#define TWIN_TOLERANCE 0.05f /* share of a body's size by which its twin's shape may differ */

/* Material lies in the same place on both sides of a cut, and in copies of a body. There the nearer
 * in the world is meant, so that distance counts too, by this much. */
#define POSITION_WEIGHT 1e-5f

static float size_of(const sq_body_view *body) {
    return sq_box_longer_side(sq_box_of_points(body->particles.shape, body->particles.count));
}

bool sq_are_twins(const sq_body_view *a, const sq_body_view *b) {
    bool alike = a->kind == b->kind && a->particles.count == b->particles.count;
    const float furthest = alike ? TWIN_TOLERANCE * sq_max(size_of(a), size_of(b)) : 0.0f;
    for (uint32_t i = 0; alike && i < a->particles.count; i++) {
        alike = sq_distance(a->particles.shape[i], b->particles.shape[i]) <= furthest;
    }
    return alike;
}

static int compare_landmarks(const void *left, const void *right) {
    const float a = ((const sq_landmark *)left)->shape.x;
    const float b = ((const sq_landmark *)right)->shape.x;
    return (a > b) - (a < b);
}

sq_counterparts sq_list_counterparts(const sq_world *world, const sq_world *other) {
    sq_counterparts found = {.other = other};
    for (uint32_t i = 0; i < sq_world_body_count(other); i++) {
        const sq_body_view theirs = sq_view_body(other, sq_world_body(other, i));
        const sq_body_view ours = sq_view_body(world, theirs.id);
        const sq_particle_view *all = &theirs.particles;
        const uint32_t count = sq_are_twins(&theirs, &ours) ? 0 : all->count;
        for (uint32_t p = 0; p < count; p++) {
            SQ_PUSH(found.landmarks,
                    (sq_landmark){all->shape[p], all->positions[p], all->velocities[p], i,
                                  theirs.kind, theirs.color});
        }
    }
    if (found.landmarks.count > 0) {
        qsort(found.landmarks.items, found.landmarks.count, sizeof(sq_landmark), compare_landmarks);
    }
    return found;
}

void sq_free_counterparts(sq_counterparts *counterparts) {
    free(counterparts->landmarks.items);
}

static uint32_t first_right_of(const sq_counterparts *counterparts, float x) {
    uint32_t low = 0;
    for (uint32_t high = counterparts->landmarks.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (counterparts->landmarks.items[middle].shape.x < x) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Sweeps outward each way, until x alone is further off than the best so far. `within` is a body's
 * place in the order, or SQ_NONE for any. NULL if nothing is of the same stuff. */
static const sq_landmark *nearest_landmark(const sq_counterparts *counterparts,
                                           const sq_body_view *body, sq_vec2 shape, sq_vec2 hint,
                                           uint32_t within) {
    const int64_t start = first_right_of(counterparts, shape.x);
    const sq_landmark *best = NULL;
    float least = INFINITY;
    for (int64_t step = 1; step >= -1; step -= 2) {
        for (int64_t i = step > 0 ? start : start - 1; i >= 0 && i < counterparts->landmarks.count;
             i += step) {
            const sq_landmark *landmark = &counterparts->landmarks.items[i];
            const sq_vec2 apart = sq_sub(landmark->shape, shape);
            if (apart.x * apart.x > least) {
                break;
            }
            const float cost =
                sq_length_squared(apart) +
                POSITION_WEIGHT * sq_length_squared(sq_sub(landmark->position, hint));
            if (cost < least && landmark->kind == body->kind && landmark->color == body->color &&
                (within == SQ_NONE || landmark->body == within)) {
                best = landmark;
                least = cost;
            }
        }
    }
    return best;
}

/* The body that has the most of this one's material, or SQ_NONE. */
static uint32_t closest_kin(const sq_counterparts *counterparts, const sq_body_view *body,
                            const sq_vec2 *hints) {
    uint32_t *votes = sq_allocate(sq_world_body_count(counterparts->other) + 1, sizeof *votes);
    uint32_t winner = SQ_NONE;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_landmark *nearest =
            nearest_landmark(counterparts, body, body->particles.shape[i], hints[i], SQ_NONE);
        if (nearest) {
            votes[nearest->body]++;
            winner =
                winner == SQ_NONE || votes[nearest->body] > votes[winner] ? nearest->body : winner;
        }
    }
    free(votes);
    return winner;
}

bool sq_locate_body(const sq_counterparts *counterparts, const sq_body_view *body,
                    const sq_vec2 *hints, sq_vec2 *positions, sq_vec2 *velocities) {
    const sq_world *other = counterparts->other;
    const uint32_t count = body->particles.count;
    const sq_body_view twin = sq_view_body(other, body->id);
    if (sq_are_twins(body, &twin)) {
        memcpy(positions, twin.particles.positions, count * sizeof *positions);
        memcpy(velocities, twin.particles.velocities, count * sizeof *velocities);
        return true;
    }
    const uint32_t kin = closest_kin(counterparts, body, hints);
    if (kin == SQ_NONE) {
        return false;
    }
    /* A rope or a cloth may lie in several pieces. A solid goes with one, whose mesh is another, so
     * its pose carries each point on from the nearest particle. */
    const bool limp = sq_is_limp(body);
    const sq_vec2 turn =
        limp ? sq_v(0.0f, 0.0f) : sq_body_pose(other, sq_world_body(other, kin), NULL).rotation;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 shape = body->particles.shape[i];
        const sq_landmark *nearest =
            nearest_landmark(counterparts, body, shape, hints[i], limp ? SQ_NONE : kin);
        if (!nearest) {
            return false;
        }
        positions[i] = sq_add(nearest->position, sq_rotate(sq_sub(shape, nearest->shape), turn));
        velocities[i] = nearest->velocity;
    }
    return true;
}
