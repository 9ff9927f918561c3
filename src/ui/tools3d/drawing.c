/* Tools that make something of a stroke: blocks, ropes and cuts. */
#include "ui/tools3d/gestures.h"
#include "view3d/framing.h"

#define USUAL_HEIGHT 0.5f /* m, of a block */
#define THINNEST 0.1f     /* m */

void sq3_start_block(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hit surface = sq3_pointed_surface(pointing);
    const sq_vec3 corner = sq3_snapped(tools, surface.point);
    sq3_begin_stroke(tools, pointing, sq3_v(corner.x, sq3_round_point(surface.point).y, corner.z));
    tools->stroke.height = USUAL_HEIGHT;
}

void sq3_drag_block(sq_tools *tools, const sq_pointing *pointing) {
    sq3_stroke *stroke = &tools->stroke;
    stroke->end = sq3_snapped(tools, sq3_slide_to(pointing, stroke->start));
    stroke->height = sq_max(stroke->height + SQ_GRID * tools->notches, SQ_GRID);
    tools->notches = 0.0f;
}

sq3_box sq3_drawn_block(const sq_tools *tools) {
    const sq3_stroke *stroke = &tools->stroke;
    const sq_vec3 across = {stroke->end.x, stroke->start.y + stroke->height, stroke->end.z};
    const sq3_box box = sq3_box_with((sq3_box){stroke->start, stroke->start}, across);
    return sq3_box_with(box, sq3_add(box.min, sq3_v(THINNEST, THINNEST, THINNEST)));
}

void sq3_finish_block(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_box box = sq3_drawn_block(tools);
    sq_command command = sq3_new_command(SQ_DO_WALL);
    command.aim.at = sq3_round_point(box.min);
    command.aim.to = sq3_round_point(box.max);
    if (tools->dragged) {
        (void)sq_edit(tools, pointing, &command);
    }
}

void sq3_start_rope(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_hit surface = sq3_pointed_surface(pointing);
    sq3_begin_stroke(tools, pointing, surface.point);
    tools->anchor = sq3_particle_hit(&surface);
}

/* The start rides on its body. The end lands on what it points at, until the wheel lifts it off. */
void sq3_drag_rope(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_world *world = sq3_pointed_world(pointing);
    const sq3_hit surface = sq3_pointed_surface(pointing);
    if (tools->anchor.type == SQ_ITEM_PARTICLE && sq3_item_exists(world, tools->anchor)) {
        tools->stroke.start = sq3_particle_place(world, tools->anchor);
    }
    tools->stroke.in_air |= tools->notches != 0.0f;
    if (surface.body.serial || (surface.wall.serial && !tools->stroke.in_air)) {
        tools->stroke.end = surface.point;
    } else {
        sq3_carry_stroke(tools, pointing, tools->stroke.start);
    }
}

void sq3_finish_rope(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq3_new_command(SQ_DO_TIE);
    command.aim = (sq3_aim){.at = sq3_round_point(tools->stroke.start),
                            .to = sq3_round_point(tools->stroke.end),
                            .body = tools->anchor.body,
                            .other = sq3_pointed_surface(pointing).body};
    if (tools->dragged) {
        (void)sq_edit(tools, pointing, &command);
    }
}

void sq3_drag_cut(sq_tools *tools, const sq_pointing *pointing) {
    tools->stroke.end =
        sq3_to_world(pointing->camera3d, pointing->pixel, pointing->camera3d->distance);
}

void sq3_start_cut(sq_tools *tools, const sq_pointing *pointing) {
    sq3_drag_cut(tools, pointing);
    tools->stroke.start = tools->stroke.end;
}

/* The blade runs from the eye, through the stroke, to beyond every body. */
void sq3_finish_cut(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_camera *camera = pointing->camera3d;
    const sq3_box contents = sq3_contents_bounds(sq3_pointed_world(pointing));
    const sq_vec3 eye = sq3_camera_pose(camera).eye;
    const float beyond =
        sq3_depth_of(camera, sq3_box_center(contents)) + sq3_distance(contents.min, contents.max);
    const float stretch = sq_max(beyond / camera->distance, 1.0f);
    sq_command command = sq3_new_command(SQ_DO_CUT);
    command.aim = (sq3_aim){.at = sq3_round_point(sq3_lerp(eye, tools->stroke.start, stretch)),
                            .to = sq3_round_point(sq3_lerp(eye, tools->stroke.end, stretch)),
                            .apex = sq3_round_point(eye)};
    if (tools->dragged) {
        (void)sq_edit(tools, pointing, &command);
    }
}
