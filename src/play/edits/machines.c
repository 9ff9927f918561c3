/* Commands that build machines: rigid parts, joints and moving walls. */
#include "base/polygon.h"
#include "play/edits/edits.h"

#define RIGID_DENSITY 1.0f   /* kg/m^2 */
#define LIGHTEST_PART 0.2f   /* kg, so that a thin plank is not flung about by a default ball */
#define DRAWING_SLACK 0.005f /* share of its size by which a drawn polygon may be straightened */
#define HUB_SHARE 0.5f       /* of a wheel's radius, within which a hinge goes to its centre */
#define DRIVEN_SPEED 5.0f    /* m/s of a driven wheel's rim */
#define DRIVEN_TURN 2.0f     /* rad/s of any other driven hinge */
#define DRIVEN_SLIDE 2.0f    /* m/s */
#define WHEEL_PULL 10.0f     /* m/s^2 that a driven wheel can give its load */
#define LIFTING_PULL 40.0f   /* m/s^2 likewise, for an arm or a slider, which must lift more */

static bool add_part(sq_world *world, sq_rigid_def *def, float area) {
    def->body.mass = sq_clamp(RIGID_DENSITY * area, LIGHTEST_PART, SQ_MAX_MASS);
    return sq_add_rigid(world, def).serial != 0;
}

/* By its corners, since finding its angle would take an arc tangent, which is not portable. */
bool sq_make_plank(sq_world *world, const sq_command *command) {
    const sq_vec2 along = sq_sub(command->to, command->at);
    const sq_vec2 way = sq_unit_or(along, sq_v(1.0f, 0.0f));
    const float length = sq_max(sq_length(along), command->size);
    const sq_vec2 half = sq_v(0.5f * length, 0.5f * command->size);
    const sq_vec2 corners[] = {sq_rotate(sq_v(-half.x, -half.y), way),
                               sq_rotate(sq_v(half.x, -half.y), way), sq_rotate(half, way),
                               sq_rotate(sq_v(-half.x, half.y), way)};
    sq_rigid_def plank = sq_rigid_defaults();
    plank.center = sq_lerp(command->at, command->to, 0.5f);
    plank.points = corners;
    plank.point_count = SQ_COUNT_OF(corners);
    return add_part(world, &plank, length * command->size);
}

bool sq_make_wheel(sq_world *world, const sq_command *command) {
    sq_rigid_def wheel = sq_rigid_defaults();
    wheel.center = command->at;
    wheel.radius = command->size;
    wheel.body.friction = 1.5f; /* a tyre's, so that it drives up a hill */
    return add_part(world, &wheel, 3.1415927f * command->size * command->size);
}

bool sq_make_polygon(sq_world *world, const sq_command *command) {
    sq_polygon drawn = {0};
    sq_add_loop(&drawn, command->points.items, command->points.count);
    if (drawn.loops.count > 0 && sq_polygon_is_simple(&drawn)) {
        const float size =
            sq_box_longer_side(sq_box_of_points(drawn.points.items, drawn.points.count));
        sq_simplify_polygon(&drawn, DRAWING_SLACK * size, 0.0f);
    }
    sq_rigid_def polygon = sq_rigid_defaults();
    /* With no points it would be a box, so too few go as one, to be refused. */
    polygon.points = drawn.points.count > 0 ? drawn.points.items : &command->at;
    polygon.point_count = drawn.points.count > 0 ? drawn.points.count : 1;
    const bool made = add_part(world, &polygon, fabsf(sq_polygon_area(&drawn)));
    sq_free_polygon(&drawn);
    return made;
}

/* The two nearest, and of those that cover the point the newest, which are drawn on top. */
static void find_bodies(const sq_world *world, sq_vec2 point, float reach, sq_body_id found[2]) {
    float distances[2] = {reach, reach};
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_id id = sq_world_body(world, i);
        if (!sq_box_contains(sq_box_grow(sq_body_bounds(world, id), reach), point)) {
            continue;
        }
        const float distance = sq_item_distance(world, (sq_item){SQ_ITEM_BODY, id, 0}, point);
        if (distance <= distances[0]) {
            found[1] = found[0];
            distances[1] = distances[0];
            found[0] = id;
            distances[0] = distance;
        } else if (distance <= distances[1]) {
            found[1] = id;
            distances[1] = distance;
        }
    }
}

static float reach_from(const sq_body_view *body, sq_vec2 point) {
    float furthest = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        furthest = sq_max(furthest, sq_distance(body->particles.positions[i], point));
    }
    return furthest;
}

static bool is_at_hub(const sq_world *world, sq_body_id id, sq_vec2 point) {
    const sq_body_view body = sq_view_body(world, id);
    const sq_vec2 center = sq_body_center(world, id);
    return id.serial && (body.round || body.kind == SQ_BALL) &&
           sq_distance(point, center) <= HUB_SHARE * reach_from(&body, center);
}

/* The right key turns a hinge clockwise, which rolls a wheel to the right. */
static void drive(const sq_world *world, sq_joint_def *joint, bool is_axle) {
    const sq_body_view body = sq_view_body(world, joint->body_b);
    const float load = body.mass + sq_view_body(world, joint->body_a).mass;
    const float arm = sq_max(reach_from(&body, joint->point), SQ_MIN_SIZE);
    if (joint->kind == SQ_SLIDER) {
        joint->steering = DRIVEN_SLIDE;
        joint->motor_force = load * LIFTING_PULL;
    } else {
        joint->steering = is_axle ? -sq_min(DRIVEN_SPEED / arm, SQ_MAX_SPIN) : -DRIVEN_TURN;
        joint->motor_force = load * arm * (is_axle ? WHEEL_PULL : LIFTING_PULL);
    }
}

sq_joint_def sq_plan_joint(const sq_world *world, const sq_command *command) {
    sq_body_id found[2] = {{0}, {0}};
    find_bodies(world, command->at, command->reach, found);
    sq_joint_def joint = sq_joint_defaults();
    joint.kind = (sq_joint_kind)command->choice;
    joint.axis = command->to;
    /* A wheel is the second body, which is the one that a motor turns. */
    const bool at_hub[2] = {joint.kind == SQ_HINGE && is_at_hub(world, found[0], command->at),
                            joint.kind == SQ_HINGE && is_at_hub(world, found[1], command->at)};
    const uint32_t second = at_hub[0] != at_hub[1] ? at_hub[1] : found[1].serial > found[0].serial;
    joint.body_a = found[1 - second];
    joint.body_b = found[second];
    joint.point = at_hub[second] ? sq_body_center(world, joint.body_b) : command->at;
    if (command->driven && joint.kind != SQ_WELD && joint.body_b.serial) {
        drive(world, &joint, at_hub[second]);
    }
    return joint;
}

bool sq_join(sq_world *world, const sq_command *command) {
    const sq_joint_def joint = sq_plan_joint(world, command);
    return !joint.body_b.serial || sq_create_joint(world, &joint).serial;
}

bool sq_set_walls_moving(sq_world *world, const sq_command *command) {
    bool done = true;
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        const sq_item item = command->items.items[i];
        if (item.type == SQ_ITEM_WALL) {
            const sq_wall_id id = sq_world_wall(world, item.index);
            sq_wall_motion motion = command->motion;
            /* A swing that is changed goes on from where it has got to. */
            motion.phase = motion.period > 0.0f ? sq_wall_get_motion(world, id).phase : 0.0f;
            motion.once = false;
            done = sq_wall_set_motion(world, id, &motion);
        }
    }
    return done;
}
