/* Reading a 3D world in bulk, to draw it. Pointers are into the world, and last until it next
 * changes. */
#ifndef SQUIDGE3D_DRAW_H
#define SQUIDGE3D_DRAW_H

#include "bodies.h"

SQ_BEGIN_DECLS

typedef struct sq3_body_view {
    sq_body_id id; /* serial 0 if there is no such body */
    sq_body_kind kind;

    /* One for each particle. The last positions are a tick old, to blend from. */
    const sq_vec3 *positions, *last_positions, *velocities, *shape;
    const sq_vec2 *uvs; /* NULL if it has none */
    const float *masses;
    const uint8_t *flags; /* SQ_PINNED */
    uint32_t particle_count;

    const sq3_spring_def *springs;
    const sq_triangle *faces; /* counter-clockwise from outside, if it is closed */
    uint32_t spring_count, face_count, cell_count, pin_count;
    bool closed;
    float thickness; /* m by which its surface stands off its particles */
    float mass, rest_volume;
    uint32_t color, picture;
    uint32_t reserved[12];
} sq3_body_view;

SQ_API sq3_body_view sq3_view_body(const sq3_world *world, sq_body_id id);

typedef struct sq3_hand_view {
    sq_body_id body; /* serial 0 if it holds none */
    sq_vec3 cursor;
    sq_vec3 grip, last_grip; /* the point of the body that it pulls */
    uint32_t reserved[6];
} sq3_hand_view;

SQ_API sq3_hand_view sq3_view_hand(const sq3_world *world);

/* ---- Pictures ---- */

/* As in <squidge/draw.h>. A picture is laid out by the body's uvs, or by those of its skin. */
SQ_API uint32_t sq3_add_picture(sq3_world *world, const uint8_t *bytes, uint32_t size);
SQ_API uint32_t sq3_world_picture_count(const sq3_world *world);
SQ_API sq_picture sq3_world_picture(const sq3_world *world, uint32_t picture);
SQ_API bool sq3_body_set_picture(sq3_world *world, sq_body_id id, uint32_t picture);

/* ---- Skins ---- */

/* A fine mesh that is drawn in place of a body's faces, and follows its particles. It has no
 * effect on the motion. */
typedef struct sq3_skin {
    const sq_vec3 *points;  /* in the space of the body's shape */
    const sq_vec2 *uvs;     /* optional */
    const uint32_t *colors; /* optional; 0xAARRGGBB */
    uint32_t point_count;
    const sq_triangle *triangles;
    uint32_t triangle_count;
    uint32_t reserved[8];
} sq3_skin;

/* Copies it, and binds each point to the nearest cell, or else face. NULL takes it off. */
SQ_API bool sq3_body_set_skin(sq3_world *world, sq_body_id id, const sq3_skin *skin);
SQ_API sq3_skin sq3_body_skin(const sq3_world *world, sq_body_id id); /* all zero for none */

/* Stores where each point of the skin is when the particles are at `positions`, such as blended
 * ones, or at their present ones if that is NULL. */
SQ_API bool sq3_body_deform_skin(const sq3_world *world, sq_body_id id, const sq_vec3 *positions,
                                 sq_vec3 *points);

SQ_END_DECLS

#endif
