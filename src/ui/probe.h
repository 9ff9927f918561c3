/* All that the panels, the sounds and the sparks read of a world. There is a probe for each
 * dimension; that of a 2D world gives vectors whose z is zero. */
#pragma once

#include "base/vec3.h"
#include "play/scene.h"
#include "view/color.h"

typedef struct sq_world_reading {
    uint32_t bodies, particles, springs;
    sq_vec3 gravity;
    sq_integrator integrator;
    sq_body_id held; /* by the hand */
} sq_world_reading;

typedef struct sq_body_reading {
    sq_body_id id; /* serial 0 if there is no such body */
    sq_body_kind kind;
    sq_color color;
    uint32_t particles;
    uint32_t liquid;          /* particles that it holds */
    sq_integrator integrator; /* its own choice, which the world's may override */
    bool closed, has_gas, can_pump;
    float pressure, size, gas, peak_strain; /* the size is an area or a volume */
    float mass, speed, spin;                /* only of a rigid body */
} sq_body_reading;

/* How a body's centre of mass moved over the last tick. */
typedef struct sq_motion_reading {
    sq_vec3 before, after; /* m/s */
    float breadth;         /* m: the side of a square or a cube of its size */
    bool has_gas, rigid;
} sq_motion_reading;

typedef struct sq_event_reading {
    sq_event_type type;
    sq_body_id body;
    sq_vec3 point;
    bool wet; /* a ball popped with liquid in it or round it */
} sq_event_reading;

typedef struct sq_probe {
    const char *size_name, *size_unit, *pressure_unit;

    sq_world_reading (*world)(const sq_scene *scene);
    double (*world_energy)(const sq_scene *scene);

    sq_body_id (*nth_body)(const sq_scene *scene, uint32_t index);
    sq_body_reading (*body)(const sq_scene *scene, sq_body_id id);
    double (*body_energy)(const sq_scene *scene, sq_body_id id);
    /* False unless the body is closed and awake. */
    bool (*motion)(const sq_scene *scene, sq_body_id id, sq_motion_reading *motion);

    bool (*item_exists)(const sq_scene *scene, sq_item item);
    /* False if the item has no such property. */
    bool (*property)(const sq_scene *scene, sq_item item, sq_property property, float *value);
    /* NULL in a dimension with no joints. */
    sq_joint_kind (*joint_kind)(const sq_scene *scene, sq_item joint);

    /* Both are all zero in a dimension with no liquid. */
    sq_liquid_view (*liquid)(const sq_scene *scene);
    sq_liquid_sample (*sample_liquid)(const sq_scene *scene, sq_vec2 point);

    /* Each event is given once. False when there are no more. */
    bool (*take_event)(const sq_scene *scene, sq_event_reading *event);
} sq_probe;

extern const sq_probe sq_probe_2d, sq_probe_3d;

static inline bool sq_finds_body(const sq_probe *probe, const sq_scene *scene, sq_body_id id) {
    return probe->item_exists(scene, (sq_item){SQ_ITEM_BODY, id, 0});
}
