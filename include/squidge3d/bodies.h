/* Making, removing and measuring 3D bodies. */
#ifndef SQUIDGE3D_BODIES_H
#define SQUIDGE3D_BODIES_H

#include "../squidge/draw.h"
#include "world.h"

SQ_BEGIN_DECLS

/* What every kind of body takes. The fields mean what those of sq_body_def do. */
typedef struct sq3_body_def {
    float mass;
    const float *masses;
    uint32_t mass_count;
    float stiffness, damping, calm; /* or SQ_AUTO */
    float friction;
    sq_vec3 velocity;
    sq_vec3 spin; /* rad/s about its centre of mass, by the right-hand rule */
    const uint32_t *pins;
    uint32_t pin_count;
    uint32_t color;
    float tear, yield, stiffening;
    float lift;
    sq_integrator integrator;
    uint32_t reserved[16];
} sq3_body_def;

/* An icosahedron whose faces are split in four `detail` times, with a spring on each edge. */
typedef struct sq3_ball_def {
    sq3_body_def body;
    sq_vec3 center;
    float radius; /* of the unstretched skin */
    uint32_t detail;
    float gas;     /* nRT in J, or SQ_AUTO */
    float inflate; /* s over which the gas ramps up from zero */
    uint32_t reserved[4];
} sq3_ball_def;

/* A braced lattice. Particles count along x, then y, then z. */
typedef struct sq3_jelly_def {
    sq3_body_def body;
    sq_vec3 center, size;
    uint32_t grid[3];
    sq_vec3 turn; /* about its centre: an axis as long as the angle in radians */
    uint32_t reserved[4];
} sq3_jelly_def;

/* A cloud with a spring between every pair, inside a closed surface. */
typedef struct sq3_blob_def {
    sq3_body_def body;
    sq_vec3 center;
    float radius;
    uint32_t points;
    uint32_t seed;
    uint32_t reserved[4];
} sq3_blob_def;

typedef struct sq3_rope_def {
    sq3_body_def body;
    sq_vec3 from, to;
    uint32_t points;
    uint32_t reserved[4];
} sq3_rope_def;

/* Level until it is turned. Particles count along x, then z. */
typedef struct sq3_cloth_def {
    sq3_body_def body;
    sq_vec3 center;
    sq_vec2 size; /* along x and z */
    uint32_t grid[2];
    sq_vec3 turn;
    float shear, bending; /* the stiffness of those springs, as shares of the threads' */
    uint32_t reserved[4];
} sq3_cloth_def;

/* SQ_AUTO takes the rest length from the body's shape, and the others from its sq3_body_def. */
typedef struct sq3_spring_def {
    uint32_t a, b;
    float rest, stiffness, damping, tear;
    float stiffening; /* as in sq_spring_def */
    uint32_t reserved[3];
} sq3_spring_def;

/* A tetrahedron. */
typedef struct sq3_cell {
    uint32_t corners[4];
} sq3_cell;

/* The general form, to which every other kind reduces. It meets other things with its faces or, if
 * it has none, with its springs. It is closed if each edge of a face is run the other way by one
 * other face. */
typedef struct sq3_mesh_def {
    sq3_body_def body;
    sq_body_kind kind;
    const sq_vec3 *positions;
    const sq_vec3 *velocities; /* optional; replaces body.velocity and body.spin */
    const sq_vec3 *shape;      /* optional; the undeformed positions, about any origin */
    const sq_vec2 *uvs;        /* optional; where each particle is in its picture */
    uint32_t particle_count;
    const sq3_spring_def *springs;
    uint32_t spring_count;
    const sq_triangle *faces; /* optional; a closed surface may be wound either way */
    uint32_t face_count;
    const sq3_cell *cells; /* optional; they resist inversion */
    uint32_t cell_count;
    float gas; /* needs a closed surface; SQ_AUTO makes it taut */
    float inflate;
    uint32_t reserved[16];
} sq3_mesh_def;

SQ_API sq3_ball_def sq3_ball_defaults(void);
SQ_API sq3_jelly_def sq3_jelly_defaults(void);
SQ_API sq3_blob_def sq3_blob_defaults(void);
SQ_API sq3_rope_def sq3_rope_defaults(void);
SQ_API sq3_cloth_def sq3_cloth_defaults(void);
SQ_API sq3_mesh_def sq3_mesh_defaults(void);
SQ_API sq3_spring_def sq3_spring_defaults(void);

/* Each returns serial 0 if it refuses. A body that lies across a wall is moved clear of it by the
 * next tick. */
SQ_API sq_body_id sq3_add_ball(sq3_world *world, const sq3_ball_def *def);
SQ_API sq_body_id sq3_add_jelly(sq3_world *world, const sq3_jelly_def *def);
SQ_API sq_body_id sq3_add_blob(sq3_world *world, const sq3_blob_def *def);
SQ_API sq_body_id sq3_add_rope(sq3_world *world, const sq3_rope_def *def);
SQ_API sq_body_id sq3_add_cloth(sq3_world *world, const sq3_cloth_def *def);
SQ_API sq_body_id sq3_add_mesh(sq3_world *world, const sq3_mesh_def *def);

/* What would make the body again as it is now, with no SQ_AUTO left. The arrays are the world's,
 * and last until it next changes. */
SQ_API sq3_mesh_def sq3_body_definition(const sq3_world *world, sq_body_id id);

/* Takes the body's links with it. */
SQ_API void sq3_remove_body(sq3_world *world, sq_body_id id);
SQ_API bool sq3_body_set_gas(sq3_world *world, sq_body_id id, float gas);

/* For a body that does not exist, these return zero. */
SQ_API bool sq3_body_exists(const sq3_world *world, sq_body_id id);
SQ_API bool sq3_body_is_asleep(const sq3_world *world, sq_body_id id);
SQ_API sq3_box sq3_body_bounds(const sq3_world *world, sq_body_id id);
SQ_API float sq3_body_volume(const sq3_world *world, sq_body_id id);   /* m^3, if it is closed */
SQ_API float sq3_body_gas(const sq3_world *world, sq_body_id id);      /* J held now */
SQ_API float sq3_body_pressure(const sq3_world *world, sq_body_id id); /* Pa */
SQ_API float sq3_body_peak_strain(const sq3_world *world, sq_body_id id);

/* The rigid motion that has the same linear and angular momentum. */
typedef struct sq3_motion {
    sq_vec3 center, velocity, spin;
    float wobble; /* m/s: the root mean square of what that leaves over */
} sq3_motion;

SQ_API sq3_motion sq3_body_motion(const sq3_world *world, sq_body_id id);

/* Its place in the order of sq3_world_body, or SQ_NONE. */
SQ_API uint32_t sq3_body_order(const sq3_world *world, sq_body_id id);

SQ_API uint64_t sq3_body_user_data(const sq3_world *world, sq_body_id id);
SQ_API bool sq3_body_set_user_data(sq3_world *world, sq_body_id id, uint64_t data);
SQ_API sq_filter sq3_body_filter(const sq3_world *world, sq_body_id id);
SQ_API bool sq3_body_set_filter(sq3_world *world, sq_body_id id, sq_filter filter);

SQ_END_DECLS

#endif
