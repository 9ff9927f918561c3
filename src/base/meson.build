base_sources = files(
  'array.c',
  'assertion.c',
  'box_tree.c',
  'bvh3.c',
  'jobs.c',
  'memory.c',
  'mesher.c',
  'polygon.c',
  'portable.c',
  'simplify.c',
  'sort.c',
  'triangle3.c',
)
