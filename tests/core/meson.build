test_programs += {
  'core/fractions': {'sources': files('method/test-fractions.c')},
  'core/method': {'sources': files('method/test-method.c')},
}
subdir('algebra/tower')
subdir('algebra/rational')
subdir('algebra/factoring')
subdir('numeric')
