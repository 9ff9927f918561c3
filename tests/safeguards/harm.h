/* Measures of the harm that safeguards prevent, and ways to watch a scene for it. */
#pragma once

#include "support/check.h"

typedef double measure(const sq_world *world);

double top_speed(const sq_world *world);      /* m/s, of any particle */
double top_body_speed(const sq_world *world); /* m/s, of any body as a whole */
double intruders(const sq_world *world);      /* particles inside another body */
double wall_breaches(const sq_world *world);  /* edges across a segment, particles behind a line */
double inverted_cells(const sq_world *world);
double tangles(const sq_world *world); /* crossed outlines, inverted cells, bodies inside out */
double escaped_particles(const sq_world *world); /* inner ones, outside their own outline */
double body_count(const sq_world *world);

/* Of the first body. */
double first_area(const sq_world *world);

/* The highest value after any tick. It is infinite if the state ever stops being finite. */
double run_for_peak(sq_session *session, measure *harm, double seconds);

/* The sum of the values after each tick. */
double run_for_sum(sq_session *session, measure *harm, double seconds);

/* These end the session. */
double peak_of(measure *harm, double seconds, sq_session session);
double last_of(measure *harm, double seconds, sq_session session);

/* The peak in the second that follows the wait. */
double peak_after(measure *harm, double seconds, sq_session session);

/* Puts every particle at a random place within `radius` of the origin. */
void shuffle_particles(sq_session *session, float radius, uint32_t seed);

/* Scales the positions about the origin, and leaves the rest shapes as they are. */
void scale_particles(sq_session *session, float x, float y);

/* The keys of a body that is to have one particle. */
#define GRAIN "'kind':'mesh','springs':[]"

static const char *const integrators[] = {"euler", "heun"};
