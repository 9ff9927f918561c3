io_sources = files(
  'encoding.c',
  'files.c',
  'image_header.c',
  'json.c',
  'notes.c',
  'plain_locale.c',
  'text.c',
  'typed_json.c',
)
