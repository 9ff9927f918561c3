/* XSpringies models. Their units are pixels and a time of their own. Lengths and time are each
 * scaled by one factor, so the model makes the same motion, at a pace that puts its gravity at
 * Earth's. */
#include "base/portable.h"
#include "import/import.h"
#include "import/lines.h"

#define METRES_IN_A_PIXEL 0.015
#define KILOGRAMS_IN_A_UNIT 0.1
#define USUAL_GRAVITY 10.0  /* px a unit of time squared; it sets the pace of a weightless model */
#define WINDOW_WIDTH 640.0f /* px; the file does not store the size */
#define WINDOW_HEIGHT 530.0f

typedef struct mass {
    double id;
    sq_vec2 position, velocity;
    float weight; /* negative if pinned */
} mass;

typedef struct spring {
    double ends[2];
    double stiffness, damping, rest;
    uint32_t line;
} spring;

typedef struct model {
    SQ_ARRAY(mass) masses;
    SQ_ARRAY(spring) springs;
    double gravity, degrees, viscosity, stickiness, bounce_sum;
    bool walls[4]; /* top, left, right, bottom */
} model;

static sq_vec2 read_pair(sq_lines *lines, const char *first, const char *second) {
    const float x = (float)sq_next_number(lines, first);
    return sq_v(x, (float)sq_next_number(lines, second));
}

static void read_mass(sq_lines *lines, model *all) {
    mass read = {.id = sq_next_number(lines, "the mass's id")};
    read.position = read_pair(lines, "x", "y");
    read.velocity = read_pair(lines, "the speed in x", "the speed in y");
    read.weight = (float)sq_next_number(lines, "the mass");
    all->bounce_sum += sq_next_number(lines, "the bounce");
    read.weight = read.weight == 0.0f ? 1.0f : read.weight;
    SQ_PUSH(all->masses, read);
    if (all->masses.count > SQ_MAX_PARTICLES) {
        sq_reject_line(lines, "this passes the limit of %u particles", SQ_MAX_PARTICLES);
    }
}

static void read_spring(sq_lines *lines, model *all) {
    spring read = {.line = lines->number};
    (void)sq_next_number(lines, "the spring's id");
    read.ends[0] = sq_next_number(lines, "its first mass");
    read.ends[1] = sq_next_number(lines, "its second mass");
    read.stiffness = sq_next_number(lines, "the stiffness");
    read.damping = sq_next_number(lines, "the damping");
    read.rest = sq_next_number(lines, "the rest length");
    SQ_PUSH(all->springs, read);
    if (read.stiffness < 0.0 || read.damping < 0.0 || read.rest < 0.0) {
        sq_reject_line(lines, "stiffness, damping and rest length must be at least 0");
    } else if (all->springs.count > SQ_MAX_SPRINGS) {
        sq_reject_line(lines, "this passes the limit of %u springs", SQ_MAX_SPRINGS);
    }
}

static void read_force(sq_lines *lines, model *all) {
    static const char *const names[] = {"gravity", "centring", "attraction to a point",
                                        "wall repulsion"};
    const double which = sq_next_number(lines, "the force's number");
    const bool on = sq_next_number(lines, "its switch") != 0.0;
    const double strength = sq_next_number(lines, "its strength");
    const double second = sq_next_number(lines, "its second value");
    if (which == 0.0) {
        all->gravity = on ? strength : 0.0;
        all->degrees = second;
    } else if (on && !lines->failed) {
        sq_warn(lines->notes, "%s: line %u: force %g (%s) is not carried over", lines->name,
                lines->number, which,
                which >= 1.0 && which < SQ_COUNT_OF(names) ? names[(uint32_t)which] : "unknown");
    }
}

static bool is_editor_setting(const sq_lines *lines) {
    static const char *const settings[] = {"cmas", "elas", "kspr", "kdmp", "fixm", "shws",
                                           "cent", "step", "prec", "adpt", "gsnp"};
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(settings); i++) {
        found = found || sq_keyword_is(lines, settings[i]);
    }
    return found;
}

static void read_line(sq_lines *lines, model *all) {
    if (sq_keyword_is(lines, "mass")) {
        read_mass(lines, all);
    } else if (sq_keyword_is(lines, "spng")) {
        read_spring(lines, all);
    } else if (sq_keyword_is(lines, "frce")) {
        read_force(lines, all);
    } else if (sq_keyword_is(lines, "visc")) {
        all->viscosity = sq_next_number(lines, "the viscosity");
    } else if (sq_keyword_is(lines, "stck")) {
        all->stickiness = sq_next_number(lines, "the stickiness");
        if (all->stickiness != 0.0) {
            sq_warn(lines->notes,
                    "%s: line %u: sticky walls are not carried over; they get friction instead",
                    lines->name, lines->number);
        }
    } else if (sq_keyword_is(lines, "wall")) {
        for (uint32_t i = 0; i < 4; i++) {
            all->walls[i] = sq_next_number(lines, "a wall's switch") != 0.0;
        }
    } else if (!is_editor_setting(lines)) {
        sq_warn(lines->notes, "%s: line %u: \"%.*s\" is unknown, and is not carried over",
                lines->name, lines->number, sq_quoted_length(lines->keyword), lines->keyword.start);
    }
}

static int compare_ids(const void *left, const void *right) {
    const mass *a = left;
    const mass *b = right;
    return (a->id > b->id) - (a->id < b->id);
}

typedef struct units {
    double metres, seconds; /* in one of the model's */
} units;

static sq_spring_def convert_spring(sq_lines *lines, const model *all, const spring *given,
                                    units unit) {
    uint32_t ends[2] = {0, 0};
    lines->number = given->line;
    for (uint32_t i = 0; i < 2; i++) {
        const mass *end = bsearch(&(mass){.id = given->ends[i]}, all->masses.items,
                                  all->masses.count, sizeof(mass), compare_ids);
        ends[i] = end ? (uint32_t)(end - all->masses.items) : 0;
        if (!end || (i == 1 && ends[0] == ends[1])) {
            sq_reject_line(lines,
                           end ? "both ends of the spring are mass %g" : "there is no mass %g",
                           given->ends[i]);
        }
    }
    sq_spring_def def = sq_spring_defaults();
    def.a = ends[0];
    def.b = ends[1];
    def.rest = (float)(given->rest * unit.metres);
    def.stiffness = (float)(given->stiffness * KILOGRAMS_IN_A_UNIT / (unit.seconds * unit.seconds));
    def.damping = (float)(given->damping * KILOGRAMS_IN_A_UNIT / unit.seconds);
    return def;
}

static bool add_body(sq_lines *lines, const model *all, units unit, sq_world *world) {
    const uint32_t count = all->masses.count;
    sq_vec2 *motion = sq_allocate(count, 2 * sizeof *motion);
    float *masses = sq_allocate(count, sizeof *masses);
    sq_spring_def *springs = sq_allocate(all->springs.count, sizeof *springs);
    sq_indices pins = {0};
    for (uint32_t i = 0; i < count; i++) {
        const mass *given = &all->masses.items[i];
        motion[i] = sq_scale(given->position, (float)unit.metres);
        motion[count + i] = sq_scale(
            given->velocity, given->weight > 0.0f ? (float)(unit.metres / unit.seconds) : 0.0f);
        masses[i] = (float)(fabsf(given->weight) * KILOGRAMS_IN_A_UNIT);
        if (given->weight < 0.0f) {
            SQ_PUSH(pins, i);
        }
    }
    for (uint32_t i = 0; i < all->springs.count; i++) {
        springs[i] = convert_spring(lines, all, &all->springs.items[i], unit);
    }
    sq_mesh_def def = sq_mesh_defaults();
    def.positions = motion;
    def.velocities = motion + count;
    def.body.masses = masses;
    def.particle_count = def.body.mass_count = count;
    def.springs = springs;
    def.spring_count = all->springs.count;
    def.body.pins = pins.items;
    def.body.pin_count = pins.count;
    def.body.calm = 0.0f;
    const bool added = !lines->failed && sq_add_mesh(world, &def).serial != 0;
    free(motion);
    free(masses);
    free(springs);
    free(pins.items);
    return added;
}

static bool add_surroundings(const model *all, sq_box bounds, units unit, sq_world *world) {
    static const sq_vec2 inward[4] = {{0.0f, -1.0f}, {1.0f, 0.0f}, {-1.0f, 0.0f}, {0.0f, 1.0f}};
    const sq_box window =
        sq_box_union(bounds, (sq_box){{0.0f, 0.0f}, {WINDOW_WIDTH, WINDOW_HEIGHT}});
    bool added = true;
    for (uint32_t i = 0; added && i < 4; i++) {
        sq_wall_def wall = sq_wall_defaults();
        /* Set back by the skins, so that a mass that lay on a wall still does. */
        wall.line_point =
            sq_add_scaled(sq_scale(i % 2 ? window.min : window.max, (float)unit.metres), inward[i],
                          -SQ_WALL_SKIN - 0.02f);
        wall.line_normal = inward[i];
        wall.friction = all->stickiness > 0.0 ? 2.0f : 0.0f;
        wall.bounce = all->stickiness > 0.0
                          ? 0.0f
                          : sq_clamp((float)(all->bounce_sum / all->masses.count), 0.0f, 1.0f);
        added = !all->walls[i] || sq_add_wall(world, &wall);
    }
    sq_settings settings = sq_world_settings(world);
    const sq_vec2 way = sq_direction((float)(fmod(all->degrees, 360.0) / 360.0));
    settings.gravity = sq_scale(
        sq_v(way.y, -way.x), (float)(all->gravity * unit.metres / (unit.seconds * unit.seconds)));
    settings.drag = (float)(all->viscosity / unit.seconds);
    return added && sq_world_configure(world, &settings);
}

static bool build(const sq_import *job, sq_lines *lines, model *all, sq_world *world) {
    if (all->masses.count == 0) {
        return sq_fail(job->notes, "%s: it has no masses", job->path);
    }
    qsort(all->masses.items, all->masses.count, sizeof(mass), compare_ids);
    sq_box bounds = sq_box_empty();
    for (uint32_t i = 0; i < all->masses.count; i++) {
        bounds = sq_box_with(bounds, all->masses.items[i].position);
        if (i > 0 && all->masses.items[i].id == all->masses.items[i - 1].id) {
            return sq_fail(job->notes, "%s: two masses have the id %g", job->path,
                           all->masses.items[i].id);
        }
    }
    units unit = {.metres = job->options.width > 0.0f && sq_box_longer_side(bounds) > 0.0f
                                ? sq_import_scale(job, sq_box_size(bounds))
                                : METRES_IN_A_PIXEL};
    unit.seconds =
        sqrt((all->gravity != 0.0 ? fabs(all->gravity) : USUAL_GRAVITY) * unit.metres / 9.81);
    return (add_body(lines, all, unit, world) && add_surroundings(all, bounds, unit, world)) ||
           (!lines->failed && sq_fail(job->notes, "%s: the model is out of range: %s", job->path,
                                      sq_world_error(world)));
}

bool sq_import_xsp(const sq_import *job, sq_world *world) {
    sq_lines lines = sq_start_lines(job->path, &job->contents, job->notes);
    model all = {.walls = {true, true, true, true}};
    while (sq_next_line(&lines)) {
        read_line(&lines, &all);
    }
    const bool built = !lines.failed && build(job, &lines, &all, world);
    free(all.masses.items);
    free(all.springs.items);
    return built;
}
