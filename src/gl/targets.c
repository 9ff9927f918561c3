#include "gl/targets.h"

GLuint sq_make_texture(const sq_gl *gl, GLsizei width, GLsizei height, const void *bytes) {
    GLuint texture = 0;
    gl->GenTextures(1, &texture);
    gl->BindTexture(GL_TEXTURE_2D, texture);
    gl->TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

static GLuint attach_buffer(const sq_gl *gl, sq_target_form form, GLenum format, GLenum place) {
    GLuint buffer = 0;
    gl->GenRenderbuffers(1, &buffer);
    gl->BindRenderbuffer(GL_RENDERBUFFER, buffer);
    gl->RenderbufferStorageMultisample(GL_RENDERBUFFER, form.samples, format, form.width,
                                       form.height);
    gl->FramebufferRenderbuffer(GL_FRAMEBUFFER, place, GL_RENDERBUFFER, buffer);
    return buffer;
}

static bool remake(const sq_gl *gl, sq_target *target, sq_target_form form) {
    gl->DeleteFramebuffers(1, &target->framebuffer);
    gl->DeleteTextures(1, &target->texture);
    gl->DeleteRenderbuffers(2, (const GLuint[]){target->color, target->depth});
    *target = (sq_target){0};
    gl->GenFramebuffers(1, &target->framebuffer);
    gl->BindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    if (form.samples > 0) {
        target->color = attach_buffer(gl, form, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    } else {
        target->texture = sq_make_texture(gl, form.width, form.height, NULL);
        gl->FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                                 target->texture, 0);
    }
    if (form.has_depth) {
        target->depth = attach_buffer(gl, form, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
    }
    const bool complete = gl->CheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    target->form = complete ? form : target->form;
    return complete;
}

bool sq_bind_target(const sq_gl *gl, sq_target *target, sq_target_form form) {
    const sq_target_form *old = &target->form;
    const bool fits = old->width == form.width && old->height == form.height &&
                      old->samples == form.samples && old->has_depth == form.has_depth;
    if (!fits && !remake(gl, target, form)) {
        return false;
    }
    gl->BindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    gl->Viewport(0, 0, form.width, form.height);
    return true;
}
