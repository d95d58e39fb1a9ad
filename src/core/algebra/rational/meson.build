core_sources += files('rationals.c')
