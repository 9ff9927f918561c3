#include "import/obj.h"

#define WIDEST_LINE 3.0f /* px: a part so thin becomes a single wall */

/* With no cells it cannot wear the picture, so it takes the colour at its first particle. */
static uint32_t color_of_lines(const sq_obj *model, const sq_image *photo, sq_vec2 place) {
    const sq_vec2 pixel = sq_obj_pixel(model, photo, place);
    return photo->pixels[(size_t)sq_clamp(roundf(pixel.y), 0.0f, (float)(photo->height - 1)) *
                             photo->width +
                         (size_t)sq_clamp(roundf(pixel.x), 0.0f, (float)(photo->width - 1))];
}

static void dress(const sq_obj *model, sq_image *photo, uint32_t first_body, sq_world *world) {
    uint32_t color = 0;
    const uint32_t picture = sq_keep_picture(photo, world, &color);
    const sq_vec2 size = sq_box_size(model->bounds);
    for (uint32_t i = first_body; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        sq_vec2 *uvs = sq_allocate(body.particles.count, sizeof *uvs);
        for (uint32_t k = 0; k < body.particles.count; k++) {
            const sq_vec2 place = body.particles.positions[k];
            uvs[k] = sq_v(0.5f + place.x / size.x, 0.5f - place.y / size.y);
        }
        if (picture && body.cell_count > 0) {
            (void)sq_body_set_picture(world, body.id, picture, uvs);
        }
        free(uvs);
        sq_material material = sq_body_material(world, body.id);
        material.color = picture && body.cell_count == 0
                             ? color_of_lines(model, photo, body.particles.positions[0])
                             : color;
        (void)sq_body_set_material(world, body.id, &material);
    }
}

/* With a clear frame, what lies along the border is traced as the rest is. */
static sq_image framed(const sq_image *photo) {
    enum {
        FRAME = 2
    };
    sq_image image = {NULL, photo->width + 2 * FRAME, photo->height + 2 * FRAME, 0};
    image.pixels = sq_allocate((size_t)image.width * image.height, sizeof *image.pixels);
    for (size_t i = 0; i < (size_t)photo->width * photo->height; i++) {
        image.pixels[(i / photo->width + FRAME) * image.width + i % photo->width + FRAME] =
            photo->pixels[i];
    }
    return image;
}

/* Closed outlines become jelly, since as springs they would fall in a heap. */
static bool add_model(const sq_import *job, const sq_obj *model, sq_world *world) {
    if (job->options.as_walls && !sq_has_obj_faces(model)) {
        return sq_add_obj_walls(job, model, world);
    }
    sq_image photo = sq_photograph_obj(job, model);
    const bool filled = sq_fill_obj_outlines(model, &photo);
    if (!filled) {
        sq_stroke_obj_lines(job, model, &photo);
    }
    const uint32_t first_body = sq_world_body_count(world);
    const bool direct = model->flat && !filled && !job->options.as_walls;
    bool made = direct && sq_add_flat_obj(model, world);
    if (made) {
        dress(model, &photo, first_body, world);
    } else {
        sq_image image = framed(&photo);
        made = job->options.as_walls ? sq_import_walls(job, &image, WIDEST_LINE, world)
                                     : sq_import_figure(job, &image, world);
        free(image.pixels);
        if (made && direct) {
            sq_warn(job->notes,
                    "%s: the mesh is too fine, or its faces overlap, so a coarser cage drives it",
                    job->path);
        }
    }
    free(photo.pixels);
    return made;
}

bool sq_import_obj(const sq_import *job, sq_world *world) {
    sq_obj model = {0};
    const bool made =
        sq_read_obj(job, &model) && sq_project_obj(job, &model) && add_model(job, &model, world);
    sq_free_obj(&model);
    return made;
}
