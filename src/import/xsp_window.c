/* Which masses belong to a model. XSpringies' walls only stop a mass that crosses them from inside,
 * so its files may hold some that got out long ago and are still falling. */
#include "import/xsp.h"

#define LARGEST_WINDOW 4096.0f /* px a side: more than any screen that it was stretched to fill */
#define FURTHEST 20000.0f      /* px from the window, past a side with no wall */
#define WINDOW_MARGIN 20.0f    /* px to spare, in a window that had to grow */
#define ROUNDING 2.0f          /* px by which a mass may lie behind a wall and still count */

static bool is_within(const sq_xsp *model, const sq_xsp_mass *mass, sq_vec2 window) {
    float leeway[SQ_XSP_SIDE_COUNT];
    for (uint32_t i = 0; i < SQ_XSP_SIDE_COUNT; i++) {
        leeway[i] = model->walls[i] && !mass->pinned ? ROUNDING : FURTHEST;
    }
    return sq_box_contains(
        (sq_box){{-leeway[SQ_XSP_LEFT], -leeway[SQ_XSP_BOTTOM]},
                 {window.x + leeway[SQ_XSP_RIGHT], window.y + leeway[SQ_XSP_TOP]}},
        mass->position);
}

/* The top and right walls move with the window's size. It was larger if masses out there are tied
 * to others, or if there are no others. */
static sq_vec2 find_window(const sq_xsp *model) {
    const sq_xsp_mass *masses = model->masses.items;
    bool *tied = sq_allocate(model->masses.count, sizeof *tied);
    for (uint32_t i = 0; i < 2 * model->springs.count; i++) {
        tied[model->springs.items[i / 2].ends[i % 2]] = true;
    }
    bool any_inside = false;
    for (uint32_t i = 0; i < model->masses.count; i++) {
        any_inside = any_inside || is_within(model, &masses[i], SQ_XSP_WINDOW);
    }
    sq_vec2 window = SQ_XSP_WINDOW;
    for (uint32_t i = 0; i < model->masses.count; i++) {
        if ((tied[i] || !any_inside) && !is_within(model, &masses[i], SQ_XSP_WINDOW) &&
            is_within(model, &masses[i], sq_v(LARGEST_WINDOW, LARGEST_WINDOW))) {
            const sq_vec2 at = masses[i].position;
            window.x = model->walls[SQ_XSP_RIGHT] && at.x > SQ_XSP_WINDOW.x
                           ? sq_max(window.x, at.x + WINDOW_MARGIN)
                           : window.x;
            window.y = model->walls[SQ_XSP_TOP] && at.y > SQ_XSP_WINDOW.y
                           ? sq_max(window.y, at.y + WINDOW_MARGIN)
                           : window.y;
        }
    }
    free(tied);
    return window;
}

/* Returns how many it dropped. */
static uint32_t renumber_springs(sq_xsp *model) {
    const uint32_t count = model->springs.count;
    model->springs.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        sq_xsp_spring spring = model->springs.items[i];
        spring.ends[0] = sq_find_xsp_mass(model, spring.ids[0]);
        spring.ends[1] = sq_find_xsp_mass(model, spring.ids[1]);
        model->springs.items[model->springs.count] = spring;
        model->springs.count += spring.ends[0] != SQ_NONE && spring.ends[1] != SQ_NONE;
    }
    return count - model->springs.count;
}

void sq_frame_xsp(const sq_import *job, sq_xsp *model) {
    model->window = find_window(model);
    if (!sq_equal(model->window, SQ_XSP_WINDOW)) {
        sq_warn(job->notes,
                "%s: it does not fit the usual window, so its walls enclose %.0f by %.0f pixels",
                job->path, model->window.x, model->window.y);
    }
    const uint32_t count = model->masses.count;
    model->masses.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq_xsp_mass mass = model->masses.items[i];
        if (is_within(model, &mass, model->window)) {
            model->masses.items[model->masses.count++] = mass;
        } else {
            sq_warn(job->notes,
                    "%s: mass %g has strayed out of the window, to (%g, %g), and is left out",
                    job->path, mass.id, mass.position.x, mass.position.y);
        }
    }
    const uint32_t dropped = renumber_springs(model);
    if (dropped > 0) {
        sq_warn(job->notes, "%s: the springs of the strays are left out too: %u in all", job->path,
                dropped);
    }
}
