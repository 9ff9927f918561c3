#include "formats/picture_format.h"

#include "formats/gzip.h"
#include "io/encoding.h"
#include "io/files.h"

enum {
    SNIFFED_BYTES = 1u << 16u /* room for the licence that may stand before <svg> */
};

typedef struct signature {
    const char *pattern; /* '?' stands for any byte */
    size_t size;
    sq_picture_kind kind;
} signature;

#define SIGNATURE(pattern, format, name)                                                           \
    {                                                                                              \
        pattern, sizeof(pattern) - 1, {                                                            \
            SQ_PICTURE_##format, name                                                              \
        }                                                                                          \
    }

/* The first that fits counts. */
static const signature signatures[] = {
    SIGNATURE("\x89PNG", PNG, "PNG"),
    SIGNATURE("\xff\xd8\xff", JPEG, "JPEG"),
    SIGNATURE("GIF8?a", GIF, "GIF"),
    SIGNATURE("BM?????????????\0\0\0", BMP, "BMP"),
    SIGNATURE("II*\0????CR", UNREADABLE, "camera raw"),
    SIGNATURE("II*\0", TIFF, "TIFF"),
    SIGNATURE("MM\0*", TIFF, "TIFF"),
    SIGNATURE("II+\0", TIFF, "TIFF"),
    SIGNATURE("MM\0+", TIFF, "TIFF"),
    SIGNATURE("RIFF????WEBP", WEBP, "WebP"),
    SIGNATURE("????ftypavi", UNREADABLE, "AVIF"),
    SIGNATURE("????ftypm?f1????avi", UNREADABLE, "AVIF"),
    SIGNATURE("????ftypm?f1????????avi", UNREADABLE, "AVIF"),
    SIGNATURE("????ftyphe", UNREADABLE, "HEIC"),
    SIGNATURE("????ftypm?f1", UNREADABLE, "HEIC"),
    SIGNATURE("????ftypcrx", UNREADABLE, "camera raw"),
    SIGNATURE("????ftyp", UNREADABLE, "MP4 or QuickTime video"),
    SIGNATURE("FUJIFILMCCD", UNREADABLE, "camera raw"),
    SIGNATURE("IIRO\x08\0", UNREADABLE, "camera raw"),
    SIGNATURE("IIU\0\x18\0", UNREADABLE, "camera raw"),
    SIGNATURE("\xff\x0a", UNREADABLE, "JPEG XL"),
    SIGNATURE("\0\0\0\x0cJXL ", UNREADABLE, "JPEG XL"),
    SIGNATURE("\0\0\0\x0cjP  ", UNREADABLE, "JPEG 2000"),
    SIGNATURE("\xff\x4f\xff\x51", UNREADABLE, "JPEG 2000"),
    SIGNATURE("II\xbc", UNREADABLE, "JPEG XR"),
    SIGNATURE("8BPS", UNREADABLE, "Photoshop"),
    SIGNATURE("gimp xcf", UNREADABLE, "GIMP"),
    SIGNATURE("%PDF-", UNREADABLE, "PDF"),
    SIGNATURE("%!PS", UNREADABLE, "PostScript"),
    SIGNATURE("\xc5\xd0\xd3\xc6", UNREADABLE, "PostScript"),
    SIGNATURE("\xd7\xcd\xc6\x9a", UNREADABLE, "Windows metafile"),
    SIGNATURE("\0\0\1\0?\0", UNREADABLE, "Windows icon"),
    SIGNATURE("icns", UNREADABLE, "Apple icon"),
    SIGNATURE("v/1\1", UNREADABLE, "OpenEXR"),
    SIGNATURE("qoif", UNREADABLE, "QOI"),
    SIGNATURE("DDS |", UNREADABLE, "DDS"),
    SIGNATURE("/* XPM */", UNREADABLE, "XPM"),
    SIGNATURE("P4\n", UNREADABLE, "Netpbm"),
    SIGNATURE("P5\n", UNREADABLE, "Netpbm"),
    SIGNATURE("P6\n", UNREADABLE, "Netpbm"),
};

static bool fits(const sq_text *contents, const signature *sign) {
    bool same = contents->size >= sign->size;
    for (size_t i = 0; same && i < sign->size; i++) {
        same = sign->pattern[i] == '?' || sign->pattern[i] == contents->bytes[i];
    }
    return same;
}

static bool looks_like_svg(const sq_text *contents) {
    sq_text start = {0};
    if (sq_is_gzip(contents)) {
        sq_gzip_reader *reader = sq_open_gzip(contents);
        (void)sq_read_gzip(reader, &start);
        sq_close_gzip(reader);
    } else {
        sq_put_bytes(&start, contents->bytes,
                     contents->size < SNIFFED_BYTES ? contents->size : SNIFFED_BYTES);
    }
    sq_normalise_text(&start);
    const bool is_svg = start.bytes[strspn(start.bytes, " \t\n")] == '<' &&
                        (strstr(start.bytes, "<svg") || strstr(start.bytes, ":svg") ||
                         strstr(start.bytes, "<!DOCTYPE svg"));
    free(start.bytes);
    return is_svg;
}

sq_picture_kind sq_identify_picture(const sq_text *contents) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(signatures); i++) {
        if (fits(contents, &signatures[i])) {
            return signatures[i].kind;
        }
    }
    return contents->size > 0 && looks_like_svg(contents) ? (sq_picture_kind){SQ_PICTURE_SVG, "SVG"}
                                                          : (sq_picture_kind){0};
}

bool sq_has_picture_extension(const char *path) {
    static const char *const extensions[] = {"png", "jpg",  "jpeg", "jfif", "gif", "bmp",
                                             "tif", "tiff", "webp", "svg",  "svgz"};
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(extensions); i++) {
        found = found || sq_has_extension(path, extensions[i]);
    }
    return found;
}

static size_t big_endian(const uint8_t *bytes, uint32_t width) {
    size_t value = 0;
    for (uint32_t i = 0; i < width; i++) {
        value = value << 8u | bytes[i];
    }
    return value;
}

sq_bytes sq_find_png_chunk(const sq_text *contents, const char type[4]) {
    enum {
        SIGNATURE_SIZE = 8,
        FRAME_SIZE = 12 /* a length and a type before the data, and a checksum after */
    };
    const uint8_t *bytes = (const uint8_t *)contents->bytes;
    for (size_t at = SIGNATURE_SIZE; at + FRAME_SIZE <= contents->size;) {
        const size_t length = big_endian(bytes + at, 4);
        if (length > contents->size - at - FRAME_SIZE) {
            break;
        }
        if (memcmp(bytes + at + 4, type, 4) == 0) {
            return (sq_bytes){bytes + at + 8, length};
        }
        at += FRAME_SIZE + length;
    }
    return (sq_bytes){0};
}

/* Segments are stepped over, as a thumbnail in one has an end marker of its own. */
static bool jpeg_has_end(const uint8_t *bytes, size_t size) {
    for (size_t at = 2; at + 2 <= size;) {
        const uint8_t marker = bytes[at] == 0xff ? bytes[at + 1] : 0;
        if (marker == 0xd9) {
            return true;
        }
        const bool has_length =
            marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > 0xd8);
        at += has_length && at + 4 <= size ? 2 + big_endian(bytes + at + 2, 2) : 1;
    }
    return false;
}

bool sq_picture_is_cut_short(const sq_text *contents, sq_picture_format format) {
    const uint8_t *bytes = (const uint8_t *)contents->bytes;
    switch (format) {
    case SQ_PICTURE_PNG:
        return !sq_find_png_chunk(contents, "IEND").bytes;
    case SQ_PICTURE_JPEG:
        return !jpeg_has_end(bytes, contents->size);
    case SQ_PICTURE_BMP:
        return big_endian((const uint8_t[]){bytes[5], bytes[4], bytes[3], bytes[2]}, 4) >
               contents->size;
    default:
        return false; /* the decoder notices */
    }
}
