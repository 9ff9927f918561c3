#include "safeguards/harm.h"

#include "engine/state/geometry.h"

static point as_point(sq_vec2 place) {
    return (point){place.x, place.y};
}

double top_speed(const sq_world *world) {
    double top = 0.0;
    for (uint32_t i = 0; i < world->particles.count; i++) {
        top = fmax(top, sq_length(world->particles.velocity[i]));
    }
    return top;
}

double top_body_speed(const sq_world *world) {
    double top = 0.0;
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const point velocity = mean_velocity(world, sq_world_body(world, i));
        top = fmax(top, hypot(velocity.x, velocity.y));
    }
    return top;
}

double intruders(const sq_world *world) {
    sq_body_id pair[2];
    return count_intruders(world, pair);
}

static uint32_t edges_across(const sq_world *world, point a, point b) {
    const sq_vec2 *position = world->particles.position;
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        for (uint32_t k = 0; k < world->bodies.items[i].edges.count; k++) {
            const sq_edge edge = sq_world_edge(world, &world->bodies.items[i], k);
            count += segments_cross(as_point(position[edge.a]), as_point(position[edge.b]), a, b);
        }
    }
    return count;
}

double wall_breaches(const sq_world *world) {
    uint32_t count = 0;
    for (uint32_t w = 0; w < world->walls.count; w++) {
        const sq_wall *wall = &world->walls.items[w];
        for (uint32_t i = wall->points.first; i + 1 < sq_end(wall->points); i++) {
            count += edges_across(world, as_point(world->wall_points.items[i]),
                                  as_point(world->wall_points.items[i + 1]));
        }
        for (uint32_t i = 0; wall->points.count == 0 && i < world->particles.count; i++) {
            count += sq_dot(sq_sub(world->particles.position[i], wall->line_point),
                            wall->line_normal) < 0.0f;
        }
    }
    return count;
}

double inverted_cells(const sq_world *world) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; body->closed && k < body->cells.count; k++) {
            count += sq_cell_area(&sq_cells(world, body)[k], sq_positions(world, body)) < 0.0f;
        }
    }
    return count;
}

double tangles(const sq_world *world) {
    double count = inverted_cells(world);
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_id body = sq_world_body(world, i);
        count += self_crossings(world, body) + (outline_area(world, body) < 0.0);
    }
    return count;
}

double escaped_particles(const sq_world *world) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; k < body->particles.count; k++) {
            count += (world->particles.flags[body->particles.first + k] & SQ_BURIED) &&
                     !outline_holds(world, body->id, particle_at(world, body->id, k));
        }
    }
    return count;
}

double first_area(const sq_world *world) {
    return outline_area(world, sq_world_body(world, 0));
}

double body_count(const sq_world *world) {
    return sq_world_body_count(world);
}

double run_for_peak(sq_session *session, measure *harm, double seconds) {
    double peak = -INFINITY;
    for (long tick = 0; tick < lround(seconds * SQ_TICKS_PER_SECOND); tick++) {
        run_ticks(session, 1);
        if (!all_finite(world_of(session))) {
            return INFINITY;
        }
        peak = fmax(peak, harm(world_of(session)));
    }
    return peak;
}

double run_for_sum(sq_session *session, measure *harm, double seconds) {
    double sum = 0.0;
    for (long tick = 0; tick < lround(seconds * SQ_TICKS_PER_SECOND); tick++) {
        run_ticks(session, 1);
        sum += harm(world_of(session));
    }
    return sum;
}

double peak_of(measure *harm, double seconds, sq_session session) {
    const double peak = run_for_peak(&session, harm, seconds);
    sq_end_session(&session);
    return peak;
}

double last_of(measure *harm, double seconds, sq_session session) {
    run_seconds(&session, seconds);
    const double last = harm(world_of(&session));
    sq_end_session(&session);
    return last;
}

double peak_after(measure *harm, double seconds, sq_session session) {
    run_seconds(&session, seconds);
    return peak_of(harm, 1.0, session);
}

void shuffle_particles(sq_session *session, float radius, uint32_t seed) {
    sq_random random = {seed};
    const sq_particles *all = &world_of(session)->particles;
    for (uint32_t i = 0; i < all->count; i++) {
        const sq_vec2 way = sq_direction(sq_random_between(&random, 0.0f, 1.0f));
        all->position[i] = sq_scale(way, sq_random_between(&random, 0.0f, radius));
    }
}

void scale_particles(sq_session *session, float x, float y) {
    const sq_particles *all = &world_of(session)->particles;
    for (uint32_t i = 0; i < all->count; i++) {
        all->position[i] = sq_v(x * all->position[i].x, y * all->position[i].y);
    }
}
