/* The scenes in assets/, built into the program: the playground, the rest of the sandbox, and then
 * the challenges. */
#pragma once

#include "formats/open.h"

typedef struct sq_stock_scene {
    const char *name;
    const unsigned char *text;
    size_t size;
} sq_stock_scene;

extern const sq_stock_scene sq_stock_scenes[];
extern const uint32_t sq_stock_scene_count;

/* In any letter case; NULL if there is none, or if a file has that name. */
const sq_stock_scene *sq_find_stock_scene(const char *name);
bool sq_read_stock_scene(const sq_stock_scene *stock, sq_scene *scene, sq_notes *notes);
bool sq_open_stock_scene(const sq_stock_scene *stock, sq_opened *opened, sq_notes *notes);
