/* What a program sorts things by: "category", "mask" and "user_data". */
#pragma once

#include "io/json.h"

sq_filter sq_read_filter(sq_object *object);
uint64_t sq_read_user_data(sq_object *object);

/* These leave out what is as in a new body. */
void sq_put_filter(sq_text *text, sq_filter filter);
void sq_put_user_data(sq_text *text, uint64_t data);
