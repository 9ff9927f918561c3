/* Framebuffers to draw into. */
#pragma once

#include "gl/context.h"

typedef struct sq_target_form {
    GLsizei width, height;
    GLsizei samples; /* 0 for a texture, which shaders can read */
    bool has_depth;
} sq_target_form;

typedef struct sq_target {
    sq_target_form form;
    GLuint framebuffer, texture, color, depth;
} sq_target;

/* Makes it the place to draw, after making it anew if its form is another. It is all zero to begin
 * with. False if the card cannot hold it. */
bool sq_bind_target(const sq_gl *gl, sq_target *target, sq_target_form form);

/* A new one of 8-bit RGBA, bound, filtered and clamped. `bytes` may be NULL. */
GLuint sq_make_texture(const sq_gl *gl, GLsizei width, GLsizei height, const void *bytes);
