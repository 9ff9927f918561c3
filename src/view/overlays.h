/* Pictures of what the engine is doing. */
#pragma once

#include "io/notes.h"

typedef enum sq_overlay {
    SQ_SHOW_SPRINGS,
    SQ_SHOW_PRESSURE,
    SQ_SHOW_PARTICLES,
    SQ_SHOW_VELOCITIES,
    SQ_SHOW_FORCES,
    SQ_SHOW_NORMALS,
    SQ_SHOW_CONTACTS,
    SQ_SHOW_BOXES,
    SQ_SHOW_WIREFRAME,
    SQ_SHOW_LIQUID, /* its pressure, which would hide it if it came with that of the gas */
    SQ_OVERLAY_COUNT
} sq_overlay;

/* 0xRRGGBB */
uint32_t sq_overlay_color(sq_overlay which);

/* From names separated by commas to a bit for each. */
bool sq_parse_overlays(const char *list, uint32_t *chosen, sq_notes *notes);

/* The other way round. */
void sq_name_overlays(uint32_t chosen, char *list, size_t size);
