core_sources = files('guard.c')
subdir('algebra')
subdir('method')

core_dependencies = [gio, gmp, libm]
core_library = static_library(
  'squarefree-core',
  core_sources,
  c_args: strict_warnings,
  dependencies: core_dependencies,
  include_directories: src_include,
)
core = declare_dependency(
  link_with: core_library,
  dependencies: core_dependencies,
  include_directories: src_include,
)
