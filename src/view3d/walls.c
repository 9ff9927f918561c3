/* Spheres, boxes and triangle meshes. One that hides the bodies turns to glass. */
#include "base/matrix3.h"
#include "view3d/framing.h"
#include "view3d/parts.h"
#include "view3d/solids.h"

#include <string.h>

#define STONE_COLOR 0x7482ba
#define GLASS_OPACITY 0.22f
#define BEVEL 0.025f /* m, at most */

enum {
    MOST_WATCHED = 16, /* bodies */
    PROBES = 12        /* rays to each */
};

static uint32_t wall_order(const sq3_world *world, sq_wall_id id) {
    uint32_t order = 0;
    while (sq3_world_wall(world, order).serial != id.serial) {
        order++;
    }
    return order;
}

/* A body counts as hidden only when most of it is, as a table always hides some of its cloth. */
static void look_for_body(sq3_painter *painter, const sq3_body_view *body, float weight) {
    sq_wall_id hiders[PROBES];
    uint32_t count = 0;
    for (uint32_t i = 0; i < PROBES; i++) {
        /* Steps of the golden ratio keep out of step with the rows of a lattice. */
        const float share = fmodf(0.618034f * (float)i, 1.0f);
        const sq3_ray ray = {.from = painter->pose.eye,
                             .to = sq3_blended_particle(
                                 painter, body, (uint32_t)(share * (float)body->particle_count)),
                             .skip_bodies = true};
        hiders[count] = sq3_world_cast_ray(painter->world, &ray).wall;
        count += hiders[count].serial != 0;
    }
    const float hidden = weight * sq_smoothstep(0.6f, 1.0f, (float)count / PROBES);
    for (uint32_t i = 0; hidden > 0.0f && i < count; i++) {
        painter->hidden.items[wall_order(painter->world, hiders[i])] += hidden / (float)count;
    }
}

static void find_hiders(sq3_painter *painter) {
    const sq3_world *world = painter->world;
    const uint32_t bodies = sq3_world_body_count(world);
    const uint32_t watched = bodies < MOST_WATCHED ? bodies : MOST_WATCHED;
    SQ_SET_COUNT(painter->hidden, sq3_world_wall_count(world));
    memset(painter->hidden.items, 0, painter->hidden.count * sizeof(float));
    for (uint32_t i = 0; i < watched; i++) {
        const sq3_body_view body =
            sq3_view_body(world, sq3_world_body(world, i * bodies / watched));
        look_for_body(painter, &body, 1.0f / (float)watched);
    }
    if (painter->hand.body.serial) {
        const sq3_body_view held = sq3_view_body(world, painter->hand.body);
        look_for_body(painter, &held, 1.0f);
    }
}

static void paint_box(sq3_painter *painter, const sq3_wall_def *wall, sq_color color) {
    const sq_vec3 half = sq3_scale(sq3_sub(wall->box.max, wall->box.min), 0.5f);
    const sq3_matrix turn = sq3_rotation(wall->turn);
    const sq_vec3 half_axes[3] = {sq3_scale(turn.x, half.x), sq3_scale(turn.y, half.y),
                                  sq3_scale(turn.z, half.z)};
    const float bevel = sq_min(BEVEL, 0.4f * sq_min(half.x, sq_min(half.y, half.z)));
    sq_color edge = sq_lighten(color, 0.25f);
    edge.a = sq_mix_channel(color.a, 255, 0.5f);
    sq3_add_rounded_box(painter, sq3_box_center(wall->box), half_axes, bevel, color, edge);
}

static void paint_solid(sq3_painter *painter, const sq3_wall_def *wall, sq_color glow,
                        float hidden) {
    const float clearness = sq_smoothstep(0.06f, 0.2f, hidden);
    const sq_color color = sq_fade(sq_rgb(wall->color ? wall->color : STONE_COLOR),
                                   1.0f - (1.0f - GLASS_OPACITY) * clearness);
    sq3_use_look(&painter->list,
                 (sq3_look){.material = SQ3_MATTE,
                            .layer = color.a < 255 ? SQ3_LAYER_TRANSLUCENT : SQ3_LAYER_SOLID,
                            .glow = glow,
                            .two_sided = wall->kind == SQ3_TRIANGLES,
                            .casts_shadow = true});
    painter->list.casters = sq3_box_union(painter->list.casters, sq3_wall_bounds(wall));
    if (wall->kind == SQ3_SPHERE) {
        sq3_add_sphere(painter, wall->point, wall->radius, color);
    } else if (wall->kind == SQ3_BOX) {
        paint_box(painter, wall, color);
    } else {
        (void)sq3_add_grouped_mesh(painter,
                                   sq3_grouped_mesh_of(&painter->meshes, wall->points,
                                                       wall->point_count, wall->triangles,
                                                       wall->triangle_count),
                                   wall->points, color);
    }
}

static sq_color glow_of(const sq3_painter *painter, uint32_t wall) {
    return sq3_glow_of(painter, (sq_item){.type = SQ_ITEM_WALL, .index = wall});
}

void sq3_paint_walls(sq3_painter *painter) {
    const uint32_t count = sq3_world_wall_count(painter->world);
    painter->planes.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq3_wall_def wall = sq3_nth_wall(painter->world, i);
        if (wall.kind == SQ3_PLANE) {
            SQ_PUSH(painter->planes, wall);
        }
    }
    if (painter->planes.count < count) {
        find_hiders(painter);
    }
    for (uint32_t i = 0; i < count; i++) {
        const sq3_wall_def wall = sq3_nth_wall(painter->world, i);
        if (wall.kind == SQ3_PLANE) {
            sq3_paint_plane(painter, &wall, glow_of(painter, i));
        } else {
            paint_solid(painter, &wall, glow_of(painter, i), painter->hidden.items[i]);
        }
    }
}
