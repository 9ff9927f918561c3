/* Squidge: deterministic 2D soft bodies.
 *
 * Units are metres, kilograms and seconds, and y points up. Start each `def` struct from its
 * `_defaults` function: later versions put new fields in its `reserved` words, where zero keeps the
 * old behaviour. A call that refuses its input changes nothing and leaves the reason in
 * sq_world_error. Worlds share no state; use each from one thread at a time. Running out of memory
 * aborts the process. */
#ifndef SQUIDGE_H
#define SQUIDGE_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define SQ_TICKS_PER_SECOND 120

/* Rises whenever the same input would give another hash. */
#define SQ_SIMULATION_VERSION 1

/* Asks for a value that suits the body's mass, size and resolution. */
#define SQ_AUTO (-1.0f)

#define SQ_MAX_PARTICLES 1000000u
#define SQ_MAX_SPRINGS 4000000u /* links included */
#define SQ_MAX_WALL_POINTS 100000u
#define SQ_MAX_COORDINATE 10000.0f /* m, for anything that is placed */
#define SQ_MAX_SPEED 100.0f        /* m/s; faster particles are slowed to this */
#define SQ_MAX_SUBSTEPS 32u
#define SQ_GAS_CONSTANT 8.3144626f /* J/(mol K) */

typedef struct sq_vec2 {
    float x, y;
} sq_vec2;

typedef struct sq_box {
    sq_vec2 min, max;
} sq_box;

/* Serials are never reused, so the id of a removed body stays invalid. 0 means no body. */
typedef struct sq_body_id {
    uint32_t serial;
} sq_body_id;

/* ---- The world ---- */

typedef struct sq_world sq_world;

typedef enum sq_integrator {
    SQ_EULER, /* semi-implicit, first order */
    SQ_HEUN   /* predictor-corrector, second order */
} sq_integrator;

typedef struct sq_settings {
    sq_vec2 gravity; /* m/s^2 */
    float drag;      /* velocity decay rate, 1/s */
    sq_integrator integrator;
    uint32_t substeps; /* the fewest a tick is split into, or 0 to suit each body; stiff or fast
                          bodies get more */
    sq_box bounds;     /* a body that leaves this box is removed */
    sq_vec2 wind;      /* m/s; still air has no effect at all */
    float gusts;       /* share of the wind by which it varies, 0 to 1 */
    bool sleep;        /* whether groups at rest are left out of ticks until something stirs them */
    uint32_t reserved[16];
} sq_settings;

sq_world *sq_world_create(void);
sq_world *sq_world_copy(const sq_world *world); /* it goes on bit for bit */
void sq_world_destroy(sq_world *world);
sq_settings sq_world_settings(const sq_world *world);
bool sq_world_configure(sq_world *world, const sq_settings *settings);

/* Advances by 1/120 s. */
void sq_world_tick(sq_world *world);

/* Wakes every sleeping body. Each call that changes the world wakes what it must by itself. */
void sq_world_wake(sq_world *world);

#define SQ_MAX_WORKERS 32u

typedef void sq_task(void *data, uint32_t index);

/* The host's threads. `run` must call the task once for each index below `count`, on any threads
 * and in any order, and return when all have. Results are the same with any number of them. */
typedef struct sq_workers {
    uint32_t count;
    void (*run)(void *context, sq_task *task, void *data, uint32_t count);
    void *context;
    uint32_t reserved[4];
} sq_workers;

/* With NULL, ticks use only the calling thread, as they do at first. */
void sq_world_set_workers(sq_world *world, const sq_workers *workers);

/* The vector instructions that ticks use on this processor, such as "AVX2". */
const char *sq_vector_name(void);

/* Why the last refused call was refused, as "field: cause". */
const char *sq_world_error(const sq_world *world);

/* Covers everything that decides the future. Equal on every platform. */
uint64_t sq_world_hash(const sq_world *world);

uint32_t sq_world_body_count(const sq_world *world);
uint32_t sq_world_particle_count(const sq_world *world);
uint32_t sq_world_spring_count(const sq_world *world); /* links included */

/* Bodies are listed in the order in which they were added. */
sq_body_id sq_world_body(const sq_world *world, uint32_t index);

/* The body under the point, else the nearest within `reach` metres, else no body. */
sq_body_id sq_world_body_at(const sq_world *world, sq_vec2 point, float reach);

typedef struct sq_energy {
    double kinetic;
    double gravity; /* zero at the origin */
    double springs;
    double gas; /* isothermal work, zero at the unstretched area */
    double total;
} sq_energy; /* J */

sq_energy sq_world_energy(const sq_world *world);
sq_energy sq_body_energy(const sq_world *world, sq_body_id id); /* without its links */

typedef enum sq_event_type {
    SQ_EVENT_STIFFNESS_LIMITED, /* each limit is reported once for a body */
    SQ_EVENT_DAMPING_LIMITED,
    SQ_EVENT_GAS_LIMITED,
    SQ_EVENT_LEFT_WORLD,
    SQ_EVENT_POPPED,
    SQ_EVENT_CUT /* by the knife, or by tearing */
} sq_event_type;

typedef struct sq_event {
    sq_event_type type;
    sq_body_id body;
    sq_vec2 point; /* of a pop or a cut */
    uint32_t reserved[4];
} sq_event;

/* Takes the next event of the last tick, or of the calls around it; false when there are no more.
 */
bool sq_world_poll_event(sq_world *world, sq_event *event);

/* ---- Walls ---- */

/* A polyline of two-sided segments or, with no points, an infinite line that is solid behind. */
typedef struct sq_wall_def {
    const sq_vec2 *points;
    uint32_t point_count;
    sq_vec2 line_point, line_normal;
    float friction;
    float bounce; /* restitution, 0 to 1 */
    uint32_t reserved[8];
} sq_wall_def;

sq_wall_def sq_wall_defaults(void);
bool sq_add_wall(sq_world *world, const sq_wall_def *def);

/* ---- Water ---- */

typedef struct sq_water_def {
    sq_box box;
    float density; /* kg/m^2; a default jelly has 1 */
    float drag;    /* velocity decay rate of what is in it, 1/s */
    uint32_t reserved[8];
} sq_water_def;

sq_water_def sq_water_defaults(void);
bool sq_add_water(sq_world *world, const sq_water_def *def);

/* ---- Bodies ---- */

typedef enum sq_body_kind {
    SQ_BALL,
    SQ_JELLY,
    SQ_BLOB,
    SQ_ROPE,
    SQ_CLOTH,
    SQ_MESH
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
    uint32_t reserved[16];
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
    uint32_t reserved[3];
} sq_spring_def;

/* The general form, to which every other kind reduces. */
typedef struct sq_mesh_def {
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
    uint32_t reserved[16];
} sq_mesh_def;

/* Any simple polygon. A jelly is filled with well-shaped triangles, and a ball with gas. */
typedef struct sq_outline_def {
    sq_body_def body;
    sq_body_kind kind;
    const sq_vec2 *points;      /* the outer loop, then any holes */
    const uint32_t *loop_sizes; /* how many points each has */
    uint32_t loop_count;
    float spacing; /* m between particles at most, or SQ_AUTO */
    uint32_t reserved[4];
} sq_outline_def;

sq_ball_def sq_ball_defaults(void);
sq_grid_def sq_jelly_defaults(void);
sq_blob_def sq_blob_defaults(void);
sq_rope_def sq_rope_defaults(void);
sq_grid_def sq_cloth_defaults(void);
sq_mesh_def sq_mesh_defaults(void);
sq_outline_def sq_outline_defaults(void);
sq_spring_def sq_spring_defaults(void);

/* Each returns serial 0 if it refuses. A body that lies across a wall is moved clear of it by the
 * next tick. */
sq_body_id sq_add_ball(sq_world *world, const sq_ball_def *def);
sq_body_id sq_add_jelly(sq_world *world, const sq_grid_def *def);
sq_body_id sq_add_blob(sq_world *world, const sq_blob_def *def);
sq_body_id sq_add_rope(sq_world *world, const sq_rope_def *def);
sq_body_id sq_add_cloth(sq_world *world, const sq_grid_def *def);
sq_body_id sq_add_mesh(sq_world *world, const sq_mesh_def *def);
sq_body_id sq_add_outline(sq_world *world, const sq_outline_def *def);

/* Takes the body's links with it. */
void sq_remove_body(sq_world *world, sq_body_id id);
bool sq_body_set_gas(sq_world *world, sq_body_id id, float gas);

/* For a body or a particle that does not exist, these return zero. */
bool sq_body_exists(const sq_world *world, sq_body_id id);
bool sq_body_is_asleep(const sq_world *world, sq_body_id id);
uint32_t sq_body_particle_count(const sq_world *world, sq_body_id id);
sq_vec2 sq_body_position(const sq_world *world, sq_body_id id, uint32_t particle);
sq_vec2 sq_body_velocity(const sq_world *world, sq_body_id id, uint32_t particle);
uint32_t sq_body_outline_count(const sq_world *world, sq_body_id id);
/* The particle at a place along the outline, which runs counter-clockwise. */
uint32_t sq_body_outline_particle(const sq_world *world, sq_body_id id, uint32_t place);
sq_vec2 sq_body_center(const sq_world *world, sq_body_id id); /* of mass */
float sq_body_area(const sq_world *world, sq_body_id id);     /* m^2 */
float sq_body_gas(const sq_world *world, sq_body_id id);      /* J held now */
float sq_body_pressure(const sq_world *world, sq_body_id id); /* N/m */
/* The strain of the most deformed spring: positive if stretched. */
float sq_body_peak_strain(const sq_world *world, sq_body_id id);

/* ---- Links ---- */

/* A spring between two bodies. With SQ_AUTO it rests at its present length. */
typedef struct sq_link_def {
    sq_body_id body_a, body_b;
    sq_spring_def spring; /* `a` is a particle of body_a, `b` one of body_b */
    uint32_t reserved[4];
} sq_link_def;

sq_link_def sq_link_defaults(void);
bool sq_add_link(sq_world *world, const sq_link_def *def);

/* ---- The knife ---- */

/* Cuts the links, ropes and cloth that the stroke crosses, pops the balls, and splits the solid
 * bodies that it passes right through. The heaviest piece of each keeps its id. */
void sq_world_cut(sq_world *world, sq_vec2 from, sq_vec2 to);

/* ---- The hand ---- */

/* Takes hold of the pin or the patch of body at the point, if there is one within `reach`. */
sq_body_id sq_hand_grab(sq_world *world, sq_vec2 point, float reach);
void sq_hand_move(sq_world *world, sq_vec2 point);
void sq_hand_release(sq_world *world);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
