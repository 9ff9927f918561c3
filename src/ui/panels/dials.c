#include "ui/panels/dials.h"

#include "base/vec2.h"

#define DEGREES (180.0f / 3.14159265f)

/* clang-format off */
static const sq_dial dials[SQ_PROPERTY_COUNT] = {
    [SQ_MASS]         = {"Mass", "kg", 0.01f, 100.0f, true, false, "Shared among its particles"},
    [SQ_REST]         = {"Rest length", "m", 0.01f, 10.0f, true, false, "The length at which it neither pulls nor pushes"},
    [SQ_STIFFNESS]    = {"Stiffness", "N/m", 0.1f, 1e5f, true, false, "Force for each metre of stretch. Ropes stiffen until it is set"},
    [SQ_DAMPING]      = {"Damping", "N·s/m", 0.001f, 100.0f, true, true, "The force against the speed of stretching"},
    [SQ_CALM]         = {"Calm", "/s", 0.1f, 50.0f, true, true, "How fast its wobble dies away"},
    [SQ_GAS]          = {"Gas (nRT)", "J", 0.5f, 1e4f, true, true, "Pressure times the room that it fills"},
    [SQ_MOLES]        = {"Amount", "mol", 2e-4f, 5.0f, true, true, "The same gas, counted in moles"},
    [SQ_TEMPERATURE]  = {"Temperature", "K", 20.0f, 2000.0f, true, false, "Warmer gas pushes harder"},
    [SQ_FRICTION]     = {"Friction", "", 0.0f, 2.0f, false, false, "Two surfaces grip with the root of the product of theirs"},
    [SQ_BOUNCE]       = {"Bounce", "", 0.0f, 1.0f, false, false, "The share of the speed that it gives back"},
    [SQ_TEAR]         = {"Tear strain", "", 0.02f, 3.0f, true, true, "It breaks when stretched by this share; 0 for never"},
    [SQ_YIELD]        = {"Yield strain", "", 0.01f, 1.0f, true, true, "Past this it keeps its dents; 0 for never"},
    [SQ_LIFT]         = {"Lift", "× g", 0.0f, 5.0f, false, false, "Above 1 it floats"},
    [SQ_MOTOR_SPEED]  = {"Motor speed", "rad/s", -30.0f, 30.0f, false, false, "Counter-clockwise"},
    [SQ_MOTOR_TORQUE] = {"Torque", "N·m", 0.1f, 1000.0f, true, true, "The most that its motor gives; 0 for none"},
    [SQ_MUSCLE_SWING] = {"Muscle", "", 0.0f, 0.9f, false, false, "The share by which its rest length swings"},
    [SQ_MUSCLE_RATE]  = {"Beat", "Hz", 0.0f, 5.0f, false, false, "Swings in a second"},
    [SQ_MUSCLE_PHASE] = {"Phase", "turns", 0.0f, 1.0f, false, false, "Where in its swing it is now"},
    [SQ_DENSITY]      = {"Density", "kg/m²", 0.1f, 20.0f, true, false, "Whatever is less dense floats"},
    [SQ_GRAVITY_Y]    = {"Gravity up", "m/s²", -30.0f, 30.0f, false, false, "On Earth it is -9.81"},
    [SQ_GRAVITY_X]    = {"Gravity right", "m/s²", -30.0f, 30.0f, false, false, NULL},
    [SQ_GRAVITY_Z]    = {"Gravity front", "m/s²", -30.0f, 30.0f, false, false, "Along z; right is along x"},
    [SQ_DRAG]         = {"Drag", "/s", 0.01f, 20.0f, true, true, "How fast all motion dies away"},
    [SQ_WIND_X]       = {"Wind right", "m/s", -20.0f, 20.0f, false, false, NULL},
    [SQ_WIND_Y]       = {"Wind up", "m/s", -20.0f, 20.0f, false, false, NULL},
    [SQ_WIND_Z]       = {"Wind front", "m/s", -20.0f, 20.0f, false, false, "Along z; right is along x"},
    [SQ_GUSTS]        = {"Gusts", "", 0.0f, 1.0f, false, false, "The share by which the wind varies"},
    [SQ_RADIUS]       = {"Radius", "m", 0.0f, 5.0f, false, false, "How far it reaches beyond its box"},
    [SQ_STICKINESS]   = {"Stickiness", "N", 0.1f, 1000.0f, true, true, "The pull that it takes to free each particle that touches it"},
    [SQ_TACK]         = {"Tack", "N·s", 0.01f, 100.0f, true, true, "What it takes from the rebound of a loose particle"},
    [SQ_REPULSION]    = {"Repulsion", "m/s²", -100.0f, 100.0f, false, false, "How hard it pushes things away, 1 m off"},
    [SQ_STRENGTH]     = {"Pull", "m/s²", -100.0f, 100.0f, false, false, "How hard it draws things in, 1 m off; below zero it pushes"},
    [SQ_FALLOFF]      = {"Falloff", "", 0.0f, 3.0f, false, false, "The power of the distance by which it weakens; gravity's is 2"},
    [SQ_STEERING]     = {"Steering", "rad/s", -30.0f, 30.0f, false, false, "The motor's speed while you steer right; below zero a wheel rolls right"},
    [SQ_LOWER]        = {"From", "°", -180.0f, 0.0f, false, false, "How far it can turn clockwise"},
    [SQ_UPPER]        = {"To", "°", 0.0f, 180.0f, false, false, "How far it can turn counter-clockwise"},
    [SQ_BREAKING_FORCE] = {"Breaks at", "N", 1.0f, 1e5f, true, true, "The force that breaks it; 0 for never"},
    [SQ_BELT]         = {"Belt", "m/s", -10.0f, 10.0f, false, false, "The speed of its surface, the way that it was drawn"},
    [SQ_VELOCITY_X]   = {"Travel right", "m/s", -5.0f, 5.0f, false, false, NULL},
    [SQ_VELOCITY_Y]   = {"Travel up", "m/s", -5.0f, 5.0f, false, false, NULL},
    [SQ_SPIN]         = {"Spin", "rad/s", -5.0f, 5.0f, false, false, "Counter-clockwise"},
    [SQ_ABOUT_X]      = {"Axle x", "m", -20.0f, 20.0f, false, false, "The point that it spins about"},
    [SQ_ABOUT_Y]      = {"Axle y", "m", -20.0f, 20.0f, false, false, "The point that it spins about"},
    [SQ_SWING_X]      = {"Swing right", "m", -5.0f, 5.0f, false, false, "How far it goes each way"},
    [SQ_SWING_Y]      = {"Swing up", "m", -5.0f, 5.0f, false, false, "How far it goes each way"},
    [SQ_PERIOD]       = {"Period", "s", 0.5f, 30.0f, true, false, "The time for a swing there and back"},
    [SQ_PHASE]        = {"Phase", "turns", 0.0f, 0.99f, false, false, "Where in its swing it is now"},
    [SQ_VISCOSITY]    = {"Viscosity", "m²/s", 0.001f, 1.0f, true, true, "Of its liquid: 0 for water, and 0.3 for honey"},
    [SQ_SPACING]      = {"Spacing", "m", 0.03f, 0.2f, true, false, "Between its liquid's particles; finer is slower"},
    [SQ_FLOW_SPEED]   = {"Speed", "m/s", 0.2f, 20.0f, true, false, "Of what leaves it"},
    [SQ_WIDTH]        = {"Width", "m", 0.05f, 4.0f, true, false, "Of its mouth"}};

/* What these mean for a slider. */
static const sq_dial slider_dials[SQ_PROPERTY_COUNT] = {
    [SQ_MOTOR_SPEED]  = {"Motor speed", "m/s", -10.0f, 10.0f, false, false, "Along its rail"},
    [SQ_MOTOR_TORQUE] = {"Motor force", "N", 0.1f, 1e4f, true, true, "The most that its motor gives; 0 for none"},
    [SQ_STEERING]     = {"Steering", "m/s", -10.0f, 10.0f, false, false, "The motor's speed while you steer right"},
    [SQ_LOWER]        = {"From", "m", -5.0f, 0.0f, false, false, "How far it can slide back"},
    [SQ_UPPER]        = {"To", "m", 0.0f, 5.0f, false, false, "How far it can slide on"}};

/* What these mean for an attractor. */
static const sq_dial attractor_dials[SQ_PROPERTY_COUNT] = {
    [SQ_STIFFNESS]    = {"Centring", "N/m", 0.1f, 1000.0f, true, true, "A spring to each body's centre of mass"},
    [SQ_DAMPING]      = {"Damping", "N·s/m", 0.01f, 100.0f, true, true, "The force against the speed of each body's centre"},
    [SQ_RADIUS]       = {"Core", "m", 0.0f, 5.0f, false, false, "Within this its pull fades away"}};

static const sq_dial drain_radius = {"Radius", "m", 0.1f, 4.0f, true, false, "It swallows the liquid within this"};
/* clang-format on */

const sq_dial *sq_dial_for(sq_item_type type, bool slides, sq_property property) {
    if (type == SQ_ITEM_DRAIN && property == SQ_RADIUS) {
        return &drain_radius;
    }
    if (type == SQ_ITEM_ATTRACTOR && attractor_dials[property].label) {
        return &attractor_dials[property];
    }
    return slides && slider_dials[property].label ? &slider_dials[property] : &dials[property];
}

float sq_dial_factor(bool slides, sq_property property) {
    return !slides && (property == SQ_LOWER || property == SQ_UPPER) ? DEGREES : 1.0f;
}

float sq_dial_share(const sq_dial *form, float value) {
    return form->logarithmic
               ? logf(sq_max(value, form->low) / form->low) / logf(form->high / form->low)
               : (value - form->low) / (form->high - form->low);
}

float sq_dial_value(const sq_dial *form, float share) {
    if (!form->logarithmic) {
        const double step = pow(10.0, floor(log10((form->high - form->low) / 40.0)));
        const double value = form->low + share * (form->high - form->low);
        return fabs(value) < 0.015 * (form->high - form->low) ? 0.0f
                                                              : (float)(step * round(value / step));
    }
    const double value = form->low * pow((double)form->high / form->low, share);
    const double step = pow(10.0, floor(log10(value)) - 1.0);
    return form->has_zero && share < 0.01f ? 0.0f : (float)(step * round(value / step));
}
