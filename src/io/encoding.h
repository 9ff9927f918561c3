#pragma once

#include "io/text.h"

/* Rewrites a text file as plain UTF-8 with '\n' line ends. It may have been UTF-8, UTF-16 or
 * UTF-32, with or without a byte-order mark, or Windows-1252. */
void sq_normalise_text(sq_text *text);
