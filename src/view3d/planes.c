/* A plane has no end, so it is drawn as a disc under the camera's target that fades at its rim.
 * The ground is solid, and lit in the middle like a stage. Any other is a pane of glass, which from
 * behind shows only where it meets its neighbours. */
#include "base/portable.h"
#include "view3d/framing.h"
#include "view3d/marks.h"
#include "view3d/parts.h"
#include "view3d/solids.h"
#include "view3d/sunlight.h"

#define SEAM_COLOR 0x8fa0d8

enum {
    SECTORS = 24,
    MOST_CORNERS = 16 /* of a patch that has been clipped */
};

typedef struct ring {
    float radius; /* for each metre from the eye to the target */
    uint32_t color;
    float opacity;
} ring;

static const ring ground_rings[] = {{0.0f, 0x414d83, 1.0f},  {0.2f, 0x3e497e, 1.0f},
                                    {0.4f, 0x363f70, 1.0f},  {0.6f, 0x2d3561, 1.0f},
                                    {0.85f, 0x262d52, 1.0f}, {1.2f, SQ3_HAZE, 1.0f}};
static const ring glass_rings[] = {
    {0.0f, 0x6f83cf, 0.2f}, {0.25f, 0x6f83cf, 0.15f}, {0.6f, 0x6f83cf, 0.0f}};

typedef struct patch {
    sq3_vertex corners[MOST_CORNERS];
    bool on_seam[MOST_CORNERS]; /* the side from each corner to the next */
    uint32_t count;
} patch;

typedef struct disc {
    const sq3_wall_def *plane;
    sq_vec3 center, normal, axes[2];
    float scale, grid; /* m for a radius of one, and between the lines */
    sq_color tint;
} disc;

static sq_vec3 foot_on(const sq3_wall_def *plane, sq_vec3 point) {
    return sq3_add_scaled(point, sq3_unit(plane->normal), -sq3_height_above(plane, point));
}

/* A pane rises from the ground, however high the target is. */
static sq_vec3 find_center(const sq3_painter *painter, const sq3_wall_def *plane) {
    sq_vec3 center = painter->options.camera.target;
    float drop = INFINITY;
    for (uint32_t i = 0; !sq3_is_ground(plane) && i < painter->planes.count; i++) {
        const sq3_wall_def *other = &painter->planes.items[i];
        drop = sq3_is_ground(other) ? sq_min(drop, sq3_height_above(other, center)) : drop;
    }
    center.y -= isfinite(drop) ? drop : 0.0f;
    return foot_on(plane, center);
}

static disc make_disc(const sq3_painter *painter, const sq3_wall_def *plane, sq_color glow) {
    const sq3_camera *camera = &painter->options.camera;
    const sq_vec3 normal = sq3_unit(plane->normal);
    const sq_vec3 first = sq3_any_perpendicular(normal);
    const float scale = sq_max(camera->distance, sq3_height_above(plane, painter->pose.eye));
    /* A slope fades sooner, or it would rise over the hills. */
    const float reach = 0.6f + 0.4f * sq_smoothstep(0.96f, 1.0f, normal.y);
    const sq_color own = sq_fade(sq_rgb(plane->color), plane->color ? 0.6f : 0.0f);
    return (disc){.plane = plane,
                  .center = find_center(painter, plane),
                  .normal = normal,
                  .axes = {first, sq3_cross(normal, first)},
                  .scale = sq3_is_ground(plane) ? reach * scale : camera->distance,
                  .grid = powf(10.0f, roundf(log10f(scale / 8.0f))),
                  .tint = glow.a ? sq_fade(glow, 0.15f) : own};
}

static sq3_vertex disc_vertex(const disc *shape, const ring *at, uint32_t sector) {
    const sq_vec2 way =
        sq_scale(sq_direction((float)(sector % SECTORS) / SECTORS), at->radius * shape->scale);
    const sq_vec3 position =
        sq3_add_scaled(sq3_add_scaled(shape->center, shape->axes[0], way.x), shape->axes[1], way.y);
    const float tinted = (float)shape->tint.a / 255.0f / (1.0f + 2.0f * at->radius * at->radius);
    sq_color color = sq_mix(sq_rgb(at->color), shape->tint, tinted);
    color.a = sq_mix_channel(0, 255, at->opacity);
    return (sq3_vertex){
        position, shape->normal,
        sq_scale(sq_v(sq3_dot(position, shape->axes[0]), sq3_dot(position, shape->axes[1])),
                 1.0f / shape->grid),
        color};
}

static void add_corner(patch *shape, sq3_vertex corner, bool on_seam) {
    if (shape->count < MOST_CORNERS) {
        shape->on_seam[shape->count] = on_seam;
        shape->corners[shape->count++] = corner;
    }
}

/* Sutherland and Hodgman's clipping, to what is in front of the plane. */
static patch clip(const patch *whole, const sq3_wall_def *plane) {
    patch kept = {.count = 0};
    for (uint32_t i = 0; i < whole->count; i++) {
        const sq3_vertex *here = &whole->corners[i];
        const sq3_vertex *next = &whole->corners[(i + 1) % whole->count];
        const float height = sq3_height_above(plane, here->position);
        const float next_height = sq3_height_above(plane, next->position);
        if (height >= 0.0f) {
            add_corner(&kept, *here, whole->on_seam[i]);
        }
        if ((height >= 0.0f) != (next_height >= 0.0f)) {
            const float share = height / (height - next_height);
            add_corner(&kept,
                       (sq3_vertex){sq3_lerp(here->position, next->position, share), here->normal,
                                    sq_lerp(here->uv, next->uv, share),
                                    sq_mix(here->color, next->color, share)},
                       height >= 0.0f || whole->on_seam[i]);
        }
    }
    return kept;
}

/* The ground runs on beyond the glass. */
static bool cuts(const sq3_wall_def *wall, const disc *shape) {
    return (sq3_is_ground(wall) || !sq3_is_ground(shape->plane)) &&
           sq3_dot(sq3_unit(wall->normal), shape->normal) < 0.9999f;
}

static void mark_seams(sq3_painter *painter, const patch *part, float full_alpha) {
    for (uint32_t i = 0; i < part->count; i++) {
        const sq3_vertex *from = &part->corners[i];
        const sq3_vertex *to = &part->corners[(i + 1) % part->count];
        const float opacity = 0.4f * (float)(from->color.a + to->color.a) / full_alpha;
        if (part->on_seam[i]) {
            sq3_mark_line(painter, from->position, to->position,
                          (sq3_pen){sq_fade(sq_rgb(SEAM_COLOR), opacity),
                                    1.5f * painter->options.scale,
                                    8.0f * sq3_pixel_at(painter, from->position)});
        }
    }
}

/* Looking for shadows is the dearest part of the ground, so it is done only where one may fall. */
static sq3_look look_of(const sq3_painter *painter, const disc *shape, const patch *part) {
    if (!sq3_is_ground(shape->plane)) {
        return (sq3_look){.material = SQ3_GLASS, .layer = SQ3_LAYER_TRANSLUCENT};
    }
    sq_box area = sq_box_empty();
    for (uint32_t i = 0; i < part->count; i++) {
        area = sq_box_with(area, sq3_cast_down(part->corners[i].position));
    }
    return (sq3_look){.material =
                          sq3_may_be_shaded(&painter->list, area) ? SQ3_SHADED_GROUND : SQ3_GROUND,
                      .layer = SQ3_LAYER_GROUND};
}

static void paint_patch(sq3_painter *painter, const disc *shape, const ring *inner,
                        uint32_t sector) {
    patch part = {.corners = {disc_vertex(shape, inner, sector),
                              disc_vertex(shape, inner + 1, sector),
                              disc_vertex(shape, inner + 1, sector + 1),
                              disc_vertex(shape, inner, sector + 1)},
                  .count = 4};
    for (uint32_t i = 0; part.count > 0 && i < painter->planes.count; i++) {
        if (cuts(&painter->planes.items[i], shape)) {
            part = clip(&part, &painter->planes.items[i]);
        }
    }
    if (part.count == 0) {
        return;
    }
    sq3_use_look(&painter->list, look_of(painter, shape, &part));
    const uint32_t first = painter->list.vertices.count;
    sq_copy_run(sq3_add_vertices(&painter->list, part.count), part.corners, part.count,
                sizeof(sq3_vertex));
    for (uint32_t i = 2; i < part.count; i++) {
        sq3_add_triangle(&painter->list, first, first + i - 1, first + i);
    }
    if (!sq3_is_ground(shape->plane)) {
        mark_seams(painter, &part, 255.0f * glass_rings[0].opacity);
    }
}

void sq3_paint_plane(sq3_painter *painter, const sq3_wall_def *plane, sq_color glow) {
    const bool ground = sq3_is_ground(plane);
    const ring *rings = ground ? ground_rings : glass_rings;
    const uint32_t count = ground ? SQ_COUNT_OF(ground_rings) : SQ_COUNT_OF(glass_rings);
    const disc shape = make_disc(painter, plane, glow);
    for (uint32_t i = 0; i + 1 < count; i++) {
        for (uint32_t sector = 0; sector < SECTORS; sector++) {
            paint_patch(painter, &shape, &rings[i], sector);
        }
    }
}
