base_sources = files(
  'array.c',
  'box_tree.c',
  'mesher.c',
  'polygon.c',
  'portable.c',
  'simplify.c',
  'sort.c',
)
