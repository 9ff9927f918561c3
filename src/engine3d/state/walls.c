#include "base/matrix3.h"
#include "common/tolerances.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/storage.h"

/* Bits 0, 1 and 2 of a corner's number say whether it is at the high end of x, y and z. */
static const sq_triangle box_triangles[] = {{{0, 4, 6}}, {{0, 6, 2}}, {{1, 3, 7}}, {{1, 7, 5}},
                                            {{0, 1, 5}}, {{0, 5, 4}}, {{2, 6, 7}}, {{2, 7, 3}},
                                            {{0, 2, 3}}, {{0, 3, 1}}, {{4, 5, 7}}, {{4, 7, 6}}};

enum {
    BOX_CORNERS = 8
};

uint32_t sq3_world_wall_count(const sq3_world *world) {
    return world ? world->walls.count : 0;
}

sq_wall_id sq3_world_wall(const sq3_world *world, uint32_t index) {
    return (sq_wall_id){world && index < world->walls.count ? world->walls.items[index].serial : 0};
}

static sq3_wall *require_wall(const sq3_world *world, sq_wall_id id) {
    sq3_wall *wall = world ? sq3_find_wall(world, id) : NULL;
    if (world && !wall) {
        (void)sq_decline(world->error, "wall: there is none with the id %u", id.serial);
    }
    return wall;
}

/* `replaced` is the wall whose place it takes, or NULL. */
static bool check_triangle_room(const sq3_world *world, const char *field, uint32_t added,
                                const sq3_wall *replaced) {
    uint32_t present = 0;
    for (uint32_t i = 0; i < world->walls.count; i++) {
        present +=
            &world->walls.items[i] == replaced ? 0 : world->walls.items[i].def.triangle_count;
    }
    return sq_expect_room(world->error, field, "wall triangles", added, present,
                          SQ3_MAX_WALL_TRIANGLES);
}

static bool check_geometry(const sq3_world *world, const sq3_wall_def *def,
                           const sq3_wall *replaced) {
    switch (def->kind) {
    case SQ3_PLANE:
        return sq3_check_vector(world, "point", def->point, SQ_MAX_COORDINATE) &&
               sq3_check_vector(world, "normal", def->normal, SQ_MAX_SIGHT) &&
               (sq3_length(def->normal) >= SQ_TINY_LENGTH ||
                sq_decline(world->error, "normal: must not be zero"));
    case SQ3_SPHERE:
        return sq3_check_vector(world, "at", def->point, SQ_MAX_COORDINATE) &&
               sq_expect_number(world->error, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE);
    case SQ3_BOX:
        return sq3_check_box(world, "box", def->box, SQ_MAX_COORDINATE) &&
               sq3_check_vector(world, "turn", def->turn, SQ_MAX_ANGLE) &&
               check_triangle_room(world, "box", SQ_COUNT_OF(box_triangles), replaced);
    case SQ3_TRIANGLES:
        return (def->triangle_count > 0 ||
                sq_decline(world->error, "triangles: needs at least one")) &&
               check_triangle_room(world, "triangles", def->triangle_count, replaced) &&
               sq_expect_count(world->error, "points", def->point_count, 1,
                               3 * SQ3_MAX_WALL_TRIANGLES) &&
               sq3_check_given(world, "points", def->points) &&
               sq3_check_vectors(world, "points", def->points, def->point_count,
                                 SQ_MAX_COORDINATE) &&
               sq3_check_triangles(world, "triangles", def->triangles, def->triangle_count,
                                   def->point_count);
    }
    return sq_expect_count(world->error, "kind", def->kind, SQ3_PLANE, SQ3_TRIANGLES);
}

static bool check_wall(const sq3_world *world, const sq3_wall_def *def, const sq3_wall *replaced) {
    return sq3_check_given(world, "def", def) &&
           sq_expect_number(world->error, "friction", def->friction, 0.0f, SQ_MAX_FRICTION) &&
           sq_expect_number(world->error, "bounce", def->bounce, 0.0f, 1.0f) &&
           check_geometry(world, def, replaced);
}

static void mesh_box(const sq_allocator *heap, sq3_wall_def *def) {
    const sq3_matrix rotation = sq3_rotation(def->turn);
    const sq_vec3 center = sq3_box_center(def->box);
    const bool turned = sq3_dot(def->turn, def->turn) > 0.0f;
    sq_vec3 *corners = sq_allocate_in(heap, BOX_CORNERS, sizeof *corners);
    for (uint32_t i = 0; i < BOX_CORNERS; i++) {
        const sq_vec3 corner = {(i & 1u ? def->box.max : def->box.min).x,
                                (i & 2u ? def->box.max : def->box.min).y,
                                (i & 4u ? def->box.max : def->box.min).z};
        corners[i] =
            turned ? sq3_add(center, sq3_apply(&rotation, sq3_sub(corner, center))) : corner;
    }
    def->points = corners;
    def->point_count = BOX_CORNERS;
    def->triangle_count = SQ_COUNT_OF(box_triangles);
    def->triangles = sq_duplicate_in(heap, box_triangles, def->triangle_count, sizeof(sq_triangle));
}

/* The fields of other kinds are left at their defaults, as nothing has checked them. */
static sq3_wall_def own_def(const sq_allocator *heap, const sq3_wall_def *given) {
    sq3_wall_def def = sq3_wall_defaults();
    def.kind = given->kind;
    def.friction = given->friction;
    def.bounce = given->bounce;
    def.color = given->color;
    def.filter = given->filter;
    def.user_data = given->user_data;
    switch (given->kind) {
    case SQ3_PLANE:
        def.point = given->point;
        def.normal = given->normal;
        break;
    case SQ3_SPHERE:
        def.point = given->point;
        def.radius = given->radius;
        break;
    case SQ3_BOX:
        def.box = given->box;
        def.turn = given->turn;
        mesh_box(heap, &def);
        break;
    case SQ3_TRIANGLES:
        def.points = SQ3_DUPLICATE(heap, given->points, given->point_count);
        def.point_count = given->point_count;
        def.triangles = SQ3_DUPLICATE(heap, given->triangles, given->triangle_count);
        def.triangle_count = given->triangle_count;
        break;
    }
    return def;
}

/* Any body may now lie across it. */
static void note_new_geometry(sq3_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        world->bodies.items[i].progress.placed = false;
    }
    sq3_world_wake(world);
}

sq_wall_id sq3_add_wall(sq3_world *world, const sq3_wall_def *def) {
    if (!check_wall(world, def, NULL) || !sq3_check_handle_left(world, "walls") ||
        !sq_expect_room(world->error, "walls", "walls", 1, world->walls.count, SQ3_MAX_WALLS)) {
        return (sq_wall_id){0};
    }
    const sq3_wall wall = {.serial = ++world->last_handle_serial,
                           .def = own_def(sq3_heap(world), def)};
    SQ_PUSH_IN(sq3_heap(world), world->walls, wall);
    note_new_geometry(world);
    return (sq_wall_id){wall.serial};
}

bool sq3_remove_wall(sq3_world *world, sq_wall_id id) {
    sq3_wall *wall = require_wall(world, id);
    if (wall) {
        sq3_forget_pairs(world, id.serial + SQ3_WALL_SERIAL);
        sq3_free_wall(world, wall);
        SQ_ERASE(world->walls, (uint32_t)(wall - world->walls.items), 1);
        sq3_world_wake(world);
    }
    return wall != NULL;
}

sq3_wall_def sq3_wall_definition(const sq3_world *world, sq_wall_id id) {
    const sq3_wall *wall = require_wall(world, id);
    return wall ? wall->def : (sq3_wall_def){0};
}

bool sq3_wall_configure(sq3_world *world, sq_wall_id id, const sq3_wall_def *def) {
    sq3_wall *wall = require_wall(world, id);
    if (!wall || !check_wall(world, def, wall)) {
        return false;
    }
    const sq3_wall_def changed =
        own_def(sq3_heap(world), def); /* first: it may use the old arrays */
    sq3_forget_pairs(world, id.serial + SQ3_WALL_SERIAL);
    sq3_free_wall(world, wall);
    wall->def = changed;
    note_new_geometry(world);
    return true;
}
