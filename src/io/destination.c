#include "io/destination.h"

#include "io/files.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#ifdef _WIN32
/* There, a name is taken as it stands, and a new file has its folder's rights. */
bool sq_find_destination(const char *path, sq_destination *destination) {
    *destination = (sq_destination){.path = sq_duplicate(path, strlen(path) + 1, 1)};
    if (stat(path, &destination->status) == 0) {
        destination->kind = S_ISREG(destination->status.st_mode) ? SQ_TO_OLD_FILE : SQ_TO_STREAM;
    }
    return true;
}

bool sq_prepare_to_replace(const sq_destination *old, int draft) {
    (void)draft;
    return old->status.st_nlink == 1;
}
#else
enum {
    MOST_LINKS = 40,
    MOST_ATTRIBUTE_BYTES = 1 << 16 /* Linux's limit, for a value and for the list of names */
};

static sq_text folder_of(const char *path) {
    sq_text folder = {0};
    sq_put_bytes(&folder, path, (size_t)(sq_file_name(path) - path));
    return folder;
}

/* The number in a name such as /dev/fd/1 or /proc/self/fd/1, or -1. */
static int descriptor_named(const char *path) {
    const char *name = sq_file_name(path);
    const size_t digits = strspn(name, "0123456789");
    if (digits == 0 || digits > 9 || name[digits]) {
        return -1;
    }
    sq_text folder = folder_of(path);
    sq_put(&folder, ".");
    char *given = realpath(folder.bytes, NULL);
    char *ours = realpath("/dev/fd", NULL);
    const bool same = given && ours && strcmp(given, ours) == 0;
    free(folder.bytes);
    free(given);
    free(ours);
    return same ? (int)strtol(name, NULL, 10) : -1;
}

/* Such a link stands for an open file, and what it reads as is only a description. */
static bool is_in_proc(const struct stat *link) {
    struct stat proc;
    return lstat("/proc/self", &proc) == 0 && proc.st_dev == link->st_dev;
}

static bool follow_link(sq_destination *destination) {
    char link[PATH_MAX];
    const ssize_t length = readlink(destination->path, link, sizeof link);
    if (length <= 0) {
        return false;
    }
    sq_text next = folder_of(link[0] == '/' ? "" : destination->path);
    sq_put_bytes(&next, link, (size_t)length);
    free(destination->path);
    destination->path = next.bytes;
    return true;
}

/* A link at a time, because one may lead to a descriptor, or to a file that is yet to be made. */
bool sq_find_destination(const char *path, sq_destination *destination) {
    *destination = (sq_destination){.path = sq_duplicate(path, strlen(path) + 1, 1)};
    struct stat *status = &destination->status;
    /* The system may refuse to follow a link, as it does a stranger's in /tmp; then so must we. */
    if (stat(path, status) != 0 && errno != ENOENT) {
        return false;
    }
    for (uint32_t links = 0; links <= MOST_LINKS; links++) {
        destination->descriptor = descriptor_named(destination->path);
        if (destination->descriptor >= 0) {
            destination->kind = SQ_TO_DESCRIPTOR;
            return true;
        }
        if (lstat(destination->path, status) != 0) {
            destination->kind = SQ_TO_NEW_FILE;
            return errno == ENOENT;
        }
        if (!S_ISLNK(status->st_mode) || is_in_proc(status)) {
            destination->kind = S_ISREG(status->st_mode) ? SQ_TO_OLD_FILE : SQ_TO_STREAM;
            return true;
        }
        if (!follow_link(destination)) {
            return false;
        }
    }
    errno = ELOOP;
    return false;
}

/* Access control lists are among them. */
static bool copy_attributes(const char *path, int draft) {
    bool copied = true;
#ifdef __linux__
    char *names = sq_allocate(2, MOST_ATTRIBUTE_BYTES);
    char *value = names + MOST_ATTRIBUTE_BYTES;
    const ssize_t length = listxattr(path, names, MOST_ATTRIBUTE_BYTES);
    (void)fremovexattr(draft, "system.posix_acl_access"); /* which its folder may have given it */
    for (ssize_t at = 0; copied && at < length; at += (ssize_t)strlen(names + at) + 1) {
        const ssize_t size = getxattr(path, names + at, value, MOST_ATTRIBUTE_BYTES);
        copied = size >= 0 && fsetxattr(draft, names + at, value, (size_t)size, 0) == 0;
    }
    free(names);
#else
    (void)path;
    (void)draft;
#endif
    return copied;
}

/* The mode comes last, since a change of owner clears some of its bits. */
bool sq_prepare_to_replace(const sq_destination *old, int draft) {
    return old->status.st_nlink == 1 &&
           fchown(draft, old->status.st_uid, old->status.st_gid) == 0 &&
           copy_attributes(old->path, draft) && fchmod(draft, old->status.st_mode & 07777u) == 0;
}
#endif
