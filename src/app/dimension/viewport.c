#include "app/dimension/viewport.h"

#include "ui/hud.h"

#define HEADING_HEIGHT 76.0f /* pt; a challenge keeps its title, hint and clock on show */
#define ARROW_STEP 40.0f     /* pt */
#define KEY_ZOOM 1.2f
#define WHEEL_ZOOM 1.15f /* for each notch */

void sq_frame_scene(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale) {
    sq_box area = sq_scene_area(sq_scale(size, 1.0f / scale));
    if (scene->challenge.body_count > 0) {
        area.min.y = sq_min(HEADING_HEIGHT, 0.25f * area.max.y);
    }
    viewport->size = size;
    viewport->rig->go_home(viewport,
                           (sq_box){sq_scale(area.min, scale), sq_scale(area.max, scale)});
    viewport->moved = false;
}

void sq_resize_viewport(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale) {
    if (viewport->moved) {
        viewport->size = size;
        viewport->rig->resize(viewport);
    } else {
        sq_frame_scene(viewport, scene, size, scale);
    }
}

void sq_drag_viewport(sq_viewport *viewport, sq_vec2 pixels, bool pan) {
    (pan ? viewport->rig->pan : viewport->rig->orbit)(viewport, pixels);
    viewport->moved = true;
}

void sq_look_by_arrow(sq_viewport *viewport, sq_action arrow, bool pan, float scale) {
    static const sq_vec2 ways[] = {{1.0f, 0.0f}, {-1.0f, 0.0f}, {0.0f, 1.0f}, {0.0f, -1.0f}};
    sq_drag_viewport(viewport, sq_scale(ways[arrow - SQ_ACT_LEFT], ARROW_STEP * scale), pan);
}

static void zoom(sq_viewport *viewport, sq_vec2 pixel, float factor) {
    viewport->rig->zoom(viewport, pixel, factor);
    viewport->moved = true;
}

void sq_zoom_by_wheel(sq_viewport *viewport, sq_vec2 pixel, float notches) {
    zoom(viewport, pixel, powf(WHEEL_ZOOM, notches));
}

void sq_zoom_by_key(sq_viewport *viewport, bool closer) {
    zoom(viewport, sq_scale(viewport->size, 0.5f), closer ? KEY_ZOOM : 1.0f / KEY_ZOOM);
}
