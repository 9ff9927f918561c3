/* A replay that needs no JSON to read: worlds as the library saves them, and the rest as plain
 * structs. Those are laid out alike on every little-endian 64-bit system. */
#pragma once

#include "play/record.h"

/* A command is followed by its points and then its items, and a state by its world. */
typedef struct transcript_entry {
    uint64_t tick, hash;
    uint64_t world_size;
    sq_record_type type;
    bool in_3d; /* of a state */
    sq_command command;
    sq_player player;
    sq_challenge challenge;
    sq_stream stream;
} transcript_entry;
