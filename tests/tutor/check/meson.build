test_programs += {
  'tutor/exercises': {'sources': files('test-exercises.c')},
  'tutor/worksheet': {'sources': files('test-worksheet.c')},
}
