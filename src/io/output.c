/* The writing half of files.h. */
#include "io/destination.h"
#include "io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* Windows has the same calls under other names. Its own rename will not replace a file. */
#ifdef _WIN32
#include <windows.h>
#define fsync _commit
#define rename(from, to) (MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) ? 0 : (errno = EACCES))
#else
#define O_BINARY 0
#endif
#if defined(_WIN32) || defined(__APPLE__)
#define posix_fallocate(file, offset, size) ENOSYS
#endif

enum {
    MOST_DRAFT_NAMES = 100
};

static bool cannot_write(const char *path, int error, sq_notes *notes) {
    return sq_fail(notes, "%s: cannot write it: %s", path, strerror(error));
}

/* Takes the descriptor, even if it fails. */
static FILE *stream_for(int descriptor, const char *mode) {
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, mode);
    if (!stream && descriptor >= 0) {
        const int error = errno;
        (void)close(descriptor);
        errno = error;
    }
    return stream;
}

/* A copy of a descriptor shares its place in the file, so that what was written stays. */
static FILE *open_directly(const sq_destination *destination) {
    switch (destination->kind) {
    case SQ_TO_DESCRIPTOR:
        return stream_for(dup(destination->descriptor), "wb");
    case SQ_TO_STREAM:
        return stream_for(open(destination->path, O_WRONLY | O_APPEND | O_BINARY), "wb");
    default:
        return fopen(destination->path, "wb");
    }
}

FILE *sq_open_stream(const char *path, sq_notes *notes) {
    sq_destination destination;
    FILE *stream = sq_find_destination(path, &destination) ? open_directly(&destination) : NULL;
    if (!stream) {
        (void)cannot_write(path, errno, notes);
    }
    free(destination.path);
    return stream;
}

/* Beside the real file, so that renaming it is atomic. */
static int create_draft(sq_output *output, mode_t mode) {
    const size_t size = strlen(output->target) + 40;
    const int folder = (int)(sq_file_name(output->target) - output->target);
    char *name = sq_allocate(size, 1);
    int descriptor = -1;
    errno = EEXIST;
    for (uint32_t i = 0; descriptor < 0 && errno == EEXIST && i < MOST_DRAFT_NAMES; i++) {
        (void)snprintf(name, size, "%.*s.squidge-%ld-%u.part", folder, output->target,
                       (long)getpid(), i);
        descriptor = open(name, O_RDWR | O_CREAT | O_EXCL | O_BINARY, mode);
    }
    if (descriptor < 0) {
        free(name);
    } else {
        output->draft = name;
    }
    return descriptor;
}

static FILE *open_draft(sq_output *output, const sq_destination *destination) {
    output->target = sq_duplicate(destination->path, strlen(destination->path) + 1, 1);
    if (destination->kind == SQ_TO_NEW_FILE) {
        return stream_for(create_draft(output, 0666), "wb");
    }
    if (access(output->target, W_OK) != 0) {
        return NULL;
    }
    const int draft = create_draft(output, 0600);
    output->in_place = draft < 0 || !sq_prepare_to_replace(destination, draft);
    /* The file may be ours to write although its folder is not. */
    const bool forbidden = draft < 0 && (errno == EACCES || errno == EPERM || errno == EROFS);
    return forbidden ? tmpfile() : stream_for(draft, "w+b");
}

bool sq_open_output(sq_output *output, const char *path, sq_notes *notes) {
    *output = (sq_output){.path = path};
    if (strcmp(path, "-") == 0) {
        output->stream = stream_for(dup(STDOUT_FILENO), "wb");
        return output->stream || sq_fail(notes, "cannot write to standard output");
    }
    sq_destination destination;
    if (sq_find_destination(path, &destination)) {
        const bool is_file =
            destination.kind == SQ_TO_NEW_FILE || destination.kind == SQ_TO_OLD_FILE;
        output->stream = is_file ? open_draft(output, &destination) : open_directly(&destination);
    }
    if (!output->stream) {
        (void)cannot_write(path, errno, notes);
        sq_discard_output(output);
    }
    free(destination.path);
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
    free(output->target);
    free(output->draft);
    output->target = output->draft = NULL;
}

/* Before any old byte is touched, so that a full disk keeps them all. Some file systems cannot
 * promise room, and are written all the same. */
static bool reserve_room(int file, off_t size) {
    const off_t old_size = lseek(file, 0, SEEK_END);
    const int error = size > 0 ? posix_fallocate(file, 0, size) : 0;
    if (error == 0 || error == ENOSYS || error == EINVAL || error == EOPNOTSUPP || error == EBADF) {
        return true;
    }
    errno = ftruncate(file, old_size) == 0 ? error : errno;
    return false;
}

static bool copy_bytes(FILE *from, FILE *to) {
    char block[1u << 16u];
    bool copied = fseek(from, 0, SEEK_SET) == 0 && fseek(to, 0, SEEK_SET) == 0;
    while (copied && !feof(from)) {
        const size_t size = fread(block, 1, sizeof block, from);
        copied = !ferror(from) && fwrite(block, 1, size, to) == size;
    }
    return copied && fflush(to) == 0;
}

static void overwrite_target(sq_output *output) {
    const off_t size = lseek(fileno(output->stream), 0, SEEK_END);
    FILE *file = stream_for(open(output->target, O_WRONLY | O_BINARY), "wb");
    note_error(output, !file || !reserve_room(fileno(file), size) ||
                           !copy_bytes(output->stream, file) ||
                           ftruncate(fileno(file), size) != 0 || fsync(fileno(file)) != 0);
    note_error(output, file && fclose(file) != 0);
}

static void close_stream(sq_output *output) {
    note_error(output, output->stream && fclose(output->stream) != 0);
    output->stream = NULL;
}

static void replace_target(sq_output *output) {
    close_stream(output);
    if (output->error == 0 && rename(output->draft, output->target) == 0) {
        free(output->draft);
        output->draft = NULL;
        return;
    }
    /* A file that is mounted by itself, as in a container, cannot be replaced. */
    output->stream = output->error == 0 && errno == EBUSY ? fopen(output->draft, "rb") : NULL;
    note_error(output, !output->stream);
    if (output->stream) {
        overwrite_target(output);
    }
}

bool sq_commit_output(sq_output *output, sq_notes *notes) {
    note_error(output, fflush(output->stream) != 0);
    note_error(output, output->draft && fsync(fileno(output->stream)) != 0);
    if (output->error == 0 && output->target) {
        (output->in_place ? overwrite_target : replace_target)(output);
    }
    close_stream(output);
    sq_discard_output(output);
    return output->error == 0 || cannot_write(output->path, output->error, notes);
}

bool sq_write_file(const char *path, const void *bytes, size_t size, sq_notes *notes) {
    sq_output output;
    if (!sq_open_output(&output, path, notes)) {
        return false;
    }
    sq_write_output(&output, bytes, size);
    return sq_commit_output(&output, notes);
}
