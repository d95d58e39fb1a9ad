tutor_sources += files(
  'exercises.c',
  'question.c',
  'worksheet-file.c',
  'worksheet-format.c',
  'worksheet.c',
)
