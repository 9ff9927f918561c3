#include "engine/editor/machines.h"

#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

/* Half a setting would seem to do nothing, so the other half gets a fair start. */
#define FIRST_PERIOD 4.0f  /* s */
#define FIRST_TURN 0.7854f /* rad each way */
#define FIRST_SLIDE 1.0f   /* m each way */
#define FIRST_THRUST 30.0f /* m/s^2 that a new motor can give to what it joins */

static float *motion_slot(sq_wall_motion *motion, sq_property property) {
    float *const slots[SQ_PROPERTY_COUNT] = {[SQ_BELT] = &motion->belt,
                                             [SQ_VELOCITY_X] = &motion->velocity.x,
                                             [SQ_VELOCITY_Y] = &motion->velocity.y,
                                             [SQ_SPIN] = &motion->spin,
                                             [SQ_ABOUT_X] = &motion->about.x,
                                             [SQ_ABOUT_Y] = &motion->about.y,
                                             [SQ_SWING_X] = &motion->swing.x,
                                             [SQ_SWING_Y] = &motion->swing.y,
                                             [SQ_PERIOD] = &motion->period,
                                             [SQ_PHASE] = &motion->phase};
    return slots[property];
}

static float *joint_slot(sq_joint_def *def, float *limited, sq_property property) {
    float *const slots[SQ_PROPERTY_COUNT] = {[SQ_MOTOR_SPEED] = &def->motor_speed,
                                             [SQ_MOTOR_TORQUE] = &def->motor_force,
                                             [SQ_STEERING] = &def->steering,
                                             [SQ_LIMITED] = limited,
                                             [SQ_LOWER] = &def->lower,
                                             [SQ_UPPER] = &def->upper,
                                             [SQ_BREAKING_FORCE] = &def->breaking_force};
    return def->kind != SQ_WELD || property == SQ_BREAKING_FORCE ? slots[property] : NULL;
}

static bool can_move_so(const sq_wall *wall, sq_property property) {
    return wall->points.count > 0 || property < SQ_SPIN || property > SQ_ABOUT_Y;
}

/* One that has never been given a pivot turns about its middle. */
static sq_wall_motion motion_to_edit(const sq_world *world, const sq_wall *wall) {
    sq_wall_motion motion = wall->motion;
    if (!sq_wall_moves(wall) && sq_equal(motion.about, sq_v(0.0f, 0.0f))) {
        motion.about = sq_box_center(sq_wall_bounds(world, wall));
    }
    return motion;
}

bool sq_get_machine_property(const sq_world *world, sq_item item, sq_property property,
                             float *value) {
    if (item.type == SQ_ITEM_BODY) {
        const sq_body *body = sq_find_body(world, item.body);
        *value = body->kind == SQ_RIGID ? 1.0f : 0.0f;
        return body->closed;
    }
    if (item.type == SQ_ITEM_WALL) {
        const sq_wall *wall = &world->walls.items[item.index];
        sq_wall_motion motion = motion_to_edit(world, wall);
        *value = *motion_slot(&motion, property);
        return can_move_so(wall, property);
    }
    sq_joint_def def = world->joints.items[item.index].def;
    float limited = def.limited ? 1.0f : 0.0f;
    const float *place = joint_slot(&def, &limited, property);
    if (place) {
        *value = *place;
    }
    return place != NULL;
}

static bool set_motion(sq_world *world, uint32_t index, sq_property property, float value) {
    const sq_wall *wall = &world->walls.items[index];
    sq_wall_motion motion = motion_to_edit(world, wall);
    *motion_slot(&motion, property) = value;
    if ((property == SQ_SWING_X || property == SQ_SWING_Y) && value != 0.0f &&
        motion.period == 0.0f) {
        motion.period = FIRST_PERIOD;
    }
    return !can_move_so(wall, property) ||
           sq_wall_set_motion(world, sq_world_wall(world, index), &motion);
}

static float first_motor_force(const sq_world *world, const sq_joint_def *def) {
    const sq_body *first = sq_find_body(world, def->body_a);
    const sq_body *driven = sq_find_body(world, def->body_b);
    const float force = FIRST_THRUST * (driven->mass + (first ? first->mass : 0.0f));
    const float arm = 0.5f * sqrtf(driven->geometry.rest_area + 0.01f);
    return sq_min(def->kind == SQ_SLIDER ? force : force * arm, SQ_MAX_STRENGTH);
}

static bool set_joint(sq_world *world, sq_joint_id id, sq_property property, float value) {
    sq_joint_def def = sq_joint_definition(world, id);
    float limited = def.limited || property == SQ_LOWER || property == SQ_UPPER ? 1.0f : 0.0f;
    float *place = joint_slot(&def, &limited, property);
    if (!place) {
        return true;
    }
    *place = value;
    def.limited = limited != 0.0f;
    if (property == SQ_LOWER) {
        def.upper = sq_max(def.upper, value);
    } else if (property == SQ_UPPER) {
        def.lower = sq_min(def.lower, value);
    } else if (property == SQ_LIMITED && def.limited && def.lower == 0.0f && def.upper == 0.0f) {
        def.upper = def.kind == SQ_SLIDER ? FIRST_SLIDE : FIRST_TURN;
        def.lower = -def.upper;
    } else if ((property == SQ_MOTOR_SPEED || property == SQ_STEERING) && value != 0.0f &&
               def.motor_force == 0.0f) {
        def.motor_force = first_motor_force(world, &def);
    }
    return sq_joint_configure(world, id, &def);
}

bool sq_set_machine_property(sq_world *world, sq_item item, sq_property property, float value) {
    if (item.type == SQ_ITEM_BODY) {
        return !sq_find_body(world, item.body)->closed ||
               sq_body_set_rigid(world, item.body, value != 0.0f);
    }
    return item.type == SQ_ITEM_WALL
               ? set_motion(world, item.index, property, value)
               : set_joint(world, sq_world_joint(world, item.index), property, value);
}
