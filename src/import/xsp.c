/* XSpringies models. Lengths, masses and time are each scaled by one factor, so the model makes the
 * same motion, at a pace that puts its gravity at Earth's. */
#include "import/xsp.h"

#include "base/portable.h"

#define METRES_IN_A_PIXEL 0.015
#define KILOGRAMS_IN_A_UNIT 0.1
#define USUAL_GRAVITY 10.0 /* px a unit of time squared; it sets the pace of a weightless model */
#define NAIL_RADIUS 4.0    /* px, of a pinned mass */
#define CENTER_RADIUS 1.0  /* px, of the point that attracts */
#define VIEW_MARGIN 12.0f  /* px */

typedef struct units {
    double metres, seconds; /* in one of the model's */
} units;

/* In px, by XSpringies' rule. */
static double radius_of(const sq_xsp_mass *mass) {
    return mass->pinned ? NAIL_RADIUS
                        : fmin(fmax(floor(2.0 * sq_logarithm(4.0 * mass->mass + 1.0)), 1.0), 64.0);
}

static float to_stiffness(double value, units unit) {
    return (float)(value * KILOGRAMS_IN_A_UNIT / (unit.seconds * unit.seconds));
}

static float to_damping(double value, units unit) {
    return (float)(value * KILOGRAMS_IN_A_UNIT / unit.seconds);
}

/* From an acceleration 1 px away to that 1 m away. */
static float to_pull(sq_xsp_force force, units unit) {
    const double exponent = (force.second + 1.0) * sq_logarithm(unit.metres);
    const double scale =
        exponent < 0.0 ? sq_decay(-exponent) : 1.0 / sq_decay(fmin(exponent, 64.0));
    return (float)(force.strength * scale / (unit.seconds * unit.seconds));
}

/* A mass just behind a wall is put on it, or the engine would move the whole body clear. */
static sq_vec2 place_of(const sq_xsp *model, const sq_xsp_mass *mass) {
    const bool *walls = model->walls;
    const sq_box room = {
        {walls[SQ_XSP_LEFT] ? 0.0f : -INFINITY, walls[SQ_XSP_BOTTOM] ? 0.0f : -INFINITY},
        {walls[SQ_XSP_RIGHT] ? model->window.x : INFINITY,
         walls[SQ_XSP_TOP] ? model->window.y : INFINITY}};
    return mass->pinned ? mass->position
                        : sq_v(sq_clamp(mass->position.x, room.min.x, room.max.x),
                               sq_clamp(mass->position.y, room.min.y, room.max.y));
}

static sq_spring_def *convert_springs(const sq_xsp *model, units unit) {
    sq_spring_def *springs = sq_allocate(model->springs.count, sizeof *springs);
    for (uint32_t i = 0; i < model->springs.count; i++) {
        const sq_xsp_spring *given = &model->springs.items[i];
        springs[i] = sq_spring_defaults();
        springs[i].a = given->ends[0];
        springs[i].b = given->ends[1];
        springs[i].rest = (float)(given->rest * unit.metres);
        springs[i].stiffness = to_stiffness(given->stiffness, unit);
        springs[i].damping = to_damping(given->damping, unit);
    }
    return springs;
}

static sq_body_id add_body(const sq_xsp *model, units unit, sq_world *world) {
    const uint32_t count = model->masses.count;
    sq_vec2 *motion = sq_allocate(count, 2 * sizeof *motion);
    float *masses = sq_allocate(count, sizeof *masses);
    sq_bead *beads = sq_allocate(count, sizeof *beads);
    sq_spring_def *springs = convert_springs(model, unit);
    sq_indices pins = {0};
    for (uint32_t i = 0; i < count; i++) {
        const sq_xsp_mass *given = &model->masses.items[i];
        motion[i] = sq_scale(place_of(model, given), (float)unit.metres);
        motion[count + i] =
            sq_scale(given->velocity, given->pinned ? 0.0f : (float)(unit.metres / unit.seconds));
        masses[i] = (float)(given->mass * KILOGRAMS_IN_A_UNIT);
        beads[i] = (sq_bead){(float)(radius_of(given) * unit.metres), given->bounce};
        if (given->pinned) {
            SQ_PUSH(pins, i);
        }
    }
    sq_mesh_def def = sq_mesh_defaults();
    def.positions = motion;
    def.velocities = motion + count;
    def.body.masses = masses;
    def.particle_count = def.body.mass_count = count;
    def.springs = springs;
    def.spring_count = model->springs.count;
    def.body.pins = pins.items;
    def.body.pin_count = pins.count;
    def.body.calm = 0.0f;
    const sq_body_id id = sq_add_mesh(world, &def);
    const bool added =
        id.serial && sq_body_set_beads(world, id, beads, model->forces[SQ_XSP_COLLISIONS].on);
    void *const owned[] = {motion, masses, beads, springs, pins.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free(owned[i]);
    }
    return added ? id : (sq_body_id){0};
}

/* There, a mass that bounces loses as much of its speed along a wall as across it, at every step of
 * a slide. Friction stands in for that: none for a perfect bounce, and a firm grip for a dead one.
 */
static float wall_friction(const sq_xsp *model) {
    double loss = 0.0;
    for (uint32_t i = 0; i < model->masses.count; i++) {
        loss += model->masses.items[i].pinned ? 0.0 : 1.0 - model->masses.items[i].bounce;
    }
    return (float)(4.0 * loss / model->masses.count);
}

static bool add_walls(const sq_xsp *model, units unit, sq_world *world) {
    static const sq_vec2 inward[SQ_XSP_SIDE_COUNT] = {[SQ_XSP_TOP] = {0.0f, -1.0f},
                                                      [SQ_XSP_LEFT] = {1.0f, 0.0f},
                                                      [SQ_XSP_RIGHT] = {-1.0f, 0.0f},
                                                      [SQ_XSP_BOTTOM] = {0.0f, 1.0f}};
    sq_wall_def wall = sq_wall_defaults();
    wall.friction = wall_friction(model);
    /* Its one stickiness is both a force and, over a unit of time, an impulse. */
    wall.stickiness = (float)(to_stiffness(model->stickiness, unit) * unit.metres);
    wall.tack = (float)(wall.stickiness * unit.seconds);
    wall.repulsion = to_pull(model->forces[SQ_XSP_REPULSION], unit);
    wall.falloff = (float)model->forces[SQ_XSP_REPULSION].second;
    bool added = true;
    for (uint32_t i = 0; added && i < SQ_XSP_SIDE_COUNT; i++) {
        const bool far = i == SQ_XSP_TOP || i == SQ_XSP_RIGHT;
        wall.line_point = sq_add_scaled(sq_scale(model->window, far ? (float)unit.metres : 0.0f),
                                        inward[i], -SQ_WALL_SKIN);
        wall.line_normal = inward[i];
        added = !model->walls[i] || sq_add_wall(world, &wall);
    }
    return added;
}

static bool add_attractor(const sq_import *job, const sq_xsp *model, units unit, sq_body_id body,
                          sq_world *world) {
    const sq_xsp_force centring = model->forces[SQ_XSP_CENTRING];
    const sq_xsp_force attraction = model->forces[SQ_XSP_ATTRACTION];
    if (!centring.on && !attraction.on) {
        return true;
    }
    sq_attractor_def def = sq_attractor_defaults();
    def.position = sq_scale(model->window, (float)(0.5 * unit.metres));
    def.strength = to_pull(attraction, unit);
    def.falloff = (float)attraction.second;
    def.radius = (float)(CENTER_RADIUS * unit.metres);
    def.stiffness = to_stiffness(centring.strength, unit);
    def.damping = to_damping(centring.second, unit);
    const uint32_t center =
        model->center_id >= 0.0 ? sq_find_xsp_mass(model, model->center_id) : SQ_NONE;
    if (center != SQ_NONE) {
        def.body = body;
        def.particle = center;
    } else if (model->center_id >= 0.0) {
        sq_warn(job->notes, "%s: there is no mass %g to be the centre, so the window's middle is",
                job->path, model->center_id);
    }
    return sq_create_attractor(world, &def).serial != 0;
}

static bool set_gravity_and_drag(const sq_xsp *model, units unit, sq_world *world) {
    const sq_xsp_force gravity = model->forces[SQ_XSP_GRAVITY];
    sq_settings settings = sq_world_settings(world);
    const sq_vec2 way = sq_direction((float)(fmod(gravity.second, 360.0) / 360.0));
    settings.gravity = sq_scale(sq_v(way.y, -way.x), (float)(gravity.strength * unit.metres /
                                                             (unit.seconds * unit.seconds)));
    settings.drag = (float)(model->viscosity / unit.seconds);
    return sq_world_configure(world, &settings);
}

static units choose_units(const sq_import *job, const sq_xsp *model) {
    sq_box bounds = sq_box_empty();
    for (uint32_t i = 0; i < model->masses.count; i++) {
        bounds = sq_box_with(bounds, model->masses.items[i].position);
    }
    const double gravity = fabs(model->forces[SQ_XSP_GRAVITY].strength);
    const double metres = job->options.width > 0.0f && sq_box_longer_side(bounds) > 0.0f
                              ? sq_import_scale(job, sq_box_size(bounds))
                              : METRES_IN_A_PIXEL;
    return (units){metres, sqrt((gravity > 0.0 ? gravity : USUAL_GRAVITY) * metres / 9.81)};
}

static bool build(const sq_import *job, const sq_xsp *model, sq_world *world, sq_box *view) {
    if (model->masses.count == 0) {
        return sq_fail(job->notes, "%s: all its masses have strayed out of the window", job->path);
    }
    const units unit = choose_units(job, model);
    const sq_box shown = sq_box_grow(sq_box_of(sq_v(0.0f, 0.0f), model->window), VIEW_MARGIN);
    *view =
        (sq_box){sq_scale(shown.min, (float)unit.metres), sq_scale(shown.max, (float)unit.metres)};
    if (!(sq_box_longer_side(*view) >= SQ_MIN_SIZE &&
          sq_box_longer_side(*view) <= SQ_MAX_COORDINATE)) {
        return sq_fail(job->notes, "%s: at that width its window would be %g m across", job->path,
                       sq_box_longer_side(*view));
    }
    const sq_body_id body = add_body(model, unit, world);
    return (body.serial && add_walls(model, unit, world) &&
            add_attractor(job, model, unit, body, world) &&
            set_gravity_and_drag(model, unit, world)) ||
           sq_fail(job->notes, "%s: the model is out of range: %s", job->path,
                   sq_world_error(world));
}

bool sq_import_xsp(const sq_import *job, sq_world *world, sq_box *view) {
    sq_xsp model;
    bool built = sq_read_xsp(job, &model);
    if (built) {
        sq_frame_xsp(job, &model);
        built = build(job, &model, world, view);
    }
    free(model.masses.items);
    free(model.springs.items);
    return built;
}
