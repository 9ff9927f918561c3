/* Commands that bring new things into a 3D world. */
#include "base/triangle3.h"
#include "play/edits/edits3d.h"
#include "play/edits/stock.h"

#include <squidge3d/edit.h>

static sq_body_id spawn_rope(sq3_world *world, sq_vec3 at) {
    static const uint32_t one_end[] = {0};
    const sq_vec3 half = {0.5f * SQ_SPAWNED_ROPE_LENGTH, 0.0f, 0.0f};
    sq3_rope_def rope = sq3_rope_defaults();
    rope.from = sq3_sub(at, half);
    rope.to = sq3_add(at, half);
    rope.body.pins = one_end;
    rope.body.pin_count = SQ_COUNT_OF(one_end);
    return sq3_add_rope(world, &rope);
}

/* Level, and free to drape over whatever is below. */
static sq_body_id spawn_cloth(sq3_world *world, sq_vec3 at) {
    sq3_cloth_def cloth = sq3_cloth_defaults();
    cloth.center = at;
    return sq3_add_cloth(world, &cloth);
}

bool sq3_spawn(sq3_world *world, const sq_command *command) {
    const sq_vec3 at = command->aim.at;
    switch (command->choice) {
    case SQ_BALL: {
        sq3_ball_def ball = sq3_ball_defaults();
        ball.center = at;
        return sq3_add_ball(world, &ball).serial != 0;
    }
    case SQ_JELLY: {
        sq3_jelly_def jelly = sq3_jelly_defaults();
        jelly.center = at;
        return sq3_add_jelly(world, &jelly).serial != 0;
    }
    case SQ_BLOB: {
        sq3_blob_def blob = sq3_blob_defaults();
        blob.center = at;
        blob.seed = command->seed;
        return sq3_add_blob(world, &blob).serial != 0;
    }
    case SQ_ROPE:
        return spawn_rope(world, at).serial != 0;
    default:
        return spawn_cloth(world, at).serial != 0;
    }
}

bool sq3_make_wall(sq3_world *world, const sq_command *command) {
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_BOX;
    wall.box = sq3_box_with((sq3_box){command->aim.at, command->aim.at}, command->aim.to);
    return sq3_add_wall(world, &wall).serial != 0;
}

/* A body of its own or, given a particle, a part of that one's body on a spring from it. */
bool sq3_make_particle(sq3_world *world, const sq_command *command) {
    if (command->items.count > 0 && command->items.items[0].type == SQ_ITEM_PARTICLE) {
        return sq3_grow_particle(world, command->items.items[0], command->aim.at);
    }
    sq3_mesh_def mesh = sq3_mesh_defaults();
    mesh.positions = &command->aim.at;
    mesh.particle_count = 1;
    mesh.body.mass = SQ_PARTICLE_MASS;
    return sq3_add_mesh(world, &mesh).serial != 0;
}

typedef struct rope_end {
    sq_vec3 place;
    sq_body_id body;
    uint32_t particle; /* of the body, if there is one */
    bool pinned;
} rope_end;

/* A rope leaves a closed body from the point of its skin that faces the other end. */
static sq_vec3 way_out(const sq3_body_view *body, sq_vec3 from, sq_vec3 toward) {
    const sq_vec3 *at = body->positions;
    for (uint32_t i = 0; body->closed && i < body->face_count; i++) {
        const uint32_t *corners = body->faces[i].corners;
        float share = 0.0f;
        if (sq3_segment_crosses(from, toward, at[corners[0]], at[corners[1]], at[corners[2]],
                                &share)) {
            from = sq3_lerp(from, toward, share);
        }
    }
    return from;
}

static rope_end find_end(const sq3_world *world, sq_body_id named, sq_vec3 point, sq_vec3 other,
                         float reach) {
    rope_end end = {.place = point, .body = sq3_body_meant(world, named, point, reach)};
    if (!end.body.serial) {
        end.pinned = sq3_stand_off_wall(world, &end.place, reach, SQ_TIE_CLEARANCE);
        return end;
    }
    const sq3_body_view body = sq3_view_body(world, end.body);
    end.particle = sq3_closest_particle(&body, way_out(&body, point, other));
    const sq_vec3 knot = body.positions[end.particle];
    end.place = sq3_add(knot, sq3_limit(sq3_sub(other, knot), 0.5f * SQ_TIE_CLEARANCE));
    return end;
}

bool sq3_tie_rope(sq3_world *world, const sq_command *command) {
    const sq3_aim *aim = &command->aim;
    const rope_end ends[2] = {find_end(world, aim->body, aim->at, aim->to, command->reach),
                              find_end(world, aim->other, aim->to, aim->at, command->reach)};
    const float length = sq3_distance(ends[0].place, ends[1].place);
    sq3_rope_def rope = sq3_rope_defaults();
    rope.from = ends[0].place;
    rope.to = ends[1].place;
    rope.points = sq_tied_rope_points(length);
    uint32_t pins[2];
    rope.body.pins = pins;
    float load = INFINITY;
    for (uint32_t i = 0; i < 2; i++) {
        pins[rope.body.pin_count] = i * (rope.points - 1);
        rope.body.pin_count += ends[i].pinned ? 1 : 0;
        load = ends[i].body.serial ? sq_min(load, sq3_view_body(world, ends[i].body).mass) : load;
    }
    rope.body.mass = sq_tied_rope_mass(length, load);
    const sq_body_id id = sq3_add_rope(world, &rope);
    bool tied = id.serial != 0;
    for (uint32_t i = 0; tied && i < 2; i++) {
        sq3_link_def link = sq3_link_defaults();
        link.body_a = id;
        link.body_b = ends[i].body;
        link.spring.a = i * (rope.points - 1);
        link.spring.b = ends[i].particle;
        tied = !ends[i].body.serial || sq3_add_link(world, &link).serial;
    }
    return tied;
}
