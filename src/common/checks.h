/* Checks of input against <squidge/limits.h>. Each returns false after saying why. */
#pragma once

#include <squidge.h>

#include <stdarg.h>

/* Why the last refused call was refused, as "field: cause". Given NULL, a check says nothing. */
typedef struct sq_refusal {
    char text[160];
} sq_refusal;

/* Each returns false. The last puts "field[index]" before the reason that was just given. */
bool sq_decline(sq_refusal *why, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sq_decline_with(sq_refusal *why, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
bool sq_blame(sq_refusal *why, const char *field, uint32_t index);

bool sq_expect_number(sq_refusal *why, const char *field, float value, float low, float high);
bool sq_expect_count(sq_refusal *why, const char *field, uint32_t value, uint32_t low,
                     uint32_t high);
bool sq_expect_index(sq_refusal *why, const char *what, uint32_t index, uint32_t count);

/* Accepts SQ_AUTO, or zero up to `high`. */
bool sq_expect_optional(sq_refusal *why, const char *field, float value, float high);

/* Whether the particles all exist in a body with `particle_count` of them. */
bool sq_expect_particles(sq_refusal *why, const char *field, const uint32_t *particles,
                         uint32_t count, uint32_t particle_count);

/* Whether `added` more of `what` fit beside those `present`. `field` is the setting to blame. */
bool sq_expect_room(sq_refusal *why, const char *field, const char *what, uint64_t added,
                    uint32_t present, uint32_t limit);

bool sq_expect_masses(sq_refusal *why, const sq_body_def *def, uint32_t particle_count);
/* The part of a body's settings that is about neither mass nor particles. */
bool sq_expect_material(sq_refusal *why, const sq_body_def *def);
bool sq_expect_new_material(sq_refusal *why, const sq_material *given, float old_mass);
bool sq_expect_spring_values(sq_refusal *why, const sq_spring_def *def);
bool sq_expect_spring_ends(sq_refusal *why, uint32_t a, uint32_t b, uint32_t particle_count);
