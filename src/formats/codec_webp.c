/* WebP, for which gdk-pixbuf has no loader of its own. */
#include "formats/codec_parts.h"

#include <webp/demux.h>

static sq_bytes find_chunk(const WebPDemuxer *demuxer, const char type[4]) {
    WebPChunkIterator chunk;
    if (!WebPDemuxGetChunk(demuxer, type, 1, &chunk)) {
        return (sq_bytes){0};
    }
    const sq_bytes data = {chunk.chunk.bytes, chunk.chunk.size};
    WebPDemuxReleaseChunkIterator(&chunk);
    return data;
}

/* To this decoder a still picture is an animation of one frame. */
static bool decode_first_frame(const WebPData *data, sq_image *image) {
    WebPAnimDecoder *decoder = WebPAnimDecoderNew(data, NULL);
    uint8_t *rgba = NULL;
    int milliseconds = 0;
    const bool decoded = decoder && WebPAnimDecoderGetNext(decoder, &rgba, &milliseconds);
    if (decoded) {
        const size_t count = (size_t)image->width * image->height;
        image->pixels = sq_allocate(count, sizeof *image->pixels);
        for (size_t i = 0; i < count; i++, rgba += 4) {
            image->pixels[i] = sq_pack_pixel(rgba[0], rgba[1], rgba[2], rgba[3]);
        }
    }
    WebPAnimDecoderDelete(decoder);
    return decoded;
}

bool sq_decode_webp(const sq_picture_file *file, sq_raster *raster) {
    const WebPData data = {(const uint8_t *)file->contents->bytes, file->contents->size};
    WebPDemuxer *demuxer = WebPDemux(&data);
    if (demuxer) {
        const sq_bytes profile = find_chunk(demuxer, "ICCP");
        raster->image.width = WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_WIDTH);
        raster->image.height = WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_HEIGHT);
        raster->has_more_frames = WebPDemuxGetI(demuxer, WEBP_FF_FRAME_COUNT) > 1;
        raster->has_other_profile = profile.bytes && !sq_is_srgb_profile(profile);
        raster->orientation = sq_exif_orientation(find_chunk(demuxer, "EXIF"));
    }
    const bool decoded =
        demuxer && !sq_is_too_large(&raster->image) && decode_first_frame(&data, &raster->image);
    WebPDemuxDelete(demuxer);
    return decoded || sq_fail(file->notes, "%s: the WebP is damaged or cut short", file->name);
}
