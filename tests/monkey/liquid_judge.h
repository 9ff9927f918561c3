/* Follows each particle of liquid by its serial, through every tick and every command. */
#pragma once

#include "monkey/monkey.h"

typedef struct drop {
    uint32_t serial;
    point place;
    double speed, spacing;
    sq_body_id vessel;
    bool carried; /* its vessel is about to be moved clear of a wall, or is pinned across one */
} drop;

/* The particles that were excused for vanishing. */
typedef struct liquid_tally {
    uint64_t mopped, drained, strayed, crushed, repacked;
} liquid_tally;

typedef struct liquid_judge {
    SQ_ARRAY(drop) before;
    SQ_ARRAY(point) walls_before; /* the points of one wall after another */
    uint32_t last_serial;
    sq_world *world_before; /* for where its walls and bodies were */
    liquid_tally tally;
    char verdict[200];
} liquid_judge;

void note_liquid(liquid_judge *watch, const sq_world *world);

/* Each compares the world with the last note, and returns false once it has a verdict. */
bool judge_liquid_tick(liquid_judge *watch, const sq_world *world);
bool judge_liquid_command(liquid_judge *watch, const sq_world *world, const sq_command *command);

void free_liquid_judge(liquid_judge *watch);
