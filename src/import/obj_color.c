#include "import/obj.h"

#define UNPAINTED_SOLID 0xffe9b8c4u
#define UNPAINTED_FLAT 0xff808080u /* a mere stencil, so the body gets a colour of its own */

static uint32_t sample(const sq_image *texture, sq_vec2 uv) {
    const uint32_t x = (uint32_t)sq_clamp((uv.x - floorf(uv.x)) * (float)texture->width, 0.0f,
                                          (float)(texture->width - 1));
    const uint32_t y = (uint32_t)sq_clamp((ceilf(uv.y) - uv.y) * (float)texture->height, 0.0f,
                                          (float)(texture->height - 1));
    return texture->pixels[(size_t)y * texture->width + x];
}

static uint32_t channel(double share) {
    return (uint32_t)(255.0f * sq_clamp((float)share, 0.0f, 1.0f) + 0.5f);
}

uint32_t sq_pack_obj_color(sq_obj_vector color) {
    return sq_pack_pixel(channel(color.x), channel(color.y), channel(color.z), 255);
}

uint32_t sq_obj_color(const sq_obj *model, const sq_obj_face *face, const uint32_t corners[3],
                      const float weights[3]) {
    const sq_obj_material *material =
        face->material == SQ_NONE ? NULL : &model->materials.items[face->material];
    bool mapped = material && material->texture.pixels;
    bool painted = true;
    sq_vec2 uv = {0.0f, 0.0f};
    sq_obj_vector paint = {0.0, 0.0, 0.0};
    for (uint32_t k = 0; k < 3; k++) {
        const sq_obj_corner corner = model->corners.items[corners[k]];
        const sq_obj_vector own = model->colors.items[corner.vertex];
        mapped = mapped && corner.uv != SQ_NONE;
        uv = mapped ? sq_add_scaled(uv, model->uvs.items[corner.uv], weights[k]) : uv;
        painted = painted && own.x >= 0.0;
        paint = (sq_obj_vector){paint.x + weights[k] * own.x, paint.y + weights[k] * own.y,
                                paint.z + weights[k] * own.z};
    }
    if (mapped) {
        return sample(&material->texture, uv);
    }
    if (painted) {
        return sq_pack_obj_color(paint);
    }
    if (material && material->color) {
        return material->color;
    }
    return model->flat ? UNPAINTED_FLAT : UNPAINTED_SOLID;
}
