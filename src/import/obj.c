#include "import/obj.h"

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
        material.color = color;
        (void)sq_body_set_material(world, body.id, &material);
    }
}

/* The tracer takes a picture with no clear pixel for one with a background, so it gets a clear
 * frame. */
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

bool sq_import_obj(const sq_import *job, sq_world *world) {
    sq_obj model = {0};
    if (!sq_read_obj(job, &model) || !sq_project_obj(job, &model)) {
        sq_free_obj(&model);
        return false;
    }
    sq_image photo = sq_photograph_obj(&model);
    const uint32_t first_body = sq_world_body_count(world);
    const bool direct = model.flat && !job->options.as_walls;
    bool made = direct && sq_add_flat_obj(&model, world);
    if (made) {
        dress(&model, &photo, first_body, world);
    } else {
        sq_image image = framed(&photo);
        made = sq_import_figure(job, &image, world);
        free(image.pixels);
        if (made && direct) {
            sq_warn(job->notes,
                    "%s: the mesh is too fine, or its faces overlap, so a coarser cage drives it",
                    job->path);
        }
    }
    free(photo.pixels);
    sq_free_obj(&model);
    return made;
}
