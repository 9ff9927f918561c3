#include "support/check.h"
#include "formats/open.h"

#include "io/text.h"
#include "scene/scene_json.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

__attribute__((format(printf, 2, 0))) static void write_json_list(sq_text *text, const char *format,
                                                                  va_list arguments) {
    char piece[4096];
    assert_in_range(vsnprintf(piece, sizeof piece, format, arguments), 0, sizeof piece - 1);
    for (char *quote = strchr(piece, '\''); quote; quote = strchr(quote, '\'')) {
        *quote = '"';
    }
    sq_put(text, piece);
}

void write_json(sq_text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_json_list(text, format, arguments);
    va_end(arguments);
}

sq_session start_text(sq_text *text) {
    sq_notes notes = {0};
    sq_scene scene = {0};
    const bool read = sq_read_scene("test", text, &scene, &notes);
    free(text->bytes);
    *text = (sq_text){0};
    if (!read || notes.warning_count > 0) {
        fail_msg("%s%s", notes.error, notes.warnings[0]);
    }
    return sq_start_session(scene, sq_ops_for_scene(&scene));
}

sq_session start(const char *format, ...) {
    sq_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    write_json_list(&text, format, arguments);
    va_end(arguments);
    return start_text(&text);
}

bool try_command(sq_session *session, const char *format, ...) {
    sq_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    write_json(&text, "{'dimensions':%d,'script':[{'time':0,", sq_is_3d(&session->scene) ? 3 : 2);
    write_json_list(&text, format, arguments);
    write_json(&text, "}]}");
    va_end(arguments);
    sq_session carrier = start_text(&text);
    const bool done = sq_session_edit(session, &carrier.scene.script.items[0].command);
    sq_end_session(&carrier);
    return done;
}

double total_mass(const sq_session *session) {
    double total = 0.0;
    for (uint32_t i = 0; i < world_of(session)->particles.count; i++) {
        total += world_of(session)->particles.mass[i];
    }
    return total;
}

point total_momentum(const sq_session *session) {
    const sq_particles *all = &world_of(session)->particles;
    point total = {0.0, 0.0};
    for (uint32_t i = 0; i < all->count; i++) {
        total = (point){total.x + all->mass[i] * all->velocity[i].x,
                        total.y + all->mass[i] * all->velocity[i].y};
    }
    return total;
}

void run_ticks(sq_session *session, uint32_t ticks) {
    sq_notes notes = {0};
    for (uint32_t i = 0; i < ticks; i++) {
        sq_session_tick(session, &notes);
    }
}

void run_seconds(sq_session *session, double seconds) {
    run_ticks(session, (uint32_t)lround(seconds * SQ_TICKS_PER_SECOND));
    assert_true(all_finite(world_of(session)));
}

void assert_whole(const sq_session *session, double share) {
    const sq_world *world = world_of(session);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        if (body->closed) {
            assert_above(outline_area(world, body->id), share * body->geometry.rest_area);
            assert_int_equal(self_crossings(world, body->id), 0);
        }
    }
    sq_body_id pair[2];
    assert_int_equal(count_intruders(world, pair), 0);
}

void run_in_room(sq_session *session, double seconds, double half_width, double height) {
    const uint32_t bodies = sq_world_body_count(world_of(session));
    for (long tick = 0; tick < lround(seconds * SQ_TICKS_PER_SECOND); tick++) {
        run_ticks(session, 1);
        const sq_particles *all = &world_of(session)->particles;
        for (uint32_t i = 0; i < all->count; i++) {
            assert_between(all->position[i].x, -half_width, half_width);
            assert_between(all->position[i].y, 0.0, height);
        }
    }
    assert_true(sq_world_body_count(world_of(session)) >= bodies);
}

scratch make_scratch(const char *name) {
    scratch place = {.folder = "scratch-XXXXXX"};
    assert_non_null(mkdtemp(place.folder));
    (void)snprintf(place.path, sizeof place.path, "%s/%s", place.folder, name);
    return place;
}

void remove_scratch(const scratch *place) {
    DIR *folder = opendir(place->folder);
    for (const struct dirent *entry = folder ? readdir(folder) : NULL; entry;
         entry = readdir(folder)) {
        (void)unlinkat(dirfd(folder), entry->d_name, 0);
    }
    assert_int_equal(folder ? closedir(folder) : -1, 0);
    assert_int_equal(rmdir(place->folder), 0);
}
