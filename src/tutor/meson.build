tutor_sources = []
subdir('document')
subdir('check')
subdir('lesson')

tutor_dependencies = [notation]
tutor_library = static_library(
  'squarefree-tutor',
  tutor_sources,
  c_args: strict_warnings,
  dependencies: tutor_dependencies,
  include_directories: src_include,
)
tutor = declare_dependency(
  link_with: tutor_library,
  dependencies: tutor_dependencies,
  include_directories: src_include,
)
