formats_sources = files(
  'body_reader.c',
  'body_writer.c',
  'command_json.c',
  'encoding.c',
  'files.c',
  'gzip.c',
  'image_header.c',
  'json.c',
  'mesh_reader.c',
  'open.c',
  'picture_json.c',
  'preferences.c',
  'quantise.c',
  'replay_reader.c',
  'replay_writer.c',
  'rules_json.c',
  'scene_reader.c',
  'scene_writer.c',
  'state_json.c',
  'text.c',
  'trace.c',
  'world_2d.c',
)

# These need the picture libraries; the others run anywhere.
picture_sources = files(
  'bitmap.c',
  'movie.c',
)
