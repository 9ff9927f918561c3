engine3d_sources = files(
  'state/changes.c',
  'state/checks.c',
  'state/defaults.c',
  'state/derived.c',
  'state/measures.c',
  'state/rigid_fit.c',
  'state/settings.c',
  'state/storage.c',
  'state/surface.c',
  'state/validate.c',
  'state/world.c',
)
