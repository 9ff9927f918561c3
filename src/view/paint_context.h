/* What the parts of the view share while they draw one frame. */
#pragma once

#include "view/bursts.h"
#include "view/camera.h"
#include "view/fill.h"
#include "view/liquid/canvas.h"
#include "view/palette.h"
#include "view/picture_cache.h"
#include "view/strokes.h"

typedef struct sq_view_options {
    sq_camera camera;
    float blend;       /* from the last tick at 0 to the present one at 1 */
    float scale;       /* pixels in a point, for lines that do not zoom */
    uint32_t overlays; /* a bit for each sq_overlay */
    uint64_t tick;
    bool show_cursor, color_blind;
    bool bold;                     /* overlays that survive being shrunk to a third */
    const sq_challenge *challenge; /* may be NULL */
    sq_body_id highlight;
} sq_view_options;

typedef struct sq_painter {
    /* Set for each frame. */
    sq_draw_list *list;
    const sq_world *world;
    sq_view_options options;
    sq_hand_view hand;
    sq_vec2 interest; /* px: what eyes look at */

    /* Kept between frames, so that drawing allocates nothing. */
    sq_path pixels; /* where each particle is on the screen */
    SQ_ARRAY(sq_body_view) visible;
    SQ_ARRAY(bool) holds_liquid;      /* for each of those */
    SQ_ARRAY(sq_spring_view) springs; /* of one body */
    SQ_ARRAY(sq_triangle) cells;      /* likewise */
    SQ_ARRAY(sq_contact) contacts;
    sq_path curve, contour, wall_points;
    SQ_ARRAY(sq_range) loops; /* of the contour */
    sq_picture_cache pictures;
    sq_filler filler;
    sq_liquid_canvas liquid;
    sq_bursts bursts;
} sq_painter;

static inline const sq_vec2 *sq_pixels(const sq_painter *painter, const sq_body_view *body) {
    return painter->pixels.items + body->first_particle;
}

/* The body must be an item of `visible`. */
static inline bool sq_holds_liquid(const sq_painter *painter, const sq_body_view *body) {
    return painter->holds_liquid.items[body - painter->visible.items];
}

/* How many edges, from the first, go once round. */
static inline uint32_t sq_edges_in_loop(const sq_edge *edges) {
    uint32_t count = 1;
    while (edges[count - 1].b != edges[0].a) {
        count++;
    }
    return count;
}

static inline float sq_triangle_area(sq_triangle triangle, const sq_vec2 *points) {
    const sq_vec2 first = points[triangle.corners[0]];
    return 0.5f * sq_cross(sq_sub(points[triangle.corners[1]], first),
                           sq_sub(points[triangle.corners[2]], first));
}

/* Each lasts until it is next called. Only a body that has cells, or is rigid, may be asked for
 * them; the painter's array has their count. */
const sq_spring_view *sq_read_springs(sq_painter *painter, const sq_body_view *body);
const sq_triangle *sq_read_cells(sq_painter *painter, const sq_body_view *body);
/* The rest length, with no muscle at work, of one of the springs last read. */
float sq_relaxed_length(const sq_painter *painter, const sq_body_view *body, uint32_t spring);
