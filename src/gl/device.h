/* Draws a 3D list with OpenGL, and reads the picture back. All that it holds is made from the lists
 * that it is given, so a new one can take over at any frame. */
#pragma once

#include "gl/programs.h"
#include "gl/targets.h"
#include "gl/textures.h"

typedef struct sq_gl_device {
    sq_gl gl;
    sq_program programs[SQ_PROGRAM_COUNT];
    sq_gl_textures textures;
    sq_target shadows[2]; /* blurred from one to the other */
    sq_target multisampled, picture;
} sq_gl_device;

/* NULL, with the reason, where there is no OpenGL ES 3. */
sq_gl_device *sq_open_device(sq_notes *notes);
void sq_close_device(sq_gl_device *device); /* it may be NULL */

/* The image is as large as the list's camera says. `fine` takes four samples in each pixel, and a
 * larger shadow map. After a failure the device can only be closed. */
bool sq_draw_with_device(sq_gl_device *device, const sq3_draw_list *list, bool fine,
                         sq_image *image, sq_notes *notes);
