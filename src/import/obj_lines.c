/* The lines of a model: as strokes, as outlines and as walls. */
#include "base/segment.h"
#include "import/obj.h"

#define MOST_OVERDRAW 400u /* times the picture's pixels */

/* A line from one corner to the next. */
typedef struct segment {
    const sq_obj_face *face;
    uint32_t corner;
    sq_vec2 ends[2];
} segment;

typedef SQ_ARRAY(segment) segments;

static bool is_same(sq_vec2 a, sq_vec2 b) {
    return a.x == b.x && a.y == b.y;
}

static segments list_segments(const sq_obj *model) {
    segments all = {0};
    for (uint32_t f = 0; f < model->faces.count; f++) {
        const sq_obj_face *face = &model->faces.items[f];
        for (uint32_t i = face->corners.first; face->open && i + 1 < sq_end(face->corners); i++) {
            const segment line = {face,
                                  i,
                                  {model->points[model->corners.items[i].vertex],
                                   model->points[model->corners.items[i + 1].vertex]}};
            if (!is_same(line.ends[0], line.ends[1])) {
                SQ_PUSH(all, line);
            }
        }
    }
    return all;
}

bool sq_has_obj_faces(const sq_obj *model) {
    bool any = false;
    for (uint32_t i = 0; i < model->faces.count; i++) {
        any = any || !model->faces.items[i].open;
    }
    return any;
}

static uint32_t color_along(const sq_obj *model, const segment *line, float share) {
    return 0xff000000u |
           sq_obj_color(model, line->face,
                        (const uint32_t[3]){line->corner, line->corner + 1, line->corner},
                        (const float[3]){1.0f - share, share, 0.0f});
}

/* The whole numbers from `low` to `high` that are below `count`. */
static sq_range pixels_between(float low, float high, uint32_t count) {
    const uint32_t first = (uint32_t)sq_clamp(ceilf(low), 0.0f, (float)count);
    const uint32_t end = (uint32_t)sq_clamp(floorf(high) + 1.0f, (float)first, (float)count);
    return (sq_range){first, end - first};
}

/* Returns how many pixels it looked at. */
static uint64_t stroke(const sq_obj *model, const segment *line, sq_image *image) {
    const float radius = model->stroke * (float)SQ_TRACED_SIDE / sq_box_longer_side(model->bounds);
    const sq_vec2 a = sq_obj_pixel(model, image, line->ends[0]);
    const sq_vec2 b = sq_obj_pixel(model, image, line->ends[1]);
    const sq_box box = sq_box_grow(sq_box_of(a, b), radius);
    const sq_range rows = pixels_between(box.min.y, box.max.y, image->height);
    const sq_range columns = pixels_between(box.min.x, box.max.x, image->width);
    for (uint32_t y = rows.first; y < sq_end(rows); y++) {
        for (uint32_t x = columns.first; x < sq_end(columns); x++) {
            uint32_t *pixel = &image->pixels[(size_t)y * image->width + x];
            const sq_vec2 place = {(float)x, (float)y};
            if (!*pixel && sq_segment_distance(place, a, b) <= radius) {
                *pixel = color_along(model, line, sq_segment_fraction(place, a, b));
            }
        }
    }
    return (uint64_t)rows.count * columns.count;
}

void sq_stroke_obj_lines(const sq_import *job, const sq_obj *model, sq_image *image) {
    const segments all = list_segments(model);
    const uint64_t budget = (uint64_t)MOST_OVERDRAW * SQ_TRACED_SIDE * SQ_TRACED_SIDE;
    uint64_t visited = 0;
    for (uint32_t i = 0; i < all.count && visited < budget; i++) {
        visited += stroke(model, &all.items[i], image);
    }
    if (visited >= budget) {
        sq_warn(job->notes, "%s: it has too many long lines, so the later ones are not drawn",
                job->path);
    }
    free(all.items);
}

static int compare_points(const void *left, const void *right) {
    const sq_vec2 *a = left;
    const sq_vec2 *b = right;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Exactly two lines end wherever any does. */
static bool are_closed(const segments *all) {
    const size_t count = 2 * (size_t)all->count;
    sq_vec2 *ends = sq_allocate(count, sizeof *ends);
    for (size_t i = 0; i < count; i++) {
        ends[i] = all->items[i / 2].ends[i % 2];
    }
    qsort(ends, count, sizeof *ends, compare_points);
    bool closed = all->count >= 3;
    for (size_t i = 1; i < count; i++) {
        closed = closed && is_same(ends[i - 1], ends[i]) == (i % 2 == 1);
    }
    free(ends);
    return closed;
}

/* By the even-odd rule: each line marks where it crosses each row, and the marks toggle the ink. */
bool sq_fill_obj_outlines(const sq_obj *model, sq_image *image) {
    const segments all = list_segments(model);
    const bool closed = model->flat && !sq_has_obj_faces(model) && are_closed(&all);
    const size_t size = (size_t)image->width * image->height;
    uint32_t *marks = sq_allocate(closed ? size : 0, sizeof *marks);
    for (uint32_t i = 0; closed && i < all.count; i++) {
        const sq_vec2 a = sq_obj_pixel(model, image, all.items[i].ends[0]);
        const sq_vec2 b = sq_obj_pixel(model, image, all.items[i].ends[1]);
        const sq_range rows = pixels_between(sq_min(a.y, b.y), sq_max(a.y, b.y), image->height);
        for (uint32_t y = rows.first; y < sq_end(rows) && (float)y < sq_max(a.y, b.y); y++) {
            const float share = ((float)y - a.y) / (b.y - a.y);
            const float x =
                sq_clamp(ceilf(a.x + share * (b.x - a.x)), 0.0f, (float)(image->width - 1));
            uint32_t *mark = &marks[(size_t)y * image->width + (uint32_t)x];
            *mark = *mark ? 0 : color_along(model, &all.items[i], share);
        }
    }
    uint32_t ink = 0;
    for (size_t i = 0; closed && i < size; i++) {
        if (marks[i]) {
            ink = ink ? 0 : marks[i];
        }
        image->pixels[i] = ink;
    }
    free(marks);
    free(all.items);
    return closed;
}

/* Exporters often write a curve one segment to a line, so a run goes on while the next begins where
 * the last ended. */
bool sq_add_obj_walls(const sq_import *job, const sq_obj *model, sq_world *world) {
    const segments all = list_segments(model);
    SQ_ARRAY(sq_vec2) run = {0};
    bool added = true;
    for (uint32_t i = 0; added && i < all.count; i++) {
        if (run.count == 0) {
            SQ_PUSH(run, all.items[i].ends[0]);
        }
        SQ_PUSH(run, all.items[i].ends[1]);
        if (i + 1 == all.count || !is_same(all.items[i].ends[1], all.items[i + 1].ends[0])) {
            sq_wall_def wall = sq_wall_defaults();
            wall.points = run.items;
            wall.point_count = run.count;
            added = sq_add_wall(world, &wall);
            run.count = 0;
        }
    }
    free(run.items);
    free(all.items);
    if (all.count == 0) {
        return sq_fail(job->notes, "%s: there is no shape in it", job->path);
    }
    return added || sq_fail(job->notes, "%s: its lines cannot be walls: %s", job->path,
                            sq_world_error(world));
}
