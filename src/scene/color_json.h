/* Colours, written as in CSS. */
#pragma once

#include "io/json.h"

/* "#f80", "#ff8800", "rgb(255, 136, 0)" or a name, as an opaque 0xAARRGGBB. 0 if it is missing. */
uint32_t sq_read_color(sq_node node);
/* The same, with any opacity that it gives. */
uint32_t sq_read_translucent_color(sq_node node);
