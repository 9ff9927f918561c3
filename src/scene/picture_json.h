/* A picture inside a scene: a PNG or JPEG file as a data URL. It is only decoded to be drawn. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"

enum {
    SQ_MOST_PICTURES = 256,
    SQ_LARGEST_STORED_PICTURE = 2048 /* px a side */
};

void sq_read_picture(sq_node node, sq_world *world);
void sq_put_picture(sq_text *text, const sq_picture *picture);

/* A world takes any bytes as a picture, but a scene does not. Checks those that bodies use. */
bool sq_check_pictures(const char *name, const sq_world *world, sq_notes *notes);
