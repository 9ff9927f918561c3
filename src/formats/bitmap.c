#include "formats/bitmap.h"

#include "io/files.h"
#include "io/image_header.h"
#include "io/text.h"

#include <SDL_image.h>

#define LARGEST_SVG ((size_t)4 << 20u) /* bytes */

bool sq_looks_like_svg(const sq_text *contents) {
    return contents->bytes[strspn(contents->bytes, " \t\n")] == '<' &&
           strstr(contents->bytes, "<svg");
}

/* Averages, by opacity, the pixels that fall into one. */
static uint32_t average(const SDL_Surface *source, uint32_t left, uint32_t right, uint32_t top,
                        uint32_t bottom) {
    uint64_t sums[4] = {0};
    for (size_t y = top; y < bottom; y++) {
        const uint32_t *row = (const uint32_t *)(const void *)((const char *)source->pixels +
                                                               y * (size_t)source->pitch);
        for (uint32_t x = left; x < right; x++) {
            const uint64_t alpha = row[x] >> 24u;
            sums[0] += alpha * (row[x] & 255u);
            sums[1] += alpha * (row[x] >> 8u & 255u);
            sums[2] += alpha * (row[x] >> 16u & 255u);
            sums[3] += alpha;
        }
    }
    const uint64_t weight = sums[3] > 0 ? sums[3] : 1;
    const uint64_t count =
        right > left && bottom > top ? (uint64_t)(right - left) * (bottom - top) : 1;
    return (uint32_t)(sums[3] / count << 24u | sums[2] / weight << 16u | sums[1] / weight << 8u |
                      sums[0] / weight);
}

static sq_image resample(const SDL_Surface *source, uint32_t side, uint32_t orientation) {
    const uint32_t old_width = (uint32_t)source->w;
    const uint32_t old_height = (uint32_t)source->h;
    const double scale = side > 0 ? side / fmax(old_width, old_height) : 1.0;
    const uint32_t width = (uint32_t)fmax(round(scale * old_width), 1.0);
    const uint32_t height = (uint32_t)fmax(round(scale * old_height), 1.0);
    const bool transposed = orientation >= 5 && orientation <= 8;
    const bool mirror_x =
        orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool mirror_y =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    sq_image image = {sq_allocate((size_t)width * height, sizeof(uint32_t)),
                      transposed ? height : width, transposed ? width : height, 0};
    for (uint32_t y = 0; y < height; y++) {
        for (uint32_t x = 0; x < width; x++) {
            const uint32_t left = x * old_width / width;
            const uint32_t top = y * old_height / height;
            const size_t column = mirror_x ? width - 1 - x : x;
            const size_t row = mirror_y ? height - 1 - y : y;
            image.pixels[transposed ? column * height + row : row * width + column] =
                average(source, left, SDL_max((x + 1) * old_width / width, left + 1), top,
                        SDL_max((y + 1) * old_height / height, top + 1));
        }
    }
    return image;
}

static bool check_size(const char *name, const sq_text *contents, sq_image_header header,
                       sq_notes *notes) {
    if (header.type == SQ_NOT_AN_IMAGE) {
        return (sq_looks_like_svg(contents) ||
                sq_fail(notes, "%s: it is not a PNG, JPEG or SVG picture", name)) &&
               (contents->size <= LARGEST_SVG ||
                sq_fail(notes, "%s: the SVG is larger than the limit of %zu MB", name,
                        LARGEST_SVG >> 20u)) &&
               (strstr(contents->bytes, "</svg") ||
                sq_fail(notes, "%s: the SVG is empty or cut short: it has no </svg>", name));
    }
    if (header.width == 0 || header.height == 0) {
        return sq_fail(notes, "%s: the picture is damaged: its header gives no size", name);
    }
    if (header.width > SQ_LARGEST_IMAGE || header.height > SQ_LARGEST_IMAGE ||
        header.width * header.height > SQ_MOST_MEGAPIXELS * 1000000u) {
        return sq_fail(
            notes, "%s: the picture is %u by %u pixels; the limits are %d a side and %d megapixels",
            name, header.width, header.height, SQ_LARGEST_IMAGE, SQ_MOST_MEGAPIXELS);
    }
    /* libjpeg would quietly fill in what is missing. The last marker of a whole file ends the
     * image. */
    size_t end = contents->size - 1;
    while (header.type == SQ_IMAGE_JPEG && end > 0 &&
           !(contents->bytes[end - 1] == '\xff' &&
             (contents->bytes[end] == '\xd9' || contents->bytes[end] == '\xda'))) {
        end--;
    }
    return header.type != SQ_IMAGE_JPEG || contents->bytes[end] == '\xd9' ||
           sq_fail(notes, "%s: the picture is cut short", name);
}

bool sq_decode_image(const char *name, const sq_text *contents, uint32_t side, sq_image *image,
                     sq_notes *notes) {
    const sq_image_header header =
        sq_read_image_header((const uint8_t *)contents->bytes, contents->size);
    if (!check_size(name, contents, header, notes)) {
        return false;
    }
    SDL_RWops *stream = SDL_RWFromConstMem(contents->bytes, (int)contents->size);
    const int drawn = side > 0 ? (int)side : 512;
    SDL_ClearError();
    SDL_Surface *decoded =
        header.type == SQ_NOT_AN_IMAGE
            ? IMG_LoadSizedSVG_RW(stream, drawn, drawn)
            : (header.type == SQ_IMAGE_PNG ? IMG_LoadPNG_RW : IMG_LoadJPG_RW)(stream);
    SDL_Surface *plain = decoded && decoded->w > 0 && decoded->h > 0
                             ? SDL_ConvertSurfaceFormat(decoded, SDL_PIXELFORMAT_ARGB8888, 0)
                             : NULL;
    if (plain) {
        *image = resample(plain, side, header.orientation);
    } else {
        (void)sq_fail(notes, "%s: the picture is damaged: %s", name,
                      SDL_GetError()[0] ? SDL_GetError() : "it has no size");
    }
    SDL_FreeSurface(plain);
    SDL_FreeSurface(decoded);
    (void)SDL_RWclose(stream);
    return plain != NULL;
}

static size_t SDLCALL write_to_text(SDL_RWops *stream, const void *bytes, size_t size,
                                    size_t count) {
    sq_put_bytes(stream->hidden.unknown.data1, bytes, size * count);
    return count;
}

static Sint64 SDLCALL stay_put(SDL_RWops *stream, Sint64 offset, int whence) {
    (void)stream;
    (void)offset;
    (void)whence;
    return 0;
}

static sq_text encode(const sq_image *image, sq_image_type type) {
    enum {
        JPEG_QUALITY = 85
    };
    sq_text file = {0};
    SDL_RWops stream = {.seek = stay_put, .write = write_to_text, .hidden.unknown.data1 = &file};
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormatFrom(
        image->pixels, (int)image->width, (int)image->height, 32,
        (int)(image->width * sizeof(uint32_t)), SDL_PIXELFORMAT_RGB888);
    if (!surface ||
        (type == SQ_IMAGE_PNG ? IMG_SavePNG_RW(surface, &stream, 0)
                              : IMG_SaveJPG_RW(surface, &stream, 0, JPEG_QUALITY)) != 0) {
        file.size = 0;
    }
    SDL_FreeSurface(surface);
    return file;
}

sq_text sq_encode_small(const sq_image *image) {
    const sq_text png = encode(image, SQ_IMAGE_PNG);
    const sq_text jpeg = encode(image, SQ_IMAGE_JPEG);
    const bool lossless = jpeg.size == 0 || (png.size > 0 && 2 * png.size < 3 * jpeg.size);
    free(lossless ? jpeg.bytes : png.bytes);
    return lossless ? png : jpeg;
}

bool sq_save_png(const char *path, const sq_image *image, sq_notes *notes) {
    const sq_text file = encode(image, SQ_IMAGE_PNG);
    const bool saved =
        file.size > 0 ? sq_write_file(path, file.bytes, file.size, notes)
                      : sq_fail(notes, "%s: cannot make the picture: %s", path, SDL_GetError());
    free(file.bytes);
    return saved;
}
