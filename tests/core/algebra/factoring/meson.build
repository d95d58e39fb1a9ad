factoring_oracle = declare_dependency(sources: files('samples.c'), dependencies: [oracle, notation])

foreach name : ['fields', 'rational', 'reasons', 'records', 'stopping']
  test_programs += {
    'core/factoring-' + name: {
      'sources': files('test-' + name + '.c'),
      'dependencies': [factoring_oracle],
    },
  }
endforeach
