sources = files(
  'decimal.c',
  'latex.c',
  'picture.c',
  'section.c',
  'text.c',
)
