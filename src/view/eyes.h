/* The moods of a blob's eyes, in any dimension. */
#pragma once

#include <squidge/base.h>

/* Each body has a rhythm of its own. */
bool sq_is_blinking(sq_body_id body, uint64_t tick);
