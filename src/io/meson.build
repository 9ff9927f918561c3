io_sources = files(
  'destination.c',
  'base64.c',
  'encoding.c',
  'files.c',
  'image_header.c',
  'json.c',
  'notes.c',
  'output.c',
  'plain_locale.c',
  'text.c',
  'typed_json.c',
)
