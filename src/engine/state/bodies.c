/* Adding a body to the flat arrays, and taking it out again. */
#include "base/segment.h"
#include "engine/state/anchors.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"
#include "engine/state/pictures.h"
#include "engine/state/rigid.h"
#include "engine/state/rigid_checks.h"
#include "engine/state/rigid_motion.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

sq_mesh_def sq_mesh_defaults(void) {
    return (sq_mesh_def){.body = sq_body_defaults(), .kind = SQ_MESH};
}

sq_spring_def sq_spring_defaults(void) {
    return sq_spring_between(0, 0);
}

static void reserve_particles(const sq_allocator *heap, sq_particles *particles, uint32_t count) {
    if (count > particles->capacity) {
        const uint32_t roomy = particles->capacity + particles->capacity / 8 + 64;
        particles->capacity = count > roomy ? count : roomy;
#define RESIZE(type, name)                                                                         \
    particles->name =                                                                              \
        sq_enlarge(heap, particles->name, particles->count, particles->capacity, sizeof(type));
        SQ_PARTICLE_FIELDS(RESIZE)
#undef RESIZE
    }
}

static void add_particles(sq_world *world, sq_body *body, const sq_mesh_def *def) {
    sq_particles *all = &world->particles;
    body->particles = (sq_range){all->count, def->particle_count};
    reserve_particles(world->heap, all, sq_end(body->particles));
    double total_mass = 0.0;
    for (uint32_t i = 0; i < def->particle_count; i++) {
        const uint32_t p = all->count++;
        all->position[p] = all->last_position[p] = def->positions[i];
        all->velocity[p] =
            sq_admit_velocity(def->velocities ? def->velocities[i] : def->body.velocity);
        all->last_velocity[p] = all->velocity[p];
        all->shape[p] = def->shape ? def->shape[i] : def->positions[i];
        all->mass[p] =
            def->body.masses ? def->body.masses[i] : def->body.mass / (float)def->particle_count;
        all->inverse_mass[p] = 1.0f / all->mass[p];
        all->outside_force[p] = sq_v(0.0f, 0.0f);
        all->bead[p] = (sq_bead){0};
        all->flags[p] = 0;
        total_mass += all->mass[p];
    }
    body->mass = (float)total_mass;
    for (uint32_t i = 0; i < def->body.pin_count; i++) {
        const uint32_t p = body->particles.first + def->body.pins[i];
        body->pin_count += all->flags[p] ? 0 : 1;
        all->flags[p] = SQ_PINNED;
        all->inverse_mass[p] = 0.0f;
        /* A held pin moves, and a saved one must carry on. */
        all->velocity[p] = all->last_velocity[p] =
            def->velocities ? all->velocity[p] : sq_v(0.0f, 0.0f);
    }
}

static void add_springs(sq_world *world, sq_body *body, const sq_mesh_def *def,
                        const sq_body_def *material) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    body->springs = (sq_range){world->springs.count, def->spring_count};
    for (uint32_t i = 0; i < def->spring_count; i++) {
        const sq_spring_def *given = &def->springs[i];
        SQ_PUSH_IN(
            world->heap, world->springs,
            sq_resolve_spring(given, sq_distance(shape[given->a], shape[given->b]), material));
    }
}

static void add_edges(sq_world *world, sq_body *body, const sq_mesh_def *def) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    body->closed = def->outline_count > 0;
    body->geometry.outline_count = def->outline_count;
    body->edges.first = world->edges.count;
    if (body->closed) {
        sq_list_boundary(world->heap, def, shape, &world->edges);
    }
    for (uint32_t i = 0; !body->closed && i < def->spring_count; i++) {
        SQ_PUSH_IN(world->heap, world->edges, (sq_edge){def->springs[i].a, def->springs[i].b});
    }
    body->edges.count = world->edges.count - body->edges.first;
    body->geometry.edges_in_order = body->closed;
    for (uint32_t i = 0; body->geometry.edges_in_order && i < body->edges.count; i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        body->geometry.edges_in_order = edge.a == i && edge.b == (i + 1) % body->edges.count;
    }
    body->geometry.rest_area =
        body->closed ? sq_outline_area(sq_edges(world, body), body->edges.count, shape) : 0.0f;
}

static void add_cells(sq_world *world, sq_body *body, const sq_mesh_def *def) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    uint32_t *uses = sq_allocate_in(world->heap, def->particle_count, sizeof *uses);
    body->cells = (sq_range){world->cells.count, def->cell_count};
    for (uint32_t i = 0; i < def->cell_count; i++) {
        const uint32_t *given = def->cells + (size_t)3 * i;
        const bool clockwise = sq_turn(shape[given[0]], shape[given[1]], shape[given[2]]) < 0.0;
        sq_cell cell = {.corners = {given[0], given[clockwise ? 2 : 1], given[clockwise ? 1 : 2]}};
        cell.rest_area = sq_cell_area(&cell, shape);
        SQ_PUSH_IN(world->heap, world->cells, cell);
        for (uint32_t k = 0; k < 3; k++) {
            if (++uses[given[k]] > body->geometry.cells_per_particle) {
                body->geometry.cells_per_particle = uses[given[k]];
            }
        }
    }
    uint8_t *flags = world->particles.flags + body->particles.first;
    for (uint32_t i = 0; body->closed && i < def->particle_count; i++) {
        flags[i] |= uses[i] > 0 && !(flags[i] & SQ_ON_EDGE) ? SQ_BURIED : 0;
        body->geometry.has_limbs |= !(flags[i] & (SQ_ON_EDGE | SQ_BURIED));
    }
    sq_free_in(world->heap, uses);
}

static void measure_surface(sq_world *world, sq_body *body) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    uint8_t *flags = world->particles.flags + body->particles.first;
    float shortest = INFINITY;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        const float length = sq_distance(shape[edge.a], shape[edge.b]);
        shortest = sq_min(shortest, length);
        body->geometry.rest_perimeter += length;
        flags[edge.a] |= SQ_ON_EDGE;
        flags[edge.b] |= SQ_ON_EDGE;
    }
    body->geometry.skin = body->kind == SQ_ROPE ? SQ_ROPE_SKIN : SQ_BODY_SKIN;
    if (body->closed) {
        body->geometry.skin = sq_clamp(SQ_SKIN_SHARE * sqrtf(body->geometry.rest_area), SQ_MIN_SKIN,
                                       body->geometry.skin);
    }
    /* Wider than this, and neighbours along the surface would count as touching. */
    body->geometry.self_gap =
        sq_min(2.0f * body->geometry.skin,
               (body->closed ? SQ_CLOSED_SELF_GAP : SQ_OPEN_SELF_GAP) * shortest);
}

sq_body_id sq_add_mesh(sq_world *world, const sq_mesh_def *def) {
    if (!sq_check_given(world, "def", def) || !sq_check_mesh(world, def) ||
        (def->kind == SQ_RIGID && !sq_check_rigid_mesh(world, def))) {
        return (sq_body_id){0};
    }
    const sq_body_def material = sq_resolve_material(world->heap, def);
    sq_body body = {.id = {++world->last_serial},
                    .kind = def->kind,
                    .filter = sq_default_filter(),
                    .material = {.integrator = material.integrator == SQ_HEUN ? SQ_HEUN : SQ_EULER,
                                 .calm = material.calm,
                                 .friction = material.friction,
                                 .yield = material.yield,
                                 .lift = material.lift,
                                 .motor_speed = material.motor_speed,
                                 .motor_torque = material.motor_torque},
                    .chamber = {.gas = def->gas,
                                .inflate = def->inflate,
                                .temperature = material.temperature,
                                .filled = def->inflate > 0.0f ? 0.0f : 1.0f},
                    .tags = {.color = material.color}};
    add_particles(world, &body, def);
    sq_stretch_uvs(world, &body);
    add_springs(world, &body, def, &material);
    add_edges(world, &body, def);
    measure_surface(world, &body);
    add_cells(world, &body, def);
    if (sq_is_rigid(&body)) {
        body.rigid = (sq_rigid_shape){.bounce = def->bounce, .round = def->round};
        sq_measure_rigid(world, &body);
    }
    SQ_PUSH_IN(world->heap, world->bodies, body);
    world->queries->body_tree_current = false;
    world->tuned = false;
    return body.id;
}

void sq_shrink_rigid(sq_world *world, sq_body *body, float scale) {
    sq_vec2 *shape = world->particles.shape + body->particles.first;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        shape[i] = sq_scale(shape[i], scale);
    }
    body->geometry.rest_area = sq_outline_area(sq_edges(world, body), body->edges.count, shape);
    body->geometry.rest_perimeter = 0.0f;
    measure_surface(world, body);
    sq_measure_rigid(world, body);
    for (uint32_t i = 0; i < 2 * world->joints.count; i++) {
        sq_joint *joint = &world->joints.items[i / 2];
        if (sq_joint_body(joint, i % 2).serial == body->id.serial) {
            joint->state.anchors[i % 2] = sq_scale(joint->state.anchors[i % 2], scale);
        }
    }
    world->tuned = false;
}

static void shift_runs(sq_body *body, const sq_body *by, uint32_t sign) {
    body->particles.first += sign * by->particles.count;
    body->springs.first += sign * by->springs.count;
    body->edges.first += sign * by->edges.count;
    body->cells.first += sign * by->cells.count;
}

/* Renumbers an index past a run that changes its length; false if it was in the run. */
static bool skip_run(uint32_t *index, sq_range old, sq_range replacement) {
    if (*index >= sq_end(old)) {
        *index += replacement.count - old.count;
        return true;
    }
    return *index < old.first;
}

/* Drops the body's cached contacts. The others stay, as sleeping bodies cannot find theirs again.
 */
static void renumber_contacts(sq_world *world, const sq_body *old, const sq_body *replacement) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        sq_cached_contact cached = world->contact_cache.items[i];
        const bool stays = cached.kind == SQ_CORNER_EDGE
                               ? skip_run(&cached.subject, old->edges, replacement->edges)
                               : skip_run(&cached.subject, old->particles, replacement->particles);
        if (stays && (cached.kind != SQ_PARTICLE_EDGE ||
                      skip_run(&cached.feature, old->edges, replacement->edges))) {
            world->contact_cache.items[kept++] = cached;
        }
    }
    world->contact_cache.count = kept;
}

static void forget_body(sq_world *world, const sq_body *body) {
    const uint32_t serial = body->id.serial;
    if (world->hand.body.serial == serial) {
        sq_hand_release(world);
    }
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        sq_attractor_def *rider = &world->attractors.items[i].def;
        if (rider->body.serial == serial) {
            sq_place_attractor(world, rider);
            rider->body = (sq_body_id){0};
        }
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq_link link = world->links.items[i];
        if (link.body_a.serial != serial && link.body_b.serial != serial) {
            world->links.items[kept++] = link;
        }
    }
    world->links.count = kept;
    kept = 0;
    for (uint32_t i = 0; i < world->joints.count; i++) {
        if (!sq_joint_holds(&world->joints.items[i], body->id)) {
            world->joints.items[kept++] = world->joints.items[i];
        }
    }
    world->joints.count = kept;
    kept = 0;
    for (uint32_t i = 0; i < world->overlaps.count; i++) {
        const sq_overlap overlap = world->overlaps.items[i];
        if (overlap.a.serial != serial && overlap.b.serial != serial) {
            world->overlaps.items[kept++] = overlap;
        }
    }
    world->overlaps.count = kept;
    renumber_contacts(world, body, &(sq_body){0});
}

static void erase_body(sq_world *world, uint32_t index) {
    const sq_body body = world->bodies.items[index];
    sq_particles *all = &world->particles;
#define ERASE(type, name)                                                                          \
    sq_erase(all->name, all->count, body.particles.first, body.particles.count, sizeof(type));
    SQ_PARTICLE_FIELDS(ERASE)
#undef ERASE
    all->count -= body.particles.count;
    SQ_ERASE(world->springs, body.springs.first, body.springs.count);
    SQ_ERASE(world->edges, body.edges.first, body.edges.count);
    SQ_ERASE(world->cells, body.cells.first, body.cells.count);
    SQ_ERASE(world->bodies, index, 1);
    world->queries->body_tree_current = false;
    for (uint32_t i = index; i < world->bodies.count; i++) {
        shift_runs(&world->bodies.items[i], &body, (uint32_t)-1);
    }
    world->tuned = false;
}

void sq_disturb_body(sq_world *world, sq_body *body) {
    sq_wake_around(world, body);
    renumber_contacts(world, body, body);
    world->queries->body_tree_current = false;
    body->recovery.placed = false;
    body->impact = (sq_impact){0};
}

void sq_remove_body(sq_world *world, sq_body_id id) {
    if (sq_inspect_body(world, id)) {
        sq_wake_around(world, sq_find_body(world, id));
        forget_body(world, sq_find_body(world, id));
        erase_body(world, sq_body_index(world, id));
        sq_review_vessel(world, id);
    }
}

void sq_replace_with_newest(sq_world *world, sq_body_id id) {
    const uint32_t index = sq_body_index(world, id);
    sq_wake_around(world, &world->bodies.items[index]);
    const sq_body old = world->bodies.items[index];
    erase_body(world, index);
    sq_body *body = &world->bodies.items[world->bodies.count - 1];
    sq_particles *all = &world->particles;
#define MOVE(type, name)                                                                           \
    sq_move_back(world->heap, all->name, all->count, old.particles.first, body->particles.count,   \
                 sizeof(type));
    SQ_PARTICLE_FIELDS(MOVE)
#undef MOVE
    sq_move_back(world->heap, world->springs.items, world->springs.count, old.springs.first,
                 body->springs.count, sizeof(sq_spring));
    sq_move_back(world->heap, world->edges.items, world->edges.count, old.edges.first,
                 body->edges.count, sizeof(sq_edge));
    sq_move_back(world->heap, world->cells.items, world->cells.count, old.cells.first,
                 body->cells.count, sizeof(sq_cell));
    for (uint32_t i = index; i + 1 < world->bodies.count; i++) {
        shift_runs(&world->bodies.items[i], body, 1);
    }
    body->id = id;
    body->particles.first = old.particles.first;
    body->springs.first = old.springs.first;
    body->edges.first = old.edges.first;
    body->cells.first = old.cells.first;
    sq_move_back(world->heap, world->bodies.items, world->bodies.count, index, 1, sizeof(sq_body));
    world->last_serial--;
    renumber_contacts(world, &old, &world->bodies.items[index]);
}
