/* What the parts of the 3D view share while they draw one frame. */
#pragma once

#include "base/sort.h"
#include "view/palette.h"
#include "view/picture_cache.h"
#include "view3d/draw_list.h"
#include "view3d/mesh_cache.h"
#include "view3d/options.h"
#include "view3d/sightlines.h"

/* The body that is being drawn. */
typedef struct sq3_painted_body {
    sq3_body_view view;
    sq3_anatomy *anatomy;
    sq_color color, glow;
    sq3_box bounds;
    float pixel;   /* m that a pixel covers at its middle */
    float area;    /* m^2 of its faces, at rest */
    float spacing; /* m between neighbouring particles, at rest */
    bool in_view;
    sq3_points particles; /* blended between the ticks */

    /* Its smoothed surface. The first of these stand for its particles. */
    sq3_points points, normals;
    uint32_t splits, sharp_splits; /* of its faces; the first few leave the shape as it is */
} sq3_painted_body;

typedef struct sq3_painter {
    sq3_draw_list list;

    /* Set for each frame. */
    const sq3_world *world;
    sq3_view_options options;
    sq3_pose pose;
    sq3_hand_view hand;
    sq_vec3 interest; /* what eyes look at */
    sq3_painted_body body;

    /* Kept between frames, so that steady drawing allocates nothing. */
    sq3_mesh_cache meshes;
    sq_picture_cache pictures;
    sq3_points points, normals;
    sq3_sums sums;
    sq_sorter sorter;
    SQ_ARRAY(sq3_vertex) marks; /* four for each */
    sq3_sightlines sightlines;
    SQ_ARRAY(sq3_wall_def) planes;
    SQ_ARRAY(sq3_contact) contacts;
} sq3_painter;

static inline float sq3_painter_depth(const sq3_painter *painter, sq_vec3 point) {
    return sq3_dot(sq3_sub(point, painter->pose.eye), painter->pose.forward);
}

/* The metres that a pixel covers there. */
static inline float sq3_pixel_at(const sq3_painter *painter, sq_vec3 point) {
    const sq3_camera *camera = &painter->options.camera;
    return sq3_pixel_size(camera,
                          sq_max(sq3_distance(point, painter->pose.eye), sq3_near_depth(camera)));
}

/* What a line between two particles needs to clear the bulge of the surface between them. */
static inline float sq3_lift_off_surface(const sq3_painted_body *body) {
    return (body->view.closed ? 0.2f : 0.1f) * body->spacing + body->view.thickness +
           3.0f * body->pixel;
}

static inline sq_vec3 sq3_blended_particle(const sq3_painter *painter, const sq3_body_view *body,
                                           uint32_t particle) {
    return sq3_lerp(body->last_positions[particle], body->positions[particle],
                    painter->options.blend);
}

static inline void sq3_link_ends(const sq3_painter *painter, const sq3_link_def *link,
                                 sq_vec3 ends[2]) {
    const sq3_body_view a = sq3_view_body(painter->world, link->body_a);
    const sq3_body_view b = sq3_view_body(painter->world, link->body_b);
    ends[0] = sq3_blended_particle(painter, &a, link->spring.a);
    ends[1] = sq3_blended_particle(painter, &b, link->spring.b);
}

static inline float sq3_spring_strain(const sq3_spring_def *spring, sq_vec3 a, sq_vec3 b) {
    return spring->rest > 0.0f ? sq3_distance(a, b) / spring->rest - 1.0f : 0.0f;
}

/* 0 up to `from`, 1 beyond `to`, and smooth between. */
static inline float sq_smoothstep(float from, float to, float value) {
    const float share = sq_clamp((value - from) / (to - from), 0.0f, 1.0f);
    return share * share * (3.0f - 2.0f * share);
}
