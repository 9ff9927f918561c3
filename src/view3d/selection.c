/* What is selected, and what is pointed at. */
#include "view3d/marks.h"
#include "view3d/parts.h"

static bool is_same(sq_item a, sq_item b) {
    return a.type == b.type &&
           (a.type == SQ_ITEM_BODY ? a.body.serial == b.body.serial : a.index == b.index);
}

sq_color sq3_glow_of(const sq3_painter *painter, sq_item item) {
    const sq3_view_options *options = &painter->options;
    for (uint32_t i = 0; i < options->selection_count; i++) {
        if (is_same(options->selection[i], item)) {
            return sq_rgb(SQ_AMBER);
        }
    }
    return is_same(options->hover, item) ? sq_fade(sq_rgb(SQ_WHITE), 0.4f) : (sq_color){0};
}

bool sq3_is_being_edited(const sq3_painter *painter) {
    for (uint32_t i = 0; i < painter->options.selection_count; i++) {
        const sq_item item = painter->options.selection[i];
        if ((item.type == SQ_ITEM_PARTICLE || item.type == SQ_ITEM_SPRING) &&
            item.body.serial == painter->body.view.id.serial) {
            return true;
        }
    }
    return false;
}

static void mark_item(sq3_painter *painter, sq_item item, sq_color color) {
    const sq3_world *world = painter->world;
    const sq3_body_view body = sq3_view_body(world, item.body);
    const float scale = painter->options.scale;
    const sq3_pen pen = {color, 2.5f * scale, SQ3_ON_TOP};
    if (item.type == SQ_ITEM_PARTICLE && item.index < body.particle_count) {
        const sq_vec3 point = sq3_blended_particle(painter, &body, item.index);
        sq3_mark_dot(painter, point, (sq3_pen){sq_rgb(SQ_INK), 13.0f * scale, SQ3_ON_TOP});
        sq3_mark_dot(painter, point, (sq3_pen){color, 9.0f * scale, SQ3_ON_TOP});
    } else if (item.type == SQ_ITEM_SPRING && item.index < body.spring_count) {
        sq3_mark_line(painter, sq3_blended_particle(painter, &body, body.springs[item.index].a),
                      sq3_blended_particle(painter, &body, body.springs[item.index].b), pen);
    } else if (item.type == SQ_ITEM_LINK && item.index < sq3_world_link_count(world)) {
        const sq3_link_def link = sq3_link_definition(world, sq3_world_link(world, item.index));
        sq_vec3 ends[2];
        sq3_link_ends(painter, &link, ends);
        sq3_mark_line(painter, ends[0], ends[1], pen);
    }
}

void sq3_paint_selection(sq3_painter *painter) {
    mark_item(painter, painter->options.hover, sq_rgb(SQ_WHITE));
    for (uint32_t i = 0; i < painter->options.selection_count; i++) {
        mark_item(painter, painter->options.selection[i], sq_rgb(SQ_AMBER));
    }
}
