/* The panel that shows one body's pressure, size, gas and strain, with their recent past. A rigid
 * one has its speed and its spin in place of the first two. Over liquid it shows that. */
#pragma once

#include "ui/probe.h"
#include "ui/widgets.h"

enum {
    SQ_GAUGE_SAMPLES = 360
};

typedef struct sq_gauge {
    const sq_probe *probe;
    sq_body_id body;
    bool on_liquid, has_spot;
    sq_vec2 spot;                                             /* m, where the liquid is measured */
    float pressure[SQ_GAUGE_SAMPLES], size[SQ_GAUGE_SAMPLES]; /* rings, a sample for each tick */
    uint64_t count;
    float energy[SQ_MOST_PLOTTED][SQ_GAUGE_SAMPLES]; /* of the bodies that the scene plots */
    uint64_t energy_count;
} sq_gauge;

/* Turns to `wanted` if that is a body. If its own is gone, it turns to a ball. */
void sq_aim_gauge(sq_gauge *gauge, const sq_scene *scene, sq_body_id wanted);
/* Turns to the liquid at the spot if there is some, or if the scene has nothing else; NULL is for
 * nowhere. It stays there until it is aimed at a body, or it would flicker as waves pass. */
void sq_dip_gauge(sq_gauge *gauge, const sq_scene *scene, const sq_vec2 *spot);
void sq_sample_gauge(sq_gauge *gauge, const sq_scene *scene);

/* Returns the box that it took. */
sq_box sq_show_gauge(sq_ui *ui, const sq_gauge *gauge, const sq_scene *scene, sq_vec2 corner);

/* All on one scale, so that they can be compared. */
sq_box sq_show_energies(sq_ui *ui, const sq_gauge *gauge, const sq_scene *scene, sq_vec2 corner);
