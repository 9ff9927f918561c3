#include "common/checks.h"

#include <stdio.h>

bool sq_decline_with(sq_refusal *why, const char *format, va_list arguments) {
    if (why) {
        (void)vsnprintf(why->text, sizeof why->text, format, arguments);
    }
    return false;
}

bool sq_decline(sq_refusal *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)sq_decline_with(why, format, arguments);
    va_end(arguments);
    return false;
}

bool sq_blame(sq_refusal *why, const char *field, uint32_t index) {
    const sq_refusal reason = why ? *why : (sq_refusal){""};
    return sq_decline(why, "%s[%u]%s%.120s", field, index, reason.text[0] == ':' ? "" : ".",
                      reason.text);
}

bool sq_expect_index(sq_refusal *why, const char *what, uint32_t index, uint32_t count) {
    return index < count || sq_decline(why, "%s: there is no %s %u; there are %u, counted from 0",
                                       what, what, index, count);
}

bool sq_expect_number(sq_refusal *why, const char *field, float value, float low, float high) {
    return (value >= low && value <= high) ||
           sq_decline(why, "%s: must be from %g to %g, not %g", field, low, high, value);
}

bool sq_expect_count(sq_refusal *why, const char *field, uint32_t value, uint32_t low,
                     uint32_t high) {
    return (value >= low && value <= high) ||
           sq_decline(why, "%s: must be from %u to %u, not %u", field, low, high, value);
}

bool sq_expect_optional(sq_refusal *why, const char *field, float value, float high) {
    return value == SQ_AUTO || sq_expect_number(why, field, value, 0.0f, high);
}

bool sq_expect_particles(sq_refusal *why, const char *field, const uint32_t *particles,
                         uint32_t count, uint32_t particle_count) {
    if (count > 0 && !particles) {
        return sq_decline(why, "%s: must not be NULL", field);
    }
    for (uint32_t i = 0; i < count; i++) {
        if (particles[i] >= particle_count) {
            return sq_decline(why, "%s: there is no particle %u; they run from 0 to %u", field,
                              particles[i], particle_count - 1);
        }
    }
    return true;
}

bool sq_expect_room(sq_refusal *why, const char *field, const char *what, uint64_t added,
                    uint32_t present, uint32_t limit) {
    return added <= limit - present ||
           sq_decline(why, "%s: this passes the limit of %u %s in a world", field, limit, what);
}

bool sq_expect_masses(sq_refusal *why, const sq_body_def *def, uint32_t particle_count) {
    if (!def->masses) {
        return sq_expect_number(why, "mass", def->mass, SQ_MIN_MASS, SQ_MAX_MASS);
    }
    if (def->mass_count != particle_count) {
        return sq_decline(why, "masses: needs one for each of the %u particles, not %u",
                          particle_count, def->mass_count);
    }
    for (uint32_t i = 0; i < particle_count; i++) {
        if (!sq_expect_number(why, "", def->masses[i], SQ_MIN_MASS / (float)SQ_MAX_PARTICLES,
                              SQ_MAX_MASS)) {
            return sq_blame(why, "masses", i);
        }
    }
    return true;
}

static bool expect_stiffening(sq_refusal *why, float strain) {
    return strain == 0.0f ||
           sq_expect_number(why, "stiffening", strain, SQ_MIN_STIFFENING, SQ_MAX_STRAIN);
}

bool sq_expect_material(sq_refusal *why, const sq_body_def *def) {
    return sq_expect_optional(why, "stiffness", def->stiffness, SQ_MAX_STRENGTH) &&
           sq_expect_optional(why, "damping", def->damping, SQ_MAX_STRENGTH) &&
           sq_expect_optional(why, "calm", def->calm, SQ_MAX_RATE) &&
           sq_expect_number(why, "friction", def->friction, 0.0f, SQ_MAX_FRICTION) &&
           sq_expect_number(why, "tear", def->tear, 0.0f, SQ_MAX_STRAIN) &&
           expect_stiffening(why, def->stiffening) &&
           sq_expect_number(why, "yield", def->yield, 0.0f, SQ_MAX_STRAIN) &&
           sq_expect_number(why, "lift", def->lift, 0.0f, SQ_MAX_LIFT) &&
           sq_expect_number(why, "motor.speed", def->motor_speed, -SQ_MAX_SPIN, SQ_MAX_SPIN) &&
           sq_expect_number(why, "motor.torque", def->motor_torque, 0.0f, SQ_MAX_STRENGTH) &&
           sq_expect_number(why, "temperature", def->temperature, SQ_MIN_TEMPERATURE,
                            SQ_MAX_TEMPERATURE);
}

bool sq_expect_spring_values(sq_refusal *why, const sq_spring_def *def) {
    return sq_expect_optional(why, "tear", def->tear, SQ_MAX_STRAIN) &&
           expect_stiffening(why, def->stiffening) &&
           sq_expect_number(why, "muscle.swing", def->muscle.swing, 0.0f, SQ_MAX_SWING) &&
           sq_expect_number(why, "muscle.rate", def->muscle.rate, 0.0f, SQ_MAX_BEAT) &&
           sq_expect_number(why, "muscle.phase", def->muscle.phase, 0.0f, 1.0f) &&
           sq_expect_optional(why, "rest", def->rest, 3.0f * SQ_MAX_WANDER) &&
           sq_expect_optional(why, "stiffness", def->stiffness, SQ_MAX_STRENGTH) &&
           sq_expect_optional(why, "damping", def->damping, SQ_MAX_STRENGTH);
}

bool sq_expect_spring_ends(sq_refusal *why, uint32_t a, uint32_t b, uint32_t particle_count) {
    return sq_expect_particles(why, "ends", (const uint32_t[]){a, b}, 2, particle_count) &&
           (a != b || sq_decline(why, "ends: both are particle %u", a));
}

bool sq_expect_new_material(sq_refusal *why, const sq_material *given, float old_mass) {
    const sq_body_def rest = {.friction = given->friction,
                              .tear = given->tear,
                              .yield = given->yield,
                              .lift = given->lift,
                              .temperature = given->temperature};
    return (given->mass == old_mass ||
            sq_expect_number(why, "mass", given->mass, SQ_MIN_MASS, SQ_MAX_MASS)) &&
           sq_expect_number(why, "stiffness", given->stiffness, 0.0f, SQ_MAX_STRENGTH) &&
           sq_expect_number(why, "damping", given->damping, 0.0f, SQ_MAX_STRENGTH) &&
           sq_expect_number(why, "calm", given->calm, 0.0f, SQ_MAX_RATE) &&
           sq_expect_count(why, "integrator", given->integrator, SQ_EULER, SQ_HEUN) &&
           sq_expect_material(why, &rest);
}
