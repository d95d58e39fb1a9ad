test_programs += {
  'core/decimals': {'sources': files('test-decimals.c')},
  'core/roots': {'sources': files('test-roots.c')},
}
