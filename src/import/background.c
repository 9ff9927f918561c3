#include "import/background.h"

/* Differences of a channel, out of 255. */
enum {
    SHARP = 14,    /* over two pixels, for an edge */
    GRAINY = 4,    /* the same at a typical pixel, for a picture to need smoothing */
    DARK = 64,     /* from black, for the colour of a shadow */
    FRINGE = 24,   /* from the background, for JPEG's ringing and the foot of an edge */
    DISTINCT = 160 /* from the background, for a pixel to be all figure whatever is beside it */
};

enum {
    ICON_SIDE = 128,  /* px */
    FRINGE_WIDTH = 6, /* px */
    CLEAR_SHARE = 500 /* one pixel in so many must be clear for alpha to count */
};

static uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static uint32_t smaller(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

uint32_t sq_color_distance(uint32_t a, uint32_t b) {
    uint32_t most = 0;
    for (uint32_t shift = 0; a != b && shift < 24; shift += 8) {
        most = larger(most, (uint32_t)abs((int)(a >> shift & 255u) - (int)(b >> shift & 255u)));
    }
    return most;
}

static uint32_t index_near(const sq_image *image, uint32_t at, int32_t right, int32_t down) {
    return sq_clamped_pixel(image->width, image->height, (int32_t)(at % image->width) + right,
                            (int32_t)(at / image->width) + down);
}

/* Fills in the contrast across each pixel, and returns its median. */
static uint32_t measure_contrast(const uint32_t *pixels, const sq_mask *grid, uint8_t *contrasts) {
    uint32_t histogram[256] = {0};
    for (uint32_t i = 0; i < sq_mask_size(grid); i++) {
        uint32_t around[4];
        sq_neighbours(grid, i, around);
        uint32_t most = 0;
        for (uint32_t k = 0; k < 4; k += 2) {
            most = larger(most, sq_color_distance(pixels[around[k]], pixels[around[k + 1]]));
            most = larger(most, sq_color_distance(pixels[around[k]], pixels[i]));
        }
        contrasts[i] = (uint8_t)most;
        histogram[most]++;
    }
    uint32_t median = 0;
    for (uint32_t below = histogram[0]; 2 * below < sq_mask_size(grid);
         below += histogram[median]) {
        median++;
    }
    return median;
}

static uint32_t *blurred(const sq_image *image) {
    uint32_t *pixels = sq_allocate((size_t)image->width * image->height, sizeof *pixels);
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        uint32_t sums[3] = {0};
        for (int32_t k = 0; k < 9; k++) {
            const uint32_t pixel = image->pixels[index_near(image, i, k % 3 - 1, k / 3 - 1)];
            sums[0] += pixel >> 16u & 255u;
            sums[1] += pixel >> 8u & 255u;
            sums[2] += pixel & 255u;
        }
        pixels[i] = sq_pack_pixel(sums[0] / 9, sums[1] / 9, sums[2] / 9, 255);
    }
    return pixels;
}

sq_mask sq_find_smooth(const sq_image *image) {
    const sq_mask smooth = sq_empty_mask(image->width, image->height);
    uint8_t *contrasts = sq_allocate(sq_mask_size(&smooth), 1);
    uint32_t grain = measure_contrast(image->pixels, &smooth, contrasts);
    if (grain > GRAINY) {
        uint32_t *calm = blurred(image);
        grain = measure_contrast(calm, &smooth, contrasts);
        free(calm);
    }
    const uint32_t sharp = smaller(larger(SHARP, 5 * grain / 2), 2 * SHARP);
    for (uint32_t i = 0; i < sq_mask_size(&smooth); i++) {
        smooth.on[i] = contrasts[i] < sharp;
    }
    free(contrasts);
    return smooth;
}

/* Beside an edge the background is not smooth, but still has much the same colour. */
static void take_fringe(const sq_image *image, sq_mask *background) {
    typedef struct step {
        uint32_t at, color, depth;
    } step;
    SQ_ARRAY(step) queue = {0};
    for (uint32_t i = 0; i < sq_mask_size(background); i++) {
        uint32_t around[4];
        sq_neighbours(background, i, around);
        const bool *on = background->on;
        if (on[i] && !(on[around[0]] && on[around[1]] && on[around[2]] && on[around[3]])) {
            SQ_PUSH(queue, (step){i, image->pixels[i], 0});
        }
    }
    for (uint32_t next = 0; next < queue.count && queue.items[next].depth < FRINGE_WIDTH; next++) {
        const step from = queue.items[next];
        uint32_t around[4];
        sq_neighbours(background, from.at, around);
        for (uint32_t i = 0; i < 4; i++) {
            if (!background->on[around[i]] &&
                sq_color_distance(image->pixels[around[i]], from.color) < FRINGE) {
                background->on[around[i]] = true;
                SQ_PUSH(queue, (step){around[i], from.color, from.depth + 1});
            }
        }
    }
    free(queue.items);
}

static bool borders_on(const sq_mask *background, uint32_t at) {
    uint32_t around[4];
    sq_neighbours(background, at, around);
    return background->on[around[0]] || background->on[around[1]] || background->on[around[2]] ||
           background->on[around[3]];
}

/* The alpha of a pixel at an edge: how far it stands out from the background round it, as a share
 * of how far its boldest neighbour does. By this measure a hairline is opaque, however faint. */
static uint32_t coverage(const sq_image *image, const sq_mask *background, uint32_t at,
                         uint32_t distinct) {
    uint32_t own = 0;
    uint32_t boldest = 1;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        uint32_t low = 255;
        uint32_t high = 0;
        for (int32_t k = 0; k < 25; k++) {
            const uint32_t other = index_near(image, at, k % 5 - 2, k / 5 - 2);
            if (background->on[other]) {
                low = smaller(low, image->pixels[other] >> shift & 255u);
                high = larger(high, image->pixels[other] >> shift & 255u);
            }
        }
        for (int32_t k = 0; k < 9; k++) {
            const uint32_t level =
                image->pixels[index_near(image, at, k % 3 - 1, k / 3 - 1)] >> shift & 255u;
            const uint32_t apart = larger(level, high) - high + low - smaller(level, low);
            boldest = larger(boldest, apart);
            own = k == 4 ? larger(own, apart) : own;
        }
    }
    return smaller(255 * own / smaller(boldest, distinct), 255);
}

static void set_alphas(sq_image *image, const sq_image *judged, const sq_mask *background,
                       uint32_t distinct) {
    for (uint32_t i = 0; i < sq_mask_size(background); i++) {
        uint32_t alpha = 0;
        if (!background->on[i]) {
            alpha = borders_on(background, i) ? coverage(judged, background, i, distinct) : 255;
        }
        image->pixels[i] = sq_with_alpha(image->pixels[i], alpha);
    }
}

void sq_erase_background(sq_image *image, sq_mask *background) {
    take_fringe(image, background);
    set_alphas(image, image, background, DISTINCT);
}

static uint32_t printed_on(uint32_t pixel, uint32_t level) {
    const uint32_t alpha = sq_alpha(pixel);
    uint32_t printed = 0xff000000u;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        printed |= ((pixel >> shift & 255u) * alpha + level * (255u - alpha)) / 255u << shift;
    }
    return printed;
}

void sq_print_on(sq_image *image, uint32_t level) {
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        image->pixels[i] = printed_on(image->pixels[i], level);
    }
}

static uint32_t most_alpha_near(const sq_image *alphas, uint32_t at, int32_t reach) {
    uint32_t most = 0;
    for (int32_t down = -reach; down <= reach; down++) {
        for (int32_t right = -reach; right <= reach; right++) {
            most = larger(most, alphas->pixels[index_near(alphas, at, right, down)]);
        }
    }
    return most;
}

/* `alphas` has the image's alpha for its colour. A soft edge ends where it is half opaque, but a
 * shadow, which is dark, may be nearly opaque. An icon's shadow is too narrow to be smooth. */
static void spread_over_soft(const sq_image *image, const sq_image *alphas, sq_mask *clear) {
    const bool is_icon = larger(image->width, image->height) <= ICON_SIDE;
    const sq_mask soft = sq_find_smooth(alphas);
    for (uint32_t i = 0; i < sq_mask_size(clear); i++) {
        const uint32_t alpha = alphas->pixels[i];
        const bool dark = sq_color_distance(image->pixels[i], 0) < DARK;
        soft.on[i] = soft.on[i] ? alpha < (dark ? 230u : 128u)
                                : is_icon && dark && 2 * alpha < most_alpha_near(alphas, i, 3);
    }
    sq_flood(clear, &soft);
    free(soft.on);
    take_fringe(alphas, clear);
}

bool sq_harden_alpha(sq_image *image) {
    sq_mask clear = sq_empty_mask(image->width, image->height);
    const uint32_t size = sq_mask_size(&clear);
    uint32_t most_opaque = 1;
    for (uint32_t i = 0; i < size; i++) {
        most_opaque = larger(most_opaque, sq_alpha(image->pixels[i]));
    }
    const sq_image alphas = {sq_allocate(size, sizeof(uint32_t)), image->width, image->height, 0};
    for (uint32_t i = 0; i < size; i++) {
        alphas.pixels[i] = 255 * sq_alpha(image->pixels[i]) / most_opaque;
        clear.on[i] = alphas.pixels[i] < FRINGE;
    }
    const bool uses_alpha = sq_count_on(&clear) > size / CLEAR_SHARE;
    if (uses_alpha) {
        spread_over_soft(image, &alphas, &clear);
        for (uint32_t i = 0; i < size; i++) {
            /* What is translucent looks as it does on a white page. An edge is not that. */
            if (!clear.on[i] && alphas.pixels[i] < 255) {
                image->pixels[i] = printed_on(
                    sq_with_alpha(image->pixels[i], most_alpha_near(&alphas, i, 1)), 255);
            }
        }
        set_alphas(image, &alphas, &clear, 255);
    }
    free(alphas.pixels);
    free(clear.on);
    return uses_alpha;
}
