/* Boxes, discs and polygons that never deform. */
#include "base/portable.h"
#include "base/segment.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid_checks.h"
#include "engine/state/rigid_motion.h"
#include "shapes/builder.h"

/* Counter-clockwise, and before they are turned or moved. */
typedef struct corners {
    sq_vec2 shape[SQ_MAX_RIGID_CORNERS];
    uint32_t count;
    uint32_t of_point[SQ_MAX_RIGID_CORNERS]; /* for each that was given, as pins count those */
    uint32_t point_count;
} corners;

sq_rigid_def sq_rigid_defaults(void) {
    return (sq_rigid_def){.body = sq_body_defaults(), .size = {1.0f, 1.0f}};
}

/* A point that repeats the one before it, or closes the loop, adds no corner. */
static void take_points(corners *outline, const sq_vec2 *points, uint32_t count) {
    double twice_area = 0.0;
    for (uint32_t i = 2; i < count; i++) {
        twice_area += sq_turn(points[0], points[i - 1], points[i]);
    }
    outline->point_count = count;
    for (uint32_t step = 0; step < count; step++) {
        const uint32_t i = twice_area < 0.0 ? (count - step) % count : step;
        if (step == 0 || !sq_equal(points[i], outline->shape[outline->count - 1])) {
            outline->shape[outline->count++] = points[i];
        }
        outline->of_point[i] = outline->count - 1;
    }
    if (outline->count > 1 && sq_equal(outline->shape[0], outline->shape[outline->count - 1])) {
        outline->count--;
    }
}

static bool lay_out_polygon(const sq_world *world, const sq_rigid_def *def, corners *outline) {
    if (!sq_check_count(world, "points", def->point_count, 3, SQ_MAX_RIGID_CORNERS) ||
        !sq_check_given(world, "points", def->points) ||
        !sq_check_vectors(world, "points", def->points, def->point_count, SQ_MAX_COORDINATE)) {
        return false;
    }
    take_points(outline, def->points, def->point_count);
    return sq_check_rigid_outline(world, "points", outline->shape, outline->count);
}

static bool lay_out_disc(const sq_world *world, float radius, corners *outline) {
    if (!sq_check_number(world, "radius", radius, SQ_MIN_SIZE, SQ_MAX_SIZE)) {
        return false;
    }
    sq_vec2 points[SQ_DISC_CORNERS];
    for (uint32_t i = 0; i < SQ_DISC_CORNERS; i++) {
        points[i] = sq_scale(sq_direction((float)i / SQ_DISC_CORNERS), radius);
    }
    take_points(outline, points, SQ_DISC_CORNERS);
    return true;
}

static bool lay_out_box(const sq_world *world, sq_vec2 size, corners *outline) {
    if (!sq_check_number(world, "size", size.x, SQ_MIN_SIZE, SQ_MAX_SIZE) ||
        !sq_check_number(world, "size", size.y, SQ_MIN_SIZE, SQ_MAX_SIZE)) {
        return false;
    }
    const sq_vec2 half = sq_scale(size, 0.5f);
    const sq_vec2 points[] = {{-half.x, -half.y}, {half.x, -half.y}, half, {-half.x, half.y}};
    take_points(outline, points, SQ_COUNT_OF(points));
    return true;
}

static sq_body_id add_corners(sq_world *world, const sq_rigid_def *def, sq_body_def body,
                              const corners *outline, bool round) {
    const sq_vec2 rotation = sq_direction((float)(def->angle / SQ_FULL_TURN));
    sq_vec2 positions[SQ_MAX_RIGID_CORNERS];
    uint32_t order[SQ_MAX_RIGID_CORNERS];
    for (uint32_t i = 0; i < outline->count; i++) {
        positions[i] = sq_add(def->center, sq_rotate(outline->shape[i], rotation));
        order[i] = i;
    }
    uint32_t *pins = sq_allocate_in(world->heap, body.pin_count, sizeof *pins);
    for (uint32_t i = 0; i < body.pin_count; i++) {
        const uint32_t corner = outline->of_point[body.pins[i]];
        pins[i] = corner < outline->count ? corner : 0; /* it may have closed the loop */
    }
    body.pins = pins;
    const sq_body_id id = sq_add_mesh(world, &(sq_mesh_def){.body = body,
                                                            .kind = SQ_RIGID,
                                                            .positions = positions,
                                                            .shape = outline->shape,
                                                            .particle_count = outline->count,
                                                            .outline = order,
                                                            .outline_count = outline->count,
                                                            .bounce = def->bounce,
                                                            .round = round});
    sq_free_in(world->heap, pins);
    return id;
}

sq_body_id sq_add_rigid(sq_world *world, const sq_rigid_def *def) {
    if (!sq_check_given(world, "def", def)) {
        return (sq_body_id){0};
    }
    const bool polygon = def->points || def->point_count > 0;
    const bool round = !polygon && def->radius != 0.0f;
    sq_body_def body = def->body;
    body.masses = NULL;
    body.mass_count = 0;
    body.yield = 0.0f;
    corners outline = {0};
    const bool laid_out = polygon ? lay_out_polygon(world, def, &outline)
                          : round ? lay_out_disc(world, def->radius, &outline)
                                  : lay_out_box(world, def->size, &outline);
    if (!laid_out || !sq_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) ||
        !sq_check_number(world, "angle", def->angle, -SQ_MAX_ANGLE, SQ_MAX_ANGLE) ||
        !sq_check_number(world, "spin", def->spin, -SQ_MAX_SPIN, SQ_MAX_SPIN) ||
        !sq_check_plan(world, &body, "points", outline.point_count, 0)) {
        return (sq_body_id){0};
    }
    const sq_body_id id = add_corners(world, def, body, &outline, round);
    const sq_body *added = sq_find_body(world, id);
    if (added) {
        sq_set_rigid_motion(world, added, body.velocity, def->spin);
        sq_remember_motion(world, added);
    }
    return id;
}
