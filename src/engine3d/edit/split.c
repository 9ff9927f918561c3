/* Splitting the particles on a sheet's seams, and sharing out their springs. */
#include "base/disjoint_sets.h"
#include "engine3d/edit/sheet.h"
#include "engine3d/state/surface.h"

/* Corners are numbered as the sides that start at them are. */
static uint32_t corner_at(const sq3_body *body, uint32_t side, uint32_t particle) {
    return sq3_side_start(body->faces.items, side) == particle ? side : sq3_next_side(side);
}

/* The corners round a particle stay together wherever their faces still share an edge. */
static uint32_t *find_fans(const sq3_sheet *sheet, bool *on_seam) {
    const sq_keyed *sorted = sheet->sides.list.items;
    uint32_t *fans = sq_new_sets(sheet->heap, sheet->sides.list.count);
    for (uint32_t i = 1, first = 0; i < sheet->sides.list.count; i++) {
        first = sorted[i].key == sorted[first].key ? first : i;
        const uint32_t ends[2] = {sq3_lower_end(sorted[i].key), sq3_higher_end(sorted[i].key)};
        for (uint32_t k = 0; first != i && k < 2; k++) {
            if (sheet->seams[first]) {
                on_seam[ends[k]] = true;
            } else {
                sq_join_sets(fans, corner_at(sheet->body, sorted[first].value, ends[k]),
                             corner_at(sheet->body, sorted[i].value, ends[k]));
            }
        }
    }
    return fans;
}

/* The first fan round each keeps it, and the others get copies. */
static void split_particles(const sq3_sheet *sheet, sq3_draft *draft) {
    bool *on_seam = sq_allocate_in(sheet->heap, sheet->body->particle_count, sizeof *on_seam);
    bool *taken = sq_allocate_in(sheet->heap, sheet->body->particle_count, sizeof *taken);
    uint32_t *fans = find_fans(sheet, on_seam);
    for (uint32_t corner = 0; corner < 3 * draft->faces.count; corner++) {
        uint32_t *particle = &draft->faces.items[corner / 3].corners[corner % 3];
        const uint32_t fan = sq_set_of(fans, corner);
        if (fan != corner) {
            *particle = sq3_side_start(draft->faces.items, fan);
        } else if (on_seam[*particle] && taken[*particle]) {
            *particle = sq3_copy_particle(draft, *particle);
        } else {
            taken[*particle] = true;
        }
    }
    sq_free_in(sheet->heap, on_seam);
    sq_free_in(sheet->heap, taken);
    sq_free_in(sheet->heap, fans);
}

static sq3_spring_def along_side(const sq3_sheet *sheet, const sq3_draft *draft,
                                 sq3_spring_def spring, uint32_t sorted) {
    const uint32_t side = sheet->sides.list.items[sorted].value;
    spring.a = sq3_side_start(draft->faces.items, corner_at(sheet->body, side, spring.a));
    spring.b = sq3_side_start(draft->faces.items, corner_at(sheet->body, side, spring.b));
    return spring;
}

/* Each lip of a seam gets a share of it, as it does of the mass. */
static void share_edge_spring(const sq3_sheet *sheet, sq3_draft *draft, sq3_spring_def spring,
                              sq_range sides) {
    const uint32_t first = draft->springs.count;
    for (uint32_t i = sides.first; i < sq_end(sides); i++) {
        const sq3_spring_def lip = along_side(sheet, draft, spring, i);
        bool is_new = true;
        for (uint32_t k = first; k < draft->springs.count; k++) {
            is_new &= draft->springs.items[k].a != lip.a || draft->springs.items[k].b != lip.b;
        }
        if (is_new) {
            SQ_PUSH_IN(draft->heap, draft->springs, lip);
        }
    }
    for (uint32_t i = first; i < draft->springs.count; i++) {
        draft->springs.items[i].stiffness /= (float)(draft->springs.count - first);
        draft->springs.items[i].damping /= (float)(draft->springs.count - first);
    }
}

/* For each of the body's particles, the corners that it is. */
static sq_sorter sort_corners(const sq3_sheet *sheet) {
    sq_sorter corners = {0};
    SQ_SET_COUNT_IN(sheet->heap, corners.list, sheet->sides.list.count);
    for (uint32_t i = 0; i < corners.list.count; i++) {
        corners.list.items[i] = (sq_keyed){sq3_side_start(sheet->body->faces.items, i), i};
    }
    sq_sort(sheet->heap, &corners);
    return corners;
}

typedef enum bond {
    UNRELATED,
    PARTED,
    JOINED
} bond;

/* Whether the faces of two corners had another particle in common, and still have all such. */
static bond bond_between(const sq3_body *body, const sq3_draft *draft, uint32_t first,
                         uint32_t second) {
    bond found = UNRELATED;
    for (uint32_t i = sq3_next_side(first); i != first; i = sq3_next_side(i)) {
        for (uint32_t k = sq3_next_side(second); k != second; k = sq3_next_side(k)) {
            if (sq3_side_start(body->faces.items, i) == sq3_side_start(body->faces.items, k)) {
                if (sq3_side_start(draft->faces.items, i) !=
                    sq3_side_start(draft->faces.items, k)) {
                    return PARTED;
                }
                found = JOINED;
            }
        }
    }
    return found;
}

/* A spring against shear or bending spans faces that meet. It stays only if none of those have
 * parted. */
static bond follow_brace(const sq3_body *body, const sq3_draft *draft, const sq_keyed_list *corners,
                         sq3_spring_def *spring) {
    const sq_range at_a = sq_find_key(corners, spring->a);
    const sq_range at_b = sq_find_key(corners, spring->b);
    bond found = UNRELATED;
    for (uint32_t i = at_a.first; i < sq_end(at_a); i++) {
        for (uint32_t k = at_b.first; k < sq_end(at_b); k++) {
            const uint32_t a = corners->items[i].value;
            const uint32_t b = corners->items[k].value;
            const bond own = bond_between(body, draft, a, b);
            if (own == PARTED) {
                return PARTED;
            }
            if (own == JOINED && found == UNRELATED) {
                found = JOINED;
                spring->a = sq3_side_start(draft->faces.items, a);
                spring->b = sq3_side_start(draft->faces.items, b);
            }
        }
    }
    return found;
}

void sq3_split_sheet(const sq3_sheet *sheet, const bool *crossed, sq3_draft *draft) {
    const sq3_body *body = sheet->body;
    split_particles(sheet, draft);
    sq_sorter corners = sort_corners(sheet);
    draft->springs.count = 0;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sq3_spring_def spring = body->springs.items[i];
        const sq_range sides = sq3_sides_between(sheet, spring.a, spring.b);
        if (sides.count > 0) {
            share_edge_spring(sheet, draft, spring, sides);
            continue;
        }
        const bond found = follow_brace(body, draft, &corners.list, &spring);
        if (found == JOINED || (found == UNRELATED && !(crossed && crossed[i]))) {
            SQ_PUSH_IN(draft->heap, draft->springs, spring);
        }
    }
    sq_free_sorter(sheet->heap, &corners);
    sq3_part_copies(draft, body);
}
