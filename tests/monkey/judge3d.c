#include "monkey/monkey3d.h"
#include "scene/names.h"

#include <stdio.h>

#define MOST_FIZZ 0.05 /* m/s */

__attribute__((format(printf, 3, 4))) static bool rule(judge *watch, const sq3_body_view *body,
                                                       const char *format, ...) {
    char fault[120];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(fault, sizeof fault, format, arguments);
    va_end(arguments);
    (void)snprintf(watch->verdict, sizeof watch->verdict, "%s %u %s", sq_kind_names[body->kind],
                   body->id.serial, fault);
    return false;
}

static bool rule_on_wall(judge *watch, const sq3_body_view *body, const char *fault,
                         const sq3_wall_def *wall, uint32_t index) {
    static const char *const kinds[] = {[SQ3_PLANE] = "plane",
                                        [SQ3_SPHERE] = "sphere",
                                        [SQ3_BOX] = "box",
                                        [SQ3_TRIANGLES] = "mesh"};
    return !fault || rule(watch, body, "%s wall %u, a %s", fault, index, kinds[wall->kind]);
}

static const sighting *find_sighting(const judge *watch, sq_body_id id) {
    for (uint32_t i = 0; i < watch->bodies.count; i++) {
        if (watch->bodies.items[i].id.serial == id.serial) {
            return &watch->bodies.items[i];
        }
    }
    return NULL;
}

void judge_before_tick(judge *watch, const sq3_world *world) {
    for (uint32_t i = 0; i < watch->bodies.count; i++) {
        sighting *seen = &watch->bodies.items[i];
        const sq3_body_view body = sq3_view_body(world, seen->id);
        bool same = body.particle_count == seen->particles.count;
        for (uint32_t p = 0; same && p < body.particle_count; p++) {
            same = sq3_distance(body.positions[p],
                                watch->positions.items[seen->particles.first + p]) == 0.0f;
        }
        seen->id.serial = same ? seen->id.serial : 0;
    }
}

/* How fast its springs change length, as a root mean square. To roll or to fall is not to fizz. */
static double fizz_of(const sq3_body_view *body) {
    double sum = 0.0;
    for (uint32_t i = 0; i < body->spring_count; i++) {
        const uint32_t a = body->springs[i].a;
        const uint32_t b = body->springs[i].b;
        const spot along = minus(as_spot(body->positions[b]), as_spot(body->positions[a]));
        const double rate =
            inner(along, minus(as_spot(body->velocities[b]), as_spot(body->velocities[a])));
        sum += rate * rate / fmax(inner(along, along), 1e-12);
    }
    return sqrt(sum / fmax(body->spring_count, 1.0));
}

static bool judge_motion(judge *watch, const sq3_world *world, const sq3_body_view *body) {
    for (uint32_t i = 0; i < body->particle_count; i++) {
        if (!isfinite(norm(as_spot(body->positions[i])) + norm(as_spot(body->velocities[i])))) {
            return rule(watch, body, "is not finite");
        }
    }
    const sighting *seen = find_sighting(watch, body->id);
    const sq_vec3 *before = seen && seen->particles.count == body->particle_count
                                ? watch->positions.items + seen->particles.first
                                : NULL;
    bool held = true;
    for (uint32_t i = 0; held && i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        held = rule_on_wall(watch, body, fault_in_motion(&wall, body, before), &wall, i);
    }
    return held;
}

bool judge_after_tick(judge *watch, const sq3_world *world, bool settled) {
    uint32_t count = 0;
    const sq3_event *events = sq3_world_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        if (events[i].type == SQ_EVENT_LEFT_WORLD) {
            (void)snprintf(watch->verdict, sizeof watch->verdict, "body %u left the room",
                           events[i].body.serial);
            return false;
        }
    }
    judge next = {0};
    bool held = true;
    for (uint32_t i = 0; held && i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        const sighting *seen = find_sighting(watch, body.id);
        const double least = seen ? seen->least_fizz : INFINITY;
        held = judge_motion(watch, world, &body);
        SQ_PUSH(next.bodies, (sighting){body.id,
                                        {next.positions.count, body.particle_count},
                                        settled ? fmin(least, fizz_of(&body)) : INFINITY});
        SQ_APPEND_IN(NULL, next.positions, body.positions, body.particle_count);
    }
    free_judge(watch);
    watch->bodies = next.bodies;
    watch->positions = next.positions;
    return held;
}

static bool judge_shape(judge *watch, const sq3_world *world, const sq3_body_view *body) {
    if (body->closed && enclosed_volume(body) <= 0.0) {
        return rule(watch, body, "is inside out");
    }
    const sq3_mesh_def def = sq3_body_definition(world, body->id);
    for (uint32_t i = 0; i < def.cell_count; i++) {
        const uint32_t *corners = def.cells[i].corners;
        double both = 1.0;
        for (uint32_t k = 0; k < 2; k++) {
            const sq_vec3 *at = k ? body->positions : body->shape;
            both *= signed_volume(as_spot(at[corners[0]]), as_spot(at[corners[1]]),
                                  as_spot(at[corners[2]]), as_spot(at[corners[3]]));
        }
        if (both <= 0.0) {
            return rule(watch, body, "has a cell that is inside out");
        }
    }
    for (uint32_t i = 0; body->closed && i < body->face_count; i++) {
        const facet face = facet_of(body->positions, body->faces[i]);
        if (edge_pierces(body, &face)) {
            return rule(watch, body, "crosses itself");
        }
    }
    return true;
}

static bool judge_intruders(judge *watch, const sq3_world *world, const sq3_body_view *host) {
    const sq3_box bounds = sq3_box_of_points(host->positions, host->particle_count);
    for (uint32_t i = 0; host->closed && i < sq3_world_body_count(world); i++) {
        const sq3_body_view guest = sq3_view_body(world, sq3_world_body(world, i));
        uint32_t inside = 0;
        for (uint32_t p = 0; guest.id.serial != host->id.serial && p < guest.particle_count; p++) {
            const sq_vec3 at = guest.positions[p];
            inside += sq3_boxes_overlap(bounds, (sq3_box){at, at}) && encloses(host, as_spot(at));
        }
        if (inside > 0) {
            return rule(watch, &guest, "has %u particles inside %s %u", inside,
                        sq_kind_names[host->kind], host->id.serial);
        }
    }
    return true;
}

bool judge_hears_fizz(const judge *watch) {
    bool any = false;
    for (uint32_t i = 0; i < watch->bodies.count; i++) {
        any |= watch->bodies.items[i].least_fizz > MOST_FIZZ;
    }
    return any;
}

bool judge_at_rest(judge *watch, const sq3_world *world) {
    bool held = true;
    for (uint32_t b = 0; held && b < sq3_world_body_count(world); b++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, b));
        const double fizz = watch->bodies.items[b].least_fizz;
        held = judge_shape(watch, world, &body) && judge_intruders(watch, world, &body);
        for (uint32_t i = 0; held && i < sq3_world_wall_count(world); i++) {
            const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
            held = rule_on_wall(watch, &body, fault_at_rest(&wall, &body), &wall, i);
        }
        held = held && (fizz <= MOST_FIZZ || rule(watch, &body, "still fizzes at %.2f m/s", fizz));
    }
    return held;
}

void free_judge(judge *watch) {
    free(watch->bodies.items);
    free(watch->positions.items);
}
