/* How a 3D world is to be seen. */
#pragma once

#include "view/overlays.h"
#include "view3d/camera.h"

#include <squidge3d/edit.h>

typedef struct sq3_view_options {
    sq3_camera camera;
    float blend;       /* from the last tick at 0 to the present one at 1 */
    float scale;       /* pixels in a point, for lines that do not zoom */
    uint32_t overlays; /* a bit for each sq_overlay */
    uint64_t tick;
    bool color_blind;
    bool bold; /* overlays that survive being shrunk to a third */
    bool fine; /* smooth edges and shadows at any cost, as for a file */

    /* Bodies and walls glow. Particles, springs and links are marked, through whatever hides them.
     * An item that does not exist, or the world, shows nothing. */
    sq_item hover;
    const sq_item *selection;
    uint32_t selection_count;
} sq3_view_options;
