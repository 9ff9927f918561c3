#include "import/cut_out.h"

#include "import/background.h"
#include "import/paper.h"
#include "import/ruling.h"
#include "import/texture.h"

#define GAP_RADIUS 0.012f /* of the picture's longer side: half the widest gap in an outline */
#define POCKET_SIDE 8.0f  /* in such radii: the least square that an outline is meant to hold */

enum {
    FIGURE_SHARE = 500, /* one pixel in so many must be left */
    GRIT = 12,          /* px of a fleck of the paper, at most */
    LEAST_BLOCK = 3,    /* px */
    LARGEST_BLOCK = 32  /* px that count towards the size of a neck */
};

/* Flecks would otherwise join hands across the gaps that are closed next. */
static void sweep_away_grit(sq_image *image) {
    const uint32_t grit = GRIT * image->width * image->height / 1000000;
    sq_mask rest = sq_opaque_mask(image);
    sq_mask joined = sq_dilate(&rest, 1.0f);
    sq_indices region = {0};
    for (uint32_t cursor = 0; sq_take_region(&joined, &cursor, &region);) {
        uint32_t area = 0;
        for (uint32_t i = 0; i < region.count; i++) {
            area += rest.on[region.items[i]];
        }
        for (uint32_t i = 0; area <= grit && i < region.count; i++) {
            image->pixels[region.items[i]] = sq_with_alpha(image->pixels[region.items[i]], 0);
        }
    }
    free(region.items);
    free(joined.on);
    free(rest.on);
}

/* An outline drawn by hand seldom quite closes. What it nearly encloses is filled all the same. */
static void fill_pockets(sq_image *image) {
    const float radius =
        GAP_RADIUS * (float)(image->width > image->height ? image->width : image->height);
    const sq_mask figure = sq_opaque_mask(image);
    sq_mask open = sq_dilate(&figure, radius);
    sq_invert_mask(&open);
    const sq_mask pockets = sq_empty_mask(image->width, image->height);
    const sq_mask outside = sq_empty_mask(image->width, image->height);
    sq_indices region = {0};
    for (uint32_t cursor = 0; sq_take_region(&open, &cursor, &region);) {
        bool enclosed = (float)region.count > POCKET_SIDE * POCKET_SIDE * radius * radius;
        for (uint32_t i = 0; enclosed && i < region.count; i++) {
            uint32_t around[4];
            const uint32_t at = region.items[i];
            sq_neighbours(&open, at, around);
            enclosed = around[0] != at && around[1] != at && around[2] != at && around[3] != at;
        }
        for (uint32_t i = 0; i < region.count; i++) {
            (enclosed ? pockets : outside).on[region.items[i]] = true;
        }
    }
    /* Both grow back, and the pockets further, into their corners. */
    const sq_mask inner = sq_dilate(&pockets, 3.0f * radius);
    const sq_mask outer = sq_dilate(&outside, radius + 1.0f);
    sq_mask passable = sq_empty_mask(image->width, image->height);
    for (uint32_t i = 0; i < sq_mask_size(&figure); i++) {
        passable.on[i] = inner.on[i] && !outer.on[i] && !figure.on[i];
    }
    sq_mask filled = pockets;
    sq_flood(&filled, &passable);
    for (uint32_t i = 0; i < sq_mask_size(&figure); i++) {
        image->pixels[i] |= filled.on[i] ? 0xff000000u : 0;
    }
    bool *const spent[] = {figure.on, open.on,  pockets.on, outside.on,
                           inner.on,  outer.on, passable.on};
    for (uint32_t i = 0; i < SQ_COUNT_OF(spent); i++) {
        free(spent[i]);
    }
    free(region.items);
}

/* Whatever is now shut off from the border is inside the figure. */
static void fill_holes(sq_image *image) {
    sq_mask clear = sq_opaque_mask(image);
    sq_invert_mask(&clear);
    sq_mask outside = sq_empty_mask(image->width, image->height);
    const sq_indices border = sq_ring(image->width, image->height, 0);
    for (uint32_t i = 0; i < border.count; i++) {
        outside.on[border.items[i]] = clear.on[border.items[i]];
    }
    sq_flood(&outside, &clear);
    for (uint32_t i = 0; i < sq_mask_size(&clear); i++) {
        image->pixels[i] |= clear.on[i] && !outside.on[i] ? 0xff000000u : 0;
    }
    free(border.items);
    free(outside.on);
    free(clear.on);
}

static bool erase_backdrop(sq_image *image, bool insist) {
    sq_mask backdrop = sq_find_backdrop(image, insist);
    const bool found = backdrop.on != NULL;
    if (found) {
        sq_erase_background(image, &backdrop);
    }
    free(backdrop.on);
    return found;
}

/* The ruling stays in the colours, as it would on a piece cut from the page. */
static bool erase_ruled_paper(sq_image *image, bool insist) {
    sq_image bare = sq_without_ruling(image);
    const bool found = bare.pixels && erase_backdrop(&bare, insist);
    for (uint32_t i = 0; found && i < image->width * image->height; i++) {
        image->pixels[i] = sq_with_alpha(image->pixels[i], sq_alpha(bare.pixels[i]));
    }
    free(bare.pixels);
    return found;
}

bool sq_cut_from_backdrop(sq_image *image, bool insist) {
    if (!erase_ruled_paper(image, insist) && !erase_backdrop(image, insist)) {
        return false;
    }
    sweep_away_grit(image);
    fill_pockets(image);
    fill_holes(image);
    const sq_mask figure = sq_opaque_mask(image);
    const bool found = sq_count_on(&figure) > sq_mask_size(&figure) / FIGURE_SHARE;
    for (uint32_t i = 0; !found && i < sq_mask_size(&figure); i++) {
        image->pixels[i] |= 0xff000000u;
    }
    free(figure.on);
    return found;
}

void sq_thicken_hairlines(sq_image *image, float radius) {
    const sq_mask figure = sq_opaque_mask(image);
    const sq_mask stout = sq_opening(&figure, radius);
    const sq_mask thin =
        sq_dilate(&stout, radius); /* which takes in the corners of what is stout */
    for (uint32_t i = 0; i < sq_mask_size(&figure); i++) {
        thin.on[i] = figure.on[i] && !thin.on[i];
    }
    if (sq_count_on(&thin) > 0) {
        const sq_mask thickened = sq_dilate(&thin, radius);
        sq_spread_colors(image, &figure);
        for (uint32_t i = 0; i < sq_mask_size(&figure); i++) {
            image->pixels[i] |= thickened.on[i] ? 0xff000000u : 0;
        }
        free(thickened.on);
    }
    free(thin.on);
    free(stout.on);
    free(figure.on);
}

/* How far from the top left corner of the pixel its four quarters make a chequerboard. The pixels
 * along the lines between them may be blurred, and are not asked. */
static int32_t chequered_reach(const sq_mask *figure, int32_t x, int32_t y) {
    const bool first = figure->on[sq_clamped_pixel(figure->width, figure->height, x + 1, y + 1)];
    for (int32_t reach = 1; reach < LARGEST_BLOCK; reach++) {
        for (int32_t k = 0; k < 12; k++) {
            const bool right = k % 2;
            const bool below = k / 2 % 2;
            const int32_t across = k / 4 == 0 ? 1 : reach;
            const int32_t down = k / 4 == 1 ? 1 : reach;
            const uint32_t at =
                sq_clamped_pixel(figure->width, figure->height, right ? x + across : x - 1 - across,
                                 below ? y + down : y - 1 - down);
            if (figure->on[at] != (first == (right == below))) {
                return reach;
            }
        }
    }
    return LARGEST_BLOCK;
}

static void add_neck(sq_image *image, const sq_mask *figure, int32_t x, int32_t y, int32_t radius) {
    const bool falling = figure->on[sq_clamped_pixel(image->width, image->height, x + 1, y + 1)];
    const uint32_t color =
        image
            ->pixels[sq_clamped_pixel(image->width, image->height, falling ? x + 2 : x - 3, y + 2)];
    for (int32_t down = -radius; down < radius; down++) {
        for (int32_t across = -radius; across < radius; across++) {
            const uint32_t at = sq_clamped_pixel(image->width, image->height, x + across, y + down);
            if (abs(2 * across + 1) + abs(2 * down + 1) <= 2 * radius && !figure->on[at]) {
                image->pixels[at] = sq_with_alpha(color, 255);
            }
        }
    }
}

void sq_join_corners(sq_image *image) {
    const sq_mask figure = sq_opaque_mask(image);
    for (int32_t y = 0; y < (int32_t)image->height; y++) {
        for (int32_t x = 0; x < (int32_t)image->width; x++) {
            const int32_t reach = chequered_reach(&figure, x, y);
            if (reach >= LEAST_BLOCK) {
                add_neck(image, &figure, x, y, 2 + reach / 4);
            }
        }
    }
    free(figure.on);
}
