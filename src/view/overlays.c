#include "view/overlays.h"

#include "view/liquid/particles.h"
#include "view/parts.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define LONGEST_ARROW 0.7f /* m */
#define CROWDED 5.0f       /* pt between marks, below which they would merge into a smear */

typedef struct overlay {
    const char *name;
    uint32_t color;
    void (*paint_body)(sq_painter *painter, const sq_body_view *body, sq_color color);
    void (*paint_world)(sq_painter *painter, sq_color color);
} overlay;

static float spacing(const sq_painter *painter, const sq_body_view *body) {
    const sq_vec2 *shape = body->particles.shape;
    const sq_edge *edge = body->edges;
    const float metres = body->edge_count > 0 ? sq_distance(shape[edge->a], shape[edge->b]) : 1.0f;
    return metres * painter->options.camera.zoom / painter->options.scale;
}

static void draw_vector(const sq_painter *painter, sq_vec2 from, sq_vec2 metres, sq_color color) {
    const sq_vec2 arrow =
        sq_scale(sq_shorten(metres, LONGEST_ARROW),
                 painter->options.camera.zoom * (painter->options.bold ? 3.0f : 1.0f));
    const float width = sq_clamp(0.02f * painter->options.camera.zoom, painter->options.scale,
                                 2.0f * painter->options.scale) +
                        (painter->options.bold ? 1.5f : 0.0f);
    sq_draw_arrow(painter->list, from, sq_v(from.x + arrow.x, from.y - arrow.y), width, color);
}

/* Where every pair has a spring, the long ones show only under strain; they would hide the body. */
static void paint_springs(sq_painter *painter, const sq_body_view *body, sq_color color) {
    (void)color;
    const float room = spacing(painter, body);
    if (room <= 1.5f) {
        return;
    }
    const bool dense = body->spring_count > 6 * body->particles.count;
    const float neighbourly = 1.6f * sqrtf(body->rest_area / (float)body->particles.count);
    const bool is_skin = body->closed && body->spring_count <= body->particles.count;
    const float width = painter->options.scale * (is_skin ? sq_clamp(0.22f * room, 1.0f, 3.0f)
                                                          : sq_clamp(0.06f * room, 0.6f, 1.5f));
    const float opacity = is_skin ? 1.0f : sq_clamp(room / (3.0f * CROWDED), 0.25f, 0.85f);
    const sq_spring_view *springs = sq_read_springs(painter, body);
    for (uint32_t i = 0; i < body->spring_count; i++) {
        const sq_spring_view *spring = &springs[i];
        const float strain = spring->strain;
        const float shown = !dense || sq_relaxed_length(painter, body, i) < neighbourly
                                ? opacity
                                : 0.2f * sq_min(fabsf(strain) / SQ_FULL_STRAIN - 0.8f, 1.0f);
        if (shown > 0.03f) {
            sq_draw_line(painter->list, sq_pixels(painter, body)[spring->a],
                         sq_pixels(painter, body)[spring->b],
                         painter->options.bold ? 2.0f * width : width,
                         sq_fade(sq_strain_color(strain, painter->options.color_blind), shown));
        }
    }
}

static void paint_link_springs(sq_painter *painter, sq_color color) {
    (void)color;
    const sq_world *world = painter->world;
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        const sq_spring_view spring = sq_view_link(world, sq_world_link(world, i));
        sq_draw_line(painter->list, painter->pixels.items[spring.a],
                     painter->pixels.items[spring.b], 2.0f * painter->options.scale,
                     sq_strain_color(spring.strain, painter->options.color_blind));
    }
}

static void draw_edge_normals(const sq_painter *painter, const sq_body_view *body, float metres,
                              sq_color color) {
    const uint32_t stride = (uint32_t)sq_clamp(
        (painter->options.bold ? 2.5f : 2.0f) * CROWDED / spacing(painter, body) + 0.5f, 1.0f,
        1000.0f);
    const sq_vec2 *position = body->particles.positions;
    for (uint32_t i = 0; i < body->edge_count; i += stride) {
        const sq_edge edge = body->edges[i];
        const sq_vec2 outward =
            sq_unit_or(sq_right(sq_sub(position[edge.b], position[edge.a])), sq_v(0.0f, 0.0f));
        draw_vector(
            painter,
            sq_lerp(sq_pixels(painter, body)[edge.a], sq_pixels(painter, body)[edge.b], 0.5f),
            sq_scale(outward, metres), color);
    }
}

/* Lengths go with the square root, so that a slack ball and a crushed one both fit. */
static void paint_pressure(sq_painter *painter, const sq_body_view *body, sq_color color) {
    if (body->gas > 0.0f) {
        draw_edge_normals(painter, body, 0.021f * sqrtf(sq_body_pressure(painter->world, body->id)),
                          color);
    }
}

static void paint_normals(sq_painter *painter, const sq_body_view *body, sq_color color) {
    if (body->closed || body->kind == SQ_ROPE) {
        draw_edge_normals(painter, body, 0.15f, color);
    }
}

static void paint_particles(sq_painter *painter, const sq_body_view *body, sq_color color) {
    const float radius =
        painter->options.scale * sq_clamp(0.2f * spacing(painter, body), 0.8f, 2.6f);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        sq_draw_disc(painter->list, sq_pixels(painter, body)[i], radius, color);
    }
}

static void paint_velocities(sq_painter *painter, const sq_body_view *body, sq_color color) {
    for (uint32_t i = 0; i < body->particles.count; i++) {
        draw_vector(painter, sq_pixels(painter, body)[i],
                    sq_scale(body->particles.velocities[i], 0.08f), color);
    }
}

/* Where a particle of liquid is on the screen. False if it is off it, or is left out so that those
 * shown are `gap` points apart. The choice goes by serial, so that it lasts. */
static bool place_mark(const sq_painter *painter, const sq_liquid_view *liquid, uint32_t i,
                       float gap, sq_vec2 *pixel) {
    const sq_view_options *options = &painter->options;
    const float room =
        liquid->liquids[liquid->kinds[i]].spacing * options->camera.zoom / (gap * options->scale);
    *pixel = sq_to_screen(&options->camera, sq_shown_position(liquid->motions[i], options->blend));
    return sq_lot_of(liquid->serials[i]) < room * room &&
           sq_box_contains(painter->list->screen, *pixel);
}

static void paint_liquid_particles(sq_painter *painter, sq_color color) {
    const sq_liquid_view liquid = sq_world_liquid(painter->world);
    for (uint32_t i = 0; i < liquid.count; i++) {
        sq_vec2 pixel;
        if (place_mark(painter, &liquid, i, 0.6f * CROWDED, &pixel)) {
            const float apart =
                liquid.liquids[liquid.kinds[i]].spacing * painter->options.camera.zoom;
            sq_draw_disc(painter->list, pixel,
                         sq_clamp(0.16f * apart, 0.7f * painter->options.scale,
                                  2.6f * painter->options.scale),
                         color);
        }
    }
}

/* The liquid's own shading gives the map of pressure that lies under these. */
static void paint_liquid_dots(sq_painter *painter, sq_color color) {
    paint_liquid_particles(painter, sq_fade(sq_lighten(color, 0.9f), 0.4f));
}

static void paint_liquid_velocities(sq_painter *painter, sq_color color) {
    const sq_liquid_view liquid = sq_world_liquid(painter->world);
    for (uint32_t i = 0; i < liquid.count; i++) {
        sq_vec2 pixel;
        if (place_mark(painter, &liquid, i, 3.0f * CROWDED, &pixel)) {
            draw_vector(painter, pixel, sq_scale(liquid.motions[i].velocity, 0.08f),
                        sq_lighten(color, 0.6f));
        }
    }
}

/* The net force over the last tick, against the particle's own weight on Earth. */
static void paint_forces(sq_painter *painter, const sq_body_view *body, sq_color color) {
    const sq_particle_view *own = &body->particles;
    const float metres_per_newton = 0.015f * (float)body->particles.count / body->mass;
    for (uint32_t i = 0; i < own->count; i++) {
        const sq_vec2 force = sq_scale(sq_sub(own->velocities[i], own->last_velocities[i]),
                                       own->masses[i] * SQ_TICKS_PER_SECOND);
        draw_vector(painter, sq_pixels(painter, body)[i], sq_scale(force, metres_per_newton),
                    color);
    }
}

static void paint_contacts(sq_painter *painter, sq_color color) {
    const uint32_t room = painter->contacts.capacity;
    const uint32_t count = sq_world_contacts(painter->world, painter->contacts.items, room);
    if (count > room) {
        SQ_RESERVE(painter->contacts, count);
        (void)sq_world_contacts(painter->world, painter->contacts.items, count);
    }
    const sq_contact *contacts = painter->contacts.items;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 pixel = sq_to_screen(&painter->options.camera, contacts[i].point);
        sq_draw_disc(painter->list, pixel, 3.0f * painter->options.scale, color);
        draw_vector(painter, pixel, sq_scale(contacts[i].normal, 0.12f * sqrtf(contacts[i].force)),
                    color);
    }
}

static void paint_box(sq_painter *painter, const sq_body_view *body, sq_color color) {
    const sq_box box = sq_box_of_points(sq_pixels(painter, body), body->particles.count);
    sq_draw_frame(painter->list, sq_box_grow(box, body->skin * painter->options.camera.zoom),
                  painter->options.scale, color);
}

static void paint_wireframe(sq_painter *painter, const sq_body_view *body, sq_color color) {
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const float width = painter->options.scale;
    for (uint32_t i = 0; i < body->edge_count; i++) {
        sq_draw_line(painter->list, pixel[body->edges[i].a], pixel[body->edges[i].b], width, color);
    }
    const sq_triangle *cells = body->cell_count > 0 ? sq_read_cells(painter, body) : NULL;
    for (uint32_t i = 0; i < body->cell_count; i++) {
        const uint32_t *corners = cells[i].corners;
        const sq_vec2 loop[3] = {pixel[corners[0]], pixel[corners[1]], pixel[corners[2]]};
        sq_draw_path(painter->list, loop, 3, true, width, sq_fade(color, 0.4f));
    }
}

static const overlay overlays[SQ_OVERLAY_COUNT] = {
    [SQ_SHOW_SPRINGS] = {"springs", 0x4ade80, paint_springs, paint_link_springs},
    [SQ_SHOW_PRESSURE] = {"pressure", SQ_PRESSURE, paint_pressure, NULL},
    [SQ_SHOW_PARTICLES] = {"particles", SQ_WHITE, paint_particles, paint_liquid_particles},
    [SQ_SHOW_VELOCITIES] = {"velocities", 0x5ee6ff, paint_velocities, paint_liquid_velocities},
    [SQ_SHOW_FORCES] = {"forces", 0xff9a3d, paint_forces, NULL},
    [SQ_SHOW_NORMALS] = {"normals", 0xf5f07a, paint_normals, NULL},
    [SQ_SHOW_CONTACTS] = {"contacts", SQ_ALERT, NULL, paint_contacts},
    [SQ_SHOW_BOXES] = {"boxes", 0x9fb0d8, paint_box, NULL},
    [SQ_SHOW_WIREFRAME] = {"wireframe", 0xdfe8ff, paint_wireframe, NULL},
    [SQ_SHOW_LIQUID] = {"liquid", 0xf9795d, NULL, paint_liquid_dots}};

uint32_t sq_overlay_color(sq_overlay which) {
    return overlays[which].color;
}

void sq_paint_overlays(sq_painter *painter) {
    for (uint32_t which = 0; which < SQ_OVERLAY_COUNT; which++) {
        const overlay *shown = &overlays[which];
        if (!(painter->options.overlays & 1u << which)) {
            continue;
        }
        for (uint32_t i = 0; shown->paint_body && i < painter->visible.count; i++) {
            shown->paint_body(painter, &painter->visible.items[i], sq_rgb(shown->color));
        }
        if (shown->paint_world) {
            shown->paint_world(painter, sq_rgb(shown->color));
        }
    }
}

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

bool sq_parse_overlays(const char *list, uint32_t *chosen, sq_notes *notes) {
    *chosen = 0;
    for (const char *next = list + strspn(list, ", "); *next; next += strspn(next, ", ")) {
        const size_t length = strcspn(next, ", ");
        uint32_t named = 0;
        for (uint32_t i = 0; i < SQ_OVERLAY_COUNT; i++) {
            named |= is_word(next, length, overlays[i].name) || is_word(next, length, "all")
                         ? 1u << i
                         : 0;
        }
        if (named == 0 && !is_word(next, length, "none")) {
            return sq_fail(notes, "there is no overlay \"%.*s\"", (int)length, next);
        }
        *chosen |= named;
        next += length;
    }
    return true;
}

void sq_name_overlays(uint32_t chosen, char *list, size_t size) {
    size_t used = 0;
    (void)snprintf(list, size, "none");
    for (uint32_t i = 0; i < SQ_OVERLAY_COUNT && used < size; i++) {
        used += chosen & 1u << i ? (size_t)snprintf(list + used, size - used, "%s%s",
                                                    used ? "," : "", overlays[i].name)
                                 : 0;
    }
}
