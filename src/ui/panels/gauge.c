#include "ui/panels/gauge.h"

#include "scene/names.h"
#include "view/strokes.h"

#include <ctype.h>
#include <stdio.h>

#define WIDTH 216.0f
#define PADDING 14.0f
#define ROW 20.0f
#define PLOT_HEIGHT 40.0f
#define SUBMERGED 0.3f /* the fullness from which a spot counts as in the liquid */

static sq_body_id first_with_gas(const sq_probe *probe, const sq_scene *scene) {
    const uint32_t count = probe->world(scene).bodies;
    for (uint32_t i = 0; i < count; i++) {
        if (probe->body(scene, probe->nth_body(scene, i)).has_gas) {
            return probe->nth_body(scene, i);
        }
    }
    return probe->nth_body(scene, 0);
}

void sq_aim_gauge(sq_gauge *gauge, const sq_scene *scene, sq_body_id wanted) {
    sq_body_id body = sq_finds_body(gauge->probe, scene, wanted) ? wanted : gauge->body;
    body = sq_finds_body(gauge->probe, scene, body) ? body : first_with_gas(gauge->probe, scene);
    if (body.serial != gauge->body.serial ||
        (gauge->on_liquid && body.serial && body.serial == wanted.serial)) {
        gauge->body = body;
        gauge->on_liquid = false;
        gauge->count = 0;
    }
}

static sq_liquid_sample sample_spot(const sq_gauge *gauge, const sq_scene *scene) {
    return gauge->has_spot ? gauge->probe->sample_liquid(scene, gauge->spot)
                           : (sq_liquid_sample){0};
}

void sq_dip_gauge(sq_gauge *gauge, const sq_scene *scene, const sq_vec2 *spot) {
    gauge->has_spot = spot != NULL;
    gauge->spot = spot ? *spot : gauge->spot;
    const bool on_liquid =
        gauge->probe->liquid(scene).count > 0 &&
        (gauge->on_liquid || !gauge->body.serial || sample_spot(gauge, scene).fullness > SUBMERGED);
    gauge->count = on_liquid == gauge->on_liquid ? gauge->count : 0;
    gauge->on_liquid = on_liquid;
}

/* So that a body at rest reads zero, and not its rounding noise. */
static float in_hundredths(float value) {
    return roundf(100.0f * value) / 100.0f + 0.0f;
}

void sq_sample_gauge(sq_gauge *gauge, const sq_scene *scene) {
    for (uint32_t i = 0; i < scene->plotted_count; i++) {
        gauge->energy[i][gauge->energy_count % SQ_GAUGE_SAMPLES] =
            (float)gauge->probe->body_energy(scene, scene->plotted[i]);
    }
    gauge->energy_count++;
    const uint64_t slot = gauge->count++ % SQ_GAUGE_SAMPLES;
    if (gauge->on_liquid) {
        const sq_liquid_sample sample = sample_spot(gauge, scene);
        gauge->pressure[slot] = sample.pressure;
        gauge->size[slot] = in_hundredths(sq_length(sample.velocity));
        return;
    }
    const sq_body_reading body = gauge->probe->body(scene, gauge->body);
    gauge->pressure[slot] = body.kind == SQ_RIGID ? in_hundredths(body.speed) : body.pressure;
    gauge->size[slot] = body.kind == SQ_RIGID ? in_hundredths(body.spin) : body.size;
}

typedef struct spread {
    float low, high;
} spread;

static uint32_t samples_of(uint64_t total) {
    return total < SQ_GAUGE_SAMPLES ? (uint32_t)total : SQ_GAUGE_SAMPLES;
}

static spread widen(spread range, const float *ring, uint64_t total) {
    for (uint32_t i = 0; i < samples_of(total); i++) {
        range = (spread){sq_min(range.low, ring[i]), sq_max(range.high, ring[i])};
    }
    return range;
}

/* Scaled to the range and its own, but never so far that rounding noise looks like motion. */
static void plot(const sq_ui *ui, const float *ring, uint64_t total, spread shared, sq_box box,
                 uint32_t color) {
    const uint32_t count = samples_of(total);
    const spread all = widen(shared, ring, total);
    const float low = all.low;
    const float high = all.high;
    if (count < 2 || (low == 0.0f && high == 0.0f)) {
        return;
    }
    const sq_vec2 size = sq_box_size(box);
    const float range = sq_max(high - low, 0.03f * fabsf(high));
    sq_vec2 points[SQ_GAUGE_SAMPLES / 2];
    uint32_t used = 0;
    for (uint64_t sample = (total - count + 1) / 2 * 2; sample < total; sample += 2) {
        const float x = box.max.x - size.x * (float)(total - 1 - sample) / SQ_GAUGE_SAMPLES;
        const float y = sq_box_center(box).y -
                        size.y * (ring[sample % SQ_GAUGE_SAMPLES] - 0.5f * (low + high)) / range;
        points[used++] = sq_scale(sq_v(x, y), ui->scale);
    }
    sq_draw_path(ui->list, points, used, false, 1.5f * ui->scale, sq_rgb(color));
}

static void show_row(const sq_ui *ui, sq_vec2 *pen, const char *label, uint32_t color,
                     const char *value) {
    sq_ui_text(ui, SQ_PLAIN, SQ_LEFT, *pen, label, color);
    sq_ui_text(ui, SQ_STRONG, SQ_RIGHT, sq_v(pen->x + WIDTH - 2.0f * PADDING, pen->y), value,
               SQ_WHITE);
    pen->y += ROW;
}

static void show_soft_rows(const sq_ui *ui, sq_vec2 *pen, const sq_probe *probe,
                           const sq_body_reading *body) {
    show_row(ui, pen, "Pressure", SQ_PRESSURE,
             body->can_pump ? sq_format_figure(body->pressure, probe->pressure_unit).text : "–");
    show_row(ui, pen, probe->size_name, SQ_AREA,
             body->closed ? sq_format_figure(body->size, probe->size_unit).text : "–");
    if (body->liquid > 0 && !body->has_gas) {
        show_row(ui, pen, "Liquid", SQ_QUIET_TEXT,
                 sq_format_count(body->liquid, "particle", "particles").text);
    } else {
        show_row(ui, pen, "Gas (nRT)", SQ_QUIET_TEXT,
                 body->can_pump ? sq_format_figure(body->gas, "J").text : "–");
    }
    show_row(ui, pen, "Peak strain", SQ_QUIET_TEXT, sq_format_strain(body->peak_strain).text);
}

static void show_rigid_rows(const sq_ui *ui, sq_vec2 *pen, const sq_probe *probe,
                            const sq_body_reading *body) {
    show_row(ui, pen, "Speed", SQ_PRESSURE,
             sq_format_figure(in_hundredths(body->speed), "m/s").text);
    show_row(ui, pen, "Spin", SQ_AREA, sq_format_figure(in_hundredths(body->spin), "rad/s").text);
    show_row(ui, pen, "Mass", SQ_QUIET_TEXT, sq_format_figure(body->mass, "kg").text);
    show_row(ui, pen, probe->size_name, SQ_QUIET_TEXT,
             sq_format_figure(body->size, probe->size_unit).text);
}

static void show_heading(const sq_ui *ui, sq_vec2 *pen, const char *title, sq_color color,
                         const char *note) {
    sq_ui_disc(ui, sq_v(pen->x + 5.0f, pen->y), 5.0f, color);
    sq_ui_text(ui, SQ_TITLE, SQ_LEFT, sq_v(pen->x + 16.0f, pen->y), title, SQ_WHITE);
    sq_ui_text(ui, SQ_SMALL, SQ_RIGHT, sq_v(pen->x + WIDTH - 2.0f * PADDING, pen->y + 1.0f), note,
               SQ_QUIET_TEXT);
    pen->y += 25.0f;
}

static void show_body(const sq_ui *ui, sq_vec2 *pen, const sq_probe *probe,
                      const sq_body_reading *body) {
    const char *kind = sq_kind_names[body->kind];
    const bool rigid = body->kind == SQ_RIGID;
    char title[48];
    (void)snprintf(title, sizeof title, "%c%s %u", toupper(kind[0]), kind + 1, body->id.serial);
    show_heading(ui, pen, title, body->color,
                 rigid ? "" : sq_format_count(body->particles, "point", "points").text);
    (rigid ? show_rigid_rows : show_soft_rows)(ui, pen, probe, body);
}

static void show_liquid(const sq_ui *ui, sq_vec2 *pen, const sq_gauge *gauge,
                        const sq_scene *scene) {
    const sq_probe *probe = gauge->probe;
    const sq_liquid_view liquid = probe->liquid(scene);
    const sq_liquid_sample sample = sample_spot(gauge, scene);
    const bool wet = sample.fullness > SUBMERGED;
    double area = 0.0;
    double mass = 0.0;
    for (uint32_t i = 0; i < liquid.count; i++) {
        const sq_liquid *kind = &liquid.liquids[liquid.kinds[i]];
        area += kind->spacing * kind->spacing;
        mass += kind->spacing * kind->spacing * kind->density;
    }
    show_heading(ui, pen, "Liquid", sq_rgb(SQ_ACCENT), wet ? "at the cursor" : "point at it");
    show_row(ui, pen, "Pressure", SQ_PRESSURE,
             wet ? sq_format_figure(in_hundredths(sample.pressure), probe->pressure_unit).text
                 : "–");
    show_row(ui, pen, "Speed", SQ_AREA,
             wet ? sq_format_figure(in_hundredths(sq_length(sample.velocity)), "m/s").text : "–");
    show_row(ui, pen, "Area of it all", SQ_QUIET_TEXT,
             sq_format_figure(area, probe->size_unit).text);
    show_row(ui, pen, "Mass of it all", SQ_QUIET_TEXT, sq_format_figure(mass, "kg").text);
}

sq_box sq_show_gauge(sq_ui *ui, const sq_gauge *gauge, const sq_scene *scene, sq_vec2 corner) {
    const sq_body_reading body = gauge->probe->body(scene, gauge->body);
    const sq_box panel =
        sq_rect(corner.x, corner.y, WIDTH, 38.0f + 4.0f * ROW + PLOT_HEIGHT + PADDING);
    sq_vec2 pen = {corner.x + PADDING, corner.y + 21.0f};
    sq_ui_panel(ui, panel);
    if (gauge->on_liquid) {
        show_liquid(ui, &pen, gauge, scene);
    } else if (body.id.serial) {
        show_body(ui, &pen, gauge->probe, &body);
    } else {
        sq_ui_text(ui, SQ_PLAIN, SQ_CENTER, sq_box_center(panel), "Press 1 to add a ball",
                   SQ_QUIET_TEXT);
        return panel;
    }
    const sq_box chart = sq_rect(pen.x, pen.y - 6.0f, WIDTH - 2.0f * PADDING, PLOT_HEIGHT);
    sq_ui_box(ui, sq_box_grow(chart, 3.0f), 5.0f, sq_rgb(SQ_INK));
    plot(ui, gauge->size, gauge->count, (spread){INFINITY, -INFINITY}, chart, SQ_AREA);
    plot(ui, gauge->pressure, gauge->count, (spread){INFINITY, -INFINITY}, chart, SQ_PRESSURE);
    return panel;
}

sq_box sq_show_energies(sq_ui *ui, const sq_gauge *gauge, const sq_scene *scene, sq_vec2 corner) {
    const sq_box panel =
        sq_rect(corner.x, corner.y, WIDTH,
                38.0f + ROW * (float)scene->plotted_count + 2.0f * PLOT_HEIGHT + PADDING);
    const sq_box chart = {{corner.x + PADDING, panel.max.y - PADDING - 2.0f * PLOT_HEIGHT},
                          {panel.max.x - PADDING, panel.max.y - PADDING}};
    sq_vec2 pen = {corner.x + PADDING, corner.y + 46.0f};
    spread shared = {INFINITY, -INFINITY};
    sq_ui_panel(ui, panel);
    sq_ui_text(ui, SQ_TITLE, SQ_LEFT, sq_v(pen.x, corner.y + 21.0f), "Energy", SQ_WHITE);
    sq_ui_box(ui, sq_box_grow(chart, 3.0f), 5.0f, sq_rgb(SQ_INK));
    for (uint32_t i = 0; i < scene->plotted_count; i++) {
        shared = widen(shared, gauge->energy[i], gauge->energy_count);
    }
    for (uint32_t i = 0; i < scene->plotted_count; i++) {
        const sq_body_reading body = gauge->probe->body(scene, scene->plotted[i]);
        if (body.id.serial) {
            const sq_color shade = body.color;
            const uint32_t color = (uint32_t)shade.r << 16u | (uint32_t)shade.g << 8u | shade.b;
            const bool by_heun =
                body.integrator == SQ_HEUN || gauge->probe->world(scene).integrator == SQ_HEUN;
            show_row(ui, &pen, by_heun ? "Heun" : "Euler", color,
                     sq_format_energy(gauge->probe->body_energy(scene, body.id)).text);
            plot(ui, gauge->energy[i], gauge->energy_count, shared, chart, color);
        }
    }
    return panel;
}
