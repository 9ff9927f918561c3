/* A picture inside a scene: a PNG or JPEG file as a data URL. It is only decoded to be drawn. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"
#include "scene/layout.h"

enum {
    SQ_MOST_PICTURES = 256,
    SQ_LARGEST_STORED_PICTURE = 2048 /* px a side */
};

void sq_read_pictures(sq_node list, sq_scene *scene);

/* Those that bodies have, in the order of a file's list. Free the items. */
sq_indices sq_pictures_in_use(const sq_scene *scene);
uint32_t sq_place_of_picture(const sq_indices *used, uint32_t picture);
void sq_put_pictures(const sq_layout *out, const sq_scene *scene, const sq_indices *used);

/* A world takes any bytes as a picture, but a scene does not. Checks those that bodies use. */
bool sq_check_pictures(const char *name, const sq_scene *scene, sq_notes *notes);
