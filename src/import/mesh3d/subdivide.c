/* Gives large faces the points that they need to bend. */
#include "import/mesh3d/surface.h"

/* The same whichever way round it is asked, so that the triangles on either side agree. */
static sq3_corner midway(const sq3_corner *a, const sq3_corner *b) {
    return (sq3_corner){
        sq3_scale(sq3_add(a->at, b->at), 0.5f), sq_scale(sq_add(a->uv, b->uv), 0.5f),
        (a->color & b->color) + (((a->color ^ b->color) & 0xfefefefeu) >> 1u), a->material};
}

/* Every edge that is too long is halved sooner or later from both sides, so no crack opens. */
static bool bisect(const sq3_corner corners[3], float longest_edge, uint32_t most_corners,
                   sq3_surface *finer) {
    uint32_t side = SQ_NONE;
    float longest = longest_edge;
    for (uint32_t k = 0; k < 3; k++) {
        const float length = sq3_distance(corners[k].at, corners[sq_next_corner(k)].at);
        side = length > longest ? k : side;
        longest = sq_max(longest, length);
    }
    if (side == SQ_NONE) {
        SQ_APPEND_IN(NULL, *finer, corners, 3);
        return finer->count <= most_corners;
    }
    const sq3_corner *end = &corners[sq_next_corner(side)];
    const sq3_corner *apex = &corners[sq_previous_corner(side)];
    const sq3_corner middle = midway(&corners[side], end);
    return bisect((sq3_corner[]){corners[side], middle, *apex}, longest_edge, most_corners,
                  finer) &&
           bisect((sq3_corner[]){middle, *end, *apex}, longest_edge, most_corners, finer);
}

void sq3_subdivide(sq3_surface *surface, float longest_edge, uint32_t most_triangles) {
    sq3_surface finer = {0};
    bool fits = false;
    while (!fits && surface->count <= 3 * most_triangles) {
        finer.count = 0;
        fits = true;
        for (uint32_t i = 0; fits && i < surface->count; i += 3) {
            fits = bisect(&surface->items[i], longest_edge, 3 * most_triangles, &finer);
        }
        longest_edge *= 1.25f;
    }
    free(fits ? surface->items : finer.items);
    *surface = fits ? finer : *surface;
}
