shapes_sources = files(
  'ball.c',
  'blob.c',
  'builder.c',
  'grid.c',
  'outline.c',
  'rigid.c',
  'rope.c',
)
