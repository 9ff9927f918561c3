#pragma once

#include "io/text.h"

/* Allocates the bytes even if it fails, which it does at anything but a digit or final padding. */
bool sq_decode_base64(const char *digits, sq_text *bytes);
void sq_put_base64(sq_text *text, const uint8_t *bytes, uint32_t size);
