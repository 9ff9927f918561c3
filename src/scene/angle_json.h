/* Angles, which are degrees in a file and radians in the engine. */
#pragma once

#include "io/json.h"

/* 0 if it is missing. */
float sq_read_degrees(sq_node node);

/* With enough digits to read back as the same radians. */
void sq_put_degrees_item(sq_text *text, float radians);
