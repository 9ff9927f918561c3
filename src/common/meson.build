common_sources = files(
  'archive.c',
)
