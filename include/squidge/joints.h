/* Hinges, sliders and welds, between any two bodies or to the world. */
#ifndef SQUIDGE_JOINTS_H
#define SQUIDGE_JOINTS_H

#include "base.h"

SQ_BEGIN_DECLS

#define SQ_MAX_JOINTS 100000u

typedef struct sq_joint_id {
    uint32_t serial;
} sq_joint_id;

typedef enum sq_joint_kind {
    SQ_HINGE,
    SQ_SLIDER,
    SQ_WELD
} sq_joint_kind;

/* Its *travel* is how far body_b has turned (rad, counter-clockwise) or slid (m, along the axis)
 * against body_a since the joint was made. Joined bodies do not collide with each other. Of a soft
 * body it holds a patch round `point`, or the whole rim of a ball. */
typedef struct sq_joint_def {
    sq_joint_kind kind;
    sq_body_id body_a, body_b; /* body_a has serial 0 for the world */
    sq_vec2 point;             /* in the world */
    sq_vec2 axis;              /* of a slider, of any length */
    bool limited;
    float lower, upper;   /* of its travel */
    float motor_speed;    /* rad/s or m/s */
    float motor_force;    /* N m or N, at most; 0 for no motor */
    float breaking_force; /* N; 0 for never */
    float steering; /* for a game: the motor speed that its right key asks for, or 0 for none */
    uint32_t reserved[12];
} sq_joint_def;

SQ_API sq_joint_def sq_joint_defaults(void);
SQ_API sq_joint_id sq_create_joint(sq_world *world, const sq_joint_def *def);
SQ_API bool sq_remove_joint(sq_world *world, sq_joint_id id);
SQ_API bool sq_joint_exists(const sq_world *world, sq_joint_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_joint_count(const sq_world *world);
SQ_API sq_joint_id sq_world_joint(const sq_world *world, uint32_t index);

/* To change it, read this, edit it and pass it back. Its point and axis are where body_b has them
 * now; while they, its kind and its bodies are left alone, so is its travel. */
SQ_API sq_joint_def sq_joint_definition(const sq_world *world, sq_joint_id id);
SQ_API bool sq_joint_configure(sq_world *world, sq_joint_id id, const sq_joint_def *def);
SQ_API bool sq_joint_set_motor(sq_world *world, sq_joint_id id, float speed, float force);

typedef struct sq_joint_view {
    sq_vec2 points[2], last_points[2]; /* where each body has it, now and a tick ago */
    sq_vec2 axis;                      /* a unit vector, as body_a has it */
    float travel;
    sq_vec2 force;     /* N on body_b as the last tick ended */
    float motor_force; /* likewise */
    uint32_t reserved[8];
} sq_joint_view;

SQ_API sq_joint_view sq_view_joint(const sq_world *world, sq_joint_id id);

SQ_API uint64_t sq_joint_user_data(const sq_world *world, sq_joint_id id);
SQ_API bool sq_joint_set_user_data(sq_world *world, sq_joint_id id, uint64_t data);

/* What a running joint remembers, for a file format of your own: see <squidge/state.h>. */
typedef struct sq_joint_state {
    sq_vec2 anchors[2]; /* in each body's shape, or for the world in the world */
    sq_vec2 axis;       /* a unit vector in body_a's shape */
    sq_vec2 rotation;   /* of body_b's shape against body_a's at no travel: the cosine and sine */
    float turned;       /* rad of a hinge's travel, whole turns included */
    sq_vec2 force;      /* N; this and the rest are the solver's first guess for the next tick */
    float torque, motor_force, limit_force;
    uint32_t reserved[4];
} sq_joint_state;

SQ_API sq_joint_state sq_joint_get_state(const sq_world *world, sq_joint_id id);
SQ_API bool sq_joint_set_state(sq_world *world, sq_joint_id id, const sq_joint_state *state);

SQ_END_DECLS

#endif
