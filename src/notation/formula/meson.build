notation_sources += files(
  'formula.c',
  'latex.c',
  'markup.c',
  'operator.c',
  'plain.c',
  'row.c',
  'speech.c',
)
