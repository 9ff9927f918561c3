#include "formats/movie.h"

#include <cgif.h>
#include <errno.h>
#include <string.h>

enum {
    LATER_COLORS = 127 /* the first frame has twice as many */
};

bool sq_open_movie(sq_movie *movie, const char *path, sq_notes *notes) {
    *movie = (sq_movie){.is_gif = sq_has_extension(path, "gif")};
    return sq_open_output(&movie->output, path, notes);
}

static int write_gif_bytes(void *output, const uint8_t *bytes, const size_t size) {
    sq_write_output(output, bytes, size);
    return 0;
}

static int channel(uint32_t pixel, uint32_t shift) {
    return (int)(pixel >> shift & 255u);
}

static int difference(uint32_t a, uint32_t b) {
    return abs(channel(a, 16) - channel(b, 16)) + abs(channel(a, 8) - channel(b, 8)) +
           abs(channel(a, 0) - channel(b, 0));
}

/* The eye forgives far more in a bright colour than in a dark one. */
static int unnoticed(uint32_t pixel) {
    const int brightness = difference(pixel, 0);
    return brightness < 130 ? 3 : 3 + (brightness - 130) / 12;
}

/* A pixel that the palette serves no better than what is there already stays clear. */
static void note_shown(sq_movie *movie, const uint8_t *palette) {
    for (uint32_t i = 0; i < movie->changed.list.count; i++) {
        const sq_keyed pixel = movie->changed.list.items[i];
        const uint8_t *rgb = palette + (size_t)3 * movie->bytes[pixel.value];
        const uint32_t color = (uint32_t)rgb[0] << 16u | (uint32_t)rgb[1] << 8u | rgb[2];
        if (movie->frames == 0 ||
            2 * difference(color, pixel.key) < difference(movie->shown[pixel.value], pixel.key)) {
            movie->shown[pixel.value] = color;
        } else {
            movie->bytes[pixel.value] = LATER_COLORS;
        }
    }
}

/* Only what has changed is sent, with a palette of its own. What stands still cannot flicker, and
 * what moves gets all the colours. */
static void add_gif_frame(sq_movie *movie, const sq_image *image) {
    const uint32_t count = image->width * image->height;
    const bool first = movie->frames == 0;
    if (first) {
        movie->shown = sq_allocate(count, sizeof(uint32_t));
        movie->gif = cgif_newgif(
            &(CGIF_Config){.attrFlags = CGIF_ATTR_IS_ANIMATED | CGIF_ATTR_NO_GLOBAL_TABLE,
                           .width = (uint16_t)image->width,
                           .height = (uint16_t)image->height,
                           .pWriteFn = write_gif_bytes,
                           .pContext = &movie->output});
    }
    movie->changed.list.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (first || difference(image->pixels[i], movie->shown[i]) > unnoticed(image->pixels[i])) {
            SQ_PUSH(movie->changed.list, (sq_keyed){image->pixels[i] & 0xffffffu, i});
        }
    }
    uint8_t palette[3 * 256] = {0};
    memset(movie->bytes, LATER_COLORS, count);
    (void)sq_quantise(&movie->changed, first ? 2 * LATER_COLORS : LATER_COLORS, palette,
                      movie->bytes);
    note_shown(movie, palette);
    CGIF_FrameConfig frame = {.pLocalPalette = palette,
                              .pImageData = movie->bytes,
                              .attrFlags = CGIF_FRAME_ATTR_USE_LOCAL_TABLE |
                                           (first ? 0 : CGIF_FRAME_ATTR_HAS_SET_TRANS),
                              .delay = movie->frames % 3 == 2 ? 4 : 3, /* hundredths of a second */
                              .numLocalPaletteEntries = first ? 2 * LATER_COLORS : LATER_COLORS + 1,
                              .transIndex = LATER_COLORS};
    if ((!movie->gif || cgif_addframe(movie->gif, &frame) != CGIF_OK) && movie->output.error == 0) {
        movie->output.error = EIO;
    }
}

/* BT.601 with the limited range, which is what encoders assume of Y4M. Its header can state the
 * range, but not the matrix. */
static void add_y4m_frame(sq_movie *movie, const sq_image *image) {
    const size_t count = (size_t)image->width * image->height;
    if (movie->frames == 0) {
        char header[96];
        const int length = snprintf(header, sizeof header,
                                    "YUV4MPEG2 W%u H%u F30:1 Ip A1:1 C444 XCOLORRANGE=LIMITED\n",
                                    image->width, image->height);
        sq_write_output(&movie->output, header, (size_t)length);
    }
    for (size_t i = 0; i < count; i++) {
        const int red = channel(image->pixels[i], 16);
        const int green = channel(image->pixels[i], 8);
        const int blue = channel(image->pixels[i], 0);
        movie->bytes[i] = (uint8_t)((66 * red + 129 * green + 25 * blue + 4224) / 256);
        movie->bytes[count + i] = (uint8_t)((112 * blue - 38 * red - 74 * green + 32896) / 256);
        movie->bytes[2 * count + i] = (uint8_t)((112 * red - 94 * green - 18 * blue + 32896) / 256);
    }
    sq_write_output(&movie->output, "FRAME\n", strlen("FRAME\n"));
    sq_write_output(&movie->output, movie->bytes, 3 * count);
}

bool sq_add_movie_frame(sq_movie *movie, const sq_image *image) {
    movie->bytes =
        movie->bytes ? movie->bytes : sq_allocate((size_t)image->width * image->height, 3);
    (movie->is_gif ? add_gif_frame : add_y4m_frame)(movie, image);
    movie->frames++;
    return movie->output.error == 0;
}

bool sq_close_movie(sq_movie *movie, bool keep, sq_notes *notes) {
    if (movie->gif && cgif_close(movie->gif) != CGIF_OK && movie->output.error == 0) {
        movie->output.error = EIO;
    }
    const bool kept = keep && sq_commit_output(&movie->output, notes);
    sq_discard_output(&movie->output);
    sq_free_sorter(NULL, &movie->changed);
    free(movie->shown);
    free(movie->bytes);
    *movie = (sq_movie){0};
    return kept;
}
