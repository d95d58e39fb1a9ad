subdir('support')

# Each folder adds its programs here: a name, whose first part is the suite, and what builds it.
test_programs = {}
subdir('core')
subdir('notation')
subdir('tutor')
subdir('render')
subdir('cli')

foreach name, program : test_programs
  test(
    name,
    executable(
      'test-' + name.replace('/', '-'),
      program['sources'],
      dependencies: [support] + program.get('dependencies', []),
    ),
    args: ['--tap'],
    depends: program.get('depends', []),
    env: test_environment + program.get('env', {}),
    protocol: 'tap',
    suite: name.split('/')[0],
    timeout: 300,
  )
endforeach

if get_option('window')
  subdir('app')
endif
subdir('benchmark')
