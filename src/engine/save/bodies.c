/* Saving bodies, each by way of a draft. */
#include "engine/dynamics/rest_lengths.h"
#include "engine/edit/draft.h"
#include "engine/save/sections.h"
#include "engine/state/beads.h"
#include "engine/state/validate.h"

void sq_pass_spring(sq_archive *archive, sq_spring *spring) {
    float *const numbers[] = {&spring->rest,         &spring->stiffness,    &spring->damping,
                              &spring->tear,         &spring->muscle.swing, &spring->muscle.rate,
                              &spring->muscle.phase, &spring->stiffening};
    sq_pass_word(archive, &spring->a);
    sq_pass_word(archive, &spring->b);
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        sq_pass_float(archive, numbers[i]);
    }
}

static void pass_traits(sq_archive *archive, sq_body *body) {
    uint32_t *const words[] = {&body->id.serial,
                               &body->recovery.tangled_ticks,
                               &body->recovery.shape_ticks,
                               &body->recovery.slipping_ticks,
                               &body->recovery.unbroken_ticks,
                               &body->tuning.limits_reported,
                               &body->tags.color,
                               &body->tags.picture};
    float *const numbers[] = {&body->material.calm,        &body->material.friction,
                              &body->material.yield,       &body->material.lift,
                              &body->material.motor_speed, &body->material.motor_torque,
                              &body->chamber.gas,          &body->chamber.inflate,
                              &body->chamber.temperature,  &body->chamber.filled};
    bool *const flags[] = {&body->recovery.placed, &body->input.pushed, &body->input.moving_pins,
                           &body->tags.watched, &body->material.beads_collide};
    for (uint32_t i = 0; i < SQ_COUNT_OF(words); i++) {
        sq_pass_word(archive, words[i]);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(numbers); i++) {
        sq_pass_float(archive, numbers[i]);
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(flags); i++) {
        sq_pass_flag(archive, flags[i]);
    }
    body->kind = (sq_body_kind)sq_pass_choice(archive, body->kind);
    body->material.integrator = (sq_integrator)sq_pass_choice(archive, body->material.integrator);
    sq_pass_filter(archive, &body->filter);
    sq_pass_long(archive, &body->tags.user_data);
    if (body->kind == SQ_RIGID) {
        sq_pass_float(archive, &body->rigid.bounce);
        sq_pass_flag(archive, &body->rigid.round);
    }
}

static void pass_draft(sq_archive *archive, sq_draft *draft) {
    pass_traits(archive, &draft->traits);
    bool has_beads = draft->traits.geometry.bead_radius > 0.0f;
    sq_pass_flag(archive, &has_beads);
    SQ_PASS_LENGTH(archive, draft->heap, draft->points, 4 * sizeof(sq_vec2));
    for (uint32_t i = 0; i < draft->points.count; i++) {
        sq_draft_point *point = &draft->points.items[i];
        sq_pass_vector(archive, &point->position);
        sq_pass_vector(archive, &point->shape);
        sq_pass_vector(archive, &point->uv);
        sq_pass_float(archive, &point->mass);
        if (has_beads) {
            sq_pass_float(archive, &point->bead.radius);
            sq_pass_float(archive, &point->bead.bounce);
        }
        point->flags = (uint8_t)sq_pass_choice(archive, point->flags & (SQ_PINNED | SQ_VENT));
    }
    SQ_PASS_LENGTH(archive, draft->heap, draft->springs, 9 * sizeof(uint32_t));
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        sq_pass_spring(archive, &draft->springs.items[i]);
    }
    SQ_PASS_LENGTH(archive, draft->heap, draft->boundary, sizeof(sq_edge));
    for (uint32_t i = 0; i < draft->boundary.count; i++) {
        sq_pass_word(archive, &draft->boundary.items[i].a);
        sq_pass_word(archive, &draft->boundary.items[i].b);
    }
    SQ_PASS_LENGTH(archive, draft->heap, draft->cells, sizeof(uint32_t));
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        sq_pass_word(archive, &draft->cells.items[i]);
    }
}

static bool check_loops_close(const sq_world *world, const sq_edge_list *boundary) {
    uint32_t start = 0;
    for (uint32_t i = 0; i < boundary->count; i++) {
        start = boundary->items[i].b == boundary->items[start].a ? i + 1 : start;
    }
    return start == boundary->count || sq_refuse(world, "outline: does not close");
}

static bool add_body(sq_world *world, const sq_draft *draft) {
    const sq_body *given = &draft->traits;
    bool sound = sq_world_choose_next_id(world, given->id) &&
                 check_loops_close(world, &draft->boundary) &&
                 sq_check_count(world, "picture", given->tags.picture, 0, world->pictures.count) &&
                 sq_check_number(world, "filled", given->chamber.filled, 0.0f, 1.0f);
    for (uint32_t i = 0; sound && i < draft->points.count; i++) {
        sound = sq_check_point(world, "uv", draft->points.items[i].uv) &&
                sq_check_bead(world, draft->points.items[i].bead);
    }
    sq_body *body = sound ? sq_find_body(world, sq_add_draft(world, draft)) : NULL;
    if (body) {
        body->recovery = given->recovery;
        body->input = given->input;
        for (uint32_t i = 0; i < body->springs.count; i++) {
            sq_flex(&sq_springs(world, body)[i]);
        }
    }
    return body != NULL;
}

static bool pass_motion(sq_archive *archive, sq_world *world, const sq_body *body) {
    const sq_particles *all = &world->particles;
    sq_vec2 *const fields[] = {all->velocity, all->last_velocity, all->last_position,
                               all->outside_force};
    const float limits[] = {SQ_ROUNDED_MAX_SPEED, SQ_ROUNDED_MAX_SPEED, SQ_MAX_WANDER,
                            SQ_MAX_STRENGTH};
    for (uint32_t field = 0; field < (body->input.pushed ? 4 : 3); field++) {
        for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
            sq_vec2 value = fields[field][i];
            sq_pass_vector(archive, &value);
            if (archive->source && !sq_check_vector(world, "motion", value, limits[field])) {
                return false;
            }
            if (archive->source) {
                fields[field][i] = value;
            }
        }
    }
    return true;
}

static bool pass_deformation(sq_archive *archive, sq_world *world, const sq_body *body) {
    const uint32_t count = body->springs.count;
    sq_body_state state = sq_body_get_state(world, body->id);
    float *stresses = sq_allocate_in(world->heap, count, sizeof *stresses);
    (void)sq_body_get_stresses(world, body->id, stresses, count);
    for (uint32_t i = 0; i < count; i++) {
        sq_pass_float(archive, &stresses[i]);
    }
    sq_pass_float(archive, &state.gas_stress);
    sq_pass_float(archive, &state.impact.bounce);
    sq_pass_float(archive, &state.impact.speed);
    sq_pass_float(archive, &state.impact.energy);
    sq_pass_vector(archive, &state.impact.normal);
    sq_pass_vector(archive, &state.impact.center);
    const bool sound =
        !archive->source || (sq_body_set_stresses(world, body->id, stresses, count) &&
                             sq_body_set_state(world, body->id, &state));
    sq_free_in(world->heap, stresses);
    return sound;
}

bool sq_pass_bodies(sq_archive *archive, sq_world *world) {
    const uint32_t count = sq_pass_length(archive, world->bodies.count, sizeof(uint32_t));
    bool sound = true;
    for (uint32_t i = 0; sound && i < count; i++) {
        sq_draft draft = archive->source ? (sq_draft){.heap = world->heap}
                                         : sq_draft_body(world, &world->bodies.items[i]);
        pass_draft(archive, &draft);
        sound = ((!archive->source || add_body(world, &draft)) &&
                 pass_motion(archive, world, &world->bodies.items[i]) &&
                 pass_deformation(archive, world, &world->bodies.items[i])) ||
                sq_blame_item(world, "body", i);
        sq_free_draft(&draft);
    }
    return sound;
}
