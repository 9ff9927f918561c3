#include "app/options.h"

#include "io/files.h"
#include "play/threads.h"

#include <string.h>

#define LONGEST_RUN 1e7      /* s */
#define NARROWEST_SHAPE 0.05 /* m */
#define WIDEST_SHAPE 500.0
enum {
    SMALLEST_PICTURE = 16,
    LARGEST_PICTURE = 8192
};

enum {
    USUAL_THREADS = 4
};

const char sq_usage[] =
    "Squidge, a soft-body sandbox\n"
    "\n"
    "squidge [FILE]                  open a scene, a replay, a picture or the playground\n"
    "    --record FILE               record the run as a replay\n"
    "    --size WxH                  the window's size (1280x720)\n"
    "    --overlay LIST              the overlays to start with (as last time)\n"
    "squidge list                    name the built-in scenes, which do for any FILE\n"
    "squidge tty [FILE]              play in the terminal; takes --record and --overlay\n"
    "squidge run FILE --seconds S    simulate with no display; print a JSON summary\n"
    "    --trace FILE                write bodies and liquid as JSON Lines, or as .csv\n"
    "    --every N                   ticks between the lines of the trace (1)\n"
    "    --record FILE               record the run as a replay\n"
    "    --save FILE                 write a scene that continues bit for bit\n"
    "    --threads N                 the most threads to use (4); the result is the same\n"
    "    --no-sleep                  simulate resting bodies too\n"
    "squidge verify REPLAY           simulate a replay again and check it bit for bit\n"
    "squidge render FILE -o OUT      draw to .png, .gif or .y4m; - streams Y4M\n"
    "    --at S                      the moment to draw, or to start from (0)\n"
    "    --seconds S                 a movie's length (5, or the rest of a replay)\n"
    "    --size WxH                  the picture's size (1280x720; a GIF, 640x360)\n"
    "    --overlay LIST              springs, pressure, particles, velocities, forces,\n"
    "                                normals, contacts, boxes, wireframe, liquid, all or none\n"
    "                                (none)\n"
    "squidge convert IN -o SCENE     make a scene of a picture, an OBJ or an XSpringies file\n"
    "    --width METRES              the width of the shape itself\n"
    "    --walls                     make walls along its lines and edges, not jelly\n"
    "    --cut-out | --whole         remove a picture's background, or keep it (a guess)\n"
    "    --3d                        keep an OBJ in three dimensions; --width is along x\n"
    "    --balloon                   with --3d, fill it with gas, not jelly\n"
    "squidge --help | --version\n"
    "\n"
    "Exit status: 0 done, 1 a failure or a bad file, 2 wrong usage,\n"
    "3 a replay from another simulation version, which verify cannot check.\n";

typedef enum value_type {
    SWITCH,
    TEXT,
    SECONDS,
    METRES,
    COUNT,
    SIZE
} value_type;

typedef struct flag {
    const char *name;
    value_type type;
    uint32_t modes; /* a bit for each sq_mode that takes it */
    size_t offset;  /* in sq_options */
} flag;

enum {
    WINDOW = 1u << SQ_MODE_WINDOW,
    RUN = 1u << SQ_MODE_RUN,
    VERIFY = 1u << SQ_MODE_VERIFY,
    RENDER = 1u << SQ_MODE_RENDER,
    CONVERT = 1u << SQ_MODE_CONVERT,
    TTY = 1u << SQ_MODE_TTY
};

static const flag flags[] = {
    {"--record", TEXT, WINDOW | RUN | TTY, offsetof(sq_options, record)},
    {"--seconds", SECONDS, RUN | RENDER, offsetof(sq_options, seconds)},
    {"--trace", TEXT, RUN, offsetof(sq_options, trace)},
    {"--every", COUNT, RUN, offsetof(sq_options, every)},
    {"--save", TEXT, RUN, offsetof(sq_options, save)},
    {"--threads", COUNT, WINDOW | RUN | VERIFY | RENDER | TTY, offsetof(sq_options, threads)},
    {"--no-sleep", SWITCH, WINDOW | RUN, offsetof(sq_options, no_sleep)},
    {"--width", METRES, CONVERT, offsetof(sq_options, shape_width)},
    {"--walls", SWITCH, CONVERT, offsetof(sq_options, as_walls)},
    {"--3d", SWITCH, CONVERT, offsetof(sq_options, in_3d)},
    {"--balloon", SWITCH, CONVERT, offsetof(sq_options, as_balloon)},
    {"--cut-out", SWITCH, CONVERT, offsetof(sq_options, cut_out)},
    {"--whole", SWITCH, CONVERT, offsetof(sq_options, whole)},
    {"-o", TEXT, RENDER | CONVERT, offsetof(sq_options, output)},
    {"--output", TEXT, RENDER | CONVERT, offsetof(sq_options, output)},
    {"--at", SECONDS, RENDER, offsetof(sq_options, at)},
    {"--size", SIZE, WINDOW | RENDER, offsetof(sq_options, width)},
    {"--overlay", TEXT, WINDOW | RENDER | TTY, offsetof(sq_options, overlays)},
};

static const char *const mode_names[] = {
    [SQ_MODE_WINDOW] = "",       [SQ_MODE_RUN] = "run",         [SQ_MODE_VERIFY] = "verify",
    [SQ_MODE_RENDER] = "render", [SQ_MODE_CONVERT] = "convert", [SQ_MODE_TTY] = "tty",
    [SQ_MODE_LIST] = "list"};

/* Returns where the digits end, or NULL if they do not give a number in the range. */
static const char *parse_count(const char *text, uint32_t low, uint32_t high, uint32_t *count) {
    char *end = NULL;
    const unsigned long long value =
        text[0] >= '0' && text[0] <= '9' ? strtoull(text, &end, 10) : 0;
    *count = (uint32_t)value;
    return value >= low && value <= high ? end : NULL;
}

static bool parse_size(const char *text, sq_options *options, sq_notes *notes) {
    const char *end = parse_count(text, SMALLEST_PICTURE, LARGEST_PICTURE, &options->width);
    end = end && (*end == 'x' || *end == 'X')
              ? parse_count(end + 1, SMALLEST_PICTURE, LARGEST_PICTURE, &options->height)
              : NULL;
    return (end && *end == '\0') ||
           sq_fail(notes, "--size must look like 1280x720, each from %d to %d, not \"%s\"",
                   SMALLEST_PICTURE, LARGEST_PICTURE, text);
}

static bool parse_value(const flag *form, const char *text, sq_options *options, sq_notes *notes) {
    void *place = (char *)options + form->offset;
    if (form->type == SECONDS || form->type == METRES) {
        const double low = form->type == METRES ? NARROWEST_SHAPE : 0.0;
        const double high = form->type == METRES ? WIDEST_SHAPE : LONGEST_RUN;
        char *end = NULL;
        const double value = strtod(text, &end);
        *(double *)place = value;
        return (end != text && *end == '\0' && value >= low && value <= high) ||
               sq_fail(notes, "%s must be a number from %g to %.0f, not \"%s\"", form->name, low,
                       high, text);
    }
    if (form->type == COUNT) {
        const char *end = parse_count(text, 1, INT32_MAX, place);
        return (end && *end == '\0') ||
               sq_fail(notes, "%s must be a whole number from 1 up, not \"%s\"", form->name, text);
    }
    if (form->type == SIZE) {
        options->sized = true;
        return parse_size(text, options, notes);
    }
    *(const char **)place = text;
    return text[0] != '\0' || sq_fail(notes, "%s needs a value", form->name);
}

/* Takes "--name value" or "--name=value", and moves `index` past what it took. */
static bool parse_flag(int count, char **arguments, int *index, sq_options *options,
                       sq_notes *notes) {
    const char *given = arguments[*index];
    const size_t length = strcspn(given, "=");
    for (uint32_t i = 0; i < SQ_COUNT_OF(flags); i++) {
        const flag *form = &flags[i];
        if (strlen(form->name) != length || strncmp(form->name, given, length) != 0) {
            continue;
        }
        if (!(form->modes & 1u << options->mode)) {
            return sq_fail(notes, "%s does not go with %s", form->name,
                           options->mode == SQ_MODE_WINDOW ? "the window"
                                                           : mode_names[options->mode]);
        }
        if (form->type == SWITCH) {
            *((bool *)options + form->offset) = true;
            return given[length] == '\0' || sq_fail(notes, "%s takes no value", form->name);
        }
        if (given[length] == '=') {
            return parse_value(form, given + length + 1, options, notes);
        }
        return ++*index < count ? parse_value(form, arguments[*index], options, notes)
                                : sq_fail(notes, "%s needs a value", form->name);
    }
    return sq_fail(notes, "there is no option \"%s\"", given);
}

/* Only --save may replace the file that is read, and it does so atomically. */
static bool check_files_differ(const sq_options *options, sq_notes *notes) {
    const char *const paths[] = {options->file, options->output, options->record, options->trace,
                                 options->save};
    for (uint32_t a = 0; a < SQ_COUNT_OF(paths); a++) {
        for (uint32_t b = a + 1; paths[a] && b < SQ_COUNT_OF(paths) - (a == 0); b++) {
            if (paths[b] && sq_same_file(paths[a], paths[b])) {
                return sq_fail(notes, "%s is named twice, and would be overwritten", paths[b]);
            }
        }
    }
    return true;
}

static bool check_complete(const sq_options *options, sq_notes *notes) {
    if (options->mode == SQ_MODE_LIST && options->file) {
        return sq_fail(notes, "list takes no file");
    }
    if (options->mode != SQ_MODE_WINDOW && options->mode < SQ_MODE_TTY && !options->file) {
        return sq_fail(notes, "%s needs a file", mode_names[options->mode]);
    }
    if ((options->mode == SQ_MODE_RENDER || options->mode == SQ_MODE_CONVERT) && !options->output) {
        return sq_fail(notes, "%s needs -o and the name of the file to write",
                       mode_names[options->mode]);
    }
    if (options->cut_out && options->whole) {
        return sq_fail(notes, "give --cut-out or --whole, not both");
    }
    if (options->as_balloon && (!options->in_3d || options->as_walls)) {
        return sq_fail(notes, options->as_walls ? "give --balloon or --walls, not both"
                                                : "--balloon needs --3d");
    }
    if (options->in_3d && (options->cut_out || options->whole)) {
        return sq_fail(notes, "--cut-out and --whole are for pictures, and --3d is for an OBJ");
    }
    return check_files_differ(options, notes);
}

bool sq_parse_options(int count, char **arguments, sq_options *options, sq_notes *notes) {
    *options = (sq_options){
        .seconds = SQ_NOT_GIVEN, .at = SQ_NOT_GIVEN, .every = 1, .width = 1280, .height = 720};
    for (uint32_t mode = SQ_MODE_RUN; count > 1 && mode < SQ_COUNT_OF(mode_names); mode++) {
        options->mode = strcmp(arguments[1], mode_names[mode]) == 0 ? (sq_mode)mode : options->mode;
    }
    bool only_files = false;
    for (int i = options->mode == SQ_MODE_WINDOW ? 1 : 2; i < count; i++) {
        const char *given = arguments[i];
        if (only_files || given[0] != '-') {
            if (options->file) {
                return sq_fail(notes, "expected one file, but got \"%s\" and \"%s\"", options->file,
                               given);
            }
            options->file = given;
        } else if (strcmp(given, "--") == 0) {
            only_files = true;
        } else if (strcmp(given, "--help") == 0 || strcmp(given, "-h") == 0 ||
                   strcmp(given, "--version") == 0) {
            options->mode = strcmp(given, "--version") == 0 ? SQ_MODE_VERSION : SQ_MODE_HELP;
            return true;
        } else if (!parse_flag(count, arguments, &i, options, notes)) {
            return false;
        }
    }
    return check_complete(options, notes);
}

uint32_t sq_thread_count(const sq_options *options) {
    const uint32_t wanted = options->threads > 0 ? options->threads : USUAL_THREADS;
    return wanted < sq_core_count() ? wanted : sq_core_count();
}
