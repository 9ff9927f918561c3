/* The blur that makes a pool flat would wipe out a thin stream. So each particle that lies outside
 * the bulk adds a narrow kernel of its own. After Yu and Turk (2010), that is anisotropic and moved
 * toward its neighbours; here it is stretched along the velocity, which needs no search for them.
 */
#include "view/liquid/barriers.h"
#include "view/liquid/diffusion.h"
#include "view/liquid/particles.h"
#include "view/liquid/sampling.h"
#include "view/liquid/stages.h"

/* The level a deviation further in, between which a particle goes from a strand's to the bulk's. */
#define THIN 0.55f
#define THICK 0.88f

/* Times the level that it would have alone, between which it goes from a drop to a strand's. */
#define LONELY 1.1f
#define SOCIABLE 1.6f

#define HEIGHT 0.6f
#define BREADTH 1.25f       /* grains, to the kernel's edge */
#define NARROWEST 1.5f      /* cells; less would slip between the nodes */
#define STREAK 0.6f         /* spacings that it is longer by, each way, for each m/s */
#define FALLING_STREAK 0.5f /* and more for each m/s downward, as falling pulls a stream apart */
#define LONGEST 7.5f        /* times its breadth */
#define HUDDLE 0.75f        /* share of the mean shift by which it moves */
#define LEAD 0.08f          /* s */
#define FURTHEST_LEAD 5.0f  /* grains */

typedef struct kernel {
    sq_vec2 center, way;
    float length, breadth, height;
    float presence; /* 1 in a strand, and 0 for a lone drop or in the bulk */
} kernel;

static sq_node_box nodes_near(const sq_liquid_grid *grid, sq_box box) {
    const sq_vec2 last = {(float)(grid->columns - 1), (float)(grid->rows - 1)};
    return (sq_node_box){
        (uint32_t)sq_clamp(box.min.x, 0.0f, last.x), (uint32_t)sq_clamp(box.min.y, 0.0f, last.y),
        (uint32_t)sq_clamp(box.max.x, 0.0f, last.x), (uint32_t)sq_clamp(box.max.y, 0.0f, last.y)};
}

static kernel shape_kernel(const sq_liquid_grid *grid, sq_speck speck, sq_level_sample bulk,
                           float exposure) {
    const float deviation = SQ_BLUR * grid->grain;
    const float side = sq_liquid_of(grid, speck)->spacing * grid->per_metre;
    const float company = bulk.level / (side * side * sq_diffused_peak(deviation));
    const sq_vec2 velocity = sq_velocity_of(grid, speck);
    kernel shape = {.way = sq_unit_or(velocity, sq_v(1.0f, 0.0f)),
                    .breadth = sq_max(BREADTH * grid->grain, NARROWEST)};
    const float falling = sq_max(velocity.y, 0.0f) * shape.way.y * shape.way.y;
    const float streak = side * (STREAK * sq_length(velocity) + FALLING_STREAK * falling);
    shape.length = sq_min(shape.breadth + streak, LONGEST * shape.breadth);
    const float stretch = shape.length / shape.breadth;
    shape.presence = exposure * sq_smoothstep(LONELY, SOCIABLE, company);
    /* Where many overlap each is lower, or the strand would swell. */
    const float crowding = sq_max(1.9f * bulk.level * stretch, 1.0f);
    shape.height = HEIGHT * shape.presence * side * side / (grid->grain * grid->grain * crowding);

    /* Along a stream it would bunch the particles into beads. */
    sq_vec2 shift = sq_scale(bulk.slope, HUDDLE * deviation * deviation / (bulk.level + 1e-6f));
    shift = sq_add_scaled(shift, shape.way, sq_dot(shift, shape.way) * (1.0f / stretch - 1.0f));
    shape.center = sq_add(speck.at, sq_shorten(shift, deviation));

    /* Reaching ahead bridges the gap to the pool, which has swallowed the row before. */
    const float ahead = sq_min(0.7f * FALLING_STREAK * side * falling, 0.4f * shape.length);
    shape.center = sq_add_scaled(shape.center, shape.way, shape.presence * ahead);
    return shape;
}

/* It reaches only the nodes that its particle can see. */
static void add_kernel(sq_liquid_grid *grid, const kernel *shape, sq_vec2 particle, float *raised) {
    const sq_vec2 along = sq_scale(shape->way, shape->length);
    const sq_vec2 across = sq_scale(sq_left(shape->way), shape->breadth);
    const sq_vec2 reach = {sq_length(sq_v(along.x, across.x)), sq_length(sq_v(along.y, across.y))};
    const sq_box bounds = {sq_sub(shape->center, reach), sq_add(shape->center, reach)};
    const sq_node_box box = nodes_near(grid, sq_box_with(bounds, particle));
    const sq_vec2 per_length = sq_scale(shape->way, 1.0f / shape->length);
    const sq_vec2 per_breadth = sq_scale(sq_left(shape->way), 1.0f / shape->breadth);
    sq_find_barriers(grid, box);
    for (uint32_t y = box.top; y <= box.bottom; y++) {
        for (uint32_t x = box.left; x <= box.right; x++) {
            const sq_vec2 place = {(float)x, (float)y};
            const sq_vec2 offset = sq_sub(place, shape->center);
            const float inside = sq_max(1.0f - sq_length_squared(sq_v(sq_dot(offset, per_length),
                                                                      sq_dot(offset, per_breadth))),
                                        0.0f);
            if (grid->found.count == 0 ||
                (inside > 0.0f && !sq_is_screened(grid, particle, place))) {
                raised[y * grid->columns + x] += shape->height * inside * inside;
            }
        }
    }
}

/* Stepping back along its velocity can take a particle through the wall that it has just left. */
static bool is_astray(sq_liquid_grid *grid, sq_speck speck, float blend) {
    const sq_vec2 now = sq_add_scaled(speck.at, sq_velocity_of(grid, speck),
                                      (1.0f - blend) * grid->per_metre / SQ_TICKS_PER_SECOND);
    sq_find_barriers(grid, nodes_near(grid, sq_box_of(speck.at, now)));
    return sq_is_behind_fixed_wall(grid, speck.at, now);
}

static bool can_reach(sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to) {
    const sq_box inside = {{0.0f, 0.0f}, {(float)(grid->columns - 2), (float)(grid->rows - 2)}};
    sq_find_barriers(grid, nodes_near(grid, sq_box_of(from, to)));
    return sq_box_contains(inside, to) && !sq_is_screened(grid, from, to);
}

/* One where its kernel is, and a smaller one that runs ahead, as a real jet sheds from its tip. */
static void add_drops(sq_liquid_grid *grid, sq_speck speck, const kernel *shape) {
    const sq_vec2 center = shape->center;
    const sq_vec2 own = can_reach(grid, speck.at, center) ? center : speck.at;
    SQ_PUSH(grid->drops, (sq_droplet){{own, speck.particle}, 1.0f});
    const float lead = LEAD * (1.0f - 0.7f * sq_lot_of(grid->liquid.serials[speck.particle]));
    const sq_vec2 run = sq_shorten(sq_scale(sq_velocity_of(grid, speck), lead * grid->per_metre),
                                   FURTHEST_LEAD * grid->grain);
    const float size = 0.6f * sq_smoothstep(0.0f, 0.3f, shape->presence) *
                       sq_smoothstep(1.0f, 2.5f, sq_length(run) / grid->grain) *
                       sq_foaminess(sq_liquid_of(grid, speck));
    if (size > 0.0f && can_reach(grid, speck.at, sq_add(own, run))) {
        SQ_PUSH(grid->drops, (sq_droplet){{sq_add(own, run), speck.particle}, size});
    }
}

void sq_add_strands(sq_liquid_grid *grid, float blend) {
    SQ_RESERVE(grid->scratch, grid->nodes);
    float *raised = grid->scratch.items;
    memset(raised, 0, grid->nodes * sizeof *raised);
    grid->drops.count = 0;
    for (uint32_t i = 0; i < grid->specks.count; i++) {
        const sq_speck speck = grid->specks.items[i];
        const uint32_t node = sq_node_at(grid, speck.at);
        if ((grid->levels.items[node] > THICK && !(grid->flags.items[node] & SQ_CROSSED)) ||
            grid->liquid.vessels[speck.particle].serial) {
            continue;
        }
        const sq_level_sample bulk = sq_sample_level(grid, speck.at);
        const float exposure =
            sq_smoothstep(THICK, THIN, bulk.level + SQ_BLUR * grid->grain * sq_length(bulk.slope));
        if (exposure > 0.0f && !is_astray(grid, speck, blend)) {
            const kernel shape = shape_kernel(grid, speck, bulk, exposure);
            if (shape.height > 0.0f) {
                add_kernel(grid, &shape, speck.at, raised);
            }
            add_drops(grid, speck, &shape);
        }
    }
    for (uint32_t node = 0; node < grid->nodes; node++) {
        grid->levels.items[node] += raised[node];
    }
}
