/* The 3D world's part in following a course; see course.h. A body that the recording has in other
 * pieces runs freely, and takes on those pieces at the keyframe. */
#pragma once

#include "play/world_ops.h"

void sq3_bend_scene(sq_scene *scene, const sq_bend *bend);
void sq3_pull_scene(sq_scene *scene, const sq_scene *guide);
