#include "engine/state/validate.h"

#include "base/segment.h"
#include "engine/state/geometry.h"

static sq_refusal *refusal_of(const sq_world *world) {
    return world ? &world->queries->error : NULL;
}

bool sq_refuse(const sq_world *world, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)sq_decline_with(refusal_of(world), format, arguments);
    va_end(arguments);
    return false;
}

sq_body *sq_require_body(const sq_world *world, sq_body_id id) {
    sq_body *body = world ? sq_find_body(world, id) : NULL;
    if (!body) {
        (void)sq_refuse(world, "body: there is none with the id %u", id.serial);
    }
    return body;
}

const sq_body *sq_inspect_body(const sq_world *world, sq_body_id id) {
    const bool explained = id.serial == 0 && sq_world_error(world)[0] != '\0';
    return explained ? NULL : sq_require_body(world, id);
}

sq_body *sq_require_particle(const sq_world *world, sq_body_id id, uint32_t particle) {
    sq_body *body = sq_require_body(world, id);
    return body && sq_check_index(world, "particle", particle, body->particles.count) ? body : NULL;
}

bool sq_check_index(const sq_world *world, const char *what, uint32_t index, uint32_t count) {
    return sq_expect_index(refusal_of(world), what, index, count);
}

bool sq_blame_item(const sq_world *world, const char *field, uint32_t index) {
    return sq_blame(refusal_of(world), field, index);
}

bool sq_check_number(const sq_world *world, const char *field, float value, float low, float high) {
    return sq_expect_number(refusal_of(world), field, value, low, high);
}

bool sq_check_count(const sq_world *world, const char *field, uint32_t value, uint32_t low,
                    uint32_t high) {
    return sq_expect_count(refusal_of(world), field, value, low, high);
}

bool sq_check_vector(const sq_world *world, const char *field, sq_vec2 value, float largest) {
    return sq_check_number(world, field, value.x, -largest, largest) &&
           sq_check_number(world, field, value.y, -largest, largest);
}

bool sq_check_box(const sq_world *world, const char *field, sq_box box, float largest) {
    return sq_check_vector(world, field, box.min, largest) &&
           sq_check_vector(world, field, box.max, largest) &&
           ((box.min.x <= box.max.x && box.min.y <= box.max.y) ||
            sq_refuse(world, "%s: the first corner must be below and left of the second", field));
}

bool sq_check_optional(const sq_world *world, const char *field, float value, float high) {
    return sq_expect_optional(refusal_of(world), field, value, high);
}

bool sq_check_room(const sq_world *world, const char *field, uint64_t particles, uint64_t springs) {
    sq_refusal *why = refusal_of(world);
    return sq_expect_room(why, field, "particles", particles, sq_world_particle_count(world),
                          SQ_MAX_PARTICLES) &&
           sq_expect_room(why, field, "springs", springs, sq_world_spring_count(world),
                          SQ_MAX_SPRINGS);
}

static bool check_indices(const sq_world *world, const char *field, const uint32_t *indices,
                          uint32_t count, uint32_t particle_count) {
    return sq_expect_particles(refusal_of(world), field, indices, count, particle_count);
}

bool sq_check_vectors(const sq_world *world, const char *field, const sq_vec2 *values,
                      uint32_t count, float largest) {
    for (uint32_t i = 0; values && i < count; i++) {
        if (!sq_check_vector(world, "", values[i], largest)) {
            return sq_blame_item(world, field, i);
        }
    }
    return true;
}

bool sq_check_body(const sq_world *world, const sq_body_def *def, uint32_t particle_count) {
    return sq_expect_masses(refusal_of(world), def, particle_count) &&
           sq_check_material(world, def) &&
           sq_check_vector(world, "velocity", def->velocity, SQ_MAX_GIVEN_SPEED) &&
           check_indices(world, "pins", def->pins, def->pin_count, particle_count);
}

bool sq_check_material(const sq_world *world, const sq_body_def *def) {
    return sq_expect_material(refusal_of(world), def);
}

bool sq_check_spring_values(const sq_world *world, const sq_spring_def *def) {
    return sq_expect_spring_values(refusal_of(world), def);
}

static bool check_springs(const sq_world *world, const sq_mesh_def *def) {
    for (uint32_t i = 0; i < def->spring_count; i++) {
        const sq_spring_def *spring = &def->springs[i];
        if (!sq_expect_spring_ends(refusal_of(world), spring->a, spring->b, def->particle_count) ||
            !sq_check_spring_values(world, spring)) {
            return sq_blame_item(world, "springs", i);
        }
    }
    return true;
}

static bool check_no_repeats(const sq_world *world, const sq_edge_list *edges,
                             uint32_t particle_count) {
    bool *seen = sq_allocate_in(world->heap, particle_count, sizeof *seen);
    bool sound = true;
    for (uint32_t i = 0; sound && i < edges->count; i++) {
        const uint32_t particle = edges->items[i].a;
        sound = !seen[particle] || sq_refuse(world, "outline: lists particle %u twice", particle);
        seen[particle] = true;
    }
    sq_free_in(world->heap, seen);
    return sound;
}

static bool check_no_crossings(const sq_world *world, const sq_edge_list *edges,
                               const sq_vec2 *shape) {
    sq_box_tree tree = {0};
    sq_indices found = {0};
    for (uint32_t i = 0; i < edges->count; i++) {
        sq_box_tree_add(world->heap, &tree,
                        sq_box_of(shape[edges->items[i].a], shape[edges->items[i].b]), i);
    }
    sq_box_tree_build(world->heap, &tree);
    bool sound = true;
    for (uint32_t i = 0; sound && i < edges->count; i++) {
        const sq_edge edge = edges->items[i];
        sq_box_tree_query(world->heap, &tree, sq_box_of(shape[edge.a], shape[edge.b]), &found);
        for (uint32_t k = 0; sound && k < found.count; k++) {
            const sq_edge other = edges->items[found.items[k]];
            if (found.items[k] > i && other.a != edge.b && other.b != edge.a &&
                sq_segments_cross(shape[edge.a], shape[edge.b], shape[other.a], shape[other.b])) {
                sound = sq_refuse(world, "outline: the sides after particles %u and %u cross",
                                  edge.a, other.a);
            }
        }
    }
    sq_box_tree_free(world->heap, &tree);
    sq_free_in(world->heap, found.items);
    return sound;
}

static bool check_loop(const sq_world *world, const char *field, const uint32_t *loop,
                       uint32_t count, uint32_t particle_count) {
    return count >= 3 ? check_indices(world, field, loop, count, particle_count)
                      : sq_refuse(world, "%s: needs at least 3 particles, not %u", field, count);
}

static bool check_holes_inside(const sq_world *world, const sq_mesh_def *def,
                               const sq_edge_list *edges, const sq_vec2 *shape) {
    for (uint32_t i = 0, first = 0; i < def->hole_count; first += def->hole_sizes[i++]) {
        if (!sq_outline_contains(edges->items, def->outline_count, shape,
                                 shape[def->holes[first]])) {
            return sq_refuse(world, "holes[%u]: lies outside the outline", i);
        }
    }
    return true;
}

static bool check_outline(const sq_world *world, const sq_mesh_def *def) {
    if (def->outline_count == 0) {
        return (def->gas == 0.0f || sq_refuse(world, "gas: needs an outline to hold it")) &&
               (def->hole_count == 0 || sq_refuse(world, "holes: need an outline around them"));
    }
    bool sound =
        check_loop(world, "outline", def->outline, def->outline_count, def->particle_count) &&
        sq_check_count(world, "holes", def->hole_count, 0, SQ_MAX_HOLES) &&
        sq_check_array(world, "holes", def->holes, def->hole_count) &&
        sq_check_array(world, "hole_sizes", def->hole_sizes, def->hole_count);
    for (uint32_t i = 0, first = 0; sound && i < def->hole_count; first += def->hole_sizes[i++]) {
        sound =
            check_loop(world, "holes", def->holes + first, def->hole_sizes[i], def->particle_count);
    }
    if (!sound) {
        return false;
    }
    const sq_vec2 *shape = def->shape ? def->shape : def->positions;
    sq_edge_list edges = {0};
    sq_list_boundary(world->heap, def, shape, &edges);
    sound = check_no_repeats(world, &edges, def->particle_count) &&
            check_no_crossings(world, &edges, shape) &&
            check_holes_inside(world, def, &edges, shape) &&
            (sq_outline_area(edges.items, edges.count, shape) > 5e-10f ||
             sq_refuse(world, "outline: encloses no area"));
    sq_free_in(world->heap, edges.items);
    return sound;
}

bool sq_check_mesh(const sq_world *world, const sq_mesh_def *def) {
    const uint32_t count = def->particle_count;
    if (count == 0 || !def->positions) {
        return sq_refuse(world, "particles: needs at least one");
    }
    return sq_check_count(world, "kind", def->kind, SQ_BALL, SQ_RIGID) &&
           sq_check_room(world, "particles", count, 0) &&
           sq_check_room(world, "springs", 0, def->spring_count) &&
           sq_check_count(world, "cells", def->cell_count, 0, 4 * count) &&
           sq_check_body(world, &def->body, count) &&
           sq_check_number(world, "gas", def->gas, 0.0f, SQ_MAX_STRENGTH) &&
           sq_check_number(world, "inflate", def->inflate, 0.0f, 3600.0f) &&
           sq_check_vectors(world, "particles", def->positions, count, SQ_MAX_WANDER) &&
           sq_check_vectors(world, "shape", def->shape, count, SQ_MAX_WANDER) &&
           sq_check_vectors(world, "velocities", def->velocities, count, SQ_MAX_GIVEN_SPEED) &&
           check_indices(world, "cells", def->cells, 3 * def->cell_count, count) &&
           sq_check_array(world, "springs", def->springs, def->spring_count) &&
           check_springs(world, def) && check_outline(world, def);
}
