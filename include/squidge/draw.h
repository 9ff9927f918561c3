/* Reading a world in bulk, to draw it or to measure it.
 *
 * Pointers are into the world, and last until it next changes. A call that takes a `capacity`
 * stores that many at most, and returns how many there are in all. */
#ifndef SQUIDGE_DRAW_H
#define SQUIDGE_DRAW_H

#include "bodies.h"

SQ_BEGIN_DECLS

enum sq_particle_flag {
    SQ_PINNED = 1,
    SQ_ON_EDGE = 2,
    SQ_BURIED = 4, /* kept inside the outline by cells, so other bodies never reach it */
    SQ_VENT = 8    /* the edge that starts here is torn open, and gas escapes through it */
};

/* One value for each particle. For smooth motion at any frame rate, blend from the last positions,
 * which are a tick old, to the present ones. */
typedef struct sq_particle_view {
    const sq_vec2 *positions, *last_positions;
    const sq_vec2 *velocities, *last_velocities;
    const sq_vec2 *shape; /* the undeformed positions, about any origin */
    const sq_vec2 *uvs;   /* at first the shape's bounds, from (0, 0) at their top left to (1, 1) */
    const float *masses;
    const uint8_t *flags;
    const sq_bead *beads;
    uint32_t count;
    uint32_t reserved[7];
} sq_particle_view;

/* Those of all the bodies, one body after another. */
SQ_API sq_particle_view sq_world_particles(const sq_world *world);

typedef struct sq_edge {
    uint32_t a, b;
} sq_edge;

/* Edges, triangles and springs count particles from the start of their body. */
typedef struct sq_body_view {
    sq_body_id id; /* serial 0 if there is no such body */
    sq_body_kind kind;
    sq_particle_view particles;
    uint32_t first_particle; /* among the world's */

    /* If it is closed, a counter-clockwise outline and then a clockwise loop for each hole.
     * Otherwise one for each spring. */
    const sq_edge *edges;
    uint32_t edge_count, outline_count;
    bool closed;
    float skin; /* m by which its surface stands off its edges */

    uint32_t spring_count, cell_count, pin_count;
    uint32_t color, picture;
    float mass, rest_area;
    float gas, inflate; /* as they were given */
    float filled;       /* the share of that gas which it holds now */
    bool venting;       /* it has popped, and is emptying */
    bool has_muscles;
    float motor_speed, motor_torque;
    float calm, friction, yield, lift, temperature;
    sq_integrator integrator;
    float bead_radius; /* the largest; 0 if it has no beads */
    bool beads_collide;
    bool round; /* these two of a rigid body, as in sq_mesh_def */
    float bounce;
    uint32_t reserved[9];
} sq_body_view;

SQ_API sq_body_view sq_view_body(const sq_world *world, sq_body_id id);

/* The runs of its edges that each go once round: the outline, then the holes. */
SQ_API uint32_t sq_body_loops(const sq_world *world, sq_body_id id, sq_range *loops,
                              uint32_t capacity);

/* Counter-clockwise. An array of these is an index buffer. */
typedef struct sq_triangle {
    uint32_t corners[3];
} sq_triangle;

/* Its cells. A hollow or rigid body has none, and gets triangles that fill its shape, which take
 * time to find. Either stay the same until the body is cut or edited. */
SQ_API uint32_t sq_body_triangles(const sq_world *world, sq_body_id id, sq_triangle *triangles,
                                  uint32_t capacity);

typedef struct sq_spring_view {
    uint32_t a, b;
    float rest;   /* m, as any muscle has it now */
    float strain; /* positive if stretched; slack cloth has none */
    float swing;  /* of its muscle */
    uint32_t reserved[3];
} sq_spring_view;

SQ_API uint32_t sq_body_springs(const sq_world *world, sq_body_id id, sq_spring_view *springs,
                                uint32_t capacity);

/* Its ends count particles over the whole world. */
SQ_API sq_spring_view sq_view_link(const sq_world *world, sq_link_id id);

/* What carries a body's shape onto where it is, as nearly as can be without deforming it. */
typedef struct sq_pose {
    sq_vec2 center, shape_center; /* of mass */
    sq_vec2 rotation;             /* the cosine and the sine */
    float scale;
} sq_pose;

/* `positions` has one for each particle, such as blended ones, or is NULL for the present ones. */
SQ_API sq_pose sq_body_pose(const sq_world *world, sq_body_id id, const sq_vec2 *positions);

typedef struct sq_hand_view {
    sq_body_id body; /* serial 0 if it holds none */
    sq_vec2 cursor;
    sq_vec2 grip, last_grip; /* the point of the body that it pulls */
    uint32_t reserved[5];
} sq_hand_view;

SQ_API sq_hand_view sq_view_hand(const sq_world *world);

/* ---- Pictures ---- */

/* An image file that the world carries for whoever draws it. The library never decodes it. */
typedef struct sq_picture {
    const uint8_t *bytes;
    uint32_t size;
    uint64_t stamp; /* a hash of the bytes, to cache a texture by */
} sq_picture;

/* Copies the file, unless the world has it already. Pictures count from 1, and 0 is none. */
SQ_API uint32_t sq_add_picture(sq_world *world, const uint8_t *bytes, uint32_t size);
SQ_API uint32_t sq_world_picture_count(const sq_world *world);
SQ_API sq_picture sq_world_picture(const sq_world *world, uint32_t picture);

/* `uvs` has one for each particle; NULL stretches the picture over the body's shape. */
SQ_API bool sq_body_set_picture(sq_world *world, sq_body_id id, uint32_t picture,
                                const sq_vec2 *uvs);

/* ---- Debug drawing ---- */

enum sq_debug_layer {
    SQ_DRAW_SCENERY = 1, /* walls, water, sensors, attractors, taps and drains */
    SQ_DRAW_SURFACES = 2,
    SQ_DRAW_SPRINGS = 4, /* and links: blue if squeezed, red if stretched; and joints */
    SQ_DRAW_PINS = 8,
    SQ_DRAW_CONTACTS = 16,
    SQ_DRAW_VELOCITIES = 32,
    SQ_DRAW_BOUNDS = 64,
    SQ_DRAW_LIQUID = 128 /* a dash for each particle */
};

/* Everything comes as lines, in metres and with colours as 0xAARRGGBB. `line` must not change the
 * world. */
typedef struct sq_debug_draw {
    void (*line)(void *context, sq_vec2 from, sq_vec2 to, uint32_t color);
    void *context;
    uint32_t layers;
    uint32_t reserved[7];
} sq_debug_draw;

SQ_API bool sq_world_draw(const sq_world *world, const sq_debug_draw *draw);

SQ_END_DECLS

#endif
