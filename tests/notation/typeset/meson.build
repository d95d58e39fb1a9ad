test_programs += {
  'notation/values': {'sources': files('test-values.c')},
}
