#include "view3d/camera.h"

#define FOCAL_PER_HEIGHT 1.375f /* a vertical field of 40 degrees */
#define NARROWEST_ASPECT 1.4f   /* an area that is narrower is filled by its width */
#define STEEPEST_PITCH 1.55f    /* rad; straight down has no yaw */
#define TURN_PER_HEIGHT 3.5f    /* rad for a drag as long as the screen is high */
#define LEAST_DISTANCE 0.05f    /* m */
#define NEAR_PER_DISTANCE 0.03125f
#define FAR_PER_DISTANCE 256.0f
#define FULL_TURN 6.2831853f

sq3_pose sq3_camera_pose(const sq3_camera *camera) {
    const float level = cosf(camera->pitch);
    const sq_vec3 forward = {-level * sinf(camera->yaw), -sinf(camera->pitch),
                             -level * cosf(camera->yaw)};
    const sq_vec3 right = {cosf(camera->yaw), 0.0f, -sinf(camera->yaw)};
    return (sq3_pose){sq3_add_scaled(camera->target, forward, -camera->distance), right,
                      sq3_cross(right, forward), forward};
}

float sq3_depth_of(const sq3_camera *camera, sq_vec3 point) {
    const sq3_pose pose = sq3_camera_pose(camera);
    return sq3_dot(sq3_sub(point, pose.eye), pose.forward);
}

float sq3_near_depth(const sq3_camera *camera) {
    return NEAR_PER_DISTANCE * camera->distance;
}

float sq3_far_depth(const sq3_camera *camera) {
    return FAR_PER_DISTANCE * camera->distance;
}

bool sq3_to_screen(const sq3_camera *camera, sq_vec3 point, sq_vec2 *pixel) {
    const sq3_pose pose = sq3_camera_pose(camera);
    const sq_vec3 offset = sq3_sub(point, pose.eye);
    const float depth = sq3_dot(offset, pose.forward);
    if (depth < sq3_near_depth(camera)) {
        return false;
    }
    *pixel =
        sq_add_scaled(camera->center, sq_v(sq3_dot(offset, pose.right), -sq3_dot(offset, pose.up)),
                      camera->focal / depth);
    return true;
}

sq_vec3 sq3_to_world(const sq3_camera *camera, sq_vec2 pixel, float depth) {
    const sq3_pose pose = sq3_camera_pose(camera);
    const sq_vec2 aside = sq_scale(sq_sub(pixel, camera->center), sq3_pixel_size(camera, depth));
    const sq_vec3 ahead = sq3_add_scaled(pose.eye, pose.forward, depth);
    return sq3_add_scaled(sq3_add_scaled(ahead, pose.right, aside.x), pose.up, -aside.y);
}

sq3_ray sq3_ray_under(const sq3_camera *camera, sq_vec2 pixel) {
    return (sq3_ray){.from = sq3_camera_pose(camera).eye,
                     .to = sq3_to_world(camera, pixel, sq3_far_depth(camera))};
}

sq3_projection sq3_camera_matrix(const sq3_camera *camera) {
    const sq3_pose pose = sq3_camera_pose(camera);
    const float near = sq3_near_depth(camera);
    const float far = sq3_far_depth(camera);
    const sq_vec2 size = camera->size;
    const sq_vec3 rows[4] = {sq3_add_scaled(sq3_scale(pose.right, 2.0f * camera->focal / size.x),
                                            pose.forward, 2.0f * camera->center.x / size.x - 1.0f),
                             sq3_add_scaled(sq3_scale(pose.up, 2.0f * camera->focal / size.y),
                                            pose.forward, 1.0f - 2.0f * camera->center.y / size.y),
                             sq3_scale(pose.forward, (far + near) / (far - near)), pose.forward};
    sq3_projection matrix;
    for (uint32_t row = 0; row < 4; row++) {
        for (uint32_t axis = 0; axis < 3; axis++) {
            matrix.columns[axis][row] = sq3_along(rows[row], axis);
        }
        matrix.columns[3][row] = -sq3_dot(rows[row], pose.eye);
    }
    matrix.columns[3][2] -= 2.0f * far * near / (far - near);
    return matrix;
}

void sq3_orbit_camera(sq3_camera *camera, sq_vec2 pixels) {
    const sq_vec2 turn = sq_scale(pixels, TURN_PER_HEIGHT / camera->size.y);
    camera->yaw = remainderf(camera->yaw - turn.x, FULL_TURN);
    camera->pitch = sq_clamp(camera->pitch + turn.y, -STEEPEST_PITCH, STEEPEST_PITCH);
}

static void move_target(sq3_camera *camera, sq_vec3 target) {
    const float furthest = 2.0f * SQ_MAX_COORDINATE;
    camera->target =
        sq3_v(sq_clamp(target.x, -furthest, furthest), sq_clamp(target.y, -furthest, furthest),
              sq_clamp(target.z, -furthest, furthest));
}

void sq3_pan_camera(sq3_camera *camera, sq_vec2 pixels) {
    move_target(camera, sq3_to_world(camera, sq_sub(camera->center, pixels), camera->distance));
}

static float allowed_distance(float distance) {
    return sq_clamp(distance, LEAST_DISTANCE, 8.0f * SQ_MAX_COORDINATE);
}

void sq3_zoom_camera(sq3_camera *camera, sq_vec2 pixel, float factor) {
    const float distance = allowed_distance(camera->distance / factor);
    move_target(camera, sq3_lerp(sq3_to_world(camera, pixel, camera->distance), camera->target,
                                 distance / camera->distance));
    camera->distance = distance;
}

void sq3_resize_camera(sq3_camera *camera, sq_vec2 size) {
    const sq_vec2 growth = {size.x / camera->size.x, size.y / camera->size.y};
    camera->focal *= sqrtf(growth.x * growth.y);
    camera->center = sq_v(camera->center.x * growth.x, camera->center.y * growth.y);
    camera->size = size;
}

sq3_camera sq3_aim_camera(sq_vec3 eye, sq_vec3 target, sq_vec2 size, sq_box area) {
    const sq_vec3 back = sq3_sub(eye, target);
    const sq_vec2 room = sq_box_size(area);
    return (sq3_camera){
        .target = target,
        .distance = allowed_distance(sq3_length(back)),
        .yaw = atan2f(back.x, back.z),
        .pitch = sq_clamp(atan2f(back.y, hypotf(back.x, back.z)), -STEEPEST_PITCH, STEEPEST_PITCH),
        .focal = FOCAL_PER_HEIGHT * sq_max(sq_min(room.y, room.x / NARROWEST_ASPECT), 1.0f),
        .center = sq_box_center(area),
        .size = size};
}

float sq3_distance_to_fit(sq3_box box, sq_vec3 back) {
    const sq_vec3 right = sq3_unit(sq3_v(back.z, 0.0f, -back.x));
    const sq_vec3 up = sq3_cross(back, right);
    float distance = 0.0f;
    for (uint32_t corner = 0; corner < 8; corner++) {
        const sq_vec3 offset = sq3_sub(sq3_box_corner(box, corner), sq3_box_center(box));
        const float aside =
            sq_max(fabsf(sq3_dot(offset, up)), fabsf(sq3_dot(offset, right)) / NARROWEST_ASPECT);
        distance = sq_max(distance, sq3_dot(offset, back) + 2.0f * FOCAL_PER_HEIGHT * aside);
    }
    return distance;
}
