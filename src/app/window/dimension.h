/* All that differs in the window between 2D and 3D. No other part asks which of them is open. */
#pragma once

#include "app/window/viewport.h"
#include "ui/probe.h"

typedef struct sq_dimension {
    const sq_probe *probe; /* reads the world */
    const sq_rig *rig;     /* moves the camera */
} sq_dimension;

const sq_dimension *sq_dimension_of(const sq_scene *scene);
