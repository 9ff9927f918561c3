/* The image files that a world keeps for whoever draws it. They count from 1. */
#pragma once

#include "common/archive.h"
#include "common/checks.h"

typedef SQ_ARRAY(sq_picture) sq_pictures;

/* Copies the file, unless it is there already. Returns its number, or 0 if it refuses. */
uint32_t sq_store_picture(const sq_allocator *heap, sq_pictures *pictures, sq_refusal *why,
                          const uint8_t *bytes, uint32_t size);

sq_pictures sq_copy_pictures(const sq_allocator *heap, const sq_pictures *pictures);
void sq_free_pictures(const sq_allocator *heap, const sq_pictures *pictures);
bool sq_pass_pictures(sq_archive *archive, const sq_allocator *heap, sq_pictures *pictures,
                      sq_refusal *why);
