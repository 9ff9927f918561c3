/* Traces of a 3D world, in the forms of trace.h. */
#pragma once

#include "play/world_ops.h"

void sq3_put_trace(const sq_scene *scene, uint64_t tick, sq_trace_format format, sq_text *text);
