# Loading Pango and Cairo takes longer than most problems do, so the renderer is a module that
# only --format pdf loads. It finds the other libraries in the program.
module_dir = get_option('prefix') / get_option('libdir') / meson.project_name()
render_module = shared_module(
  'squarefree-render',
  objects: render_library.extract_all_objects(recursive: false),
  dependencies: [gio, gmp, libm, pangocairo, harfbuzz],
  name_prefix: '',
  install: true,
  install_dir: module_dir,
)

squarefree_cli = executable(
  'squarefree-cli',
  files(
    'check.c',
    'exercises.c',
    'heap.c',
    'json.c',
    'main.c',
    'options.c',
    'output.c',
    'renderer.c',
    'solve.c',
    'values.c',
  ),
  c_args: strict_warnings + ['-DMODULE_DIR="@0@"'.format(module_dir)],
  dependencies: [
    core_dependencies,
    dependency('gio-unix-2.0', include_type: 'system'),
    dependency('gmodule-2.0', include_type: 'system'),
  ],
  include_directories: src_include,
  link_whole: [core_library, notation_library, tutor_library],
  link_depends: render_module,
  export_dynamic: true,
  install: true,
)
