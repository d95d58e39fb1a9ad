render_sources += files('grid.c', 'pages.c', 'pdf.c', 'product.c')
