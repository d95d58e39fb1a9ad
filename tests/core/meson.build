test_programs += {
  'core/method': {'sources': files('method/test-method.c')},
}
subdir('algebra/tower')
subdir('algebra/rational')
subdir('algebra/factoring')
subdir('numeric')
