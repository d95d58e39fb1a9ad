render_sources += files(
  'badge.c',
  'curve.c',
  'decimal.c',
  'describe.c',
  'fit.c',
  'frame.c',
  'grid.c',
  'labels.c',
  'marks.c',
  'navigate.c',
  'picture.c',
  'plot.c',
)
