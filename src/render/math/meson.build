render_sources += files('box.c', 'compose.c', 'font.c', 'layout.c', 'pen.c', 'text.c', 'theme.c')
