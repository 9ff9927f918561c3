common_sources = files(
  'archive.c',
  'checks.c',
  'material.c',
  'pictures.c',
  'presets.c',
  'tags.c',
)
