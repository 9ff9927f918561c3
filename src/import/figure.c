/* From an image to jelly, or to walls. */
#include "formats/bitmap.h"
#include "import/import.h"
#include "import/silhouette.h"

#define PARTICLES_IN_ALL 140.0f /* roughly, if the figure is not thin */
#define DENSITY 1.0f            /* kg/m^2 */
#define PLAIN_SHARE 0.995       /* of the pixels, for a picture to count as one colour */
enum {
    MOST_TRACED_POINTS = 12000
};

/* Those at the figure's edge are mixed with the background. */
static bool is_solid(const sq_image *image, uint32_t at) {
    const uint32_t x = at % image->width;
    const uint32_t count = image->width * image->height;
    const uint32_t around[5] = {at, x > 1 ? at - 2 : at, x + 2 < image->width ? at + 2 : at,
                                at >= 2 * image->width ? at - 2 * image->width : at,
                                at + 2 * image->width < count ? at + 2 * image->width : at};
    bool solid = true;
    for (uint32_t i = 0; i < 5; i++) {
        solid = solid && image->pixels[around[i]] >> 24u >= 128;
    }
    return solid;
}

/* Breadth first from the solid pixels, so that no background shows where the mesh overhangs. */
static void bleed(sq_image *image, sq_indices *queue) {
    const uint32_t count = image->width * image->height;
    bool *done = sq_allocate(count, sizeof *done);
    for (uint32_t i = 0; i < queue->count; i++) {
        done[queue->items[i]] = true;
    }
    for (uint32_t next = 0; next < queue->count; next++) {
        const uint32_t at = queue->items[next];
        const uint32_t x = at % image->width;
        const uint32_t around[4] = {x > 0 ? at - 1 : at, x + 1 < image->width ? at + 1 : at,
                                    at - image->width, at + image->width};
        for (uint32_t i = 0; i < 4; i++) {
            if (around[i] < count && !done[around[i]]) {
                done[around[i]] = true;
                image->pixels[around[i]] = image->pixels[at];
                SQ_PUSH(*queue, around[i]);
            }
        }
    }
    free(done);
}

static bool is_plain(const sq_image *image, const sq_indices *solid, uint32_t *color) {
    const uint32_t sample = solid->count > 0 ? image->pixels[solid->items[solid->count / 2]] : 0;
    uint32_t alike = 0;
    for (uint32_t i = 0; i < solid->count; i++) {
        alike += sq_color_distance(image->pixels[solid->items[i]], sample) < 10;
    }
    const bool plain = alike >= PLAIN_SHARE * solid->count;
    const bool stencil = sq_color_distance(sample, 0) < 60 ||
                         sq_color_distance(sample, 0x010101u * (sample & 255u)) < 10;
    *color = plain && !stencil ? sample | 0xff000000u : 0;
    return plain;
}

uint32_t sq_keep_picture(sq_image *image, sq_world *world, uint32_t *color) {
    sq_indices solid = {0};
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        if (is_solid(image, i)) {
            SQ_PUSH(solid, i);
        }
    }
    uint32_t picture = 0;
    if (!color || !is_plain(image, &solid, color)) {
        bleed(image, &solid);
        const sq_text file = sq_encode_small(image);
        picture = file.size > 0
                      ? sq_add_picture(world, (const uint8_t *)file.bytes, (uint32_t)file.size)
                      : 0;
        free(file.bytes);
    }
    free(solid.items);
    return picture;
}

static bool add_walls(const sq_polygon *figure, sq_world *world) {
    bool added = true;
    for (uint32_t i = 0; added && i < figure->loops.count; i++) {
        const sq_range loop = figure->loops.items[i];
        sq_vec2 *points =
            sq_resize(sq_duplicate(figure->points.items + loop.first, loop.count, sizeof *points),
                      loop.count + 1, sizeof *points);
        points[loop.count] = points[0];
        sq_wall_def wall = sq_wall_defaults();
        wall.points = points;
        wall.point_count = loop.count + 1;
        added = sq_add_wall(world, &wall);
        free(points);
    }
    return added;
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
    for (uint32_t i = 0; job->options.cut == SQ_CUT_WHOLE && i < image->width * image->height;
         i++) {
        image->pixels[i] |= 0xff000000u;
    }
    if (job->options.cut != SQ_CUT_WHOLE) {
        sq_cut_out_figure(image);
    }
    if (job->cut_made && job->type == SQ_FOREIGN_PICTURE && !job->options.as_walls) {
        *job->cut_made = job->options.cut == SQ_CUT_WHOLE ? SQ_CUT_WHOLE : SQ_CUT_OUT;
    }
    sq_polygon figure = sq_trace_silhouette(image);
    const sq_box box = sq_box_of_points(figure.points.items, figure.points.count);
    sq_simplify_polygon(&figure, job->options.as_walls ? 1.2f : 0.3f,
                        job->options.as_walls ? 3.0f : 0.0f);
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
    const uint32_t picture = job->options.as_walls ? 0 : sq_keep_picture(image, world, &color);
    const bool added =
        job->options.as_walls ? add_walls(&figure, world) : add_jellies(&figure, color, world);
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
