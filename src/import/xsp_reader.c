#include "import/lines.h"
#include "import/xsp.h"

static sq_vec2 read_pair(sq_lines *lines, const char *first, const char *second) {
    const float x = (float)sq_next_number(lines, first);
    return sq_v(x, (float)sq_next_number(lines, second));
}

static double read_within(sq_lines *lines, const char *what, double low, double high) {
    const double given = sq_next_number(lines, what);
    const double kept = fmin(fmax(given, low), high);
    if (kept != given) {
        sq_warn(lines->notes, "%s: line %u: %s is taken as %g, not %g", lines->name, lines->number,
                what, kept, given);
    }
    return kept;
}

static void read_mass(sq_lines *lines, sq_xsp *model) {
    sq_xsp_mass read = {.id = sq_next_number(lines, "the mass's id")};
    read.position = read_pair(lines, "x", "y");
    read.velocity = read_pair(lines, "the speed in x", "the speed in y");
    const float mass = (float)sq_next_number(lines, "the mass");
    read.pinned = mass < 0.0f;
    read.mass = mass == 0.0f ? 1.0f : fabsf(mass);
    read.bounce = (float)read_within(lines, "the bounce", 0.0, 1.0);
    SQ_PUSH(model->masses, read);
    if (model->masses.count > SQ_MAX_PARTICLES) {
        sq_reject_line(lines, "this passes the limit of %u particles", SQ_MAX_PARTICLES);
    }
}

static void read_spring(sq_lines *lines, sq_xsp *model) {
    sq_xsp_spring read = {.line = lines->number};
    (void)sq_next_number(lines, "the spring's id");
    read.ids[0] = sq_next_number(lines, "its first mass");
    read.ids[1] = sq_next_number(lines, "its second mass");
    read.stiffness = sq_next_number(lines, "the stiffness");
    read.damping = sq_next_number(lines, "the damping");
    read.rest = sq_next_number(lines, "the rest length");
    SQ_PUSH(model->springs, read);
    if (read.stiffness < 0.0 || read.damping < 0.0 || read.rest < 0.0) {
        sq_reject_line(lines, "stiffness, damping and rest length must be at least 0");
    } else if (model->springs.count > SQ_MAX_SPRINGS) {
        sq_reject_line(lines, "this passes the limit of %u springs", SQ_MAX_SPRINGS);
    }
}

static void read_force(sq_lines *lines, sq_xsp *model) {
    const double which = sq_next_number(lines, "the force's number");
    sq_xsp_force force = {.on = sq_next_number(lines, "its switch") != 0.0};
    if (which < 0.0 || which >= SQ_XSP_FORCE_COUNT || which != floor(which)) {
        if (force.on) {
            sq_warn(lines->notes, "%s: line %u: force %g is unknown, and is not carried over",
                    lines->name, lines->number, which);
        }
        return;
    }
    const sq_xsp_force_kind kind = (sq_xsp_force_kind)which;
    if (force.on && kind == SQ_XSP_CENTRING) {
        force.strength = read_within(lines, "its strength", 0.0, INFINITY);
        force.second = read_within(lines, "its damping", 0.0, INFINITY);
    } else if (force.on && kind != SQ_XSP_COLLISIONS) {
        force.strength = sq_next_number(lines, "its strength");
        force.second = kind == SQ_XSP_GRAVITY
                           ? sq_next_number(lines, "its direction")
                           : read_within(lines, "its exponent", 0.0, SQ_MAX_FALLOFF);
    }
    model->forces[kind] = force;
}

/* These only set up its editor and its solver. */
static bool is_setting(const sq_lines *lines) {
    static const char *const settings[] = {"cmas", "elas", "kspr", "kdmp", "fixm",
                                           "shws", "step", "prec", "adpt", "gsnp"};
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(settings); i++) {
        found = found || sq_keyword_is(lines, settings[i]);
    }
    return found;
}

static void read_line(sq_lines *lines, sq_xsp *model) {
    if (sq_keyword_is(lines, "mass")) {
        read_mass(lines, model);
    } else if (sq_keyword_is(lines, "spng")) {
        read_spring(lines, model);
    } else if (sq_keyword_is(lines, "frce")) {
        read_force(lines, model);
    } else if (sq_keyword_is(lines, "cent")) {
        model->center_id = sq_next_number(lines, "the central mass");
    } else if (sq_keyword_is(lines, "visc")) {
        model->viscosity = read_within(lines, "the viscosity", 0.0, INFINITY);
    } else if (sq_keyword_is(lines, "stck")) {
        model->stickiness = read_within(lines, "the stickiness", 0.0, INFINITY);
    } else if (sq_keyword_is(lines, "wall")) {
        for (uint32_t i = 0; i < SQ_XSP_SIDE_COUNT; i++) {
            model->walls[i] = sq_next_number(lines, "a wall's switch") != 0.0;
        }
    } else if (!is_setting(lines)) {
        sq_warn(lines->notes, "%s: line %u: \"%.*s\" is unknown, and is not carried over",
                lines->name, lines->number, sq_quoted_length(lines->keyword), lines->keyword.start);
    }
}

static int compare_ids(const void *left, const void *right) {
    const sq_xsp_mass *a = left;
    const sq_xsp_mass *b = right;
    return (a->id > b->id) - (a->id < b->id);
}

uint32_t sq_find_xsp_mass(const sq_xsp *model, double id) {
    const sq_xsp_mass *found = bsearch(&(sq_xsp_mass){.id = id}, model->masses.items,
                                       model->masses.count, sizeof *found, compare_ids);
    return found ? (uint32_t)(found - model->masses.items) : SQ_NONE;
}

/* A spring from a mass to itself does nothing. */
static void join_springs(sq_lines *lines, sq_xsp *model) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < model->springs.count && !lines->failed; i++) {
        sq_xsp_spring spring = model->springs.items[i];
        lines->number = spring.line;
        for (uint32_t k = 0; k < 2; k++) {
            spring.ends[k] = sq_find_xsp_mass(model, spring.ids[k]);
            if (spring.ends[k] == SQ_NONE) {
                sq_reject_line(lines, "there is no mass %g", spring.ids[k]);
            }
        }
        if (spring.ends[0] != spring.ends[1]) {
            model->springs.items[kept++] = spring;
        } else if (!lines->failed) {
            sq_warn(lines->notes,
                    "%s: line %u: both ends of the spring are mass %g, so it is left out",
                    lines->name, spring.line, spring.ids[0]);
        }
    }
    model->springs.count = kept;
}

bool sq_read_xsp(const sq_import *job, sq_xsp *model) {
    sq_lines lines = sq_start_lines(job->path, &job->contents, job->notes);
    *model = (sq_xsp){.center_id = -1.0, .walls = {true, true, true, true}};
    while (sq_next_line(&lines)) {
        read_line(&lines, model);
    }
    if (lines.failed || model->masses.count == 0) {
        return !lines.failed && sq_fail(job->notes, "%s: it has no masses", job->path);
    }
    qsort(model->masses.items, model->masses.count, sizeof(sq_xsp_mass), compare_ids);
    for (uint32_t i = 1; i < model->masses.count; i++) {
        if (model->masses.items[i].id == model->masses.items[i - 1].id) {
            return sq_fail(job->notes, "%s: two masses have the id %g", job->path,
                           model->masses.items[i].id);
        }
    }
    join_springs(&lines, model);
    return !lines.failed;
}
