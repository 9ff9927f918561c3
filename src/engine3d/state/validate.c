#include "engine3d/state/validate.h"

#include "base/matrix3.h"
#include "engine3d/state/defaults.h"
#include "engine3d/state/surface.h"

/* Far more than any sound mesh has. */
#define MOST_FACES_PER_PARTICLE 16u
#define MOST_CELLS_PER_PARTICLE 16u
#define LONGEST_INFLATION 3600.0f /* s */

static bool check_settings(const sq3_world *world, const sq3_body_def *def, const char *field,
                           uint64_t particles) {
    if (particles > SQ3_MAX_BODY_PARTICLES) {
        return sq_decline(world->error, "%s: this passes the limit of %u particles in a body",
                          field, SQ3_MAX_BODY_PARTICLES);
    }
    const sq_body_def scalars = sq3_scalar_settings(def);
    return sq_expect_masses(world->error, &scalars, (uint32_t)particles) &&
           sq_expect_material(world->error, &scalars) &&
           sq_expect_count(world->error, "integrator", def->integrator, SQ_EULER, SQ_HEUN) &&
           sq3_check_vector(world, "velocity", def->velocity, SQ_MAX_GIVEN_SPEED) &&
           sq3_check_vector(world, "spin", def->spin, SQ_MAX_SPIN) &&
           sq_expect_particles(world->error, "pins", def->pins, def->pin_count,
                               (uint32_t)particles);
}

bool sq3_check_plan(const sq3_world *world, const sq3_body_def *def, const char *field,
                    uint64_t particles, uint64_t springs) {
    return check_settings(world, def, field, particles) &&
           sq3_check_room(world, field, 1, particles, springs);
}

bool sq3_check_spring_values(const sq3_world *world, const sq3_spring_def *def) {
    const sq_spring_def scalars = sq3_scalar_spring(def);
    return sq_expect_spring_values(world->error, &scalars);
}

static bool check_springs(const sq3_world *world, const sq3_mesh_def *def) {
    bool sound = sq3_check_array(world, "springs", def->springs, def->spring_count);
    for (uint32_t i = 0; sound && i < def->spring_count; i++) {
        const sq3_spring_def *spring = &def->springs[i];
        sound = (sq_expect_spring_ends(world->error, spring->a, spring->b, def->particle_count) &&
                 sq3_check_spring_values(world, spring)) ||
                sq_blame(world->error, "springs", i);
    }
    return sound;
}

static bool check_corners(const sq3_world *world, const sq3_mesh_def *def, const uint32_t *corners,
                          uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        for (uint32_t k = 0; k < i; k++) {
            if (corners[i] == corners[k]) {
                return sq_decline(world->error, ": lists particle %u twice", corners[i]);
            }
        }
    }
    return sq_expect_particles(world->error, "", corners, count, def->particle_count);
}

static bool check_faces(const sq3_world *world, const sq3_mesh_def *def) {
    bool sound = sq_expect_count(world->error, "faces", def->face_count, 0,
                                 MOST_FACES_PER_PARTICLE * def->particle_count) &&
                 sq3_check_array(world, "faces", def->faces, def->face_count);
    for (uint32_t i = 0; sound && i < def->face_count; i++) {
        sound = check_corners(world, def, def->faces[i].corners, 3) ||
                sq_blame(world->error, "faces", i);
    }
    return sound;
}

static bool check_cells(const sq3_world *world, const sq3_mesh_def *def) {
    const sq_vec3 *shape = sq3_shape_of(def);
    bool sound = sq_expect_count(world->error, "cells", def->cell_count, 0,
                                 MOST_CELLS_PER_PARTICLE * def->particle_count) &&
                 sq3_check_array(world, "cells", def->cells, def->cell_count);
    for (uint32_t i = 0; sound && i < def->cell_count; i++) {
        const uint32_t *at = def->cells[i].corners;
        sound = (check_corners(world, def, at, 4) &&
                 (sq3_orientation(shape[at[0]], shape[at[1]], shape[at[2]], shape[at[3]]) != 0.0 ||
                  sq_decline(world->error, ": is flat"))) ||
                sq_blame(world->error, "cells", i);
    }
    return sound;
}

static bool check_holds_gas(const sq3_world *world, const sq3_mesh_def *def) {
    if (def->face_count == 0) {
        return sq_decline(world->error,
                          "gas: needs a closed surface to hold it, and there are no faces");
    }
    const sq3_surface surface =
        sq3_survey_surface(sq3_heap(world), def->faces, def->face_count, sq3_shape_of(def));
    if (surface.open_edge != SQ_NONE) {
        return sq_decline(world->error,
                          "gas: needs a closed surface, and this is open or wrongly wound between "
                          "particles %u and %u",
                          sq3_lower_end(surface.open_edge), sq3_higher_end(surface.open_edge));
    }
    return surface.closed ||
           sq_decline(world->error, "gas: needs a closed surface, and this encloses no volume");
}

bool sq3_check_mesh(const sq3_world *world, const sq3_mesh_def *def) {
    const uint32_t count = def->particle_count;
    if (count == 0 || !def->positions) {
        return sq_decline(world->error, "particles: needs at least one");
    }
    return sq_expect_count(world->error, "kind", def->kind, SQ_BALL, SQ_MESH) &&
           check_settings(world, &def->body, "particles", count) &&
           sq_expect_count(world->error, "springs", def->spring_count, 0, SQ_MAX_SPRINGS) &&
           sq_expect_optional(world->error, "gas", def->gas, SQ_MAX_STRENGTH) &&
           sq_expect_number(world->error, "inflate", def->inflate, 0.0f, LONGEST_INFLATION) &&
           sq3_check_vectors(world, "particles", def->positions, count, SQ_MAX_WANDER) &&
           sq3_check_vectors(world, "shape", def->shape, count, SQ_MAX_WANDER) &&
           sq3_check_vectors(world, "velocities", def->velocities, count, SQ_MAX_GIVEN_SPEED) &&
           sq3_check_uvs(world, def->uvs, count) && check_springs(world, def) &&
           check_faces(world, def) && check_cells(world, def) &&
           (def->gas == 0.0f || check_holds_gas(world, def));
}
