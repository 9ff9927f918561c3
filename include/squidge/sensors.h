/* Regions that tell when bodies come and go, and do nothing to them. */
#ifndef SQUIDGE_SENSORS_H
#define SQUIDGE_SENSORS_H

#include "base.h"

SQ_BEGIN_DECLS

/* A box with a margin around it. A box of no size makes a circle. */
typedef struct sq_sensor_def {
    sq_box box;
    float radius;
    uint32_t mask; /* the categories that it notices */
    uint32_t reserved[10];
} sq_sensor_def;

SQ_API sq_sensor_def sq_sensor_defaults(void);
/* Serial 0 if it refuses. */
SQ_API sq_sensor_id sq_create_sensor(sq_world *world, const sq_sensor_def *def);
SQ_API bool sq_remove_sensor(sq_world *world, sq_sensor_id id);
SQ_API bool sq_sensor_exists(const sq_world *world, sq_sensor_id id);

/* In the order in which they were added. */
SQ_API uint32_t sq_world_sensor_count(const sq_world *world);
SQ_API sq_sensor_id sq_world_sensor(const sq_world *world, uint32_t index);

/* To move it, read this, edit it and pass it back. */
SQ_API sq_sensor_def sq_sensor_definition(const sq_world *world, sq_sensor_id id);
SQ_API bool sq_sensor_configure(sq_world *world, sq_sensor_id id, const sq_sensor_def *def);

SQ_API uint64_t sq_sensor_user_data(const sq_world *world, sq_sensor_id id);
SQ_API bool sq_sensor_set_user_data(sq_world *world, sq_sensor_id id, uint64_t data);

typedef enum sq_sensor_event_type {
    SQ_SENSOR_ENTERED, /* however fast it passed through */
    SQ_SENSOR_LEFT     /* either may no longer exist */
} sq_sensor_event_type;

typedef struct sq_sensor_event {
    sq_sensor_event_type type;
    sq_sensor_id sensor;
    sq_body_id body;
    uint32_t reserved[5];
} sq_sensor_event;

/* Those of the last tick. They last until the next, so sensors may be removed while they are read.
 */
SQ_API const sq_sensor_event *sq_world_sensor_events(const sq_world *world, uint32_t *count);

/* The bodies that were in it in the last tick. Stores `capacity` at most, and returns how many. */
SQ_API uint32_t sq_sensor_bodies(const sq_world *world, sq_sensor_id id, sq_body_id *bodies,
                                 uint32_t capacity);

SQ_END_DECLS

#endif
