notation_sources = files('language.c')
subdir('formula')
subdir('read')
subdir('typeset')

notation_dependencies = [core]
notation_library = static_library(
  'squarefree-notation',
  notation_sources,
  c_args: strict_warnings + ['-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir'))],
  dependencies: notation_dependencies,
  include_directories: src_include,
)
notation = declare_dependency(
  link_with: notation_library,
  dependencies: notation_dependencies,
  include_directories: src_include,
)
