#include "engine3d/edit/cutting.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/measures.h"
#include "engine3d/state/surface.h"

typedef struct blade {
    sq_vec3 a, b, c;
    sq3_plane plane;
} blade;

/* The blade may be far larger than what it cuts, so this keeps to its exact outline. */
static bool is_over(const blade *knife, sq_vec3 point) {
    const sq_vec3 corners[] = {knife->a, knife->b, knife->c, knife->a};
    for (uint32_t i = 0; i < 3; i++) {
        if (sq3_orientation(corners[i], corners[i + 1], point,
                            sq3_add(point, knife->plane.normal)) < 0.0) {
            return false;
        }
    }
    return true;
}

static bool crosses(const blade *knife, sq_vec3 from, sq_vec3 to, sq_vec3 *point) {
    const float start = sq3_height_over(knife->plane, from);
    const float end = sq3_height_over(knife->plane, to);
    if ((start > 0.0f) == (end > 0.0f)) {
        return false;
    }
    *point = sq3_lerp(from, to, start / (start - end));
    return is_over(knife, *point);
}

static void cut_links(sq3_world *world, const blade *knife) {
    for (uint32_t i = world->links.count; i-- > 0;) {
        const sq3_link_def *link = &world->links.items[i].def;
        sq_vec3 point = {0};
        if (crosses(knife, sq3_find_body(world, link->body_a)->positions[link->spring.a],
                    sq3_find_body(world, link->body_b)->positions[link->spring.b], &point)) {
            sq3_snap_link(world, i, point);
        }
    }
}

/* A ball pops where the knife goes in, nearest to its first corner, so its gas has one way out and
 * drives it. */
static void puncture(sq3_world *world, const sq3_body *body, const blade *knife) {
    sq_vec3 hole = {0};
    float nearest = INFINITY;
    for (uint32_t side = 0; side < 3 * body->faces.count; side++) {
        const uint32_t a = sq3_side_start(body->faces.items, side);
        const uint32_t b = sq3_side_start(body->faces.items, sq3_next_side(side));
        sq_vec3 point = {0};
        if (crosses(knife, body->positions[a], body->positions[b], &point) &&
            sq3_distance(point, knife->a) < nearest) {
            nearest = sq3_distance(point, knife->a);
            hole = point;
        }
    }
    if (nearest < INFINITY) {
        (void)sq3_pop(world, body, hole, knife->plane.normal);
    }
}

static bool is_under_blade(const void *knife, const sq3_body *body, uint32_t a, uint32_t b) {
    return is_over(knife, sq3_lerp(body->positions[a], body->positions[b], 0.5f));
}

/* A rope is a sheet with no faces. */
static void slit(sq3_world *world, const sq3_body *body, const blade *knife) {
    bool *crossed = sq_allocate_in(sq3_heap(world), body->springs.count, sizeof *crossed);
    sq_vec3 point = {0};
    bool touched = false;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sq_vec3 crossing = {0};
        crossed[i] = crosses(knife, body->positions[body->springs.items[i].a],
                             body->positions[body->springs.items[i].b], &crossing);
        point = crossed[i] ? crossing : point;
        touched |= crossed[i];
    }
    if (touched) {
        sq3_sheet sheet = sq3_begin_sheet(world, body);
        sq3_trace_seams(&sheet, knife->plane, is_under_blade, knife);
        sq3_draft draft = sq3_draft_body(world, body);
        sq3_split_sheet(&sheet, crossed, &draft);
        sq3_free_sheet(&sheet);
        if (draft.particles.count > body->particle_count ||
            draft.springs.count < body->springs.count) {
            (void)sq3_break_body(world, sq3_id_of(body), &draft, SQ_EVENT_CUT, point);
        } else {
            sq3_free_draft(&draft);
        }
    }
    sq_free_in(sq3_heap(world), crossed);
}

void sq3_world_cut(sq3_world *world, sq_vec3 a, sq_vec3 b, sq_vec3 c) {
    if (!world || !sq3_check_vector(world, "a", a, SQ_MAX_SIGHT) ||
        !sq3_check_vector(world, "b", b, SQ_MAX_SIGHT) ||
        !sq3_check_vector(world, "c", c, SQ_MAX_SIGHT)) {
        return;
    }
    /* A blade with no area gets no normal, and so crosses nothing. */
    const sq_vec3 normal = sq3_cross(sq3_unit_or(sq3_sub(b, a), (sq_vec3){0}),
                                     sq3_unit_or(sq3_sub(c, a), (sq_vec3){0}));
    const blade knife = {a, b, c, {a, sq3_unit_or(normal, (sq_vec3){0})}};
    const sq3_box reach = sq3_box_of_points((const sq_vec3[]){a, b, c}, 3);
    cut_links(world, &knife);
    /* Backward, as pieces are added at the end and a body may vanish. */
    for (uint32_t i = world->bodies.count; i-- > 0;) {
        const sq3_body *body = &world->bodies.items[i];
        if (!sq3_is_solid(body) && sq3_boxes_overlap(reach, sq3_bounds(body))) {
            (sq3_is_hollow(body) ? puncture : slit)(world, body, &knife);
        }
    }
}
