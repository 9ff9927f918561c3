/* From a picture file to an image whose opaque part is the figure, and so to jelly or walls. */
#include "formats/bitmap.h"
#include "formats/resample.h"
#include "import/background.h"
#include "import/cut_out.h"
#include "import/import.h"
#include "import/paper.h"
#include "import/ruling.h"

#define PEN 2.0f          /* px at which the strokes of an SVG are drawn, to be traced */
#define WIDEST_LINE 0.03f /* of the longer side: in a bitmap, anything wider is a shape */
#define WIDEST_WALL 0.3f  /* m: and so is anything wider than this */

enum {
    CUT_SIDE = 1024,   /* px at which a figure is cut out */
    LEVEL_SIDE = 8192, /* px at which walls are traced: 2.4 cm each in a level 200 m long */
    LEVEL_PIXELS = 10000000,
    WHITE = 255,
    CLOTH_WHITE = 240
};

static bool is_svg(const sq_import *job) {
    return sq_identify_picture(&job->contents).format == SQ_PICTURE_SVG;
}

static float longer_side(const sq_image *image) {
    return (float)(image->width > image->height ? image->width : image->height);
}

/* Returns which it did. An SVG could have been left clear, so a field in one is meant. */
static sq_cut cut(const sq_import *job, sq_image *image) {
    const bool insist = job->options.cut == SQ_CUT_OUT;
    if (job->options.cut != SQ_CUT_WHOLE && sq_harden_alpha(image)) {
        return SQ_CUT_OUT;
    }
    sq_print_on(image, WHITE);
    const bool tries = insist || (job->options.cut == SQ_CUT_GUESS && !is_svg(job));
    return tries && sq_cut_from_backdrop(image, insist) ? SQ_CUT_OUT : SQ_CUT_WHOLE;
}

static bool make_jelly(const sq_import *job, sq_image *image, sq_world *world) {
    const sq_cut made = cut(job, image);
    if (job->options.cut == SQ_CUT_OUT && made != SQ_CUT_OUT) {
        return sq_fail(job->notes, "%s: it has no plain background to cut it out of", job->path);
    }
    if (job->cut_made) {
        *job->cut_made = made;
    }
    const sq_pixel_box figure = sq_visible_part(image, (uint32_t)(longer_side(image) / 200.0f));
    const double scale = SQ_TRACED_SIDE / fmax(figure.width, figure.height);
    if (scale < 1.5) {
        sq_thicken_hairlines(image, sq_max(1.0f / (float)scale, 1.4f));
    }
    sq_image traced = sq_resample(image, figure, scale);
    sq_join_corners(&traced);
    const bool added = sq_import_figure(job, &traced, world);
    free(traced.pixels);
    return added;
}

/* A page that is painted white may still have clear margins. */
static bool is_mostly_paper(const sq_image *image) {
    const uint32_t size = image->width * image->height;
    uint32_t clear = 0;
    uint32_t light = 0;
    uint32_t dark = 0;
    for (uint32_t i = 0; i < size; i++) {
        const bool opaque = sq_alpha(image->pixels[i]) == 255;
        clear += !opaque;
        light += opaque && sq_color_distance(image->pixels[i], 0xffffffu) < 16;
        dark += opaque && sq_brightness(image->pixels[i]) < 200;
    }
    return clear < size / 5 && light > size / 2 && dark > 0;
}

static void isolate_ink(const sq_import *job, sq_image *image) {
    if (!is_mostly_paper(image) && sq_harden_alpha(image)) {
        return;
    }
    sq_print_on(image, WHITE);
    const sq_image bare = is_svg(job) ? (sq_image){0} : sq_without_ruling(image);
    if (bare.pixels) {
        free(image->pixels);
        *image = bare;
    }
    sq_mask blank = sq_find_blank(image);
    if (sq_count_on(&blank) < sq_mask_size(&blank)) { /* or else it is one plain block */
        sq_erase_background(image, &blank);
    }
    free(blank.on);
}

static bool make_walls(const sq_import *job, sq_image *image, sq_world *world) {
    if (job->options.cut == SQ_CUT_WHOLE) {
        sq_print_on(image, WHITE);
    } else {
        isolate_ink(job, image);
    }
    const float pixel = sq_import_scale(job, sq_v((float)image->width, (float)image->height));
    const float widest =
        is_svg(job) ? 3.0f * PEN : sq_min(WIDEST_LINE * longer_side(image), WIDEST_WALL / pixel);
    return sq_import_walls(job, image, sq_max(widest, 3.0f), world);
}

static bool shows_anything(const sq_import *job, const sq_image *image) {
    uint32_t alphas = 0;
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        alphas |= sq_alpha(image->pixels[i]);
    }
    return alphas > 0 || sq_fail(job->notes, "%s: there is no shape in it", job->path);
}

bool sq_import_picture_shape(const sq_import *job, sq_world *world) {
    sq_framing framing =
        job->options.as_walls
            ? (sq_framing){.side = LEVEL_SIDE, .most_pixels = LEVEL_PIXELS, .pen = PEN}
            : (sq_framing){.side = CUT_SIDE};
    framing.trimmed = job->options.cut != SQ_CUT_WHOLE;
    sq_image image = {0};
    const bool made = sq_decode_framed(job->path, &job->contents, framing, &image, job->notes) &&
                      shows_anything(job, &image) &&
                      (job->options.as_walls ? make_walls : make_jelly)(job, &image, world);
    free(image.pixels);
    return made;
}

uint32_t sq_import_picture(const sq_import *job, sq_world *world) {
    sq_image image = {0};
    if (!sq_decode_image(job->path, &job->contents, SQ_TRACED_SIDE, &image, job->notes)) {
        return 0;
    }
    sq_print_on(&image, CLOTH_WHITE);
    const uint32_t picture = sq_keep_picture(&image, world, NULL);
    free(image.pixels);
    if (!picture) {
        (void)sq_fail(job->notes, "%s: the picture cannot be stored", job->path);
    }
    return picture;
}
