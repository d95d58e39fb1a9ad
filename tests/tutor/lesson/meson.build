test_programs += {
  'tutor/lessons': {'sources': files('test-lessons.c')},
}
