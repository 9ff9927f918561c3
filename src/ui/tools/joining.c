/* The hinge, slider, weld and drive tools. */
#include "play/command.h"
#include "ui/tools/machines.h"

#define RAIL 1.2f /* m each way, in the preview */

/* Near a rigid body's centre of mass it is drawn there, so that a seesaw balances. */
static sq_vec2 pointed_place(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_body_id body = sq_world_body_at(world, pointing->at, pointing->reach);
    if (body.serial && sq_view_body(world, body).kind == SQ_RIGID &&
        sq_distance(sq_body_center(world, body), pointing->at) < pointing->reach) {
        return sq_round_point(sq_body_center(world, body));
    }
    return sq_snapped(tools, pointing);
}

static sq_command plan_join(const sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_pointed_command(SQ_DO_JOIN, pointing);
    command.at = tools->pressed ? tools->pivot : pointed_place(tools, pointing);
    command.driven = tools->chosen == SQ_ACT_DRIVE;
    command.choice = tools->chosen == SQ_ACT_WELD ? SQ_WELD : SQ_HINGE;
    if (tools->chosen == SQ_ACT_SLIDER) {
        const sq_vec2 stroke =
            sq_round_point(sq_sub(sq_trued(command.at, sq_snapped(tools, pointing)), command.at));
        command.choice = SQ_SLIDER;
        command.to = tools->pressed && tools->dragged && sq_length_squared(stroke) > 0.0f
                         ? stroke
                         : sq_v(0.0f, 1.0f);
    }
    return command;
}

static bool joins_same_bodies(const sq_joint_def *one, const sq_joint_def *other) {
    const uint32_t a = one->body_a.serial;
    const uint32_t b = one->body_b.serial;
    return (a == other->body_a.serial && b == other->body_b.serial) ||
           (b == other->body_a.serial && a == other->body_b.serial);
}

/* The joint that is where the planned one would be, between the same bodies; or else the world. */
static sq_item find_twin(const sq_pointing *pointing, const sq_joint_def *plan) {
    const sq_world *world = sq_pointed_world(pointing);
    for (uint32_t i = 0; i < sq_world_joint_count(world); i++) {
        const sq_joint_def joint = sq_joint_definition(world, sq_world_joint(world, i));
        if (joins_same_bodies(&joint, plan) &&
            sq_distance(joint.point, plan->point) <= pointing->reach) {
            return (sq_item){SQ_ITEM_JOINT, {0}, i};
        }
    }
    return (sq_item){0};
}

static void set_on(sq_tools *tools, const sq_pointing *pointing, sq_item joint,
                   sq_property property, float value) {
    sq_command command = sq_new_command(SQ_DO_SET);
    command.items = (sq_items){&joint, 1, 1};
    command.choice = property;
    command.amount = value;
    (void)sq_edit(tools, pointing, &command);
}

/* It keeps its limits and its strength. */
static void drive_joint(sq_tools *tools, const sq_pointing *pointing, sq_item item,
                        sq_command join) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_joint_def joint = sq_joint_definition(world, sq_world_joint(world, item.index));
    join.choice = joint.kind;
    const sq_joint_def plan = sq_plan_joint(world, &join);
    const bool same_way = plan.body_b.serial == joint.body_b.serial;
    set_on(tools, pointing, item, SQ_MOTOR_TORQUE, plan.motor_force);
    set_on(tools, pointing, item, SQ_STEERING, same_way ? plan.steering : -plan.steering);
}

void sq_start_joining(sq_tools *tools, const sq_pointing *pointing) {
    tools->pivot = pointed_place(tools, pointing);
}

/* A second joint in one place would only fight the first, so it takes its place. */
void sq_finish_joining(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_command join = plan_join(tools, pointing);
    const sq_joint_def plan = sq_plan_joint(world, &join);
    if (!plan.body_b.serial) {
        sq_warn(pointing->notes, "Click on a body, or where two overlap");
        return;
    }
    sq_item twin = find_twin(pointing, &plan);
    if (twin.type == SQ_ITEM_JOINT) {
        if (join.driven &&
            sq_joint_definition(world, sq_world_joint(world, twin.index)).kind != SQ_WELD) {
            drive_joint(tools, pointing, twin, join);
            sq_select_only(tools, twin);
            return;
        }
        sq_command removal = sq_new_command(SQ_DO_REMOVE);
        removal.items = (sq_items){&twin, 1, 1};
        (void)sq_edit(tools, pointing, &removal);
    }
    if (sq_edit(tools, pointing, &join)) {
        sq_select_only(tools, (sq_item){SQ_ITEM_JOINT, {0}, sq_world_joint_count(world) - 1});
    }
}

/* The ground's sign: a bar with hatching under it. */
static void mark_world(const sq_canvas *on, sq_vec2 at, float point) {
    const sq_color color = sq_rgb(SQ_AMBER);
    const sq_vec2 foot = sq_v(at.x, at.y - 26.0f * point);
    sq_mark_line(on, sq_v(at.x, at.y - 7.0f * point), foot, 2.0f, color);
    sq_mark_line(on, sq_v(foot.x - 13.0f * point, foot.y), sq_v(foot.x + 13.0f * point, foot.y),
                 2.0f, color);
    for (int i = -1; i <= 2; i++) {
        const sq_vec2 top = sq_v(foot.x + (7.0f * (float)i - 2.0f) * point, foot.y);
        sq_mark_line(on, top, sq_add_scaled(top, sq_v(-6.0f, -6.0f), point), 1.5f, color);
    }
}

void sq_preview_joint(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    const sq_command join = plan_join(tools, pointing);
    const sq_joint_def plan = sq_plan_joint(on->world, &join);
    if (!plan.body_b.serial) {
        sq_mark_ring(on, join.at, 4.0f, SQ_QUIET_TEXT);
        return;
    }
    if (plan.body_a.serial) {
        sq_mark_item(on, (sq_item){SQ_ITEM_BODY, plan.body_a, 0}, SQ_AMBER);
    } else {
        mark_world(on, plan.point, pointing->point);
    }
    sq_mark_item(on, (sq_item){SQ_ITEM_BODY, plan.body_b, 0}, SQ_ACCENT);
    if (sq_view_body(on->world, plan.body_b).kind == SQ_RIGID) {
        sq_mark_ring(on, sq_body_center(on->world, plan.body_b), 2.0f, SQ_INK);
    }
    if (plan.kind == SQ_SLIDER) {
        const sq_vec2 half = sq_scale(sq_unit_or(join.to, sq_v(0.0f, 1.0f)), RAIL);
        sq_mark_line(on, sq_sub(plan.point, half), sq_add(plan.point, half), 2.0f,
                     sq_rgb(SQ_WHITE));
    }
    sq_mark_ring(on, plan.point, 7.0f, join.driven ? SQ_STEERED : SQ_WHITE);
}
