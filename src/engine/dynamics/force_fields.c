#include "engine/dynamics/force_fields.h"

#include "engine/dynamics/power_law.h"
#include "engine/state/beads.h"
#include "engine/state/walls.h"

/* Forces and energy are found together, so that they cannot disagree. */
typedef struct sample {
    const sq_world *world;
    const sq_body *body;
    sq_kinematics state;
    sq_vec2 *force; /* NULL to find the energy instead */
    double energy;
} sample;

/* The particles that an attractor moves, taken as one. */
typedef struct bulk {
    double mass;
    sq_vec2 offset, velocity; /* from the attractor */
} bulk;

void sq_move_attractors(sq_world *world) {
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        sq_attractor_def *def = &world->attractors.items[i].def;
        sq_place_attractor(world, def);
        if (def->body.serial &&
            sq_length(sq_body_velocity(world, def->body, def->particle)) > SQ_SLEEP_SPEED) {
            sq_world_wake(world);
        }
    }
}

static bool repels(const sq_wall *line, sq_filter filter) {
    return line->repulsion != 0.0f && sq_filters_collide(line->filter, filter);
}

static bool attracts(const sq_attractor_def *def, sq_filter filter) {
    return (def->mask & filter.category) != 0;
}

static bool is_mount(const sq_attractor_def *def, const sq_body *body) {
    return def->body.serial == body->id.serial;
}

/* 0 for a pin, and for the particle that the attractor, if any, rides on. */
static float free_mass(const sq_world *world, const sq_body *body, const sq_attractor_def *def,
                       uint32_t particle) {
    const bool left_alone = sq_is_pinned(world, body->particles.first + particle) ||
                            (def && is_mount(def, body) && def->particle == particle);
    return left_alone ? 0.0f : world->particles.mass[body->particles.first + particle];
}

/* The acceleration over the distance squared. The usual falloff needs no logarithm, which is most
 * of the cost. */
static double pull_rate(const sq_attractor_def *def, const sq_power_law *law, double cubed) {
    return def->falloff == 1.0f ? def->strength / cubed
                                : sq_power_law_at(law, sq_logarithm(cubed) / 3.0, -2.0);
}

/* The potential is the plain law's at a softened distance, the cube root of distance^3 + core^3.
 * So within the core the pull grows with the square of the distance, and it has no corner at the
 * core's edge, where each pass would gain or lose some speed. */
static void attract(sample *at, const sq_attractor_def *def, sq_vec2 center) {
    const sq_power_law law = sq_make_power_law(def->strength, def->falloff, def->radius);
    const sq_bead *beads = at->world->particles.bead + at->body->particles.first;
    for (uint32_t i = 0; i < at->body->particles.count; i++) {
        const double mass = free_mass(at->world, at->body, def, i);
        const sq_vec2 way = sq_sub(center, at->state.position[i]);
        const double distance = sq_length(way);
        const double core = fmax(law.core, def->radius + beads[i].radius);
        const double cubed = distance * distance * distance + core * core * core;
        if (at->force) {
            const double rate = pull_rate(def, &law, cubed);
            at->force[i] = sq_add_scaled(at->force[i], way, (float)(mass * distance * rate));
        } else {
            at->energy += mass * sq_power_law_integral(&law, sq_logarithm(cubed) / 3.0);
        }
    }
}

static bulk measure_bulk(const sample *at, const sq_attractor_def *def, sq_vec2 center) {
    bulk all = {0};
    for (uint32_t i = 0; i < at->body->particles.count; i++) {
        const float mass = free_mass(at->world, at->body, def, i);
        all.mass += mass;
        if (mass > 0.0f) {
            const float share = (float)(mass / all.mass);
            all.offset = sq_lerp(all.offset, sq_sub(at->state.position[i], center), share);
            all.velocity = sq_lerp(all.velocity, at->state.velocity[i], share);
        }
    }
    return all;
}

/* For each kg, and no more than the substeps can follow. */
static float centring_rate(float coefficient, double mass, float most) {
    return mass > 0.0 ? (float)fmin(coefficient / mass, most) : 0.0f;
}

static float stiffness_rate(const sq_attractor_def *def, double mass) {
    return centring_rate(def->stiffness, mass, SQ_MAX_FIELD_FREQUENCY * SQ_MAX_FIELD_FREQUENCY);
}

static float damping_rate(const sq_attractor_def *def, double mass) {
    return centring_rate(def->damping, mass, SQ_MAX_FIELD_FREQUENCY);
}

static bool centres(const sq_attractor_def *def) {
    return def->stiffness > 0.0f || def->damping > 0.0f;
}

static void centre(sample *at, const sq_attractor_def *def, sq_vec2 center) {
    const bulk all = measure_bulk(at, def, center);
    const sq_vec2 gain = sq_add_scaled(sq_scale(all.offset, -stiffness_rate(def, all.mass)),
                                       all.velocity, -damping_rate(def, all.mass));
    for (uint32_t i = 0; at->force && i < at->body->particles.count; i++) {
        at->force[i] = sq_add_scaled(at->force[i], gain, free_mass(at->world, at->body, def, i));
    }
    at->energy += 0.5 * all.mass * stiffness_rate(def, all.mass) * sq_length_squared(all.offset);
}

/* Within the core the push is even. */
static void repel(sample *at, const sq_wall *line) {
    const sq_power_law law = sq_make_power_law(line->repulsion, line->falloff, SQ_REPULSION_CORE);
    for (uint32_t i = 0; i < at->body->particles.count; i++) {
        const double mass = free_mass(at->world, at->body, NULL, i);
        const double gap = sq_line_height(line, at->state.position[i]) - SQ_WALL_SKIN -
                           sq_particle_radius(at->world, at->body, at->body->particles.first + i);
        const double outer = fmax(gap, law.core);
        const double push = mass * sq_power_law_at(&law, sq_logarithm(outer), 0.0);
        if (at->force) {
            at->force[i] = sq_add_scaled(at->force[i], line->unit_normal, (float)push);
        } else {
            at->energy +=
                push * (outer - gap) - mass * sq_power_law_integral(&law, sq_logarithm(outer));
        }
    }
}

static sq_vec2 center_of(const sample *at, const sq_attractor_def *def) {
    if (is_mount(def, at->body)) {
        return at->state.position[def->particle];
    }
    return at->force ? def->position : sq_attractor_position(at->world, def);
}

static void sample_fields(sample *at) {
    const sq_world *world = at->world;
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        const sq_attractor_def *def = &world->attractors.items[i].def;
        const sq_vec2 center = center_of(at, def);
        if (attracts(def, at->body->filter) && def->strength != 0.0f) {
            attract(at, def, center);
        }
        if (attracts(def, at->body->filter) && centres(def)) {
            centre(at, def, center);
        }
    }
    for (uint32_t i = 0; i < world->lines.count; i++) {
        if (repels(sq_line_at(world, i), at->body->filter)) {
            repel(at, sq_line_at(world, i));
        }
    }
}

void sq_add_field_forces(const sq_world *world, const sq_body *body, sq_kinematics state,
                         sq_vec2 *force) {
    sample at = {world, body, state, NULL, 0.0};
    at.force = force;
    sample_fields(&at);
}

static void attract_liquid(const sq_attractor_def *def, const sq_liquid_motion *motion,
                           uint32_t count, sq_vec2 *acceleration) {
    const sq_power_law law = sq_make_power_law(def->strength, def->falloff, def->radius);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 way = sq_sub(def->position, motion[i].position);
        const double distance = sq_length(way);
        const double cubed = distance * distance * distance + law.core * law.core * law.core;
        acceleration[i] =
            sq_add_scaled(acceleration[i], way, (float)(distance * pull_rate(def, &law, cubed)));
    }
}

static void repel_liquid(const sq_wall *line, const sq_liquid_motion *motion, uint32_t count,
                         sq_vec2 *acceleration) {
    const sq_power_law law = sq_make_power_law(line->repulsion, line->falloff, SQ_REPULSION_CORE);
    for (uint32_t i = 0; i < count; i++) {
        const double gap = fmax(sq_line_height(line, motion[i].position), law.core);
        acceleration[i] = sq_add_scaled(acceleration[i], line->unit_normal,
                                        (float)sq_power_law_at(&law, sq_logarithm(gap), 0.0));
    }
}

void sq_add_field_pull(const sq_world *world, const sq_liquid_motion *motion, uint32_t count,
                       sq_vec2 *acceleration) {
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        const sq_attractor_def *def = &world->attractors.items[i].def;
        if (attracts(def, sq_default_filter()) && def->strength != 0.0f) {
            attract_liquid(def, motion, count, acceleration);
        }
    }
    for (uint32_t i = 0; i < world->lines.count; i++) {
        if (repels(sq_line_at(world, i), sq_default_filter())) {
            repel_liquid(sq_line_at(world, i), motion, count, acceleration);
        }
    }
}

double sq_field_energy(const sq_world *world, const sq_body *body) {
    sample at = {world, body, {sq_positions(world, body), sq_velocities(world, body)}, NULL, 0.0};
    sample_fields(&at);
    return at.energy;
}

static double attractor_rate(const sq_world *world, const sq_body *body,
                             const sq_attractor_def *def) {
    double mass = 0.0;
    float smallest = INFINITY;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        mass += free_mass(world, body, def, i);
        smallest = sq_min(smallest, world->particles.bead[body->particles.first + i].radius);
    }
    double rate = stiffness_rate(def, mass) + damping_rate(def, mass) * damping_rate(def, mass);
    if (def->strength != 0.0f) {
        const sq_power_law law =
            sq_make_power_law(def->strength, def->falloff, def->radius + smallest);
        rate += sq_power_law_rate(&law, law.core);
    }
    return rate;
}

float sq_field_frequency(const sq_world *world, const sq_body *body) {
    double rate = 0.0;
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        const sq_attractor_def *def = &world->attractors.items[i].def;
        rate += attracts(def, body->filter) ? attractor_rate(world, body, def) : 0.0;
    }
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (repels(line, body->filter)) {
            const sq_power_law law =
                sq_make_power_law(line->repulsion, line->falloff, SQ_REPULSION_CORE);
            rate += sq_power_law_rate(&law, law.core);
        }
    }
    return (float)sqrt(rate);
}
