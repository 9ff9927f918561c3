base_sources = files(
  'array.c',
  'assertion.c',
  'box_tree.c',
  'jobs.c',
  'memory.c',
  'mesher.c',
  'polygon.c',
  'portable.c',
  'simplify.c',
  'sort.c',
)
