#include "engine/liquid/boundary.h"

#include "base/segment.h"

static float contact_reach(const sq_flow *flow, float stride) {
    const float spacing = flow->law.coarsest;
    return sq_max(SQ_BOUNDARY_SEARCH * spacing, SQ_LIQUID_CLEARANCE * spacing + stride);
}

static void find_in_group(const sq_flow *flow, sq_range group, sq_slice *slice) {
    const sq_world *world = flow->world;
    const sq_liquid_extent extent =
        flow->kernels->survey(world->liquid.motion + group.first, group.count);
    const float stride = extent.top_speed * flow->law.substep;
    slice->top_speed = sq_max(slice->top_speed, extent.top_speed);
    sq_box_tree_query(world->heap, &flow->barrier_tree,
                      sq_box_grow(extent.bounds, contact_reach(flow, stride)), &slice->found);
    for (uint32_t i = 0; i < slice->found.count; i++) {
        const sq_barrier *barrier = &flow->barriers.items[slice->found.items[i]];
        uint32_t near[SQ_GROUP_PARTICLES + SQ_BLOCK];
        const uint32_t count = flow->kernels->near_segment(
            world->liquid.motion, group, barrier->ends[0], barrier->ends[1],
            contact_reach(flow, stride + barrier->stride), near);
        for (uint32_t k = 0; k < count; k++) {
            SQ_PUSH_IN(world->heap, slice->contacts,
                       (sq_boundary_contact){.particle = near[k], slice->found.items[i]});
        }
    }
}

void sq_find_boundary_contacts(const sq_flow *flow, sq_slice *slice) {
    slice->contacts.count = 0;
    slice->top_speed = 0.0f;
    for (uint32_t i = slice->particles.first; i < sq_end(slice->particles);
         i += SQ_GROUP_PARTICLES) {
        find_in_group(flow, sq_group_at(i, slice->particles), slice);
    }
}

typedef struct ramp {
    float value, slope;
} ramp;

/* From 0 to 1, and level at both ends. */
static ramp smooth_step(float share) {
    const float t = sq_clamp(share, 0.0f, 1.0f);
    return (ramp){t * t * (3.0f - 2.0f * t), 6.0f * t * (1.0f - t)};
}

/* From 1 to 0. It is steepest well inside where a layer rests, so that pressure cannot flatten one.
 */
static ramp falloff(float share) {
    const float t = sq_clamp(share, 0.0f, 1.0f);
    const float rest = 1.0f - t;
    return (ramp){rest * rest * rest * (1.0f + 3.0f * t), -12.0f * t * rest * rest};
}

static float side_of(const sq_boundary_contact *contact) {
    return contact->height < 0.0f ? -1.0f : 1.0f;
}

/* Where along the barrier a contact is nearest: 0 to 1. */
static float fraction_of(const sq_barrier *barrier, const sq_boundary_contact *contact) {
    return sq_clamp(contact->along / barrier->length, 0.0f, 1.0f);
}

static sq_vec2 relative_velocity(const sq_flow *flow, const sq_barrier *barrier, uint32_t particle,
                                 float fraction) {
    return sq_sub(flow->world->liquid.motion[particle].velocity,
                  sq_lerp(flow->nodes.items[barrier->nodes[0]].velocity,
                          flow->nodes.items[barrier->nodes[1]].velocity, fraction));
}

/* The fullness falls off with the height, times the share of the reach that the barrier covers.
 * The shares of segments in a row add up to 1, however short they are.
 *
 * A body takes its load evenly over the substep, and so half a substep late. That would feed every
 * swing, so the height is taken as far ahead. */
static void measure(const sq_flow *flow, sq_boundary_contact *contact) {
    const sq_barrier *barrier = &flow->barriers.items[contact->barrier];
    const sq_vec2 position = flow->world->liquid.motion[contact->particle].position;
    const sq_vec2 offset = sq_sub(position, barrier->ends[0]);
    contact->along = sq_dot(barrier->tangent, offset);
    contact->height =
        barrier->length > 0.0f
            ? (float)sq_turn(barrier->ends[0], barrier->ends[1], position) / barrier->length
            : 0.0f;

    const float rising =
        barrier->wall
            ? 0.0f
            : sq_cross(barrier->tangent, relative_velocity(flow, barrier, contact->particle,
                                                           fraction_of(barrier, contact)));
    const float per_reach = 1.0f / (SQ_BARRIER_REACH * sq_spacing_of(flow, contact->particle));
    const ramp ahead = smooth_step(0.5f + 0.5f * (barrier->length - contact->along) * per_reach);
    const ramp behind = smooth_step(0.5f - 0.5f * contact->along * per_reach);
    contact->gap = side_of(contact) * (contact->height + 0.5f * flow->law.substep * rising);
    contact->covered = ahead.value - behind.value;
    contact->by_length = 0.5f * per_reach * ahead.slope;
    contact->by_along = 0.5f * per_reach * behind.slope - contact->by_length;
    contact->wetted =
        SQ_BARRIER_FULLNESS * falloff(contact->gap * per_reach).value * contact->covered;
    flow->probes.items[contact->particle].fullness += contact->wetted * barrier->effect;
}

void sq_add_boundary_fullness(const sq_flow *flow, const sq_slice *slice) {
    for (uint32_t i = 0; i < slice->contacts.count; i++) {
        measure(flow, &slice->contacts.items[i]);
    }
}

/* A particle against a barrier. Impulses are given along it and to its left. */
typedef struct touch {
    const sq_flow *flow;
    const sq_barrier *barrier;
    uint32_t particle;
    const sq_liquid_traits *traits;
    float inverse_mass;
} touch;

static void push_particle(const touch *it, sq_vec2 impulse) {
    sq_vec2 *velocity = &it->flow->world->liquid.motion[it->particle].velocity;
    *velocity =
        sq_add_scaled(*velocity, sq_rotate(impulse, it->barrier->tangent), it->inverse_mass);
}

/* The first end takes what the second leaves of the reaction. A `steady` load is taken to be borne
 * by the body's springs; else later contacts see the ends give way to it. */
static void exchange(const touch *it, sq_vec2 on_particle, sq_vec2 on_second_end, bool steady) {
    push_particle(it, on_particle);
    const sq_vec2 shares[2] = {sq_sub(sq_scale(on_particle, -1.0f), on_second_end), on_second_end};
    for (uint32_t end = 0; !it->barrier->wall && end < 2; end++) {
        sq_barrier_node *node = &it->flow->nodes.items[it->barrier->nodes[end]];
        const sq_vec2 impulse = sq_rotate(shares[end], it->barrier->tangent);
        node->impulse = sq_add(node->impulse, impulse);
        node->velocity = sq_add_scaled(node->velocity, impulse, steady ? 0.0f : node->inverse_mass);
    }
}

/* In J and N, if the barrier spanned all of the reach. What a light edge leaves out of the
 * fullness, it makes up with a spring that is no stiffer than it can bear. */
static ramp potential(const touch *it, float gap) {
    const float effect = it->barrier->effect;
    const float spacing = it->traits->radius / SQ_KERNEL_RADIUS;
    const float per_reach = 1.0f / (SQ_BARRIER_REACH * spacing);
    const float work = it->flow->probes.items[it->particle].pressure * it->traits->area *
                       SQ_BARRIER_FULLNESS * effect;
    const ramp near = falloff(gap * per_reach);
    const float stiffness =
        effect * (1.0f - effect) * (1.0f + SQ_BULK_RELAXATION) * it->flow->law.bulk_modulus;
    const float squeeze = sq_max(SQ_EDGE_SPRING_REACH * spacing - gap, 0.0f);
    return (ramp){work * near.value + 0.5f * stiffness * squeeze * squeeze,
                  work * near.slope * per_reach - stiffness * squeeze};
}

/* Down the slope of that, for the particle and both ends, so that no energy is made. */
static void press(const touch *it, const sq_boundary_contact *contact) {
    const ramp energy = potential(it, contact->gap);
    const float seconds = -it->flow->law.substep;
    const sq_vec2 impulse = {seconds * energy.value * contact->by_along,
                             seconds * energy.slope * side_of(contact) * contact->covered};
    const float torque = sq_cross(sq_v(contact->along, contact->height), impulse);
    exchange(it, impulse,
             sq_v(seconds * energy.value * contact->by_length, -torque / it->barrier->length),
             true);
}

/* The last part is a dry friction on thin films, as at the rim of a puddle. Without it they would
 * creep on until they were one particle thick. */
static float drag_rate(const touch *it, float slip) {
    const sq_liquid_traits *traits = it->traits;
    const float spacing = traits->radius / SQ_KERNEL_RADIUS;
    const float depth = it->flow->world->liquid.pressure[it->particle] /
                        (SQ_FILM_PRESSURE * traits->density * spacing);
    return SQ_WETTING_RATE + SQ_SKIN_FRICTION * fabsf(slip) / spacing +
           SQ_NO_SLIP * traits->viscosity * it->inverse_mass +
           SQ_FILM_FRICTION * sq_max(1.0f - depth, 0.0f) /
               (fabsf(slip) + 0.1f * SQ_LIQUID_SLEEP_SPEED);
}

/* Past the barrier's ends, a neighbouring segment or the sweep stops it instead. */
static float stopping_speed(const touch *it, const sq_boundary_contact *contact, float rising) {
    const float substep = it->flow->law.substep;
    const float side = side_of(contact);
    const float room =
        side * contact->height - SQ_LIQUID_CLEARANCE / SQ_KERNEL_RADIUS * it->traits->radius;
    const float least =
        room > 0.0f ? -room / substep
                    : sq_min(-room * SQ_LIQUID_PUSH_OUT / substep, SQ_LIQUID_PUSH_OUT_SPEED);
    const bool abreast = contact->along >= 0.0f && contact->along <= it->barrier->length;
    return abreast ? side * sq_max(least - side * rising, 0.0f) : 0.0f;
}

static void drag_and_stop(const touch *it, const sq_boundary_contact *contact) {
    const sq_barrier *barrier = it->barrier;
    const sq_barrier_node *nodes = it->flow->nodes.items;
    const float t = fraction_of(barrier, contact);
    const float mass =
        1.0f / (it->inverse_mass + (1.0f - t) * (1.0f - t) * nodes[barrier->nodes[0]].inverse_mass +
                t * t * nodes[barrier->nodes[1]].inverse_mass);
    const sq_vec2 velocity = relative_velocity(it->flow, barrier, it->particle, t);
    const float slip =
        sq_dot(barrier->tangent, velocity) - (barrier->wall ? barrier->wall->motion.belt : 0.0f);
    const float drag = contact->wetted * drag_rate(it, slip) * it->flow->law.substep;
    const bool pressed =
        it->flow->probes.items[it->particle].pressure > 0.0f || barrier->effect < 1.0f;
    const float squeeze = pressed ? SQ_BARRIER_DAMPING * contact->wetted : 0.0f;
    const float rising = sq_cross(barrier->tangent, velocity);
    const float slowed = -rising * squeeze / (1.0f + squeeze);
    const sq_vec2 impulse = {-mass * slip * drag / (1.0f + drag),
                             mass * (slowed + stopping_speed(it, contact, rising + slowed))};
    exchange(it, impulse, sq_scale(impulse, -t), false);
}

/* All the pressures first, so that a contact stops only what they leave. */
static void push_off(const sq_flow *flow, const sq_slice *slice, bool walls) {
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < slice->contacts.count; i++) {
            const sq_boundary_contact *contact = &slice->contacts.items[i];
            const sq_barrier *barrier = &flow->barriers.items[contact->barrier];
            if ((barrier->wall != NULL) != walls || barrier->length == 0.0f) {
                continue;
            }
            const sq_liquid_traits *traits =
                &flow->law.traits[flow->world->liquid.kind[contact->particle]];
            const touch it = {flow, barrier, contact->particle, traits,
                              1.0f / (traits->density * traits->area)};
            if (pass == 1) {
                drag_and_stop(&it, contact);
            } else if (contact->wetted > 0.0f) {
                press(&it, contact);
            }
        }
    }
}

void sq_push_off_walls(const sq_flow *flow, const sq_slice *slice) {
    push_off(flow, slice, true);
}

void sq_push_off_bodies(const sq_flow *flow, const sq_slice *slice) {
    push_off(flow, slice, false);
}
