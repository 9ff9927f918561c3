#include "io/files.h"

#include "io/text.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#ifdef _WIN32
#define SEPARATORS "/\\:"
#else
#define SEPARATORS "/"
#endif

static bool too_large(const char *path, sq_notes *notes) {
    return sq_fail(notes, "%s: the file is larger than the limit of %zu MB", path,
                   SQ_MAX_FILE_BYTES >> 20u);
}

static bool read_stream(const char *path, FILE *stream, sq_text *contents, sq_notes *notes) {
    struct stat status;
    if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) &&
        (size_t)status.st_size > SQ_MAX_FILE_BYTES) {
        return too_large(path, notes);
    }
    char block[1u << 16u];
    for (size_t size = sizeof block; size == sizeof block;) {
        size = fread(block, 1, sizeof block, stream);
        if (ferror(stream)) {
            return sq_fail(notes, "%s: cannot read it: %s", path, strerror(errno));
        }
        sq_put_bytes(contents, block, size);
        if (contents->size > SQ_MAX_FILE_BYTES) {
            return too_large(path, notes);
        }
    }
    return true;
}

bool sq_read_file(const char *path, sq_text *contents, sq_notes *notes) {
    *contents = (sq_text){0};
    FILE *stream = fopen(path, "rb");
    if (!stream) {
        return sq_fail(notes, "%s: cannot open it: %s", path, strerror(errno));
    }
    const bool read = read_stream(path, stream, contents, notes);
    (void)fclose(stream);
    if (!read) {
        free(contents->bytes);
        *contents = (sq_text){0};
    }
    return read;
}

bool sq_same_file(const char *first, const char *second) {
    struct stat a;
    struct stat b;
    if (stat(first, &a) != 0 || stat(second, &b) != 0) {
        return strcmp(first, second) == 0;
    }
    return S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool sq_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot + 1, extension) == 0;
}

const char *sq_file_name(const char *path) {
    const char *name = path + strlen(path);
    while (name > path && !strchr(SEPARATORS, name[-1])) {
        name--;
    }
    return name;
}
