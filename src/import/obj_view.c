/* Flattens a model onto the plane, and takes its picture. */
#include "base/segment.h"
#include "import/obj.h"
#include "import/split.h"

#define FLAT 0.004        /* thickness, as a share of its size */
#define STROKE 0.02f      /* to each side of a line, likewise: enough for a jelly to stand on */
#define MOST_OVERDRAW 400 /* times the picture's pixels; past it the faces left are skipped */

static sq_obj_vector minus(sq_obj_vector a, sq_obj_vector b) {
    return (sq_obj_vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static double dot(sq_obj_vector a, sq_obj_vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static sq_obj_vector cross(sq_obj_vector a, sq_obj_vector b) {
    return (sq_obj_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static sq_obj_vector unit(sq_obj_vector a) {
    const double length = sqrt(dot(a, a));
    return length > 0.0 ? (sq_obj_vector){a.x / length, a.y / length, a.z / length}
                        : (sq_obj_vector){0.0, 0.0, 1.0};
}

static sq_obj_vector corner_at(const sq_obj *model, uint32_t corner) {
    return model->vertices.items[model->corners.items[corner].vertex];
}

/* Of the plane through the first corner, the furthest from it, and the furthest from that line. */
static sq_obj_vector find_plane(const sq_obj *model, bool *flat) {
    const sq_obj_vector origin = corner_at(model, 0);
    sq_obj_vector axis = {0.0, 0.0, 0.0};
    sq_obj_vector normal = axis;
    for (uint32_t i = 0; i < model->corners.count; i++) {
        const sq_obj_vector arm = minus(corner_at(model, i), origin);
        axis = dot(arm, arm) > dot(axis, axis) ? arm : axis;
    }
    for (uint32_t i = 0; i < model->corners.count; i++) {
        const sq_obj_vector across = cross(axis, minus(corner_at(model, i), origin));
        normal = dot(across, across) > dot(normal, normal) ? across : normal;
    }
    if (dot(normal, normal) == 0.0) { /* a straight line: as nearly from the front as can be */
        normal = axis.x == 0.0 && axis.y == 0.0
                     ? (sq_obj_vector){1.0, 0.0, 0.0}
                     : cross(axis, cross((sq_obj_vector){0.0, 0.0, 1.0}, axis));
    }
    normal =
        unit(normal.x + normal.y + normal.z < 0.0 ? minus((sq_obj_vector){0.0, 0.0, 0.0}, normal)
                                                  : normal);
    *flat = true;
    for (uint32_t i = 0; i < model->corners.count; i++) {
        *flat = *flat && fabs(dot(minus(corner_at(model, i), origin), normal)) <=
                             FLAT * sqrt(dot(axis, axis));
    }
    return normal;
}

/* What a frame of lines shows along each axis is the face of its box. */
static sq_obj_vector box_faces(const sq_obj *model) {
    sq_obj_vector low = corner_at(model, 0);
    sq_obj_vector high = low;
    for (uint32_t i = 0; i < model->corners.count; i++) {
        const sq_obj_vector at = corner_at(model, i);
        low = (sq_obj_vector){fmin(low.x, at.x), fmin(low.y, at.y), fmin(low.z, at.z)};
        high = (sq_obj_vector){fmax(high.x, at.x), fmax(high.y, at.y), fmax(high.z, at.z)};
    }
    const sq_obj_vector size = minus(high, low);
    return (sq_obj_vector){size.y * size.z, size.x * size.z, size.x * size.y};
}

/* From above only if that shows far more, as y is up in most models. */
static sq_obj_vector best_side(const sq_obj *model) {
    sq_obj_vector shown =
        sq_has_obj_faces(model) ? (sq_obj_vector){0.0, 0.0, 0.0} : box_faces(model);
    for (uint32_t f = 0; f < model->faces.count; f++) {
        const sq_range corners = model->faces.items[f].corners;
        for (uint32_t i = corners.first + 2; !model->faces.items[f].open && i < sq_end(corners);
             i++) {
            const sq_obj_vector first = corner_at(model, corners.first);
            const sq_obj_vector area =
                cross(minus(corner_at(model, i - 1), first), minus(corner_at(model, i), first));
            shown = (sq_obj_vector){shown.x + fabs(area.x), shown.y + fabs(area.y),
                                    shown.z + fabs(area.z)};
        }
    }
    if (shown.y > 2.0 * fmax(shown.x, shown.z)) {
        return (sq_obj_vector){0.0, 1.0, 0.0};
    }
    return shown.x > 1.05 * shown.z ? (sq_obj_vector){1.0, 0.0, 0.0}
                                    : (sq_obj_vector){0.0, 0.0, 1.0};
}

bool sq_project_obj(const sq_import *job, sq_obj *model) {
    const sq_obj_vector plane = find_plane(model, &model->flat);
    const sq_obj_vector toward = model->flat ? plane : best_side(model);
    const sq_obj_vector right = unit(cross(fabs(toward.y) < 0.99 ? (sq_obj_vector){0.0, 1.0, 0.0}
                                                                 : (sq_obj_vector){0.0, 0.0, -1.0},
                                           toward));
    const sq_obj_vector up = cross(toward, right);
    model->points = sq_allocate(model->vertices.count, sizeof *model->points);
    model->heights = sq_allocate(model->vertices.count, sizeof *model->heights);
    for (uint32_t i = 0; i < model->vertices.count; i++) {
        const sq_obj_vector arm = minus(model->vertices.items[i], corner_at(model, 0));
        model->points[i] = sq_v((float)dot(arm, right), (float)dot(arm, up));
        model->heights[i] = (float)dot(arm, toward);
    }
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < model->corners.count; i++) {
        box = sq_box_with(box, model->points[model->corners.items[i].vertex]);
    }
    const float scale = sq_import_scale(job, sq_box_size(box));
    for (uint32_t i = 0; i < model->vertices.count; i++) {
        model->points[i] = sq_scale(sq_sub(model->points[i], sq_box_center(box)), scale);
        model->heights[i] *= scale;
    }
    model->bounds = (sq_box){sq_scale(sq_box_size(box), -0.5f * scale),
                             sq_scale(sq_box_size(box), 0.5f * scale)};
    for (uint32_t i = 0; i < model->faces.count; i++) {
        if (model->faces.items[i].open) {
            model->stroke = STROKE * scale * sq_box_longer_side(box);
        }
    }
    model->bounds = sq_box_grow(model->bounds, model->stroke);
    return sq_box_longer_side(box) > 1e-12f ||
           sq_fail(job->notes, "%s: all its vertices are in one place", job->path);
}

void sq_split_face(const sq_obj *model, const sq_obj_face *face, sq_indices *triangles) {
    sq_polygon polygon = {0};
    for (uint32_t i = face->corners.first; i < sq_end(face->corners); i++) {
        SQ_PUSH(polygon.points, model->points[model->corners.items[i].vertex]);
    }
    sq_indices own = {0};
    sq_split_loop(&polygon, &own);
    for (uint32_t i = 0; i < own.count; i++) {
        SQ_PUSH(*triangles, face->corners.first + own.items[i]);
    }
    free(own.items);
    sq_free_polygon(&polygon);
}

typedef struct film {
    const sq_obj *model;
    sq_image image;
    float *heights;
    sq_obj_vector *normals; /* at the vertices of a solid model */
    uint64_t visited;
} film;

static uint32_t paint_at(const film *photo, const sq_obj_face *face, const uint32_t corners[3],
                         const float weights[3]) {
    const sq_obj *model = photo->model;
    sq_obj_vector normal = {0.0, 0.0, 0.0};
    for (uint32_t k = 0; k < 3; k++) {
        const sq_obj_vector own = photo->normals[model->corners.items[corners[k]].vertex];
        normal = (sq_obj_vector){normal.x + weights[k] * own.x, normal.y + weights[k] * own.y,
                                 normal.z + weights[k] * own.z};
    }
    const uint32_t color = sq_obj_color(model, face, corners, weights);
    const double facing =
        dot(unit(normal), (sq_obj_vector){-0.35, 0.5, 0.79}) * (normal.z < 0.0 ? -1.0 : 1.0);
    const uint32_t light =
        model->flat ? 256 : (uint32_t)(256.0f * sq_clamp((float)(0.5 + 0.5 * facing), 0.3f, 1.0f));
    return 0xff000000u | ((color & 0xff00ffu) * light >> 8u & 0xff00ffu) |
           ((color & 0xff00u) * light >> 8u & 0xff00u);
}

static void expose(film *photo, const sq_obj_face *face, const uint32_t corners[3]) {
    const sq_obj *model = photo->model;
    sq_vec2 pixel[3];
    for (uint32_t k = 0; k < 3; k++) {
        pixel[k] = sq_obj_pixel(model, &photo->image,
                                model->points[model->corners.items[corners[k]].vertex]);
    }
    const double whole = sq_turn(pixel[0], pixel[1], pixel[2]);
    const sq_box box = sq_box_of_points(pixel, 3);
    for (uint32_t y = (uint32_t)sq_clamp(ceilf(box.min.y), 0.0f, 1e4f);
         whole != 0.0 && (float)y <= box.max.y && y < photo->image.height; y++) {
        for (uint32_t x = (uint32_t)sq_clamp(ceilf(box.min.x), 0.0f, 1e4f);
             (float)x <= box.max.x && x < photo->image.width; x++) {
            float weights[3];
            float height = 0.0f;
            for (uint32_t k = 0; k < 3; k++) {
                weights[k] = (float)(sq_turn(pixel[(k + 1) % 3], pixel[(k + 2) % 3],
                                             sq_v((float)x, (float)y)) /
                                     whole);
                height += weights[k] * model->heights[model->corners.items[corners[k]].vertex];
            }
            const size_t at = (size_t)y * photo->image.width + x;
            photo->visited++;
            if (sq_min(weights[0], sq_min(weights[1], weights[2])) >= -1e-5f &&
                (!photo->image.pixels[at] || model->flat || height > photo->heights[at])) {
                photo->heights[at] = height;
                photo->image.pixels[at] = paint_at(photo, face, corners, weights);
            }
        }
    }
}

static sq_obj_vector *find_normals(const sq_obj *model) {
    sq_obj_vector *normals = sq_allocate(model->vertices.count, sizeof *normals);
    for (uint32_t f = 0; f < model->faces.count; f++) {
        const sq_range corners = model->faces.items[f].corners;
        sq_obj_vector ends[3] = {{0}};
        for (uint32_t k = 0; k < 3 && k < corners.count; k++) {
            const uint32_t vertex = model->corners.items[corners.first + k].vertex;
            ends[k] = (sq_obj_vector){model->points[vertex].x, model->points[vertex].y,
                                      model->heights[vertex]};
        }
        const sq_obj_vector inward = cross(minus(ends[2], ends[0]), minus(ends[1], ends[0]));
        for (uint32_t i = corners.first; !model->faces.items[f].open && i < sq_end(corners); i++) {
            normals[model->corners.items[i].vertex] =
                minus(normals[model->corners.items[i].vertex], inward);
        }
    }
    return normals;
}

sq_image sq_photograph_obj(const sq_import *job, const sq_obj *model) {
    const sq_vec2 shares =
        sq_scale(sq_box_size(model->bounds), 1.0f / sq_box_longer_side(model->bounds));
    film photo = {
        .model = model,
        .normals = find_normals(model),
        .image = {NULL, (uint32_t)sq_clamp(SQ_TRACED_SIDE * shares.x + 0.5f, 1.0f, SQ_TRACED_SIDE),
                  (uint32_t)sq_clamp(SQ_TRACED_SIDE * shares.y + 0.5f, 1.0f, SQ_TRACED_SIDE), 0}};
    const size_t pixels = (size_t)photo.image.width * photo.image.height;
    photo.image.pixels = sq_allocate(pixels, sizeof(uint32_t));
    photo.heights = sq_allocate(pixels, sizeof(float));
    sq_indices triangles = {0};
    for (uint32_t f = 0; f < model->faces.count && shares.x > 0.0f && shares.y > 0.0f; f++) {
        triangles.count = 0;
        if (!model->faces.items[f].open && photo.visited < MOST_OVERDRAW * pixels) {
            photo.visited +=
                (uint64_t)model->faces.items[f].corners.count * model->faces.items[f].corners.count;
            sq_split_face(model, &model->faces.items[f], &triangles);
        }
        for (uint32_t i = 0; i < triangles.count; i += 3) {
            expose(&photo, &model->faces.items[f], triangles.items + i);
        }
    }
    if (photo.visited >= MOST_OVERDRAW * pixels) {
        sq_warn(job->notes, "%s: its faces lie more than %d deep, so the later ones are not drawn",
                job->path, MOST_OVERDRAW);
    }
    free(triangles.items);
    free(photo.heights);
    free(photo.normals);
    return photo.image;
}
