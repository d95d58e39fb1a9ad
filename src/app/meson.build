app_dependencies = [
  render,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
toolkit_versions = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]

app_sources = files(
  'application.c',
  'chooser.c',
  'compare-view.c',
  'copying.c',
  'dialog.c',
  'export.c',
  'formula-view.c',
  'head-split.c',
  'help.c',
  'input-bar.c',
  'job.c',
  'last-input.c',
  'line-button.c',
  'list-picker.c',
  'matrix-cells.c',
  'matrix-view.c',
  'overview-view.c',
  'panel-flow.c',
  'panel.c',
  'plot-canvas.c',
  'plot-view.c',
  'pictures-page.c',
  'polynomial-entry.c',
  'printing.c',
  'problem-view.c',
  'problem.c',
  'section-view.c',
  'settings.c',
  'side-scroll.c',
  'sidebar-split.c',
  'steps-view.c',
  'table-view.c',
  'undo-history.c',
  'widget.c',
  'window.c',
)
subdir('check')

app = declare_dependency(
  link_with: static_library(
    'squarefree-app',
    app_sources,
    c_args: strict_warnings + toolkit_versions,
    dependencies: app_dependencies,
  ),
  compile_args: toolkit_versions,
  dependencies: [app_dependencies, resources],
)

squarefree = executable(
  'squarefree',
  'main.c',
  c_args: strict_warnings,
  dependencies: app,
  install: true,
)
