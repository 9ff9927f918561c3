formats_sources = files(
  'gzip.c',
  'open.c',
  'preferences.c',
  'quantise.c',
  'replay_reader.c',
  'replay_writer.c',
  'trace.c',
  'world_2d.c',
)

# These need the picture libraries; the others run anywhere.
picture_sources = files(
  'bitmap.c',
  'movie.c',
)
