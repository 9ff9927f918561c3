/* From an OBJ's faces to triangles. */
#include "import/mesh3d/surface.h"

#include "import/split.h"

#define STEPS 262144.0 /* along the model: places are rounded to these, which closes seams */
#define FURTHEST_UV 1e4f
#define MOST_SPLITTING 2e7 /* the sum of the squares of the concave faces' corner counts */
enum {
    MOST_TRIANGLES = 1000000
};

typedef struct frame {
    sq_obj_vector center;
    double size;
} frame;

static frame find_frame(const sq_obj *model) {
    sq_obj_vector low = {INFINITY, INFINITY, INFINITY};
    sq_obj_vector high = {-INFINITY, -INFINITY, -INFINITY};
    for (uint32_t f = 0; f < model->faces.count; f++) {
        const sq_obj_face *face = &model->faces.items[f];
        for (uint32_t i = face->corners.first; !face->open && i < sq_end(face->corners); i++) {
            const sq_obj_vector at = model->vertices.items[model->corners.items[i].vertex];
            low = (sq_obj_vector){fmin(low.x, at.x), fmin(low.y, at.y), fmin(low.z, at.z)};
            high = (sq_obj_vector){fmax(high.x, at.x), fmax(high.y, at.y), fmax(high.z, at.z)};
        }
    }
    return (frame){{0.5 * (low.x + high.x), 0.5 * (low.y + high.y), 0.5 * (low.z + high.z)},
                   fmax(high.x - low.x, fmax(high.y - low.y, high.z - low.z))};
}

/* Adding zero turns -0 into 0, so that equal places have equal bytes. */
static float to_step(double offset, double size) {
    return (float)(rint(offset / size * STEPS) / STEPS) + 0.0f;
}

static bool is_textured(const sq_obj *model, const sq_obj_face *face) {
    bool textured =
        face->material != SQ_NONE && model->materials.items[face->material].texture.pixels;
    for (uint32_t i = face->corners.first; textured && i < sq_end(face->corners); i++) {
        textured = model->corners.items[i].uv != SQ_NONE;
    }
    return textured;
}

static void read_polygon(const sq_obj *model, const sq_obj_face *face, frame box,
                         sq3_surface *polygon) {
    const bool textured = is_textured(model, face);
    const uint32_t plain =
        face->material == SQ_NONE ? 0 : model->materials.items[face->material].color;
    polygon->count = 0;
    for (uint32_t i = face->corners.first; i < sq_end(face->corners); i++) {
        const sq_obj_corner given = model->corners.items[i];
        const sq_obj_vector at = model->vertices.items[given.vertex];
        const sq_obj_vector paint = model->colors.items[given.vertex];
        sq3_corner corner = {.at = {to_step(at.x - box.center.x, box.size),
                                    to_step(at.y - box.center.y, box.size),
                                    to_step(at.z - box.center.z, box.size)},
                             .material = textured ? face->material : SQ_NONE};
        if (textured) {
            const sq_vec2 uv = model->uvs.items[given.uv];
            corner.uv = sq_v(sq_clamp(uv.x, -FURTHEST_UV, FURTHEST_UV),
                             1.0f - sq_clamp(uv.y, -FURTHEST_UV, FURTHEST_UV));
        } else {
            corner.color = paint.x >= 0.0 ? sq_pack_obj_color(paint) : plain;
        }
        SQ_PUSH(*polygon, corner);
    }
}

static bool comes_before(sq_vec3 a, sq_vec3 b) {
    if (a.x != b.x) {
        return a.x < b.x;
    }
    return a.y != b.y ? a.y < b.y : a.z < b.z;
}

/* So that the two sides of a two-sided face are split alike, and can be seen to be one. */
static void start_from_least(sq3_surface *polygon) {
    uint32_t least = 0;
    for (uint32_t i = 1; i < polygon->count; i++) {
        least = comes_before(polygon->items[i].at, polygon->items[least].at) ? i : least;
    }
    for (uint32_t i = 0; i < least; i++) {
        const sq3_corner moved = polygon->items[i];
        SQ_PUSH(*polygon, moved);
    }
    SQ_ERASE(*polygon, 0, least);
}

static sq_vec3 polygon_normal(const sq3_surface *polygon) {
    sq_vec3 sum = {0};
    for (uint32_t i = 2; i < polygon->count; i++) {
        sum = sq3_add(sum, sq3_area_normal(polygon->items[0].at, polygon->items[i - 1].at,
                                           polygon->items[i].at));
    }
    return sq3_unit(sum);
}

/* A fan will do unless one of its triangles faces backward. */
static bool is_fan(const sq3_surface *polygon, sq_vec3 normal) {
    bool forward = true;
    for (uint32_t i = 2; forward && i < polygon->count; i++) {
        forward = sq3_dot(normal, sq3_area_normal(polygon->items[0].at, polygon->items[i - 1].at,
                                                  polygon->items[i].at)) >= 0.0f;
    }
    return forward;
}

/* Returns the work that it took. */
static double split_polygon(const sq3_surface *polygon, sq_indices *triangles) {
    const sq_vec3 normal = polygon_normal(polygon);
    triangles->count = 0;
    if (is_fan(polygon, normal)) {
        sq_split_as_fan(polygon->count, triangles);
        return 0.0;
    }
    const sq_vec3 right = sq3_unit(sq3_cross(
        fabsf(normal.y) < 0.9f ? sq3_v(0.0f, 1.0f, 0.0f) : sq3_v(1.0f, 0.0f, 0.0f), normal));
    const sq_vec3 up = sq3_cross(normal, right);
    sq_polygon flat = {0};
    for (uint32_t i = 0; i < polygon->count; i++) {
        SQ_PUSH(flat.points,
                sq_v(sq3_dot(polygon->items[i].at, right), sq3_dot(polygon->items[i].at, up)));
    }
    sq_split_loop(&flat, triangles);
    sq_free_polygon(&flat);
    return (double)polygon->count * polygon->count;
}

static void add_triangles(const sq3_surface *polygon, const sq_indices *triangles,
                          sq3_surface *surface) {
    for (uint32_t i = 0; i < triangles->count; i += 3) {
        const sq3_corner corners[3] = {polygon->items[triangles->items[i]],
                                       polygon->items[triangles->items[i + 1]],
                                       polygon->items[triangles->items[i + 2]]};
        if (sq3_length(sq3_triangle_normal(corners)) > 0.0f) {
            SQ_APPEND_IN(NULL, *surface, corners, 3);
        }
    }
}

static bool check_faces(const sq_import *job, const sq_obj *model) {
    uint32_t triangles = 0;
    uint32_t lines = 0;
    for (uint32_t f = 0; f < model->faces.count; f++) {
        const sq_obj_face *face = &model->faces.items[f];
        triangles += face->open ? 0 : face->corners.count - 2;
        lines += face->open;
    }
    if (triangles == 0) {
        return sq_fail(job->notes, "%s: it has only lines, and in 3D it needs faces", job->path);
    }
    if (lines > 0) {
        sq_warn(job->notes, "%s: in 3D its lines are left out", job->path);
    }
    return triangles <= MOST_TRIANGLES ||
           sq_fail(job->notes, "%s: it has %u triangles, and the limit is %d", job->path, triangles,
                   MOST_TRIANGLES);
}

bool sq3_surface_of_obj(const sq_import *job, const sq_obj *model, sq3_surface *surface) {
    if (!check_faces(job, model)) {
        return false;
    }
    const frame box = find_frame(model);
    if (box.size <= 0.0) {
        return sq_fail(job->notes, "%s: all its vertices are in one place", job->path);
    }
    sq3_surface polygon = {0};
    SQ_RESERVE(polygon, 3);
    sq_indices triangles = {0};
    double work = 0.0;
    for (uint32_t f = 0; f < model->faces.count && work <= MOST_SPLITTING; f++) {
        if (!model->faces.items[f].open) {
            read_polygon(model, &model->faces.items[f], box, &polygon);
            start_from_least(&polygon);
            work += split_polygon(&polygon, &triangles);
            add_triangles(&polygon, &triangles, surface);
        }
    }
    free(polygon.items);
    free(triangles.items);
    if (work > MOST_SPLITTING) {
        return sq_fail(job->notes,
                       "%s: it has too many large concave faces; export it as triangles",
                       job->path);
    }
    return surface->count > 0 ||
           sq_fail(job->notes, "%s: none of its faces has any area", job->path);
}
