#include "engine/events/contact_events.h"

#include "engine/state/walls.h"

#define CLOSE_GAPS                                                                                 \
    1.5f /* within which a contact with no load still counts, so that none flickers */

/* A closed body lands once, as a whole, however many of its particles come down in turn. */
static sq_contact_side side_of(const sq_world *world, const sq_body_sim *sim, uint32_t particle) {
    return (sq_contact_side){sim, sim->body->closed ? sim->start_velocity
                                                    : world->particles.last_velocity[particle]};
}

static void add_sample(const sq_world *world, sq_contact_side own, sq_contact_side other,
                       sq_contact_sample sample, sq_contact_samples *samples) {
    if (own.sim && own.sim->body->tags.watched) {
        sample.event.body = own.sim->body->id;
        sample.event.other.serial = other.sim ? other.sim->body->id.serial : 0;
        sample.event.speed =
            sq_max(sq_dot(sq_sub(other.velocity, own.velocity), sample.event.normal), 0.0f);
        SQ_PUSH_IN(world->heap, *samples, sample);
    }
}

void sq_add_samples(const sq_world *world, sq_contact_side pushed, sq_contact_side pusher,
                    sq_contact_sample sample, sq_contact_samples *samples) {
    add_sample(world, pushed, pusher, sample, samples);
    sample.event.normal = sq_scale(sample.event.normal, -1.0f);
    add_sample(world, pusher, pushed, sample, samples);
}

static void sample_lane(const sq_world *world, const sq_island *island, const sq_contact_run *run,
                        uint32_t index, sq_contact_samples *samples) {
    const sq_contact_block *it = &run->blocks[index / SQ_BLOCK];
    const uint32_t lane = index % SQ_BLOCK;
    const uint32_t owner = it->owner[lane];
    sq_contact_sample sample = {.event = {.point = world->particles.position[it->point[lane]],
                                          .normal = {it->normal_x[lane], it->normal_y[lane]}},
                                .loaded = it->normal_impulse[lane] > 0.0f};
    sq_contact_side at_point = {0};
    sq_contact_side at_segment = {0};
    if (owner >= island->body_count) {
        const sq_pair *pair = &island->pairs[owner - island->body_count];
        const bool first = sq_range_has(pair->sims[0]->body->particles, it->point[lane]);
        at_point = side_of(world, pair->sims[!first], it->point[lane]);
        at_segment =
            side_of(world, pair->sims[first], it->along[lane] < 0.5f ? it->a[lane] : it->b[lane]);
    } else if (run->family != SQ_BETWEEN_BODIES) {

        const bool corner = run->family == SQ_ON_CORNERS;
        sample.event.wall.serial = sq_wall_of_contact(world, run, index)->handle.serial;
        sample.event.point =
            corner ? sq_wall_point_at(world, it->feature[lane]) : sample.event.point;
        *(corner ? &at_segment : &at_point) = side_of(world, &island->sims[owner], it->a[lane]);
    }
    sq_add_samples(world, at_point, at_segment, sample, samples);
}

void sq_sample_contacts(const sq_world *world, const sq_island *island, const sq_contact_set *set,
                        sq_contact_samples *samples) {
    for (uint32_t color = 0; color < set->color_count; color++) {
        const sq_contact_run run = sq_color_run(set, color);
        for (uint32_t i = 0; i < set->colors[color].lanes; i += sq_color_stride(color)) {
            const sq_contact_block *it = &run.blocks[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            if (it->normal_impulse[lane] > 0.0f ||
                (it->gap[lane] > 0.0f && it->distance[lane] < CLOSE_GAPS * it->gap[lane])) {
                sample_lane(world, island, &run, i, samples);
            }
        }
    }
}
