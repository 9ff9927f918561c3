/* Spheres, boxes and triangle meshes. One that hides the bodies turns to glass. */
#include "base/matrix3.h"
#include "view3d/framing.h"
#include "view3d/parts.h"
#include "view3d/solids.h"

#define STONE_COLOR 0x7482ba
#define GLASS_OPACITY 0.3f
#define BEVEL 0.025f /* m, at most */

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

static void paint_solid(sq3_painter *painter, const sq3_wall_def *wall, sq_color glow) {
    sq3_given_mesh *mesh =
        wall->kind == SQ3_TRIANGLES
            ? sq3_given_mesh_of(&painter->meshes, wall->points, wall->point_count, wall->triangles,
                                wall->triangle_count)
            : NULL;
    const float hidden = sq3_share_hidden(&painter->sightlines, wall, mesh);
    const float clearness = sq_smoothstep(0.06f, 0.2f, hidden);
    const sq_color color = sq_fade(sq_rgb(wall->color ? wall->color : STONE_COLOR),
                                   1.0f - (1.0f - GLASS_OPACITY) * clearness);
    sq3_use_look(&painter->list,
                 (sq3_look){.material = SQ3_MATTE,
                            .layer = color.a < 255 ? SQ3_LAYER_TRANSLUCENT : SQ3_LAYER_SOLID,
                            .glow = glow,
                            .two_sided = wall->kind == SQ3_TRIANGLES,
                            .casts_shadow = true});
    SQ_PUSH(painter->list.casters, sq3_wall_bounds(wall));
    if (mesh) {
        (void)sq3_add_grouped_mesh(painter, &mesh->grouped, wall->points, color);
    } else if (wall->kind == SQ3_BOX) {
        paint_box(painter, wall, color);
    } else {
        sq3_add_sphere(painter, wall->point, wall->radius, color);
    }
}

static sq_color glow_of(const sq3_painter *painter, uint32_t wall) {
    return sq3_glow_of(painter, (sq_item){.type = SQ_ITEM_WALL, .index = wall});
}

/* The planes come last, as each is cut by the others and shaded by all the rest. */
void sq3_paint_walls(sq3_painter *painter) {
    const uint32_t count = sq3_world_wall_count(painter->world);
    sq3_aim_sightlines(&painter->sightlines, painter->world, painter->pose.eye);
    painter->planes.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq3_wall_def wall = sq3_nth_wall(painter->world, i);
        if (wall.kind == SQ3_PLANE) {
            SQ_PUSH(painter->planes, wall);
        } else {
            paint_solid(painter, &wall, glow_of(painter, i));
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        const sq3_wall_def wall = sq3_nth_wall(painter->world, i);
        if (wall.kind == SQ3_PLANE) {
            sq3_paint_plane(painter, &wall, glow_of(painter, i));
        }
    }
}
