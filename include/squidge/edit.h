/* What a level editor needs: selecting things, and reshaping them. <squidge.h> leaves this out.
 *
 * These calls may rebuild a body. It keeps its id, but loses any forces that were waiting for the
 * next tick, so a running game should prefer those of <squidge/control.h>. Even one that is
 * refused may move the arrays that views point into. */
#ifndef SQUIDGE_EDIT_H
#define SQUIDGE_EDIT_H

#include "bodies.h"

SQ_BEGIN_DECLS

/* ---- Items ---- */

typedef enum sq_item_type {
    SQ_ITEM_WORLD,
    SQ_ITEM_BODY,
    SQ_ITEM_PARTICLE,
    SQ_ITEM_SPRING,
    SQ_ITEM_LINK,
    SQ_ITEM_WALL,
    SQ_ITEM_WATER,
    SQ_ITEM_SENSOR,
    SQ_ITEM_ATTRACTOR,
    SQ_ITEM_JOINT,
    SQ_ITEM_TAP, /* these two only in 2D */
    SQ_ITEM_DRAIN,
    SQ_ITEM_TYPE_COUNT /* later releases add to it */
} sq_item_type;

/* Anything that can be selected. */
typedef struct sq_item {
    sq_item_type type;
    sq_body_id body; /* for a body, or a particle or a spring of one */
    uint32_t index;  /* within the body, or else as for sq_world_wall and the like */
} sq_item;

SQ_API bool sq_item_exists(const sq_world *world, sq_item item);
/* Whether all of them do. If not, the error says which. */
SQ_API bool sq_check_items(const sq_world *world, const sq_item *items, uint32_t count);

/* An infinite line counts as its one point. The world's are empty. */
SQ_API sq_box sq_item_bounds(const sq_world *world, sq_item item);
/* Zero inside it. */
SQ_API float sq_item_distance(const sq_world *world, sq_item item, sq_vec2 point);

/* The nearest of the type within `reach`; failing that, the world. A link counts as a spring. */
SQ_API sq_item sq_pick_item(const sq_world *world, sq_item_type type, sq_vec2 point, float reach);
SQ_API sq_item sq_nearest_particle(const sq_world *world, sq_body_id id, sq_vec2 point);

/* ---- Properties ---- */

typedef enum sq_property {
    SQ_MASS,
    SQ_REST,
    SQ_STIFFNESS,
    SQ_DAMPING,
    SQ_CALM,
    SQ_GAS,
    SQ_MOLES,
    SQ_TEMPERATURE,
    SQ_FRICTION,
    SQ_BOUNCE,
    SQ_TEAR,
    SQ_YIELD,
    SQ_LIFT,
    SQ_MOTOR_SPEED,
    SQ_MOTOR_TORQUE,
    SQ_MUSCLE_SWING,
    SQ_MUSCLE_RATE,
    SQ_MUSCLE_PHASE,
    SQ_DENSITY,
    SQ_GRAVITY_Y,
    SQ_GRAVITY_X,
    SQ_DRAG,
    SQ_WIND_X,
    SQ_WIND_Y,
    SQ_GUSTS,
    SQ_COLOR,     /* 0xRRGGBB, which a float holds exactly */
    SQ_USER_DATA, /* up to 2^24 - 1, likewise */
    SQ_CATEGORY,  /* the lowest 16 bits; the others stay as they are */
    SQ_MASK,      /* likewise */
    SQ_RADIUS,
    SQ_STICKINESS,
    SQ_TACK,
    SQ_REPULSION, /* of an infinite line */
    SQ_STRENGTH,
    SQ_FALLOFF,
    SQ_GRAVITY_Z, /* these two only in 3D */
    SQ_WIND_Z,

    /* Only in 2D. A joint also has SQ_MOTOR_SPEED and SQ_MOTOR_TORQUE, which on a slider is a
     * force, and a rigid body has SQ_BOUNCE. */
    SQ_IS_RIGID, /* of a closed body: 1 or 0, as for sq_body_set_rigid */
    SQ_STEERING, /* these five as in sq_joint_def */
    SQ_LIMITED,  /* 1 or 0; setting either limit turns it on */
    SQ_LOWER,
    SQ_UPPER,
    SQ_BREAKING_FORCE,
    SQ_BELT, /* these ten as in sq_wall_motion */
    SQ_VELOCITY_X,
    SQ_VELOCITY_Y,
    SQ_SPIN,
    SQ_ABOUT_X, /* at first, the wall's middle */
    SQ_ABOUT_Y,
    SQ_SWING_X,
    SQ_SWING_Y,
    SQ_PERIOD,
    SQ_PHASE,

    /* Only in 2D. A tap also has the SQ_DENSITY and the SQ_COLOR of its liquid, a ball that holds
     * liquid has its SQ_DENSITY, and a drain has SQ_RADIUS. */
    SQ_VISCOSITY,  /* of the liquid of a tap or a ball */
    SQ_SPACING,    /* likewise; a ball is filled afresh */
    SQ_FLOW_SPEED, /* these three of a tap */
    SQ_WIDTH,
    SQ_IS_OPEN,       /* 1 or 0 */
    SQ_PROPERTY_COUNT /* later releases add to it */
} sq_property;

/* False if the item has no such property. For a body, those of springs are their mean. */
SQ_API bool sq_get_property(const sq_world *world, sq_item item, sq_property property,
                            float *value);

/* Items without the property are left alone. */
SQ_API bool sq_set_property(sq_world *world, const sq_item *items, uint32_t count,
                            sq_property property, float value);

/* Materials that suit a body of any shape and size. */
typedef enum sq_preset {
    SQ_BALLOON,
    SQ_WATER_BALLOON, /* in 2D it fills a ball with liquid, and the others empty it */
    SQ_BEACH_BALL,
    SQ_WOBBLY_JELLY,
    SQ_RUBBER,
    SQ_CLAY,
    SQ_WOOD, /* these three make a closed body rigid, and the others make it soft; only in 2D */
    SQ_STEEL,
    SQ_ICE,
    SQ_PRESET_COUNT
} sq_preset;

/* Only bodies take one. */
SQ_API bool sq_apply_preset(sq_world *world, const sq_item *items, uint32_t count,
                            sq_preset preset);

/* ---- Building ---- */

/* Adds a particle to the soft body of `parent`, on a spring from that particle. */
SQ_API bool sq_grow_particle(sq_world *world, sq_item parent, sq_vec2 position);
/* With a spring if they are of one body, and else with a link. There must be two. */
SQ_API bool sq_join_particles(sq_world *world, const sq_item *items, uint32_t count);
SQ_API bool sq_toggle_pins(sq_world *world, const sq_item *items, uint32_t count);

/* Taking out a spring cuts it, and so may pop or split its body. */
SQ_API bool sq_remove_items(sq_world *world, const sq_item *items, uint32_t count);

typedef struct sq_transform {
    sq_vec2 about, shift;
    sq_vec2 rotation; /* the cosine and the sine */
    float scale;
} sq_transform;

/* Bodies come to a stop and keep their density. Water and sensors stay level. An attractor that is
 * moved without its body stops riding on it. A joint goes along if all of its bodies do. If only
 * one of two does, or the joint is moved alone, it takes hold afresh with no travel. A ball takes
 * its liquid along, and is filled afresh if it is scaled. */
SQ_API bool sq_transform_items(sq_world *world, const sq_item *items, uint32_t count,
                               const sq_transform *transform);

/* The items are those of `source`, which may be the world itself. Links and joints go along if all
 * their bodies do. */
SQ_API bool sq_copy_items(sq_world *world, const sq_world *source, const sq_item *items,
                          uint32_t count, sq_vec2 shift);

SQ_END_DECLS

#endif
