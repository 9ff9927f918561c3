/* Making, removing and measuring bodies. */
#ifndef SQUIDGE_BODIES_H
#define SQUIDGE_BODIES_H

#include "world.h"

SQ_BEGIN_DECLS

typedef enum sq_body_kind {
    SQ_BALL,
    SQ_JELLY,
    SQ_BLOB,
    SQ_ROPE,
    SQ_CLOTH,
    SQ_MESH,
    SQ_RIGID /* see <squidge/rigid.h>; only in 2D */
} sq_body_kind;

/* What every kind of body takes. Arrays are copied. */
typedef struct sq_body_def {
    float mass;          /* kg in all, shared evenly */
    const float *masses; /* or one for each particle */
    uint32_t mass_count;
    float stiffness; /* N/m for each spring, or SQ_AUTO */
    float damping;   /* N s/m for each spring, or SQ_AUTO */
    float calm;      /* decay rate of wobble, 1/s, or SQ_AUTO */
    float friction;
    sq_vec2 velocity;
    const uint32_t *pins;
    uint32_t pin_count;
    uint32_t color;           /* 0xAARRGGBB for whoever draws it; 0 leaves the choice to them */
    float tear;               /* strain at which a spring breaks; 0 for never */
    float yield;              /* strain past which a spring keeps its new length; 0 for never */
    float lift;               /* force against gravity, in its own weights */
    float motor_speed;        /* rad/s, counter-clockwise */
    float motor_torque;       /* N m at most; 0 for no motor */
    float temperature;        /* K; it only says how many moles the gas is */
    sq_integrator integrator; /* SQ_HEUN overrides the world's, for it and all that it is near */
    /* Strain at which a spring pulls twice as hard as Hooke says, and beyond which it soon barely
     * stretches; 0 for never. A rope or a cloth whose stiffness is SQ_AUTO gets some anyway. */
    float stiffening;
    uint32_t reserved[15];
} sq_body_def;

typedef struct sq_ball_def {
    sq_body_def body;
    sq_vec2 center;
    float radius; /* of the unstretched skin */
    uint32_t points;
    float gas;     /* nRT in J, or SQ_AUTO */
    float inflate; /* s over which the gas ramps up from zero */
    uint32_t reserved[4];
} sq_ball_def;

/* For jelly and cloth. Particles count row by row from the bottom left. */
typedef struct sq_grid_def {
    sq_body_def body;
    sq_vec2 center, size;
    uint32_t columns, rows;
    uint32_t reserved[4];
} sq_grid_def;

typedef struct sq_blob_def {
    sq_body_def body;
    sq_vec2 center;
    float radius;
    uint32_t points;
    uint32_t seed;
    uint32_t reserved[4];
} sq_blob_def;

typedef struct sq_rope_def {
    sq_body_def body;
    sq_vec2 from, to;
    uint32_t points;
    uint32_t reserved[4];
} sq_rope_def;

/* The rest length is multiplied by 1 + swing * sin(2 pi phase), and the phase grows at `rate`. */
typedef struct sq_muscle {
    float swing; /* 0 for a plain spring, up to 0.9 */
    float rate;  /* Hz */
    float phase; /* turns, 0 to 1 */
} sq_muscle;

/* SQ_AUTO takes the rest length from the body's shape, and the others from its sq_body_def. */
typedef struct sq_spring_def {
    uint32_t a, b;
    float rest, stiffness, damping, tear;
    sq_muscle muscle;
    float stiffening; /* as in sq_body_def, whose value it takes if this is 0 and its stiffness is
                         SQ_AUTO */
    uint32_t reserved[2];
} sq_spring_def;

/* The general form, to which every other kind reduces. */
typedef struct sq_mesh_def { /* NOLINT(*.Padding): its layout is released */
    sq_body_def body;
    sq_body_kind kind; /* cloth springs only pull; a rope collides with itself */
    const sq_vec2 *positions;
    const sq_vec2 *velocities; /* optional; replaces body.velocity */
    const sq_vec2 *shape;      /* optional; the undeformed positions, about any origin */
    uint32_t particle_count;
    const sq_spring_def *springs;
    uint32_t spring_count;
    const uint32_t *outline; /* optional closed boundary, in either direction */
    uint32_t outline_count;
    const uint32_t *cells; /* optional triangles, three indices each, that resist inversion */
    uint32_t cell_count;
    float gas; /* needs an outline */
    float inflate;
    const uint32_t *holes;      /* optional loops inside the outline, one after another */
    const uint32_t *hole_sizes; /* how many particles each has */
    uint32_t hole_count;
    /* For kind SQ_RIGID, whose outline is all of its particles in order, counter-clockwise. A round
     * one rolls as the circle through its corners. */
    float bounce;
    bool round;
    uint32_t reserved[14];
} sq_mesh_def;

/* Any simple polygon. A jelly is filled with well-shaped triangles, and a ball with gas; a
 * ball leaves out any holes. */
typedef struct sq_outline_def {
    sq_body_def body;
    sq_body_kind kind;
    const sq_vec2 *points;      /* the outer loop, then any holes */
    const uint32_t *loop_sizes; /* how many points each has */
    uint32_t loop_count;
    float spacing; /* m between particles at most, or SQ_AUTO */
    uint32_t reserved[4];
} sq_outline_def;

SQ_API sq_ball_def sq_ball_defaults(void);
SQ_API sq_grid_def sq_jelly_defaults(void);
SQ_API sq_blob_def sq_blob_defaults(void);
SQ_API sq_rope_def sq_rope_defaults(void);
SQ_API sq_grid_def sq_cloth_defaults(void);
SQ_API sq_mesh_def sq_mesh_defaults(void);
SQ_API sq_outline_def sq_outline_defaults(void);
SQ_API sq_spring_def sq_spring_defaults(void);

/* Each returns serial 0 if it refuses. A body that lies across a wall is moved clear of it by the
 * next tick. */
SQ_API sq_body_id sq_add_ball(sq_world *world, const sq_ball_def *def);
SQ_API sq_body_id sq_add_jelly(sq_world *world, const sq_grid_def *def);
SQ_API sq_body_id sq_add_blob(sq_world *world, const sq_blob_def *def);
SQ_API sq_body_id sq_add_rope(sq_world *world, const sq_rope_def *def);
SQ_API sq_body_id sq_add_cloth(sq_world *world, const sq_grid_def *def);
SQ_API sq_body_id sq_add_mesh(sq_world *world, const sq_mesh_def *def);
SQ_API sq_body_id sq_add_outline(sq_world *world, const sq_outline_def *def);

/* Takes the body's links and joints with it. */
SQ_API void sq_remove_body(sq_world *world, sq_body_id id);
SQ_API bool sq_body_set_gas(sq_world *world, sq_body_id id, float gas);

/* For a body or a particle that does not exist, these return zero. */
SQ_API bool sq_body_exists(const sq_world *world, sq_body_id id);
SQ_API bool sq_body_is_asleep(const sq_world *world, sq_body_id id);
SQ_API uint32_t sq_body_particle_count(const sq_world *world, sq_body_id id);
SQ_API sq_vec2 sq_body_position(const sq_world *world, sq_body_id id, uint32_t particle);
SQ_API sq_vec2 sq_body_velocity(const sq_world *world, sq_body_id id, uint32_t particle);
SQ_API uint32_t sq_body_outline_count(const sq_world *world, sq_body_id id);
/* The particle at a place along the outline, which runs counter-clockwise. */
SQ_API uint32_t sq_body_outline_particle(const sq_world *world, sq_body_id id, uint32_t place);
SQ_API sq_vec2 sq_body_center(const sq_world *world, sq_body_id id); /* of mass */
SQ_API sq_box sq_body_bounds(const sq_world *world, sq_body_id id);
SQ_API float sq_body_area(const sq_world *world, sq_body_id id);     /* m^2 */
SQ_API float sq_body_gas(const sq_world *world, sq_body_id id);      /* J held now */
SQ_API float sq_body_pressure(const sq_world *world, sq_body_id id); /* N/m */
/* The strain of the most deformed spring: positive if stretched. */
SQ_API float sq_body_peak_strain(const sq_world *world, sq_body_id id);

/* Any number, or a pointer by way of uintptr_t. The pieces of a body inherit it, and its filter. */
SQ_API uint64_t sq_body_user_data(const sq_world *world, sq_body_id id);
SQ_API bool sq_body_set_user_data(sq_world *world, sq_body_id id, uint64_t data);

/* It does not affect links, water, or a body's contacts with itself. */
SQ_API sq_filter sq_body_filter(const sq_world *world, sq_body_id id);
SQ_API bool sq_body_set_filter(sq_world *world, sq_body_id id, sq_filter filter);

/* A particle with a size of its own. It keeps its radius from walls, and bounces off them by the
 * greater of its bounce and theirs. The edges of other bodies still meet only its skin. */
typedef struct sq_bead {
    float radius; /* m; 0 for a plain particle */
    float bounce; /* restitution, 0 to 1; two beads take the mean of theirs */
} sq_bead;

/* One for each particle of a body that has no outline, or NULL for none. With `collide` they also
 * strike each other, and those of other such bodies, as smooth discs. Read them in its view. */
SQ_API bool sq_body_set_beads(sq_world *world, sq_body_id id, const sq_bead *beads, bool collide);

/* The rigid motion that has the same linear and angular momentum. */
typedef struct sq_motion {
    sq_vec2 center, velocity;
    float spin;   /* rad/s, counter-clockwise */
    float wobble; /* m/s: the root mean square of what that leaves over */
} sq_motion;

SQ_API sq_motion sq_body_motion(const sq_world *world, sq_body_id id);

/* Its place in the order of sq_world_body, or SQ_NONE. */
SQ_API uint32_t sq_body_order(const sq_world *world, sq_body_id id);

SQ_END_DECLS

#endif
