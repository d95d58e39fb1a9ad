test_programs += {
  'render/layout': {'sources': files('test-layout.c'), 'dependencies': [render]},
}
subdir('plot')
