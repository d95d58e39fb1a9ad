instance = declare_dependency(sources: files('instance.c'), dependencies: app)
# Thousands of files are flushed, which costs nothing in memory.
in_memory = import('fs').is_dir('/dev/shm') ? {'TMPDIR': '/dev/shm'} : {}

foreach name : ['random-use', 'workbook']
  test_programs += {
    'model/' + name: {
      'sources': files('test-@0@.c'.format(name)),
      'dependencies': [instance],
      'env': in_memory,
    },
  }
endforeach
