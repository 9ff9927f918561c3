/* The card's copies of pictures. */
#pragma once

#include "base/image.h"
#include "gl/context.h"

typedef struct sq_gl_texture {
    uint64_t stamp;
    GLuint name;
    bool used; /* since the last sweep */
} sq_gl_texture;

typedef SQ_ARRAY(sq_gl_texture) sq_gl_textures;

/* Its channels are in the order of an sq_image's bytes: blue first. */
void sq_bind_picture(const sq_gl *gl, sq_gl_textures *textures, const sq_image *image);
void sq_sweep_textures(const sq_gl *gl, sq_gl_textures *textures);
