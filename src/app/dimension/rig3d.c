#include "app/dimension/viewport.h"
#include "view3d/framing.h"

static void find_home(sq_viewport *viewport, const sq_scene *scene) {
    viewport->home3d = sq3_scene_viewpoint(scene);
}

static void go_home(sq_viewport *viewport, sq_box area) {
    viewport->camera3d =
        sq3_aim_camera(viewport->home3d.at, viewport->home3d.look, viewport->size, area);
}

static void resize(sq_viewport *viewport) {
    sq3_resize_camera(&viewport->camera3d, viewport->size);
}

static void pan(sq_viewport *viewport, sq_vec2 pixels) {
    sq3_pan_camera(&viewport->camera3d, pixels);
}

static void orbit(sq_viewport *viewport, sq_vec2 pixels) {
    sq3_orbit_camera(&viewport->camera3d, pixels);
}

static void zoom(sq_viewport *viewport, sq_vec2 pixel, float factor) {
    sq3_zoom_camera(&viewport->camera3d, pixel, factor);
}

static void keep_above_ground(sq_viewport *viewport, const sq_scene *scene, double seconds,
                              bool dragged) {
    (void)seconds;
    (void)dragged;
    sq3_keep_above_ground(&viewport->camera3d, scene->world3d);
}

static sq_spot project(const void *viewport, sq_vec3 point) {
    const sq3_camera *camera = &((const sq_viewport *)viewport)->camera3d;
    sq_spot spot = {0};
    if (sq3_to_screen(camera, point, &spot.pixel)) {
        spot.zoom = 1.0f / sq3_pixel_size(camera, sq3_depth_of(camera, point));
    }
    return spot;
}

static void aim(const sq_viewport *viewport, sq_pointing *pointing) {
    pointing->camera3d = &viewport->camera3d;
}

static void crop(sq_viewport *viewport, sq_vec2 corner, sq_vec2 size) {
    viewport->camera3d.size = corner;
    viewport->size = size;
    resize(viewport);
}

const sq_rig sq_rig_3d = {
    .find_home = find_home,
    .go_home = go_home,
    .resize = resize,
    .pan = pan,
    .orbit = orbit,
    .zoom = zoom,
    .adjust = keep_above_ground,
    .project = project,
    .aim = aim,
    .crop = crop,
};
