#include "view3d/sightlines.h"

#include "base/matrix3.h"
#include "base/triangle3.h"

#define GOLDEN_STEP 0.618034f /* never in step with the rows of a lattice */
#define MOSTLY 0.6f           /* less is not hidden, as a table always hides some of its cloth */

static void watch(sq3_sightlines *lines, sq3_body_view body, float weight) {
    sq3_watched_body *watched = &lines->bodies[lines->count++];
    watched->weight = weight;
    for (uint32_t i = 0; i < SQ3_LINES_TO_EACH; i++) {
        const float share = fmodf(GOLDEN_STEP * (float)i, 1.0f);
        watched->points[i] = body.positions[(uint32_t)(share * (float)body.particle_count)];
    }
}

void sq3_aim_sightlines(sq3_sightlines *lines, const sq3_world *world, sq_vec3 eye) {
    const uint32_t bodies = sq3_world_body_count(world);
    const uint32_t count = bodies < SQ3_MOST_WATCHED ? bodies : SQ3_MOST_WATCHED;
    const sq_body_id held = sq3_view_hand(world).body;
    lines->eye = eye;
    lines->count = 0;
    for (uint32_t i = 0; i < count; i++) {
        watch(lines, sq3_view_body(world, sq3_world_body(world, i * bodies / count)),
              1.0f / (float)count);
    }
    if (held.serial) {
        watch(lines, sq3_view_body(world, held), 1.0f);
    }
}

static bool crosses_sphere(const sq3_wall_def *sphere, sq_vec3 from, sq_vec3 to) {
    const sq_vec3 nearest = sq3_lerp(from, to, sq3_nearest_share(sphere->point, from, to));
    return sq3_distance(nearest, sphere->point) < sphere->radius;
}

/* It is inside from when it has entered all three slabs until it leaves one. */
static bool crosses_box(const sq3_wall_def *wall, const sq3_matrix *turn, sq_vec3 from,
                        sq_vec3 to) {
    const sq_vec3 axes[3] = {turn->x, turn->y, turn->z};
    const sq_vec3 center = sq3_box_center(wall->box);
    float enter = 0.0f;
    float leave = 1.0f;
    for (uint32_t axis = 0; axis < 3; axis++) {
        const float half = sq3_along(sq3_sub(wall->box.max, center), axis);
        const float ahead = sq3_dot(sq3_sub(center, from), axes[axis]);
        const float step = sq3_dot(sq3_sub(to, from), axes[axis]);
        const float speed = sq_max(fabsf(step), 1e-12f);
        enter = sq_max(enter, ((step < 0.0f ? -ahead : ahead) - half) / speed);
        leave = sq_min(leave, ((step < 0.0f ? -ahead : ahead) + half) / speed);
    }
    return enter < leave;
}

static void build_tree(const sq3_wall_def *wall, sq3_bvh *tree) {
    sq3_box *boxes = sq_allocate(wall->triangle_count, sizeof *boxes);
    for (uint32_t i = 0; i < wall->triangle_count; i++) {
        boxes[i] = sq3_empty_box();
        for (uint32_t k = 0; k < 3; k++) {
            boxes[i] = sq3_box_with(boxes[i], wall->points[wall->triangles[i].corners[k]]);
        }
    }
    sq3_bvh_build(NULL, tree, boxes, wall->triangle_count);
    free(boxes);
}

static bool crosses_mesh(sq3_sightlines *lines, const sq3_wall_def *wall, sq3_bvh *tree,
                         sq_vec3 to) {
    if (tree->level_count == 0) {
        build_tree(wall, tree);
    }
    sq3_bvh_cast(NULL, tree, lines->eye, to, &lines->found);
    for (uint32_t i = 0; i < lines->found.count; i++) {
        const uint32_t *corner = wall->triangles[lines->found.items[i]].corners;
        if (sq3_segment_crosses(lines->eye, to, wall->points[corner[0]], wall->points[corner[1]],
                                wall->points[corner[2]], &(float){0})) {
            return true;
        }
    }
    return false;
}

float sq3_share_hidden(sq3_sightlines *lines, const sq3_wall_def *wall, sq3_given_mesh *mesh) {
    const sq3_matrix turn = sq3_rotation(wall->turn);
    float hidden = 0.0f;
    for (uint32_t i = 0; i < lines->count; i++) {
        uint32_t crossing = 0;
        for (uint32_t k = 0; k < SQ3_LINES_TO_EACH; k++) {
            const sq_vec3 point = lines->bodies[i].points[k];
            if (wall->kind == SQ3_SPHERE) {
                crossing += crosses_sphere(wall, lines->eye, point);
            } else if (wall->kind == SQ3_BOX) {
                crossing += crosses_box(wall, &turn, lines->eye, point);
            } else {
                crossing += crosses_mesh(lines, wall, &mesh->tree, point);
            }
        }
        const float share = (float)crossing / SQ3_LINES_TO_EACH;
        hidden += lines->bodies[i].weight * sq_max(share - MOSTLY, 0.0f) / (1.0f - MOSTLY);
    }
    return hidden;
}
