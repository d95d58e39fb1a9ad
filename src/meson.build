strict_warnings = cc.get_supported_arguments(
  '-Wcast-qual',
  '-Wconversion',
  '-Wdouble-promotion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wsign-conversion',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)
src_include = include_directories('.')

# Each library uses only those before it.
subdir('core')
subdir('notation')
subdir('tutor')
subdir('render')
subdir('cli')
if get_option('window')
  subdir('app')
endif
