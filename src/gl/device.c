#include "gl/device.h"

#include "view3d/sunlight.h"

#include <stddef.h>

enum {
    LEAST_SHADOW_MAP = 256, /* texels along a side */
    MOST_SHADOW_MAP = 1024,
    SAMPLES = 4 /* every OpenGL ES 3 has that many */
};

typedef struct shadow_quality {
    GLsizei texels;
    uint32_t blurs;
} shadow_quality;

/* What the passes of one frame share. */
typedef struct frame {
    sq_gl_device *device;
    const sq_gl *gl;
    const sq3_draw_list *list;
    shadow_quality quality;
    sq3_shadow_frame shadows;
    sq_notes *notes;
} frame;

/* OpenGL takes an offset into the bound buffer in the guise of a pointer. */
static const void *at_offset(size_t offset) {
    return (const void *)offset; /* NOLINT(performance-no-int-to-ptr) */
}

static void describe_field(const sq_gl *gl, GLuint location, GLint count, GLenum type,
                           size_t offset) {
    gl->EnableVertexAttribArray(location);
    gl->VertexAttribPointer(location, count, type, type != GL_FLOAT, sizeof(sq3_vertex),
                            at_offset(offset));
}

sq_gl_device *sq_open_device(sq_notes *notes) {
    sq_gl_device *device = sq_allocate(1, sizeof *device);
    const sq_gl *gl = &device->gl;
    if (!sq_open_gl(&device->gl, notes)) {
        free(device);
        return NULL;
    }
    GLuint layout = 0;
    GLuint buffers[2] = {0};
    gl->GenVertexArrays(1, &layout);
    gl->BindVertexArray(layout);
    gl->GenBuffers(2, buffers);
    gl->BindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    gl->BindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    describe_field(gl, 0, 3, GL_FLOAT, offsetof(sq3_vertex, position));
    describe_field(gl, 1, 3, GL_FLOAT, offsetof(sq3_vertex, normal));
    describe_field(gl, 2, 2, GL_FLOAT, offsetof(sq3_vertex, uv));
    describe_field(gl, 3, 4, GL_UNSIGNED_BYTE, offsetof(sq3_vertex, color));
    gl->BlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl->Disable(GL_DITHER);
    return device;
}

void sq_close_device(sq_gl_device *device) {
    if (device) {
        sq_close_gl(&device->gl);
        free(device->textures.items);
        free(device);
    }
}

static void set_enabled(const sq_gl *gl, GLenum feature, bool enabled) {
    (enabled ? gl->Enable : gl->Disable)(feature);
}

static void set_vector(const sq_gl *gl, GLint location, sq_vec3 value) {
    gl->Uniform3f(location, value.x, value.y, value.z);
}

static void draw_triangles(const sq_gl *gl, const sq3_batch *batch) {
    set_enabled(gl, GL_CULL_FACE, !batch->look.two_sided);
    gl->DrawElements(GL_TRIANGLES, (GLsizei)batch->indices.count, GL_UNSIGNED_INT,
                     at_offset(batch->indices.first * sizeof(uint32_t)));
}

static bool bind(const frame *job, sq_target *target, sq_target_form form) {
    return sq_bind_target(job->gl, target, form) ||
           sq_fail(job->notes, "the graphics driver cannot draw a picture of %d by %d pixels",
                   form.width, form.height);
}

/* A map with more texels needs more blurring to be as soft. */
static shadow_quality choose_shadows(GLsizei height, bool fine) {
    const GLsizei texels =
        fine ? SDL_clamp(height, LEAST_SHADOW_MAP, MOST_SHADOW_MAP) : LEAST_SHADOW_MAP;
    return (shadow_quality){texels, texels < 2 * LEAST_SHADOW_MAP ? 2 : 3};
}

static bool bind_shadow_map(const frame *job, uint32_t which) {
    const GLsizei side = job->quality.texels;
    return bind(job, &job->device->shadows[which], (sq_target_form){side, side, 0, which == 0});
}

static float level(uint8_t channel) {
    return (float)channel / 255.0f;
}

/* Blue goes first, as in the shaders. */
static void start_pass(const sq_gl *gl, GLenum front, sq_color background) {
    gl->Enable(GL_DEPTH_TEST);
    gl->DepthMask(GL_TRUE);
    gl->Disable(GL_BLEND);
    gl->FrontFace(front);
    gl->ClearColor(level(background.b), level(background.g), level(background.r),
                   level(background.a));
    gl->Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

static bool draw_casters(const frame *job) {
    const sq_gl *gl = job->gl;
    const sq_program *program =
        sq_use_program(gl, job->device->programs, SQ_CASTER_PROGRAM, job->notes);
    if (!program || !bind_shadow_map(job, 0)) {
        return false;
    }
    const GLsizei inside = job->quality.texels - 2 * SQ3_SHADOW_BORDER;
    start_pass(gl, GL_CCW, (sq_color){0});
    gl->Enable(GL_SCISSOR_TEST);
    gl->Scissor(SQ3_SHADOW_BORDER, SQ3_SHADOW_BORDER, inside, inside);
    gl->UniformMatrix4fv(program->shadow_map, 1, GL_FALSE, job->shadows.matrix.columns[0]);
    for (uint32_t i = 0; i < job->list->batches.count; i++) {
        if (job->list->batches.items[i].look.casts_shadow) {
            draw_triangles(gl, &job->list->batches.items[i]);
        }
    }
    gl->Disable(GL_SCISSOR_TEST);
    return true;
}

static void bind_shadows(const frame *job, uint32_t which) {
    job->gl->ActiveTexture(GL_TEXTURE0 + SQ_SHADOW_UNIT);
    job->gl->BindTexture(GL_TEXTURE_2D, job->device->shadows[which].texture);
    job->gl->ActiveTexture(GL_TEXTURE0 + SQ_PICTURE_UNIT);
}

static bool blur_shadows(const frame *job) {
    const sq_gl *gl = job->gl;
    const sq_program *program =
        sq_use_program(gl, job->device->programs, SQ_BLUR_PROGRAM, job->notes);
    gl->Disable(GL_DEPTH_TEST);
    gl->Disable(GL_CULL_FACE);
    for (uint32_t pass = 0; pass < job->quality.blurs; pass++) {
        if (!program || !bind_shadow_map(job, (pass + 1) % 2)) {
            return false;
        }
        bind_shadows(job, pass % 2);
        gl->Uniform3f(program->shadow, 0.0f, 0.0f,
                      ((float)pass + 0.5f) / (float)job->quality.texels);
        gl->DrawArrays(GL_TRIANGLES, 0, 3);
    }
    bind_shadows(job, job->quality.blurs % 2);
    return true;
}

static void set_scene_uniforms(const frame *job, const sq_program *program) {
    const sq_gl *gl = job->gl;
    const sq3_pose pose = sq3_camera_pose(&job->list->camera);
    const sq3_projection camera = sq3_camera_matrix(&job->list->camera);
    const float stand_off = (1.0f + (float)job->quality.blurs) * job->shadows.texel;
    gl->UniformMatrix4fv(program->camera, 1, GL_FALSE, camera.columns[0]);
    gl->UniformMatrix4fv(program->shadow_map, 1, GL_FALSE, job->shadows.matrix.columns[0]);
    gl->Uniform3f(program->shadow, stand_off, job->shadows.depth, 0.0f);
    set_vector(gl, program->eye, pose.eye);
    set_vector(gl, program->key, sq3_key_light(&pose));
    set_vector(gl, program->sun, sq3_unit(SQ3_SUN));
}

/* All of one material together, as changing the program is slow. */
static bool draw_material(const frame *job, sq3_layer layer, sq3_material material) {
    const sq_gl *gl = job->gl;
    const sq_program *program = NULL;
    for (uint32_t i = 0; i < job->list->batches.count; i++) {
        const sq3_batch *batch = &job->list->batches.items[i];
        if (batch->look.layer != layer || batch->look.material != material ||
            batch->indices.count == 0) {
            continue;
        }
        if (!program) {
            program = sq_use_program(gl, job->device->programs, material, job->notes);
            if (!program) {
                return false;
            }
            set_scene_uniforms(job, program);
        }
        if (batch->look.texture) {
            sq_bind_picture(gl, &job->device->textures, batch->look.texture);
        }
        const sq_color glow = batch->look.glow;
        gl->Uniform4f(program->glow, level(glow.r), level(glow.g), level(glow.b), level(glow.a));
        draw_triangles(gl, batch);
    }
    return true;
}

static bool draw_layer(const frame *job, sq3_layer layer) {
    set_enabled(job->gl, GL_BLEND, layer >= SQ3_LAYER_TRANSLUCENT);
    job->gl->DepthMask(layer < SQ3_LAYER_TRANSLUCENT);
    bool drawn = true;
    for (uint32_t material = 0; drawn && material < SQ3_MATERIAL_COUNT; material++) {
        drawn = draw_material(job, layer, (sq3_material)material);
    }
    return drawn;
}

static bool draw_picture(const frame *job, GLsizei width, GLsizei height, bool fine) {
    const sq_gl *gl = job->gl;
    sq_gl_device *device = job->device;
    if (!bind(job, &device->picture, (sq_target_form){width, height, 0, !fine}) ||
        (fine &&
         !bind(job, &device->multisampled, (sq_target_form){width, height, SAMPLES, true}))) {
        return false;
    }
    start_pass(gl, GL_CW, job->list->background); /* it is drawn upside down */
    for (uint32_t layer = 0; layer < SQ3_LAYER_COUNT; layer++) {
        if (!draw_layer(job, (sq3_layer)layer)) {
            return false;
        }
    }
    if (fine) {
        gl->BindFramebuffer(GL_DRAW_FRAMEBUFFER, device->picture.framebuffer);
        gl->BlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT,
                            GL_NEAREST);
        gl->BindFramebuffer(GL_FRAMEBUFFER, device->picture.framebuffer);
    }
    return true;
}

bool sq_draw_with_device(sq_gl_device *device, const sq3_draw_list *list, bool fine,
                         sq_image *image, sq_notes *notes) {
    const sq_gl *gl = &device->gl;
    const GLsizei width = (GLsizei)image->width;
    const GLsizei height = (GLsizei)image->height;
    const shadow_quality quality = choose_shadows(height, fine);
    const frame job = {device, gl, list, quality, sq3_frame_shadows(list, (uint32_t)quality.texels),
                       notes};
    if (!sq_use_gl(gl)) {
        return sq_fail(notes, "the graphics context was lost: %s", SDL_GetError());
    }
    gl->BufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(list->vertices.count * sizeof(sq3_vertex)),
                   list->vertices.items, GL_STREAM_DRAW);
    gl->BufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(list->indices.count * sizeof(uint32_t)),
                   list->indices.items, GL_STREAM_DRAW);
    if (!draw_casters(&job) || !blur_shadows(&job) || !draw_picture(&job, width, height, fine)) {
        return false;
    }
    gl->ReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, image->pixels);
    sq_sweep_textures(gl, &device->textures);
    const GLenum error = gl->GetError();
    return error == GL_NO_ERROR ||
           sq_fail(notes, "the graphics driver failed with error %#x", error);
}
