#include "view/liquid/spray.h"

#include "view/liquid/particles.h"
#include "view/liquid/sampling.h"
#include "view/palette.h"
#include "view/strokes.h"

#define CLOSEST 2.5f        /* px; finer particles are thinned out, and each stands for several */
#define LARGEST_FLECK 1.5f  /* px of radius */
#define SMALLEST_SHINY 3.0f /* px of radius */
#define STRETCH 0.14f       /* of its length, for each m/s */
#define MOST_STRETCH 2.2f
#define BUBBLY 0.4f /* share of the particles in the thickest foam that carry a bubble */

/* The pixels that a particle stands for, across; and its lot among those that are shown, which is 1
 * or more if it is not. */
static float thinned_size(const sq_liquid_grid *grid, sq_speck speck, float *lot) {
    const float apart = sq_liquid_of(grid, speck)->spacing * grid->per_metre * grid->cell;
    const float size = sq_max(apart, CLOSEST);
    *lot = sq_lot_of(grid->liquid.serials[speck.particle]) * size * size / (apart * apart);
    return size;
}

/* A speck this small needs no solid middle, and so takes a quarter of a disc's triangles. */
static void draw_fleck(sq_draw_list *list, sq_vec2 center, sq_vec2 axis, float breadth,
                       sq_color color) {
    const float length = sq_length(axis);
    if (breadth > LARGEST_FLECK) {
        sq_draw_ellipse(list, center, axis, breadth, color);
        return;
    }
    const sq_vec2 along = sq_scale(axis, 1.5f + 0.6f / length);
    const sq_vec2 across = sq_scale(sq_left(axis), (1.5f * breadth + 0.6f) / length);
    const sq_vec2 arms[4] = {along, across, sq_scale(along, -1.0f), sq_scale(across, -1.0f)};
    const uint32_t first = sq_next_vertex(list);
    sq_add_vertex(list, center, color);
    for (uint32_t i = 0; i < 4; i++) {
        sq_add_vertex(list, sq_add(center, arms[i]), sq_fade(color, 0.0f));
        sq_add_triangle(list, first, first + 1 + i, first + 1 + (i + 1) % 4);
    }
}

static void draw_drop(sq_draw_list *list, sq_vec2 center, float radius, sq_vec2 velocity,
                      sq_color color) {
    const float stretch = sqrtf(sq_min(1.0f + STRETCH * sq_length(velocity), MOST_STRETCH));
    const sq_vec2 way = sq_unit_or(velocity, sq_v(1.0f, 0.0f));
    const float shine = sq_smoothstep(SMALLEST_SHINY, 2.0f * SMALLEST_SHINY, radius);
    draw_fleck(list, center, sq_scale(way, radius * stretch), radius / stretch,
               sq_lighten(color, 0.5f - 0.3f * shine));
    if (shine > 0.0f) {
        const float inset = 0.36f * radius / stretch;
        sq_draw_disc(list, sq_sub(center, sq_v(0.7f * inset, inset)), 0.75f * inset,
                     sq_fade(sq_rgb(0xffffff), 0.8f * shine));
    }
}

/* A drop shrinks away as the surface comes to take it in. */
void sq_draw_spray(sq_liquid_grid *grid, sq_draw_list *list) {
    for (uint32_t i = 0; i < grid->drops.count; i++) {
        const sq_speck speck = grid->drops.items[i].speck;
        float lot;
        const float size = thinned_size(grid, speck, &lot);
        if (lot >= 1.0f) {
            continue;
        }
        const float bare = sq_smoothstep(0.62f, 0.36f, sq_sample_level(grid, speck.at).level);
        const float radius = bare * grid->drops.items[i].size * size * (0.3f + 0.3f * lot);
        if (radius > 0.5f) {
            draw_drop(list, sq_grid_to_screen(grid, speck.at), radius, sq_velocity_of(grid, speck),
                      sq_liquid_color(sq_liquid_of(grid, speck)));
        }
    }
}

/* They ride on particles, so they swirl with the flow; each swells as the churn passes its lot. */
void sq_draw_bubbles(const sq_liquid_grid *grid, sq_draw_list *list) {
    for (uint32_t i = 0; i < grid->specks.count; i++) {
        const sq_speck speck = grid->specks.items[i];
        const uint32_t node = sq_node_at(grid, speck.at);
        if (grid->foams.items[node] == 0.0f) {
            continue;
        }
        float lot;
        const float size = thinned_size(grid, speck, &lot);
        const float swell = sq_smoothstep(0.0f, 0.5f, grid->foams.items[node] - lot / BUBBLY) *
                            sq_smoothstep(0.6f, 0.85f, grid->levels.items[node]);
        const float radius = (0.36f - 0.4f * lot) * swell * size;
        if (radius > 0.4f) {
            draw_fleck(list, sq_grid_to_screen(grid, speck.at), sq_v(radius, 0.0f), radius,
                       sq_fade(sq_rgb(0xffffff), 0.65f));
        }
    }
}
