#include "engine/plumbing/vessels.h"

#include "engine/plumbing/barriers.h"
#include "engine/plumbing/scratch.h"
#include "engine/state/geometry.h"
#include "engine/state/liquid_checks.h"
#include "engine/state/sleep.h"

#define TRIES_PER_SPACING 16.0f
/* Spacings between neighbours in a layer, at least; the step between tries brings the mean to 1. */
#define LAYER_GAP (1.0f - 0.5f / TRIES_PER_SPACING)
#define SEAM_GAP 0.75f   /* likewise, where layers from two sides meet and leave less than a row */
#define TIGHTENING 0.93f /* of the pitch, each time that the particles do not all fit */
#define TIGHTEST 0.25f   /* spacings */

typedef struct packing {
    sq_world *world;
    const sq_body *body;
    sq_liquid kind;
    float pitch; /* m between particles */
    sq_motion motion;
    uint32_t most; /* particles in the world */
    bool seams;    /* the layers are laid, and it is filling in between them */
} packing;

static void try_place(const packing *pack, sq_vec2 point, float depth) {
    sq_world *world = pack->world;
    sq_occupancy *packed = &sq_plumbing_of(world)->occupancy;
    const float spacing = pack->pitch;
    const float least_depth = (pack->seams ? 0.5f * spacing : depth) - spacing / TRIES_PER_SPACING;
    const float gap = (pack->seams ? SEAM_GAP : LAYER_GAP) * (spacing / pack->kind.spacing);
    if (world->liquid.count < pack->most &&
        sq_is_vacant(world, packed, point, pack->kind.spacing, gap) &&
        sq_contains(world, pack->body, point) &&
        sq_nearest_edge_point(world, pack->body, point).distance > least_depth) {
        const sq_liquid_motion motion = {
            point, sq_admit_velocity(sq_rigid_velocity(&pack->motion, point))};
        sq_occupy(world, packed, sq_add_liquid(world, &pack->kind, motion, pack->body->id));
    }
}

static void lay_layer(const packing *pack, float depth) {
    const sq_vec2 *position = sq_positions(pack->world, pack->body);
    const sq_edge *edges = sq_edges(pack->world, pack->body);
    for (uint32_t i = 0; i < pack->body->edges.count; i++) {
        const sq_vec2 along = sq_sub(position[edges[i].b], position[edges[i].a]);
        const sq_vec2 start = sq_add_scaled(position[edges[i].a],
                                            sq_left(sq_unit_or(along, sq_v(1.0f, 0.0f))), depth);
        const float tries =
            ceilf(sq_min(sq_length(along), SQ_MAX_SIZE) * TRIES_PER_SPACING / pack->pitch);
        for (uint32_t k = 0; k < (uint32_t)tries; k++) {
            try_place(pack, sq_add_scaled(start, along, (float)k / tries), depth);
        }
    }
}

/* In layers that follow the skin. A square grid would leave gaps along it, and so hold too little.
 */
static void pack_vessel(sq_world *world, const sq_body *body, sq_liquid kind, float pitch,
                        uint32_t most) {
    packing pack = {world, body, kind, pitch, sq_fit_motion(world, body), most, false};
    const float full = (float)world->liquid.count + sq_area(world, body) / (pitch * pitch);
    sq_reset_occupancy(world, &sq_plumbing_of(world)->occupancy, kind.spacing);
    uint32_t layers = 0;
    for (uint32_t before = SQ_NONE; before != world->liquid.count; layers++) {
        before = world->liquid.count;
        lay_layer(&pack, ((float)layers + 0.5f) * pitch);
    }
    pack.seams = true;
    pack.most = (uint32_t)sq_clamp(full, 0.0f, (float)most);
    while (layers-- > 0 && world->liquid.count < pack.most) {
        lay_layer(&pack, ((float)layers + 0.5f) * pitch);
    }
}

float sq_contents_mass(const sq_world *world, const sq_body *body) {
    const sq_liquid_state *liquid = &world->liquid;
    double mass = 0.0;
    for (uint32_t i = 0, count = sq_is_vessel(body) ? liquid->count : 0; i < count; i++) {
        if (liquid->vessel[i].serial == body->id.serial) {
            mass += sq_particle_mass(sq_kind_of(liquid, i));
        }
    }
    return (float)mass;
}

sq_vec2 sq_contents_velocity(const sq_world *world, const sq_body *body) {
    const sq_liquid_state *liquid = &world->liquid;
    sq_vec2 mean = {0.0f, 0.0f};
    for (uint32_t i = 0, held = 0; i < liquid->count; i++) {
        if (liquid->vessel[i].serial == body->id.serial) {
            mean = sq_lerp(mean, liquid->motion[i].velocity, 1.0f / (float)++held);
        }
    }
    return mean;
}

void sq_push_contents(sq_world *world, const sq_body *body, sq_vec2 change) {
    sq_liquid_state *liquid = &world->liquid;
    const sq_vec2 bounded = {sq_clamp(change.x, -SQ_MAX_GIVEN_SPEED, SQ_MAX_GIVEN_SPEED),
                             sq_clamp(change.y, -SQ_MAX_GIVEN_SPEED, SQ_MAX_GIVEN_SPEED)};
    for (uint32_t i = 0; i < liquid->count; i++) {
        if (liquid->vessel[i].serial == body->id.serial) {
            liquid->motion[i].velocity =
                sq_admit_velocity(sq_add(liquid->motion[i].velocity, bounded));
            sq_wake_liquid(liquid);
        }
    }
}

static uint32_t empty_vessel(sq_world *world, sq_body_id id) {
    uint8_t *doomed = sq_clear_liquid_marks(world);
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        doomed[i] = world->liquid.vessel[i].serial == id.serial;
    }
    return sq_remove_liquid(world, doomed);
}

/* One that is squeezed is packed tighter, so that it loses nothing. */
void sq_repack_vessel(sq_world *world, sq_body_id id) {
    sq_liquid kind;
    if (sq_body_liquid(world, id, &kind) > 0) {
        const uint32_t count = world->liquid.count;
        float pitch = kind.spacing;
        do {
            (void)empty_vessel(world, id);
            pack_vessel(world, sq_find_body(world, id), kind, pitch, count);
            pitch *= TIGHTENING;
        } while (world->liquid.count < count && pitch > TIGHTEST * kind.spacing);
    }
}

bool sq_fill_body(sq_world *world, sq_body_id id, const sq_liquid *liquid) {
    sq_body *body = sq_require_body(world, id);
    if (!body || (liquid && !sq_check_filling(world, body, liquid))) {
        return false;
    }
    const sq_liquid kind = liquid ? *liquid : (sq_liquid){0}; /* it may be one of the world's */
    if ((world->liquid.count > 0 && empty_vessel(world, id) > 0) || liquid) {
        sq_wake_around(world, body);
    }
    if (liquid) {
        pack_vessel(world, body, kind, kind.spacing, SQ_MAX_LIQUID_PARTICLES);
    }
    return true;
}

void sq_carry_contents(sq_world *world, const sq_body *body, sq_vec2 about, sq_vec2 rotation,
                       sq_vec2 shift) {
    sq_liquid_state *liquid = &world->liquid;
    const sq_vec2 swing = {rotation.x - 1.0f, rotation.y};
    const sq_vec2 none = {0.0f, 0.0f};
    if (!sq_is_vessel(body) || (sq_equal(swing, none) && sq_equal(shift, none))) {
        return;
    }
    for (uint32_t i = 0; i < liquid->count; i++) {
        if (liquid->vessel[i].serial == body->id.serial) {
            sq_vec2 *at = &liquid->motion[i].position;
            const sq_vec2 to = sq_add(*at, sq_add(shift, sq_rotate(sq_sub(*at, about), swing)));
            *at = sq_v(sq_clamp(to.x, -SQ_MAX_WANDER, SQ_MAX_WANDER),
                       sq_clamp(to.y, -SQ_MAX_WANDER, SQ_MAX_WANDER));
            sq_wake_liquid(liquid);
        }
    }
}
