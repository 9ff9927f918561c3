#include "engine/state/walls.h"

#include "base/portable.h"
#include "base/segment.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

sq_wall_def sq_wall_defaults(void) {
    return (sq_wall_def){.line_normal = {0.0f, 1.0f}, .friction = 0.6f};
}

bool sq_wall_exists(const sq_world *world, sq_wall_id id) {
    return sq_find_handle(sq_all_walls(world), id.serial) != NULL;
}

uint32_t sq_world_wall_count(const sq_world *world) {
    return sq_all_walls(world).count;
}

sq_wall_id sq_world_wall(const sq_world *world, uint32_t index) {
    return (sq_wall_id){sq_serial_at(sq_all_walls(world), index)};
}

uint64_t sq_wall_user_data(const sq_world *world, sq_wall_id id) {
    return sq_get_user_data(world, sq_all_walls(world), id.serial);
}

bool sq_wall_set_user_data(sq_world *world, sq_wall_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_walls(world), id.serial, data);
}

static bool check_line(const sq_world *world, const sq_wall_def *def, uint32_t other_lines) {
    return sq_check_vector(world, "line.point", def->line_point, SQ_MAX_COORDINATE) &&
           sq_check_vector(world, "line.normal", def->line_normal, 1e9f) &&
           (sq_length(def->line_normal) > 1e-9f ||
            sq_refuse(world, "line.normal: must not be zero")) &&
           (other_lines < SQ_MAX_LINES ||
            sq_refuse(world, "line: this passes the limit of %u infinite lines", SQ_MAX_LINES));
}

static bool check_polyline(const sq_world *world, const sq_wall_def *def, uint32_t other_points) {
    if (def->point_count < 2) {
        return sq_refuse(world, "points: needs at least 2, not %u", def->point_count);
    }
    if (def->point_count > SQ_MAX_WALL_POINTS - other_points) {
        return sq_refuse(world, "points: this passes the limit of %u wall points",
                         SQ_MAX_WALL_POINTS);
    }
    return sq_check_vectors(world, "points", def->points, def->point_count, SQ_MAX_COORDINATE);
}

static bool check_surface(const sq_world *world, const sq_wall_def *def) {
    return sq_check_number(world, "friction", def->friction, 0.0f, SQ_MAX_FRICTION) &&
           sq_check_number(world, "bounce", def->bounce, 0.0f, 1.0f) &&
           sq_check_number(world, "stickiness", def->stickiness, 0.0f, SQ_MAX_STRENGTH) &&
           sq_check_number(world, "tack", def->tack, 0.0f, SQ_MAX_STRENGTH) &&
           sq_check_number(world, "repulsion", def->repulsion, -SQ_MAX_PULL, SQ_MAX_PULL) &&
           sq_check_number(world, "falloff", def->falloff, 0.0f, SQ_MAX_FALLOFF) &&
           (!def->points || def->repulsion == 0.0f ||
            sq_refuse(world, "repulsion: needs an infinite line"));
}

static float top_speed(const sq_wall_def *def, const sq_wall_motion *motion) {
    float reach = 0.0f;
    for (uint32_t i = 0; def->points && i < def->point_count; i++) {
        reach = sq_max(reach, sq_distance(def->points[i], motion->about));
    }
    const float rate = motion->period > 0.0f ? (float)SQ_FULL_TURN / motion->period : 0.0f;
    return sq_length(motion->velocity) + fabsf(motion->spin) * reach +
           rate * sq_length(motion->swing);
}

bool sq_check_wall_motion(const sq_world *world, const sq_wall_def *def,
                          const sq_wall_motion *motion, float fastest) {
    return sq_check_vector(world, "velocity", motion->velocity, SQ_MAX_WALL_SPEED) &&
           sq_check_number(world, "spin", motion->spin, -SQ_MAX_SPIN, SQ_MAX_SPIN) &&
           sq_check_vector(world, "about", motion->about, SQ_MAX_WANDER) &&
           sq_check_vector(world, "swing", motion->swing, SQ_MAX_SIZE) &&
           (motion->period == 0.0f || sq_check_number(world, "period", motion->period,
                                                      SQ_MIN_WALL_PERIOD, SQ_MAX_WALL_PERIOD)) &&
           sq_check_number(world, "phase", motion->phase, 0.0f, 1.0f) &&
           sq_check_number(world, "belt", motion->belt, -SQ_MAX_WALL_SPEED, SQ_MAX_WALL_SPEED) &&
           (def->points || motion->spin == 0.0f ||
            sq_refuse(world,
                      "spin: an infinite line cannot, as its far parts would be too fast")) &&
           (top_speed(def, motion) <= fastest ||
            sq_refuse(world, "motion: would move part of the wall at %g m/s, past the limit of %g",
                      (double)top_speed(def, motion), (double)fastest));
}

static void set_surface(sq_wall *wall, const sq_wall_def *def) {
    wall->friction = def->friction;
    wall->bounce = def->bounce;
    wall->stickiness = def->stickiness;
    wall->tack = def->tack;
    wall->repulsion = def->repulsion;
    wall->falloff = def->falloff;
}

/* `old` is the wall that it would replace, if any. */
static bool check_wall(const sq_world *world, const sq_wall_def *def, const sq_wall *old) {
    return sq_check_given(world, "def", def) &&
           (def->points
                ? check_polyline(world, def,
                                 world->wall_points.count - (old ? old->points.count : 0))
                : check_line(world, def, world->lines.count - (old && old->points.count == 0))) &&
           check_surface(world, def);
}

/* Its points go after all the others. They may be the world's own, which growing would move. */
static void shape_wall(sq_world *world, sq_wall *wall, const sq_wall_def *def) {
    const sq_vec2 none = {0.0f, 0.0f};
    wall->points = (sq_range){world->wall_points.count, def->points ? def->point_count : 0};
    wall->line_point = def->points ? none : def->line_point;
    wall->line_normal = def->points ? none : def->line_normal;
    wall->unit_normal = sq_unit_or(wall->line_normal, none);
    sq_vec2 *points = sq_duplicate_in(world->heap, def->points, wall->points.count, sizeof *points);
    for (uint32_t i = 0; i < wall->points.count; i++) {
        SQ_PUSH_IN(world->heap, world->wall_points, points[i]);
    }
    sq_free_in(world->heap, points);
}

/* Lays out the walls from this one on, given how many points each has. */
static void index_walls(sq_world *world, uint32_t first, uint32_t first_point) {
    while (world->lines.count > 0 && world->lines.items[world->lines.count - 1] >= first) {
        world->lines.count--;
    }
    world->wall_of_point.count = first_point;
    for (uint32_t i = first; i < world->walls.count; i++) {
        sq_wall *wall = &world->walls.items[i];
        wall->points.first = world->wall_of_point.count;
        for (uint32_t k = 0; k < wall->points.count; k++) {
            SQ_PUSH_IN(world->heap, world->wall_of_point, i);
        }
        if (wall->points.count == 0) {
            SQ_PUSH_IN(world->heap, world->lines, i);
        }
    }
    world->queries->segment_tree_current = false;
}

sq_wall_id sq_create_wall(sq_world *world, const sq_wall_def *def) {
    if (!check_wall(world, def, NULL)) {
        return (sq_wall_id){0};
    }
    sq_wall wall = {.handle = sq_new_handle(world), .filter = sq_default_filter()};
    set_surface(&wall, def);
    shape_wall(world, &wall, def);
    SQ_PUSH_IN(world->heap, world->walls, wall);
    index_walls(world, world->walls.count - 1, wall.points.first);
    sq_note_moved_walls(world);
    return (sq_wall_id){wall.handle.serial};
}

bool sq_add_wall(sq_world *world, const sq_wall_def *def) {
    return sq_create_wall(world, def).serial != 0;
}

/* Cached contacts name walls and their points by number. */
static void renumber_walls(sq_world *world, uint32_t first, uint32_t first_point) {
    index_walls(world, first, first_point);
    world->contact_cache.count = 0;
    world->sleepers_current = false;
}

bool sq_remove_wall(sq_world *world, sq_wall_id id) {
    const sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    if (!wall) {
        return false;
    }
    const uint32_t index = (uint32_t)(wall - world->walls.items);
    const sq_range points = wall->points;
    SQ_ERASE(world->wall_points, points.first, points.count);
    SQ_ERASE(world->walls, index, 1);
    renumber_walls(world, index, points.first);
    sq_world_wake(world);
    return true;
}

sq_wall_def sq_wall_definition(const sq_world *world, sq_wall_id id) {
    const sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    if (!wall) {
        return (sq_wall_def){0};
    }
    return (sq_wall_def){
        .points = wall->points.count > 0 ? world->wall_points.items + wall->points.first : NULL,
        .point_count = wall->points.count,
        .line_point = wall->line_point,
        .line_normal = wall->line_normal,
        .friction = wall->friction,
        .bounce = wall->bounce,
        .stickiness = wall->stickiness,
        .tack = wall->tack,
        .repulsion = wall->repulsion,
        .falloff = wall->falloff};
}

static bool has_shape(const sq_world *world, const sq_wall *wall, const sq_wall_def *def) {
    bool same = wall->points.count == (def->points ? def->point_count : 0) &&
                (def->points || (sq_equal(wall->line_point, def->line_point) &&
                                 sq_equal(wall->line_normal, def->line_normal)));
    for (uint32_t i = 0; same && def->points && i < def->point_count; i++) {
        same = sq_equal(sq_wall_point_at(world, wall->points.first + i), def->points[i]);
    }
    return same;
}

static void reshape_wall(sq_world *world, sq_wall *wall, const sq_wall_def *def) {
    const sq_range old = wall->points;
    shape_wall(world, wall, def);
    SQ_ERASE(world->wall_points, old.first, old.count);
    if (wall->points.count > 0) {
        sq_move_back(world->heap, world->wall_points.items, world->wall_points.count, old.first,
                     wall->points.count, sizeof(sq_vec2));
    }
    wall->points.first = old.first;
    if (wall->points.count != old.count) {
        renumber_walls(world, (uint32_t)(wall - world->walls.items), old.first);
    }
    sq_note_moved_walls(world);
}

bool sq_wall_configure(sq_world *world, sq_wall_id id, const sq_wall_def *def) {
    sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    if (!wall || !check_wall(world, def, wall)) {
        return false;
    }
    if (!has_shape(world, wall, def)) {
        if (!sq_check_wall_motion(world, def, &wall->motion, SQ_MAX_WALL_SPEED)) {
            return false;
        }
        reshape_wall(world, wall, def);
    }
    set_surface(wall, def);
    sq_world_wake(world);
    return true;
}

sq_filter sq_wall_filter(const sq_world *world, sq_wall_id id) {
    const sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    return wall ? wall->filter : (sq_filter){0};
}

bool sq_wall_set_filter(sq_world *world, sq_wall_id id, sq_filter filter) {
    sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    if (wall && !sq_same_filter(wall->filter, filter)) {
        wall->filter = filter;
        sq_note_moved_walls(world);
    }
    return wall != NULL;
}

void sq_note_moved_walls(sq_world *world) {
    world->queries->segment_tree_current = false;
    sq_wake_liquid(&world->liquid);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        world->bodies.items[i].recovery.placed = false;
    }
}

sq_box sq_wall_bounds(const sq_world *world, const sq_wall *wall) {
    return wall->points.count > 0
               ? sq_box_of_points(world->wall_points.items + wall->points.first, wall->points.count)
               : sq_box_around(wall->line_point, 0.0f);
}

float sq_distance_to_wall(const sq_world *world, const sq_wall *wall, sq_vec2 point) {
    float nearest = wall->points.count > 0 ? INFINITY : fabsf(sq_line_height(wall, point));
    for (uint32_t i = wall->points.first; i + 1 < sq_end(wall->points); i++) {
        nearest = sq_min(nearest, sq_segment_distance(point, sq_wall_point_at(world, i),
                                                      sq_wall_point_at(world, i + 1)));
    }
    return nearest;
}

void sq_index_segments(const sq_world *world) {
    if (!world->queries->segment_tree_current) {
        const sq_vec2 *points = world->wall_points.items;
        sq_box_tree_clear(&world->queries->segment_tree);
        for (uint32_t i = 0; i + 1 < world->wall_points.count; i++) {
            if (sq_wall_of(world, i) == sq_wall_of(world, i + 1)) {
                sq_box_tree_add(world->heap, &world->queries->segment_tree,
                                sq_box_of(points[i], points[i + 1]), i);
            }
        }
        sq_box_tree_build(world->heap, &world->queries->segment_tree);
        world->queries->segment_tree_current = true;
    }
}

void sq_find_segments(const sq_world *world, sq_box box, sq_filter filter, sq_indices *found) {
    sq_box_tree_query(world->heap, &world->queries->segment_tree, box, found);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < found->count; i++) {
        found->items[kept] = found->items[i];
        kept += sq_filters_collide(filter, sq_wall_of(world, found->items[i])->filter);
    }
    found->count = kept;
}
