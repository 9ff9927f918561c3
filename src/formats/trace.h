/* What `run --trace` writes: a line of JSON for a tick, or a row of CSV for each body. */
#pragma once

#include "play/world_ops.h"

void sq_put_trace(const sq_scene *scene, uint64_t tick, sq_trace_format format, sq_text *text);

/* The CSV's columns that do not depend on the dimension, round those that do. */
void sq_put_trace_heading(sq_text *text, const char *columns);
void sq_start_trace_row(sq_text *text, uint64_t tick, sq_body_id id, sq_body_kind kind);
void sq_put_trace_cell(sq_text *text, double value, bool applies);
void sq_end_trace_row(sq_text *text, sq_energy energy);
