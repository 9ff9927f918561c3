#include "engine3d/state/bodies.h"

#include "engine3d/state/changes.h"
#include "engine3d/state/defaults.h"
#include "engine3d/state/measures.h"
#include "engine3d/state/storage.h"
#include "engine3d/state/surface.h"
#include "engine3d/state/validate.h"

sq_vec3 sq3_admit_velocity(sq_vec3 velocity) {
    return sq3_length(velocity) > SQ_ROUNDED_MAX_SPEED ? sq3_limit(velocity, SQ_MAX_SPEED)
                                                       : velocity;
}

void sq3_recount_particles(const sq_allocator *heap, sq3_body *body) {
    double mass = 0.0;
    body->pins.count = 0;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        mass += body->masses[i];
        if (sq3_is_pinned(body, i)) {
            SQ_PUSH_IN(heap, body->pins, i);
        }
    }
    body->mass = (float)mass;
}

static void make_particles(const sq_allocator *heap, sq3_body *body, const sq3_mesh_def *def) {
    const uint32_t count = body->particle_count = def->particle_count;
    body->positions = sq_duplicate_in(heap, def->positions, count, sizeof(sq_vec3));
    body->last_positions = sq_duplicate_in(heap, def->positions, count, sizeof(sq_vec3));
    body->shape = sq_duplicate_in(heap, sq3_shape_of(def), count, sizeof(sq_vec3));
    body->uvs = SQ3_DUPLICATE(heap, def->uvs, count);
    body->velocities = sq_allocate_in(heap, count, sizeof *body->velocities);
    body->masses = sq_allocate_in(heap, count, sizeof *body->masses);
    body->flags = sq_allocate_in(heap, count, sizeof *body->flags);
    for (uint32_t i = 0; i < count; i++) {
        body->masses[i] = def->body.masses ? def->body.masses[i] : def->body.mass / (float)count;
    }
    for (uint32_t i = 0; i < def->body.pin_count; i++) {
        body->flags[def->body.pins[i]] = SQ_PINNED;
    }
    sq3_recount_particles(heap, body);
}

/* A pin keeps a velocity that is stated for it, as a held pin moves and a saved one must carry on.
 */
static void set_in_motion(sq3_body *body, const sq3_mesh_def *def) {
    const sq_vec3 center = sq3_fit_motion(body).motion.center;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        if (def->velocities) {
            body->velocities[i] = sq3_admit_velocity(def->velocities[i]);
        } else if (!sq3_is_pinned(body, i)) {
            const sq_vec3 turning = sq3_cross(def->body.spin, sq3_sub(body->positions[i], center));
            body->velocities[i] = sq3_admit_velocity(sq3_add(def->body.velocity, turning));
        }
    }
}

static void make_springs(const sq_allocator *heap, sq3_body *body, const sq3_mesh_def *def) {
    const sq_body_def material = sq3_scalar_settings(&def->body);
    double total_length = 0.0;
    SQ_SET_COUNT_IN(heap, body->springs, def->spring_count);
    for (uint32_t i = 0; i < def->spring_count; i++) {
        const sq3_spring_def *given = &def->springs[i];
        const float length = sq3_distance(body->shape[given->a], body->shape[given->b]);
        body->springs.items[i] = sq3_resolve_spring(given, length, &material);
        body->can_tear |= body->springs.items[i].tear > 0.0f;
        total_length += length;
    }
    body->spacing = def->spring_count > 0 ? (float)(total_length / def->spring_count) : 0.0f;
}

static void turn_over(uint32_t *corners) {
    const uint32_t second = corners[1];
    corners[1] = corners[2];
    corners[2] = second;
}

static void make_surface(const sq_allocator *heap, sq3_body *body, const sq3_mesh_def *def) {
    const sq3_surface surface = sq3_survey_surface(heap, def->faces, def->face_count, body->shape);
    SQ_APPEND_IN(heap, body->faces, def->faces, def->face_count);
    for (uint32_t i = 0; surface.volume < 0.0 && i < def->face_count; i++) {
        turn_over(body->faces.items[i].corners);
    }
    body->closed = surface.closed;
    body->rest_volume = (float)fabs(surface.volume);
    body->spacing = def->face_count > 0 ? surface.spacing : body->spacing;
    body->thickness = sq3_default_thickness(body->kind, body->spacing);
}

static void make_cells(const sq_allocator *heap, sq3_body *body, const sq3_mesh_def *def) {
    const sq_vec3 *shape = body->shape;
    SQ_APPEND_IN(heap, body->cells, def->cells, def->cell_count);
    for (uint32_t i = 0; i < def->cell_count; i++) {
        uint32_t *at = body->cells.items[i].corners;
        if (sq3_orientation(shape[at[0]], shape[at[1]], shape[at[2]], shape[at[3]]) < 0.0) {
            turn_over(at);
        }
    }
}

sq3_body sq3_make_body(const sq_allocator *heap, const sq3_mesh_def *given) {
    sq3_mesh_def def = *given;
    sq3_resolve_material(heap, &def);
    sq3_body body = {.filter = {SQ_DEFAULT_CATEGORY, SQ_ALL_CATEGORIES},
                     .kind = def.kind,
                     .calm = def.body.calm,
                     .friction = def.body.friction,
                     .yield = def.body.yield,
                     .lift = def.body.lift,
                     .gas = def.gas,
                     .inflate = def.inflate,
                     .integrator = def.body.integrator,
                     .color = def.body.color};
    make_particles(heap, &body, &def);
    set_in_motion(&body, &def);
    make_springs(heap, &body, &def);
    make_surface(heap, &body, &def);
    make_cells(heap, &body, &def);
    return body;
}

sq_body_id sq3_append_body(sq3_world *world, const sq3_body *body) {
    SQ_PUSH_IN(sq3_heap(world), world->bodies, *body);
    world->bodies.items[world->bodies.count - 1].serial = ++world->last_body_serial;
    return (sq_body_id){world->last_body_serial};
}

sq_body_id sq3_add_mesh(sq3_world *world, const sq3_mesh_def *def) {
    if (!sq3_check_given(world, "def", def) || !sq3_check_mesh(world, def) ||
        !sq3_check_room(world, "particles", 1, def->particle_count, 0) ||
        !sq3_check_room(world, "springs", 0, 0, def->spring_count)) {
        return (sq_body_id){0};
    }
    const sq3_body body = sq3_make_body(sq3_heap(world), def);
    return sq3_append_body(world, &body);
}

bool sq3_world_choose_next_id(sq3_world *world, sq_body_id id) {
    if (!world || !sq_expect_count(world->error, "id", id.serial, world->last_body_serial + 1,
                                   SQ_MAX_SERIAL)) {
        return false;
    }
    world->last_body_serial = id.serial - 1;
    return true;
}

sq3_mesh_def sq3_definition_of(const sq3_body *body) {
    const sq3_spring_def mean = sq3_mean_spring(body);
    return (sq3_mesh_def){.body = {.mass = body->mass,
                                   .masses = body->masses,
                                   .mass_count = body->particle_count,
                                   .stiffness = mean.stiffness,
                                   .damping = mean.damping,
                                   .calm = body->calm,
                                   .friction = body->friction,
                                   .pins = body->pins.items,
                                   .pin_count = body->pins.count,
                                   .color = body->color,
                                   .tear = mean.tear,
                                   .yield = body->yield,
                                   .lift = body->lift,
                                   .integrator = body->integrator},
                          .kind = body->kind,
                          .positions = body->positions,
                          .velocities = body->velocities,
                          .shape = body->shape,
                          .uvs = body->uvs,
                          .particle_count = body->particle_count,
                          .springs = body->springs.items,
                          .spring_count = body->springs.count,
                          .faces = body->faces.items,
                          .face_count = body->faces.count,
                          .cells = body->cells.items,
                          .cell_count = body->cells.count,
                          .gas = body->gas,
                          .inflate = body->inflate};
}

sq3_mesh_def sq3_body_definition(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_definition_of(body) : (sq3_mesh_def){0};
}

void sq3_remove_body(sq3_world *world, sq_body_id id) {
    if (!sq3_inspect_body(world, id)) {
        return;
    }
    sq3_body *body = sq3_find_body(world, id);
    sq3_disturb_body(world, body);
    if (world->hand.body.serial == id.serial) {
        sq3_hand_release(world);
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq3_link link = world->links.items[i];
        if (link.def.body_a.serial != id.serial && link.def.body_b.serial != id.serial) {
            world->links.items[kept++] = link;
        }
    }
    world->links.count = kept;
    sq3_free_body(world, body);
    SQ_ERASE(world->bodies, (uint32_t)(body - world->bodies.items), 1);
}
