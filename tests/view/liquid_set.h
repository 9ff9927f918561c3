/* A set on which particles are placed, not simulated, and then photographed. */
#pragma once

#include "support/check.h"
#include "view/painter.h"
#include "view/raster.h"

enum {
    SIDE = 320
};

typedef struct set {
    sq_session run;
    SQ_ARRAY(sq_liquid_motion) motions;
    SQ_ARRAY(uint8_t) kinds;
    SQ_ARRAY(float) pressures;
    sq_liquid liquids[3];
    uint8_t kind; /* of the particles added next */
    sq_random random;
    sq_view_options options;
    sq_painter painter;
    sq_draw_list list;
    sq_image wet, dry;
} set;

static inline set open_set(const char *contents, float spacing) {
    set made = {.run = start("{%s}", contents), .random = {7}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(made.liquids); i++) {
        made.liquids[i] = sq_liquid_defaults();
        made.liquids[i].spacing = spacing;
    }
    made.options = (sq_view_options){.blend = 1.0f, .scale = 1.0f};
    return made;
}

static inline void close_set(set *on) {
    sq_end_session(&on->run);
    free(on->motions.items);
    free(on->kinds.items);
    free(on->pressures.items);
    sq_free_painter(&on->painter);
    sq_free_draw_list(&on->list);
    free(on->wet.pixels);
    free(on->dry.pixels);
}

static inline void add_particle(set *on, sq_vec2 position, sq_vec2 velocity) {
    SQ_PUSH(on->motions, (sq_liquid_motion){position, velocity});
    SQ_PUSH(on->kinds, on->kind);
    SQ_PUSH(on->pressures, 0.0f);
}

static inline bool is_blocked(const set *on, sq_vec2 from, sq_vec2 to) {
    const sq_ray ray = sq_ray_between(from, to);
    return sq_world_cast_ray(world_of(&on->run), &ray).fraction < 1.0f;
}

/* As it settles: in a slightly disordered hexagonal packing, and only where `source` can see. */
static inline void settle(set *on, sq_box box, const sq_vec2 *source) {
    const float spacing = on->liquids[on->kind].spacing;
    const uint32_t rows = (uint32_t)(sq_box_size(box).y / (0.93f * spacing) + 0.5f);
    const float rise = sq_box_size(box).y / (float)rows;
    const float run = spacing * spacing / rise;
    const uint32_t columns = (uint32_t)(sq_box_size(box).x / run + 0.5f);
    for (uint32_t i = 0; i < rows * columns; i++) {
        const uint32_t row = i / columns;
        const float x = (float)(i % columns) + (row % 2 ? 0.7f : 0.3f) +
                        sq_random_between(&on->random, -0.1f, 0.1f);
        const float y = (float)row + 0.5f + sq_random_between(&on->random, -0.1f, 0.1f);
        const sq_vec2 place =
            sq_add(box.min, sq_v(x * sq_box_size(box).x / (float)columns, y * rise));
        if (sq_world_query_point(world_of(&on->run), place, SQ_ALL_CATEGORIES, NULL, 0) == 0 &&
            !(source && is_blocked(on, *source, place))) {
            add_particle(on, place, sq_v(0.0f, 0.0f));
        }
    }
}

static inline void draw(set *on, sq_image *image) {
    sq_clear_draw_list(&on->list, on->options.camera.size);
    sq_paint_world(&on->painter, world_of(&on->run), &on->options, &on->list);
    sq_rasterise(&on->list, image);
}

/* Without the liquid, and then with it. */
static inline void shoot(set *on, sq_vec2 center, float zoom) {
    on->options.camera = (sq_camera){center, zoom, {SIDE, SIDE}};
    assert_true(sq_world_set_liquid(world_of(&on->run), &(sq_liquid_view){0}));
    draw(on, &on->dry);
    const sq_liquid_view view = {.motions = on->motions.items,
                                 .pressures = on->pressures.items,
                                 .kinds = on->kinds.items,
                                 .liquids = on->liquids,
                                 .count = on->motions.count,
                                 .liquid_count = SQ_COUNT_OF(on->liquids)};
    assert_true(sq_world_set_liquid(world_of(&on->run), &view));
    draw(on, &on->wet);
}

static inline uint32_t index_of(const set *on, sq_vec2 place) {
    const sq_vec2 pixel = sq_to_screen(&on->options.camera, place);
    assert_true(sq_box_contains(sq_box_grow(on->list.screen, -0.01f), pixel));
    return (uint32_t)pixel.y * SIDE + (uint32_t)pixel.x;
}

static inline sq_color color_at(const set *on, sq_vec2 place) {
    return sq_rgb(on->wet.pixels[index_of(on, place)]);
}

static inline int difference(sq_color a, sq_color b) {
    return abs(a.r - b.r) + abs(a.g - b.g) + abs(a.b - b.b);
}

static inline int brightness(sq_color color) {
    return color.r + color.g + color.b;
}

static inline int change_at(const set *on, uint32_t index) {
    return difference(sq_rgb(on->wet.pixels[index]), sq_rgb(on->dry.pixels[index]));
}

static inline bool is_wet(const set *on, sq_vec2 place) {
    return change_at(on, index_of(on, place)) > 60;
}

static inline sq_vec2 place_of(const set *on, uint32_t index) {
    const uint32_t row = index / SIDE;
    return sq_to_world(&on->options.camera, sq_v((float)(index % SIDE) + 0.5f, (float)row + 0.5f));
}

static inline sq_box wet_bounds(const set *on) {
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        box = change_at(on, i) > 60 ? sq_box_with(box, place_of(on, i)) : box;
    }
    return box;
}

/* The first wet pixel down a column. */
static inline uint32_t surface_in(const set *on, uint32_t column) {
    uint32_t index = column;
    while (index + SIDE < SIDE * SIDE && change_at(on, index) <= 200) {
        index += SIDE;
    }
    return index;
}
