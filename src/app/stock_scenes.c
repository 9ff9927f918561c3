#include "app/stock_scenes.h"

#include "app/modes.h"
#include "scene/scene_json.h"

#include <stdio.h>
#include <strings.h>
#include <unistd.h>

const sq_stock_scene *sq_find_stock_scene(const char *name) {
    for (uint32_t i = 0; i < sq_stock_scene_count; i++) {
        if (strcasecmp(name, sq_stock_scenes[i].name) == 0) {
            return access(name, F_OK) == 0 ? NULL : &sq_stock_scenes[i];
        }
    }
    return NULL;
}

bool sq_read_stock_scene(const sq_stock_scene *stock, sq_scene *scene, sq_notes *notes) {
    return sq_read_scene(stock->name, &(sq_text){(char *)stock->text, stock->size, 0}, scene,
                         notes);
}

bool sq_open_stock_scene(const sq_stock_scene *stock, sq_opened *opened, sq_notes *notes) {
    return sq_open_contents(stock->name, &(sq_text){(char *)stock->text, stock->size, 0}, opened,
                            notes);
}

sq_exit_status sq_list(sq_notes *notes) {
    for (uint32_t i = 0; i < sq_stock_scene_count; i++) {
        sq_scene scene;
        if (!sq_read_stock_scene(&sq_stock_scenes[i], &scene, notes)) {
            return SQ_EXIT_FAILED;
        }
        (void)printf("%-16s %-10s %s\n", sq_stock_scenes[i].name,
                     scene.challenge.body_count > 0 ? "challenge" : "sandbox", scene.title);
        sq_free_scene(&scene);
    }
    return SQ_EXIT_DONE;
}
