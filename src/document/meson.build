sources = files(
  'decimal.c',
  'extent.c',
  'fit.c',
  'latex.c',
  'picture.c',
  'section.c',
  'text.c',
)
