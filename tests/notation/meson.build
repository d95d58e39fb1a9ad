test_programs += {
  'notation/formula': {'sources': files('test-formula.c')},
}
subdir('read')
subdir('typeset')
