test_programs += {
  'notation/read-cases': {'sources': files('test-cases.c')},
}
