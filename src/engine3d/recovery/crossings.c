#include "engine3d/recovery/crossings.h"

#include "engine3d/contact/narrow_phase.h"
#include "engine3d/contact/wall_geometry.h"

static sq_vec3 unit_or_zero(sq_vec3 vector) {
    return sq3_unit_or(vector, (sq_vec3){0});
}

/* The curve leaves the crossing along each face beside the edge. This is how its length there
 * changes as the edge moves: the gradient of Volino and Magnenat-Thalmann's contour minimisation.
 */
static sq_vec3 shortening(sq_vec3 edge, sq_vec3 to_wing, sq_vec3 normal) {
    const float slope = sq3_dot(edge, normal);
    const sq_vec3 along = unit_or_zero(sq3_scale(
        sq3_add_scaled(sq3_scale(to_wing, slope), edge, -sq3_dot(to_wing, normal)), slope));
    return unit_or_zero(
        sq3_scale(sq3_add_scaled(sq3_scale(along, slope), normal, -sq3_dot(edge, along)), slope));
}

/* `side` says whose edge it is. */
static void add_crossing(sq3_crossings *all, const sq3_pair *pair, uint32_t side, sq_keyed slots) {
    const sq3_collider *own = pair->colliders[side];
    const sq3_collider *other = pair->colliders[1 - side];
    const uint32_t *ends = sq3_corners(own, SQ3_EDGES, slots.key);
    const uint32_t *face = sq3_corners(other, SQ3_FACES, slots.value);
    const sq_vec3 start = sq3_corner(own, ends[0]);
    const sq_vec3 edge = sq3_sub(sq3_corner(own, ends[1]), start);
    const sq_vec3 normal = unit_or_zero(sq3_area_normal(
        sq3_corner(other, face[0]), sq3_corner(other, face[1]), sq3_corner(other, face[2])));
    all->count++;
    all->normals[1 - side] = sq3_add(all->normals[1 - side], normal);
    const uint32_t wings[] = {own->wings[slots.key].a, own->wings[slots.key].b};
    for (uint32_t i = 0; i < 2; i++) {
        const sq_vec3 to_wing = sq3_sub(sq3_corner(own, wings[i]), start);
        all->normals[side] = sq3_add_scaled(
            all->normals[side], unit_or_zero(sq3_cross(edge, to_wing)), i == 0 ? 0.5f : -0.5f);
        all->shortening = sq3_add_scaled(all->shortening, shortening(edge, to_wing, normal),
                                         side == 0 ? 1.0f : -1.0f);
    }
}

static void cross_one_way(const sq3_step *step, const sq3_pair *pair, uint32_t side,
                          sq3_crossings *all) {
    const sq3_collider *own = pair->colliders[side];
    const sq3_collider *other = pair->colliders[1 - side];
    sq_keyed_list *candidates = &step->scratch->candidates;
    step->kernels->overlapping_slots(step->heap, own, SQ3_EDGES, other, SQ3_FACES, candidates);
    bool *marks[] = {step->scratch->marks.items,
                     step->scratch->marks.items + pair->colliders[0]->count};
    for (uint32_t i = 0; i < candidates->count; i++) {
        const sq_keyed slots = candidates->items[i];
        const uint32_t *ends = sq3_corners(own, SQ3_EDGES, slots.key);
        const uint32_t *face = sq3_corners(other, SQ3_FACES, slots.value);
        if (!sq3_crosses_face(other, slots.value, sq3_corner(own, ends[0]),
                              sq3_corner(own, ends[1])) ||
            sq3_is_tied(pair, side == 0 ? ends : face, side == 0 ? face : ends)) {
            continue;
        }
        add_crossing(all, pair, side, slots);
        for (uint32_t corner = 0; corner < 3; corner++) {
            marks[side][ends[corner]] = marks[1 - side][face[corner]] = true;
        }
    }
}

sq3_crossings sq3_find_crossings(const sq3_step *step, const sq3_pair *pair) {
    const uint32_t particles = pair->colliders[0]->count + pair->colliders[1]->count;
    SQ_SET_COUNT_IN(step->heap, step->scratch->marks, particles);
    memset(step->scratch->marks.items, 0, particles * sizeof(bool));
    sq3_crossings all = {0};
    for (uint32_t side = 0; side < (sq3_is_self(pair) ? 1u : 2u); side++) {
        cross_one_way(step, pair, side, &all);
    }
    return all;
}
