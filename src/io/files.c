#include "io/files.h"

#include "io/text.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

/* Windows has the same calls under other names. Its own rename will not replace a file. */
#ifdef _WIN32
#include <windows.h>
#define realpath(path, buffer) _fullpath(buffer, path, 0)
#define fsync _commit
#define rename(from, to) (MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) ? 0 : (errno = EACCES))
#define SEPARATORS "/\\:"
#else
#define O_BINARY 0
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

/* The draft lies beside the real file, even through a link, so that renaming it is atomic. */
static FILE *open_draft(sq_output *output, const struct stat *old) {
    output->target = old ? realpath(output->path, NULL) : strdup(output->path);
    if (!output->target || (old && access(output->target, W_OK) != 0)) {
        return NULL;
    }
    const size_t size = strlen(output->target) + 40;
    const int folder = (int)(sq_file_name(output->target) - output->target);
    output->draft = sq_allocate(size, 1);
    int descriptor = -1;
    for (uint32_t attempt = 0; descriptor < 0 && attempt < 100 && (attempt == 0 || errno == EEXIST);
         attempt++) {
        (void)snprintf(output->draft, size, "%.*s.squidge-%ld-%u.part", folder, output->target,
                       (long)getpid(), attempt);
        descriptor = open(output->draft, O_WRONLY | O_CREAT | O_EXCL | O_BINARY,
                          old ? old->st_mode & 0777u : 0666u);
    }
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}

static void forget_names(sq_output *output) {
    free(output->target);
    free(output->draft);
    output->target = output->draft = NULL;
}

bool sq_open_output(sq_output *output, const char *path, sq_notes *notes) {
    *output = (sq_output){.path = path};
    if (strcmp(path, "-") == 0) {
        output->stream = fdopen(dup(STDOUT_FILENO), "wb");
        return output->stream || sq_fail(notes, "cannot write to standard output");
    }
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    output->stream = exists && !S_ISREG(old.st_mode) ? fopen(path, "wb")
                                                     : open_draft(output, exists ? &old : NULL);
    if (!output->stream) {
        (void)sq_fail(notes, "%s: cannot write it: %s", path, strerror(errno));
        forget_names(output);
    }
    return output->stream != NULL;
}

static void note_error(sq_output *output, bool failed) {
    output->error = output->error == 0 && failed ? errno : output->error;
}

void sq_write_output(sq_output *output, const void *bytes, size_t size) {
    note_error(output, output->error == 0 && fwrite(bytes, 1, size, output->stream) != size);
}

void sq_discard_output(sq_output *output) {
    if (output->stream) {
        (void)fclose(output->stream);
        output->stream = NULL;
    }
    if (output->draft) {
        (void)unlink(output->draft);
    }
    forget_names(output);
}

bool sq_commit_output(sq_output *output, sq_notes *notes) {
    note_error(output, fflush(output->stream) != 0);
    note_error(output, output->draft && fsync(fileno(output->stream)) != 0);
    note_error(output, fclose(output->stream) != 0);
    output->stream = NULL;
    note_error(output,
               output->error == 0 && output->draft && rename(output->draft, output->target) != 0);
    if (output->error != 0) {
        sq_discard_output(output);
        return sq_fail(notes, "%s: cannot write it: %s", output->path, strerror(output->error));
    }
    forget_names(output);
    return true;
}

bool sq_write_file(const char *path, const void *bytes, size_t size, sq_notes *notes) {
    sq_output output;
    if (!sq_open_output(&output, path, notes)) {
        return false;
    }
    sq_write_output(&output, bytes, size);
    return sq_commit_output(&output, notes);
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
