/* An OpenGL ES 3 context from SDL, with no window to be seen. Its functions are looked up at run
 * time, and all of them are in WebGL 2. */
#pragma once

#include "io/notes.h"

#include <GLES3/gl3.h>
#include <SDL.h>

/* clang-format off */
#define SQ_GL_FUNCTIONS(F) \
    F(ActiveTexture) F(AttachShader) F(BindBuffer) F(BindFramebuffer) F(BindRenderbuffer) \
    F(BindTexture) F(BindVertexArray) F(BlendFuncSeparate) F(BlitFramebuffer) F(BufferData) \
    F(CheckFramebufferStatus) F(Clear) F(ClearColor) F(CompileShader) F(CreateProgram) \
    F(CreateShader) F(DeleteFramebuffers) F(DeleteRenderbuffers) F(DeleteShader) \
    F(DeleteTextures) F(DepthMask) F(Disable) F(DrawArrays) F(DrawElements) F(Enable) \
    F(EnableVertexAttribArray) F(FramebufferRenderbuffer) F(FramebufferTexture2D) F(FrontFace) \
    F(GenBuffers) F(GenFramebuffers) F(GenRenderbuffers) F(GenTextures) F(GenVertexArrays) \
    F(GenerateMipmap) F(GetError) F(GetIntegerv) F(GetProgramInfoLog) F(GetProgramiv) \
    F(GetShaderInfoLog) F(GetString) F(GetUniformLocation) F(LinkProgram) F(ReadPixels) \
    F(RenderbufferStorageMultisample) F(Scissor) F(ShaderSource) F(TexImage2D) F(TexParameteri) \
    F(Uniform1i) F(Uniform3f) F(Uniform4f) F(UniformMatrix4fv) F(UseProgram) \
    F(VertexAttribPointer) F(Viewport)
/* clang-format on */

#define SQ_GL_POINTER(name) __typeof__(gl##name) *name; /* NOLINT(bugprone-macro-parentheses) */

typedef struct sq_gl {
    SQ_GL_FUNCTIONS(SQ_GL_POINTER)
    SDL_Window *window;
    SDL_GLContext context;
    bool owns_video;  /* it started SDL's video, as there was no window */
    bool is_software; /* it runs on the processor */
} sq_gl;

bool sq_open_gl(sq_gl *gl, sq_notes *notes);

/* Others in the program use OpenGL too, so call this before each spell of work. False if the
 * context has been lost. */
bool sq_use_gl(const sq_gl *gl);

/* Frees all that was made in it. */
void sq_close_gl(sq_gl *gl);
