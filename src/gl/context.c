#include "gl/context.h"

#include "gl/software.h"

static bool load(void *pointer, const char *name) {
    void *address = SDL_GL_GetProcAddress(name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL || SDL_SetError("it lacks %s", name) == 0;
}

static bool load_functions(sq_gl *gl) {
    bool loaded = true;
#define LOAD(name) loaded &= load(&gl->name, "gl" #name);
    SQ_GL_FUNCTIONS(LOAD)
#undef LOAD
    return loaded;
}

static bool create_context(sq_gl *gl) {
    SDL_GL_ResetAttributes();
    (void)SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
    (void)SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    (void)SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
    gl->window = SDL_CreateWindow("", 0, 0, 16, 16, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
    gl->context = gl->window ? SDL_GL_CreateContext(gl->window) : NULL;
    SDL_GL_ResetAttributes();
    if (!gl->context || !load_functions(gl)) {
        return false;
    }
    const char *renderer = (const char *)gl->GetString(GL_RENDERER);
    gl->is_software = renderer && sq_is_software_gl(renderer);
    return true;
}

/* A NULL driver leaves the choice to SDL. */
static bool create_with_driver(sq_gl *gl, const char *driver) {
    sq_close_gl(gl);
    (void)SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    gl->owns_video = SDL_VideoInit(driver) == 0;
    return gl->owns_video && create_context(gl);
}

bool sq_open_gl(sq_gl *gl, sq_notes *notes) {
    *gl = (sq_gl){0};
    if (SDL_GetCurrentVideoDriver()
            ? create_context(gl)
            : create_with_driver(gl, "offscreen") || create_with_driver(gl, NULL)) {
        return true;
    }
    (void)sq_fail(notes,
                  "a 3D scene needs OpenGL ES 3, which is not available (%s). Install a graphics "
                  "driver, or Mesa, which needs no graphics card",
                  SDL_GetError());
    sq_close_gl(gl);
    return false;
}

bool sq_use_gl(const sq_gl *gl) {
    return SDL_GL_MakeCurrent(gl->window, gl->context) == 0;
}

void sq_close_gl(sq_gl *gl) {
    if (gl->context) {
        SDL_GL_DeleteContext(gl->context);
    }
    if (gl->window) {
        SDL_DestroyWindow(gl->window);
    }
    if (gl->owns_video) {
        SDL_VideoQuit();
    }
    *gl = (sq_gl){0};
}

#ifdef __SANITIZE_ADDRESS__
#include <dlfcn.h>

/* What a driver holds in its own globals would count as leaked once SDL had unloaded it. */
__attribute__((visibility("default"))) int dlclose(void *library) {
    (void)library;
    return 0;
}
#endif
