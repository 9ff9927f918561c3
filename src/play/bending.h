/* How a 2D scene is brought back to its recording; world_ops.h says what each does. */
#pragma once

#include "play/world_ops.h"

void sq_bend_scene(sq_scene *scene, const sq_bend *bend);
void sq_pull_scene(sq_scene *scene, const sq_scene *guide);
void sq_put_in_goal(sq_scene *scene);
