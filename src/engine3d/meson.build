engine3d_sources = files(
  'state/checks.c',
  'state/derived.c',
  'state/storage.c',
  'state/world.c',
)
