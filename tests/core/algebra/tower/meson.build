test_programs += {
  'core/conditions': {'sources': files('test-conditions.c')},
  'core/field-axioms': {'sources': files('test-axioms.c')},
  'core/field-gcd': {'sources': files('test-gcd.c')},
  'core/parameters': {'sources': files('test-parameters.c')},
  'core/mpoly': {'sources': files('test-mpoly.c'), 'dependencies': [flint]},
  'core/radicals': {'sources': files('test-radicals.c')},
  'core/reducible': {'sources': files('test-reducible.c')},
}

benchmark(
  'fields',
  executable('benchmark-fields', files('benchmark-fields.c'), dependencies: support),
  env: test_environment,
  verbose: true,
)
