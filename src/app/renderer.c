#include "app/renderer.h"

#include "formats/world_2d.h"

static const sq_renderer renderers[] = {
    {&sq_world_2d, sq_open_studio, sq_shoot},
};

const sq_renderer *sq_renderer_for(const sq_world_ops *ops) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(renderers); i++) {
        if (renderers[i].ops == ops) {
            return &renderers[i];
        }
    }
    abort();
}
