#include "import/paper.h"

#include "import/background.h"

#include <math.h>

#define HUE_DRIFT 22.0f     /* of 255 */
#define DEEPEST_SHADE 0.35f /* of the paper's brightness */

/* Differences of a channel, out of 255. */
enum {
    SAME = 4,
    ALIKE = 30,
    TINTED = 35 /* from grey, for a colour that paper seldom has */
};

static bool is_tinted(uint32_t color) {
    return sq_color_distance(color, 0x010101u * sq_brightness(color)) > TINTED;
}

/* Whether it could be the paper in more or less light. Shade is lit by other things than the lamp,
 * so its hue drifts a little. */
static bool is_shade_of(uint32_t color, uint32_t paper) {
    const float light = (float)sq_brightness(color) / (float)(sq_brightness(paper) + 1);
    bool same_hue = light > DEEPEST_SHADE;
    for (uint32_t shift = 0; same_hue && shift < 24; shift += 8) {
        same_hue = fabsf((float)(color >> shift & 255u) - light * (float)(paper >> shift & 255u)) <
                   HUE_DRIFT;
    }
    return same_hue || sq_color_distance(color, paper) < ALIKE;
}

/* The colour that is brighter than that share of the places. */
static uint32_t color_at_rank(const sq_image *image, const sq_indices *places, float share) {
    uint32_t counts[256] = {0};
    uint32_t examples[256] = {0};
    for (uint32_t i = 0; i < places->count; i++) {
        const uint32_t color = image->pixels[places->items[i]];
        counts[sq_brightness(color)]++;
        examples[sq_brightness(color)] = color;
    }
    uint32_t level = 0;
    for (uint32_t below = counts[0]; (float)below < share * (float)places->count;
         below += counts[level]) {
        level++;
    }
    return examples[level];
}

static float share_near(const sq_image *image, const sq_indices *places, uint32_t color,
                        uint32_t within) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < places->count; i++) {
        count += sq_color_distance(image->pixels[places->items[i]], color) < within;
    }
    return (float)count / (float)places->count;
}

static float share_on(const sq_mask *mask, const sq_indices *places) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < places->count; i++) {
        count += mask->on[places->items[i]];
    }
    return (float)count / (float)places->count;
}

static sq_mask find_shades(const sq_image *image, const sq_mask *smooth, uint32_t paper) {
    const sq_mask shades = sq_empty_mask(image->width, image->height);
    for (uint32_t i = 0; i < sq_mask_size(&shades); i++) {
        shades.on[i] = smooth->on[i] ? is_shade_of(image->pixels[i], paper)
                                     : sq_color_distance(image->pixels[i], paper) < SAME;
    }
    return shades;
}

/* Leaves `rest` empty. */
static sq_indices largest_region(const sq_image *image, sq_mask *rest) {
    sq_indices best = {0};
    sq_indices region = {0};
    double best_score = 0.0;
    for (uint32_t cursor = 0; sq_take_region(rest, &cursor, &region);) {
        /* The lighter of two large ones is likelier to be paper or sky. */
        const double light = 64.0 + sq_brightness(image->pixels[region.items[region.count / 2]]);
        if (light * light * region.count > best_score) {
            const sq_indices beaten = best;
            best_score = light * light * region.count;
            best = region;
            region = beaten;
        }
    }
    free(region.items);
    return best;
}

static bool has_stripes(const sq_image *image, const sq_indices *border, uint32_t field) {
    const sq_indices inner = sq_ring(image->width, image->height, image->height / 25);
    const float striped = 1.0f - share_near(image, &inner, field, ALIKE);
    free(inner.items);
    bool crosses = false;
    for (uint32_t i = 0; i < border->count; i += 2) {
        crosses =
            crosses || (sq_color_distance(image->pixels[border->items[i]], field) >= ALIKE &&
                        sq_color_distance(image->pixels[border->items[i + 1]], field) >= ALIKE);
    }
    return crosses && 1.0f - share_near(image, border, field, ALIKE) > 0.8f * striped;
}

/* A flag is wide and printed flat. Its field is either coloured, but not as a green screen is, or
 * crossed by stripes that meet the border squarely. */
static bool is_flag(const sq_image *image) {
    const float aspect = (float)image->width / (float)image->height;
    if (aspect < 1.2f || aspect > 2.6f) {
        return false;
    }
    /* The outermost pixels are often blurred. */
    const sq_indices border = sq_ring(image->width, image->height, image->height / 200);
    const uint32_t field = color_at_rank(image, &border, 0.5f);
    const bool flat =
        share_near(image, &border, field, SAME) >= 0.8f * share_near(image, &border, field, ALIKE);
    const bool keyed =
        sq_color_distance(field, 0x00ff00u) < ALIKE || sq_color_distance(field, 0xff00ffu) < ALIKE;
    const bool flag = flat && (is_tinted(field) ? !keyed : has_stripes(image, &border, field));
    free(border.items);
    return flag;
}

/* A figure on paper ends at sharp edges. In a blurred photograph, colours merely fade into others.
 */
static bool ends_sharply(const sq_mask *reached, const sq_mask *smooth) {
    const sq_mask shore = sq_dilate(reached, 1.0f);
    uint32_t length = 0;
    uint32_t faded = 0;
    for (uint32_t i = 0; i < sq_mask_size(reached); i++) {
        length += shore.on[i] && !reached->on[i];
        faded += shore.on[i] && !reached->on[i] && smooth->on[i];
    }
    free(shore.on);
    return 3 * faded <= length;
}

/* A figure may run off the picture, but then it leaves the corners bare. */
static sq_mask flood_from_border(const sq_image *image, const sq_mask *smooth,
                                 const sq_indices *border, uint32_t paper, bool insist) {
    const sq_mask shades = find_shades(image, smooth, paper);
    sq_mask reached = sq_empty_mask(image->width, image->height);
    for (uint32_t i = 0; i < border->count; i++) {
        const uint32_t at = border->items[i];
        reached.on[at] = shades.on[at] && sq_color_distance(image->pixels[at], paper) < ALIKE;
    }
    sq_flood(&reached, &shades);
    free(shades.on);
    const uint32_t last = sq_mask_size(&reached) - 1;
    const uint32_t corners = (uint32_t)reached.on[0] + reached.on[image->width - 1] +
                             reached.on[last + 1 - image->width] + reached.on[last];
    const float needed = insist ? 0.25f : (corners == 4 ? 0.5f : 0.85f);
    const bool plain =
        insist || share_near(image, border, paper, ALIKE) > 0.9f || ends_sharply(&reached, smooth);
    if (!plain || share_on(&reached, border) < needed) {
        free(reached.on);
        reached.on = NULL;
    }
    return reached;
}

/* It fills much of the picture and most of its own bounding box, and something is drawn on it. */
static bool is_sheet(const sq_mask *table, uint32_t blank) {
    uint32_t left = table->width;
    uint32_t right = 0;
    uint32_t first = UINT32_MAX;
    uint32_t last = 0;
    uint32_t area = 0;
    for (uint32_t i = 0; i < sq_mask_size(table); i++) {
        if (!table->on[i]) {
            left = i % table->width < left ? i % table->width : left;
            right = i % table->width > right ? i % table->width : right;
            first = area++ == 0 ? i : first;
            last = i;
        }
    }
    const uint32_t box = (right + 1 - left) * (last / table->width + 1 - first / table->width);
    return 3 * area > sq_mask_size(table) && 5 * area > 4 * box && area - blank > area / 100 &&
           3 * blank > area;
}

/* All that reaches the border without crossing the sheet. */
static sq_mask find_table(const sq_mask *sheet, const sq_indices *border) {
    sq_mask rest = sq_copy_mask(sheet);
    sq_invert_mask(&rest);
    sq_mask table = sq_empty_mask(sheet->width, sheet->height);
    for (uint32_t i = 0; i < border->count; i++) {
        table.on[border->items[i]] = rest.on[border->items[i]];
    }
    sq_flood(&table, &rest);
    free(rest.on);
    return table;
}

static sq_mask find_sheet_and_table(const sq_image *image, const sq_mask *smooth,
                                    const sq_indices *border) {
    const uint32_t side = image->width < image->height ? image->width : image->height;
    const sq_indices samples = sq_ring(image->width, image->height, side / 5);
    const uint32_t paper = color_at_rank(image, &samples, 0.7f);
    const bool photographed = !is_tinted(paper) && sq_brightness(paper) > 110 &&
                              share_near(image, &samples, paper, 2) < 0.4f;
    free(samples.items);
    if (!photographed) {
        return (sq_mask){0};
    }
    sq_mask sheet = find_shades(image, smooth, paper);
    const sq_indices blank = largest_region(image, &sheet);
    for (uint32_t i = 0; i < blank.count; i++) {
        sheet.on[blank.items[i]] = true;
    }
    const sq_mask table = find_table(&sheet, border);
    const bool found = is_sheet(&table, blank.count) && ends_sharply(&sheet, smooth);
    for (uint32_t i = 0; i < sq_mask_size(&sheet); i++) {
        sheet.on[i] = sheet.on[i] || table.on[i];
    }
    free(table.on);
    free(blank.items);
    if (!found) {
        free(sheet.on);
        sheet.on = NULL;
    }
    return sheet;
}

sq_mask sq_find_backdrop(const sq_image *image, bool insist) {
    const sq_indices border = sq_ring(image->width, image->height, 0);
    const uint32_t paper = color_at_rank(image, &border, 0.5f);
    sq_mask backdrop = {0};
    if (insist || !is_flag(image)) {
        const sq_mask smooth = sq_find_smooth(image);
        backdrop = flood_from_border(image, &smooth, &border, paper, insist);
        /* What that leaves may be a sheet. */
        const bool leaves_much =
            !backdrop.on || 3 * sq_count_on(&backdrop) < 2 * sq_mask_size(&smooth);
        const sq_mask more =
            leaves_much ? find_sheet_and_table(image, &smooth, &border) : (sq_mask){0};
        if (more.on && (!backdrop.on ||
                        sq_count_on(&more) > sq_count_on(&backdrop) + sq_mask_size(&more) / 10)) {
            free(backdrop.on);
            backdrop = more;
        } else {
            free(more.on);
        }
        free(smooth.on);
    }
    free(border.items);
    return backdrop;
}

/* Colours fall into cubes of 8 levels a side. */
static uint32_t color_cube(uint32_t color) {
    return (color >> 9u & 0x7c00u) | (color >> 6u & 0x3e0u) | (color >> 3u & 0x1fu);
}

/* Lines divide the paper into regions. Each is blank if it shares a colour with one that is. */
sq_mask sq_find_blank(const sq_image *image) {
    enum {
        CUBES = 1u << 15u,
        ROUNDS = 3
    };
    const sq_mask smooth = sq_find_smooth(image);
    const sq_mask broad = sq_opening(&smooth, 3.0f); /* the middle of a line is smooth too */
    sq_mask blank = sq_copy_mask(&smooth);
    const sq_indices largest = largest_region(image, &blank);
    for (uint32_t i = 0; i < largest.count; i++) {
        blank.on[largest.items[i]] = true;
    }
    free(largest.items);
    for (uint32_t round = 0, known = 0; round < ROUNDS && sq_count_on(&blank) > known; round++) {
        known = sq_count_on(&blank);
        uint32_t *seen = sq_allocate(CUBES, sizeof *seen);
        for (uint32_t i = 0; i < sq_mask_size(&blank); i++) {
            seen[color_cube(image->pixels[i])] += blank.on[i];
        }
        for (uint32_t i = 0; i < sq_mask_size(&blank); i++) {
            blank.on[i] =
                blank.on[i] || (broad.on[i] && seen[color_cube(image->pixels[i])] > known / 1000);
        }
        free(seen);
        sq_flood(&blank, &smooth);
    }
    free(broad.on);
    free(smooth.on);
    return blank;
}
