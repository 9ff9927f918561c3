/* Turns an OBJ into part of a 3D world. */
#pragma once

#include "import/import.h"

#include <squidge3d.h>

/* Adds one skinned jelly or balloon, or one wall, as the job's options say. The middle of the
 * bottom of the model's box goes to `base`. If it fails, the world is as it was. */
bool sq3_run_import(const sq_import *job, sq3_world *world, sq_vec3 base);

/* A scene that holds only the import, with a floor and a camera. */
bool sq3_import_scene(const sq_import *job, sq_scene *scene);
