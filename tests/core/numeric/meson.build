test_programs += {
  'core/arrangement': {'sources': files('test-arrangement.c')},
  'core/decimals': {'sources': files('test-decimals.c')},
  'core/roots': {'sources': files('test-roots.c')},
}
