/* A flat mesh, vertex for vertex. */
#include "base/mesher.h"
#include "base/segment.h"
#include "engine/edit/draft.h"
#include "engine/state/material.h"
#include "import/obj.h"

#define WELD 1e-4f /* share of the model's size within which vertices are one */
/* Finer than this, it could not be stiff in real time. */
enum {
    MOST_PARTICLES = 700,
    MOST_CORNERS = 20000
};

typedef struct flat_mesh {
    SQ_ARRAY(sq_vec2) points;
    uint32_t *welded;     /* the point of each corner */
    sq_indices triangles; /* of points, counter-clockwise */
    sq_indices lines;     /* braces and loose lines, as triangles with two corners alike */
    sq_indices groups;    /* for each point, the lowest point that it is joined to */
} flat_mesh;

static bool weld(const sq_obj *model, flat_mesh *mesh) {
    const float near = WELD * sq_box_longer_side(model->bounds);
    mesh->welded = sq_allocate(model->corners.count, sizeof *mesh->welded);
    for (uint32_t i = 0; i < model->corners.count && mesh->points.count <= MOST_PARTICLES; i++) {
        const sq_vec2 point = model->points[model->corners.items[i].vertex];
        uint32_t same = 0;
        while (same < mesh->points.count &&
               sq_length_squared(sq_sub(mesh->points.items[same], point)) > near * near) {
            same++;
        }
        if (same == mesh->points.count) {
            SQ_PUSH(mesh->points, point);
            SQ_PUSH(mesh->groups, same);
        }
        mesh->welded[i] = same;
    }
    return mesh->points.count <= MOST_PARTICLES;
}

static void add_line(flat_mesh *mesh, uint32_t a, uint32_t b) {
    SQ_PUSH(mesh->lines, a);
    SQ_PUSH(mesh->lines, b);
    SQ_PUSH(mesh->lines, a);
}

static void add_face(const sq_obj *model, const sq_obj_face *face, flat_mesh *mesh) {
    const uint32_t *ring = mesh->welded + face->corners.first;
    const uint32_t count = face->corners.count;
    for (uint32_t i = 1; i < count; i++) {
        add_line(mesh, ring[i - 1], ring[i]);
    }
    sq_indices corners = {0};
    if (!face->open) {
        sq_split_face(model, face, &corners);
    }
    for (uint32_t i = 0; i < corners.count; i += 3) {
        const uint32_t triangle[3] = {mesh->welded[corners.items[i]],
                                      mesh->welded[corners.items[i + 1]],
                                      mesh->welded[corners.items[i + 2]]};
        for (uint32_t k = 0; k < 3 && triangle[0] != triangle[1] && triangle[1] != triangle[2] &&
                             triangle[2] != triangle[0];
             k++) {
            SQ_PUSH(mesh->triangles, triangle[k]);
        }
    }
    double turning = 0.0;
    for (uint32_t i = 2; i < count; i++) {
        turning += sq_turn(mesh->points.items[ring[0]], mesh->points.items[ring[i - 1]],
                           mesh->points.items[ring[i]]);
    }
    /* A brace across each convex corner, which for a quad is both diagonals. */
    for (uint32_t i = 0; corners.count > 3 && i < count; i++) {
        if (turning * sq_turn(mesh->points.items[ring[i]],
                              mesh->points.items[ring[(i + 1) % count]],
                              mesh->points.items[ring[(i + 2) % count]]) >
            0.0) {
            add_line(mesh, ring[i], ring[(i + 2) % count]);
        }
    }
    free(corners.items);
}

static void find_groups(flat_mesh *mesh, const sq_indices *sides) {
    uint32_t *groups = mesh->groups.items;
    for (bool changed = groups != NULL; changed;) {
        changed = false;
        for (uint32_t i = 0; i < sides->count; i++) {
            const uint32_t other = groups[sides->items[i ^ 1u]];
            changed = changed || other < groups[sides->items[i]];
            groups[sides->items[i]] =
                other < groups[sides->items[i]] ? other : groups[sides->items[i]];
        }
    }
}

/* The sides that have a triangle on their left only. False if the boundary touches itself. */
static bool trace_boundary(sq_draft *draft) {
    const size_t count = draft->points.count;
    bool *has_side = sq_allocate(count * count, sizeof *has_side);
    uint32_t *next = sq_allocate(count, sizeof *next); /* counted from 1 */
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        has_side[draft->cells.items[i] * count + draft->cells.items[i % 3 == 2 ? i - 2 : i + 1]] =
            true;
    }
    bool sound = true;
    uint32_t leftmost = SQ_NONE; /* it is on the outer loop, which must come first */
    for (uint32_t a = 0; a < count; a++) {
        for (uint32_t b = 0; b < count; b++) {
            const bool open = has_side[a * count + b] && !has_side[b * count + a];
            sound = sound && !(open && next[a]);
            next[a] = open ? b + 1 : next[a];
        }
        leftmost = next[a] && (leftmost == SQ_NONE || draft->points.items[a].shape.x <
                                                          draft->points.items[leftmost].shape.x)
                       ? a
                       : leftmost;
    }
    for (uint32_t turn = 0; sound && leftmost != SQ_NONE && turn < count; turn++) {
        const uint32_t start = (uint32_t)((leftmost + turn) % count);
        uint32_t here = start;
        while (next[here]) {
            const sq_edge edge = {here, next[here] - 1};
            SQ_PUSH(draft->boundary, edge);
            next[here] = 0;
            here = edge.b;
        }
        sound = here == start;
    }
    free(has_side);
    free(next);
    return sound && (draft->boundary.count > 0 || draft->cells.count == 0);
}

static void choose_material(sq_draft *draft) {
    const sq_draft_point *points = draft->points.items;
    float area = 0.0f;
    float squares = 1e-12f;
    sq_box box = sq_box_empty();
    uint32_t *springs = sq_allocate(draft->points.count, sizeof *springs);
    uint32_t most = 1;
    for (uint32_t i = 0; i < draft->cells.count; i += 3) {
        const uint32_t *corners = draft->cells.items + i;
        area += 0.5f * (float)sq_turn(points[corners[0]].shape, points[corners[1]].shape,
                                      points[corners[2]].shape);
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        const sq_spring *spring = &draft->springs.items[i];
        squares += spring->rest * spring->rest;
        box = sq_box_union(box, sq_box_of(points[spring->a].shape, points[spring->b].shape));
        most = ++springs[spring->a] > most ? springs[spring->a] : most;
        most = ++springs[spring->b] > most ? springs[spring->b] : most;
    }
    free(springs);
    area = sq_max(area, 0.05f * squares);
    const float mass = sq_max(area, 1e-4f) / (float)draft->points.count;
    const float wanted = sq_jelly_stiffness(area, area, sq_box_longer_side(box)) *
                         sq_max(3.46f * area / squares, 0.7f);
    const float stiffness = sq_min(wanted, 0.8f * sq_stiffness_ceiling(mass, most));
    for (uint32_t i = 0; i < draft->points.count; i++) {
        draft->points.items[i].mass = mass;
    }
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        draft->springs.items[i].stiffness = stiffness;
        draft->springs.items[i].damping = sq_default_damping(stiffness, mass, most);
    }
}

static bool add_group(const flat_mesh *mesh, const sq_indices *sides, uint32_t group,
                      sq_world *world) {
    const sq_body_def usual = sq_body_defaults();
    sq_draft draft = {.traits = {.kind = SQ_MESH,
                                 .material.calm = 1.5f,
                                 .material.friction = usual.friction,
                                 .chamber.temperature = usual.temperature,
                                 .chamber.filled = 1.0f}};
    uint32_t *places = sq_allocate(mesh->points.count, sizeof *places);
    for (uint32_t i = 0; i < mesh->points.count; i++) {
        places[i] = draft.points.count;
        if (mesh->groups.items[i] == group) {
            SQ_PUSH(draft.points, (sq_draft_point){.position = mesh->points.items[i],
                                                   .shape = mesh->points.items[i]});
        }
    }
    for (uint32_t i = 0; i < sides->count; i += 2) {
        const uint32_t a = sides->items[i];
        const uint32_t b = sides->items[i + 1];
        if (a != b && mesh->groups.items[a] == group) {
            SQ_PUSH(draft.springs,
                    (sq_spring){.a = places[a],
                                .b = places[b],
                                .rest = sq_distance(mesh->points.items[a], mesh->points.items[b])});
        }
    }
    for (uint32_t i = 0; i < mesh->triangles.count; i++) {
        if (mesh->groups.items[mesh->triangles.items[i]] == group) {
            SQ_PUSH(draft.cells, places[mesh->triangles.items[i]]);
        }
    }
    choose_material(&draft);
    const bool added = draft.springs.count == 0 ||
                       (trace_boundary(&draft) && sq_add_draft(world, &draft).serial != 0);
    free(places);
    sq_free_draft(&draft);
    return added;
}

bool sq_add_flat_obj(const sq_obj *model, sq_world *world) {
    flat_mesh mesh = {0};
    sq_indices sides = {0};
    const uint32_t bodies = world->bodies.count;
    bool added = model->corners.count <= MOST_CORNERS && weld(model, &mesh);
    for (uint32_t i = 0; added && i < model->faces.count; i++) {
        add_face(model, &model->faces.items[i], &mesh);
    }
    for (uint32_t i = 0; i < mesh.triangles.count; i++) {
        SQ_PUSH(mesh.lines, mesh.triangles.items[i]);
    }
    sq_list_sides(NULL, &mesh.lines, &sides);
    find_groups(&mesh, &sides);
    for (uint32_t i = 0; added && i < mesh.points.count; i++) {
        added = mesh.groups.items[i] != i || add_group(&mesh, &sides, i, world);
    }
    while (!added && world->bodies.count > bodies) {
        sq_remove_body(world, sq_world_body(world, world->bodies.count - 1));
    }
    void *const owned[] = {mesh.points.items, mesh.welded,       mesh.triangles.items,
                           mesh.lines.items,  mesh.groups.items, sides.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free(owned[i]);
    }
    return world->bodies.count > bodies;
}
