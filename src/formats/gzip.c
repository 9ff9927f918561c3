#include "formats/gzip.h"

#include "io/text.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    GZIP_WINDOW = MAX_WBITS + 16,
    BLOCK_SIZE = 1u << 16u
};

struct sq_gzip_reader {
    z_stream stream;
    const sq_text *contents;
};

void sq_put_gzip_member(sq_text *packed, const sq_text *text) {
    z_stream stream = {.next_in = (const Bytef *)text->bytes, .avail_in = (uInt)text->size};
    if (deflateInit2(&stream, 5, Z_DEFLATED, GZIP_WINDOW, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
        abort(); /* out of memory */
    }
    for (int status = Z_OK; status == Z_OK;) {
        Bytef block[BLOCK_SIZE];
        stream.next_out = block;
        stream.avail_out = sizeof block;
        status = deflate(&stream, Z_FINISH);
        sq_put_bytes(packed, block, sizeof block - stream.avail_out);
    }
    (void)deflateEnd(&stream);
}

bool sq_is_gzip(const sq_text *contents) {
    return contents->size > 0 && contents->bytes[0] == 0x1f &&
           (contents->size == 1 || (uint8_t)contents->bytes[1] == 0x8b);
}

sq_gzip_reader *sq_open_gzip(const sq_text *contents) {
    sq_gzip_reader *reader = sq_allocate(1, sizeof *reader);
    reader->contents = contents;
    reader->stream.next_in = (const Bytef *)contents->bytes;
    reader->stream.avail_in = (uInt)contents->size;
    if (inflateInit2(&reader->stream, GZIP_WINDOW) != Z_OK) {
        abort(); /* out of memory */
    }
    return reader;
}

void sq_close_gzip(sq_gzip_reader *reader) {
    (void)inflateEnd(&reader->stream);
    free(reader);
}

sq_gzip_status sq_read_gzip(sq_gzip_reader *reader, sq_text *text) {
    Bytef block[BLOCK_SIZE];
    reader->stream.next_out = block;
    reader->stream.avail_out = sizeof block;
    const int status = inflate(&reader->stream, Z_NO_FLUSH);
    sq_put_bytes(text, block, sizeof block - reader->stream.avail_out);
    reader->stream.next_out = NULL;
    if (status == Z_STREAM_END) {
        (void)inflateReset(&reader->stream);
        return SQ_GZIP_MEMBER_END;
    }
    if (status == Z_OK) {
        return SQ_GZIP_MORE;
    }
    return status == Z_BUF_ERROR ? SQ_GZIP_CUT_SHORT : SQ_GZIP_DAMAGED;
}

size_t sq_gzip_offset(const sq_gzip_reader *reader) {
    return reader->contents->size - reader->stream.avail_in;
}
