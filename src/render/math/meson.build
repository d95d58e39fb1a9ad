render_sources += files('box.c', 'compose.c', 'font.c', 'layout.c', 'strip.c', 'theme.c')
