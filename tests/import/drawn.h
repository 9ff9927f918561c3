/* Pictures for tests, written as SVG and imported as that or as a bitmap of it. */
#pragma once

#include "formats/bitmap.h"
#include "import/import.h"
#include "support/check.h"

#define SVG(width, height, shapes)                                                                 \
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " #width " " #height "'>" shapes "</"    \
    "svg>"

static inline sq_text as_svg(const char *svg) {
    sq_text text = {0};
    sq_put(&text, svg);
    return text;
}

/* `grain` is the range of the noise, out of 255. */
static inline sq_text as_bitmap(const char *svg, uint32_t side, uint32_t grain,
                                sq_picture_format format) {
    const sq_text text = as_svg(svg);
    sq_notes notes = {0};
    sq_image image = {0};
    assert_true(sq_decode_image("drawn", &text, side, &image, &notes));
    for (uint32_t i = 0, seed = 1; grain > 0 && i < image.width * image.height; i++) {
        for (uint32_t shift = 0; shift < 24; shift += 8) {
            seed = seed * 1664525u + 1013904223u;
            const uint32_t dimming = (seed >> 16u) % grain;
            image.pixels[i] -= (image.pixels[i] >> shift & 255u) > dimming ? dimming << shift : 0;
        }
    }
    const sq_text file = sq_encode_raster(&image, format);
    free(image.pixels);
    free(text.bytes);
    return file;
}

/* NULL if it is refused. Frees the file. */
static inline sq_world *import_drawn(sq_text file, sq_import_options options, sq_notes *notes) {
    const sq_import job = {.path = "drawn",
                           .contents = file,
                           .type = SQ_FOREIGN_PICTURE,
                           .options = options,
                           .notes = notes};
    sq_world *world = sq_world_create();
    if (!sq_run_import(&job, world)) {
        sq_world_destroy(world);
        world = NULL;
    }
    free(file.bytes);
    return world;
}
