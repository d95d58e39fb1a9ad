tutor_sources = []
subdir('document')
subdir('check')
subdir('lesson')

tutor_dependencies = [notation]
tutor = declare_dependency(
  link_with: static_library(
    'squarefree-tutor',
    tutor_sources,
    c_args: strict_warnings,
    dependencies: tutor_dependencies,
    include_directories: src_include,
  ),
  dependencies: tutor_dependencies,
  include_directories: src_include,
)
