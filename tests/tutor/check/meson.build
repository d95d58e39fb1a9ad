test_programs += {
  'tutor/exercises': {'sources': files('test-exercises.c')},
  'tutor/review': {'sources': files('marking.c', 'test-review.c')},
  'tutor/shelf': {'sources': files('test-shelf.c')},
  'tutor/slips': {'sources': files('marking.c', 'test-slips.c')},
  'tutor/worksheet': {'sources': files('test-worksheet.c')},
}
