/* Bursting a ball. Its gas leaves at once, and its skin stays as a sheet with a slit in it. */
#include "engine3d/edit/cutting.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/measures.h"

#define SLIT_SHARE 0.6f    /* of its size, to which the slit runs each way from the hole */
#define THRUST_SHARE 0.06f /* of the gas's energy that drives the skin */
#define MOST_RECOIL 12.0f  /* m/s */
/* Of its stiffness that an empty skin keeps. With more, its triangles would hold it up as a dome.
 */
#define LIMP_SHARE 0.02f
#define LIMP_STIFFENING 0.25f /* strain at least, from which it is firm again when pulled */

typedef struct slit {
    sq_vec3 hole;
    float reach;
} slit;

static bool is_near_hole(const void *context, const sq3_body *body, uint32_t a, uint32_t b) {
    const slit *extent = context;
    return sq3_distance(sq3_lerp(body->positions[a], body->positions[b], 0.5f), extent->hole) <
           extent->reach;
}

static uint32_t nearest_corner(const sq3_body *body, sq_vec3 point) {
    uint32_t nearest = body->faces.items[0].corners[0];
    for (uint32_t i = 1; i < 3 * body->faces.count; i++) {
        const uint32_t corner = body->faces.items[i / 3].corners[i % 3];
        nearest = sq3_distance(body->positions[corner], point) <
                          sq3_distance(body->positions[nearest], point)
                      ? corner
                      : nearest;
    }
    return nearest;
}

static sq_vec3 outward_at(const sq3_body *body, uint32_t particle) {
    sq_vec3 sum = {0};
    for (uint32_t i = 0; i < body->faces.count; i++) {
        const uint32_t *at = body->faces.items[i].corners;
        if (sq3_has_corner(at, 3, particle)) {
            sum = sq3_add(sum, sq3_area_normal(body->positions[at[0]], body->positions[at[1]],
                                               body->positions[at[2]]));
        }
    }
    return sq3_unit(sum);
}

/* Springs that run through the inside would hold the empty skin up. */
static void split_and_snap_ties(const sq3_sheet *sheet, sq3_draft *draft) {
    bool *snapped = sq_allocate_in(sheet->heap, sheet->body->springs.count, sizeof *snapped);
    for (uint32_t i = 0; i < sheet->body->springs.count; i++) {
        snapped[i] = true;
    }
    sq3_split_sheet(sheet, snapped, draft);
    sq_free_in(sheet->heap, snapped);
}

/* It stiffens only past its present strain, or it would gain energy. */
static void go_limp(sq3_draft *draft, float strain) {
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        sq3_spring_def *spring = &draft->springs.items[i];
        spring->stiffness *= LIMP_SHARE;
        spring->damping *= sqrtf(LIMP_SHARE);
        spring->stiffening = sq_clamp(strain, LIMP_STIFFENING, SQ_MAX_STRAIN);
        spring->tear = 0.0f;
    }
    draft->gas = draft->lift = 0.0f;
}

/* The side with the hole gets twice the speed and the far side none, so the skin caves in. */
static void recoil(const sq3_body *body, sq3_plane hole, float size, float speed) {
    for (uint32_t i = 0; body && i < body->particle_count; i++) {
        const float nearness =
            sq_clamp(1.0f + sq3_height_over(hole, body->positions[i]) / size, 0.0f, 1.0f);
        if (!sq3_is_pinned(body, i)) {
            body->velocities[i] = sq3_admit_velocity(
                sq3_add_scaled(body->velocities[i], hole.normal, -2.0f * speed * nearness));
        }
    }
}

bool sq3_pop(sq3_world *world, const sq3_body *body, sq_vec3 point, sq_vec3 across) {
    const uint32_t particle = nearest_corner(body, point);
    const sq_body_id id = sq3_id_of(body);
    const uint32_t newest = world->last_body_serial;
    const sq_vec3 outward = outward_at(body, particle);
    const float size = sq3_box_longest_side(sq3_bounds(body));
    const slit extent = {body->positions[particle], SLIT_SHARE * size};
    const float speed =
        sq_min(sqrtf(2.0f * THRUST_SHARE * sq3_gas_held(body) / body->mass), MOST_RECOIL);

    sq3_sheet sheet = sq3_begin_sheet(world, body);
    const sq3_plane plane = {extent.hole,
                             sq3_unit(sq3_add_scaled(across, outward, -sq3_dot(across, outward)))};
    sq3_trace_seams(&sheet, plane, is_near_hole, &extent);
    sq3_unpick_round(&sheet, particle);
    sq3_draft draft = sq3_draft_body(world, body);
    split_and_snap_ties(&sheet, &draft);
    sq3_free_sheet(&sheet);
    go_limp(&draft, sq3_body_peak_strain(world, id));
    if (!sq3_break_body(world, id, &draft, body->gas > 0.0f ? SQ_EVENT_POPPED : SQ_EVENT_CUT,
                        extent.hole)) {
        return false;
    }
    const sq3_plane hole = {extent.hole, outward};
    recoil(sq3_find_body(world, id), hole, size, speed);
    for (uint32_t serial = newest + 1; serial <= world->last_body_serial; serial++) {
        recoil(sq3_find_body(world, (sq_body_id){serial}), hole, size, speed);
    }
    return true;
}
