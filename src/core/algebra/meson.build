core_sources += files(
  'charpoly.c',
  'division.c',
  'euclid.c',
  'expansion.c',
  'field.c',
  'matrix-cache.c',
  'matrix.c',
  'poly-arithmetic.c',
  'poly.c',
  'value.c',
)
subdir('fields')
subdir('rational')
