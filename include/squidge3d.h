/* Squidge: deterministic soft bodies in three dimensions.
 *
 * It is in the same library as <squidge.h> and follows the same rules: metres, kilograms and
 * seconds, y up, `def` structs that start from their `_defaults`, and refusals that change nothing
 * and leave their reason in sq3_world_error. Axes are right-handed. Whatever does not depend on the
 * dimension, such as ids, the host and the limits, is shared with it. */
#ifndef SQUIDGE3D_H
#define SQUIDGE3D_H

#include "squidge/limits.h"
#include "squidge/version.h"
#include "squidge3d/bodies.h"
#include "squidge3d/control.h"
#include "squidge3d/draw.h"
#include "squidge3d/links.h"
#include "squidge3d/queries.h"
#include "squidge3d/walls.h"
#include "squidge3d/world.h"

#endif
