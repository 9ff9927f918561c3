/* An XSpringies model, on its way to being a body. Its units are pixels, with y up, and a time and
 * a mass of its own. */
#pragma once

#include "import/import.h"

#define SQ_XSP_WINDOW ((sq_vec2){640.0f, 548.0f}) /* px; the file does not store the size */

typedef enum sq_xsp_force_kind {
    SQ_XSP_GRAVITY,    /* its second value is the direction, in degrees from straight down */
    SQ_XSP_CENTRING,   /* its second is the damping */
    SQ_XSP_ATTRACTION, /* its second is the falloff */
    SQ_XSP_REPULSION,  /* likewise */
    SQ_XSP_COLLISIONS, /* only on or off */
    SQ_XSP_FORCE_COUNT
} sq_xsp_force_kind;

typedef enum sq_xsp_side {
    SQ_XSP_TOP,
    SQ_XSP_LEFT,
    SQ_XSP_RIGHT,
    SQ_XSP_BOTTOM,
    SQ_XSP_SIDE_COUNT
} sq_xsp_side;

typedef struct sq_xsp_force {
    bool on;
    double strength, second; /* zero if it is off */
} sq_xsp_force;

typedef struct sq_xsp_mass {
    double id;
    sq_vec2 position, velocity;
    float mass, bounce;
    bool pinned;
} sq_xsp_mass;

typedef struct sq_xsp_spring {
    double ids[2];
    uint32_t ends[2]; /* places among the masses */
    double stiffness, damping, rest;
    uint32_t line;
} sq_xsp_spring;

typedef struct sq_xsp {
    SQ_ARRAY(sq_xsp_mass) masses; /* by rising id */
    SQ_ARRAY(sq_xsp_spring) springs;
    sq_xsp_force forces[SQ_XSP_FORCE_COUNT];
    double center_id; /* of the mass that centring and attraction aim at; negative for none */
    double viscosity, stickiness;
    bool walls[SQ_XSP_SIDE_COUNT];
    sq_vec2 window;
} sq_xsp;

bool sq_read_xsp(const sq_import *job, sq_xsp *model);

/* Its place among the masses, or SQ_NONE. */
uint32_t sq_find_xsp_mass(const sq_xsp *model, double id);

/* Sets the window, and leaves out the masses that have escaped from it, with a warning. */
void sq_frame_xsp(const sq_import *job, sq_xsp *model);
