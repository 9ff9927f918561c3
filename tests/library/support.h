/* Small worlds, made and read through the public headers alone. */
#pragma once

#include "support/asserts.h"

#include <squidge.h>
#include <squidge/edit.h>
#include <squidge/state.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) ((uint32_t)(sizeof(array) / sizeof((array)[0])))
#define TICK (1.0 / SQ_TICKS_PER_SECOND)
#define GRAVITY 9.81

#define assert_close(value, expected, margin)                                                      \
    assert_between(value, (expected) - (margin), (expected) + (margin))
#define assert_same_id(a, b) assert_int_equal((a).serial, (b).serial)

static inline sq_vec2 xy(float x, float y) {
    return (sq_vec2){x, y};
}

static inline sq_vec2 minus(sq_vec2 a, sq_vec2 b) {
    return xy(a.x - b.x, a.y - b.y);
}

static inline float length(sq_vec2 vector) {
    return hypotf(vector.x, vector.y);
}

/* Twice the area of the triangle: positive if it is counter-clockwise. */
static inline double turn(sq_vec2 a, sq_vec2 b, sq_vec2 c) {
    return ((double)b.x - a.x) * ((double)c.y - a.y) - ((double)b.y - a.y) * ((double)c.x - a.x);
}

static inline sq_item body_item(sq_body_id body) {
    return (sq_item){SQ_ITEM_BODY, body, 0};
}

/* With no gravity. */
sq_world *create_space(void);
/* Its first wall is a floor along y = 0. */
sq_world *create_ground(void);

sq_wall_id add_segment(sq_world *world, sq_vec2 from, sq_vec2 to);
sq_wall_id add_line(sq_world *world, sq_vec2 point, sq_vec2 normal);
/* From -half_width to half_width, and from 0 up to twice that. */
sq_wall_id add_room(sq_world *world, float half_width);
sq_sensor_id add_sensor(sq_world *world, sq_box box, float radius);
sq_link_id add_link(sq_world *world, sq_body_id a, uint32_t on_a, sq_body_id b, uint32_t on_b);

/* Each weighs 1 kg. The ball and the jelly are 1 m across. */
sq_body_id add_ball(sq_world *world, float x, float y);
sq_body_id add_jelly(sq_world *world, float x, float y);
sq_body_id add_particle(sq_world *world, float x, float y);
sq_body_id add_rope(sq_world *world, sq_vec2 from, sq_vec2 to, uint32_t points);
/* A square 2 m across, with a square hole 1 m across. */
sq_body_id add_frame(sq_world *world, sq_body_kind kind, float x, float y);

void run(sq_world *world, uint32_t ticks);
void run_until_asleep(sq_world *world, sq_body_id body);
void run_on_threads(void *context, sq_task *task, void *data, uint32_t count);
void use_threads(sq_world *world, uint32_t count);

void assert_finite(const sq_world *world);
/* Every particle is inside the walls of add_room. */
void assert_in_room(const sq_world *world, float half_width);
/* Those of contacts and of sensors. */
void assert_same_events(const sq_world *a, const sq_world *b);

typedef struct saved {
    uint8_t *bytes; /* for the caller to free */
    size_t size;
} saved;

saved save(const sq_world *world);
void assert_same_bytes(saved made, saved expected); /* frees the first */
void assert_saves_as(const sq_world *world, saved expected);
/* A new world, by way of a save. */
sq_world *reload(const sq_world *world);
