#include "engine/edit/draft.h"

#include "engine/state/beads.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"

sq_draft sq_draft_body(const sq_world *world, const sq_body *body) {
    const sq_particles *all = &world->particles;
    sq_draft draft = {.heap = world->heap, .traits = *body};
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        SQ_PUSH_IN(world->heap, draft.points,
                   (sq_draft_point){all->position[i], all->velocity[i], all->shape[i], all->uv[i],
                                    all->mass[i], all->flags[i], all->bead[i]});
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        SQ_PUSH_IN(world->heap, draft.springs, sq_springs(world, body)[i]);
    }
    for (uint32_t i = 0; body->closed && i < body->edges.count; i++) {
        SQ_PUSH_IN(world->heap, draft.boundary, sq_edges(world, body)[i]);
    }
    for (uint32_t i = 0; i < 3 * body->cells.count; i++) {
        SQ_PUSH_IN(world->heap, draft.cells, sq_cells(world, body)[i / 3].corners[i % 3]);
    }
    return draft;
}

void sq_free_draft(sq_draft *draft) {
    sq_free_in(draft->heap, draft->points.items);
    sq_free_in(draft->heap, draft->springs.items);
    sq_free_in(draft->heap, draft->boundary.items);
    sq_free_in(draft->heap, draft->cells.items);
}

/* The arrays that a mesh def points into. */
typedef struct lists {
    SQ_ARRAY(sq_vec2) positions, velocities, shape;
    SQ_ARRAY(float) masses;
    SQ_ARRAY(sq_spring_def) springs;
    sq_indices pins, loops, loop_sizes;
} lists;

static lists list_draft(const sq_draft *draft) {
    lists all = {0};
    for (uint32_t i = 0; i < draft->points.count; i++) {
        const sq_draft_point *point = &draft->points.items[i];
        SQ_PUSH_IN(draft->heap, all.positions, point->position);
        SQ_PUSH_IN(draft->heap, all.velocities,
                   point->flags & SQ_PINNED ? sq_v(0.0f, 0.0f) : point->velocity);
        SQ_PUSH_IN(draft->heap, all.shape, point->shape);
        SQ_PUSH_IN(draft->heap, all.masses, point->mass);
        if (point->flags & SQ_PINNED) {
            SQ_PUSH_IN(draft->heap, all.pins, i);
        }
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        SQ_PUSH_IN(draft->heap, all.springs, sq_spring_as_def(&draft->springs.items[i]));
    }
    for (uint32_t i = 0, loop_end = 0; i < draft->boundary.count; i++) {
        SQ_PUSH_IN(draft->heap, all.loops, draft->boundary.items[i].a);
        if (i == loop_end) {
            SQ_PUSH_IN(draft->heap, all.loop_sizes, sq_loop_length(draft->boundary.items + i));
            loop_end += all.loop_sizes.items[all.loop_sizes.count - 1];
        }
    }
    return all;
}

static sq_mesh_def describe(const sq_draft *draft, const lists *all) {
    const sq_body *traits = &draft->traits;
    const bool closed = all->loop_sizes.count > 0;
    return (sq_mesh_def){.body = {.masses = all->masses.items,
                                  .mass_count = all->masses.count,
                                  .integrator = traits->material.integrator,
                                  .calm = traits->material.calm,
                                  .friction = traits->material.friction,
                                  .pins = all->pins.items,
                                  .pin_count = all->pins.count,
                                  .color = traits->tags.color,
                                  .yield = traits->material.yield,
                                  .lift = traits->material.lift,
                                  .motor_speed = traits->material.motor_speed,
                                  .motor_torque = traits->material.motor_torque,
                                  .temperature = traits->chamber.temperature},
                         .kind = traits->kind,
                         .positions = all->positions.items,
                         .velocities = all->velocities.items,
                         .shape = all->shape.items,
                         .particle_count = draft->points.count,
                         .springs = all->springs.items,
                         .spring_count = all->springs.count,
                         .outline = all->loops.items,
                         .outline_count = closed ? all->loop_sizes.items[0] : 0,
                         .holes = closed ? all->loops.items + all->loop_sizes.items[0] : NULL,
                         .hole_sizes = closed ? all->loop_sizes.items + 1 : NULL,
                         .hole_count = closed ? all->loop_sizes.count - 1 : 0,
                         .cells = draft->cells.items,
                         .cell_count = draft->cells.count / 3,
                         .gas = closed ? traits->chamber.gas : 0.0f,
                         .inflate = traits->chamber.inflate,
                         .bounce = traits->rigid.bounce,
                         .round = traits->rigid.round};
}

sq_body_id sq_add_draft(sq_world *world, const sq_draft *draft) {
    const lists all = list_draft(draft);
    const sq_mesh_def def = describe(draft, &all);
    const sq_body_id id = sq_add_mesh(world, &def);
    void *const owned[] = {all.positions.items, all.velocities.items, all.shape.items,
                           all.masses.items,    all.springs.items,    all.pins.items,
                           all.loops.items,     all.loop_sizes.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        sq_free_in(draft->heap, owned[i]);
    }
    sq_body *body = sq_find_body(world, id);
    if (!body) {
        return id;
    }
    body->tags = draft->traits.tags;
    body->filter = draft->traits.filter;
    body->chamber.filled = draft->traits.chamber.filled;
    body->recovery.placed = draft->traits.recovery.placed;
    body->recovery.unbroken_ticks = draft->traits.recovery.unbroken_ticks;
    body->tuning.limits_reported = draft->traits.tuning.limits_reported;
    for (uint32_t i = 0; i < draft->points.count; i++) {
        const uint8_t vent =
            body->closed && body->kind != SQ_RIGID ? draft->points.items[i].flags & SQ_VENT : 0;
        world->particles.uv[body->particles.first + i] = draft->points.items[i].uv;
        world->particles.flags[body->particles.first + i] |= vent;
        world->particles.bead[body->particles.first + i] = draft->points.items[i].bead;
        body->chamber.venting |= vent != 0;
    }
    sq_measure_beads(world, body, draft->traits.material.beads_collide);
    return id;
}
