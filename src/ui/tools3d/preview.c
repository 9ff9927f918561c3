/* Shows what a 3D tool is about to do, in flat strokes over the picture. */
#include "ui/tools3d/gestures.h"
#include "view/palette.h"
#include "view/strokes.h"

#define ROPE_COLOR 0xdcbb85u
#define FOOT_RADIUS 0.2f    /* m */
#define LONGEST_DROP 100.0f /* m */
#define BRACKET_SHARE 0.2f  /* of an edge */
#define FULL_TURN 6.2831853f

typedef struct canvas {
    const sq3_world *world;
    const sq3_camera *camera;
    sq_draw_list *list;
    float scale; /* px in a point */
} canvas;

static void line(const canvas *on, sq_vec3 from, sq_vec3 to, float width, sq_color color) {
    sq_vec2 ends[2];
    if (sq3_to_screen(on->camera, from, &ends[0]) && sq3_to_screen(on->camera, to, &ends[1])) {
        sq_draw_line(on->list, ends[0], ends[1], width * on->scale, color);
    }
}

static void dot(const canvas *on, sq_vec3 at, float radius, sq_color color) {
    sq_vec2 pixel;
    if (sq3_to_screen(on->camera, at, &pixel)) {
        sq_draw_disc(on->list, pixel, radius * on->scale, color);
    }
}

/* Edged with dark, so that it shows on any colour. */
static void ring(const canvas *on, sq_vec3 at, float radius, uint32_t color) {
    sq_vec2 pixel;
    if (sq3_to_screen(on->camera, at, &pixel)) {
        sq_draw_ring(on->list, pixel, radius * on->scale, 4.5f * on->scale,
                     sq_fade(sq_rgb(SQ_INK), 0.7f));
        sq_draw_ring(on->list, pixel, radius * on->scale, 2.0f * on->scale, sq_rgb(color));
    }
}

/* A plumb line to the wall below, which tells how deep a point in the air is. */
static void plumb(const canvas *on, sq_vec3 from) {
    enum {
        SIDES = 24
    };
    const sq_color color = sq_fade(sq_rgb(SQ_WHITE), 0.5f);
    const sq3_hit foot =
        sq3_world_cast_ray(on->world, &(sq3_ray){.from = from,
                                                 .to = {from.x, from.y - LONGEST_DROP, from.z},
                                                 .skip_bodies = true});
    if (!foot.wall.serial) {
        return;
    }
    line(on, from, foot.point, 1.0f, color);
    sq_vec3 last = sq3_add(foot.point, sq3_v(FOOT_RADIUS, 0.0f, 0.0f));
    for (uint32_t i = 1; i <= SIDES; i++) {
        const float angle = FULL_TURN * (float)i / SIDES;
        const sq_vec3 next =
            sq3_add_scaled(foot.point, sq3_v(cosf(angle), 0.0f, sinf(angle)), FOOT_RADIUS);
        line(on, last, next, 1.5f, color);
        last = next;
    }
}

static sq_vec3 corner_of(sq3_box box, uint32_t corner) {
    return sq3_v(corner & 1u ? box.max.x : box.min.x, corner & 2u ? box.max.y : box.min.y,
                 corner & 4u ? box.max.z : box.min.z);
}

static void paint_block(const canvas *on, sq3_box box) {
    for (uint32_t corner = 0; corner < 8; corner++) {
        for (uint32_t axis = 1; axis < 8; axis *= 2) {
            if (!(corner & axis)) {
                line(on, corner_of(box, corner), corner_of(box, corner | axis), 2.0f,
                     sq_rgb(SQ_WHITE));
            }
        }
    }
}

/* Only its corners, which hide nothing. */
static void paint_brackets(const canvas *on, sq3_box box) {
    for (uint32_t corner = 0; box.min.x <= box.max.x && corner < 8; corner++) {
        for (uint32_t axis = 1; axis < 8; axis *= 2) {
            const sq_vec3 from = corner_of(box, corner);
            line(on, from, sq3_lerp(from, corner_of(box, corner ^ axis), BRACKET_SHARE), 2.0f,
                 sq_rgb(SQ_AMBER));
        }
    }
}

static void mark(const canvas *on, sq_item item, uint32_t color) {
    if (item.type == SQ_ITEM_PARTICLE) {
        ring(on, sq3_particle_place(on->world, item), 7.0f, color);
    } else if (item.type == SQ_ITEM_SPRING) {
        const sq3_body_view body = sq3_view_body(on->world, item.body);
        const sq3_spring_def *spring = &body.springs[item.index];
        line(on, body.positions[spring->a], body.positions[spring->b], 3.0f, sq_rgb(color));
    }
}

/* All of the body's particles can be picked, so those inside it and behind it show too. */
static void paint_focus(const canvas *on, sq_item focus) {
    const sq3_body_view body = sq3_view_body(on->world, focus.body);
    for (uint32_t i = 0; i < body.particle_count; i++) {
        dot(on, body.positions[i], 1.6f, sq_fade(sq_rgb(SQ_WHITE), 0.55f));
    }
    if (focus.type != SQ_ITEM_PARTICLE || focus.index >= body.particle_count) {
        return;
    }
    for (uint32_t i = 0; i < body.spring_count; i++) {
        const sq3_spring_def *spring = &body.springs[i];
        if (spring->a == focus.index || spring->b == focus.index) {
            line(on, body.positions[spring->a], body.positions[spring->b], 1.5f, sq_rgb(SQ_AMBER));
        }
    }
    ring(on, body.positions[focus.index], 10.0f, SQ_AMBER);
}

static void paint_wiring(const canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    paint_focus(on, sq3_focus(tools));
    if (!tools->pressed) {
        mark(on, sq3_pointed_wiring(tools, pointing), SQ_WHITE);
    } else if (tools->dragged && tools->anchor.type == SQ_ITEM_PARTICLE) {
        const sq_item other = sq3_pick_particle(pointing, tools->anchor);
        const bool joins = other.type == SQ_ITEM_PARTICLE;
        const sq_vec3 end =
            joins ? sq3_particle_place(on->world, other) : sq3_snapped(tools, tools->stroke.end);
        line(on, tools->stroke.start, end, 2.5f, sq_rgb(SQ_AREA));
        ring(on, end, joins ? 7.0f : 4.0f, SQ_WHITE);
        plumb(on, end);
    }
}

static void paint_stroke(const canvas *on, const sq_tools *tools) {
    const sq3_stroke *stroke = &tools->stroke;
    if (tools->chosen == SQ_ACT_GRAB) {
        const sq3_hand_view hand = sq3_view_hand(on->world);
        if (hand.body.serial) {
            plumb(on, hand.grip);
        }
    } else if (tools->chosen == SQ_ACT_WALL) {
        paint_block(on, sq3_drawn_block(tools));
    } else if (tools->chosen == SQ_ACT_TIE) {
        line(on, stroke->start, stroke->end, 4.0f, sq_rgb(ROPE_COLOR));
        plumb(on, stroke->end);
    } else if (tools->chosen == SQ_ACT_KNIFE) {
        line(on, stroke->start, stroke->end, 7.0f, sq_fade(sq_rgb(SQ_ALERT), 0.6f));
        line(on, stroke->start, stroke->end, 2.0f, sq_rgb(SQ_WHITE));
    }
}

void sq3_paint_preview(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list) {
    const canvas on = {sq3_pointed_world(pointing), pointing->camera3d, list, pointing->scale};
    if (tools->chosen == SQ_ACT_SPRING) {
        paint_wiring(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_SELECT) {
        for (uint32_t i = 0; i < tools->selection.count; i++) {
            paint_brackets(&on, sq3_movable_bounds(on.world, tools->selection.items[i]));
        }
    } else if (tools->chosen == SQ_ACT_PIN) {
        mark(&on, sq3_pointed_particle(pointing), SQ_WHITE);
    } else if (tools->pressed && tools->drag != SQ_DRAG_VIEW) {
        paint_stroke(&on, tools);
    }
}
