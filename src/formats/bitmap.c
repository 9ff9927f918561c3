#include "formats/bitmap.h"

#include "formats/gzip.h"
#include "formats/resample.h"
#include "formats/svg_losses.h"
#include "formats/svg_variables.h"
#include "io/files.h"
#include "io/image_header.h"

#define LARGEST_SVG ((size_t)16 << 20u) /* bytes, unpacked */
#define SMALLEST_PAGE 1e-20f            /* px a side */
#define READABLE "PNG, JPEG, WebP, GIF, BMP, TIFF or SVG"

enum {
    SKETCH_SIDE = 512, /* px of the first drawing of an SVG, which finds its margins */
    MARGIN = 4         /* px that trimming leaves */
};

static double scale_to_fit(sq_framing framing, double width, double height) {
    const double scale = framing.side / fmax(width, height);
    return framing.most_pixels ? fmin(scale, sqrt(framing.most_pixels / (width * height))) : scale;
}

static bool draw_part(const sq_svg *svg, sq_box part, double scale, float pen, sq_image *image) {
    const sq_vec2 size = sq_box_size(part);
    *image = (sq_image){.width = (uint32_t)fmax(round(scale * size.x), 1.0),
                        .height = (uint32_t)fmax(round(scale * size.y), 1.0)};
    if (!sq_draw_svg(svg, part, pen, image)) {
        free(image->pixels);
        image->pixels = NULL;
    }
    return image->pixels != NULL;
}

/* A small drawing on a large page would get few of the pixels. */
static bool trim_page(const sq_svg *svg, sq_vec2 page, float pen, sq_box *part) {
    sq_image sketch;
    if (!draw_part(svg, (sq_box){.max = page}, SKETCH_SIDE / (double)sq_max(page.x, page.y), pen,
                   &sketch)) {
        return false;
    }
    const sq_pixel_box ink = sq_visible_part(&sketch, MARGIN);
    const sq_vec2 pixel = {page.x / (float)sketch.width, page.y / (float)sketch.height};
    part->min = sq_v((float)ink.left * pixel.x, (float)ink.top * pixel.y);
    part->max = sq_add(part->min, sq_v((float)ink.width * pixel.x, (float)ink.height * pixel.y));
    free(sketch.pixels);
    return true;
}

static bool draw_page(const sq_svg *svg, sq_vec2 page, sq_framing framing, sq_image *image) {
    /* A renderer makes its layers as large as the page, however little of it is wanted. */
    static const sq_framing largest_layer = {.side = SQ_LARGEST_IMAGE, .most_pixels = 24000000};
    sq_box part = {.max = page};
    if (framing.trimmed && !trim_page(svg, page, framing.pen, &part)) {
        return false;
    }
    const double scale = fmin(scale_to_fit(framing, sq_box_size(part).x, sq_box_size(part).y),
                              scale_to_fit(largest_layer, page.x, page.y));
    return draw_part(svg, part, scale, framing.pen, image);
}

static bool refuse_length(const sq_picture_file *file) {
    return sq_fail(file->notes, "%s: the SVG is larger than the limit of %zu MB", file->name,
                   LARGEST_SVG >> 20u);
}

static bool draw_resolved(const sq_picture_file *file, sq_framing framing, sq_image *image) {
    sq_vec2 page;
    sq_svg *svg = sq_check_svg_losses(file) ? sq_open_svg(file, &page) : NULL;
    if (!svg) {
        return false;
    }
    const bool drawn = page.x > SMALLEST_PAGE && page.y > SMALLEST_PAGE && isfinite(page.x + page.y)
                           ? draw_page(svg, page, framing, image)
                           : sq_fail(file->notes, "%s: there is no shape in it", file->name);
    sq_close_svg(svg);
    return drawn;
}

static bool draw_xml(sq_picture_file file, sq_framing framing, sq_image *image) {
    if (file.contents->size > LARGEST_SVG) {
        return refuse_length(&file);
    }
    const sq_text resolved = sq_resolve_svg_variables(&file, LARGEST_SVG);
    file.contents = &resolved;
    const bool drawn =
        resolved.size > LARGEST_SVG ? refuse_length(&file) : draw_resolved(&file, framing, image);
    free(resolved.bytes);
    return drawn;
}

static bool draw_gzipped(sq_picture_file file, sq_framing framing, sq_image *image) {
    sq_text xml = {0};
    sq_gzip_reader *reader = sq_open_gzip(file.contents);
    sq_gzip_status status = SQ_GZIP_MORE;
    while (status == SQ_GZIP_MORE && xml.size <= LARGEST_SVG) {
        status = sq_read_gzip(reader, &xml);
    }
    sq_close_gzip(reader);
    file.contents = &xml;
    const bool drawn = status == SQ_GZIP_CUT_SHORT || status == SQ_GZIP_DAMAGED
                           ? sq_fail(file.notes, "%s: the packed SVG is %s", file.name,
                                     status == SQ_GZIP_DAMAGED ? "damaged" : "cut short")
                           : draw_xml(file, framing, image);
    free(xml.bytes);
    return drawn;
}

static bool refuse_size(const sq_picture_file *file, const sq_image *image) {
    return sq_fail(file->notes,
                   "%s: the picture is %u by %u pixels; the limits are %d a side and %d megapixels",
                   file->name, image->width, image->height, SQ_LARGEST_IMAGE, SQ_MOST_MEGAPIXELS);
}

static bool read_raster(const sq_picture_file *file, sq_raster *raster) {
    /* libpng and libjpeg have limits of their own, beyond which they do not tell the size. */
    const sq_image_header header =
        sq_read_image_header((const uint8_t *)file->contents->bytes, file->contents->size);
    const sq_image stated = {.width = header.width, .height = header.height};
    if (sq_is_too_large(&stated)) {
        return refuse_size(file, &stated);
    }
    if (sq_picture_is_cut_short(file->contents, file->kind.format)) {
        return sq_fail(file->notes, "%s: the %s is cut short", file->name, file->kind.name);
    }
    if (!sq_decode_raster(file, raster)) {
        return sq_is_too_large(&raster->image) ? refuse_size(file, &raster->image) : false;
    }
    if (raster->has_more_frames) {
        sq_warn(file->notes, "%s: all but its first %s are left out", file->name,
                file->kind.format == SQ_PICTURE_TIFF ? "page" : "frame");
    }
    if (raster->has_other_profile) {
        sq_warn(file->notes,
                "%s: its colour profile is left out, so its colours may be a little off",
                file->name);
    }
    return true;
}

static bool decode_raster(const sq_picture_file *file, sq_framing framing, sq_image *image) {
    sq_raster raster = {0};
    if (!read_raster(file, &raster)) {
        return false;
    }
    const uint32_t margin =
        MARGIN * (1 + (raster.image.width + raster.image.height) / framing.side);
    const sq_pixel_box part =
        framing.trimmed ? sq_visible_part(&raster.image, margin) : sq_whole_image(&raster.image);
    *image =
        sq_resample(&raster.image, part, fmin(scale_to_fit(framing, part.width, part.height), 1.0));
    free(raster.image.pixels);
    sq_turn_upright(image, raster.orientation);
    return true;
}

bool sq_decode_framed(const char *name, const sq_text *contents, sq_framing framing,
                      sq_image *image, sq_notes *notes) {
    const sq_picture_file file = {name, contents, sq_identify_picture(contents), notes};
    switch (file.kind.format) {
    case SQ_NO_PICTURE:
        return sq_fail(notes, "%s: it is not a " READABLE " picture", name);
    case SQ_PICTURE_UNREADABLE:
        return sq_fail(notes, "%s: its format, %s, cannot be read; save it as " READABLE, name,
                       file.kind.name);
    case SQ_PICTURE_SVG:
        return sq_is_gzip(contents) ? draw_gzipped(file, framing, image)
                                    : draw_xml(file, framing, image);
    default:
        return decode_raster(&file, framing, image);
    }
}

bool sq_decode_image(const char *name, const sq_text *contents, uint32_t side, sq_image *image,
                     sq_notes *notes) {
    const bool is_svg = sq_identify_picture(contents).format == SQ_PICTURE_SVG;
    const sq_framing framing = {.side =
                                    side > 0 ? side : (is_svg ? SKETCH_SIDE : SQ_LARGEST_IMAGE)};
    if (!sq_decode_framed(name, contents, framing, image, notes)) {
        return false;
    }
    if (image->width < side && image->height < side) {
        const sq_image small = *image;
        *image = sq_resample(&small, sq_whole_image(&small),
                             scale_to_fit(framing, small.width, small.height));
        free(small.pixels);
    }
    return true;
}

sq_text sq_encode_small(const sq_image *image) {
    const sq_text png = sq_encode_raster(image, SQ_PICTURE_PNG);
    const sq_text jpeg = sq_encode_raster(image, SQ_PICTURE_JPEG);
    const bool lossless = jpeg.size == 0 || (png.size > 0 && 2 * png.size < 3 * jpeg.size);
    free(lossless ? jpeg.bytes : png.bytes);
    return lossless ? png : jpeg;
}

bool sq_save_png(const char *path, const sq_image *image, sq_notes *notes) {
    const sq_text file = sq_encode_raster(image, SQ_PICTURE_PNG);
    const bool saved = file.size > 0 ? sq_write_file(path, file.bytes, file.size, notes)
                                     : sq_fail(notes, "%s: cannot make the picture", path);
    free(file.bytes);
    return saved;
}
