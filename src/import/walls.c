/* From an image to walls: along the middle of its lines, and round the edges of its shapes. */
#include "import/import.h"
#include "import/silhouette.h"
#include "import/skeleton.h"

#define TOLERANCE 0.6f  /* px by which a wall may stray from what was traced */
#define LEAST_LOOP 6.0f /* px of area */

enum {
    WIDEST_REACH = 12, /* px */
    SPECK = 27,        /* px of area, with a rim of one */
    GRAIN = 18         /* the same, for what is not worth a warning */
};

typedef struct polylines {
    SQ_ARRAY(sq_vec2) points;
    SQ_ARRAY(sq_range) runs;
    uint32_t specks; /* that were left out */
} polylines;

/* The point between two that is furthest from the segment that joins them, or `first` if all are
 * near enough. */
static uint32_t furthest_between(const sq_vec2 *points, uint32_t first, uint32_t last) {
    const sq_vec2 chord = sq_sub(points[last], points[first]);
    const float length_squared = sq_max(sq_length_squared(chord), 1e-12f);
    uint32_t furthest = first;
    float most = TOLERANCE;
    for (uint32_t i = first + 1; i < last; i++) {
        const float along = sq_dot(sq_sub(points[i], points[first]), chord) / length_squared;
        const float distance = sq_distance(
            points[i], sq_add_scaled(points[first], chord, sq_clamp(along, 0.0f, 1.0f)));
        if (distance > most) {
            most = distance;
            furthest = i;
        }
    }
    return furthest;
}

/* Douglas and Peucker's simplification. */
static void add_simplified(polylines *lines, const sq_vec2 *points, uint32_t count) {
    const uint32_t start = lines->points.count;
    sq_indices ends = {0};
    SQ_PUSH(ends, count - 1);
    SQ_PUSH(lines->points, points[0]);
    for (uint32_t first = 0; ends.count > 0;) {
        const uint32_t furthest = furthest_between(points, first, ends.items[ends.count - 1]);
        if (furthest != first) {
            SQ_PUSH(ends, furthest);
        } else {
            first = ends.items[--ends.count];
            SQ_PUSH(lines->points, points[first]);
        }
    }
    free(ends.items);
    if (lines->points.count - start == 2 && sq_equal(points[0], points[count - 1])) {
        lines->points.count = start;
    } else {
        SQ_PUSH(lines->runs, (sq_range){start, lines->points.count - start});
    }
}

/* Dirt is what is small and stands alone. A short run between two forks is part of a line. */
static uint32_t remove_specks(sq_mask *ink) {
    sq_mask rest = sq_dilate(ink, 1.0f);
    sq_indices region = {0};
    uint32_t specks = 0;
    for (uint32_t cursor = 0; sq_take_region(&rest, &cursor, &region);) {
        const bool small = region.count < SPECK;
        specks += small && region.count > GRAIN;
        for (uint32_t i = 0; small && i < region.count; i++) {
            ink->on[region.items[i]] = false;
        }
    }
    free(region.items);
    free(rest.on);
    return specks;
}

static void trace_edges(const sq_image *image, const sq_mask *shapes, polylines *lines) {
    const uint32_t size = sq_mask_size(shapes);
    const sq_image masked = {sq_allocate(size, sizeof(uint32_t)), image->width, image->height, 0};
    for (uint32_t i = 0; i < size; i++) {
        masked.pixels[i] = shapes->on[i] ? image->pixels[i] : 0;
    }
    sq_polygon outline = sq_trace_silhouette(&masked);
    for (uint32_t i = 0; i < outline.loops.count; i++) {
        const sq_range loop = outline.loops.items[i];
        sq_vec2 *closed = sq_allocate(loop.count + 1, sizeof *closed);
        for (uint32_t k = 0; k <= loop.count; k++) {
            closed[k] = outline.points.items[loop.first + k % loop.count];
        }
        if (fabsf(sq_loop_area(&outline, loop)) > LEAST_LOOP) {
            add_simplified(lines, closed, loop.count + 1);
        }
        free(closed);
    }
    sq_free_polygon(&outline);
    free(masked.pixels);
}

/* The sum of the opacities in a square round a pixel, and their moment about it, with y up. */
static float weigh_ink(const sq_image *image, int32_t x, int32_t y, int32_t reach,
                       sq_vec2 *moment) {
    float weight = 0.0f;
    *moment = sq_v(0.0f, 0.0f);
    for (int32_t down = -reach; down <= reach; down++) {
        for (int32_t across = -reach; across <= reach; across++) {
            const uint32_t at = sq_clamped_pixel(image->width, image->height, x + across, y + down);
            const float opacity = (float)sq_alpha(image->pixels[at]) / 255.0f;
            *moment = sq_add_scaled(*moment, sq_v((float)across, (float)-down), opacity);
            weight += opacity;
        }
    }
    return weight;
}

/* Finer than the grid. The square is widened until it spans the stroke. */
static sq_vec2 centre_of_ink(const sq_image *image, uint32_t at) {
    const int32_t x = (int32_t)(at % image->width);
    const int32_t y = (int32_t)(at / image->width);
    sq_vec2 moment;
    float weight = weigh_ink(image, x, y, 2, &moment);
    for (int32_t reach = 2;
         reach < WIDEST_REACH && weight > 0.7f * (float)((2 * reach + 1) * (2 * reach + 1));) {
        reach += 2;
        weight = weigh_ink(image, x, y, reach, &moment);
    }
    const sq_vec2 pixel = {(float)x + 0.5f, (float)image->height - (float)y - 0.5f};
    return sq_add_scaled(pixel, moment, 1.0f / weight);
}

/* Those that keep within the shapes only lead into their corners. */
static void trace_lines(const sq_image *image, const sq_strokes *strokes, const sq_mask *shapes,
                        polylines *lines) {
    for (uint32_t i = 0; i < strokes->runs.count; i++) {
        const sq_range run = strokes->runs.items[i];
        sq_vec2 *points = sq_allocate(run.count, sizeof *points);
        bool shows = false;
        for (uint32_t k = 0; k < run.count; k++) {
            const uint32_t at = strokes->pixels.items[run.first + k];
            points[k] = centre_of_ink(image, at);
            shows = shows || !shapes->on[at];
        }
        if (shows) {
            add_simplified(lines, points, run.count);
        }
        free(points);
    }
}

static polylines trace(const sq_image *image, float widest_line) {
    const float radius = 0.5f * widest_line;
    sq_mask ink = sq_opaque_mask(image);
    polylines lines = {.specks = remove_specks(&ink)};
    const sq_mask solid = sq_opening(&ink, radius);
    const sq_mask shapes = sq_dilate(&solid, radius + 1.0f); /* with their corners back */
    trace_edges(image, &shapes, &lines);
    sq_strokes strokes = sq_trace_strokes(&ink, &solid, (uint32_t)widest_line + 1);
    trace_lines(image, &strokes, &shapes, &lines);
    sq_free_strokes(&strokes);
    free(shapes.on);
    free(solid.on);
    free(ink.on);
    return lines;
}

static bool add_walls(const sq_import *job, polylines *lines, sq_world *world) {
    if (lines->runs.count == 0) {
        return sq_fail(job->notes, "%s: there is no shape in it", job->path);
    }
    const sq_box box = sq_box_of_points(lines->points.items, lines->points.count);
    const float scale = sq_import_scale(job, sq_box_size(box));
    for (uint32_t i = 0; i < lines->points.count; i++) {
        lines->points.items[i] =
            sq_scale(sq_sub(lines->points.items[i], sq_box_center(box)), scale);
    }
    if (lines->points.count > SQ_MAX_WALL_POINTS) {
        return sq_fail(job->notes, "%s: it is too ragged: it passes the limit of %u wall points",
                       job->path, SQ_MAX_WALL_POINTS);
    }
    for (uint32_t i = 0; i < lines->runs.count; i++) {
        sq_wall_def wall = sq_wall_defaults();
        wall.points = lines->points.items + lines->runs.items[i].first;
        wall.point_count = lines->runs.items[i].count;
        if (!sq_add_wall(world, &wall)) {
            return sq_fail(job->notes, "%s: its shape cannot be used: %s", job->path,
                           sq_world_error(world));
        }
    }
    sq_warn_of_specks(job, lines->specks);
    return true;
}

bool sq_import_walls(const sq_import *job, const sq_image *image, float widest_line,
                     sq_world *world) {
    polylines lines = trace(image, widest_line);
    const bool added = add_walls(job, &lines, world);
    free(lines.points.items);
    free(lines.runs.items);
    return added;
}
