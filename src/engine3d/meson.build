engine3d_sources = files(
  'state/changes.c',
  'state/checks.c',
  'state/derived.c',
  'state/measures.c',
  'state/rigid_fit.c',
  'state/settings.c',
  'state/storage.c',
  'state/surface.c',
  'state/world.c',
)
