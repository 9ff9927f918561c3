#include "gl/textures.h"

#include "formats/resample.h"
#include "gl/targets.h"

static GLuint upload(const sq_gl *gl, const sq_image *image) {
    GLint largest = 0;
    gl->GetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    const double room =
        (double)largest / (image->width > image->height ? image->width : image->height);
    sq_image shrunk = {0};
    if (room < 1.0) {
        shrunk = sq_resample(image, sq_whole_image(image), room);
        image = &shrunk;
    }
    const GLuint name =
        sq_make_texture(gl, (GLsizei)image->width, (GLsizei)image->height, image->pixels);
    free(shrunk.pixels);
    gl->GenerateMipmap(GL_TEXTURE_2D);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                      gl->is_software ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR);
    return name;
}

void sq_bind_picture(const sq_gl *gl, sq_gl_textures *textures, const sq_image *image) {
    for (uint32_t i = 0; i < textures->count; i++) {
        if (textures->items[i].stamp == image->stamp) {
            textures->items[i].used = true;
            gl->BindTexture(GL_TEXTURE_2D, textures->items[i].name);
            return;
        }
    }
    SQ_PUSH(*textures, (sq_gl_texture){image->stamp, upload(gl, image), true});
}

void sq_sweep_textures(const sq_gl *gl, sq_gl_textures *textures) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < textures->count; i++) {
        const sq_gl_texture texture = textures->items[i];
        if (texture.used) {
            textures->items[count++] = (sq_gl_texture){texture.stamp, texture.name, false};
        } else {
            gl->DeleteTextures(1, &texture.name);
        }
    }
    textures->count = count;
}
