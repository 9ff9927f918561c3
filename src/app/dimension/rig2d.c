#include "app/dimension/viewport.h"

#define POINTER_REACH 9.0f /* pt */

static void find_home(sq_viewport *viewport, const sq_scene *scene) {
    viewport->home = sq_scene_view(scene);
}

static void go_home(sq_viewport *viewport, sq_box area) {
    viewport->camera = sq_frame_view(viewport->home, viewport->size, area);
}

static void resize(sq_viewport *viewport) {
    sq_resize_camera(&viewport->camera, viewport->size);
}

static void pan(sq_viewport *viewport, sq_vec2 pixels) {
    sq_pan_camera(&viewport->camera, pixels);
}

static void zoom(sq_viewport *viewport, sq_vec2 pixel, float factor) {
    sq_zoom_camera(&viewport->camera, pixel, factor);
}

static void follow(sq_viewport *viewport, const sq_scene *scene, double seconds, bool dragged) {
    if (!dragged) {
        sq_follow_steered(&viewport->camera, scene,
                          (float)(1.0 - exp(-SQ_FOLLOWING_RATE * seconds)));
    }
}

static sq_spot project(const void *viewport, sq_vec3 point) {
    const sq_camera *camera = &((const sq_viewport *)viewport)->camera;
    return (sq_spot){sq_to_screen(camera, sq_v(point.x, point.y)), camera->zoom};
}

static void aim(const sq_viewport *viewport, sq_pointing *pointing) {
    pointing->camera = &viewport->camera;
    pointing->point = pointing->scale / viewport->camera.zoom;
    pointing->at = sq_round_point(sq_to_world(&viewport->camera, pointing->pixel));
    pointing->reach = sq_round_point(sq_v(POINTER_REACH * pointing->point + 0.03f, 0.0f)).x;
}

static void crop(sq_viewport *viewport, sq_vec2 corner, sq_vec2 size) {
    const sq_box view = sq_box_of(sq_to_world(&viewport->camera, sq_v(0.0f, 0.0f)),
                                  sq_to_world(&viewport->camera, corner));
    viewport->size = size;
    viewport->camera = sq_frame_view(view, size, (sq_box){.max = size});
}

const sq_rig sq_rig_2d = {
    .find_home = find_home,
    .go_home = go_home,
    .resize = resize,
    .pan = pan,
    .orbit = pan,
    .zoom = zoom,
    .adjust = follow,
    .project = project,
    .aim = aim,
    .crop = crop,
};
