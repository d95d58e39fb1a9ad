# FLINT is the oracle. Debian's package of it has no pkg-config file.
flint = cc.find_library('flint', required: get_option('tests'))
json_glib = dependency('json-glib-1.0', required: get_option('tests'), include_type: 'system')
test_libraries = {'FLINT': flint, 'JSON-GLib': json_glib}
if get_option('window')
  atspi = dependency('atspi-2', required: get_option('tests'), include_type: 'system')
  test_libraries += {'AT-SPI': atspi}
endif

if get_option('tests').disabled()
  subdir_done()
endif

# The programs still build without these, but `meson test` must not pass by running nothing.
missing_libraries = []
foreach name, library : test_libraries
  if not library.found()
    missing_libraries += name
  endif
endforeach
if missing_libraries.length() > 0
  advice = [
    'The tests need the development files of: @0@.'.format(', '.join(missing_libraries)),
    'Run build-aux/test, or install them and run meson setup --reconfigure.',
  ]
  test(
    'libraries',
    find_program('sh'),
    args: ['-c', 'for line; do echo "$line"; done; exit 1', 'sh', advice],
    verbose: true,
  )
  subdir_done()
endif

subdir('support')

# Each folder adds its programs here: a name, whose first part is the suite, and what builds it.
test_programs = {}
subdir('core')
subdir('storage')
subdir('notation')
subdir('tutor')
subdir('render')
subdir('cli')
subdir('data')
subdir('po')
if get_option('window')
  subdir('app/model')
endif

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
  test(
    'layers',
    find_program('sh'),
    args: [
      '-c',
      '"$@" $(pkg-config --cflags libadwaita-1 gmp)',
      'sh',
      files('../build-aux/check-layers'),
      cc.cmd_array(),
      '-DGETTEXT_PACKAGE=""',
    ],
    protocol: 'tap',
    suite: 'layers',
  )
  subdir('app')
endif
subdir('benchmark')
