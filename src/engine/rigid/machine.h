/* An island's rigid bodies and joints, within one tick.
 *
 * To all other code a rigid body is its corners, which contacts, links and the hand push as if they
 * were free particles. Between those passes, what the corners have gained is handed on to the body,
 * which then gives them its own velocities. So the two kinds share one solver, and momentum. */
#pragma once

#include "engine/contact/contact_cache.h"
#include "engine/rigid/manifold.h"
#include "engine/state/island.h"
#include "engine/state/rigid.h"
#include "engine/tolerances.h"

typedef struct sq_node_owner {
    sq_body_sim *sim;
    sq_frame frame;  /* a body on one pin has that for its centre */
    sq_range patch;  /* of a soft body, in the machine's `patches` */
    float sharing;   /* how many patches hold its most shared particle */
    sq_range pieces; /* of a rigid one */
    uint32_t colors; /* a bit for each that its contacts have taken */
    bool coupled;    /* its corners may be pushed */
} sq_node_owner;

/* A constraint that gives like a very stiff, damped spring. Without that, impulses that are carried
 * from step to step would make a tall stack or a loaded chain ring for ever. */
typedef struct sq_softness {
    float rate; /* 1/s at which an error is undone */
    float kept; /* share of a rigid step that is taken; the rest of the impulse so far leaks away */
} sq_softness;

/* It is as stiff as a mode of that angular frequency, with the constraint's effective mass. */
static inline sq_softness sq_soften(float squared_frequency, float rate, float substep) {
    const float most = SQ_MAX_CONSTRAINT_STEP * SQ_MAX_CONSTRAINT_STEP / (substep * substep);
    const float firmness = sq_min(squared_frequency, most) * substep / rate;
    return (sq_softness){rate, firmness / (1.0f + firmness)};
}

typedef struct sq_rigid_point {
    sq_vec2 arms[2];         /* from the centres of the two nodes */
    float spare;             /* m by which they are further apart than their skins need */
    float inverse_masses[2]; /* effective, along the normal and across it */
    float force, friction_force;
    sq_contact_kind kind; /* these name it in the contact cache */
    uint32_t subject, feature;
} sq_rigid_point;

/* Where two convex pieces touch, or one and a wall, which is then the first. */
typedef struct sq_rigid_contact {
    const sq_wall *wall;
    uint32_t owner; /* a pair of the island or, counting on from those, a body */
    uint32_t nodes[2];
    sq_vec2 wall_velocity; /* at the first point, with its belt */
    float friction, bounce;
    float rolling_arm; /* m, or 0 with no disc */

    sq_vec2 normal; /* from the first to the second */
    float squared_frequency;
    uint32_t count;
    sq_rigid_point points[2];
    uint32_t slot; /* its lane among the blocks */
    bool first_is_subject;
} sq_rigid_contact;

typedef SQ_ARRAY(sq_rigid_contact) sq_rigid_contacts;

/* One degree of freedom of a joint: its speed is the dot product with the nodes' velocities. */
typedef struct sq_joint_row {
    sq_vec2 along;
    float arms[2];
} sq_joint_row;

typedef struct sq_joint_sim {
    sq_joint *joint;
    uint32_t nodes[2];
    sq_joint_row locks[3], free; /* spare locks are zero */
    float errors[3], travel;
    float inverse[3][3]; /* of the locks' effective inverse mass */
    float reactions[3];  /* of the locks, to a unit impulse along the free row */
    float free_mass;
    sq_softness softness;
    float lock_impulses[3], motor_impulse, limit_impulse;
    sq_vec2 linear_impulse; /* of the locks, in the tick so far */
} sq_joint_sim;

/* Its memory only grows. */
typedef struct sq_machine {
    sq_world *world;
    const sq_island *island;
    SQ_ARRAY(sq_machine_node) nodes; /* the world, then the rigid bodies, then the patches */
    SQ_ARRAY(sq_node_owner) owners;
    uint32_t first_patch;
    sq_indices patches, found;
    sq_rigid_contacts contacts, spare_contacts;
    SQ_ARRAY(sq_rigid_block) blocks;
    SQ_ARRAY(sq_convex) pieces; /* of the rigid bodies, where they were when last searched */
    SQ_ARRAY(sq_faces) faces;
    SQ_ARRAY(sq_joint_sim) joints;
    bool bouncy;
    bool mixed;    /* some soft body may touch a rigid one */
    float elapsed; /* s of the tick before this substep */
} sq_machine;

static inline sq_vec2 sq_node_velocity(const sq_machine_node *node, sq_vec2 arm) {
    return sq_add_scaled(node->velocity, sq_left(arm), node->spin);
}

static inline void sq_push_node(sq_machine_node *node, sq_vec2 impulse, float moment) {
    node->velocity = sq_add_scaled(node->velocity, impulse, node->inverse_mass);
    node->spin += moment * node->inverse_inertia;
}

/* That of a contact, for pushes along a unit vector; 0 if neither side can move. */
static inline float sq_inverse_mass_along(const sq_machine_node *a, const sq_machine_node *b,
                                          const sq_vec2 arms[2], sq_vec2 along) {
    const float on_a = sq_cross(arms[0], along);
    const float on_b = sq_cross(arms[1], along);
    const float turning = on_a * on_a * a->inverse_inertia + on_b * on_b * b->inverse_inertia;
    if (a->inverse_mass + b->inverse_mass > 0.0f) {
        return a->inverse_mass + b->inverse_mass + turning;
    }
    /* A push straight at a pin would need no end of force. */
    return sq_max(turning, SQ_MIN_LEVER * (sq_length_squared(arms[0]) * a->inverse_inertia +
                                           sq_length_squared(arms[1]) * b->inverse_inertia));
}

static inline float sq_inverse_or_zero(float value) {
    return value > 0.0f ? 1.0f / value : 0.0f;
}
