/* The shaders of gl/shaders/, each compiled when it is first needed. */
#pragma once

#include "gl/context.h"
#include "view3d/draw_list.h"

/* There is one for each sq3_material, and these. */
enum {
    SQ_CASTER_PROGRAM = SQ3_MATERIAL_COUNT,
    SQ_BLUR_PROGRAM,
    SQ_PROGRAM_COUNT
};

enum {
    SQ_PICTURE_UNIT,
    SQ_SHADOW_UNIT
};

/* With the locations of its uniforms. OpenGL ignores those that it does not have. */
typedef struct sq_program {
    GLuint name;
    GLint camera, shadow_map, eye, key, sun, shadow, glow;
} sq_program;

/* Makes it current. NULL, with the driver's complaint, if it cannot be compiled. */
const sq_program *sq_use_program(const sq_gl *gl, sq_program programs[SQ_PROGRAM_COUNT],
                                 uint32_t which, sq_notes *notes);
