/* What the interface offers and says in one dimension. The table of bindings has the usual words,
 * and a phrasebook only those that differ. */
#pragma once

#include "ui/bindings.h"

typedef struct sq_wording {
    const char *label, *help, *tip; /* as in sq_binding; NULL for the usual */
    bool absent;                    /* the action has no meaning here */
} sq_wording;

typedef struct sq_phrasebook {
    const char *name;             /* of the dimension */
    const char *mouse, *dropping; /* for the help page */
    sq_wording actions[SQ_ACTION_COUNT];
} sq_phrasebook;

extern const sq_phrasebook sq_phrasebook_2d, sq_phrasebook_3d;

static inline bool sq_offers(const sq_phrasebook *book, sq_action action) {
    return !book->actions[action].absent;
}

const char *sq_label_of(const sq_phrasebook *book, sq_action action);
const char *sq_help_of(const sq_phrasebook *book, sq_action action);
/* Its help, if it has no tip. */
const char *sq_tip_of(const sq_phrasebook *book, sq_action action);
