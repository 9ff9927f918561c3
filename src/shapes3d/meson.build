shapes3d_sources = files(
  'ball.c',
  'blob.c',
  'builder.c',
  'cloth.c',
  'jelly.c',
  'rope.c',
)
