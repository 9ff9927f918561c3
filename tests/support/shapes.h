/* Geometry for judging the engine. It shares no code with it, and uses only the public header. */
#pragma once

#include <squidge.h>

typedef struct point {
    double x, y;
} point;

point particle_at(const sq_world *world, sq_body_id body, uint32_t particle);
point outline_at(const sq_world *world, sq_body_id body, uint32_t place);
point mean_position(const sq_world *world, sq_body_id body);
point mean_velocity(const sq_world *world, sq_body_id body);

double distance_between(point a, point b);
bool segments_cross(point a, point b, point c, point d);

double outline_area(const sq_world *world, sq_body_id body);
bool outline_holds(const sq_world *world, sq_body_id body, point place);
uint32_t self_crossings(const sq_world *world, sq_body_id body);

bool filters_collide(sq_filter a, sq_filter b);

/* How many particles lie inside the outline of a body that they collide with; the last such pair is
 * noted. */
uint32_t count_intruders(const sq_world *world, sq_body_id pair[2]);

typedef struct extent {
    point low, high;
} extent;

extent body_extent(const sq_world *world, sq_body_id body);
double chain_length(const sq_world *world, sq_body_id body);
double rms_speed(const sq_world *world);
bool all_finite(const sq_world *world);
