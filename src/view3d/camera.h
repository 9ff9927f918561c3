/* A camera that orbits a target, with y up. Pixels have y down. */
#pragma once

#include "base/vec3.h"
#include "scene/contents.h"

typedef struct sq3_camera {
    sq_vec3 target;
    float distance; /* m */
    float yaw;      /* rad about y; at 0 the eye is on the +z side of the target */
    float pitch;    /* rad by which the eye is above the target */
    float focal;    /* px that a metre covers when it is a metre away */
    sq_vec2 center; /* px: where the target is seen */
    sq_vec2 size;   /* px */
} sq3_camera;

/* Where it is, and its unit axes. */
typedef struct sq3_pose {
    sq_vec3 eye, right, up, forward;
} sq3_pose;

sq3_pose sq3_camera_pose(const sq3_camera *camera);

/* ---- Between the world and the screen ---- */

/* How far in front of the eye a point is, along the line of sight. */
float sq3_depth_of(const sq3_camera *camera, sq_vec3 point);

/* The least and the greatest depth that is drawn. */
float sq3_near_depth(const sq3_camera *camera);
float sq3_far_depth(const sq3_camera *camera);

/* False, and no pixel, for a point nearer than the near depth. */
bool sq3_to_screen(const sq3_camera *camera, sq_vec3 point, sq_vec2 *pixel);
sq_vec3 sq3_to_world(const sq3_camera *camera, sq_vec2 pixel, float depth);

/* The length in metres that a pixel covers at that depth. */
static inline float sq3_pixel_size(const sq3_camera *camera, float depth) {
    return depth / camera->focal;
}

/* From the eye to the far depth. */
sq3_ray sq3_ray_under(const sq3_camera *camera, sq_vec2 pixel);

/* To OpenGL's clip space, column by column. */
typedef struct sq3_projection {
    float columns[4][4];
} sq3_projection;

sq3_projection sq3_camera_matrix(const sq3_camera *camera);

/* ---- Moving it ---- */

/* The world turns with a pointer that moves so far. */
void sq3_orbit_camera(sq3_camera *camera, sq_vec2 pixels);
/* What is as deep as the target follows the pointer. */
void sq3_pan_camera(sq3_camera *camera, sq_vec2 pixels);
/* Comes `factor` times closer. What is under `pixel`, as deep as the target, stays there. */
void sq3_zoom_camera(sq3_camera *camera, sq_vec2 pixel, float factor);
/* Keeps as much of the world in view as before. */
void sq3_resize_camera(sq3_camera *camera, sq_vec2 size);

/* ---- Aiming it ---- */

/* Looks from `eye` at `target`, which is seen in the middle of `area`, a part of a screen of that
 * size. */
sq3_camera sq3_aim_camera(sq_vec3 eye, sq_vec3 target, sq_vec2 size, sq_box area);

/* How far from the middle of the box the eye must be, along the unit vector `back`, for such a
 * camera to show all of it in an area of any shape. */
float sq3_distance_to_fit(sq3_box box, sq_vec3 back);
