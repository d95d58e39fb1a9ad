tutor_sources += files('latex.c', 'section.c', 'text.c')
