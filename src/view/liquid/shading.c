/* The colour of each wet node: that of its kind, darker with depth and whiter with foam. */
#include "view/liquid/sampling.h"
#include "view/liquid/stages.h"

#define SCATTER 0.25f /* how far light spreads sideways: its variance is this * deep * depth */
#define AIRING 4.0f   /* grains of air after which the depth starts again */
#define SHALLOWEST_MAP 0.5f /* m of its first kind, whose pressure the map spans at least */

/* m/s by which the flow differs over a grain, where foam starts and where it is thickest. */
#define LEAST_CHURN 0.2f
#define MOST_CHURN 1.3f

/* Red, green, blue and alpha, from 0 to 255. */
typedef struct dye {
    sq_four shallow, deep;
    float foaminess;
} dye;

static sq_four to_lanes(sq_color color, float opacity) {
    return (sq_four){color.r, color.g, color.b, 255.0f * opacity};
}

static inline sq_four mix(sq_four from, sq_four to, float share) {
    return from + share * (to - from);
}

/* By Beer and Lambert's law, more depth raises each channel to a higher power. */
static dye dye_of(const sq_liquid *liquid) {
    const sq_color color = sq_liquid_color(liquid);
    dye result = {to_lanes(sq_lighten(color, 0.12f), 0.88f), to_lanes(color, 0.9f),
                  sq_foaminess(liquid)};
    const float most = sq_max(sq_max(color.r, color.g), sq_max(color.b, 1.0f));
    for (uint32_t i = 0; i < 3; i++) {
        result.deep[i] = most * (0.05f + 0.75f * powf(result.deep[i] / most, 2.7f));
    }
    return result;
}

/* The kind that there is most of, fading into the next over a cell or two where they meet. */
static dye mix_dyes(const sq_liquid_grid *grid, const dye *dyes, uint32_t node) {
    uint32_t best[2] = {0, 0};
    float most[2] = {0.0f, 0.0f};
    for (uint32_t kind = 0; kind < grid->liquid.liquid_count; kind++) {
        const float amount = grid->sums.items[(1 + kind / 4) * grid->nodes + node][kind % 4];
        if (amount > most[1]) {
            const uint32_t rank = amount > most[0] ? 0u : 1u;
            best[1] = best[0];
            most[1] = most[0];
            best[rank] = kind;
            most[rank] = amount;
        }
    }
    const float lead = (most[0] - most[1]) / (most[0] + most[1]);
    const float share = sq_smoothstep(1.0f, -1.0f, 1.7f * grid->grain * lead);
    const dye *first = &dyes[best[0]];
    const dye *second = &dyes[best[1]];
    return (dye){mix(first->shallow, second->shallow, share), mix(first->deep, second->deep, share),
                 first->foaminess + share * (second->foaminess - first->foaminess)};
}

/* From 0 to 1, by the rate of strain, which is 0 for liquid that only flies or spins as a whole. */
static float churn_at(const sq_liquid_grid *grid, uint32_t node) {
    const sq_four *sums = grid->sums.items;
    const sq_four across = sums[sq_node_after(grid, node, SQ_ACROSS)] - sums[node];
    const sq_four down = sums[sq_node_after(grid, node, SQ_DOWN)] - sums[node];
    const sq_vec2 strain = {across[SQ_FLOW_X] - down[SQ_FLOW_Y],
                            across[SQ_FLOW_Y] + down[SQ_FLOW_X]};
    return sq_smoothstep(LEAST_CHURN, MOST_CHURN, sq_length(strain) * grid->grain);
}

static sq_four natural_color(const sq_liquid_grid *grid, const dye *own, uint32_t node,
                             float depth) {
    const sq_four white = {250.0f, 255.0f, 255.0f, 250.0f};
    const sq_four color = mix(own->shallow, own->deep, depth * (2.0f - depth));
    const float thinness = sq_smoothstep(0.9f, 0.1f, grid->sums.items[node][SQ_AMOUNT]);
    const float froth = (0.3f * thinness + 0.7f * grid->foams.items[node]) * (1.0f - 0.7f * depth);
    /* By way of its own shallow colour, as deep blue and white alone would meet in lilac. */
    return mix(mix(color, own->shallow, froth), white, 0.85f * froth);
}

/* N/m. Twice the mean is what the bottom of a still tank has. */
static float top_of_map(const sq_liquid_view *liquid) {
    double total = 0.0;
    for (uint32_t i = 0; i < liquid->count; i++) {
        total += liquid->pressures[i];
    }
    return sq_max((float)(2.0 * total / liquid->count),
                  9.81f * SHALLOWEST_MAP * liquid->liquids[0].density);
}

/* It brightens all the way, so it reads without telling hues apart. */
static sq_four pressure_color(const sq_liquid_grid *grid, uint32_t node, float top) {
    static const sq_four stops[] = {{48, 52, 150, 255},  {126, 52, 178, 255}, {208, 72, 138, 255},
                                    {249, 130, 84, 255}, {252, 212, 80, 255}, {255, 255, 235, 255}};
    const sq_four bulk = grid->sums.items[node];
    const float pressure =
        grid->sums.items[grid->nodes + node][0] / (bulk[SQ_AMOUNT] * bulk[SQ_ROOM]);
    const float place = sq_clamp(4.0f * pressure / top, 0.0f, 4.999f);
    const uint32_t stop = (uint32_t)place;
    return mix(stops[stop], stops[stop + 1], place - (float)stop);
}

/* How much of its neighbour's depth a node takes. Under a roof, as of a boat, light comes only from
 * the side. */
static inline float spread_at(const sq_liquid_grid *grid, uint32_t node, float usual) {
    const uint32_t above = node - grid->columns;
    return node >= grid->columns && sq_is_cut(grid, above, SQ_DOWN) && !sq_is_wet(grid, above)
               ? 1.0f
               : usual;
}

static inline float blend(float own, float carried, float share) {
    return (1.0f - share) * own + share * carried;
}

/* Takes the depths, as shares of the darkest, from the row above to that which starts at `first`.
 * Spreading them sideways keeps each wave from casting a stripe. */
static void sink_depths(const sq_liquid_grid *grid, uint32_t first, float *depths) {
    const float *levels = grid->levels.items + first;
    const float step = 1.0f / grid->deep;
    const float airing = 1.0f / (AIRING * grid->grain);
    for (uint32_t x = 0; x < grid->columns; x++) {
        const float wet = sq_clamp(2.0f * levels[x] - 0.5f, 0.0f, 1.0f);
        depths[x] = sq_clamp(depths[x] + wet * step - (1.0f - wet) * airing, 0.0f, 1.0f);
    }
    const float reach = sqrtf(0.5f * SCATTER * grid->deep);
    const float usual = reach / (reach + 1.0f);
    float carried = depths[0];
    for (uint32_t x = 1; x < grid->columns; x++) {
        const bool open = sq_is_wet(grid, first + x) && !sq_is_cut(grid, first + x - 1, SQ_ACROSS);
        carried = depths[x] =
            open ? blend(depths[x], carried, spread_at(grid, first + x, usual)) : depths[x];
    }
    for (uint32_t x = grid->columns - 1; x-- > 0;) {
        const bool open = sq_is_wet(grid, first + x) && !sq_is_cut(grid, first + x, SQ_ACROSS);
        carried = depths[x] =
            open ? blend(depths[x], carried, spread_at(grid, first + x, usual)) : depths[x];
    }
}

static sq_color to_color(sq_four lanes) {
    return (sq_color){(uint8_t)lanes[0], (uint8_t)lanes[1], (uint8_t)lanes[2], (uint8_t)lanes[3]};
}

void sq_shade_liquid(sq_liquid_grid *grid) {
    dye dyes[SQ_MAX_LIQUIDS] = {0};
    for (uint32_t kind = 0; kind < grid->liquid.liquid_count; kind++) {
        dyes[kind] = dye_of(&grid->liquid.liquids[kind]);
    }
    const bool mixed = grid->sums.count > grid->nodes;
    const float top = grid->shows_pressure ? top_of_map(&grid->liquid) : 0.0f;
    SQ_SET_COUNT(grid->colors, grid->nodes);
    SQ_SET_COUNT(grid->foams, grid->nodes);
    memset(grid->foams.items, 0, grid->nodes * sizeof(float));
    SQ_RESERVE(grid->scratch, grid->columns);
    float *depths = grid->scratch.items;
    memset(depths, 0, grid->columns * sizeof *depths);
    for (uint32_t first = 0; first < grid->nodes; first += grid->columns) {
        sink_depths(grid, first, depths);
        for (uint32_t node = first; node < first + grid->columns; node++) {
            if (sq_is_wet(grid, node) && grid->shows_pressure) {
                grid->colors.items[node] = to_color(pressure_color(grid, node, top));
            } else if (sq_is_wet(grid, node)) {
                const dye own =
                    mixed ? mix_dyes(grid, dyes, node) : dyes[__builtin_ctz(grid->kinds)];
                grid->foams.items[node] = grid->flags.items[node] & SQ_IN_BODY
                                              ? 0.0f
                                              : own.foaminess * churn_at(grid, node);
                grid->colors.items[node] =
                    to_color(natural_color(grid, &own, node, depths[node - first]));
            }
        }
    }
}
