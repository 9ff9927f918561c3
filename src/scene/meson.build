scene_sources = files(
  'body_reader.c',
  'body_state_json.c',
  'body_writer.c',
  'command.c',
  'command_json.c',
  'contents.c',
  'mesh_reader.c',
  'picture_json.c',
  'rules_json.c',
  'scene_reader.c',
  'scene_writer.c',
  'state_json.c',
)
