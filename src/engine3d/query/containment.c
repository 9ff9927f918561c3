/* Whether a point is in a body, by the faces that a ray from it along x leaves and enters. */
#include "base/matrix3.h"
#include "engine3d/state/checks.h"

/* Whether the ray passes left of the edge. A tie goes as if the point had been nudged, so a ray
 * through an edge or a corner meets just one of the faces there. */
static bool passes_left(sq_vec3 point, sq_vec3 a, sq_vec3 b) {
    const double turn = ((double)a.y - point.y) * ((double)b.z - point.z) -
                        ((double)a.z - point.z) * ((double)b.y - point.y);
    if (turn != 0.0) {
        return turn > 0.0;
    }
    return a.z != b.z ? a.z > b.z : b.y > a.y;
}

bool sq3_body_contains(const sq3_world *world, sq_body_id id, sq_vec3 point) {
    const sq3_body *body = sq3_inspect_body(world, id);
    if (!body || !sq3_check_vector(world, "point", point, SQ_MAX_SIGHT) || !body->closed) {
        return false;
    }
    int32_t winding = 0;
    for (uint32_t i = 0; i < body->faces.count; i++) {
        const sq_vec3 a = body->positions[body->faces.items[i].corners[0]];
        const sq_vec3 b = body->positions[body->faces.items[i].corners[1]];
        const sq_vec3 c = body->positions[body->faces.items[i].corners[2]];
        const bool leaving = passes_left(point, a, b);
        if (passes_left(point, b, c) == leaving && passes_left(point, c, a) == leaving) {
            const double side = sq3_orientation(a, b, c, point);
            winding += (leaving && side < 0.0) - (!leaving && side > 0.0);
        }
    }
    return winding != 0;
}
