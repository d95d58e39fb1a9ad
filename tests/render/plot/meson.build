test_programs += {
  'render/plot': {'sources': files('test-plot.c'), 'dependencies': [render]},
}
