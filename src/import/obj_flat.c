/* A flat mesh, vertex for vertex. */
#include "base/mesher.h"
#include "base/segment.h"
#include "import/obj.h"

#define WELD 1e-4f      /* share of the model's size within which vertices are one */
#define DENSITY 1.0f    /* kg/m^2 */
#define FIRMNESS 300.0f /* N/m for each metre of size at 1 kg/m^2: it wobbles like a jelly */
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

/* One connected part of it, which becomes a body. */
typedef struct mesh_part {
    SQ_ARRAY(sq_vec2) points;
    SQ_ARRAY(sq_spring_def) springs;
    sq_indices cells;                /* three corners each */
    sq_indices boundary, loop_sizes; /* the outline, then the holes */
} mesh_part;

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
static bool trace_boundary(mesh_part *part) {
    const size_t count = part->points.count;
    bool *has_side = sq_allocate(count * count, sizeof *has_side);
    uint32_t *next = sq_allocate(count, sizeof *next); /* counted from 1 */
    for (uint32_t i = 0; i < part->cells.count; i++) {
        has_side[part->cells.items[i] * count + part->cells.items[i % 3 == 2 ? i - 2 : i + 1]] =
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
        leftmost = next[a] && (leftmost == SQ_NONE ||
                               part->points.items[a].x < part->points.items[leftmost].x)
                       ? a
                       : leftmost;
    }
    for (uint32_t turn = 0; sound && leftmost != SQ_NONE && turn < count; turn++) {
        const uint32_t start = (uint32_t)((leftmost + turn) % count);
        const uint32_t first = part->boundary.count;
        uint32_t here = start;
        while (next[here]) {
            const uint32_t after = next[here] - 1;
            SQ_PUSH(part->boundary, here);
            next[here] = 0;
            here = after;
        }
        if (part->boundary.count > first) {
            SQ_PUSH(part->loop_sizes, part->boundary.count - first);
        }
        sound = here == start;
    }
    free(has_side);
    free(next);
    return sound && (part->boundary.count > 0 || part->cells.count == 0);
}

/* Fills in `masses`, one for each point, and returns the stiffness of each spring. */
static float choose_material(const mesh_part *part, float *masses) {
    const sq_vec2 *points = part->points.items;
    float area = 0.0f;
    float squares = 1e-12f;
    sq_box box = sq_box_empty();
    uint32_t *springs = sq_allocate(part->points.count, sizeof *springs);
    uint32_t most = 1;
    for (uint32_t i = 0; i < part->cells.count; i += 3) {
        const uint32_t *corners = part->cells.items + i;
        area += 0.5f * (float)sq_turn(points[corners[0]], points[corners[1]], points[corners[2]]);
    }
    for (uint32_t i = 0; i < part->springs.count; i++) {
        const sq_spring_def *spring = &part->springs.items[i];
        squares += spring->rest * spring->rest;
        box = sq_box_union(box, sq_box_of(points[spring->a], points[spring->b]));
        most = ++springs[spring->a] > most ? springs[spring->a] : most;
        most = ++springs[spring->b] > most ? springs[spring->b] : most;
    }
    free(springs);
    area = sq_max(area, 0.05f * squares);
    const float mass = DENSITY * sq_max(area, 1e-4f) / (float)part->points.count;
    const float weight = DENSITY * area;
    const float wanted =
        FIRMNESS * weight / area * sq_box_longer_side(box) * sq_max(3.46f * area / squares, 0.7f);
    for (uint32_t i = 0; i < part->points.count; i++) {
        masses[i] = mass;
    }
    return sq_min(wanted, 0.8f * (SQ_MAX_STIFFNESS_PER_KG * mass / (float)most));
}

static bool add_part(const mesh_part *part, sq_world *world) {
    float *masses = sq_allocate(part->points.count, sizeof *masses);
    sq_mesh_def def = sq_mesh_defaults();
    def.body.stiffness = choose_material(part, masses);
    def.body.masses = masses;
    def.body.mass_count = def.particle_count = part->points.count;
    def.positions = part->points.items;
    def.springs = part->springs.items;
    def.spring_count = part->springs.count;
    def.cells = part->cells.items;
    def.cell_count = part->cells.count / 3;
    if (part->loop_sizes.count > 0) {
        def.outline = part->boundary.items;
        def.outline_count = part->loop_sizes.items[0];
        def.holes = def.outline + def.outline_count;
        def.hole_sizes = part->loop_sizes.items + 1;
        def.hole_count = part->loop_sizes.count - 1;
    }
    const bool added = sq_add_mesh(world, &def).serial != 0;
    free(masses);
    return added;
}

static bool add_group(const flat_mesh *mesh, const sq_indices *sides, uint32_t group,
                      sq_world *world) {
    mesh_part part = {0};
    uint32_t *places = sq_allocate(mesh->points.count, sizeof *places);
    for (uint32_t i = 0; i < mesh->points.count; i++) {
        places[i] = part.points.count;
        if (mesh->groups.items[i] == group) {
            SQ_PUSH(part.points, mesh->points.items[i]);
        }
    }
    for (uint32_t i = 0; i < sides->count; i += 2) {
        const uint32_t a = sides->items[i];
        const uint32_t b = sides->items[i + 1];
        if (a != b && mesh->groups.items[a] == group) {
            sq_spring_def spring = sq_spring_defaults();
            spring.a = places[a];
            spring.b = places[b];
            spring.rest = sq_distance(mesh->points.items[a], mesh->points.items[b]);
            SQ_PUSH(part.springs, spring);
        }
    }
    for (uint32_t i = 0; i < mesh->triangles.count; i++) {
        if (mesh->groups.items[mesh->triangles.items[i]] == group) {
            SQ_PUSH(part.cells, places[mesh->triangles.items[i]]);
        }
    }
    const bool added = part.springs.count == 0 || (trace_boundary(&part) && add_part(&part, world));
    void *const owned[] = {places,           part.points.items,   part.springs.items,
                           part.cells.items, part.boundary.items, part.loop_sizes.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free(owned[i]);
    }
    return added;
}

bool sq_add_flat_obj(const sq_obj *model, sq_world *world) {
    flat_mesh mesh = {0};
    sq_indices sides = {0};
    const uint32_t bodies = sq_world_body_count(world);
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
    while (!added && sq_world_body_count(world) > bodies) {
        sq_remove_body(world, sq_world_body(world, sq_world_body_count(world) - 1));
    }
    void *const owned[] = {mesh.points.items, mesh.welded,       mesh.triangles.items,
                           mesh.lines.items,  mesh.groups.items, sides.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free(owned[i]);
    }
    return sq_world_body_count(world) > bodies;
}
