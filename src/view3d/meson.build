view3d_sources = files(
  'camera.c',
  'framing.c',
)
