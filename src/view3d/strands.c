/* What is thin: ropes, the struts and beads of a mesh with no faces, pins and links. */
#include "view3d/marks.h"
#include "view3d/parts.h"
#include "view3d/solids.h"

#define THINNEST 1.3f      /* pt of radius; anything less breaks up between the pixels */
#define LINK_RADIUS 0.012f /* m */
#define LINK_COLOR 0xbfa374
#define PIN_COLOR 0xdfe6f7

enum {
    MOST_RINGS = 8,    /* for each spring of a rope */
    MOST_STRUTS = 4000 /* of one body; more are drawn as lines */
};

static void use_gloss(sq3_painter *painter, sq_color glow) {
    sq3_use_look(&painter->list,
                 (sq3_look){.material = SQ3_GLOSSY, .glow = glow, .casts_shadow = true});
}

static float visible_radius(const sq3_painter *painter, float radius, float pixel) {
    return sq_max(radius, THINNEST * painter->options.scale * pixel);
}

/* Catmull and Rom's spline, from b to c. */
static sq_vec3 on_spline(sq_vec3 a, sq_vec3 b, sq_vec3 c, sq_vec3 d, float t) {
    const sq_vec3 chord = sq3_sub(c, b);
    const sq_vec3 leaving = sq3_sub(sq3_scale(sq3_sub(c, a), 0.5f), chord);
    const sq_vec3 arriving = sq3_sub(chord, sq3_scale(sq3_sub(d, b), 0.5f));
    return sq3_add_scaled(sq3_lerp(b, c, t), sq3_lerp(leaving, arriving, t), t * (1.0f - t));
}

/* Through the particles from `first` to `last`. */
static void paint_rope(sq3_painter *painter, uint32_t first, uint32_t last, float radius) {
    const sq3_painted_body *body = &painter->body;
    const sq_vec3 *at = body->particles.items;
    const uint32_t rings = (uint32_t)sq_clamp(
        body->spacing / sq_max(1.5f * body->view.thickness, 1e-6f), 1.0f, MOST_RINGS);
    painter->points.count = 0;
    for (uint32_t i = first; i < last; i++) {
        for (uint32_t ring = 0; ring < rings; ring++) {
            SQ_PUSH(painter->points,
                    on_spline(at[i - (i > first)], at[i], at[i + 1], at[i + 1 + (i + 1 < last)],
                              (float)ring / (float)rings));
        }
    }
    SQ_PUSH(painter->points, at[last]);
    sq3_add_tube(painter, painter->points.items, painter->points.count, radius,
                 sq_lighten(body->color, 0.2f), sq_darken(body->color, 0.4f));
    sq3_add_sphere(painter, at[first], 1.3f * radius, body->color);
    sq3_add_sphere(painter, at[last], 1.3f * radius, body->color);
}

static bool follows_rope(const sq3_painted_body *body, uint32_t spring) {
    return body->view.kind == SQ_ROPE && spring < body->view.spring_count &&
           body->view.springs[spring].b == body->view.springs[spring].a + 1;
}

static void paint_struts(sq3_painter *painter, float radius) {
    const sq3_painted_body *body = &painter->body;
    const sq3_spring_def *springs = body->view.springs;
    const sq_color color = sq_darken(body->color, 0.15f);
    for (uint32_t i = 0; i < body->view.spring_count; i++) {
        const uint32_t first = springs[i].a;
        const sq_vec3 ends[2] = {body->particles.items[first], body->particles.items[springs[i].b]};
        if (follows_rope(body, i)) {
            while (follows_rope(body, i + 1) && springs[i + 1].a == springs[i].b) {
                i++;
            }
            paint_rope(painter, first, springs[i].b, radius);
        } else if (body->anatomy->roles[i] != SQ3_SPRING_LOOSE) {
            continue;
        } else if (body->view.spring_count <= MOST_STRUTS || body->view.face_count > 0) {
            sq3_add_tube(painter, ends, 2, radius, color, color);
        } else {
            sq3_mark_line(painter, ends[0], ends[1],
                          (sq3_pen){color, painter->options.scale, 0.0f});
        }
    }
}

static void paint_beads(sq3_painter *painter, float radius) {
    const sq3_painted_body *body = &painter->body;
    const bool strung = body->view.kind == SQ_ROPE && body->view.spring_count > 0;
    for (uint32_t i = 0; !strung && i < body->particles.count; i++) {
        if (body->anatomy->loose[i]) {
            sq3_add_sphere(painter, body->particles.items[i], radius, body->color);
        }
    }
}

/* A row of pins is drawn smaller, so that it does not hide the edge that it holds. */
static void paint_pins(sq3_painter *painter, float least) {
    const sq3_painted_body *body = &painter->body;
    const float wanted = 5.5f * painter->options.scale * body->pixel;
    const float room = body->view.pin_count > 4 ? 0.35f * body->spacing : 0.07f;
    const float radius = sq_max(sq_min(wanted, room), least);
    for (uint32_t i = 0; body->view.pin_count > 0 && i < body->particles.count; i++) {
        if (body->view.flags[i] & SQ_PINNED) {
            sq3_add_sphere(painter, body->points.items[i], radius, sq_rgb(PIN_COLOR));
        }
    }
}

void sq3_paint_strands(sq3_painter *painter) {
    const sq3_painted_body *body = &painter->body;
    const bool frame = body->view.face_count == 0 && body->view.kind != SQ_ROPE;
    const float bold = frame ? sq_min(0.02f * body->spacing, 2.0f * body->view.thickness) : 0.0f;
    const float radius = visible_radius(painter, sq_max(body->view.thickness, bold), body->pixel);
    use_gloss(painter, body->glow);
    paint_struts(painter, radius);
    paint_beads(painter, (frame ? 2.0f : 1.3f) * radius);
    paint_pins(painter, (frame ? 2.3f : 1.6f) * radius);
}

void sq3_paint_links(sq3_painter *painter) {
    const sq3_world *world = painter->world;
    use_gloss(painter, (sq_color){0});
    for (uint32_t i = 0; i < sq3_world_link_count(world); i++) {
        const sq3_link_def link = sq3_link_definition(world, sq3_world_link(world, i));
        sq_vec3 ends[2];
        sq3_link_ends(painter, &link, ends);
        SQ_PUSH(painter->list.casters, sq3_box_of_points(ends, 2));
        sq3_add_tube(painter, ends, 2,
                     visible_radius(painter, LINK_RADIUS, sq3_pixel_at(painter, ends[0])),
                     sq_rgb(LINK_COLOR), sq_rgb(LINK_COLOR));
    }
}
