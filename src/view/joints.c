/* Hinges, sliders and welds, and the signs of their motors. */
#include "base/portable.h"
#include "view/parts.h"

#define PIN_RADIUS 0.1f /* m */
#define OPEN_RAIL 1.0f  /* m that a rail with no limits is shown past each end of the travel */

enum {
    ARC_POINTS = 10
};

/* A joint on the screen, between two ticks. */
typedef struct shown_joint {
    sq_joint_def def;
    sq_vec2 base, pin; /* where its first body has it, and its second */
    sq_vec2 axis;
    float radius;
} shown_joint;

static shown_joint show(const sq_painter *painter, uint32_t index) {
    const sq_view_options *options = &painter->options;
    const sq_joint_id id = sq_world_joint(painter->world, index);
    const sq_joint_view view = sq_view_joint(painter->world, id);
    return (shown_joint){
        sq_joint_definition(painter->world, id),
        sq_to_screen(&options->camera,
                     sq_lerp(view.last_points[0], view.points[0], options->blend)),
        sq_to_screen(&options->camera,
                     sq_lerp(view.last_points[1], view.points[1], options->blend)),
        {view.axis.x, -view.axis.y},
        sq_clamp(PIN_RADIUS * options->camera.zoom, 2.5f * options->scale, 9.0f * options->scale)};
}

static void paint_rail(const sq_painter *painter, const shown_joint *joint) {
    const float zoom = painter->options.camera.zoom;
    const float travel = sq_dot(sq_sub(joint->pin, joint->base), joint->axis) / zoom;
    const bool limited = joint->def.limited;
    const float reaches[2] = {limited ? joint->def.lower : sq_min(travel, 0.0f) - OPEN_RAIL,
                              limited ? joint->def.upper : sq_max(travel, 0.0f) + OPEN_RAIL};
    const sq_vec2 ends[2] = {sq_add_scaled(joint->base, joint->axis, reaches[0] * zoom),
                             sq_add_scaled(joint->base, joint->axis, reaches[1] * zoom)};
    const sq_vec2 side = sq_scale(sq_left(joint->axis), 1.2f * joint->radius);
    sq_draw_line(painter->list, ends[0], ends[1], 0.9f * joint->radius,
                 sq_fade(sq_rgb(SQ_WALL), 0.8f));
    sq_draw_line(painter->list, ends[0], ends[1], 0.35f * joint->radius, sq_rgb(SQ_INK));
    for (uint32_t i = 0; limited && i < 2; i++) {
        sq_draw_line(painter->list, sq_sub(ends[i], side), sq_add(ends[i], side),
                     0.5f * joint->radius, sq_rgb(SQ_SOFT_TEXT));
    }
}

/* The engineer's sign for a support. */
static void paint_bracket(const sq_painter *painter, const shown_joint *joint) {
    const float size = 2.4f * joint->radius;
    const sq_vec2 corners[3] = {joint->base, sq_add_scaled(joint->base, sq_v(-0.9f, 1.8f), size),
                                sq_add_scaled(joint->base, sq_v(0.9f, 1.8f), size)};
    const sq_color color = sq_mix(sq_rgb(SQ_WALL), sq_rgb(SQ_INK), 0.25f);
    const uint32_t first = sq_next_vertex(painter->list);
    for (uint32_t i = 0; i < 3; i++) {
        sq_add_vertex(painter->list, corners[i], color);
    }
    sq_add_triangle(painter->list, first, first + 1, first + 2);
    sq_draw_path(painter->list, corners, 3, true, 1.5f, color);
}

static bool is_in_view(const sq_painter *painter, const shown_joint *joint) {
    return sq_box_overlaps(painter->list->screen, sq_box_around(joint->pin, 5.0f * joint->radius));
}

void sq_paint_joint_mounts(sq_painter *painter) {
    for (uint32_t i = 0; i < sq_world_joint_count(painter->world); i++) {
        const shown_joint joint = show(painter, i);
        if (joint.def.kind == SQ_SLIDER) {
            paint_rail(painter, &joint);
        } else if (!joint.def.body_a.serial && is_in_view(painter, &joint)) {
            paint_bracket(painter, &joint);
        }
    }
}

/* An arrow round a hinge or along a slider, toward positive travel if `sign` is 1. */
static void paint_drive(const sq_painter *painter, const shown_joint *joint, float sign,
                        float width, sq_color color) {
    const float reach = 2.1f * joint->radius;
    sq_vec2 points[ARC_POINTS];
    for (uint32_t i = 0; i < ARC_POINTS; i++) {
        const float share = (float)i / (ARC_POINTS - 1);
        points[i] =
            joint->def.kind == SQ_HINGE
                ? sq_add_scaled(joint->pin, sq_direction(0.75f - sign * 0.36f * share), reach)
                : sq_add_scaled(joint->pin, joint->axis, sign * reach * (0.7f + share));
    }
    const sq_vec2 tip = points[ARC_POINTS - 1];
    const sq_vec2 back = sq_scale(sq_unit_or(sq_sub(points[ARC_POINTS - 3], tip), joint->axis),
                                  0.75f * joint->radius);
    const sq_vec2 head[3] = {sq_add_scaled(sq_add(tip, back), sq_left(back), 0.8f), tip,
                             sq_add_scaled(sq_add(tip, back), sq_left(back), -0.8f)};
    sq_draw_path(painter->list, points, ARC_POINTS, false, width, color);
    sq_draw_path(painter->list, head, 3, false, width, color);
}

/* A steered motor has an arrow each way. They are edged with ink, to show on any body. */
static void paint_motor(const sq_painter *painter, const shown_joint *joint, sq_color color) {
    const bool steered = joint->def.steering != 0.0f;
    for (uint32_t layer = 0; layer < 2; layer++) {
        const float width = (layer == 0 ? 0.62f : 0.3f) * joint->radius;
        const sq_color shade = layer == 0 ? sq_rgb(SQ_INK) : color;
        if (steered || joint->def.motor_speed > 0.0f) {
            paint_drive(painter, joint, 1.0f, width, shade);
        }
        if (steered || joint->def.motor_speed < 0.0f) {
            paint_drive(painter, joint, -1.0f, width, shade);
        }
    }
}

static void paint_pin(const sq_painter *painter, const shown_joint *joint, sq_color color) {
    sq_draw_list *list = painter->list;
    const float radius = joint->radius;
    if (joint->def.kind == SQ_HINGE) {
        sq_draw_disc(list, joint->pin, radius, color);
        sq_draw_disc(list, joint->pin, 0.68f * radius, sq_rgb(SQ_INK));
        sq_draw_disc(list, joint->pin, 0.24f * radius, color);
    } else if (joint->def.kind == SQ_SLIDER) {
        const sq_vec2 half = sq_scale(joint->axis, 1.3f * radius);
        sq_draw_line(list, sq_sub(joint->pin, half), sq_add(joint->pin, half), 1.6f * radius,
                     color);
        sq_draw_line(list, sq_add_scaled(joint->pin, half, -0.75f),
                     sq_add_scaled(joint->pin, half, 0.75f), 0.9f * radius, sq_rgb(SQ_INK));
    } else {
        sq_draw_rounded_box(list, sq_box_around(joint->pin, radius), 0.3f * radius, color);
        for (int slope = -1; slope <= 1; slope += 2) {
            const sq_vec2 half = sq_scale(sq_v(0.6f, 0.6f * (float)slope), radius);
            sq_draw_line(list, sq_sub(joint->pin, half), sq_add(joint->pin, half), 0.35f * radius,
                         sq_rgb(SQ_INK));
        }
    }
}

void sq_paint_joints(sq_painter *painter) {
    for (uint32_t i = 0; i < sq_world_joint_count(painter->world); i++) {
        const shown_joint joint = show(painter, i);
        if (!is_in_view(painter, &joint)) {
            continue;
        }
        const bool steered = joint.def.steering != 0.0f;
        const bool driven = joint.def.kind != SQ_WELD && (steered || joint.def.motor_force > 0.0f);
        const sq_color motor = sq_rgb(steered ? SQ_STEERED : SQ_AMBER);
        if (driven) {
            paint_motor(painter, &joint, motor);
        }
        paint_pin(painter, &joint, driven ? motor : sq_rgb(SQ_WHITE));
    }
}
