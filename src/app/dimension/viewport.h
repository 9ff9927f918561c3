/* A camera of either dimension, which keeps the scene framed until the player moves it. `scale` is
 * always the pixels in a point of the interface. */
#pragma once

#include "ui/tools/tools.h"
#include "view/lens.h"

typedef struct sq_rig sq_rig;

typedef struct sq_viewport {
    const sq_rig *rig;
    sq_vec2 size; /* px */
    bool moved;   /* by the player */

    /* In 2D. */
    sq_camera camera;
    sq_box home; /* m: what is framed */

    /* In 3D. */
    sq3_camera camera3d;
    sq3_viewpoint home3d;
} sq_viewport;

/* How the camera of one dimension moves. */
struct sq_rig {
    void (*find_home)(sq_viewport *viewport, const sq_scene *scene);
    void (*go_home)(sq_viewport *viewport, sq_box area); /* which fills that part of the window */
    void (*resize)(sq_viewport *viewport);

    /* Each is given how far the picture is dragged, in px. A flat camera can only pan. */
    void (*pan)(sq_viewport *viewport, sq_vec2 pixels);
    void (*orbit)(sq_viewport *viewport, sq_vec2 pixels);

    void (*zoom)(sq_viewport *viewport, sq_vec2 pixel, float factor);
    /* Before each frame: follows a steered body unless it is being dragged, or keeps out of the
     * ground. */
    void (*adjust)(sq_viewport *viewport, const sq_scene *scene, double seconds, bool dragged);
    sq_spot (*project)(const void *viewport, sq_vec3 point);
    /* Fills in what the tools of the dimension need, from the pixel and the scale. */
    void (*aim)(const sq_viewport *viewport, sq_pointing *pointing);
    /* Keeps what is between its top left and `corner`, and scales that to the size. */
    void (*crop)(sq_viewport *viewport, sq_vec2 corner, sq_vec2 size);
};

extern const sq_rig sq_rig_2d, sq_rig_3d;

/* Shows the home view between the bars of a window of that size. */
void sq_frame_scene(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale);
void sq_resize_viewport(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale);

/* These orbit, unless told to pan. */
void sq_drag_viewport(sq_viewport *viewport, sq_vec2 pixels, bool pan);
void sq_look_by_arrow(sq_viewport *viewport, sq_action arrow, bool pan, float scale);

/* The point under `pixel` stays there. */
void sq_zoom_by_wheel(sq_viewport *viewport, sq_vec2 pixel, float notches);
void sq_zoom_by_key(sq_viewport *viewport, bool closer);

static inline sq_lens sq_viewport_lens(const sq_viewport *viewport) {
    return (sq_lens){viewport, viewport->rig->project};
}
