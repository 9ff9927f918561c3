/* Squidge: deterministic 2D soft bodies.
 *
 * Units are metres, kilograms and seconds, and y points up. Start each `def` struct from its
 * `_defaults` function: later versions put new fields in its `reserved` words, where zero keeps the
 * old behaviour. A call that refuses its input changes nothing and leaves the reason in
 * sq_world_error. Worlds share no state; use each from one thread at a time. Running out of memory
 * aborts the process. */
#ifndef SQUIDGE_H
#define SQUIDGE_H

#include "squidge/attractors.h"
#include "squidge/bodies.h"
#include "squidge/control.h"
#include "squidge/draw.h"
#include "squidge/events.h"
#include "squidge/joints.h"
#include "squidge/limits.h"
#include "squidge/links.h"
#include "squidge/liquid.h"
#include "squidge/queries.h"
#include "squidge/rigid.h"
#include "squidge/scenery.h"
#include "squidge/sensors.h"
#include "squidge/version.h"
#include "squidge/world.h"

#endif
