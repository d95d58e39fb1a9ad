test_environment = {
  'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
  'G_TEST_BUILDDIR': meson.project_build_root() / 'tests',
  'G_SLICE': 'always-malloc',
  # None of the system's modules: where their cache is stale, GIO loads each and leaks it.
  'GIO_MODULE_DIR': '/nonexistent',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
}

support_include = include_directories('..')
support_dependencies = [tutor, json_glib]
support = declare_dependency(
  link_with: static_library(
    'squarefree-test-support',
    files('fields.c', 'paper.c', 'run.c', 'support.c'),
    dependencies: support_dependencies,
    include_directories: support_include,
  ),
  dependencies: support_dependencies,
  include_directories: support_include,
)
