/* Running a 3D scene. Each does what its namesake in scene.h does. */
#pragma once

#include "play/scene.h"

bool sq3_scene_do(sq_scene *scene, const sq_command *command);
void sq3_scene_tick(sq_scene *scene, const sq_workers *workers);
void sq3_forbid_sleep(sq_scene *scene);
sq_scene_size sq3_measure_scene(const sq_scene *scene);
void sq3_warn_of_limits(const sq_scene *scene, sq_notes *notes);
