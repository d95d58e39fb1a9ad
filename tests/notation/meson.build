test_programs += {
  'notation/formula': {'sources': files('test-formula.c')},
  'notation/list': {'sources': files('lists/test-list.c', 'read/reading.c')},
}
subdir('read')
subdir('typeset')
