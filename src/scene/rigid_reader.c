/* A rigid body as people write it: a box, a disc or a polygon. */
#include "scene/angle_json.h"
#include "scene/body_json.h"

sq_body_id sq_read_rigid(sq_object *object, sq_world *world, const sq_body_def *material) {
    sq_rigid_def def = sq_rigid_defaults();
    const sq_node polygon = sq_field(object, "polygon");
    const sq_node radius = sq_field(object, "radius");
    const sq_node size = sq_field(object, "size");
    if ((polygon.value != NULL) + (radius.value != NULL) + (size.value != NULL) > 1) {
        sq_reject(object->node, "give only one of size, radius and polygon");
    }
    def.body = *material;
    def.center = sq_read_vector((polygon.value ? sq_field : sq_required)(object, "at"), def.center);
    def.size = sq_read_vector(size, def.size);
    def.radius = (float)sq_read_double(radius, 0.0, SQ_MIN_SIZE, SQ_MAX_SIZE);
    def.points = sq_read_vectors(polygon, SQ_MAX_RIGID_CORNERS, &def.point_count);
    def.angle = sq_read_degrees(sq_field(object, "angle"));
    def.spin = sq_read_float(sq_field(object, "spin"), def.spin);
    def.bounce = sq_read_amount(sq_field(object, "bounce"), def.bounce);
    const sq_body_id id = sq_present(object->node) ? sq_add_rigid(world, &def) : (sq_body_id){0};
    if (!id.serial) {
        sq_reject_aliased_field(object->node, sq_world_error(world),
                                &(sq_alias){"points", "polygon"}, 1);
    }
    free((void *)def.points);
    return id;
}
