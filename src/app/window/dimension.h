/* All that differs in the window between 2D and 3D. No other part asks which of them is open. */
#pragma once

#include "app/window/picture.h"
#include "ui/phrasebook.h"
#include "ui/tools/toolset.h"

typedef struct sq_dimension {
    const sq_probe *probe;     /* reads the world */
    const sq_rig *rig;         /* moves the camera */
    const sq_toolset *toolset; /* turns the pointer into commands */
    const sq_phrasebook *words;
    sq_picture_painter *paint;
} sq_dimension;

const sq_dimension *sq_dimension_of(const sq_scene *scene);
