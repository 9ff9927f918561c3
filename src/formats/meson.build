formats_sources = files(
  'gzip.c',
  'open.c',
  'preferences.c',
  'quantise.c',
  'replay_reader.c',
  'replay_writer.c',
  'trace.c',
  'trace3d.c',
  'world_2d.c',
  'world_3d.c',
)

# These need the picture libraries; the others run anywhere.
picture_sources = files(
  'bitmap.c',
  'codec_metadata.c',
  'codec_pixbuf.c',
  'codec_strokes.c',
  'codec_svg.c',
  'codec_webp.c',
  'movie.c',
  'picture_format.c',
  'resample.c',
  'svg_losses.c',
  'svg_variables.c',
)
