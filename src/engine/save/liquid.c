/* Replacing the liquid as a whole, from a view or from a save. */
#include "engine/save/sections.h"
#include "engine/state/liquid_checks.h"
#include "engine/state/sleep.h"

enum {
    KIND_BYTES = 16,
    PARTICLE_BYTES = 29
};

static uint8_t kind_at(const sq_liquid_view *view, uint32_t particle) {
    return view->kinds ? view->kinds[particle] : 0;
}

static bool check_particle(const sq_world *world, const sq_liquid_view *view, uint32_t i) {
    return sq_check_vector(world, "position", view->motions[i].position, SQ_MAX_WANDER) &&
           sq_check_vector(world, "velocity", view->motions[i].velocity, SQ_MAX_GIVEN_SPEED) &&
           (!view->pressures || sq_check_number(world, "pressure", view->pressures[i],
                                                -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH)) &&
           sq_check_index(world, "kind", kind_at(view, i), view->liquid_count) &&
           (!view->vessels || !view->vessels[i].serial || sq_check_vessel(world, view->vessels[i]));
}

/* Kinds with no particles are left out, so only their own numbers are checked. */
static bool check_contents(const sq_world *world, const sq_liquid_view *view) {
    bool used[SQ_MAX_LIQUIDS] = {false};
    for (uint32_t i = 0; i < view->count; i++) {
        if (!check_particle(world, view, i)) {
            return sq_blame_item(world, "particles", i);
        }
        used[kind_at(view, i)] = true;
    }
    sq_mixture mixture = sq_mixture_of_taps(world, (sq_tap_id){0});
    for (uint32_t i = 0; i < view->liquid_count; i++) {
        if (used[i] ? !sq_mix_in(world, &mixture, &view->liquids[i])
                    : !sq_check_kind(world, &view->liquids[i])) {
            return sq_blame_item(world, "liquids", i);
        }
    }
    return true;
}

static bool check_view(const sq_world *world, const sq_liquid_view *view) {
    return sq_check_given(world, "view", view) &&
           sq_check_liquid_room(world, "count", view->count, 0) &&
           sq_check_count(world, "liquid_count", view->liquid_count, 0, SQ_MAX_LIQUIDS) &&
           sq_check_array(world, "motions", view->motions, view->count) &&
           sq_check_array(world, "liquids", view->liquids, view->liquid_count) &&
           sq_check_count(world, "still_ticks", view->still_ticks, 0, SQ_ASLEEP) &&
           sq_check_number(world, "sound_speed", view->sound_speed, 0.0f, SQ_MAX_GIVEN_SPEED) &&
           check_contents(world, view);
}

static void wake_what_it_holds_up(sq_world *world) {
    sq_box bounds = sq_box_empty();
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        bounds = sq_box_with(bounds, world->liquid.motion[i].position);
    }
    sq_wake_bodies_near_liquid(world, bounds);
}

bool sq_world_set_liquid(sq_world *world, const sq_liquid_view *view) {
    if (!check_view(world, view)) {
        return false;
    }
    wake_what_it_holds_up(world);
    /* The view may be of the world's own liquid, so that lasts until the end. */
    sq_liquid kinds[SQ_MAX_LIQUIDS];
    sq_copy_run(kinds, view->liquids, view->liquid_count, sizeof *kinds);
    const sq_liquid_state old = world->liquid;
    sq_liquid_state *liquid = &world->liquid;
    *liquid = (sq_liquid_state){.last_serial = view->last_serial};
    sq_reserve_liquid(world, view->count);
    uint8_t renumbered[SQ_MAX_LIQUIDS] = {0};
    for (uint32_t i = 0; i < view->liquid_count; i++) {
        renumbered[i] = sq_intern_kind(liquid, &kinds[i]);
    }
    for (uint32_t i = 0; i < view->count; i++) {
        liquid->motion[i] = (sq_liquid_motion){view->motions[i].position,
                                               sq_admit_velocity(view->motions[i].velocity)};
        liquid->pressure[i] = view->pressures ? view->pressures[i] : 0.0f;
        liquid->serial[i] = view->serials ? view->serials[i] : ++liquid->last_serial;
        liquid->vessel[i] = view->vessels ? view->vessels[i] : (sq_body_id){0};
        liquid->kind[i] = renumbered[kind_at(view, i)];
    }
    liquid->count = view->count;
    liquid->still_ticks = view->count > 0 ? view->still_ticks : 0;
    liquid->sound_speed = view->count > 0 ? view->sound_speed : 0.0f;
    sq_reclaim_kinds(liquid);
    sq_free_liquid(world->heap, &old);
    return true;
}

static void pass_particles(sq_archive *archive, const sq_liquid_state *liquid) {
    for (uint32_t i = 0; i < liquid->count; i++) {
        sq_pass_vector(archive, &liquid->motion[i].position);
        sq_pass_vector(archive, &liquid->motion[i].velocity);
        sq_pass_float(archive, &liquid->pressure[i]);
        sq_pass_word(archive, &liquid->serial[i]);
        sq_pass_word(archive, &liquid->vessel[i].serial);
        sq_pass_bytes(archive, &liquid->kind[i], 1);
    }
}

bool sq_pass_liquid(sq_archive *archive, sq_world *world) {
    if (archive->version < SQ_LIQUID_SAVE_VERSION) {
        return true;
    }
    sq_liquid_state passed = world->liquid;
    passed.kind_count = sq_pass_length(archive, passed.kind_count, KIND_BYTES);
    passed.count = sq_pass_length(archive, passed.count, PARTICLE_BYTES);
    if (!sq_check_count(world, "liquid_count", passed.kind_count, 0, SQ_MAX_LIQUIDS) ||
        !sq_check_liquid_room(world, "count", passed.count, 0)) {
        return false;
    }
    sq_pass_word(archive, &passed.still_ticks);
    sq_pass_word(archive, &passed.last_serial);
    sq_pass_float(archive, &passed.sound_speed);
    for (uint32_t i = 0; i < passed.kind_count; i++) {
        sq_pass_kind(archive, &passed.kinds[i]);
    }
    if (!archive->source) {
        pass_particles(archive, &passed);
        return true;
    }
#define ALLOCATE(type, name) passed.name = sq_allocate_in(world->heap, passed.count, sizeof(type));
    SQ_LIQUID_FIELDS(ALLOCATE)
#undef ALLOCATE
    pass_particles(archive, &passed);
    const sq_liquid_view view = sq_view_of_liquid(&passed);
    const bool sound = sq_world_set_liquid(world, &view);
    sq_free_liquid(world->heap, &passed);
    return sound;
}
