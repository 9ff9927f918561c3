/* Tools that make something of a stroke: walls, liquid, seas, sensors, outlines, ropes and cuts. */
#include "base/segment.h"
#include "ui/tools/liquids.h"
#include "view/walls.h"

#define PATH_STEP 7.0f  /* pt between the points of a freehand stroke */
#define WALL_STEP 18.0f /* pt */

enum {
    MOST_POINTS = 1024
};

sq_vec2 sq_snapped(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_vec2 at = pointing->at;
    sq_vec2 place = tools->snap ? sq_on_grid(at) : at;
    float nearest = pointing->reach;
    for (uint32_t i = 0; tools->chosen == SQ_ACT_WALL && i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_nth_wall(world, i);
        for (uint32_t k = 0; k < wall.point_count; k++) {
            const sq_vec2 point = wall.points[k];
            place = sq_distance(point, at) < nearest ? point : place;
            nearest = sq_min(nearest, sq_distance(point, at));
        }
    }
    return place;
}

static sq_vec2 pen_place(const sq_tools *tools, const sq_pointing *pointing) {
    return tools->chosen == SQ_ACT_WALL || sq_draws_box(tools) ? sq_snapped(tools, pointing)
                                                               : pointing->at;
}

void sq_start_path(sq_tools *tools, const sq_pointing *pointing) {
    for (uint32_t end = 0; end < 2; end++) {
        SQ_PUSH(tools->path, pen_place(tools, pointing));
    }
}

/* The last point follows the pointer. A freehand stroke leaves it behind now and then. */
void sq_extend_path(sq_tools *tools, const sq_pointing *pointing) {
    const sq_vec2 place = pen_place(tools, pointing);
    const bool freehand =
        sq_draws_outline(tools) || (tools->chosen == SQ_ACT_WALL && pointing->shift);
    const float step = (sq_draws_outline(tools) ? PATH_STEP : WALL_STEP) * pointing->point;
    tools->path.items[tools->path.count - 1] = place;
    if (freehand && tools->path.count < MOST_POINTS &&
        sq_distance(place, tools->path.items[tools->path.count - 2]) > step) {
        SQ_PUSH(tools->path, place);
    }
}

static bool send_path(sq_tools *tools, const sq_pointing *pointing, sq_command command) {
    command.points.items = tools->path.items;
    command.points.count = tools->path.count;
    return sq_edit(tools, pointing, &command);
}

static void drop_repeated_end(sq_path *path) {
    path->count -= sq_distance(path->items[path->count - 1], path->items[path->count - 2]) == 0.0f;
}

void sq_finish_wall(sq_tools *tools, const sq_pointing *pointing) {
    drop_repeated_end(&tools->path);
    if (tools->dragged && tools->path.count >= 2) {
        (void)send_path(tools, pointing, sq_new_command(SQ_DO_WALL));
    }
}

/* A hand overshoots and wiggles. Where the loop crosses itself, the longer part is kept. */
static bool untangle_once(sq_path *path) {
    const sq_vec2 *points = path->items;
    for (uint32_t i = 0; i < path->count; i++) {
        for (uint32_t k = i + 2; k < path->count - (i == 0); k++) {
            if (!sq_segments_cross(points[i], points[i + 1], points[k],
                                   points[(k + 1) % path->count])) {
                continue;
            }
            if (2 * (k - i) > path->count) {
                path->count = k + 1;
                SQ_ERASE(*path, 0, i + 1);
            } else {
                SQ_ERASE(*path, i + 1, k - i);
            }
            return true;
        }
    }
    return false;
}

void sq_finish_outline(sq_tools *tools, const sq_pointing *pointing) {
    drop_repeated_end(&tools->path);
    while (untangle_once(&tools->path)) {
    }
    if (tools->path.count < 3) {
        sq_warn(pointing->notes, "Drag a loop to draw a shape");
        return;
    }
    if (tools->chosen == SQ_ACT_DRAW_RIGID) {
        tools->building |= send_path(tools, pointing, sq_new_command(SQ_DO_POLYGON));
        return;
    }
    sq_command command = sq_new_command(SQ_DO_OUTLINE);
    command.choice = tools->chosen == SQ_ACT_DRAW_BALL ? SQ_BALL : SQ_JELLY;
    (void)send_path(tools, pointing, command);
}

static sq_verb stroke_verb(const sq_tools *tools, const sq_pointing *pointing) {
    if (sq_draws_sensor(tools, pointing)) {
        return SQ_DO_SENSOR;
    }
    if (sq_draws_box(tools)) {
        /* A challenge that offers "water" means a sea. */
        const bool fills = tools->chosen == SQ_ACT_WATER &&
                           sq_challenge_allows(&pointing->session->scene.challenge, SQ_DO_FILL);
        return fills ? SQ_DO_FILL : SQ_DO_WATER;
    }
    return tools->chosen == SQ_ACT_KNIFE ? SQ_DO_CUT : SQ_DO_TIE;
}

void sq_finish_stroke(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_liquid_command(stroke_verb(tools, pointing), tools, pointing);
    command.at = tools->path.items[0];
    command.to = tools->path.items[1];
    if (tools->dragged) {
        (void)sq_edit(tools, pointing, &command);
    }
}
