#include "support/shapes.h"

#include <math.h>
#include <stdlib.h>

point particle_at(const sq_world *world, sq_body_id body, uint32_t particle) {
    const sq_vec2 position = sq_body_position(world, body, particle);
    return (point){position.x, position.y};
}

point outline_at(const sq_world *world, sq_body_id body, uint32_t place) {
    return particle_at(
        world, body,
        sq_body_outline_particle(world, body, place % sq_body_outline_count(world, body)));
}

static point mean_of(const sq_world *world, sq_body_id body,
                     sq_vec2 (*value)(const sq_world *, sq_body_id, uint32_t)) {
    const uint32_t count = sq_body_particle_count(world, body);
    point mean = {0.0, 0.0};
    for (uint32_t i = 0; i < count; i++) {
        mean.x += (double)value(world, body, i).x / count;
        mean.y += (double)value(world, body, i).y / count;
    }
    return mean;
}

point mean_position(const sq_world *world, sq_body_id body) {
    return mean_of(world, body, sq_body_position);
}

point mean_velocity(const sq_world *world, sq_body_id body) {
    return mean_of(world, body, sq_body_velocity);
}

double distance_between(point a, point b) {
    return hypot(a.x - b.x, a.y - b.y);
}

static double turn(point a, point b, point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

bool segments_cross(point a, point b, point c, point d) {
    return turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0;
}

double outline_area(const sq_world *world, sq_body_id body) {
    double area = 0.0;
    for (uint32_t i = 0; i < sq_body_outline_count(world, body); i++) {
        area +=
            turn((point){0.0, 0.0}, outline_at(world, body, i), outline_at(world, body, i + 1)) /
            2.0;
    }
    return area;
}

bool outline_holds(const sq_world *world, sq_body_id body, point place) {
    bool inside = false;
    for (uint32_t i = 0; i < sq_body_outline_count(world, body); i++) {
        const point a = outline_at(world, body, i);
        const point b = outline_at(world, body, i + 1);
        inside ^= (a.y > place.y) != (b.y > place.y) &&
                  place.x < a.x + (place.y - a.y) * (b.x - a.x) / (b.y - a.y);
    }
    return inside;
}

uint32_t self_crossings(const sq_world *world, sq_body_id body) {
    uint32_t crossings = 0;
    for (uint32_t i = 0; i < sq_body_outline_count(world, body); i++) {
        for (uint32_t k = 0; k + 1 < i; k++) {
            crossings += segments_cross(outline_at(world, body, i), outline_at(world, body, i + 1),
                                        outline_at(world, body, k), outline_at(world, body, k + 1));
        }
    }
    return crossings;
}

extent body_extent(const sq_world *world, sq_body_id body) {
    extent box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (uint32_t i = 0; i < sq_body_particle_count(world, body); i++) {
        const point place = particle_at(world, body, i);
        box = (extent){{fmin(box.low.x, place.x), fmin(box.low.y, place.y)},
                       {fmax(box.high.x, place.x), fmax(box.high.y, place.y)}};
    }
    return box;
}

bool filters_collide(sq_filter a, sq_filter b) {
    return (a.category & b.mask) != 0 && (b.category & a.mask) != 0;
}

uint32_t count_intruders(const sq_world *world, sq_body_id pair[2]) {
    uint32_t intruders = 0;
    const uint32_t count = sq_world_body_count(world);
    extent *boxes = calloc(count + 1, sizeof *boxes);
    for (uint32_t i = 0; i < count; i++) {
        boxes[i] = body_extent(world, sq_world_body(world, i));
    }
    for (uint32_t h = 0; h < count; h++) {
        const sq_body_id host = sq_world_body(world, h);
        const extent box = boxes[h];
        for (uint32_t g = 0; g < count; g++) {
            const bool near = g != h && boxes[g].low.x < box.high.x &&
                              boxes[g].high.x > box.low.x &&
                              filters_collide(sq_body_filter(world, host),
                                              sq_body_filter(world, sq_world_body(world, g)));
            const sq_body_id guest = near ? sq_world_body(world, g) : host;
            for (uint32_t i = 0; near && i < sq_body_particle_count(world, guest); i++) {
                const point place = particle_at(world, guest, i);
                if (place.x > box.low.x && place.x < box.high.x && place.y > box.low.y &&
                    place.y < box.high.y && outline_holds(world, host, place)) {
                    intruders++;
                    pair[0] = host;
                    pair[1] = guest;
                }
            }
        }
    }
    free(boxes);
    return intruders;
}

double chain_length(const sq_world *world, sq_body_id body) {
    double length = 0.0;
    for (uint32_t i = 1; i < sq_body_particle_count(world, body); i++) {
        length += distance_between(particle_at(world, body, i - 1), particle_at(world, body, i));
    }
    return length;
}

double rms_speed(const sq_world *world) {
    double sum = 0.0;
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const sq_body_id body = sq_world_body(world, b);
        for (uint32_t i = 0; i < sq_body_particle_count(world, body); i++) {
            const sq_vec2 velocity = sq_body_velocity(world, body, i);
            sum += (double)velocity.x * velocity.x + (double)velocity.y * velocity.y;
        }
    }
    return sum > 0.0 ? sqrt(sum / sq_world_particle_count(world)) : sum;
}

bool all_finite(const sq_world *world) {
    bool finite = isfinite(rms_speed(world));
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const point middle = mean_position(world, sq_world_body(world, b));
        finite = finite && isfinite(middle.x) && isfinite(middle.y);
    }
    return finite;
}
