notation_sources += files('field.c', 'matrix.c', 'poly.c', 'solution.c', 'style.c', 'value.c')
