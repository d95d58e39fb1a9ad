core_sources += files(
  'aberth.c',
  'complex.c',
  'embedding.c',
  'float-poly.c',
  'isolate.c',
  'rational.c',
  'roots.c',
)
