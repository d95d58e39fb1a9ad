tutor_sources += files('latex.c', 'section.c', 'stops.c', 'text.c')
