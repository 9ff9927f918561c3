/* The plank and wheel tools. */
#include "ui/tools/machines.h"

#include "view/strokes.h"

#define THICKNESS 0.25f   /* m */
#define THICKENING 1.25f  /* times, for each notch of the wheel */
#define USUAL_LENGTH 4.0f /* m, for a click */
#define USUAL_RADIUS 0.5f /* m, likewise, and half the side of a crate */
#define SMALLEST 0.08f    /* m */
#define THICKEST 4.0f     /* m */

/* A crate is a plank as thick as the box is high, or wide if it stands on end. */
static void plan_crate(sq_command *command, sq_box box) {
    const sq_vec2 size = sq_box_size(box);
    const sq_vec2 half = size.x >= size.y ? sq_v(0.5f * size.x, 0.0f) : sq_v(0.0f, 0.5f * size.y);
    command->at = sq_sub(sq_box_center(box), half);
    command->to = sq_add(sq_box_center(box), half);
    command->size = sq_min(size.x, size.y);
}

/* What a release would make now. */
static sq_command plan_part(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_vec2 to = sq_snapped(tools, pointing);
    const sq_vec2 from = tools->pressed ? tools->pivot : to;
    const bool dragged = tools->pressed && tools->dragged && !sq_equal(from, to);
    sq_command command = sq_new_command(tools->chosen == SQ_ACT_WHEEL ? SQ_DO_WHEEL : SQ_DO_PLANK);
    if (tools->chosen == SQ_ACT_WHEEL) {
        command.at = from;
        command.size = dragged ? sq_distance(from, to) : USUAL_RADIUS;
    } else if (pointing->shift) {
        plan_crate(&command, dragged ? sq_box_of(from, to) : sq_box_around(from, USUAL_RADIUS));
    } else {
        command.at = dragged ? from : sq_v(from.x - 0.5f * USUAL_LENGTH, from.y);
        command.to = dragged ? sq_trued(from, to) : sq_v(from.x + 0.5f * USUAL_LENGTH, from.y);
        command.size = sq_min(THICKNESS * powf(THICKENING, tools->notches), THICKEST);
    }
    command.at = sq_round_point(command.at);
    command.to = sq_round_point(command.to);
    command.size = sq_clamp(sq_in_steps(command.size, 1.0f / 128.0f), SMALLEST, SQ_MAX_SIZE);
    return command;
}

void sq_start_part(sq_tools *tools, const sq_pointing *pointing) {
    tools->pivot = sq_snapped(tools, pointing);
    tools->uses_wheel = tools->chosen == SQ_ACT_PLANK;
}

void sq_finish_part(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = plan_part(tools, pointing);
    tools->building |= sq_edit(tools, pointing, &command);
}

void sq_preview_part(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    if (!tools->pressed) {
        sq_mark_ring(on, sq_snapped(tools, pointing), 4.0f, SQ_TIMBER);
        return;
    }
    const sq_command part = plan_part(tools, pointing);
    const sq_color color = sq_fade(sq_rgb(SQ_TIMBER), 0.6f);
    const float size = part.size * on->camera->zoom;
    if (part.verb == SQ_DO_WHEEL) {
        sq_draw_disc(on->list, sq_to_screen(on->camera, part.at), size, color);
        sq_mark_ring(on, part.at, 3.0f, SQ_WHITE);
    } else {
        sq_mark_line(on, part.at, part.to, size / on->scale, color);
    }
}
