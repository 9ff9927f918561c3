/* Moving pictures at 30 frames a second: an animated GIF, or raw Y4M for a video encoder. */
#pragma once

#include "base/image.h"
#include "formats/quantise.h"
#include "io/files.h"

enum {
    SQ_MOVIE_FRAME_TICKS = 4
};

typedef struct sq_movie {
    sq_output output;
    bool is_gif;
    struct st_gif *gif;
    uint32_t frames;
    uint32_t *shown; /* each pixel as the GIF has it by now */
    uint8_t *bytes;
    sq_sorter changed;
} sq_movie;

/* A GIF if the name ends in .gif. "-" is standard output. The movie and the path must stay put. */
bool sq_open_movie(sq_movie *movie, const char *path, sq_notes *notes);

/* All of one size. Returns false once writing has failed. */
bool sq_add_movie_frame(sq_movie *movie, const sq_image *image);

/* The file appears only if it is kept, and whole. */
bool sq_close_movie(sq_movie *movie, bool keep, sq_notes *notes);
