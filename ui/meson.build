# A source of each program that links the application, since resources register on loading.
resources = declare_dependency(
  sources: gnome.compile_resources('resources', 'squarefree.gresource.xml', source_dir: ['.', '../data']),
)
