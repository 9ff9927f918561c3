#include "truth/experiment.h"

#include "io/text.h"

#include <stdio.h>

void write_solid(experiment *it, solid kind, point at, double size, double grid, double mass) {
    write_json(&it->scene, "{'kind':'%s','at':[%g,%g],'mass':%g,", solids[kind], at.x, at.y, mass);
    if (kind == JELLY) {
        write_json(&it->scene, "'size':[%g,%g],'grid':[%g,%g]", size, size, grid, grid);
    } else {
        write_json(&it->scene, "'radius':%g,'points':%g", size / 2.0, 4.0 * (grid + 1.0));
    }
}

void write_pulley(experiment *it, double radius, double spacing, double rope_mass, double left,
                  double right) {
    const int sides = 200;
    write_json(&it->scene, "{'walls':[{'friction':0,'points':[");
    for (int i = 0; i <= sides; i++) {
        const double angle = 2.0 * M_PI * (i % sides) / sides;
        write_json(&it->scene, "%s[%g,%g]", i ? "," : "", radius * cos(angle), radius * sin(angle));
    }
    const double reach = radius + SQ_WALL_SKIN;
    const int leg = (int)lround(3.0 / spacing);
    const int arc = (int)lround(M_PI * reach / spacing);
    const int last = 2 * leg + arc;
    write_json(&it->scene, "]}],'bodies':[{'kind':'rope','friction':0,'particles':[");
    for (int i = 0; i <= last; i++) {
        const double angle = M_PI * fmin(fmax(i - leg, 0), arc) / arc;
        const double drop = spacing * fmax(fmax(leg - i, i - leg - arc), 0);
        write_json(&it->scene, "%s[%g,%g]", i ? "," : "", -reach * cos(angle),
                   reach * sin(angle) - drop);
    }
    const double each = rope_mass / (last + 1);
    write_json(&it->scene, "],'masses':[%g", each + left);
    for (int i = 1; i <= last; i++) {
        write_json(&it->scene, ",%g", each + (i == last ? right : 0.0));
    }
    write_json(&it->scene, "],'springs':[");
    for (int i = 0; i < last; i++) {
        write_json(&it->scene, "%s[%d,%d]", i ? "," : "", i, i + 1);
    }
    write_json(&it->scene, "]");
}

void begin(experiment *it) {
    sq_text copy = {0};
    sq_put(&copy, it->scene.bytes);
    it->run = start_text(&copy);
    it->world = world_of(&it->run);
}

void finish(experiment *it) {
    sq_end_session(&it->run);
    free(it->scene.bytes);
    *it = (experiment){0};
}

void check_experiment(const experiment *it, double value, double low, double high, const char *what,
                      const char *file, int line) {
    if (!(value >= low && value <= high)) {
        (void)fprintf(stderr, "%s\n", it->scene.bytes);
    }
    check_between(value, low, high, what, file, line);
}

point center_of(const experiment *it, uint32_t body) {
    return mean_position(it->world, body_of(&it->run, body));
}

point place_of(const experiment *it, uint32_t body, uint32_t particle) {
    return particle_at(it->world, body_of(&it->run, body), particle);
}

double energy_of(const experiment *it) {
    return sq_world_energy(it->world).total;
}

interval watch_energy(experiment *it, double seconds) {
    interval seen = {INFINITY, -INFINITY};
    const uint32_t window = SQ_TICKS_PER_SECOND / 10;
    for (long i = lround(10 * seconds); i > 0; i--) {
        double energy = 0.0;
        for (uint32_t tick = 0; tick < window; tick++) {
            run_ticks(&it->run, 1);
            energy += energy_of(it) / window;
        }
        seen = (interval){fmin(seen.low, energy), fmax(seen.high, energy)};
    }
    return seen;
}

double watch_travel(experiment *it, uint32_t body, double seconds) {
    point low = center_of(it, body);
    point high = low;
    for (long i = lround(seconds * SQ_TICKS_PER_SECOND / 4); i > 0; i--) {
        run_ticks(&it->run, 4);
        const point now = center_of(it, body);
        low = (point){fmin(low.x, now.x), fmin(low.y, now.y)};
        high = (point){fmax(high.x, now.x), fmax(high.y, now.y)};
    }
    return fmax(high.x - low.x, high.y - low.y);
}

double next_apex(experiment *it) {
    bool rose = false;
    for (uint32_t tick = 0; tick < 5 * SQ_TICKS_PER_SECOND; tick++) {
        run_ticks(&it->run, 1);
        const float climb = sq_body_motion(it->world, body_of(&it->run, 0)).velocity.y;
        if (rose && climb <= 0.0f) {
            break;
        }
        rose |= climb > 0.1f;
    }
    return center_of(it, 0).y;
}
