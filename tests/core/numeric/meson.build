test_programs += {
  'core/roots': {'sources': files('test-roots.c')},
  'core/rational-roots': {'sources': files('test-rational-roots.c')},
}
