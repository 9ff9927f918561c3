/* Ruling is many faint, thin lines that run out to the border, where the drawing seldom does. */
#include "import/ruling.h"

#include "import/background.h"

enum {
    REACH = 4,        /* px to either side of a line at which there is bare paper */
    FAINTEST = 12,    /* of 255 from the paper: less is grain */
    BOLDEST = 100,    /* and more is drawing */
    FEWEST_LINES = 12 /* where they cross the border */
};

static uint32_t pixel_at(const sq_image *image, int32_t x, int32_t y) {
    return image->pixels[sq_clamped_pixel(image->width, image->height, x, y)];
}

/* If the pixel is in a thin line or a crossing of two, the paper beside it; or else the pixel. */
static uint32_t paper_beside(const sq_image *image, int32_t x, int32_t y) {
    static const int32_t ways[4][2] = {{REACH, 0}, {0, REACH}, {REACH, REACH}, {REACH, -REACH}};
    uint32_t paper = pixel_at(image, x, y);
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t before = pixel_at(image, x - ways[i][0], y - ways[i][1]);
        const uint32_t after = pixel_at(image, x + ways[i][0], y + ways[i][1]);
        const uint32_t darker = sq_brightness(before) < sq_brightness(after) ? before : after;
        paper = sq_brightness(darker) > sq_brightness(paper) ? darker : paper;
    }
    return paper;
}

/* Walks down a column or along a row, and counts each line that it crosses by its boldness. */
static void count_crossings(const sq_image *image, int32_t x, int32_t y, bool down,
                            uint32_t counts[256]) {
    uint32_t peak = 0;
    for (; x < (int32_t)image->width && y < (int32_t)image->height; x += !down, y += down) {
        const uint32_t boldness =
            sq_color_distance(pixel_at(image, x, y), paper_beside(image, x, y));
        if (boldness >= FAINTEST) {
            peak = boldness > peak ? boldness : peak;
        } else if (peak > 0) {
            counts[peak]++;
            peak = 0;
        }
    }
}

/* 0 if there is none. */
static uint32_t boldness_of_ruling(const sq_image *image) {
    uint32_t counts[256] = {0};
    count_crossings(image, 0, 0, true, counts);
    count_crossings(image, 0, 0, false, counts);
    count_crossings(image, (int32_t)image->width - 1, 0, true, counts);
    count_crossings(image, 0, (int32_t)image->height - 1, false, counts);
    uint32_t lines = 0;
    for (uint32_t level = 0; level <= BOLDEST; level++) {
        lines += counts[level];
    }
    uint32_t boldness = 0;
    for (uint32_t passed = 0; lines >= FEWEST_LINES && 10 * passed < 9 * lines;) {
        passed += counts[++boldness];
    }
    return boldness;
}

sq_image sq_without_ruling(const sq_image *image) {
    const uint32_t boldness = boldness_of_ruling(image);
    if (boldness < 3 * FAINTEST / 2) {
        return (sq_image){0};
    }
    const sq_image bare = {sq_allocate((size_t)image->width * image->height, sizeof(uint32_t)),
                           image->width, image->height, 0};
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        const uint32_t paper =
            paper_beside(image, (int32_t)(i % image->width), (int32_t)(i / image->width));
        bare.pixels[i] = 3 * sq_color_distance(image->pixels[i], paper) <= 4 * boldness
                             ? paper
                             : image->pixels[i];
    }
    return bare;
}
