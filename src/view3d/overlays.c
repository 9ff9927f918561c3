/* The overlays of view/overlays.h, in 3D. Most lie on the side of a body that faces the eye, and
 * thin out as it shrinks on the screen, so that they never bury it. */
#include "view3d/marks.h"
#include "view3d/parts.h"

#define LONGEST_ARROW 0.7f  /* m */
#define ARROW_SPACING 26.0f /* pt */
#define BRIGHT 210          /* of 255 */
#define HIDDEN_OPACITY 0.22f

typedef struct overlay {
    void (*paint_body)(sq3_painter *painter, sq_color color);
    void (*paint_world)(sq3_painter *painter, sq_color color);
} overlay;

static float line_width(const sq3_painter *painter, float points) {
    return points * painter->options.scale * (painter->options.bold ? 2.0f : 1.0f);
}

/* Points between the present body's particles. */
static float room_between(const sq3_painter *painter) {
    return painter->body.spacing / (painter->body.pixel * line_width(painter, 1.0f));
}

/* The cosine of the angle to the eye. A sheet, or a particle off the surface, always faces it. */
static float facing(const sq3_painter *painter, uint32_t particle) {
    const sq3_painted_body *body = &painter->body;
    if (!body->view.closed || body->anatomy->loose[particle]) {
        return 1.0f;
    }
    return sq3_dot(body->normals.items[particle],
                   sq3_unit(sq3_sub(painter->pose.eye, body->points.items[particle])));
}

static void mark_vector(sq3_painter *painter, sq_vec3 from, sq_vec3 metres, sq_color color) {
    const sq_vec3 arrow =
        sq3_scale(sq3_limit(metres, LONGEST_ARROW), painter->options.bold ? 2.0f : 1.0f);
    sq3_mark_arrow(painter, from, sq3_add(from, arrow),
                   (sq3_pen){color, line_width(painter, 1.3f), 4.0f * sq3_pixel_at(painter, from)});
}

/* Springs at rest are faint, and braces are not shown until they work. */
static float spring_opacity(const sq3_painter *painter, uint32_t index, float strain) {
    const sq3_spring_def *spring = &painter->body.view.springs[index];
    const float stress = sq_min(fabsf(strain) / SQ_FULL_STRAIN, 1.0f);
    const float front = sq_smoothstep(
        -0.05f, 0.35f, 0.5f * (facing(painter, spring->a) + facing(painter, spring->b)));
    switch ((sq3_spring_role)painter->body.anatomy->roles[index]) {
    case SQ3_SPRING_EDGE:
        return front * (0.6f + 0.3f * stress);
    case SQ3_SPRING_BRACE:
        return spring->rest < 1.6f * painter->body.spacing
                   ? front * 0.7f * sq_smoothstep(0.3f, 1.0f, stress)
                   : 0.0f;
    case SQ3_SPRING_LOOSE:
        return 1.0f;
    default:
        return 0.0f;
    }
}

/* Darker or lighter where it would be lost against the body's own colour. */
static sq_color spring_color(const sq3_painter *painter, float strain) {
    const sq_color color = sq_strain_color(strain, painter->options.color_blind);
    const sq_color body = painter->body.color;
    const int difference = abs(color.r - body.r) + abs(color.g - body.g) + abs(color.b - body.b);
    const float likeness = 1.0f - sq_smoothstep(110.0f, 190.0f, (float)difference);
    const bool bright = body.r > BRIGHT || body.g > BRIGHT || body.b > BRIGHT;
    return bright ? sq_darken(color, 0.7f * likeness) : sq_lighten(color, 0.3f * likeness);
}

/* Those inside show through when the body is being edited, or with the wireframe. */
static void paint_springs(sq3_painter *painter, sq_color color) {
    (void)color;
    const sq3_painted_body *body = &painter->body;
    const bool bare = body->view.face_count == 0;
    const bool opened =
        painter->options.overlays & 1u << SQ_SHOW_WIREFRAME || sq3_is_being_edited(painter);
    const float room = room_between(painter);
    const float clarity = bare ? 1.0f : sq_smoothstep(3.0f, 17.0f, room);
    const float width = line_width(painter, bare ? 1.2f : sq_clamp(0.04f * room, 0.9f, 1.5f));
    const float lift =
        bare ? 2.0f * body->view.thickness + 4.0f * body->pixel : sq3_lift_off_surface(body);
    for (uint32_t i = 0; (clarity > 0.1f || opened) && i < body->view.spring_count; i++) {
        const sq3_spring_def *spring = &body->view.springs[i];
        const float strain = sq3_spring_strain(spring, body->particles.items[spring->a],
                                               body->particles.items[spring->b]);
        const float opacity = clarity * spring_opacity(painter, i, strain);
        const bool through = opened && opacity < HIDDEN_OPACITY;
        if (opacity > 0.1f || through) {
            sq3_mark_line(painter, body->points.items[spring->a], body->points.items[spring->b],
                          (sq3_pen){sq_fade(spring_color(painter, strain),
                                            through ? HIDDEN_OPACITY : opacity),
                                    width, through ? SQ3_ON_TOP : lift});
        }
    }
}

static void paint_link_springs(sq3_painter *painter, sq_color color) {
    (void)color;
    const sq3_world *world = painter->world;
    for (uint32_t i = 0; i < sq3_world_link_count(world); i++) {
        const sq3_link_def link = sq3_link_definition(world, sq3_world_link(world, i));
        sq_vec3 ends[2];
        sq3_link_ends(painter, &link, ends);
        const float strain = sq3_spring_strain(&link.spring, ends[0], ends[1]);
        sq3_mark_line(painter, ends[0], ends[1],
                      (sq3_pen){sq_strain_color(strain, painter->options.color_blind),
                                line_width(painter, 2.0f),
                                0.03f + 4.0f * sq3_pixel_at(painter, ends[0])});
    }
}

/* As many as there is room for, of which the last few fade so that none pops up in a zoom. */
static void mark_normals(sq3_painter *painter, float metres, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    const float gap = line_width(painter, ARROW_SPACING) * body->pixel;
    const float wanted = body->area / (gap * gap);
    for (uint32_t i = 0; i < body->anatomy->spread.count && (float)i < wanted; i++) {
        const uint32_t particle = body->anatomy->spread.items[i];
        if (facing(painter, particle) > -0.4f) {
            mark_vector(painter, body->points.items[particle],
                        sq3_scale(body->normals.items[particle], metres),
                        sq_fade(color, 4.0f * (1.0f - (float)i / wanted)));
        }
    }
}

/* Lengths go with the square root, so that a slack ball and a crushed one both fit. */
static void paint_pressure(sq3_painter *painter, sq_color color) {
    const float pressure = sq3_body_pressure(painter->world, painter->body.view.id);
    if (pressure > 0.0f) {
        mark_normals(painter, sq_min(0.016f * sqrtf(pressure), 0.2f * sqrtf(painter->body.area)),
                     sq_lighten(color, 0.25f));
    }
}

static void paint_normals(sq3_painter *painter, sq_color color) {
    mark_normals(painter, 0.15f, color);
}

static void paint_particles(sq3_painter *painter, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    const float width = line_width(painter, sq_clamp(0.3f * room_between(painter), 1.6f, 5.0f));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        sq3_mark_dot(
            painter, body->points.items[i],
            facing(painter, i) > 0.0f
                ? (sq3_pen){color, width, sq3_lift_off_surface(body) + 2.0f * body->view.thickness}
                : (sq3_pen){sq_fade(color, HIDDEN_OPACITY), width, SQ3_ON_TOP});
    }
}

static void paint_velocities(sq3_painter *painter, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        mark_vector(painter, body->points.items[i], sq3_scale(body->view.velocities[i], 0.08f),
                    color);
    }
}

/* The net force for each kilogram. Under a steady one, the mean velocity over the last tick was
 * that of half a tick ago. */
static void paint_forces(sq3_painter *painter, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec3 mean = sq3_scale(
            sq3_sub(body->view.positions[i], body->view.last_positions[i]), SQ_TICKS_PER_SECOND);
        const sq_vec3 acceleration =
            sq3_scale(sq3_sub(body->view.velocities[i], mean), 2.0f * SQ_TICKS_PER_SECOND);
        mark_vector(painter, body->points.items[i], sq3_scale(acceleration, 0.015f), color);
    }
}

/* They are where things touch, and so always hidden. */
static void paint_contacts(sq3_painter *painter, sq_color color) {
    const uint32_t count = sq3_world_contacts(painter->world, NULL, 0);
    SQ_SET_COUNT(painter->contacts, count);
    (void)sq3_world_contacts(painter->world, painter->contacts.items, count);
    for (uint32_t i = 0; i < count; i++) {
        const sq3_contact *contact = &painter->contacts.items[i];
        const float length = sq_min(0.12f * sqrtf(contact->force), LONGEST_ARROW);
        sq3_mark_dot(painter, contact->point,
                     (sq3_pen){color, line_width(painter, 6.0f), SQ3_ON_TOP});
        sq3_mark_arrow(painter, contact->point,
                       sq3_add_scaled(contact->point, contact->normal, length),
                       (sq3_pen){color, line_width(painter, 1.6f), SQ3_ON_TOP});
    }
}

static void paint_box(sq3_painter *painter, sq_color color) {
    sq3_mark_box(painter, painter->body.bounds,
                 (sq3_pen){color, line_width(painter, 1.0f), 8.0f * painter->body.pixel});
}

static void mark_wire(sq3_painter *painter, uint32_t a, uint32_t b, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    const bool front = facing(painter, a) + facing(painter, b) > 0.0f;
    const float opacity = sq_clamp(room_between(painter) / 14.0f, 0.3f, 0.85f);
    sq3_mark_line(painter, body->points.items[a], body->points.items[b],
                  (sq3_pen){sq_fade(color, front ? opacity : HIDDEN_OPACITY * opacity),
                            line_width(painter, 1.0f),
                            front ? sq3_lift_off_surface(body) : SQ3_ON_TOP});
}

/* Every triangle that is simulated. */
static void paint_wireframe(sq3_painter *painter, sq_color color) {
    const sq3_painted_body *body = &painter->body;
    const sq3_topology *topology = &body->anatomy->levels[0];
    for (uint32_t i = 0; i < topology->edges.count; i++) {
        mark_wire(painter, topology->edges.items[i].a, topology->edges.items[i].b, color);
    }
    for (uint32_t i = 0; i < topology->polygons.count; i++) {
        const sq3_polygon *polygon = &topology->polygons.items[i];
        if (polygon->sides == 4) {
            mark_wire(painter, polygon->corners[1], polygon->corners[3], color);
        }
    }
}

static const overlay overlays[SQ_OVERLAY_COUNT] = {
    [SQ_SHOW_SPRINGS] = {paint_springs, paint_link_springs},
    [SQ_SHOW_PRESSURE] = {paint_pressure, NULL},
    [SQ_SHOW_PARTICLES] = {paint_particles, NULL},
    [SQ_SHOW_VELOCITIES] = {paint_velocities, NULL},
    [SQ_SHOW_FORCES] = {paint_forces, NULL},
    [SQ_SHOW_NORMALS] = {paint_normals, NULL},
    [SQ_SHOW_CONTACTS] = {NULL, paint_contacts},
    [SQ_SHOW_BOXES] = {paint_box, NULL},
    [SQ_SHOW_WIREFRAME] = {paint_wireframe, NULL}};

void sq3_paint_body_overlays(sq3_painter *painter) {
    const uint32_t shown = painter->options.overlays | (uint32_t)sq3_is_being_edited(painter)
                                                           << SQ_SHOW_SPRINGS;
    for (uint32_t which = 0; which < SQ_OVERLAY_COUNT; which++) {
        if (shown & 1u << which && overlays[which].paint_body) {
            overlays[which].paint_body(painter, sq_rgb(sq_overlay_color((sq_overlay)which)));
        }
    }
}

void sq3_paint_world_overlays(sq3_painter *painter) {
    for (uint32_t which = 0; which < SQ_OVERLAY_COUNT; which++) {
        if (painter->options.overlays & 1u << which && overlays[which].paint_world) {
            overlays[which].paint_world(painter, sq_rgb(sq_overlay_color((sq_overlay)which)));
        }
    }
}
