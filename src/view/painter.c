#include "view/painter.h"

#include "view/parts.h"
#include "view/plumbing.h"

#define OVERLAY_ROOM 0.7f /* m that arrows may reach beyond a body */

void sq_free_painter(sq_painter *painter) {
    free(painter->pixels.items);
    free(painter->visible.items);
    free(painter->holds_liquid.items);
    free(painter->springs.items);
    free(painter->cells.items);
    free(painter->contacts.items);
    free(painter->curve.items);
    free(painter->contour.items);
    free(painter->wall_points.items);
    sq_free_picture_cache(&painter->pictures);
    free(painter->loops.items);
    sq_free_filler(&painter->filler);
    sq_free_liquid_canvas(&painter->liquid);
    free(painter->bursts.whole.items);
    free(painter->bursts.burst.items);
}

static void forget_old_pictures(sq_painter *painter) {
    for (uint32_t i = 0; i < sq_world_picture_count(painter->world); i++) {
        sq_spare_picture(&painter->pictures, sq_world_picture(painter->world, i + 1));
    }
    sq_sweep_pictures(&painter->pictures);
}

static void project(sq_painter *painter) {
    const sq_world *world = painter->world;
    const sq_particle_view all = sq_world_particles(world);
    const sq_camera *camera = &painter->options.camera;
    SQ_SET_COUNT(painter->pixels, all.count);
    for (uint32_t i = 0; i < all.count; i++) {
        painter->pixels.items[i] = sq_to_screen(
            camera, sq_lerp(all.last_positions[i], all.positions[i], painter->options.blend));
    }
    const sq_box screen = sq_box_grow(painter->list->screen, OVERLAY_ROOM * camera->zoom);
    painter->visible.count = 0;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        if (sq_box_overlaps(screen,
                            sq_box_of_points(sq_pixels(painter, &body), body.particles.count))) {
            SQ_PUSH(painter->visible, body);
        }
    }
}

/* The hand if it holds something; else the action, which is wherever the motion is; else the
 * cursor. */
static sq_vec2 find_interest(const sq_painter *painter) {
    sq_vec2 interest = sq_to_screen(&painter->options.camera, painter->hand.cursor);
    float total = 4.0f;
    for (uint32_t i = 0; !painter->hand.body.serial && i < painter->visible.count; i++) {
        const sq_body_view *body = &painter->visible.items[i];
        const float squared =
            body->closed ? sq_length_squared(body->particles.velocities[0]) : 0.0f;
        total += squared * squared;
        interest = sq_lerp(interest, sq_pixels(painter, body)[0], squared * squared / total);
    }
    return interest;
}

static void paint_links(const sq_painter *painter) {
    const sq_world *world = painter->world;
    const float width = sq_max(0.04f * painter->options.camera.zoom, painter->options.scale);
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        const sq_spring_view spring = sq_view_link(world, sq_world_link(world, i));
        sq_draw_line(painter->list, painter->pixels.items[spring.a],
                     painter->pixels.items[spring.b], width,
                     sq_rgb(spring.swing > 0.0f ? SQ_ALERT : 0xbfa374));
    }
}

static bool sticks_out(const sq_body_view *body, uint32_t particle) {
    return body->closed && body->particles.count > body->edge_count &&
           !(body->particles.flags[particle] & (SQ_ON_EDGE | SQ_BURIED));
}

static bool has_limbs(const sq_body_view *body) {
    bool found = body->has_muscles;
    for (uint32_t i = 0; !found && i < body->particles.count; i++) {
        found = sticks_out(body, i);
    }
    return found;
}

/* A muscle thickens as it shortens. Springs that stick out of a closed body need showing too. */
static void paint_limbs(sq_painter *painter, const sq_body_view *body) {
    if (!has_limbs(body)) {
        return;
    }
    const sq_spring_view *springs = sq_read_springs(painter, body);
    for (uint32_t i = 0; i < body->spring_count; i++) {
        const sq_spring_view *spring = &springs[i];
        const bool muscle = spring->swing > 0.0f;
        if (muscle || sticks_out(body, spring->a) || sticks_out(body, spring->b)) {
            const float width = muscle && spring->rest > 0.0f
                                    ? 0.06f * sq_relaxed_length(painter, body, i) / spring->rest
                                    : 0.025f;
            sq_draw_line(painter->list, sq_pixels(painter, body)[spring->a],
                         sq_pixels(painter, body)[spring->b], width * painter->options.camera.zoom,
                         muscle ? sq_rgb(SQ_ALERT) : sq_darken(sq_body_color(body), 0.5f));
        }
    }
}

static void paint_pins(const sq_painter *painter, const sq_body_view *body) {
    const float scale = painter->options.scale;
    const float radius = sq_clamp(
        (body->pin_count > 4 && body->spring_count > body->particles.count ? 0.04f : 0.1f) *
            painter->options.camera.zoom,
        2.0f * scale, 8.0f * scale);
    for (uint32_t i = 0; body->pin_count > 0 && i < body->particles.count; i++) {
        if (body->particles.flags[i] & SQ_PINNED) {
            sq_draw_disc(painter->list, sq_pixels(painter, body)[i], radius, sq_rgb(SQ_WHITE));
            sq_draw_disc(painter->list, sq_pixels(painter, body)[i], 0.6f * radius, sq_rgb(SQ_INK));
        }
    }
}

static void paint_hand(const sq_painter *painter) {
    const sq_view_options *options = &painter->options;
    const sq_vec2 cursor = sq_to_screen(&options->camera, painter->hand.cursor);
    if (painter->hand.body.serial) {
        const sq_vec2 held = sq_lerp(painter->hand.last_grip, painter->hand.grip, options->blend);
        sq_draw_line(painter->list, sq_to_screen(&options->camera, held), cursor,
                     1.5f * options->scale, sq_fade(sq_rgb(SQ_WHITE), 0.8f));
        sq_draw_disc(painter->list, sq_to_screen(&options->camera, held), 3.0f * options->scale,
                     sq_rgb(SQ_WHITE));
    }
    if (painter->hand.body.serial || options->show_cursor) {
        sq_draw_ring(painter->list, cursor, 8.0f * options->scale, 2.0f * options->scale,
                     sq_rgb(SQ_WHITE));
    }
}

static void paint_solid(sq_painter *painter, const sq_body_view *body) {
    if (!sq_holds_liquid(painter, body)) {
        (body->kind == SQ_RIGID ? sq_paint_rigid_body : sq_paint_closed_body)(painter, body);
    }
}

/* After the liquid, which would tint the skin that it is inside. */
static void paint_balloon(sq_painter *painter, const sq_body_view *body) {
    if (sq_holds_liquid(painter, body)) {
        sq_paint_closed_body(painter, body);
    }
}

static void paint_drains(const sq_painter *painter) {
    const sq_view_options *options = &painter->options;
    const double seconds = ((double)options->tick + options->blend) / SQ_TICKS_PER_SECOND;
    for (uint32_t i = 0; i < sq_world_drain_count(painter->world); i++) {
        const sq_drain_def drain =
            sq_drain_definition(painter->world, sq_world_drain(painter->world, i));
        sq_draw_drain(painter->list, &options->camera, &drain, seconds, 1.0f);
    }
}

static void paint_taps(const sq_painter *painter) {
    for (uint32_t i = 0; i < sq_world_tap_count(painter->world); i++) {
        const sq_tap_def tap = sq_tap_definition(painter->world, sq_world_tap(painter->world, i));
        sq_draw_tap(painter->list, &painter->options.camera, &tap, 1.0f);
    }
}

static void paint_bodies(sq_painter *painter, void (*paint)(sq_painter *, const sq_body_view *),
                         bool closed) {
    for (uint32_t i = 0; i < painter->visible.count; i++) {
        const sq_body_view *body = &painter->visible.items[i];
        if (body->closed == closed) {
            paint(painter, body);
        }
    }
}

void sq_paint_world(sq_painter *painter, const sq_world *world, const sq_view_options *options,
                    sq_draw_list *list) {
    painter->world = world;
    painter->options = *options;
    painter->list = list;
    painter->hand = sq_view_hand(world);
    forget_old_pictures(painter);
    project(painter);
    sq_find_balloons(painter);
    painter->interest = find_interest(painter);
    sq_paint_backdrop(painter);
    paint_bodies(painter, sq_paint_balloon_back, true);
    sq_paint_liquid_behind(painter);
    paint_drains(painter);
    sq_paint_goal(painter);
    sq_paint_sensors(painter);
    sq_paint_force_fields(painter);
    sq_paint_joint_mounts(painter);
    paint_links(painter);
    paint_bodies(painter, sq_paint_open_body, false);
    paint_bodies(painter, paint_solid, true);
    paint_bodies(painter, paint_limbs, false);
    paint_bodies(painter, paint_limbs, true);
    sq_paint_liquid_in_front(painter);
    paint_bodies(painter, paint_balloon, true);
    sq_paint_bursts(painter);
    sq_paint_water(painter);
    sq_paint_walls(painter);
    paint_taps(painter);
    sq_paint_joints(painter);
    sq_paint_overlays(painter);
    paint_bodies(painter, sq_paint_eyes, true);
    for (uint32_t i = 0; i < painter->visible.count; i++) {
        paint_pins(painter, &painter->visible.items[i]);
    }
    paint_hand(painter);
}
