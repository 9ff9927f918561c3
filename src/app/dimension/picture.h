/* The picture of the world, without the interface. */
#pragma once

#include "app/dimension/viewport.h"
#include "gl/renderer.h"
#include "view/painter.h"

/* What is kept from one picture to the next. */
typedef struct sq_easel {
    sq_painter painter;
    sq3_renderer renderer;
} sq_easel;

typedef struct sq_picture_options {
    const sq_viewport *viewport;
    float blend;       /* from the last tick at 0 to the present one at 1 */
    float scale;       /* px in a point */
    uint32_t overlays; /* a bit for each sq_overlay */
    uint64_t tick;
    bool show_cursor, color_blind;
    bool bold; /* overlays that survive being shrunk to a third */
    bool fine; /* for a file, so it need not be quick */
    sq_body_id highlight;
    sq_items selection; /* lent */
    sq_notes *notes;
} sq_picture_options;

/* Onto a list that has just been cleared. If it fails, the list is blank and the notes say why. */
typedef bool sq_picture_painter(sq_easel *easel, const sq_scene *scene,
                                const sq_picture_options *options, sq_draw_list *list);

sq_picture_painter sq_paint_picture_2d, sq_paint_picture_3d;

/* False, with the reason, if this machine cannot draw in 3D. */
bool sq_prepare_picture_3d(sq_easel *easel, sq_notes *notes);

void sq_free_easel(sq_easel *easel);
