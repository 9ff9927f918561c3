#include "gl/programs.h"

#include "gl/shader_texts.h"

#define HEADING "#version 300 es\nprecision highp float;\n"
#define WITH(word) "#define " #word "\n"
#define SURFACE(words)                                                                             \
    { words, surface_vert, surface_frag }

typedef struct recipe {
    const char *definitions, *vertex, *fragment;
} recipe;

static const recipe recipes[SQ_PROGRAM_COUNT] = {
    [SQ3_GLOSSY] = SURFACE(WITH(GLOSSY)),
    [SQ3_GLOSSY_PICTURE] = SURFACE(WITH(GLOSSY) WITH(PICTURE)),
    [SQ3_FABRIC_CHECKS] = SURFACE(WITH(FABRIC) WITH(CHECKS)),
    [SQ3_FABRIC_DOTS] = SURFACE(WITH(FABRIC) WITH(DOTS)),
    [SQ3_FABRIC_STRIPES] = SURFACE(WITH(FABRIC) WITH(STRIPES)),
    [SQ3_FABRIC_PICTURE] = SURFACE(WITH(FABRIC) WITH(PICTURE)),
    [SQ3_EYE] = SURFACE(WITH(EYE)),
    [SQ3_MATTE] = SURFACE(WITH(MATTE)),
    [SQ3_GROUND] = SURFACE(WITH(GROUND)),
    [SQ3_SHADED_GROUND] = SURFACE(WITH(GROUND) WITH(SHADED)),
    [SQ3_GLASS] = SURFACE(WITH(GLASS)),
    [SQ3_UNLIT] = SURFACE(WITH(UNLIT)),
    [SQ3_MARK] = SURFACE(WITH(MARK)),
    [SQ_CASTER_PROGRAM] = {"", caster_vert, caster_frag},
    [SQ_BLUR_PROGRAM] = {"", blur_vert, blur_frag}};

/* Any complaint is left in `log`. */
static void attach(const sq_gl *gl, GLuint program, GLenum stage, const char *definitions,
                   const char *text, char log[SQ_MESSAGE_SIZE]) {
    const GLuint shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, 3, (const GLchar *const[]){HEADING, definitions, text}, NULL);
    gl->CompileShader(shader);
    if (!log[0]) {
        gl->GetShaderInfoLog(shader, SQ_MESSAGE_SIZE, NULL, log);
    }
    gl->AttachShader(program, shader);
    gl->DeleteShader(shader);
}

static bool build(const sq_gl *gl, const recipe *wanted, sq_program *program, sq_notes *notes) {
    char log[SQ_MESSAGE_SIZE] = "";
    const GLuint name = gl->CreateProgram();
    attach(gl, name, GL_VERTEX_SHADER, wanted->definitions, wanted->vertex, log);
    attach(gl, name, GL_FRAGMENT_SHADER, wanted->definitions, wanted->fragment, log);
    gl->LinkProgram(name);
    GLint linked = GL_FALSE;
    gl->GetProgramiv(name, GL_LINK_STATUS, &linked);
    if (!linked) {
        if (!log[0]) {
            gl->GetProgramInfoLog(name, SQ_MESSAGE_SIZE, NULL, log);
        }
        return sq_fail(notes, "the graphics driver refused a shader: %s", log);
    }
    gl->UseProgram(name);
    gl->Uniform1i(gl->GetUniformLocation(name, "u_picture"), SQ_PICTURE_UNIT);
    gl->Uniform1i(gl->GetUniformLocation(name, "u_shadows"), SQ_SHADOW_UNIT);
    *program = (sq_program){.name = name,
                            .camera = gl->GetUniformLocation(name, "u_camera"),
                            .shadow_map = gl->GetUniformLocation(name, "u_shadow_map"),
                            .eye = gl->GetUniformLocation(name, "u_eye"),
                            .key = gl->GetUniformLocation(name, "u_key"),
                            .sun = gl->GetUniformLocation(name, "u_sun"),
                            .shadow = gl->GetUniformLocation(name, "u_shadow"),
                            .glow = gl->GetUniformLocation(name, "u_glow")};
    return true;
}

const sq_program *sq_use_program(const sq_gl *gl, sq_program programs[SQ_PROGRAM_COUNT],
                                 uint32_t which, sq_notes *notes) {
    sq_program *program = &programs[which];
    if (!program->name && !build(gl, &recipes[which], program, notes)) {
        return NULL;
    }
    gl->UseProgram(program->name);
    return program;
}
