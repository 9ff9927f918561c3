#include "engine/state/walls.h"

#include "base/segment.h"
#include "engine/state/validate.h"

enum {
    MAX_LINES = 256 /* each is tested against every body */
};

sq_wall_def sq_wall_defaults(void) {
    return (sq_wall_def){.line_normal = {0.0f, 1.0f}, .friction = 0.6f};
}

static bool check_line(sq_world *world, const sq_wall_def *def) {
    return sq_check_vector(world, "line.point", def->line_point, SQ_MAX_COORDINATE) &&
           sq_check_vector(world, "line.normal", def->line_normal, 1e9f) &&
           (sq_length(def->line_normal) > 1e-9f ||
            sq_refuse(world, "line.normal: must not be zero")) &&
           (world->lines.count < MAX_LINES ||
            sq_refuse(world, "line: this passes the limit of %d infinite lines", MAX_LINES));
}

static bool check_polyline(sq_world *world, const sq_wall_def *def) {
    if (def->point_count < 2) {
        return sq_refuse(world, "points: needs at least 2, not %u", def->point_count);
    }
    if (def->point_count > SQ_MAX_WALL_POINTS - world->wall_points.count) {
        return sq_refuse(world, "points: this passes the limit of %u wall points",
                         SQ_MAX_WALL_POINTS);
    }
    for (uint32_t i = 0; i < def->point_count; i++) {
        if (!sq_check_vector(world, "", def->points[i], SQ_MAX_COORDINATE)) {
            return sq_blame_item(world, "points", i);
        }
    }
    return true;
}

bool sq_add_wall(sq_world *world, const sq_wall_def *def) {
    if (!(def->points ? check_polyline(world, def) : check_line(world, def)) ||
        !sq_check_number(world, "friction", def->friction, 0.0f, SQ_MAX_FRICTION) ||
        !sq_check_number(world, "bounce", def->bounce, 0.0f, 1.0f)) {
        return false;
    }
    const uint32_t index = world->walls.count;
    sq_wall wall = {.friction = def->friction, .bounce = def->bounce};
    if (def->points) {
        wall.points = (sq_range){world->wall_points.count, def->point_count};
        for (uint32_t i = 0; i < def->point_count; i++) {
            SQ_PUSH_IN(world->heap, world->wall_points, (sq_wall_point){def->points[i], index});
        }
    } else {
        wall.line_point = def->line_point;
        wall.line_normal = def->line_normal;
        wall.unit_normal = sq_unit_or(def->line_normal, sq_v(0.0f, 1.0f));
        SQ_PUSH_IN(world->heap, world->lines, index);
    }
    SQ_PUSH_IN(world->heap, world->walls, wall);
    sq_note_moved_walls(world);
    return true;
}

sq_wall_def sq_wall_as_def(const sq_world *world, uint32_t index) {
    const sq_wall *wall = &world->walls.items[index];
    sq_vec2 *points = wall->points.count > 0
                          ? sq_allocate_in(world->heap, wall->points.count, sizeof *points)
                          : NULL;
    for (uint32_t i = 0; i < wall->points.count; i++) {
        points[i] = sq_wall_point_at(world, wall->points.first + i);
    }
    return (sq_wall_def){points,
                         wall->points.count,
                         wall->line_point,
                         wall->line_normal,
                         wall->friction,
                         wall->bounce,
                         {0}};
}

void sq_erase_wall_at(sq_world *world, uint32_t index) {
    const sq_range points = world->walls.items[index].points;
    if (points.count > 0) {
        SQ_ERASE(world->wall_points, points.first, points.count);
    }
    SQ_ERASE(world->walls, index, 1);
    world->lines.count = 0;
    for (uint32_t i = 0; i < world->walls.count; i++) {
        sq_wall *wall = &world->walls.items[i];
        if (wall->points.count == 0) {
            SQ_PUSH_IN(world->heap, world->lines, i);
        }
        wall->points.first -= i >= index && wall->points.count > 0 ? points.count : 0;
        for (uint32_t k = wall->points.first; k < sq_end(wall->points); k++) {
            world->wall_points.items[k].wall = i;
        }
    }
    world->segment_tree_current = false;
    world->contact_cache.count = 0;
    world->sleepers_current = false;
    sq_world_wake(world);
}

void sq_note_moved_walls(sq_world *world) {
    world->segment_tree_current = false;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        world->bodies.items[i].recovery.placed = false;
    }
}

float sq_distance_to_wall(const sq_world *world, const sq_wall *wall, sq_vec2 point) {
    float nearest = wall->points.count > 0 ? INFINITY : fabsf(sq_line_height(wall, point));
    for (uint32_t i = wall->points.first; i + 1 < sq_end(wall->points); i++) {
        nearest = sq_min(nearest, sq_segment_distance(point, sq_wall_point_at(world, i),
                                                      sq_wall_point_at(world, i + 1)));
    }
    return nearest;
}

sq_water_def sq_water_defaults(void) {
    return (sq_water_def){.box = {{-2.0f, 0.0f}, {2.0f, 2.0f}}, .density = 2.5f, .drag = 2.5f};
}

bool sq_add_water(sq_world *world, const sq_water_def *def) {
    const sq_vec2 size = sq_box_size(def->box);
    if (!sq_check_vector(world, "box", def->box.min, SQ_MAX_COORDINATE) ||
        !sq_check_vector(world, "box", def->box.max, SQ_MAX_COORDINATE) ||
        !sq_check_number(world, "density", def->density, 0.0f, SQ_MAX_DENSITY) ||
        !sq_check_number(world, "drag", def->drag, 0.0f, SQ_MAX_RATE)) {
        return false;
    }
    if (size.x <= 0.0f || size.y <= 0.0f) {
        return sq_refuse(world, "box: the first corner must be below and left of the second");
    }
    if (world->waters.count == SQ_MAX_WATERS) {
        return sq_refuse(world, "box: this passes the limit of %u waters", SQ_MAX_WATERS);
    }
    SQ_PUSH_IN(world->heap, world->waters, *def);
    sq_world_wake(world);
    return true;
}

void sq_index_segments(sq_world *world) {
    if (!world->segment_tree_current) {
        const sq_wall_point *points = world->wall_points.items;
        sq_box_tree_clear(&world->segment_tree);
        for (uint32_t i = 0; i + 1 < world->wall_points.count; i++) {
            if (points[i].wall == points[i + 1].wall) {
                sq_box_tree_add(world->heap, &world->segment_tree,
                                sq_box_of(points[i].position, points[i + 1].position), i);
            }
        }
        sq_box_tree_build(world->heap, &world->segment_tree);
        world->segment_tree_current = true;
    }
}

void sq_find_segments(sq_world *world, sq_box box, sq_indices *found) {
    sq_index_segments(world);
    sq_box_tree_query(world->heap, &world->segment_tree, box, found);
}
