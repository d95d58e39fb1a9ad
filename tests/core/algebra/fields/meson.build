test_programs += {
  'core/field-axioms': {'sources': files('test-axioms.c')},
  'core/mpoly': {'sources': files('test-mpoly.c'), 'dependencies': [flint]},
  'core/radicals': {'sources': files('test-radicals.c')},
  'core/reducible': {'sources': files('test-reducible.c')},
}
