/* What all the other headers build on. */
#ifndef SQUIDGE_BASE_H
#define SQUIDGE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Marks what a shared library exports. Define it as nothing to hide Squidge inside one of yours. */
#ifndef SQ_API
#if defined(_WIN32) && defined(SQ_BUILDING_DLL)
#define SQ_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define SQ_API __attribute__((visibility("default")))
#else
#define SQ_API
#endif
#endif

#ifdef __cplusplus
#define SQ_BEGIN_DECLS extern "C" {
#define SQ_END_DECLS }
#else
#define SQ_BEGIN_DECLS
#define SQ_END_DECLS
#endif

#define SQ_TICKS_PER_SECOND 120

/* Rises whenever the same input would give another hash. */
#define SQ_SIMULATION_VERSION 2

/* Asks for a value that suits the body's mass, size and resolution. */
#define SQ_AUTO (-1.0f)

#define SQ_NONE UINT32_MAX /* for an index */

#define SQ_GAS_CONSTANT 8.3144626f /* J/(mol K) */

typedef struct sq_vec2 {
    float x, y;
} sq_vec2;

typedef struct sq_box {
    sq_vec2 min, max;
} sq_box;

/* A run of items in an array. */
typedef struct sq_range {
    uint32_t first, count;
} sq_range;

typedef struct sq_world sq_world;

/* Serials are never reused, so the id of something removed stays invalid. 0 means none. */
typedef struct sq_body_id {
    uint32_t serial;
} sq_body_id;

typedef struct sq_wall_id {
    uint32_t serial;
} sq_wall_id;

typedef struct sq_water_id {
    uint32_t serial;
} sq_water_id;

typedef struct sq_link_id {
    uint32_t serial;
} sq_link_id;

typedef struct sq_sensor_id {
    uint32_t serial;
} sq_sensor_id;

typedef struct sq_attractor_id {
    uint32_t serial;
} sq_attractor_id;

/* Two things collide if each has a category that is in the other's mask. */
typedef struct sq_filter {
    uint32_t category, mask; /* a bit for each category */
} sq_filter;

/* What a new body or wall has. */
#define SQ_DEFAULT_CATEGORY 1u
#define SQ_ALL_CATEGORIES 0xffffffffu

#endif
