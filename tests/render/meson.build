test_programs += {
  'render/layout': {'sources': files('test-layout.c'), 'dependencies': [render]},
  'render/pages': {'sources': files('test-pages.c'), 'dependencies': [render]},
}
subdir('plot')
