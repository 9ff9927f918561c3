/* From an image to jelly. */
#include "import/import.h"
#include "import/silhouette.h"

#define PARTICLES_IN_ALL 140.0f /* roughly, if the figure is not thin */
#define DENSITY 1.0f            /* kg/m^2 */
#define SPECK 0.002f            /* share of the figure's area */
#define LEAST_SPECK 6.0f        /* px; less is not worth a warning */
enum {
    MOST_TRACED_POINTS = 12000
};

/* Returns how many pieces went. Holes as small go too. */
static uint32_t remove_specks(sq_polygon *figure) {
    const float least = sq_max(SPECK * sq_polygon_area(figure), LEAST_SPECK);
    sq_polygon kept = {0};
    uint32_t specks = 0;
    for (uint32_t i = 0; i < figure->loops.count; i++) {
        const sq_range loop = figure->loops.items[i];
        const float area = sq_loop_area(figure, loop);
        if (fabsf(area) > least) {
            sq_add_loop(&kept, figure->points.items + loop.first, loop.count);
        } else {
            specks += area > LEAST_SPECK;
        }
    }
    sq_free_polygon(figure);
    *figure = kept;
    return specks;
}

static bool add_jellies(const sq_polygon *figure, uint32_t color, sq_world *world) {
    sq_polygons pieces = sq_split_polygon(figure);
    bool added = true;
    for (uint32_t i = 0; added && i < pieces.count; i++) {
        const sq_polygon *piece = &pieces.items[i];
        uint32_t *sizes = sq_allocate(piece->loops.count, sizeof *sizes);
        for (uint32_t k = 0; k < piece->loops.count; k++) {
            sizes[k] = piece->loops.items[k].count;
        }
        sq_outline_def def = sq_outline_defaults();
        def.points = piece->points.items;
        def.loop_sizes = sizes;
        def.loop_count = piece->loops.count;
        def.spacing = sqrtf(sq_polygon_area(figure) / PARTICLES_IN_ALL);
        def.body.mass = sq_max(DENSITY * sq_polygon_area(piece), 1e-5f);
        def.body.color = color;
        added = sq_add_outline(world, &def).serial != 0;
        free(sizes);
    }
    sq_free_polygons(NULL, &pieces);
    return added;
}

bool sq_import_figure(const sq_import *job, sq_image *image, sq_world *world) {
    sq_polygon figure = sq_trace_silhouette(image);
    const uint32_t specks = remove_specks(&figure);
    const sq_box box = sq_box_of_points(figure.points.items, figure.points.count);
    sq_simplify_polygon(&figure, 0.3f, 0.0f);
    if (figure.loops.count == 0 || figure.points.count > MOST_TRACED_POINTS) {
        const bool blank = figure.loops.count == 0;
        sq_free_polygon(&figure);
        return blank ? sq_fail(job->notes, "%s: there is no shape in it", job->path)
                     : sq_fail(job->notes,
                               "%s: its outline is too ragged: it passes the limit of %d corners",
                               job->path, MOST_TRACED_POINTS);
    }
    const float scale = sq_import_scale(job, sq_box_size(box));
    for (uint32_t i = 0; i < figure.points.count; i++) {
        figure.points.items[i] =
            sq_scale(sq_sub(figure.points.items[i], sq_box_center(box)), scale);
    }
    const uint32_t first_body = sq_world_body_count(world);
    uint32_t color = 0;
    const uint32_t picture = sq_keep_picture(image, world, &color);
    const bool added = add_jellies(&figure, color, world);
    sq_warn_of_specks(job, specks);
    for (uint32_t i = first_body; picture && i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        sq_vec2 *uvs = sq_allocate(body.particles.count, sizeof *uvs);
        for (uint32_t k = 0; k < body.particles.count; k++) {
            const sq_vec2 pixel =
                sq_add_scaled(sq_box_center(box), body.particles.positions[k], 1.0f / scale);
            uvs[k] = sq_v(pixel.x / (float)image->width, 1.0f - pixel.y / (float)image->height);
        }
        (void)sq_body_set_picture(world, body.id, picture, uvs);
        free(uvs);
    }
    sq_free_polygon(&figure);
    return added || sq_fail(job->notes, "%s: its shape cannot be used: %s", job->path,
                            sq_world_error(world));
}
