/* What a name that is to be written stands for, and what a file has besides its bytes. */
#pragma once

#include <stdbool.h>
#include <sys/stat.h>

typedef enum sq_destination_kind {
    SQ_TO_NEW_FILE,
    SQ_TO_OLD_FILE,
    SQ_TO_DESCRIPTOR, /* one that we were given open, as /dev/stdout is */
    SQ_TO_STREAM      /* a device, a pipe, or what another process has open */
} sq_destination_kind;

typedef struct sq_destination {
    sq_destination_kind kind;
    char *path; /* to free; where the symbolic links lead */
    int descriptor;
    struct stat status; /* of an old file */
} sq_destination;

/* False, with errno, if the name leads nowhere. */
bool sq_find_destination(const char *path, sq_destination *destination);

/* Gives the open draft the old file's owner, mode and extended attributes. Returns whether it can
 * then take the file's place with nothing lost, which it cannot if that has other names. */
bool sq_prepare_to_replace(const sq_destination *old, int draft);
