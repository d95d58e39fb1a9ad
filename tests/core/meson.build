test_programs += {
  'core/method': {'sources': files('method/test-method.c')},
}
subdir('algebra/fields')
subdir('algebra/rational')
subdir('method/roots')
