core_sources += files('classical.c', 'components.c', 'datum.c', 'quantity.c', 'solution.c')
subdir('roots')
