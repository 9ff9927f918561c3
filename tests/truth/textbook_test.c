/* Prints the table of textbook results in docs/physics.md, and fails if one is out of bounds. */
#include "truth/experiment.h"

#include <stdio.h>

#define NO_GRAVITY "'gravity':[0,0]"
#define SLOPE "'gravity':[%g,%g],'walls':[{'points':[[-60,0],[60,0]],'friction':%g}]"

typedef struct result {
    double theory, measured;
} result;

/* From the moments at which a particle of the first body crosses `middle` to the right. */
static double period_of(experiment *it, uint32_t particle, double middle, double seconds) {
    double first = 0.0;
    double last = 0.0;
    uint32_t crossings = 0;
    for (uint32_t tick = 0; tick < seconds * SQ_TICKS_PER_SECOND; tick++) {
        const double before = place_of(it, 0, particle).x - middle;
        run_ticks(&it->run, 1);
        const double after = place_of(it, 0, particle).x - middle;
        if (before < 0.0 && after >= 0.0) {
            last = (tick + before / (before - after)) / SQ_TICKS_PER_SECOND;
            first = crossings++ == 0 ? last : first;
        }
    }
    return (last - first) / (crossings - 1.0);
}

static double acceleration_of(experiment *it) {
    run_seconds(&it->run, 1);
    const double speed = mean_velocity(it->world, body_of(&it->run, 0)).x;
    run_seconds(&it->run, 2);
    return (mean_velocity(it->world, body_of(&it->run, 0)).x - speed) / 2;
}

static result projectile(experiment *it, double speed) {
    write_json(&it->scene, "{'bodies':[{'kind':'jelly','at':[0,0],'velocity':[%g,%g]}]}",
               speed * M_SQRT1_2, speed * M_SQRT1_2);
    begin(it);
    point above;
    point below = {0};
    do {
        above = below;
        run_ticks(&it->run, 1);
        below = center_of(it, 0);
    } while (below.y > 0.0);
    return (result){speed * speed / GRAVITY,
                    above.x + (below.x - above.x) * above.y / (above.y - below.y)};
}

/* The exact period divides that of small swings by an arithmetic-geometric mean. */
static result pendulum(experiment *it, double degrees) {
    const double angle = degrees * M_PI / 180;
    write_json(&it->scene,
               "{'bodies':[{'kind':'mesh','particles':[[0,0],[%g,%g]],'springs':[[0,1]],'pins':[0],"
               "'stiffness':1e5," LOSSLESS "}]}",
               sin(angle), -cos(angle));
    begin(it);
    double means[2] = {1.0, cos(angle / 2)};
    for (uint32_t i = 0; i < 8; i++) {
        const double product = means[0] * means[1];
        means[0] = (means[0] + means[1]) / 2;
        means[1] = sqrt(product);
    }
    return (result){2 * M_PI / sqrt(GRAVITY) / means[0], period_of(it, 1, 0.0, 15)};
}

static result oscillator(experiment *it, double period, double calm) {
    write_json(&it->scene,
               "{" NO_GRAVITY ",'bodies':[{'kind':'mesh','particles':[[0,0],[1.3,0]],'pins':[0],"
               "'masses':[0.001,1],'damping':0,'calm':%g,"
               "'springs':[{'ends':[0,1],'rest':1,'stiffness':%g}]}]}",
               calm, pow(2 * M_PI / period, 2));
    begin(it);
    return (result){period, period_of(it, 1, 1.0, 4 * period)};
}

static result plain_spring(experiment *it, double period) {
    return oscillator(it, period, 0.0);
}

static result calm_spring(experiment *it, double period) {
    return oscillator(it, period, 1.5);
}

/* Two masses between three springs, moving together (1) or against each other (-1). */
static result normal_mode(experiment *it, double sign) {
    write_json(&it->scene,
               "{" NO_GRAVITY ",'bodies':[{'kind':'mesh','particles':[[0,0],[1.2,0],[%g,0],[3,0]],"
               "'mass':4,'pins':[0,3],'stiffness':25," LOSSLESS
               ",'springs':[{'ends':[0,1],'rest':1},"
               "{'ends':[1,2],'rest':1},{'ends':[2,3],'rest':1}]}]}",
               2 + 0.2 * sign);
    begin(it);
    return (result){2 * M_PI / sqrt(25 * (2 - sign)), period_of(it, 1, 1.0, 8)};
}

static void write_chain(experiment *it, uint32_t links, double rest) {
    write_json(&it->scene, "],'pins':[0,%u],'springs':[", links);
    for (uint32_t i = 0; i < links; i++) {
        write_json(&it->scene, "%s{'ends':[%u,%u],'rest':%g}", i ? "," : "", i, i + 1, rest);
    }
    write_json(&it->scene, "]}]}");
}

/* A standing wave on an upright string of 5 m and 0.1 kg/m: two lengths in a period. */
static result wave(experiment *it, double tension) {
    write_json(&it->scene,
               "{" NO_GRAVITY ",'bodies':[{'kind':'rope','mass':0.51,'stiffness':%g," LOSSLESS
               ",'particles':[",
               tension / 0.02);
    for (uint32_t i = 0; i <= 50; i++) {
        write_json(&it->scene, "%s[%g,%g]", i ? "," : "", 0.02 * sin(M_PI * i / 50), 0.1 * i);
    }
    write_chain(it, 50, 0.08);
    begin(it);
    return (result){sqrt(tension / 0.1), 10 / period_of(it, 25, 0.0, 4)};
}

/* Between pins 4 m apart, half of the length is a sinh(2 / a). */
static result catenary(experiment *it, double length) {
    write_json(&it->scene, "{'drag':2,'bodies':[{'kind':'rope','stiffness':5e4,'particles':[");
    for (int i = 0; i <= 40; i++) {
        write_json(&it->scene, "%s[%g,%g]", i ? "," : "", 0.1 * i,
                   sqrt(length * length / 4 - 4) * (abs(i - 20) / 20.0 - 1));
    }
    write_chain(it, 40, length / 40);
    begin(it);
    run_seconds(&it->run, 10);
    double a = 1.0;
    for (uint32_t i = 0; i < 200; i++) {
        a = 2 / asinh(length / 2 / a);
    }
    return (result){a * (cosh(2 / a) - 1), -place_of(it, 0, 20).y};
}

/* The rope that has passed over adds to the pull, hence the cosh. */
static result atwood(experiment *it, double heavier) {
    write_pulley(it, 0.5, 0.05, 0.5, 1, heavier);
    write_json(&it->scene, ",'stiffness':2e4,'calm':0}]}");
    begin(it);
    const sq_body_id rope = body_of(&it->run, 0);
    const double pull = GRAVITY / (1.5 + heavier);
    const double rate = sqrt(pull / chain_length(it->world, rope));
    run_seconds(&it->run, 1.2);
    const uint32_t last = sq_body_particle_count(it->world, rope) - 1;
    return (result){(heavier - 1) * pull / (rate * rate) * (cosh(1.2 * rate) - 1),
                    (place_of(it, 0, 0).y - place_of(it, 0, last).y) / 2};
}

static result hoop(experiment *it, double degrees) {
    const double angle = degrees * M_PI / 180;
    write_json(&it->scene,
               "{" SLOPE
               ",'bodies':[{'kind':'ball','at':[0,0.56],'points':48,'friction':1," LOSSLESS "}]}",
               GRAVITY * sin(angle), -GRAVITY * cos(angle), 1.0);
    begin(it);
    return (result){GRAVITY * sin(angle) / 2, acceleration_of(it)};
}

static result coulomb(experiment *it, double friction) {
    write_json(&it->scene,
               "{" SLOPE ",'bodies':[{'kind':'jelly','at':[0,0.3],'size':[2,0.5],'grid':[9,3],"
               "'friction':%g}]}",
               GRAVITY / 2, -GRAVITY * sqrt(0.75), friction, friction);
    begin(it);
    return (result){GRAVITY * (0.5 - friction * sqrt(0.75)), acceleration_of(it)};
}

static result archimedes(experiment *it, double density) {
    write_json(
        &it->scene,
        "{'water':[{'box':[[-9,-9],[9,0]],'density':1}],'bodies':[{'kind':'jelly','at':[0,0],"
        "'size':[3,1],'grid':[10,4],'mass':%g}]}",
        3 * density);
    begin(it);
    run_seconds(&it->run, 15);
    return (result){density, -place_of(it, 0, 4).y};
}

/* The pressure is the weight of a lid 1 m wide. */
static result boyle(experiment *it, double lid) {
    write_json(&it->scene,
               "{'drag':4,'bodies':[{'kind':'mesh','particles':[[0,0],[1,0],[1,1],[0,1]],'mass':%g,"
               "'outline':[0,1,2,3],'pins':[0,1],'gas':50,'calm':0,"
               "'springs':[{'ends':[2,3],'stiffness':1e6}]}]}",
               2 * lid);
    begin(it);
    run_seconds(&it->run, 12);
    return (result){50 / (lid * GRAVITY), outline_area(it->world, body_of(&it->run, 0))};
}

static double beam_sag(experiment *it, uint32_t rows, double stiffness) {
    const uint32_t columns = 8 * (rows - 1) + 1;
    write_json(&it->scene,
               "{'gravity':[0,-0.1],'drag':2.5,'bodies':[{'kind':'jelly','at':[2,0],'size':[4,0.5],"
               "'grid':[%u,%u],'mass':5,'stiffness':%g,'calm':0,'pins':[0",
               columns, rows, stiffness);
    for (uint32_t row = 1; row < rows; row++) {
        write_json(&it->scene, ",%u", row * columns);
    }
    write_json(&it->scene, "]}]}");
    begin(it);
    run_seconds(&it->run, 12);
    return -place_of(it, 0, (rows / 2 + 1) * columns - 1).y;
}

/* A braced lattice has the modulus 3k/2, and the tip sags by w L^4 / 8 E I. Springs on the border
 * add stiffness in proportion to the spacing, which two grids cancel. */
static result cantilever(experiment *it, double stiffness) {
    const double coarse = beam_sag(it, 5, stiffness);
    finish(it);
    const double fine = beam_sag(it, 9, stiffness);
    return (result){0.125 * pow(4, 4) / (8 * 1.5 * stiffness * pow(0.5, 3) / 12),
                    1 / (2 / fine - 1 / coarse)};
}

static const struct {
    const char *name;
    result (*measure)(experiment *it, double setting);
    double setting;
    double bound; /* % */
} rows[] = {
    {"Projectile at 20 m/s and 45°: range, m", projectile, 20, 0.1},
    {"Pendulum of 1 m from 5°: period, s", pendulum, 5, 0.1},
    {"The same from 150°", pendulum, 150, 0.5},
    {"Mass on a spring, `calm` 0: period, s", plain_spring, 1, 0.1},
    {"The same with the default `calm`, slow", calm_spring, 4, 2},
    {"The same, middling", calm_spring, 1, 8},
    {"The same, quick", calm_spring, 0.25, 11},
    {"Two masses and three springs, in step: period, s", normal_mode, 1, 0.1},
    {"The same, opposed", normal_mode, -1, 0.1},
    {"Wave on a string: speed, m/s", wave, 10, 0.2},
    {"Catenary, 6 m across 4 m: sag, m", catenary, 6, 0.5},
    {"Atwood's machine, 1 kg and 2 kg: travel in 1.2 s, m", atwood, 2, 5},
    {"Hoop rolling down 20°: acceleration, m/s²", hoop, 20, 3},
    {"Coulomb friction of 0.3 on 30°: acceleration, m/s²", coulomb, 0.3, 0.5},
    {"Archimedes, raft of density 0.6: draught, m", archimedes, 0.6, 0.5},
    {"Boyle, 50 J under a lid of 10 kg: area, m²", boyle, 10, 0.5},
    {"Cantilever, extrapolated from two grids: sag, m", cantilever, 3000, 6},
};

int main(void) {
    bool sound = true;
    puts("| Experiment | Theory | Measured | Error | Bound |\n|---|---|---|---|---|");
    for (uint32_t i = 0; i < COUNT_OF(rows); i++) {
        experiment it = {0};
        const result found = rows[i].measure(&it, rows[i].setting);
        finish(&it);
        const double error = 100 * (found.measured / found.theory - 1);
        const bool within = fabs(error) <= rows[i].bound;
        printf("| %s | %#.4g | %#.4g | %+.2f%% | %g%%%s |\n", rows[i].name, found.theory,
               found.measured, error, rows[i].bound, within ? "" : ", exceeded");
        sound &= within;
    }
    return sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
