/* Small 3D worlds, made and read through the public headers alone. */
#pragma once

#include "library/support.h"

#include <squidge3d.h>
#include <squidge3d/edit.h>

static inline sq_vec3 xyz(float x, float y, float z) {
    return (sq_vec3){x, y, z};
}

static inline sq_vec3 plus3(sq_vec3 a, sq_vec3 b, float times) {
    return xyz(a.x + times * b.x, a.y + times * b.y, a.z + times * b.z);
}

static inline float dot3(sq_vec3 a, sq_vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline sq_vec3 cross3(sq_vec3 a, sq_vec3 b) {
    return xyz(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline float distance3(sq_vec3 a, sq_vec3 b) {
    return sqrtf(dot3(plus3(a, b, -1), plus3(a, b, -1)));
}

/* Twice its area long. */
static inline sq_vec3 normal_of(const sq_vec3 *points, const uint32_t *corners) {
    return cross3(plus3(points[corners[1]], points[corners[0]], -1),
                  plus3(points[corners[2]], points[corners[0]], -1));
}

#define ORIGIN xyz(0, 0, 0)
#define assert_at(point, expected, margin) assert_below(distance3(point, expected), margin)

static inline sq_item part(sq_item_type type, sq_body_id body, uint32_t index) {
    return (sq_item){type, body, index};
}

/* With no gravity. */
sq3_world *create_space3(void);
/* Its first wall is a floor along y = 0. */
sq3_world *create_ground3(void);

/* Each has the defaults. */
sq_body_id add_ball3(sq3_world *world, sq_vec3 center);
sq_body_id add_jelly3(sq3_world *world, sq_vec3 center);
sq_body_id add_cloth3(sq3_world *world, sq_vec3 center, uint32_t grid);
sq_body_id add_rope3(sq3_world *world, sq_vec3 from, sq_vec3 to, uint32_t points);
sq_link_id add_link3(sq3_world *world, sq_body_id a, uint32_t on_a, sq_body_id b, uint32_t on_b);

/* A finer ball's surface, about the middle of the body's shape, with uvs and colours. */
void add_round_skin(sq3_world *world, sq_body_id body, float radius, uint32_t detail);

void run3(sq3_world *world, uint32_t ticks);
/* Multiplies each coordinate of each particle. */
void stretch(sq3_world *world, sq_body_id body, sq_vec3 factors);
/* With a blade in the plane at that x, from z_from to z_to at the height 0. */
void cut_across_x(sq3_world *world, float x, float z_from, float z_to);

/* The sums over all bodies. The area is that of their shapes. */
double total_mass(const sq3_world *world);
double total_area(const sq3_world *world);
uint32_t count_events(const sq3_world *world, sq_event_type type);

saved save3(const sq3_world *world);
saved save_progress(const sq3_world *world);
/* A new world, by way of a save. */
sq3_world *reload3(const sq3_world *world);
/* The same by way of its defs and its progress, as a scene file goes. Walls and links get new ids.
 */
sq3_world *redefine(const sq3_world *world);
