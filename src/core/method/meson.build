core_sources += files('classical.c', 'components.c', 'datum.c', 'estimate.c', 'quantity.c', 'shortcut.c', 'solution.c')
subdir('roots')
