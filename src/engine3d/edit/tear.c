#include "engine3d/edit/tear.h"

#include "common/tolerances.h"
#include "engine3d/edit/cutting.h"
#include "engine3d/edit/fragments.h"
#include "engine3d/state/measures.h"
#include "engine3d/state/surface.h"

/* A rip frees no piece with fewer, so that a blow does not turn cloth to confetti. */
#define FEWEST_FACES 6u

void sq3_tear_link(sq3_world *world, uint32_t index) {
    const sq3_link_def *link = &world->links.items[index].def;
    const sq_vec3 ends[2] = {sq3_find_body(world, link->body_a)->positions[link->spring.a],
                             sq3_find_body(world, link->body_b)->positions[link->spring.b]};
    if (sq3_spring_strain(&(sq3_spring_def){.a = 0, .b = 1, .rest = link->spring.rest}, ends) >
        link->spring.tear) {
        sq3_snap_link(world, index, ends[0]);
    }
}

static float overstrain(const sq3_body *body, uint32_t spring) {
    const sq3_spring_def *def = &body->springs.items[spring];
    return def->tear > 0.0f ? sq3_spring_strain(def, body->positions) / def->tear : 0.0f;
}

/* SQ_NONE if all hold. With a sheet, only springs on the edges of its faces count. */
static uint32_t worst_spring(const sq3_body *body, const sq3_sheet *sheet) {
    uint32_t worst = SQ_NONE;
    float most = 1.0f;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const float share = overstrain(body, i);
        if (share > most &&
            (!sheet ||
             sq3_sides_between(sheet, body->springs.items[i].a, body->springs.items[i].b).count >
                 0)) {
            worst = i;
            most = share;
        }
    }
    return worst;
}

static sq_vec3 span_of(const sq3_body *body, const sq3_spring_def *spring) {
    return sq3_sub(body->positions[spring->b], body->positions[spring->a]);
}

static void snap_spring(sq3_world *world, const sq3_body *body, uint32_t index) {
    const sq3_spring_def *spring = &body->springs.items[index];
    sq3_draft draft = sq3_draft_body(world, body);
    SQ_ERASE(draft.springs, index, 1);
    (void)sq3_break_body(world, sq3_id_of(body), &draft, SQ_EVENT_CUT,
                         sq3_lerp(body->positions[spring->a], body->positions[spring->b], 0.5f));
}

static bool is_on_border(const sq3_sheet *sheet, uint32_t particle) {
    for (uint32_t i = 0; i < sheet->sides.list.count; i++) {
        const uint32_t a = sq3_lower_end(sheet->sides.list.items[i].key);
        const uint32_t b = sq3_higher_end(sheet->sides.list.items[i].key);
        if ((a == particle || b == particle) && sq3_sides_between(sheet, a, b).count == 1) {
            return true;
        }
    }
    return false;
}

/* A rip runs on from its tip, and splitting a pin would relieve nothing. */
static int readiness_to_part(const sq3_sheet *sheet, uint32_t particle) {
    return sq3_is_pinned(sheet->body, particle) ? -1 : is_on_border(sheet, particle);
}

static bool ends_at(const void *particle, const sq3_body *body, uint32_t a, uint32_t b) {
    (void)body;
    return a == *(const uint32_t *)particle || b == *(const uint32_t *)particle;
}

static uint32_t count_scraps(const sq3_draft *draft) {
    const sq3_fragments fragments = sq3_find_fragments(draft, SQ3_CRUMBLE);
    uint32_t found = 0;
    for (uint32_t i = 0; i < fragments.pieces.count; i++) {
        const sq3_draft *piece = &fragments.pieces.items[i];
        bool is_scrap = piece->faces.count > 0 && piece->faces.count < FEWEST_FACES;
        for (uint32_t k = 0; is_scrap && k < piece->particles.count; k++) {
            is_scrap = !piece->particles.items[k].pinned;
        }
        found += is_scrap;
    }
    sq3_free_fragments(&fragments);
    return found;
}

/* Splits a particle square to the pull or, with none, between all of its faces. Returns whether it
 * did. */
static bool rip(sq3_world *world, const sq3_body *body, uint32_t particle, const sq_vec3 *pull) {
    sq3_sheet sheet = sq3_begin_sheet(world, body);
    if (pull) {
        sq3_trace_seams(&sheet, (sq3_plane){body->positions[particle], *pull}, ends_at, &particle);
    } else {
        sq3_unpick_round(&sheet, particle);
    }
    sq3_draft draft = sq3_draft_body(world, body);
    const uint32_t scraps = count_scraps(&draft);
    sq3_split_sheet(&sheet, NULL, &draft);
    sq3_free_sheet(&sheet);
    if (draft.particles.count == body->particle_count || count_scraps(&draft) > scraps) {
        sq3_free_draft(&draft);
        return false;
    }
    return sq3_break_body(world, sq3_id_of(body), &draft, SQ_EVENT_CUT, body->positions[particle]);
}

/* The threads come before the weak springs that brace them, whose going would hardly relieve it. */
static void tear_sheet(sq3_world *world, const sq3_body *body, uint32_t worst) {
    sq3_sheet sheet = sq3_begin_sheet(world, body);
    const uint32_t thread = worst_spring(body, &sheet);
    const sq3_spring_def *spring = &body->springs.items[thread == SQ_NONE ? worst : thread];
    const bool b_first =
        readiness_to_part(&sheet, spring->b) > readiness_to_part(&sheet, spring->a);
    sq3_free_sheet(&sheet);
    const uint32_t first = b_first ? spring->b : spring->a;
    const uint32_t second = b_first ? spring->a : spring->b;
    const sq_vec3 pull = span_of(body, spring);
    if (thread == SQ_NONE) {
        snap_spring(world, body, worst);
    } else if (!rip(world, body, first, &pull) && !rip(world, body, second, &pull) &&
               !rip(world, body, first, NULL) && !rip(world, body, second, NULL)) {
        body->springs.items[thread].tear = 0.0f; /* it is too near a free end to part */
    }
}

/* Its pieces are those from `first_new` on, and the one that kept its id. */
static void spare_pieces(sq3_world *world, sq_body_id id, uint32_t first_new) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_body *body = &world->bodies.items[i];
        if (body->serial == id.serial || body->serial >= first_new) {
            body->progress.unbroken_ticks = SQ_UNBROKEN_TICKS;
        }
    }
}

/* Only the worst spring goes in a tick, as its going may relieve the others. */
void sq3_tear_body(sq3_world *world, sq3_body *body) {
    const uint32_t worst = worst_spring(body, NULL);
    if (worst == SQ_NONE) {
        return;
    }
    const sq_body_id id = sq3_id_of(body);
    const uint32_t first_new = world->last_body_serial + 1;
    const sq3_spring_def *spring = &body->springs.items[worst];
    if (sq3_is_hollow(body)) {
        (void)sq3_pop(world, body, body->positions[spring->a], span_of(body, spring));
    } else if (!sq3_is_solid(body)) {
        tear_sheet(world, body, worst);
    } else if (body->cells.count > 0) {
        (void)sq3_crack(world, body, spring); /* a crumb that cannot crack stays as it is */
        spare_pieces(world, id, first_new);
    } else {
        snap_spring(world, body, worst);
    }
}
