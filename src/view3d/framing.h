/* Placing the camera by what a 3D scene holds. */
#pragma once

#include "view3d/camera.h"

static inline sq3_wall_def sq3_nth_wall(const sq3_world *world, uint32_t index) {
    return sq3_wall_definition(world, sq3_world_wall(world, index));
}

static inline float sq3_height_above(const sq3_wall_def *plane, sq_vec3 point) {
    return sq3_dot(sq3_sub(point, plane->point), sq3_unit(plane->normal));
}

/* A plane that things can rest on. It is drawn as solid ground, and the others as glass. */
static inline bool sq3_is_ground(const sq3_wall_def *wall) {
    return wall->kind == SQ3_PLANE && sq3_unit(wall->normal).y > 0.6f;
}

/* Empty for a plane. */
sq3_box sq3_wall_bounds(const sq3_wall_def *wall);

/* The bodies, with the walls near them and the ground below. It is never empty. */
sq3_box sq3_contents_bounds(const sq3_world *world);

/* Where the scene asks to be seen from, or else a place that shows all of its contents. */
sq3_viewpoint sq3_scene_viewpoint(const sq_scene *scene);

/* From that place, filling `area`, a part of a screen of that size. */
sq3_camera sq3_frame_scene(const sq_scene *scene, sq_vec2 size, sq_box area);

/* Lifts the target out of the ground, and then tilts the camera until the eye is out too. */
void sq3_keep_above_ground(sq3_camera *camera, const sq3_world *world);
