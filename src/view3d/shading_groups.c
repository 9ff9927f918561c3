#include "view3d/shading_groups.h"

#include <string.h>

#define CREASE_COSINE 0.45f /* faces more than 63 degrees apart meet at a sharp edge */

enum {
    MOST_GROUPS = 16 /* at one place */
};

typedef struct corner {
    sq_vec3 place;
    uint32_t point;
    uint32_t index; /* three for each triangle */
} corner;

/* The groups at one place, and the vertex that each last gave out. */
typedef struct fan {
    sq_vec3 normals[MOST_GROUPS];
    uint32_t vertices[MOST_GROUPS];
    uint32_t first_group, count;
} fan;

static int compare_places(sq_vec3 a, sq_vec3 b) {
    for (uint32_t axis = 0; axis < 3; axis++) {
        if (sq3_along(a, axis) != sq3_along(b, axis)) {
            return sq3_along(a, axis) < sq3_along(b, axis) ? -1 : 1;
        }
    }
    return 0;
}

static int compare_corners(const void *first, const void *second) {
    const corner *a = first;
    const corner *b = second;
    const int by_place = compare_places(a->place, b->place);
    if (by_place != 0) {
        return by_place;
    }
    if (a->point != b->point) {
        return a->point < b->point ? -1 : 1;
    }
    return (a->index > b->index) - (a->index < b->index);
}

static uint32_t join_group(fan *groups, sq_vec3 normal) {
    uint32_t group = 0;
    while (group < groups->count && group + 1 < MOST_GROUPS &&
           sq3_dot(normal, sq3_unit_or(groups->normals[group], normal)) < CREASE_COSINE) {
        group++;
    }
    if (group == groups->count) {
        groups->vertices[groups->count++] = SQ_NONE;
    }
    groups->normals[group] = sq3_add(groups->normals[group], normal);
    return group;
}

static uint32_t vertex_for(sq3_grouped_mesh *mesh, fan *groups, uint32_t point, sq_vec3 normal) {
    const uint32_t group = join_group(groups, normal);
    uint32_t *vertex = &groups->vertices[group];
    if (*vertex == SQ_NONE || mesh->vertices.items[*vertex].point != point) {
        *vertex = mesh->vertices.count;
        SQ_PUSH(mesh->vertices, (sq3_grouped_vertex){point, groups->first_group + group});
    }
    return *vertex;
}

sq3_grouped_mesh sq3_group_mesh(const sq_vec3 *points, uint32_t point_count,
                                const sq_triangle *triangles, uint32_t triangle_count) {
    const uint32_t count = 3 * triangle_count;
    corner *corners = sq_allocate(count + 1, sizeof *corners);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t point = triangles[i / 3].corners[i % 3];
        corners[i] = (corner){points[point], point, i};
    }
    qsort(corners, count, sizeof *corners, compare_corners);

    sq3_grouped_mesh mesh = {0};
    SQ_RESERVE(mesh.vertices, point_count);
    SQ_SET_COUNT(mesh.triangles, triangle_count);
    fan groups = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0 && compare_places(corners[i - 1].place, corners[i].place) != 0) {
            groups = (fan){.first_group = groups.first_group + groups.count};
        }
        const uint32_t index = corners[i].index;
        const uint32_t *own = triangles[index / 3].corners;
        const sq_vec3 normal = sq3_area_normal(points[own[0]], points[own[1]], points[own[2]]);
        mesh.triangles.items[index / 3].corners[index % 3] =
            vertex_for(&mesh, &groups, corners[i].point, sq3_unit(normal));
    }
    mesh.group_count = groups.first_group + groups.count;
    free(corners);
    return mesh;
}

void sq3_free_grouped_mesh(sq3_grouped_mesh *mesh) {
    free(mesh->vertices.items);
    free(mesh->triangles.items);
}

void sq3_group_normals(const sq3_grouped_mesh *mesh, const sq_vec3 *points, sq3_points *normals) {
    SQ_SET_COUNT(*normals, mesh->group_count);
    sq_vec3 *normal = memset(normals->items, 0, normals->count * sizeof *normal);
    for (uint32_t i = 0; i < mesh->triangles.count; i++) {
        const uint32_t *corners = mesh->triangles.items[i].corners;
        const sq3_grouped_vertex own[3] = {mesh->vertices.items[corners[0]],
                                           mesh->vertices.items[corners[1]],
                                           mesh->vertices.items[corners[2]]};
        const sq_vec3 area =
            sq3_area_normal(points[own[0].point], points[own[1].point], points[own[2].point]);
        for (uint32_t k = 0; k < 3; k++) {
            normal[own[k].group] = sq3_add(normal[own[k].group], area);
        }
    }
    for (uint32_t i = 0; i < normals->count; i++) {
        normal[i] = sq3_unit(normal[i]);
    }
}
