#pragma once

#include <stdbool.h>
#include <string.h>

/* Whether the OpenGL that gives this as its GL_RENDERER runs on the processor. */
static inline bool sq_is_software_gl(const char *renderer) {
    return strstr(renderer, "llvmpipe") || strstr(renderer, "softpipe") ||
           strstr(renderer, "SwiftShader");
}
