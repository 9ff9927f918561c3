/* A plain picture of the world, in lines. */
#include "base/portable.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

#define LINE_SPAN 1000.0f     /* m of an infinite line, each way */
#define MARK 0.05f            /* m: the size of a pin or a contact */
#define VELOCITY_SECONDS 0.1f /* of travel that a velocity is drawn as */
#define FULL_STRAIN 0.2f      /* at which a spring has its full colour */

#define WALL_COLOR 0xff93a4d4u
#define WATER_COLOR 0xff3f8fe0u
#define HELD_COLOR 0xff8fd0ffu
#define SENSOR_COLOR 0xffffd23fu
#define ATTRACTOR_COLOR 0xffb68affu
#define AWAKE_COLOR 0xffffffffu
#define ASLEEP_COLOR 0xff808080u
#define MARK_COLOR 0xffff9f40u
#define JOINT_COLOR 0xff4fe0d8u
#define VELOCITY_COLOR 0xff5fe08au

enum {
    CORNER_STEPS = 6
};

static void draw_box(const sq_debug_draw *draw, sq_box box, float radius, uint32_t color) {
    const sq_vec2 corners[4] = {box.max, {box.min.x, box.max.y}, box.min, {box.max.x, box.min.y}};
    sq_vec2 last = sq_add(corners[3], sq_v(radius, 0.0f));
    for (uint32_t i = 0; i < 4; i++) {
        for (uint32_t step = 0; step <= (radius > 0.0f ? CORNER_STEPS : 0); step++) {
            const sq_vec2 next = sq_add_scaled(
                corners[i], sq_direction(0.25f * ((float)i + (float)step / CORNER_STEPS)), radius);
            draw->line(draw->context, last, next, color);
            last = next;
        }
    }
}

static void draw_scenery(const sq_world *world, const sq_debug_draw *draw) {
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        const sq_vec2 along = sq_scale(sq_left(line->unit_normal), LINE_SPAN);
        draw->line(draw->context, sq_sub(line->line_point, along), sq_add(line->line_point, along),
                   WALL_COLOR);
    }
    for (uint32_t i = 0; i + 1 < world->wall_points.count; i++) {
        if (sq_wall_of(world, i) == sq_wall_of(world, i + 1)) {
            draw->line(draw->context, sq_wall_point_at(world, i), sq_wall_point_at(world, i + 1),
                       WALL_COLOR);
        }
    }
    for (uint32_t i = 0; i < world->waters.count; i++) {
        draw_box(draw, world->waters.items[i].box, 0.0f, WATER_COLOR);
    }
    for (uint32_t i = 0; i < world->sensors.count; i++) {
        draw_box(draw, world->sensors.items[i].box, world->sensors.items[i].radius, SENSOR_COLOR);
    }
    for (uint32_t i = 0; i < world->attractors.count; i++) {
        const sq_attractor_def *def = &world->attractors.items[i].def;
        draw_box(draw, sq_box_around(sq_attractor_position(world, def), 0.0f),
                 sq_max(def->radius, MARK), ATTRACTOR_COLOR);
    }
}

static void draw_taps_and_drains(const sq_world *world, const sq_debug_draw *draw) {
    for (uint32_t i = 0; i < world->taps.count; i++) {
        const sq_tap_def *tap = &world->taps.items[i].def;
        const uint32_t color = tap->open ? WATER_COLOR : ASLEEP_COLOR;
        sq_vec2 mouth[2];
        sq_tap_mouth(tap, mouth);
        draw->line(draw->context, mouth[0], mouth[1], color);
        draw->line(draw->context, tap->position,
                   sq_add_scaled(tap->position, tap->velocity, VELOCITY_SECONDS), color);
    }
    for (uint32_t i = 0; i < world->drains.count; i++) {
        const sq_drain_def *drain = &world->drains.items[i].def;
        draw_box(draw, sq_box_around(drain->position, 0.0f), drain->radius, WATER_COLOR);
    }
}

/* Each dash lies the way that its particle is going. */
static void draw_liquid(const sq_liquid_state *liquid, const sq_debug_draw *draw) {
    for (uint32_t i = 0; i < liquid->count; i++) {
        const sq_liquid_motion motion = liquid->motion[i];
        const sq_vec2 half = sq_scale(sq_unit_or(motion.velocity, sq_v(1.0f, 0.0f)),
                                      0.25f * sq_kind_of(liquid, i)->spacing);
        draw->line(draw->context, sq_sub(motion.position, half), sq_add(motion.position, half),
                   liquid->vessel[i].serial ? HELD_COLOR : WATER_COLOR);
    }
}

static void draw_spring(const sq_debug_draw *draw, const sq_spring *spring, const sq_vec2 *points,
                        bool pull_only) {
    const float strain = sq_spring_strain(spring, points, pull_only);
    const uint32_t tint = (uint32_t)(127.0f * sq_min(fabsf(strain) / FULL_STRAIN, 1.0f));
    const uint32_t grey = 0xff000000u | 0x010101u * (128 - tint);
    draw->line(draw->context, points[spring->a], points[spring->b],
               grey + (2 * tint << (strain > 0.0f ? 16u : 0u)));
}

static void draw_body(const sq_world *world, const sq_body *body, const sq_debug_draw *draw) {
    const sq_vec2 *position = sq_positions(world, body);
    for (uint32_t i = 0; (draw->layers & SQ_DRAW_SPRINGS) && i < body->springs.count; i++) {
        draw_spring(draw, &sq_springs(world, body)[i], position, body->kind == SQ_CLOTH);
    }
    for (uint32_t i = 0; (draw->layers & SQ_DRAW_SURFACES) && i < body->edges.count; i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        draw->line(draw->context, position[edge.a], position[edge.b],
                   sq_is_asleep(body) ? ASLEEP_COLOR : AWAKE_COLOR);
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if ((draw->layers & SQ_DRAW_PINS) && sq_is_pinned(world, body->particles.first + i)) {
            draw_box(draw, sq_box_around(position[i], MARK), 0.0f, MARK_COLOR);
        }
        const float radius = world->particles.bead[body->particles.first + i].radius;
        if ((draw->layers & SQ_DRAW_SURFACES) && radius > 0.0f) {
            draw_box(draw, sq_box_around(position[i], 0.0f), radius,
                     sq_is_asleep(body) ? ASLEEP_COLOR : AWAKE_COLOR);
        }
        if (draw->layers & SQ_DRAW_VELOCITIES) {
            draw->line(draw->context, position[i],
                       sq_add_scaled(position[i], sq_velocities(world, body)[i], VELOCITY_SECONDS),
                       VELOCITY_COLOR);
        }
    }
    if ((draw->layers & SQ_DRAW_SURFACES) && body->rigid.round) { /* a spoke shows it turn */
        draw->line(draw->context, sq_body_center(world, body->id), position[0],
                   sq_is_asleep(body) ? ASLEEP_COLOR : AWAKE_COLOR);
    }
    if (draw->layers & SQ_DRAW_BOUNDS) {
        draw_box(draw, sq_bounds(world, body), 0.0f, ASLEEP_COLOR);
    }
}

/* A ring for a hinge, and else a square, tied to the middle of each body. */
static void draw_joint(const sq_world *world, sq_joint_id id, const sq_debug_draw *draw) {
    const sq_joint_def def = sq_joint_definition(world, id);
    const sq_joint_view view = sq_view_joint(world, id);
    const float radius = def.kind == SQ_HINGE ? MARK : 0.0f;
    draw_box(draw, sq_box_around(view.points[1], MARK - radius), radius, JOINT_COLOR);
    draw->line(draw->context, view.points[1], sq_body_center(world, def.body_b), JOINT_COLOR);
    if (def.body_a.serial) {
        draw->line(draw->context, view.points[0], sq_body_center(world, def.body_a), JOINT_COLOR);
    }
    if (def.kind == SQ_SLIDER) {
        const float from = def.limited ? def.lower : sq_min(view.travel, 0.0f) - 4.0f * MARK;
        const float to = def.limited ? def.upper : sq_max(view.travel, 0.0f) + 4.0f * MARK;
        draw->line(draw->context, sq_add_scaled(view.points[0], view.axis, from),
                   sq_add_scaled(view.points[0], view.axis, to), JOINT_COLOR);
    }
}

static void draw_contacts(const sq_world *world, const sq_debug_draw *draw) {
    sq_contact *contacts =
        sq_allocate_in(world->heap, world->contact_cache.count, sizeof *contacts);
    for (uint32_t i = 0, count = sq_world_contacts(world, contacts, world->contact_cache.count);
         i < count; i++) {
        draw->line(draw->context, contacts[i].point,
                   sq_add_scaled(contacts[i].point, contacts[i].normal, 3.0f * MARK), MARK_COLOR);
    }
    sq_free_in(world->heap, contacts);
}

bool sq_world_draw(const sq_world *world, const sq_debug_draw *draw) {
    if (!sq_check_given(world, "draw", draw)) {
        return false;
    }
    if (!draw->line) {
        return sq_refuse(world, "line: must not be NULL");
    }
    if (draw->layers & SQ_DRAW_SCENERY) {
        draw_scenery(world, draw);
        draw_taps_and_drains(world, draw);
    }
    if (draw->layers & SQ_DRAW_LIQUID) {
        draw_liquid(&world->liquid, draw);
    }
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        draw_body(world, &world->bodies.items[i], draw);
    }
    for (uint32_t i = 0; (draw->layers & SQ_DRAW_SPRINGS) && i < world->links.count; i++) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        draw_spring(draw, &spring, world->particles.position, false);
    }
    for (uint32_t i = 0; (draw->layers & SQ_DRAW_SPRINGS) && i < world->joints.count; i++) {
        draw_joint(world, sq_world_joint(world, i), draw);
    }
    if (draw->layers & SQ_DRAW_CONTACTS) {
        draw_contacts(world, draw);
    }
    return true;
}
