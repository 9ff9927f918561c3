/* How fine the grid is, and what it covers. */
#include "view/liquid/particles.h"
#include "view/liquid/stages.h"
#include "view/overlays.h"

#define CELLS_ON_SCREEN 64000.0f /* at most, which bounds the work at any size of picture */
#define FINEST_CELL 1.5f         /* px */
#define MOST_CELLS_A_SPACING 16.0f
#define FINEST_GRAIN 0.8f /* cells */
#define MARGIN 5.0f       /* grains over which a particle has any effect */
#define DEEP 2.5f         /* m */

/* Walls often lie at round numbers, and this keeps nodes off them. */
static const sq_vec2 stagger = {0.382f, 0.271f};

static float find_kinds(sq_liquid_grid *grid) {
    const sq_liquid_view *liquid = &grid->liquid;
    uint32_t kinds = 1;
    if (liquid->liquid_count > 1) {
        kinds = 0;
        for (uint32_t i = 0; i < liquid->count; i++) {
            kinds |= 1u << liquid->kinds[i];
        }
    }
    grid->kinds = kinds;
    float coarsest = 0.0f;
    for (uint32_t i = 0; i < liquid->liquid_count; i++) {
        coarsest = kinds >> i & 1u ? sq_max(coarsest, liquid->liquids[i].spacing) : coarsest;
    }
    return coarsest;
}

/* Cells grow as the root of the zoom, which keeps their chords as close to the true curve. They are
 * fixed in the world and change size only in steps, so the surface holds still as the view moves.
 */
static void choose_scale(sq_liquid_grid *grid, const sq_camera *camera, float spacing) {
    const float apart = spacing * camera->zoom;
    const float affordable =
        sq_max(sqrtf(camera->size.x * camera->size.y / CELLS_ON_SCREEN), FINEST_CELL);
    const float wanted =
        sq_max(affordable, sq_max(sqrtf(1.5f * apart), apart / MOST_CELLS_A_SPACING));
    grid->spacing = exp2f(0.25f * floorf(4.0f * log2f(apart / wanted)));
    grid->cell = apart / grid->spacing;
    grid->per_metre = grid->spacing / spacing;
    grid->grain = sq_max(grid->spacing, FINEST_GRAIN);
    grid->deep =
        sq_clamp(DEEP * camera->zoom, 0.15f * camera->size.y, 0.45f * camera->size.y) / grid->cell;
}

/* Returns their bounds. They are in pixels for now. */
static sq_box gather_specks(sq_liquid_grid *grid, const sq_view_options *options, sq_box region) {
    const sq_camera camera = options->camera;
    const float blend = options->blend;
    SQ_RESERVE(grid->specks, grid->liquid.count);
    sq_box bounds = sq_box_empty();
    uint32_t count = 0;
    for (uint32_t i = 0; i < grid->liquid.count; i++) {
        const sq_vec2 pixel =
            sq_to_screen(&camera, sq_shown_position(grid->liquid.motions[i], blend));
        if (sq_box_contains(region, pixel)) {
            grid->specks.items[count++] = (sq_speck){pixel, i};
            bounds = sq_box_with(bounds, pixel);
        }
    }
    grid->specks.count = count;
    return bounds;
}

static float node_before(float pixel, double anchor, float cell) {
    return (float)(anchor + cell * floor((pixel - anchor) / cell));
}

/* Each speck gets a whole cell round its own, so no stage need mind the border. */
static void cover(sq_liquid_grid *grid, const sq_camera *camera, sq_box pixels) {
    const sq_box box = sq_box_grow(pixels, 1.5f * grid->cell);
    const double zoom = camera->zoom;
    const double x = 0.5 * camera->size.x - zoom * camera->center.x + stagger.x * grid->cell;
    const double y = 0.5 * camera->size.y + zoom * camera->center.y + stagger.y * grid->cell;
    grid->origin =
        sq_v(node_before(box.min.x, x, grid->cell), node_before(box.min.y, y, grid->cell));
    const sq_vec2 last = sq_screen_to_grid(grid, box.max);
    grid->columns = (uint32_t)last.x + 2;
    grid->rows = (uint32_t)last.y + 2;
    grid->nodes = grid->columns * grid->rows;
    for (uint32_t i = 0; i < grid->specks.count; i++) {
        grid->specks.items[i].at = sq_screen_to_grid(grid, grid->specks.items[i].at);
    }
}

bool sq_lay_out_grid(sq_liquid_grid *grid, const sq_painter *painter) {
    grid->liquid = sq_world_liquid(painter->world);
    if (grid->liquid.count == 0) {
        return false;
    }
    grid->shows_pressure = (painter->options.overlays & 1u << SQ_SHOW_LIQUID) != 0;
    choose_scale(grid, &painter->options.camera, find_kinds(grid));
    const float margin = MARGIN * grid->grain * grid->cell;
    sq_box region = sq_box_grow(painter->list->screen, margin);
    region.min.y -= grid->deep * grid->cell; /* what lies above shades what is seen */
    grid->region = region;
    const sq_box bounds = sq_box_grow(gather_specks(grid, &painter->options, region), margin);
    if (!sq_box_overlaps(bounds, painter->list->screen)) {
        return false;
    }
    cover(grid, &painter->options.camera,
          (sq_box){{sq_max(bounds.min.x, region.min.x), sq_max(bounds.min.y, region.min.y)},
                   {sq_min(bounds.max.x, region.max.x), sq_min(bounds.max.y, region.max.y)}});
    return true;
}
