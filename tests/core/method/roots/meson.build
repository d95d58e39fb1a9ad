test_programs += {
  'core/rational-roots': {'sources': files('test-rational-roots.c')},
}
