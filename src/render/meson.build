render_sources = []
subdir('math')
subdir('plot')
subdir('page')

render_dependencies = [tutor, pangocairo, harfbuzz]
render_library = static_library(
  'squarefree-render',
  render_sources,
  c_args: strict_warnings,
  dependencies: render_dependencies,
  include_directories: src_include,
)
render = declare_dependency(
  link_with: render_library,
  dependencies: render_dependencies,
  include_directories: src_include,
)
